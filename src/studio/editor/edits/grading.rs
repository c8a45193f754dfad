//! Setting up a cycle so that it starts with a chosen grade.

use super::colours::{add, offer, spare_name, start_on};
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Game, JointStrategy, Node};
use crate::paths::open_chain::{Grade, Rule, grade};
use crate::shape::{Chain, CycleIndex, Model};
use crate::words;

/// Up to this many ways to colour the cycle and the two nodes that feed it, all are tried.
const MAX_TRIED: usize = 20_000;
/// Patterns are tried in pairs of the first so many colours.
const MAX_PAIRED: usize = 4;

struct Goal<'a> {
    model: &'a Model,
    chain: &'a Chain,
    j: CycleIndex,
    wanted: Grade,
    rule: Rule,
}

/// Changes starting colours if that is enough, and otherwise also what is on offer. Returns what it
/// did, in words.
pub fn set_up(
    document: &mut Document,
    model: &Model,
    j: CycleIndex,
    wanted: Grade,
    rule: Rule,
) -> Result<String> {
    let chain = model
        .shape
        .chain()
        .ok_or(Error::new("only the cycles of an open chain have grades"))?;
    let goal = Goal {
        model,
        chain,
        j,
        wanted,
        rule,
    };
    let refused = || {
        Error::at(
            format!("cycle {j}"),
            format!("its bonuses or weights stand in the way of {wanted}"),
        )
    };
    match goal.recolouring() {
        Some(s) => document.set_start(&s),
        None => *document = goal.with_other_offers().ok_or_else(refused)?,
    }
    Ok(goal.account(document))
}

impl Goal<'_> {
    /// The nodes whose colours decide the grade.
    fn nodes(&self) -> Vec<Node> {
        let cycle = self.chain.cycle(self.j);
        cycle
            .iter()
            .copied()
            .chain(
                cycle
                    .iter()
                    .filter_map(|&i| self.chain.outer_predecessor(self.j, i)),
            )
            .collect()
    }

    /// How many other cycles change grade, and how many nodes change colour; `None` if the goal is
    /// missed.
    fn cost(
        &self,
        game: &Game,
        s: &[Colour],
        start: &[Colour],
        nodes: &[Node],
    ) -> Option<(usize, usize)> {
        let Self {
            model,
            chain,
            j,
            wanted,
            rule,
        } = *self;
        (grade(game, chain, s, j, rule) == wanted).then(|| {
            let others = chain.near(j).filter(|&other| other != j);
            let is_upset = |&k: &CycleIndex| {
                grade(game, chain, s, k, rule) != grade(&model.game, chain, start, k, rule)
            };
            (
                others.filter(is_upset).count(),
                nodes.iter().filter(|&&i| s[i] != start[i]).count(),
            )
        })
    }

    fn recolouring(&self) -> Option<JointStrategy> {
        let game = &self.model.game;
        let nodes = self.nodes();
        let start = self.model.document.start();
        let ways = nodes
            .iter()
            .try_fold(1usize, |ways, &i| ways.checked_mul(game.offers(i).len()));
        let colour = |s: &mut JointStrategy, mut way: usize| {
            for &i in &nodes {
                let offers = game.offers(i);
                s[i] = offers[way % offers.len()].colour;
                way /= offers.len();
            }
        };
        let mut s = start.clone();
        let priced = (0..ways.filter(|&ways| ways <= MAX_TRIED)?).filter_map(|way| {
            colour(&mut s, way);
            Some((self.cost(game, &s, &start, &nodes)?, way))
        });
        let (_, best) = priced.min()?;
        colour(&mut s, best);
        Some(s)
    }

    fn with_other_offers(&self) -> Option<Document> {
        let mut base = self.model.document.clone();
        let nodes = self.nodes();
        let start = self.model.document.start();
        if base.colours.len() < 2 {
            let name = spare_name(&base);
            add(&mut base, &name).ok()?;
        }
        let colours = base.all_colours().take(MAX_PAIRED);
        let pairs = colours.clone().flat_map(|a| {
            colours
                .clone()
                .filter(move |&b| b != a)
                .map(move |b| (a, b))
        });
        let priced = pairs.filter_map(|(a, b)| {
            let document = self.patterned(base.clone(), a, b)?;
            let cost = self.cost(
                &Game::new(&document).ok()?,
                &document.start(),
                &start,
                &nodes,
            )?;
            let reoffered = nodes
                .iter()
                .filter(|&&i| document.nodes[i].offers != base.nodes[i].offers)
                .count();
            Some(((reoffered, cost), document))
        });
        priced
            .min_by_key(|&(cost, _)| cost)
            .map(|(_, document)| document)
    }

    /// The grade's plainest pattern, with `[j,1]` on `a`. Nodes that must be content lose the
    /// colours that tempt them.
    fn patterned(&self, mut document: Document, a: Colour, b: Colour) -> Option<Document> {
        let cycle = self.chain.cycle(self.j);
        let last = self.chain.cycle(self.j).len() - 1;
        let (on_b, unsettled) = match self.wanted {
            Grade::UPlus => (0..0, None),
            Grade::Plus => (1..last + 1, None),
            Grade::UMinus => (1..2, Some(1)),
            Grade::Minus => (1..last + 1, Some(1)),
            Grade::Query => (last..last + 1, Some(last)),
        };
        for (k, &i) in cycle.iter().enumerate() {
            start_on(
                &mut document.nodes[i],
                if on_b.contains(&k) { b } else { a },
            );
        }
        if let Some(k) = unsettled {
            offer(&mut document.nodes[cycle[k]], a);
            if let Some(outer) = self
                .chain
                .outer_predecessor(self.j, cycle[k])
                .filter(|&i| document.nodes[i].strategy == b)
            {
                start_on(&mut document.nodes[outer], a);
            }
        }
        let game = Game::new(&document).ok()?;
        let s = document.start();
        for (_, &i) in cycle
            .iter()
            .enumerate()
            .filter(|&(k, _)| Some(k) != unsettled)
        {
            document.nodes[i]
                .offers
                .retain(|offer| game.payoff_for(&s, i, offer.colour) <= game.payoff(&s, i));
        }
        Some(document)
    }

    fn account(&self, new: &Document) -> String {
        let old = &self.model.document;
        let mut said = format!("Cycle {} starts with grade {}.", self.j, self.wanted);
        let mut tell = |what: &str, differs: &dyn Fn(Node) -> bool| {
            let nodes: Vec<Node> = self.nodes().into_iter().filter(|&i| differs(i)).collect();
            if !nodes.is_empty() {
                said += &format!(
                    " {what} {}.",
                    words::called(self.model, nodes.into_iter(), false)
                );
            }
        };
        tell("The starting colour was changed at", &|i| {
            old.nodes[i].strategy != new.nodes[i].strategy
        });
        tell("The colours on offer had to change too, at", &|i| {
            old.nodes[i].offers != new.nodes[i].offers
        });
        said
    }
}
