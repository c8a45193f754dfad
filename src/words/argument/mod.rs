//! Why the progress measure μ rose in one iteration of Algorithm 1, or why it did not. This is the
//! proof of docs/proof.md, told with the facts of the run.
//!
//! [`Component`] defines the guard, the promise and the prefix, and [`Case`] defines a sweep, a
//! wave and a catch. NBR is the first unsettled cycle, and a link is a node that two cycles share.

#[cfg(test)]
mod tests;

use super::sentence::Sentence;
use crate::game::Node;
use crate::paths::open_chain::{Case, Component, Grade, Measure, Table};
use crate::paths::{Move, Run};
use crate::shape::{Chain, CycleIndex, Model};

/// What a component of μ is called.
pub fn component_name(component: Component) -> &'static str {
    match component {
        Component::Guard => "guard",
        Component::Promise => "promise",
        Component::Prefix => "prefix",
        Component::MinusNbr => "−NBR",
    }
}

/// Two sentences on the iteration into this row of the table; `None` if no iteration leads there.
pub fn reason(model: &Model, run: &Run, row: usize) -> Option<Sentence> {
    let table = run.table.as_ref()?;
    let chain = model.shape.chain()?;
    let iteration = table.rows[row].iteration.as_ref()?;
    let before = &table.rows[row - 1];
    let after = &table.rows[row];
    let moves = run.steps.span(before.frame, after.frame);
    let repair = Repair {
        model,
        chain,
        table,
        row,
        j: iteration.j,
        moves,
        before: before.measure,
        after: after.measure,
    };
    let mut sentence = Sentence::default();
    match iteration.case {
        Some(case) => {
            repair.what_happened(case, &mut sentence);
            repair.why_mu_rose(case, &mut sentence);
        }
        None if table.breaches.is_empty() => repair.gap_in_lemma_12(&mut sentence),
        None if repair.has_wall_fallen() => repair.fallen_wall(&mut sentence),
        None => repair.unproved(&mut sentence),
    }
    Some(sentence)
}

/// One iteration of Algorithm 1.
struct Repair<'a> {
    model: &'a Model,
    chain: &'a Chain,
    table: &'a Table,
    /// The row of the table that it leads to.
    row: usize,
    /// The cycle repaired.
    j: CycleIndex,
    moves: &'a [Move],
    before: Measure,
    after: Measure,
}

