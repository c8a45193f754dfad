//! A game against the proof: the reader chooses the grades that each repair leaves behind.

use super::feedback::Feedback;
use super::laws::{Law, Objection, Repair, all_rows, allows};
use crate::display::count;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Grade, Grades};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;
use serde::Deserialize;

/// Every pair of rows is looked at, to know what can be reached.
const MAX_CYCLES: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Goal {
    /// To propose falls of μ that so many different facts forbid.
    Blocked(usize),
    /// To keep the run going for so many repairs.
    Lasts(usize),
    /// To make μ fall, with this fact lifted.
    Without(Law),
}

#[derive(Clone, Debug, PartialEq)]
pub enum AdversaryAction {
    /// Gives the cycle this grade in the row to come.
    Set(CycleIndex, Grade),
    Play,
    TakeBack,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Adversary {
    pub goal: Goal,
    /// The start, and what each repair has left.
    pub rows: Vec<Grades>,
    /// The row to come.
    pub draft: Grades,
    /// Why the draft was just refused.
    pub objection: Option<Objection>,
    /// The facts that have stopped a fall of μ.
    pub blockers: Vec<Law>,
    /// The most repairs that a run from the start can have, with all facts in force.
    pub longest: usize,
}

fn rises(before: &Grades, after: &Grades) -> bool {
    after.measure().mu > before.measure().mu
}

/// The same with its first unsettled cycle settled.
fn first_draft(row: &Grades) -> Grades {
    let mut draft = row.clone();
    if let Some(nbr) = row.nbr() {
        draft.set(
            nbr,
            if row[nbr] == Grade::UMinus {
                Grade::UPlus
            } else {
                Grade::Plus
            },
        );
    }
    draft
}

/// The rows that rising repairs can reach from `start`, each with the most repairs that lead there.
fn reachable<'a>(
    start: &Grades,
    rows: &'a mut [Grades],
    lifted: Option<Law>,
) -> Vec<(&'a Grades, usize)> {
    rows.sort_unstable_by_key(|row| row.measure().mu);
    let mut reached: Vec<(&Grades, usize)> = Vec::new();
    for row in &*rows {
        let ways = reached
            .iter()
            .filter(|(before, _)| allows(before, row, lifted) && rises(before, row));
        let most = if row == start {
            Some(0)
        } else {
            ways.map(|(_, repairs)| repairs + 1).max()
        };
        reached.extend(most.map(|most| (row, most)));
    }
    reached
}

impl Adversary {
    /// Refuses a goal that cannot be reached.
    pub fn new(start: Grades, goal: Goal) -> Result<Self> {
        if start.len() > MAX_CYCLES || start.nbr().is_none() {
            return Err(Error::new(format!(
                "the adversary needs at most {MAX_CYCLES} grades, not all settled"
            )));
        }
        let rows = all_rows(start.len());
        let mut sorted = all_rows(start.len());
        let longest = reachable(&start, &mut sorted, None)
            .iter()
            .map(|&(_, repairs)| repairs)
            .max()
            .unwrap_or(0);
        let draft = first_draft(&start);
        let blockers = Vec::new();
        let game = Self {
            goal,
            rows: vec![start],
            draft,
            objection: None,
            blockers,
            longest,
        };
        let reached = reachable(&game.rows[0], &mut sorted, game.lifted());
        let pairs = reached
            .iter()
            .flat_map(|&(before, _)| rows.iter().map(move |after| (before, after)));
        let mut falls = pairs.filter(|(before, after)| !rises(before, after));
        let can_be_won = match goal {
            Goal::Lasts(repairs) => (1..=longest).contains(&repairs),
            Goal::Without(law) => falls.any(|(before, after)| allows(before, after, Some(law))),
            Goal::Blocked(facts) => {
                let blocker = |(before, after)| {
                    let repair = Repair::between(before, after)?;
                    Law::ALL
                        .into_iter()
                        .find(|&law| repair.breach(law).is_some())
                };
                let blockers: Vec<Law> = falls.filter_map(blocker).collect();
                (1..=Law::ALL.iter().filter(|law| blockers.contains(law)).count()).contains(&facts)
            }
        };
        if can_be_won {
            Ok(game)
        } else {
            Err(Error::new("the goal cannot be reached from these grades"))
        }
    }

    pub fn lifted(&self) -> Option<Law> {
        if let Goal::Without(law) = self.goal {
            Some(law)
        } else {
            None
        }
    }

    pub fn last(&self) -> &Grades {
        &self.rows[self.rows.len() - 1]
    }

    fn has_mu_fallen(&self) -> bool {
        matches!(&self.rows[..], [.., before, after] if !rises(before, after))
    }

    /// Whether there is no row to come.
    pub fn is_over(&self) -> bool {
        self.last().nbr().is_none() || self.has_mu_fallen()
    }

