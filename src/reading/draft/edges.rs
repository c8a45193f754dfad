//! The edges of a game being read: their weights and directions, and what is dropped or merged.

use super::{Draft, Scope, Value};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::{Edge, Exact, Lists, Node};
use crate::reading::choices::{Direction, NO_WEIGHTS};

const MAX_EDGES: usize = 50_000_000;

/// What a file says about one edge.
#[derive(Clone, Copy, Default)]
pub struct EdgeFacts {
    weight: Option<Exact>,
    /// Our own exports give this too, where `weight` has to be rounded.
    exact: Option<Exact>,
}

impl EdgeFacts {
    pub fn weighing(weight: Exact) -> Self {
        Self {
            weight: Some(weight),
            exact: None,
        }
    }
}

#[derive(Default)]
pub struct Tally {
    weighed: usize,
    undirected: usize,
    loops: usize,
    weightless: usize,
    /// Those whose `weight` was changed in another tool, which left `exact_weight` as it was.
    reweighed: usize,
}

impl Draft {
    /// The known key that an edge's attribute stands for, given the user's choice of weights.
    pub fn edge_key(&self, name: &str) -> Result<Option<&'static str>> {
        match &self.choices.weight {
            Some(chosen) if chosen.eq_ignore_ascii_case(name.trim()) => Ok(Some("weight")),
            Some(_) => Ok(["source", "target"]
                .into_iter()
                .find(|key| key.eq_ignore_ascii_case(name))),
            None => Ok(Scope::Edge.key(name)?),
        }
    }

    /// An empty value cancels an earlier one.
    pub fn edge_attribute(
        &mut self,
        facts: &mut EdgeFacts,
        name: &str,
        value: Value,
    ) -> Result<()> {
        let weight = || {
            Ok::<_, Error>(if value.is_absent() {
                None
            } else {
                Some(Exact::weight_or_zero(&value.text()?)?)
            })
        };
        match self.edge_key(name)? {
            Some("weight") => facts.weight = weight()?,
            Some("exact_weight") => facts.exact = weight()?,
            None if !value.is_absent() => {
                let is_number = value
                    .text()
                    .is_ok_and(|text| Exact::is_numeral(&text.replacen(',', ".", 1)));
                self.unused.count(Scope::Edge, name, is_number);
            }
            _ => {}
        }
        Ok(())
    }

    /// For formats in which a weight has a place, and no key.
    pub fn weighed(&mut self, weight: &str) -> Result<EdgeFacts> {
        let mut facts = EdgeFacts::default();
        self.edge_attribute(&mut facts, "weight", Value::Text(weight))
            .map(|()| facts)
    }

    pub fn edge(
        &mut self,
        source: Node,
        target: Node,
        facts: EdgeFacts,
        directed: bool,
    ) -> Result<()> {
        let weight = match (facts.weight, facts.exact) {
            (Some(rough), Some(exact))
                if (rough.approximate() / exact.approximate() - 1.0).abs() > 1e-5 =>
            {
                self.tally.reweighed += 1;
                Some(rough)
            }
            (rough, exact) => exact.or(rough),
        };
        self.tally.weighed += usize::from(weight.is_some());
        let weight = weight.unwrap_or(Exact::ONE);
        let (source, target) = if self.choices.direction == Direction::Reversed {
            (target, source)
        } else {
            (source, target)
        };
        if weight.numerator() == 0 {
            self.tally.weightless += 1;
        } else if source == target {
            self.tally.loops += 1;
        } else if self.document.edges.len() >= MAX_EDGES {
            return Err(Error::new(format!(
                "a game may have {} at most",
                count(MAX_EDGES, "edge")
            )));
        } else {
            self.document.edges.push(Edge {
                source,
                target,
                weight,
            });
            if !directed || self.choices.direction == Direction::Undirected {
                self.tally.undirected += 1;
                self.document.edges.push(Edge {
                    source: target,
                    target: source,
                    weight,
                });
            }
        }
        Ok(())
    }

    pub(super) fn finish_edges(&mut self) -> Result<()> {
        let parallel = self.merge_parallel_edges()?;
        for (number, noun, what) in [
            (
                self.tally.undirected,
                "undirected edge",
                "turned into two arcs each",
            ),
            (self.tally.loops, "self-loop", "dropped"),
            (self.tally.weightless, "edge", "of weight 0 dropped"),
            (
                self.tally.reweighed,
                "edge",
                "with a weight that differs from exact_weight; the weight was used",
            ),
            (parallel, "parallel edge", "merged, adding the weights"),
        ] {
            self.remarks
                .notes
                .extend((number > 0).then(|| format!("{} {what}", count(number, noun))));
        }
        match self.choices.weight.as_deref() {
            _ if self.tally.weighed > 0 => {}
            Some(NO_WEIGHTS) => {}
            Some(key) => {
                let keys: Vec<String> = self.unused.edge_keys().map(quote).collect();
                let others = if keys.is_empty() {
                    String::new()
                } else {
                    format!("; they have {}", keys.join(", "))
                };
                return Err(Error::new(format!(
                    "no edge has a weight under {}{others}",
                    quote(key)
                )));
            }
            None => {
                let key = self.unused.like_weights().next().map(quote);
                if let Some(key) = key {
                    let what = format!(
                        "every edge was given weight 1, but {key} holds numbers that look like weights"
                    );
                    self.doubt_with_remedy(
                        what,
                        format!("--weight {key} or --weight {NO_WEIGHTS}"),
                    );
                }
            }
        }
        Ok(())
    }

    /// Adds each later edge's weight to the first with the same ends. Linear time.
    fn merge_parallel_edges(&mut self) -> Result<usize> {
        let document = &mut self.document;
        let by_source = Lists::grouped(
            document.nodes.len(),
            document
                .edges
                .iter()
                .enumerate()
                .map(|(at, e)| (e.source, at)),
        );
        let mut first_into: Vec<Option<usize>> = vec![None; document.nodes.len()];
        let mut merged = vec![false; document.edges.len()];
        for &at in by_source.iter().flatten() {
            let edge = document.edges[at];
            match first_into[edge.target]
                .filter(|&first| document.edges[first].source == edge.source)
            {
                Some(first) => {
                    let too_large = || {
                        Error::at(
                            document.edge_place(&edge),
                            "its weights are too large to add exactly",
                        )
                    };
                    document.edges[first].weight = edge
                        .weight
                        .checked_add(document.edges[first].weight)
                        .ok_or_else(too_large)?;
                    merged[at] = true;
                }
                None => first_into[edge.target] = Some(at),
            }
        }
        let mut flags = merged.iter();
        document.edges.retain(|_| flags.next() == Some(&false));
        Ok(merged.len() - document.edges.len())
    }
}
