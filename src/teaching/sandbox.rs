//! A sequence of grades to play with, with no game behind it.

use super::grade_rows;
use crate::error::Result;
use crate::paths::open_chain::{Grade, Grades};
use crate::shape::CycleIndex;

/// The two sequences of grades in the paper's Example 13.
pub const EXAMPLE_13: [&str; 2] = ["+ U+ U+ + - U- ?", "+ U+ - + U+ U- U- ?"];

/// The grades of the paper's Figure 9. That figure is only a schematic: no run of Algorithm 1
/// passes from its third row to its fourth.
pub const FIGURE_9: [&str; 10] = [
    "+ + + + ? U+ U+ -",
    "+ + + - + ? U+ -",
    "+ + - + + ? U+ -",
    "+ U- U+ ? + ? U+ -",
    "U- + ? ? + ? U+ -",
    "U+ + ? ? + ? U+ -",
    "U+ + U+ ? + ? U+ -",
    "U+ + U+ + + ? U+ -",
    "U+ + U+ + + U+ U+ -",
    "U+ + U+ + + U+ U+ +",
];

/// The grades that the reader has set. At first they are those of Example 13.
#[derive(Clone, Debug, PartialEq)]
pub struct Sandbox(Grades);

impl Default for Sandbox {
    fn default() -> Self {
        let grades = EXAMPLE_13[0].split(' ').filter_map(Grade::parse);
        Self(Grades::new(grades.collect()))
    }
}

impl Sandbox {
    pub fn parse(text: &str) -> Result<Self> {
        grade_rows::parse(text).map(Self)
    }

    pub fn grades(&self) -> &Grades {
        &self.0
    }

    /// The grades as they are typed.
    pub fn text(&self) -> String {
        grade_rows::ascii(&self.0).join(" ")
    }

    /// A copy in which cycle `j` has the next of the five grades.
    pub fn with_next_grade(&self, j: CycleIndex) -> Self {
        let next = match self.0[j] {
            Grade::UPlus => Grade::Plus,
            Grade::Plus => Grade::UMinus,
            Grade::UMinus => Grade::Minus,
            Grade::Minus => Grade::Query,
            Grade::Query => Grade::UPlus,
        };
        let mut grades = self.0.clone();
        grades.set(j, next);
        Self(grades)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::open_chain::{Measure, Mu};
    use crate::testing::naive;
    use std::collections::BTreeSet;

    fn measure(row: &str) -> Measure {
        grade_rows::parse(row).unwrap().measure()
    }

    #[test]
    fn example_13_has_the_printed_measures() {
        let first = measure(EXAMPLE_13[0]);
        assert_eq!(first.nbr, CycleIndex::from_number(5));
        assert_eq!(first.guard_number(), 3);
        assert_eq!(first.prefix, 5);
        assert_eq!(first.mu.to_array(), [3, 0, 5, -5]);

        let second = measure(EXAMPLE_13[1]);
        assert_eq!(second.nbr, CycleIndex::from_number(3));
        assert_eq!(second.guard_number(), 2);
        assert_eq!(second.prefix, 5);
        assert_eq!(second.mu.to_array(), [2, 1, 0, -3]);
    }

    #[test]
    fn the_mu_column_of_figure_9_follows_from_its_grades() {
        let printed = [
            [0, 0, 5, -5],
            [0, 0, 5, -4],
            [0, 0, 5, -3],
            [0, 1, 0, -2],
            [0, 1, 0, -1],
            [1, 0, 3, -3],
            [3, 0, 4, -4],
            [3, 0, 6, -6],
            [7, 0, 8, -8],
            [9, 0, 0, 0],
        ];
        assert_eq!(FIGURE_9.map(|row| measure(row).mu.to_array()), printed);
    }

    #[test]
    fn mu_takes_no_more_values_than_theorem_15_counts() {
        for m in 2..=6 {
            let mut values = BTreeSet::new();
            for row in grade_rows::all(m) {
                let mu = row.measure().mu;
                assert_eq!(mu.to_array(), naive::mu(&grade_rows::ascii(&row)));
                values.insert(mu);
            }
            let bound = Mu::values(m as u128);
            assert!(values.len() as u128 <= bound);
            assert!(bound <= m.pow(3) as u128);
        }
    }
}
