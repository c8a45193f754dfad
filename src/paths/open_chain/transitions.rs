//! Lemma 12: the ways in which an iteration can change the grades, as Figures 4 to 8 list them.

use super::Grade::{self, Minus, Plus, Query, UMinus, UPlus};
use super::Table;
use crate::shape::CycleIndex;

/// What a row allows for a cycle afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum After {
    OneOf(&'static [Grade]),
    /// The figures' `x`: the grade stays.
    Same,
    Any,
}

/// A cycle's grade before an iteration, and what it may be afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    pub from: Grade,
    pub to: After,
}

const fn change(from: Grade, to: After) -> Change {
    Change { from, to }
}

/// A possible row of a figure. Those that the figures call impossible are not listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transition {
    pub figure: u8,
    /// The update scenario; empty where the figure does not go by cases.
    pub case: &'static str,
    /// Cycle `j − 1`, before and after. Figure 4 has none.
    pub below: Option<Change>,
    /// Cycle `j`, before and after.
    pub own: Change,
    /// Cycle `j + 1` afterwards. Figure 8 has none.
    pub above: Option<After>,
}

const P: After = After::OneOf(&[Plus]);
const UP: After = After::OneOf(&[UPlus]);
const SETTLED: After = After::OneOf(&[Plus, UPlus]);
const U: After = After::OneOf(&[UMinus, UPlus]);
const NOT_QUERY: After = After::OneOf(&[Plus, Minus, UPlus, UMinus]);

const fn first(own: Change, above: After) -> Transition {
    Transition {
        figure: 4,
        case: "",
        below: None,
        own,
        above: Some(above),
    }
}

const fn middle(
    figure: u8,
    case: &'static str,
    below: Change,
    own: Change,
    above: After,
) -> Transition {
    Transition {
        figure,
        case,
        below: Some(below),
        own,
        above: Some(above),
    }
}

const fn last(case: &'static str, below: Change, own: Change) -> Transition {
    Transition {
        figure: 8,
        case,
        below: Some(below),
        own,
        above: None,
    }
}

/// Where the appendix and Figure 6 disagree, on `[oi]` and `[oo]`, this follows the figure.
pub const TRANSITIONS: [Transition; 28] = [
    first(change(Minus, SETTLED), After::Same),
    first(change(UMinus, UP), After::Same),
    first(change(Query, SETTLED), After::Any),
    middle(5, "i", change(Plus, P), change(UMinus, UP), After::Same),
    middle(5, "i", change(UPlus, UP), change(UMinus, UP), After::Same),
    middle(
        5,
        "ii",
        change(Plus, NOT_QUERY),
        change(UMinus, UP),
        After::Same,
    ),
    middle(
        5,
        "io",
        change(Plus, U),
        change(UMinus, SETTLED),
        After::Same,
    ),
    middle(5, "ioi", change(Plus, U), change(UMinus, UP), After::Any),
    middle(5, "ioo", change(Plus, U), change(UMinus, P), After::Any),
    middle(6, "o", change(Plus, P), change(Minus, P), After::Same),
    middle(6, "o", change(UPlus, UP), change(Minus, P), After::Same),
    middle(
        6,
        "oi",
        change(Plus, NOT_QUERY),
        change(Minus, SETTLED),
        After::Same,
    ),
    middle(6, "oo", change(Plus, U), change(Minus, P), After::Same),
    middle(6, "ooi", change(Plus, U), change(Minus, UP), After::Any),
    middle(
        7,
        "",
        change(Plus, NOT_QUERY),
        change(Query, SETTLED),
        After::Any,
    ),
    middle(7, "", change(UPlus, UP), change(Query, SETTLED), After::Any),
    last("i", change(Plus, P), change(UMinus, UP)),
    last("i", change(UPlus, UP), change(UMinus, UP)),
    last("ii", change(Plus, NOT_QUERY), change(UMinus, UP)),
    last("io", change(Plus, U), change(UMinus, SETTLED)),
    last("ioi", change(Plus, U), change(UMinus, UP)),
    last("o", change(Plus, P), change(Minus, P)),
    last("o", change(UPlus, UP), change(Minus, P)),
    last("oi", change(Plus, NOT_QUERY), change(Minus, SETTLED)),
    last("oo", change(Plus, U), change(Minus, P)),
    last("ooi", change(Plus, U), change(Minus, UP)),
    last("", change(Plus, NOT_QUERY), change(Query, SETTLED)),
    last("", change(UPlus, UP), change(Query, SETTLED)),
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

/// The index in [`TRANSITIONS`] of what the iteration into this row did to cycles `j − 1`, `j` and
/// `j + 1`.
pub fn matching(table: &Table, row: usize) -> Option<usize> {
    let iteration = table.rows[row].iteration.as_ref()?;
    let seen = |j: CycleIndex| (table.grade(row - 1, j), table.grade(row, j));
    let below = iteration.j.previous().map(seen);
    let above = Some(iteration.j.next())
        .filter(|j| j.index() < table.m())
        .map(seen);
    let fits = |rule: Option<Change>, seen: Option<(Grade, Grade)>| match (rule, seen) {
        (Some(Change { from, to }), Some((before, after))) => {
            from == before && to.allows(before, after)
        }
        (rule, seen) => rule.is_none() && seen.is_none(),
    };
    TRANSITIONS.iter().position(|transition| {
        (transition.case.is_empty() || transition.case == iteration.scenario)
            && fits(transition.below, below)
            && fits(Some(transition.own), Some(seen(iteration.j)))
            && fits(
                transition
                    .above
                    .map(|to| change(above.unwrap_or_default().0, to)),
                above,
            )
    })
}