    pub fn is_won(&self) -> bool {
        match self.goal {
            Goal::Blocked(facts) => self.blockers.len() >= facts,
            Goal::Lasts(repairs) => self.rows.len() > repairs,
            Goal::Without(_) => self.has_mu_fallen(),
        }
    }

    /// How far the reader is.
    pub fn score(&self) -> Option<String> {
        match self.goal {
            Goal::Blocked(facts) => Some(format!(
                "Facts that have stopped a fall: {} of {facts}.",
                self.blockers.len()
            )),
            Goal::Lasts(repairs) => Some(format!(
                "Repairs so far: {} of {repairs}. The most that the facts allow is {}.",
                self.rows.len() - 1,
                self.longest
            )),
            Goal::Without(_) => None,
        }
    }

    /// Only a row that is played gets feedback. It is right if the facts allow it.
    pub fn take(&mut self, action: AdversaryAction) -> Option<Feedback> {
        self.objection = None;
        match action {
            AdversaryAction::Set(j, grade) => _ = self.draft.set(j, grade),
            AdversaryAction::Play if !self.is_over() => return self.play(),
            AdversaryAction::Play => {}
            AdversaryAction::TakeBack => {
                self.rows.truncate((self.rows.len() - 1).max(1));
                self.draft = first_draft(self.last());
            }
        }
        None
    }

    fn play(&mut self) -> Option<Feedback> {
        let before = self.last().clone();
        let after = self.draft.clone();
        let repair = Repair::between(&before, &after)?;
        if let Some(objection) = repair.objection(self.lifted()) {
            if !rises(&before, &after) && !self.blockers.contains(&objection.law) {
                self.blockers.push(objection.law);
            }
            let text = format!(
                "Fact {} forbids that. {}",
                objection.law.number(),
                objection.text
            );
            self.objection = Some(objection);
            return Some(Feedback::wrong(text));
        }
        let old = before.measure().mu;
        let new = after.measure().mu;
        let way = if new > old { "rises" } else { "falls" };
        let effect = old
            .deciding_component(new)
            .map_or("μ stays as it was".into(), |component| {
                let name = component_name(component);
                let from = old.printed(component);
                let to = new.printed(component);
                format!("μ {way}: {name} goes from {from} to {to}")
            });
        let allowed = match self.lifted().filter(|&law| repair.breach(law).is_some()) {
            Some(law) => format!("Only fact {} would have forbidden that", law.number()),
            None => format!("A {} could do that", repair.case_names()),
        };
        self.draft = first_draft(&after);
        self.rows.push(after.clone());
        let end = match after.nbr() {
            None if !self.is_won() => {
                format!(
                    " The run has ended after {}. Take one back to try again.",
                    count(self.rows.len() - 1, "repair")
                )
            }
            _ => String::new(),
        };
        Some(Feedback::new(
            true,
            format!("{allowed}, and {effect}.{end}"),
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teaching::rows::parse;
    use crate::testing::naive;

    /// By trying every run.
    fn longest(row: &[&'static str], all: &[Vec<&'static str>]) -> usize {
        let Some(j) = row.iter().position(|grade| !grade.ends_with('+')) else {
            return 0;
        };
        let is_next = |next: &&Vec<_>| {
            ["sweep", "wave", "catch"]
                .iter()
                .any(|case| naive::allows(case, j, row, next))
        };
        1 + all
            .iter()
            .filter(is_next)
            .map(|next| longest(next, all))
            .max()
            .unwrap()
    }

    #[test]
    fn the_longest_run_is_that_of_a_full_search() {
        let ascii = |row: &Grades| row.iter().map(|grade| grade.ascii()).collect::<Vec<_>>();
        for (m, start) in [(2, "? ?"), (2, "+ U-"), (3, "+ + -"), (3, "+ - -")] {
            let all: Vec<_> = all_rows(m).iter().map(ascii).collect();
            let start = parse(start).unwrap();
            let most = longest(&ascii(&start), &all);
            assert_eq!(
                Adversary::new(start.clone(), Goal::Lasts(most))
                    .unwrap()
                    .longest,
                most
            );
            assert!(Adversary::new(start, Goal::Lasts(most + 1)).is_err());
        }
    }

    #[test]
    fn a_row_that_the_wall_forbids_wins_once_the_wall_is_lifted() {
        for (goal, said) in [
            (Goal::Blocked(1), "Fact 3 forbids"),
            (Goal::Without(Law::Wall), "Only fact 3"),
        ] {
            let mut game = Adversary::new(parse("U+ -").unwrap(), goal).unwrap();
            game.take(AdversaryAction::Set(CycleIndex::FIRST, Grade::Minus));
            assert!(!game.is_won());
            assert!(
                game.take(AdversaryAction::Play).unwrap().text[0]
                    .1
                    .starts_with(said)
            );
            assert!(game.is_won());
        }
        assert!(Adversary::new(parse("- -").unwrap(), Goal::Without(Law::FarLeft)).is_err());
    }
}
