//! What a repair can do to the grades: parts 1 and 2 of docs/proof.md, as six facts about two rows.

use crate::paths::open_chain::{Case, Grade, Grades};
use crate::shape::CycleIndex;
use serde::Deserialize;

/// The page calls these facts, and numbers them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Law {
    #[serde(skip)]
    Settles,
    FarLeft,
    Wall,
    NoQuery,
    Right,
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

/// Two rows of grades, and so a repair that someone claims to be possible.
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
        Some(Self {
            before,
            after,
            j: before.nbr()?,
        })
    }

    fn could_be_catch(self) -> bool {
        let is_caught = |left| {
            self.before[left] == Grade::Plus
                && matches!(self.after[left], Grade::UPlus | Grade::UMinus)
        };
        self.before[self.j] != Grade::Query && self.j.previous().is_some_and(is_caught)
    }

    fn must_be_wave(self) -> bool {
        self.before[self.j] != Grade::Query && !self.could_be_catch()
    }

    /// The cycle whose new grade breaks this law.
    pub fn breach(self, law: Law) -> Option<CycleIndex> {
        let Self { before, after, j } = self;
        let changes = |&k: &CycleIndex| before[k] != after[k];
        let left = j.previous();
        match law {
            Law::Settles => Some(j).filter(|&j| !after[j].is_settled()),
            Law::FarLeft => before
                .cycle_indices()
                .take_while(|k| k.next() < j)
                .find(changes),
            Law::Wall => left.filter(|&k| before[k] == Grade::UPlus).filter(changes),
            Law::NoQuery => left.filter(|&k| after[k] == Grade::Query),
            Law::Right => before
                .cycle_indices()
                .skip_while(|&k| k <= j)
                .find(changes)
                .filter(|_| self.must_be_wave()),
            Law::KeepsU => Some(j).filter(|&j| {
                self.must_be_wave() && before[j] == Grade::UMinus && after[j] == Grade::Plus
            }),
        }
    }

    /// The first law that forbids it, with the cycle at fault.
    pub fn objection(self, lifted: Option<Law>) -> Option<Objection> {
        let mut in_force = Law::ALL.into_iter().filter(|&law| Some(law) != lifted);
        in_force.find_map(|law| {
            self.breach(law).map(|cycle| Objection {
                law,
                cycle,
                text: self.why_not(law, cycle),
            })
        })
    }

    /// Grades alone do not always tell a wave from a catch.
    pub fn cases(self) -> Vec<Case> {
        let Self { before, after, j } = self;
        let could_be_wave = before
            .cycle_indices()
            .all(|k| k <= j || before[k] == after[k])
            && (before[j] == Grade::Minus || after[j] == Grade::UPlus);
        match before[j] {
            Grade::Query => vec![Case::Sweep],
            _ if self.must_be_wave() => vec![Case::Wave],
            _ if could_be_wave => vec![Case::Wave, Case::Catch],
            _ => vec![Case::Catch],
        }
    }

    pub fn case_names(self) -> String {
        self.cases()
            .into_iter()
            .map(Case::name)
            .collect::<Vec<_>>()
            .join(" or ")
    }

    fn why_not(self, law: Law, cycle: CycleIndex) -> String {
        let j = self.j;
        let k = cycle;
        let was = self.before[cycle];
        let no_catch = match self.j.previous() {
            None => "cycle 1 has no link on its left".into(),
            Some(left) => format!("a catch would turn cycle {left} from + to U+ or U−"),
        };
        let wave = format!(
            "Cycle {j} was {}, so this is no sweep, and {no_catch}. So it is a wave",
            self.before[self.j]
        );
        match law {
            Law::Settles => {
                format!("Cycle {j} is NBR, and its repair goes on until it is settled.")
            }
            Law::FarLeft => format!(
                "Repairing cycle {j} moves no node of cycle {k}, so that cycle stays {was}."
            ),
            Law::Wall => format!(
                "Cycle {k} is U+, so its link [{k},1] earns already and does not move. It stays U+."
            ),
            Law::NoQuery => {
                format!(
                    "Of cycle {k}, only the link [{k},1] can move, and that upsets only [{k},2]. That is no ?."
                )
            }
            Law::Right => format!("{wave}: [{j},1] does not move, and cycle {k} stays {was}."),
            Law::KeepsU => {
                format!("{wave}: the last node keeps the colour of [{j},1], and the cycle ends U+.")
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Objection {
    pub law: Law,
    pub cycle: CycleIndex,
    pub text: String,
}

/// All `5^m` rows of `m` grades.
pub fn all_rows(m: usize) -> Vec<Grades> {
    let row = |code: usize| {
        Grades::new(
            (0..m as u32)
                .map(|j| Grade::ALL[code / 5usize.pow(j) % 5])
                .collect(),
        )
    };
    (0..5usize.pow(m as u32)).map(row).collect()
}

/// Whether a repair could turn the one row into the other.
pub fn allows(before: &Grades, after: &Grades, lifted: Option<Law>) -> bool {
    Repair::between(before, after).is_some_and(|repair| {
        Law::ALL
            .into_iter()
            .all(|law| Some(law) == lifted || repair.breach(law).is_none())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::naive;

    fn ascii(row: &Grades) -> Vec<&'static str> {
        row.iter().map(|grade| grade.ascii()).collect()
    }

    #[test]
    fn the_six_facts_allow_just_what_the_table_of_cases_allows() {
        let rows = all_rows(4);
        for (before, after) in rows
            .iter()
            .flat_map(|before| rows.iter().map(move |after| (before, after)))
        {
            let Some(repair) = Repair::between(before, after) else {
                continue;
            };
            let old = ascii(before);
            let new = ascii(after);
            let cases = [Case::Sweep, Case::Wave, Case::Catch].into_iter();
            let expected: Vec<_> = cases
                .filter(|case| naive::allows(case.name(), repair.j.index(), &old, &new))
                .collect();
            assert_eq!(
                if allows(before, after, None) {
                    repair.cases()
                } else {
                    Vec::new()
                },
                expected,
                "{old:?} {new:?}"
            );
        }
    }

    #[test]
    fn without_any_one_fact_mu_can_fall() {
        let rows = all_rows(3);
        for law in Law::ALL {
            let falls = |before: &Grades, after: &Grades| {
                naive::mu(&ascii(after)) < naive::mu(&ascii(before))
            };
            let can_fall = |before| {
                rows.iter()
                    .any(|after| allows(before, after, Some(law)) && falls(before, after))
            };
            assert!(rows.iter().any(can_fall), "{law:?}");
        }
    }
}
