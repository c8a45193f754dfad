//! Changing a game so that one cycle of its chain starts with a chosen [`Grade`].
//!
//! A "link" is a node that two neighbouring cycles share.

use super::colours::{add_spare, offer, start_on};
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Game, JointStrategy, Node, Player};
use crate::paths::open_chain::{Grade, Rule, grade};
use crate::shape::{Chain, CycleIndex, Model};
use crate::words;
use std::ops::Range;

/// If the [`deciding_nodes`] have at most this many colourings, all of them are tried.
const MAX_TRIED: usize = 20_000;
/// A [`Pattern`] is tried with each pair of colours among this many of the game's first ones.
const MAX_PAIRED: usize = 4;

/// Gives cycle `j` the wanted grade. Changes only starting colours if that is enough, and otherwise
/// also the colours on offer. Returns a description of the change for the user.
pub fn set_up(
    document: &mut Document,
    model: &Model,
    j: CycleIndex,
    wanted: Grade,
    rule: Rule,
) -> Result<String> {
    let Some(chain) = model.shape.chain() else {
        let cause = "only the cycles of an open chain have grades";
        return Err(Error::not_applicable(cause));
    };
    let goal = Goal {
        model,
        chain,
        j,
        wanted,
        rule,
        start: model.document.start(),
        nodes: deciding_nodes(chain, j),
    };
    if let Some(s) = goal.best_recolouring() {
        document.set_start(&s);
    } else if let Some(changed) = goal.best_with_other_offers() {
        *document = changed;
    } else {
        let cause = format!("its bonuses or weights stand in the way of {wanted}");
        return Err(Error::not_applicable(cause).within(format!("cycle {j}")));
    }
    Ok(goal.describe(document))
}

/// The nodes whose colours decide a cycle's grade: its own, and the predecessors that its links
/// have in the neighbouring cycles.
fn deciding_nodes(chain: &Chain, j: CycleIndex) -> Vec<Node> {
    let cycle = chain.cycle(j);
    let outer = cycle.iter().filter_map(|&i| chain.outer_predecessor(j, i));
    cycle.iter().copied().chain(outer).collect()
}

/// The grade that is wanted for cycle `j`, and the game as it is.
struct Goal<'a> {
    model: &'a Model,
    chain: &'a Chain,
    j: CycleIndex,
    wanted: Grade,
    rule: Rule,
    start: JointStrategy,
    /// The [`deciding_nodes`], which are the only ones that are changed.
    nodes: Vec<Node>,
}

/// How much a way to reach the goal changes. Costs compare field by field, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    nodes_with_other_offers: usize,
    other_cycles_regraded: usize,
    nodes_recoloured: usize,
}

/// The plainest colouring of a cycle that has a given grade, in two colours `a` and `b`. Nodes are
/// given by their positions in the cycle, and `[j,1]` is on `a`.
struct Pattern {
    /// The nodes that start on `b`. The rest start on `a`.
    on_b: Range<usize>,
    /// The one node that would rather be on `a`. All others play a best response.
    unsettled: Option<usize>,
}

impl Pattern {
    fn new(grade: Grade, size: usize) -> Self {
        let last = size - 1;
        match grade {
            Grade::UPlus => Self {
                on_b: 0..0,
                unsettled: None,
            },
            Grade::Plus => Self {
                on_b: 1..size,
                unsettled: None,
            },
            Grade::UMinus => Self {
                on_b: 1..2,
                unsettled: Some(1),
            },
            Grade::Minus => Self {
                on_b: 1..size,
                unsettled: Some(1),
            },
            Grade::Query => Self {
                on_b: last..size,
                unsettled: Some(last),
            },
        }
    }
}

