//! Why μ rose in one iteration, or why it did not: the proof of docs/proof.md, told with the facts
//! of the run.

use super::sentence::Sentence;
use crate::game::Node;
use crate::paths::open_chain::{Case, Component, Grade, Measure, Table};
use crate::paths::{Move, Run};
use crate::shape::{Chain, CycleIndex, Model};

pub fn component_name(component: Component) -> &'static str {
    match component {
        Component::Guard => "guard",
        Component::Promise => "promise",
        Component::Prefix => "prefix",
        Component::MinusNbr => "−NBR",
    }
}

/// One sentence on the iteration into this row of the table; `None` if no iteration leads there.
pub fn reason(model: &Model, run: &Run, row: usize) -> Option<Sentence> {
    let (table, chain) = run.table.as_ref().zip(model.shape.chain())?;
    let iteration = table.rows[row].iteration.as_ref()?;
    let before = &table.rows[row - 1];
    let after = &table.rows[row];
    let moves = run.steps.span(before.after, after.after);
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
        None if table.breaches.is_empty() => repair.dip(&mut sentence),
        None if repair.has_wall_fallen() => repair.fallen_wall(&mut sentence),
        None => repair.unproved(&mut sentence),
    }
    Some(sentence)
}

struct Repair<'a> {
    model: &'a Model,
    chain: &'a Chain,
    table: &'a Table,
    row: usize,
    /// The cycle repaired.
    j: CycleIndex,
    moves: &'a [Move],
    before: Measure,
    after: Measure,
}

