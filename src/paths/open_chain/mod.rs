//! Open chains (Section 5): Algorithm 1, and its alternation with coalitions (Theorem 23).
//!
//! Algorithm 1 gives each cycle a [`Grade`], and *repairs* the first unsettled cycle, `NBR(s)`, by
//! letting its nodes take turns until all play a best response. It repeats this until no cycle is
//! unsettled. The measure [`Mu`], or μ, shows its progress. Line numbers are those of the paper's
//! listing, and [`Chain`] explains the link nodes.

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
use super::loops::LoopDetector;
use super::recorder::{Ending, Move, Reason, Recorder, Stop, Update};
use crate::game::{Colour, Deviation, profitable_coalition};
use crate::shape::{Chain, CycleIndex};

/// Algorithm 1, with the grades kept up to date as it goes.
///
/// It takes at most `3vm³` steps on `m` cycles of at most `v` nodes (Theorem 15). Besides making
/// its moves, an iteration regrades at most five cycles and spends `O(log m)` on μ. It never passes
/// over the whole chain.
pub(super) struct Algorithm1<'a> {
    chain: &'a Chain,
    /// The grade of each cycle, as of the last row of the table.
    grades: Grades,
    pub table: Table,
}

impl<'a> Algorithm1<'a> {
    /// `path` is the paper's `ρ`, and `path.s` is its `s`. Creating it is lines 1 and 2.
    pub fn new(path: &Recorder, chain: &'a Chain, rule: Rule, breaches: Vec<Breach>) -> Self {
        let grades = Grades::of(path.game, chain, &path.s, rule);
        Self {
            chain,
            table: Table::new(rule, breaches, &grades),
            grades,
        }
    }

    /// Makes the moves `by_hand`, and goes on to a Nash equilibrium. If `strong`, it then
    /// alternates a coalition's deviation with Algorithm 1, for at most `4vm⁴` steps (Theorem 23).
    pub fn run(&mut self, path: &mut Recorder, by_hand: &[Deviation], strong: bool) -> Ending {
        for deviation in by_hand {
            self.deviate(path, deviation, Reason::Hand)?;
        }
        let mut loops = self.loop_detector(path);
        self.reach_nash_equilibrium(path, &mut loops)?;
        if strong {
            while let Some(deviation) = profitable_coalition(path.game, &path.s) {
                self.deviate(path, &deviation, Reason::Coalition)?;
                self.reach_nash_equilibrium(path, &mut loops)?;
            }
        }
        Ok(())
    }

    /// The while loop of Algorithm 1.
    fn reach_nash_equilibrium(&mut self, path: &mut Recorder, loops: &mut LoopDetector) -> Ending {
        loops.check(path)?;
        // Lines 3 and 4: while `s` is not a Nash equilibrium, `j := NBR(s)`.
        while let Some(j) = self.grades.nbr() {
            let up_link_colour = path.s[self.chain.first_node(j)];
            let first_step = path.len();

            // Lines 5 to 8.
            let scenario = self.repair(path, j)?;

            let moves = path.steps.span(first_step, path.len());
            let case = if self.proof_covers(path, j) {
                Some(case_of(self.grades[j], up_link_colour, moves))
            } else {
                None
            };
            let iteration = Iteration { j, scenario, case };
            self.add_row(path, self.chain.near(j), Some(iteration));
            loops.check(path)?;
        }
        Ok(())
    }

