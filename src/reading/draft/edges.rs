//! The edges of a game being read: their weights and directions, and what is dropped or merged.

use super::{Draft, Scope, Value};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::{Document, Edge, Exact, Lists, Node};
use crate::reading::choices::{Direction, NO_WEIGHTS};
use crate::reading::remarks::Remedy;

const MAX_EDGES: usize = 50_000_000;
/// The largest relative difference between `weight` and `exact_weight` that is put down to
/// rounding.
const MAX_ROUNDING_ERROR: f64 = 1e-5;

/// What a file says about one edge.
#[derive(Clone, Copy, Default)]
pub struct EdgeFacts {
    weight: Option<Exact>,
    /// The unrounded weight, which our own exports add where `weight` has to be rounded.
    exact_weight: Option<Exact>,
}

impl EdgeFacts {
    pub fn weighing(weight: Exact) -> Self {
        Self {
            weight: Some(weight),
            exact_weight: None,
        }
    }

    /// Whether `weight` was changed in another tool, which left `exact_weight` as it was.
    fn is_reweighted(self) -> bool {
        if let Some(rounded) = self.weight
            && let Some(exact) = self.exact_weight
        {
            (rounded.approximate() / exact.approximate() - 1.0).abs() > MAX_ROUNDING_ERROR
        } else {
            false
        }
    }
}

/// How many edges of each sort the file has, for the notes.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    with_weight: usize,
    undirected: usize,
    loops: usize,
    of_weight_zero: usize,
    reweighted: usize,
}

impl Draft {
    /// The known key that an edge's attribute stands for. If the user chose an attribute for the
    /// weights, that one stands for `weight`, and the only other known keys are the two ends.
    pub fn edge_key(&self, name: &str) -> Result<Option<&'static str>> {
        let Some(chosen) = &self.choices.weight else {
            return Ok(Scope::Edge.key(name)?);
        };
        if chosen.eq_ignore_ascii_case(name.trim()) {
            return Ok(Some("weight"));
        }
        let ends = ["source", "target"];
        Ok(ends.into_iter().find(|key| key.eq_ignore_ascii_case(name)))
    }

    /// The names of the edges' unused attributes, which the user could choose as weights.
    pub fn edge_keys(&self) -> Vec<String> {
        self.unused.edge_keys().map(String::from).collect()
    }

    /// Adds one of an edge's attributes to its facts. An empty value cancels an earlier one.
    pub fn edge_attribute(
        &mut self,
        facts: &mut EdgeFacts,
        name: &str,
        value: Value,
    ) -> Result<()> {
        match self.edge_key(name)? {
            Some("weight") => facts.weight = parse_weight(value)?,
            Some("exact_weight") => facts.exact_weight = parse_weight(value)?,
            // The readers deal with `source` and `target` themselves.
            Some(_) => {}
            None => self.count_unused_edge_attribute(name, value),
        }
        Ok(())
    }

    /// Counts an edge's unknown attribute for the note on unused keys, unless its value is absent.
    pub fn count_unused_edge_attribute(&mut self, name: &str, value: Value) {
        if !value.is_absent() {
            self.unused.count_on_edge(name, value);
        }
    }

    /// The facts of an edge with this weight, for formats that give a weight by its position and
    /// not under a key. An empty text means that no weight is given.
    pub fn facts_from_weight(&mut self, weight: &str) -> Result<EdgeFacts> {
        let mut facts = EdgeFacts::default();
        self.edge_attribute(&mut facts, "weight", Value::Text(weight))?;
        Ok(facts)
    }

    /// Adds an edge, or two if it is undirected. A self-loop or an edge of weight 0 is dropped.
    pub fn edge(
        &mut self,
        mut source: Node,
        mut target: Node,
        facts: EdgeFacts,
        directed: bool,
    ) -> Result<()> {
        let weight = self.choose_weight(facts);
        if weight.numerator() == 0 {
            self.tally.of_weight_zero += 1;
            return Ok(());
        }
        if source == target {
            self.tally.loops += 1;
            return Ok(());
        }
        if self.document.edges.len() >= MAX_EDGES {
            let most = count(MAX_EDGES, "edge");
            return Err(Error::too_large(format!("a game may have {most} at most")));
        }
        if self.choices.direction == Direction::Reversed {
            std::mem::swap(&mut source, &mut target);
        }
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
        Ok(())
    }

    /// Chooses between `weight`, `exact_weight` and the default of 1, and updates the tally.
    fn choose_weight(&mut self, facts: EdgeFacts) -> Exact {
        let given = if facts.is_reweighted() {
            self.tally.reweighted += 1;
            facts.weight
        } else {
            facts.exact_weight.or(facts.weight)
        };
        if given.is_some() {
            self.tally.with_weight += 1;
        }
        given.unwrap_or(Exact::ONE)
    }

    /// Merges parallel edges, and notes all that was done to the edges.
    pub(super) fn finish_edges(&mut self) -> Result<()> {
        let parallel = merge_parallel_edges(&mut self.document)?;
        let tally = self.tally;
        self.note_count(
            tally.undirected,
            "undirected edge",
            "turned into two arcs each",
        );
        self.note_count(tally.loops, "self-loop", "dropped");
        self.note_count(tally.of_weight_zero, "edge", "of weight 0 dropped");
        self.note_count(
            tally.reweighted,
            "edge",
            "with a weight that differs from exact_weight; the weight was used",
        );
        self.note_count(parallel, "parallel edge", "merged, adding the weights");
        if tally.with_weight == 0 {
            match self.choices.weight.as_deref() {
                Some(NO_WEIGHTS) => {}
                Some(key) => return Err(self.no_weights_under(key)),
                None => self.doubt_overlooked_weights(),
            }
        }
        Ok(())
    }

    /// Adds a note like "3 self-loops dropped", unless the number is 0.
    fn note_count(&mut self, number: usize, noun: &str, what: &str) {
        if number > 0 {
            self.note(format!("{} {what}", count(number, noun)));
        }
    }

    fn no_weights_under(&self, key: &str) -> Error {
        let mut cause = format!("no edge has a weight under {}", quote(key));
        let others: Vec<String> = self.unused.edge_keys().map(quote).collect();
        if !others.is_empty() {
            cause += &format!("; they have {}", others.join(", "));
        }
        Error::new(cause)
    }

    /// Adds a doubt if an unused attribute looks as if it holds the weights.
    fn doubt_overlooked_weights(&mut self) {
        if let Some(key) = self.unused.likely_weight_key() {
            let what = format!(
                "every edge was given weight 1, but {} holds numbers that look like weights",
                quote(key)
            );
            self.doubt_with_remedy(what, Remedy::WeightKey(key.into()));
        }
    }
}

