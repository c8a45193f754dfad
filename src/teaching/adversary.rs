//! A game against the proof: the reader chooses the grades that each repair leaves behind, and the
//! laws say whether a repair could do that.
//!
//! A repair is one iteration of Algorithm 1, which settles the first unsettled cycle. The proof
//! says that every repair raises the measure μ, so the reader tries to make μ fall, or to make the
//! run long.

use super::feedback::Feedback;
use super::grade_rows;
use super::laws::{Law, Objection, Repair, allows};
use crate::display::count;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Grade, Grades};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;
use serde::Deserialize;
use std::collections::BTreeSet;

/// Checking that a goal can be reached looks at every pair of rows, and there are `25^m` of them.
const MAX_CYCLES: usize = 4;

/// What the reader must do to win.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Goal {
    /// To propose falls of μ until this many different laws have each forbidden one.
    Blocked(usize),
    /// To keep the run going for this many repairs.
    Lasts(usize),
    /// To make μ fall while this law is lifted, which means that it need not be obeyed.
    Without(Law),
}

#[derive(Clone, Debug, PartialEq)]
pub enum AdversaryAction {
    /// Gives the cycle this grade in the draft.
    Set(CycleIndex, Grade),
    /// Proposes the draft as the next row.
    Play,
    /// Removes the last row that was played.
    TakeBack,
}

/// The state of one game against the proof.
#[derive(Clone, Debug, PartialEq)]
pub struct Adversary {
    pub goal: Goal,
    /// The grades at the start, and after each repair that has been played.
    pub rows: Vec<Grades>,
    /// The next row, as the reader has set it so far.
    pub draft: Grades,
    /// Why the draft was just refused.
    pub objection: Option<Objection>,
    /// The laws that have stopped a fall of μ.
    blocking_laws: BTreeSet<Law>,
    /// The most repairs that a run from the start can have, with all laws in force.
    longest_run: usize,
}

impl Adversary {
    /// Refuses a goal that cannot be reached.
    pub fn new(start: Grades, goal: Goal) -> Result<Self> {
        if start.len() > MAX_CYCLES || start.nbr().is_none() {
            return Err(Error::new(format!(
                "the adversary needs at most {MAX_CYCLES} grades, not all settled"
            )));
        }
        let runs = PossibleRuns::starting_at(&start);
        let longest_run = runs.longest();
        let can_be_won = match goal {
            Goal::Blocked(laws) => (1..=runs.blocking_laws().len()).contains(&laws),
            Goal::Lasts(repairs) => (1..=longest_run).contains(&repairs),
            Goal::Without(law) => runs.mu_can_fall_without(law),
        };
        if !can_be_won {
            return Err(Error::new("the goal cannot be reached from these grades"));
        }
        Ok(Self {
            goal,
            draft: first_draft(&start),
            rows: vec![start],
            objection: None,
            blocking_laws: BTreeSet::new(),
            longest_run,
        })
    }

    /// The law that does not hold in this game.
    pub fn lifted(&self) -> Option<Law> {
        match self.goal {
            Goal::Without(law) => Some(law),
            Goal::Blocked(_) | Goal::Lasts(_) => None,
        }
    }

    /// The row that the next repair starts from.
    pub fn last(&self) -> &Grades {
        &self.rows[self.repairs()]
    }

    fn repairs(&self) -> usize {
        self.rows.len() - 1
    }

    fn has_mu_fallen(&self) -> bool {
        matches!(&self.rows[..], [.., before, after] if !mu_rises(before, after))
    }

    /// Whether no further row can be played.
    pub fn is_over(&self) -> bool {
        self.last().nbr().is_none() || self.has_mu_fallen()
    }

    pub fn is_won(&self) -> bool {
        match self.goal {
            Goal::Blocked(laws) => self.blocking_laws.len() >= laws,
            Goal::Lasts(repairs) => self.repairs() >= repairs,
            Goal::Without(_) => self.has_mu_fallen(),
        }
    }