impl Goal<'_> {
    /// The cost of starting this game at `s`, not counting offers; `None` if the goal is missed.
    fn cost(&self, game: &Game, s: &[Colour]) -> Option<Cost> {
        let new_grade = |j| grade(game, self.chain, s, j, self.rule);
        let old_grade = |j| grade(&self.model.game, self.chain, &self.start, j, self.rule);
        if new_grade(self.j) != self.wanted {
            return None;
        }
        let neighbours = self.chain.near(self.j).filter(|&j| j != self.j);
        let regraded = neighbours.filter(|&j| new_grade(j) != old_grade(j));
        let recoloured = self.nodes.iter().filter(|&&i| s[i] != self.start[i]);
        Some(Cost {
            nodes_with_other_offers: 0,
            other_cycles_regraded: regraded.count(),
            nodes_recoloured: recoloured.count(),
        })
    }

    /// The cheapest start that reaches the goal with the colours on offer, if there are few enough
    /// to try them all.
    fn best_recolouring(&self) -> Option<JointStrategy> {
        let mut s = self.start.clone();
        let mut best: Option<(Cost, usize)> = None;
        for number in 0..self.count_colourings()? {
            self.apply_colouring(number, &mut s);
            if let Some(cost) = self.cost(&self.model.game, &s)
                && best.is_none_or(|(least, _)| cost < least)
            {
                best = Some((cost, number));
            }
        }
        let (_, number) = best?;
        self.apply_colouring(number, &mut s);
        Some(s)
    }

    /// The number of ways to colour the deciding nodes; `None` if they are too many to try.
    fn count_colourings(&self) -> Option<usize> {
        let mut count: usize = 1;
        for &i in &self.nodes {
            count = count.checked_mul(self.model.game.offers(i).len())?;
        }
        (count <= MAX_TRIED).then_some(count)
    }

    /// Writes the colouring with this number into `s`. The number is in mixed radix: it has a digit
    /// for each deciding node, whose base is the number of colours that the node is offered.
    fn apply_colouring(&self, mut number: usize, s: &mut [Colour]) {
        for &i in &self.nodes {
            let offers = self.model.game.offers(i);
            s[i] = offers[number % offers.len()].colour;
            number /= offers.len();
        }
    }

    /// The cheapest game in which the cycle has the grade's [`Pattern`], and so reaches the goal.
    fn best_with_other_offers(&self) -> Option<Document> {
        let mut base = self.model.document.clone();
        if base.colours.len() < 2 {
            add_spare(&mut base);
        }
        let colours = base.all_colours().take(MAX_PAIRED);
        let mut best: Option<(Cost, Document)> = None;
        for a in colours.clone() {
            for b in colours.clone().filter(|&b| b != a) {
                if let Some(document) = self.with_pattern(base.clone(), a, b)
                    && let Some(cost) = self.cost_of_document(&document)
                    && best.as_ref().is_none_or(|(least, _)| cost < *least)
                {
                    best = Some((cost, document));
                }
            }
        }
        best.map(|(_, document)| document)
    }

    /// The whole cost of changing the game to this one; `None` if the goal is missed.
    fn cost_of_document(&self, document: &Document) -> Option<Cost> {
        let game = Game::new(document).ok()?;
        let mut cost = self.cost(&game, &document.start())?;
        cost.nodes_with_other_offers = self.changed_nodes(document, has_other_offers).len();
        Some(cost)
    }

    /// Starts the cycle on the grade's [`Pattern`]. Nodes that must play a best response lose the
    /// colours that would pay them more.
    fn with_pattern(&self, mut document: Document, a: Colour, b: Colour) -> Option<Document> {
        let cycle = self.chain.cycle(self.j);
        let pattern = Pattern::new(self.wanted, cycle.len());
        for (k, &i) in cycle.iter().enumerate() {
            let colour = if pattern.on_b.contains(&k) { b } else { a };
            start_on(&mut document.nodes[i], colour);
        }

        let unsettled = pattern.unsettled.map(|k| cycle[k]);
        if let Some(i) = unsettled {
            offer(&mut document.nodes[i], a);
            // A link would be content with `b` if its predecessor in the other cycle had that too.
            if let Some(outer) = self.chain.outer_predecessor(self.j, i)
                && document.nodes[outer].strategy == b
            {
                start_on(&mut document.nodes[outer], a);
            }
        }

        let game = Game::new(&document).ok()?;
        let s = document.start();
        for &i in cycle {
            if Some(i) != unsettled {
                let payoff = game.payoff(&s, i);
                let offers = &mut document.nodes[i].offers;
                offers.retain(|offer| game.payoff_for(&s, i, offer.colour) <= payoff);
            }
        }
        Some(document)
    }

    /// The deciding nodes whose old and new versions differ in this way.
    fn changed_nodes(&self, new: &Document, differs: fn(&Player, &Player) -> bool) -> Vec<Node> {
        let old = &self.model.document;
        let nodes = self.nodes.iter().copied();
        nodes
            .filter(|&i| differs(&old.nodes[i], &new.nodes[i]))
            .collect()
    }

    /// Tells the user what was changed to reach the goal.
    fn describe(&self, new: &Document) -> String {
        let list = |nodes: Vec<Node>| words::node_phrase(self.model, &nodes);
        let mut text = format!("Cycle {} starts with grade {}.", self.j, self.wanted);
        let recoloured = self.changed_nodes(new, has_other_start);
        if !recoloured.is_empty() {
            text += &format!(" The starting colour was changed at {}.", list(recoloured));
        }
        let with_other_offers = self.changed_nodes(new, has_other_offers);
        if !with_other_offers.is_empty() {
            let nodes = list(with_other_offers);
            text += &format!(" The colours on offer had to change too, at {nodes}.");
        }
        text
    }
}

fn has_other_start(old: &Player, new: &Player) -> bool {
    old.strategy != new.strategy
}

fn has_other_offers(old: &Player, new: &Player) -> bool {
    old.offers != new.offers
}