impl Repair<'_> {
    fn was(&self, j: CycleIndex) -> Grade {
        self.table.grade(self.row - 1, j)
    }

    fn is(&self, j: CycleIndex) -> Grade {
        self.table.grade(self.row, j)
    }

    fn colour(&self, step: Move) -> String {
        self.model.document.colour_name(step.to)
    }

    /// The move of the node that this cycle shares with the one before.
    fn link_move(&self) -> Option<Move> {
        let link = self.chain.cycle(self.j.previous()?)[0];
        self.moves.iter().copied().rfind(|step| step.node == link)
    }

    /// Cycle `j − 1`. Only a repair that has one on its left can upset it or move its link.
    fn left(&self) -> CycleIndex {
        self.j.previous().expect("a cycle on the left")
    }

    /// `[j−1,v]`.
    fn behind_link(&self) -> Node {
        self.chain.predecessor(self.left(), 0)
    }

    fn change(&self, component: Component) -> String {
        format!(
            "from {} to {}",
            self.before.mu.printed(component),
            self.after.mu.printed(component)
        )
    }

    fn has_stepped_left(&self) -> bool {
        self.after.nbr.is_some_and(|nbr| nbr.next() == self.j)
    }

    fn what_happened(&self, case: Case, out: &mut Sentence) {
        let model = self.model;
        let j = self.j;
        match (case, self.link_move()) {
            (Case::Catch, Some(link)) => {
                out.say("While ")
                    .cycle(j)
                    .say(" was repaired, the link ")
                    .node(model, link.node);
                out.say(format!(" took {} from ", self.colour(link)))
                    .node(model, self.behind_link())
                    .say(" on its left");
                return;
            }
            (Case::Sweep, _) => out.cycle(j).say(" was graded ?, and its repair settled it"),
            _ => {
                out.say(format!("The {} of ", self.colour(self.moves[0])))
                    .node(model, self.chain.cycle(j)[0]);
                out.say(" ran into ").cycle(j).say(" and settled it")
            }
        };
        if self.has_stepped_left() {
            out.say(", but the link ")
                .node(model, self.chain.cycle(self.left())[0])
                .say(" moved and upset ")
                .cycle(self.left());
        }
    }

    fn why_mu_rose(&self, case: Case, out: &mut Sentence) {
        let Some(nbr) = self.after.nbr else {
            let change = self.change(Component::Guard);
            out.say(format!("; now every cycle is settled, so the guard jumps {change}, past the end of the chain."));
            return;
        };
        match (self.table.deciding_component(self.row), self.after.promise) {
            (Some(Component::Guard), _) => {
                let kept = if self.before.promise.is_some() {
                    ", as promised"
                } else {
                    ""
                };
                out.say("; now ")
                    .cycle(self.after.guard.expect("a guard that rose"))
                    .say(" is a U+ with only settled cycles before it");
                out.say(format!(
                    ", so the guard rises {}{kept}.",
                    self.change(Component::Guard)
                ));
            }
            (Some(Component::Promise), Some(witness)) => {
                out.say("; now ").cycle(nbr);
                if witness == nbr {
                    out.say(" is U−");
                } else {
                    out.say(" is − with the U+ of ")
                        .cycle(witness)
                        .say(" after it in the prefix");
                }
                out.say(", and repairs will keep a U in the prefix until one is the guard, so the promise rises from 0 to 1.");
            }
            (Some(Component::Prefix), _) => {
                if self.has_stepped_left() {
                    out.say("; the ? no longer cuts the prefix short");
                } else {
                    out.say("; nothing on its left was upset, and the prefix takes in the next unsettled one, ");
                    out.cycle(nbr);
                }
                out.say(format!(
                    ", so the prefix grows {}.",
                    self.change(Component::Prefix)
                ));
            }
            (_, promise) => {
                match (case, promise) {
                    (Case::Catch, _) => out
                        .say("; now ")
                        .cycle(nbr)
                        .say(" is U−, so the promise holds"),
                    (_, Some(_)) => out.say("; the promise holds"),
                    (Case::Wave, None) => out.say(format!(
                        "; nothing on the right changed, so the prefix stays {}",
                        self.after.prefix
                    )),
                    (_, None) => out.say(format!("; the prefix stays {}", self.after.prefix)),
                };
                out.say(format!(
                    " while NBR steps left, and −NBR rises {}.",
                    self.change(Component::MinusNbr)
                ));
            }
        }
    }

    /// The gap in Lemma 12.
    fn dip(&self, out: &mut Sentence) {
        let far = self.left().previous().expect("a cycle two to the left");
        out.say("Repairing ")
            .cycle(self.j)
            .say(" upset ")
            .node(self.model, self.chain.cycle(far)[0]);
        out.say(", which also lies on ")
            .cycle(far)
            .say(", two to the left; the published rule grades that cycle ?, and ");
        out.say(self.verdict());
    }

    fn has_wall_fallen(&self) -> bool {
        self.after.nbr.is_some() && self.after.guard < self.before.guard
    }

    fn fallen_wall(&self, out: &mut Sentence) {
        let model = self.model;
        let guard = self.before.guard.expect("a guard that fell");
        match self
            .link_move()
            .filter(|_| self.was(self.left()) == Grade::UPlus)
        {
            Some(link) => {
                let lure = if model.game.bonus(link.node, link.to) > 0 {
                    "its bonus"
                } else {
                    "a heavier edge"
                };
                out.say("The link ")
                    .node(model, link.node)
                    .say(" already earned from ")
                    .node(model, self.behind_link());
                out.say(format!(", yet {lure} drew it to {}; ", self.colour(link)));
            }
            None => {
                _ = out
                    .say("Repairing ")
                    .cycle(self.j)
                    .say(" reached through the wall; ")
            }
        }
        let harmed = self.after.nbr.map_or(guard, |nbr| guard.min(nbr));
        out.cycle(harmed).say(format!(
            " turned from {} to {}",
            self.was(harmed),
            self.is(harmed)
        ));
        out.say(format!(
            ", so the wall falls: the guard drops {}.",
            self.change(Component::Guard)
        ));
    }

    fn unproved(&self, out: &mut Sentence) {
        out.cycle(self.j).say(format!(
            " went from {} to {}",
            self.was(self.j),
            self.is(self.j)
        ));
        out.say(format!(
            "; the proof does not cover this game, and this time {}",
            self.verdict()
        ));
    }

    fn verdict(&self) -> String {
        let way = if self.table.fails_to_rise(self.row) {
            "falls"
        } else {
            "rises"
        };
        self.table
            .deciding_component(self.row)
            .map_or("μ stays as it was.".into(), |component| {
                format!(
                    "μ {way}: {} goes {}.",
                    component_name(component),
                    self.change(component)
                )
            })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::{self, Plan};
    use crate::testing::samples::{self, Dice};
    use crate::testing::{naive, parse};
    use crate::words::sentence::Mention;
    use std::collections::BTreeSet;

    #[test]
    fn each_sentence_ends_on_the_component_that_decides_and_names_the_cycle_repaired() {
        let mut seen = BTreeSet::new();
        for seed in 0..12_000 {
            let plain = samples::with_extras(
                samples::chain(seed, 7, 5),
                &mut Dice::new(seed),
                6 * usize::from(seed % 4 == 0),
            );
            let model = parse(&plain.to_json());
            let run = paths::run(&model, Plan::default().with_anyway(true)).unwrap();
            let table = run.table.as_ref().unwrap();
            let mu = |row| naive::mu(&table.grades(row).map(Grade::ascii).collect::<Vec<_>>());
            for row in 1..table.rows.len() {
                let sentence = reason(&model, &run, row).unwrap();
                let old = mu(row - 1);
                let new = mu(row);
                let said = sentence
                    .to_string()
                    .replace('−', "-")
                    .replace(", as promised", "");
                let Some(at) = (0..4).find(|&at| old[at] != new[at]) else {
                    continue;
                };
                let name = ["guard", "promise", "prefix", "-NBR"][at];
                let change = format!("from {} to {}", old[at], new[at]);
                let verb = said
                    .split(&change)
                    .next()
                    .unwrap()
                    .rsplit(name)
                    .next()
                    .unwrap()
                    .trim();
                let is_true = match verb {
                    "rises" | "grows" | "jumps" => new > old,
                    "drops" => new < old,
                    _ => {
                        verb == "goes"
                            && said.contains(if new > old { "μ rises" } else { "μ falls" })
                    }
                };
                assert!(is_true, "seed {seed}: {said}");
                if let Some(case) = table.case(row) {
                    let j = table.rows[row].iteration.as_ref().unwrap().j;
                    assert!(
                        sentence
                            .phrases
                            .iter()
                            .any(|phrase| phrase.mention == Some(Mention::Cycle(j))),
                        "{said}"
                    );
                    seen.insert((case.name(), name));
                }
            }
        }
        // A catch raises the guard, the promise or −NBR, and never the prefix.
        assert_eq!(seen.len(), 11, "{seen:?}");
        assert!(!seen.contains(&("catch", "prefix")), "{seen:?}");
    }
}
