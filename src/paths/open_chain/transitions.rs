//! Lemma 12: the ways in which an iteration can change the grades, as Figures 4 to 8 list them.

use super::Grade::{self, Minus, Plus, Query, UMinus, UPlus};
use super::Table;

/// What a row allows for a cycle afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum After {
    OneOf(&'static [Grade]),
    /// The figures' `x`: the grade stays.
    Same,
    Any,
}

/// A possible row of a figure. Those that the figures call impossible are not listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transition {
    pub figure: u8,
    /// The update scenario; empty where the figure does not go by cases.
    pub case: &'static str,
    /// Cycle `j − 1`, before and after. Figure 4 has none.
    pub below: Option<(Grade, After)>,
    /// Cycle `j`, before and after.
    pub own: (Grade, After),
    /// Cycle `j + 1` afterwards. Figure 8 has none.
    pub above: Option<After>,
}

const P: After = After::OneOf(&[Plus]);
const UP: After = After::OneOf(&[UPlus]);
const SETTLED: After = After::OneOf(&[Plus, UPlus]);
const U: After = After::OneOf(&[UMinus, UPlus]);
const NOT_QUERY: After = After::OneOf(&[Plus, Minus, UPlus, UMinus]);

const fn first(own: (Grade, After), above: After) -> Transition {
    Transition { figure: 4, case: "", below: None, own, above: Some(above) }
}

const fn middle(
    figure: u8,
    case: &'static str,
    below: (Grade, After),
    own: (Grade, After),
    above: After,
) -> Transition {
    Transition { figure, case, below: Some(below), own, above: Some(above) }
}

const fn last(case: &'static str, below: (Grade, After), own: (Grade, After)) -> Transition {
    Transition { figure: 8, case, below: Some(below), own, above: None }
}

/// Where the appendix and Figure 6 disagree, on `[oi]` and `[oo]`, this follows the figure.
pub const TRANSITIONS: [Transition; 28] = [
    first((Minus, SETTLED), After::Same),
    first((UMinus, UP), After::Same),
    first((Query, SETTLED), After::Any),
    middle(5, "i", (Plus, P), (UMinus, UP), After::Same),
    middle(5, "i", (UPlus, UP), (UMinus, UP), After::Same),
    middle(5, "ii", (Plus, NOT_QUERY), (UMinus, UP), After::Same),
    middle(5, "io", (Plus, U), (UMinus, SETTLED), After::Same),
    middle(5, "ioi", (Plus, U), (UMinus, UP), After::Any),
    middle(5, "ioo", (Plus, U), (UMinus, P), After::Any),
    middle(6, "o", (Plus, P), (Minus, P), After::Same),
    middle(6, "o", (UPlus, UP), (Minus, P), After::Same),
    middle(6, "oi", (Plus, NOT_QUERY), (Minus, SETTLED), After::Same),
    middle(6, "oo", (Plus, U), (Minus, P), After::Same),
    middle(6, "ooi", (Plus, U), (Minus, UP), After::Any),
    middle(7, "", (Plus, NOT_QUERY), (Query, SETTLED), After::Any),
    middle(7, "", (UPlus, UP), (Query, SETTLED), After::Any),
    last("i", (Plus, P), (UMinus, UP)),
    last("i", (UPlus, UP), (UMinus, UP)),
    last("ii", (Plus, NOT_QUERY), (UMinus, UP)),
    last("io", (Plus, U), (UMinus, SETTLED)),
    last("ioi", (Plus, U), (UMinus, UP)),
    last("o", (Plus, P), (Minus, P)),
    last("o", (UPlus, UP), (Minus, P)),
    last("oi", (Plus, NOT_QUERY), (Minus, SETTLED)),
    last("oo", (Plus, U), (Minus, P)),
    last("ooi", (Plus, U), (Minus, UP)),
    last("", (Plus, NOT_QUERY), (Query, SETTLED)),
    last("", (UPlus, UP), (Query, SETTLED)),
];

impl After {
    fn allows(self, before: Grade, after: Grade) -> bool {
        match self {
            Self::OneOf(grades) => grades.contains(&after),
            Self::Same => before == after,
            Self::Any => true,
        }
    }
}

/// The index in [`TRANSITIONS`] of what the iteration into this row did to cycles `j − 1`, `j` and `j + 1`.
pub fn matching(table: &Table, row: usize) -> Option<usize> {
    let iteration = table.rows[row].iteration.as_ref()?;
    let change = |j: usize| (table.grade(row - 1, j), table.grade(row, j));
    let below = iteration.j.checked_sub(1).map(change);
    let above = Some(iteration.j + 1).filter(|&j| j < table.m()).map(change);
    let fits = |rule: Option<(Grade, After)>, seen: Option<(Grade, Grade)>| match (rule, seen) {
        (Some((from, to)), Some((before, after))) => from == before && to.allows(before, after),
        (rule, seen) => rule.is_none() && seen.is_none(),
    };
    TRANSITIONS.iter().position(|transition| {
        (transition.case.is_empty() || transition.case == iteration.scenario)
            && fits(transition.below, below)
            && fits(Some(transition.own), Some(change(iteration.j)))
            && fits(transition.above.map(|to| (above.unwrap_or_default().0, to)), above)
    })
}
