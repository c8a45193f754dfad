//! What a repair can do to the grades: parts 1 and 2 of docs/proof.md, as six laws about the rows
//! before and after it.
//!
//! A repair is one iteration of Algorithm 1, which settles the first unsettled cycle (NBR). Each
//! repair is a sweep, a wave or a catch; see [`Case`]. The cycles are thought of as lying from left
//! to right.

use crate::paths::open_chain::{Case, Grade, Grades};
use crate::shape::CycleIndex;
use serde::Deserialize;

/// Something that is true of every repair; see [`Law::statement`]. The page calls these "facts",
/// and numbers them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Law {
    /// The repaired cycle ends settled. A lesson file cannot lift (switch off) this law.
    #[serde(skip)]
    Settles,
    /// Cycles two or more to the left keep their grades.
    FarLeft,
    /// A left neighbour that is `U+` stays `U+`.
    Wall,
    /// The left neighbour never becomes `?`.
    NoQuery,
    /// A wave changes nothing to the right.
    Right,
    /// A wave turns `U−` into `U+`.
    KeepsU,
}

impl Law {
    pub const ALL: [Self; 6] = [
        Self::Settles,
        Self::FarLeft,
        Self::Wall,
        Self::NoQuery,
        Self::Right,
        Self::KeepsU,
    ];

    /// Its number on the page, counted from 1.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn statement(self) -> &'static str {
        match self {
            Self::Settles => "The repaired cycle ends settled.",
            Self::FarLeft => "Cycles two or more to its left keep their grades.",
            Self::Wall => "Its left neighbour, if U+, stays U+: the wall.",
            Self::NoQuery => "Its left neighbour never becomes ?.",
            Self::Right => {
                "Repairing a − or U− changes nothing to its right: a wave. Or else it \
                 turns its left neighbour from + to U+ or U−: a catch."
            }
            Self::KeepsU => "A wave turns U− into U+.",
        }
    }
}

/// Why a repair is impossible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Objection {
    pub law: Law,
    /// The cycle whose new grade breaks the law.
    pub cycle: CycleIndex,
    pub text: String,
}

/// Whether a repair from `before` to `after` obeys every law except `lifted`.
pub fn allows(before: &Grades, after: &Grades, lifted: Option<Law>) -> bool {
    let Some(repair) = Repair::between(before, after) else {
        return false;
    };
    laws_in_force(lifted).all(|law| !repair.breaks(law))
}

fn laws_in_force(lifted: Option<Law>) -> impl Iterator<Item = Law> {
    Law::ALL.into_iter().filter(move |&law| Some(law) != lifted)
}

/// A repair that someone claims to be possible, given by the grades before and after it.
#[derive(Clone, Copy)]
pub struct Repair<'a> {
    before: &'a Grades,
    after: &'a Grades,
    /// The cycle repaired.
    j: CycleIndex,
}

impl<'a> Repair<'a> {
    /// `None` if there was nothing to repair.
    pub fn between(before: &'a Grades, after: &'a Grades) -> Option<Self> {
        let j = before.nbr()?;
        Some(Self { before, after, j })
    }

    /// The cycle repaired.
    pub fn cycle(self) -> CycleIndex {
        self.j
    }

    pub fn breaks(self, law: Law) -> bool {
        self.cycle_breaking(law).is_some()
    }

    /// The first law, other than `lifted`, that forbids this repair.
    pub fn objection(self, lifted: Option<Law>) -> Option<Objection> {
        laws_in_force(lifted).find_map(|law| {
            let cycle = self.cycle_breaking(law)?;
            let text = self.explain(law, cycle);
            Some(Objection { law, cycle, text })
        })
    }

    /// The names of the cases that this repair could be, such as `wave or catch`.
    pub fn case_names(self) -> String {
        let names: Vec<&str> = self.cases().into_iter().map(Case::name).collect();
        names.join(" or ")
    }

    /// The cases that it could be. Grades alone do not always tell a wave from a catch.
    fn cases(self) -> Vec<Case> {
        if self.is_sweep() {
            vec![Case::Sweep]
        } else if self.must_be_wave() {
            vec![Case::Wave]
        } else if self.could_be_wave() {
            vec![Case::Wave, Case::Catch]
        } else {
            vec![Case::Catch]
        }
    }

    /// The cycle whose new grade breaks this law.
    fn cycle_breaking(self, law: Law) -> Option<CycleIndex> {
        let Self { before, after, j } = self;
        let left = j.previous();
        match law {
            Law::Settles if !after[j].is_settled() => Some(j),
            Law::FarLeft => self.first_change_on_the_far_left(),
            Law::Wall => left.filter(|&k| before[k] == Grade::UPlus && self.changes(k)),
            Law::NoQuery => left.filter(|&k| after[k] == Grade::Query),
            Law::Right if self.must_be_wave() => self.first_change_on_the_right(),
            Law::KeepsU if self.must_be_wave() && self.loses_u() => Some(j),
            Law::Settles | Law::Right | Law::KeepsU => None,
        }
    }