impl Repair<'_> {
    fn grade_before(&self, j: CycleIndex) -> Grade {
        self.table.grade(self.row - 1, j)
    }

    /// How the grade of cycle `j` changed: `from − to +`.
    fn grade_change(&self, j: CycleIndex) -> String {
        let after = self.table.grade(self.row, j);
        format!("from {} to {after}", self.grade_before(j))
    }

    /// How a component of μ changed: `from 2 to 3`.
    fn change(&self, component: Component) -> String {
        let before = self.before.mu.printed(component);
        let after = self.after.mu.printed(component);
        format!("from {before} to {after}")
    }

    fn new_colour(&self, step: Move) -> String {
        self.model.document.colour_name(step.to)
    }

    /// `[j,1]`, the node that cycle `j` shares with the next.
    fn up_link(&self, j: CycleIndex) -> Node {
        self.chain.first_node(j)
    }

    /// The last move of the node that the repaired cycle shares with the one before.
    fn link_move(&self) -> Option<Move> {
        let link = self.up_link(self.j.previous()?);
        self.moves.iter().copied().rfind(|step| step.node == link)
    }

    /// Cycle `j − 1`, on the left of the repaired one. It is only asked for when the repair has
    /// upset that cycle or moved their link, so it exists.
    fn left(&self) -> CycleIndex {
        self.j.previous().expect("a cycle on the left")
    }

    /// `[j−1,v]`, the last node of the cycle on the left. It has an edge into the link.
    fn behind_link(&self) -> Node {
        let link_position = 0;
        self.chain.predecessor(self.left(), link_position)
    }

    /// Whether NBR has gone to the cycle on the left.
    fn has_stepped_left(&self) -> bool {
        self.after.nbr.is_some_and(|nbr| nbr.next() == self.j)
    }

    /// Whether the guard has moved left. The pictures draw a wall after the guard, since the proof
    /// shows that no repair gets past it.
    fn has_wall_fallen(&self) -> bool {
        self.after.nbr.is_some() && self.after.guard < self.before.guard
    }

    /// The first sentence for an iteration that the proof covers.
    fn what_happened(&self, case: Case, out: &mut Sentence) {
        if case == Case::Catch
            && let Some(link) = self.link_move()
        {
            out.say("While ")
                .cycle(self.j)
                .say(" was repaired, the link ")
                .node(self.model, link.node)
                .say(format!(" took {} from ", self.new_colour(link)))
                .node(self.model, self.behind_link())
                .say(" on its left");
            return;
        }
        if case == Case::Sweep {
            out.cycle(self.j)
                .say(" was graded ?, and its repair settled it");
        } else {
            out.say(format!("The {} of ", self.new_colour(self.moves[0])))
                .node(self.model, self.up_link(self.j))
                .say(" ran into ")
                .cycle(self.j)
                .say(" and settled it");
        }
        if self.has_stepped_left() {
            out.say(", but the link ")
                .node(self.model, self.up_link(self.left()))
                .say(" moved and upset ")
                .cycle(self.left());
        }
    }

    /// The second sentence. It depends on the first component of μ that changed.
    fn why_mu_rose(&self, case: Case, out: &mut Sentence) {
        let Some(nbr) = self.after.nbr else {
            self.all_settled(out);
            return;
        };
        match self.table.deciding_component(self.row) {
            Some(Component::Guard) => self.guard_rose(out),
            Some(Component::Promise) if self.after.promise.is_some() => self.promise_rose(nbr, out),
            Some(Component::Prefix) => self.prefix_grew(nbr, out),
            _ => self.nbr_stepped_left(case, nbr, out),
        }
    }

    fn all_settled(&self, out: &mut Sentence) {
        let change = self.change(Component::Guard);
        out.say(format!(
            ". Now every cycle is settled, so the guard jumps {change}, past the end of the chain."
        ));
    }

    fn guard_rose(&self, out: &mut Sentence) {
        let guard = self.after.guard.expect("a guard that rose");
        let change = self.change(Component::Guard);
        let as_promised = if self.before.promise.is_some() {
            ", as promised"
        } else {
            ""
        };
        out.say(". Now ")
            .cycle(guard)
            .say(" is a U+ with only settled cycles before it")
            .say(format!(", so the guard rises {change}{as_promised}."));
    }

    fn promise_rose(&self, nbr: CycleIndex, out: &mut Sentence) {
        let witness = self.after.promise.expect("a promise that rose");
        out.say(". Now ").cycle(nbr);
        if witness == nbr {
            out.say(" is U−");
        } else {
            out.say(" is − with the U+ of ")
                .cycle(witness)
                .say(" after it in the prefix");
        }
        out.say(
            ", and repairs will keep a U in the prefix until one is the guard, so the promise \
             rises from 0 to 1.",
        );
    }

    fn prefix_grew(&self, nbr: CycleIndex, out: &mut Sentence) {
        if self.has_stepped_left() {
            out.say(". The ? no longer cuts the prefix short");
        } else {
            out.say(
                ". Nothing on its left was upset, and the prefix takes in the next unsettled one, ",
            );
            out.cycle(nbr);
        }
        let change = self.change(Component::Prefix);
        out.say(format!(", so the prefix grows {change}."));
    }

    fn nbr_stepped_left(&self, case: Case, nbr: CycleIndex, out: &mut Sentence) {
        let prefix = self.after.prefix;
        if case == Case::Catch {
            out.say(". Now ")
                .cycle(nbr)
                .say(" is U−, so the promise holds");
        } else if self.after.promise.is_some() {
            out.say(". The promise holds");
        } else if case == Case::Wave {
            out.say(format!(
                ". Nothing on the right changed, so the prefix stays {prefix}"
            ));
        } else {
            out.say(format!(". The prefix stays {prefix}"));
        }
        let change = self.change(Component::MinusNbr);
        out.say(format!(" while NBR steps left, and −NBR rises {change}."));
    }

    /// The sentence for the case that Lemma 12 overlooks.
    fn gap_in_lemma_12(&self, out: &mut Sentence) {
        let far = self.left().previous().expect("a cycle two to the left");
        out.say("Repairing ")
            .cycle(self.j)
            .say(" upset ")
            .node(self.model, self.up_link(far))
            .say(", which also lies on ")
            .cycle(far)
            .say(", two to the left. The published rule grades that cycle ?, and ")
            .say(self.verdict());
    }

    /// The sentence for a game with bonuses or weights, in which the guard has dropped.
    fn fallen_wall(&self, out: &mut Sentence) {
        if let Some(link) = self.link_move()
            && self.grade_before(self.left()) == Grade::UPlus
        {
            let has_bonus = self.model.game.bonus(link.node, link.to) > 0;
            let cause = if has_bonus {
                "its bonus"
            } else {
                "a heavier edge"
            };
            let colour = self.new_colour(link);
            out.say("The link ")
                .node(self.model, link.node)
                .say(" already earned from ")
                .node(self.model, self.behind_link())
                .say(format!(", yet {cause} drew it to {colour}; "));
        } else {
            out.say("Repairing ")
                .cycle(self.j)
                .say(" reached through the wall; ");
        }

        let old_guard = self.before.guard.expect("a guard that fell");
        let nbr = self.after.nbr.expect("an unsettled cycle");
        let upset = old_guard.min(nbr);
        let change = self.change(Component::Guard);
        out.cycle(upset)
            .say(format!(" turned {}", self.grade_change(upset)))
            .say(format!(", so the wall falls: the guard drops {change}."));
    }

    /// The sentence for any other iteration that the proof does not cover.
    fn unproved(&self, out: &mut Sentence) {
        let verdict = self.verdict();
        out.cycle(self.j)
            .say(format!(" went {}", self.grade_change(self.j)))
            .say(format!(
                ". The proof does not cover this game, and this time {verdict}"
            ));
    }

    /// What μ did, to end a sentence.
    fn verdict(&self) -> String {
        let Some(component) = self.table.deciding_component(self.row) else {
            return "μ stays as it was.".into();
        };
        let verb = if self.table.fails_to_rise(self.row) {
            "falls"
        } else {
            "rises"
        };
        let name = component_name(component);
        format!("μ {verb}: {name} goes {}.", self.change(component))
    }
}