fn parse_weight(value: Value) -> Result<Option<Exact>> {
    if value.is_absent() {
        return Ok(None);
    }
    Ok(Some(Exact::weight_or_zero(&value.text()?)?))
}

/// Adds each later edge's weight to the first with the same ends, in linear time. Returns how many
/// edges were removed.
fn merge_parallel_edges(document: &mut Document) -> Result<usize> {
    let numbered = document.edges.iter().enumerate();
    let by_source = Lists::grouped(
        document.nodes.len(),
        numbered.map(|(index, edge)| (edge.source, index)),
    );
    // For each target, the index of the first edge into it from the current source. The entries
    // are not cleared between sources, so one counts only if its edge has the current source.
    let mut first_into: Vec<Option<usize>> = vec![None; document.nodes.len()];
    let mut is_merged = vec![false; document.edges.len()];
    for &index in by_source.iter().flatten() {
        let edge = document.edges[index];
        if let Some(first) = first_into[edge.target]
            && document.edges[first].source == edge.source
        {
            let Some(sum) = edge.weight.checked_add(document.edges[first].weight) else {
                let error = Error::too_large("its weights are too large to add exactly");
                return Err(error.within(document.edge_place(&edge)));
            };
            document.edges[first].weight = sum;
            is_merged[index] = true;
        } else {
            first_into[edge.target] = Some(index);
        }
    }
    // `retain` visits the edges once each, in order.
    let mut flags = is_merged.iter().copied();
    document
        .edges
        .retain(|_| !flags.next().expect("a flag for each edge"));
    Ok(is_merged.len() - document.edges.len())
}