    fn is_sweep(self) -> bool {
        self.before[self.j] == Grade::Query
    }

    fn must_be_wave(self) -> bool {
        !self.is_sweep() && !self.left_neighbour_gains_u()
    }

    fn could_be_wave(self) -> bool {
        let had_no_u = self.before[self.j] == Grade::Minus;
        let ends_with_u = self.after[self.j] == Grade::UPlus;
        let keeps_any_u = had_no_u || ends_with_u;
        keeps_any_u && self.first_change_on_the_right().is_none()
    }

    /// Whether the left neighbour turns from `+` to `U+` or `U−`, as it does in every catch.
    fn left_neighbour_gains_u(self) -> bool {
        self.j.previous().is_some_and(|left| {
            self.before[left] == Grade::Plus
                && matches!(self.after[left], Grade::UPlus | Grade::UMinus)
        })
    }

    /// Whether the repaired cycle turns from `U−` to `+`.
    fn loses_u(self) -> bool {
        self.before[self.j] == Grade::UMinus && self.after[self.j] == Grade::Plus
    }

    fn changes(self, k: CycleIndex) -> bool {
        self.before[k] != self.after[k]
    }

    fn first_change_on_the_far_left(self) -> Option<CycleIndex> {
        self.before
            .cycle_indices()
            .take_while(|k| k.next() < self.j)
            .find(|&k| self.changes(k))
    }

    fn first_change_on_the_right(self) -> Option<CycleIndex> {
        self.before
            .cycle_indices()
            .find(|&k| k > self.j && self.changes(k))
    }

    /// Says why the new grade of cycle `k` breaks the law.
    fn explain(self, law: Law, k: CycleIndex) -> String {
        let j = self.j;
        let old_grade = self.before[k];
        match law {
            Law::Settles => {
                format!("Cycle {j} is NBR, and its repair goes on until it is settled.")
            }
            Law::FarLeft => format!(
                "Repairing cycle {j} moves no node of cycle {k}, so that cycle stays {old_grade}."
            ),
            Law::Wall => format!(
                "Cycle {k} is U+, so its link [{k},1] earns already and does not move. It stays U+."
            ),
            Law::NoQuery => format!(
                "Of cycle {k}, only the link [{k},1] can move, and that upsets only [{k},2]. \
                 That is no ?."
            ),
            Law::Right => {
                let wave = self.why_it_is_a_wave();
                format!("{wave}: [{j},1] does not move, and cycle {k} stays {old_grade}.")
            }
            Law::KeepsU => {
                let wave = self.why_it_is_a_wave();
                format!("{wave}: the last node keeps the colour of [{j},1], and the cycle ends U+.")
            }
        }
    }

    /// The start of an explanation: why this repair can be neither a sweep nor a catch.
    fn why_it_is_a_wave(self) -> String {
        let j = self.j;
        let old_grade = self.before[j];
        let no_catch = match j.previous() {
            None => "cycle 1 has no link on its left".into(),
            Some(left) => format!("a catch would turn cycle {left} from + to U+ or U−"),
        };
        format!("Cycle {j} was {old_grade}, so this is no sweep, and {no_catch}. So it is a wave")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teaching::grade_rows::{self, ascii};
    use crate::testing::naive;

    fn assert_cases_are_the_naive_ones(repair: Repair) {
        let before = ascii(repair.before);
        let after = ascii(repair.after);
        let expected: Vec<Case> = [Case::Sweep, Case::Wave, Case::Catch]
            .into_iter()
            .filter(|case| naive::allows(case.name(), repair.j.index(), &before, &after))
            .collect();
        let found = if allows(repair.before, repair.after, None) {
            repair.cases()
        } else {
            Vec::new()
        };
        assert_eq!(found, expected, "{before:?} {after:?}");
    }

    #[test]
    fn the_six_facts_allow_just_what_the_table_of_cases_allows() {
        let rows = grade_rows::all(4);
        for before in &rows {
            for after in &rows {
                if let Some(repair) = Repair::between(before, after) {
                    assert_cases_are_the_naive_ones(repair);
                }
            }
        }
    }

    #[test]
    fn without_any_one_fact_mu_can_fall() {
        let rows = grade_rows::all(3);
        let mu = |row: &Grades| naive::mu(&ascii(row));
        for law in Law::ALL {
            let can_fall_from = |before| {
                rows.iter()
                    .any(|after| allows(before, after, Some(law)) && mu(after) < mu(before))
            };
            assert!(rows.iter().any(can_fall_from), "{law:?}");
        }
    }
}