    /// Extends the path by the moves that Theorem 3 or 7 gives on cycle `j` (the paper's `χ`).
    /// Returns the update scenario: a letter for each [`Update`] of a link node.
    ///
    /// The paper restricts `s` to the cycle, and turns the edges from the neighbouring cycles into
    /// bonuses. Nobody outside the cycle moves, so best responses in the whole game are the same,
    /// and this uses those.
    fn repair(&self, path: &mut Recorder, j: CycleIndex) -> Result<String, Stop> {
        let cycle = self.chain.cycle(j);
        let up_link = self.chain.first_node(j);
        let down_link = self.chain.down_link(j).map(|k| cycle[k]);
        // For these grades the first letter is not a move: it is how the up-link node came by its
        // colour.
        let mut scenario = match self.grades[j] {
            Grade::Minus => String::from(Update::Outer.letter()),
            Grade::UMinus => String::from(Update::Inner.letter()),
            _ => String::new(),
        };
        // The link nodes are the ones with bonuses, and the up-link is at position 0. On cycle 1 it
        // is the only one, and Theorem 3 gives it the last turn. On other cycles, Theorem 7 gives
        // it the first turn.
        let first_position = if j == CycleIndex::FIRST { 1 } else { 0 };
        let mut loops = self.loop_detector(path);
        clockwise(cycle, first_position, |turn| {
            let predecessor_colour = path.s[turn.predecessor];
            let Some(colour) = path
                .game
                .improvement(&path.s, turn.node, Some(predecessor_colour))
            else {
                return Ok(false);
            };
            let is_link = turn.node == up_link || Some(turn.node) == down_link;
            let update = is_link.then(|| Update::of(colour, predecessor_colour));
            if let Some(update) = update {
                scenario.push(update.letter());
            }
            path.play(turn.node, colour, Reason::Repair(update))?;
            loops.check_at_turn(path, turn.node)?;
            Ok(true)
        })?;
        Ok(scenario)
    }

    /// Whether the proof that μ rises covers the repair of cycle `j` that has just been made.
    ///
    /// It needs the conditions of Theorem 15, and that cycle `j − 2` keeps its grade, which only
    /// the amended rule ensures.
    fn proof_covers(&self, path: &Recorder, j: CycleIndex) -> bool {
        if !self.table.breaches.is_empty() {
            return false;
        }
        let Some(two_below) = j.previous().and_then(CycleIndex::previous) else {
            return true;
        };
        if !self.chain.rules_can_differ_on(two_below) {
            return true;
        }
        let grade_before = self.grades[two_below];
        let grade_after = self.current_grade(path, two_below);
        grade_after == grade_before
    }

    /// Makes a coalition's step or a move by hand. It may change any grade, and gets its own row.
    fn deviate(&mut self, path: &mut Recorder, deviation: &Deviation, reason: Reason) -> Ending {
        path.deviate(deviation, reason)?;
        self.add_row(path, self.chain.cycle_indices(), None);
        Ok(())
    }

    /// Grades the `touched` cycles again, and adds the result to the table.
    fn add_row(
        &mut self,
        path: &Recorder,
        touched: impl Iterator<Item = CycleIndex>,
        iteration: Option<Iteration>,
    ) {
        self.table.changes.push([]);
        for j in touched {
            let grade = self.current_grade(path, j);
            let has_changed = self.grades.set(j, grade);
            if has_changed {
                self.table.changes.push_to_last((j, grade));
            }
        }
        self.table.rows.push(Row {
            frame: path.len(),
            measure: self.grades.measure(),
            iteration,
        });
    }

    fn current_grade(&self, path: &Recorder, j: CycleIndex) -> Grade {
        grade(path.game, self.chain, &path.s, j, self.table.rule)
    }

    /// Only with a bonus or an unequal weight can a repair, or the run, go on for ever.
    fn loop_detector(&self, path: &Recorder) -> LoopDetector {
        if self.table.breaches.is_empty() {
            LoopDetector::Off
        } else {
            LoopDetector::new(path)
        }
    }
}

/// The case of a repair that made these moves. The grade and the colour of the up-link `[j,1]` are
/// those from before the repair.
fn case_of(grade: Grade, up_link_colour: Colour, moves: &[Move]) -> Case {
    if grade == Grade::Query {
        Case::Sweep
    } else if moves.iter().all(|change| change.to == up_link_colour) {
        Case::Wave
    } else {
        Case::Catch
    }
}
