//! Open chains (Section 5): Algorithm 1, and its alternation with coalitions (Theorem 23).

mod case;
mod conditions;
mod grade;
mod measure;
mod table;
pub mod transitions;

pub use case::Case;
pub use conditions::Breach;
pub use grade::{Grade, Rule, grade};
pub use measure::{Component, Grades, Measure, Mu};
pub use table::{Iteration, Row, Table};

use super::clockwise::clockwise;
use super::recorder::{Ending, Reason, Recorder, Stop, Update};
use super::visits::Visits;
use crate::game::Deviation;
use crate::shape::{Chain, CycleIndex};

/// Algorithm 1, with the grades kept up to date as it goes.
pub(super) struct Algorithm1<'a> {
    chain: &'a Chain,
    grades: Grades,
    pub table: Table,
}

impl<'a> Algorithm1<'a> {
    pub fn new(path: &Recorder, chain: &'a Chain, rule: Rule, breaches: Vec<Breach>) -> Self {
        let grades = Grades::of(path.game, chain, &path.s, rule);
        Self {
            chain,
            table: Table::new(rule, breaches, &grades),
            grades,
        }
    }

    /// An iteration costs its moves, the sizes of five cycles and `O(log m)`: never a pass over the
    /// chain.
    pub fn run(&mut self, path: &mut Recorder, by_hand: &[Deviation], strong: bool) -> Ending {
        for deviation in by_hand {
            path.deviate(deviation, Reason::Hand)?;
            self.add_row(path, self.chain.cycle_indices(), None);
        }
        let mut visits = self.watch(path);
        loop {
            if let Some(visits) = &mut visits {
                visits.record(path, 0, 1)?;
            }
            if let Some(nbr) = self.grades.nbr() {
                self.iterate(path, nbr)?;
            } else if strong && path.coalition_step()? {
                self.add_row(path, self.chain.cycle_indices(), None);
            } else {
                return Ok(());
            }
        }
    }

    /// With a bonus or a weight, a repair may never end, and nor may the run.
    fn watch(&self, path: &Recorder) -> Option<Visits> {
        (!self.table.breaches.is_empty()).then(|| Visits::new(path))
    }

    /// One pass of the while loop, with its case.
    fn iterate(&mut self, path: &mut Recorder, j: CycleIndex) -> Ending {
        let was = self.grades[j];
        let c = path.s[self.chain.cycle(j)[0]];
        let first_step = path.len();
        let scenario = self.repair(path, j)?;
        let case = match was {
            Grade::Query => Case::Sweep,
            _ if path
                .steps
                .span(first_step, path.len())
                .iter()
                .all(|step| step.to == c) =>
            {
                Case::Wave
            }
            _ => Case::Catch,
        };
        // The proof needs cycle j − 2 to keep its grade, and only the amended rule ensures that.
        let keeps =
            |far| grade(path.game, self.chain, &path.s, far, self.table.rule) == self.grades[far];
        let two_back = j
            .previous()
            .filter(|&below| self.chain.down_link(below) == Some(1))
            .and_then(CycleIndex::previous);
        let case = (self.table.breaches.is_empty() && two_back.is_none_or(keeps)).then_some(case);
        self.add_row(
            path,
            self.chain.near(j),
            Some(Iteration { j, scenario, case }),
        );
        Ok(())
    }

    /// Lines 5 to 7: the path of Theorem 3 or 7 on cycle `j`. Returns its update scenario.
    ///
    /// Best responses in the whole game are those of the cycle with the bonuses `β_j^s`, as nobody
    /// outside it moves.
    fn repair(&self, path: &mut Recorder, j: CycleIndex) -> Result<String, Stop> {
        let cycle = self.chain.cycle(j);
        let links = [Some(0), self.chain.down_link(j)].map(|k| k.map(|k| cycle[k]));
        // For these grades the first letter is not a move: it is how the up-link node came by its
        // colour.
        let mut scenario = String::from(match self.grades[j] {
            Grade::Minus => "o",
            Grade::UMinus => "i",
            _ => "",
        });
        let mut visits = self.watch(path);
        // Theorem 3 wants the node with the bonus last; Theorem 7 wants one of the two first.
        clockwise(
            cycle,
            usize::from(j == CycleIndex::FIRST),
            |_, node, predecessor| {
                let inner = path.s[predecessor];
                let Some(colour) = path.game.improvement(&path.s, node, Some(inner)) else {
                    return Ok(false);
                };
                let update = links
                    .contains(&Some(node))
                    .then(|| Update::of(colour == inner));
                scenario.extend(update.map(Update::letter));
                path.play(node, colour, Reason::Repair(update))?;
                if let Some(visits) = &mut visits {
                    visits.record(path, node, 1)?;
                }
                Ok(true)
            },
        )?;
        Ok(scenario)
    }

    fn add_row(
        &mut self,
        path: &Recorder,
        touched: impl Iterator<Item = CycleIndex>,
        iteration: Option<Iteration>,
    ) {
        let rule = self.table.rule;
        let changes = touched.filter_map(|j| {
            let new = grade(path.game, self.chain, &path.s, j, rule);
            self.grades.set(j, new).then_some((j, new))
        });
        self.table.changes.push(changes);
        self.table.rows.push(Row {
            after: path.len(),
            measure: self.grades.measure(),
            iteration,
        });
    }
}