    /// How near the reader is to the goal, in words. `None` if the goal has nothing to count.
    pub fn score(&self) -> Option<String> {
        match self.goal {
            Goal::Blocked(laws) => Some(format!(
                "Facts that have stopped a fall: {} of {laws}.",
                self.blocking_laws.len()
            )),
            Goal::Lasts(repairs) => Some(format!(
                "Repairs so far: {} of {repairs}. The most that the facts allow is {}.",
                self.repairs(),
                self.longest_run
            )),
            Goal::Without(_) => None,
        }
    }

    /// Carries out the action. Only [`AdversaryAction::Play`] gets feedback, which counts as right
    /// if the laws allow the row.
    pub fn act(&mut self, action: AdversaryAction) -> Option<Feedback> {
        self.objection = None;
        match action {
            AdversaryAction::Set(j, grade) => {
                self.draft.set(j, grade);
                None
            }
            AdversaryAction::Play => self.play(),
            AdversaryAction::TakeBack => {
                if self.repairs() > 0 {
                    self.rows.pop();
                }
                self.draft = first_draft(self.last());
                None
            }
        }
    }

    fn play(&mut self) -> Option<Feedback> {
        if self.is_over() {
            return None;
        }
        let repair = Repair::between(self.last(), &self.draft)?;
        if let Some(objection) = repair.objection(self.lifted()) {
            return Some(self.refuse_draft(objection));
        }
        let verdict = match self.lifted() {
            Some(law) if repair.breaks(law) => {
                format!("Only fact {} would have forbidden that", law.number())
            }
            _ => format!("A {} could do that", repair.case_names()),
        };
        let effect = effect_on_mu(self.last(), &self.draft);
        let mut text = format!("{verdict}, and {effect}.");

        self.rows.push(self.draft.clone());
        self.draft = first_draft(self.last());
        if self.last().nbr().is_none() && !self.is_won() {
            let repairs = count(self.repairs(), "repair");
            text += &format!(" The run has ended after {repairs}. Take one back to try again.");
        }
        Some(Feedback::right(text))
    }

    fn refuse_draft(&mut self, objection: Objection) -> Feedback {
        if !mu_rises(self.last(), &self.draft) {
            self.blocking_laws.insert(objection.law);
        }
        let number = objection.law.number();
        let text = format!("Fact {number} forbids that. {}", objection.text);
        self.objection = Some(objection);
        Feedback::wrong(text)
    }
}

/// Whether μ rises strictly. This game counts anything else as a fall, even if μ stays the same.
fn mu_rises(before: &Grades, after: &Grades) -> bool {
    after.measure().mu > before.measure().mu
}

/// A clause that says how μ changes from the one row to the other.
fn effect_on_mu(before: &Grades, after: &Grades) -> String {
    let old = before.measure().mu;
    let new = after.measure().mu;
    let Some(component) = old.deciding_component(new) else {
        return "μ stays as it was".into();
    };
    let verb = if new > old { "rises" } else { "falls" };
    let name = component_name(component);
    let from = old.printed(component);
    let to = new.printed(component);
    format!("μ {verb}: {name} goes from {from} to {to}")
}

/// The draft that the reader starts from: the row with its first unsettled cycle settled.
fn first_draft(row: &Grades) -> Grades {
    let mut draft = row.clone();
    if let Some(nbr) = row.nbr() {
        let settled = match row[nbr] {
            Grade::UMinus => Grade::UPlus,
            _ => Grade::Plus,
        };
        draft.set(nbr, settled);
    }
    draft
}

/// All the runs that can be played from one start, for deciding whether a goal can be reached.
struct PossibleRuns<'a> {
    start: &'a Grades,
    /// Every row of grades that is as long as `start`, in order of rising μ.
    rows: Vec<Grades>,
}

/// A row that some run reaches.
struct Reached<'a> {
    row: &'a Grades,
    /// The length of the longest run that reaches it.
    most_repairs: usize,
}

impl<'a> PossibleRuns<'a> {
    fn starting_at(start: &'a Grades) -> Self {
        let mut rows = grade_rows::all(start.len());
        rows.sort_by_key(|row| row.measure().mu);
        Self { start, rows }
    }

    /// The rows that can be reached by repairs that raise μ. As the rows are in order of rising μ,
    /// one pass finds them all.
    fn reachable(&self, lifted: Option<Law>) -> Vec<Reached<'_>> {
        let mut reached: Vec<Reached> = Vec::new();
        for row in &self.rows {
            let most_repairs = if row == self.start {
                Some(0)
            } else {
                reached
                    .iter()
                    .filter(|before| allows(before.row, row, lifted) && mu_rises(before.row, row))
                    .map(|before| before.most_repairs + 1)
                    .max()
            };
            if let Some(most_repairs) = most_repairs {
                reached.push(Reached { row, most_repairs });
            }
        }
        reached
    }

    /// The rows that would make μ fall if they came after `before`.
    fn falls_from(&self, before: &Grades) -> impl Iterator<Item = &Grades> {
        self.rows.iter().filter(|after| !mu_rises(before, after))
    }

    /// The most repairs that a run can have.
    fn longest(&self) -> usize {
        let reached = self.reachable(None);
        let lengths = reached.iter().map(|end| end.most_repairs);
        lengths.max().unwrap_or(0)
    }

    fn mu_can_fall_without(&self, law: Law) -> bool {
        self.reachable(Some(law)).iter().any(|before| {
            self.falls_from(before.row)
                .any(|after| allows(before.row, after, Some(law)))
        })
    }

    /// The laws that the reader can be refused by: for each fall of μ, the first law that forbids
    /// it.
    fn blocking_laws(&self) -> BTreeSet<Law> {
        let mut laws = BTreeSet::new();
        for before in self.reachable(None) {
            for after in self.falls_from(before.row) {
                if let Some(repair) = Repair::between(before.row, after)
                    && let Some(law) = Law::ALL.into_iter().find(|&law| repair.breaks(law))
                {
                    laws.insert(law);
                }
            }
        }
        laws
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teaching::grade_rows::{ascii, parse};
    use crate::testing::naive;

    /// The most repairs that can follow `row`, by trying every run.
    fn naive_longest_run(row: &[&str], all_rows: &[Vec<&str>]) -> usize {
        let Some(j) = row.iter().position(|grade| !grade.ends_with('+')) else {
            return 0;
        };
        let cases = ["sweep", "wave", "catch"];
        let longest_rest = all_rows
            .iter()
            .filter(|next| cases.iter().any(|case| naive::allows(case, j, row, next)))
            .map(|next| naive_longest_run(next, all_rows))
            .max();
        1 + longest_rest.unwrap()
    }

    #[test]
    fn the_longest_run_is_that_of_a_full_search() {
        for start in ["? ?", "+ U-", "+ + -", "+ - -"] {
            let start = parse(start).unwrap();
            let all_rows: Vec<_> = grade_rows::all(start.len()).iter().map(ascii).collect();
            let longest = naive_longest_run(&ascii(&start), &all_rows);
            let game = Adversary::new(start.clone(), Goal::Lasts(longest)).unwrap();
            assert_eq!(game.longest_run, longest);
            assert!(Adversary::new(start, Goal::Lasts(longest + 1)).is_err());
        }
    }

    #[test]
    fn a_row_that_the_wall_forbids_wins_once_the_wall_is_lifted() {
        for (goal, opening) in [
            (Goal::Blocked(1), "Fact 3 forbids"),
            (Goal::Without(Law::Wall), "Only fact 3"),
        ] {
            let mut game = Adversary::new(parse("U+ -").unwrap(), goal).unwrap();
            game.act(AdversaryAction::Set(CycleIndex::FIRST, Grade::Minus));
            assert!(!game.is_won());
            let feedback = game.act(AdversaryAction::Play).unwrap();
            let (_, text) = &feedback.text[0];
            assert!(text.starts_with(opening), "{text}");
            assert!(game.is_won());
        }
    }

    #[test]
    fn a_goal_that_cannot_be_reached_is_refused() {
        let start = parse("- -").unwrap();
        assert!(Adversary::new(start, Goal::Without(Law::FarLeft)).is_err());
    }
}
