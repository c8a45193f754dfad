//! Lemma 12: the ways in which an iteration can change the grades, as Figures 4 to 8 list them.
//!
//! An iteration of Algorithm 1 repairs cycle `j` of the chain's `m`. The figures give the
//! [`Grade`]s of that cycle and its two neighbours, before and after. Each row of a figure is one
//! [`Transition`].
//!
//! | grade | in the code | who does not play a best response | first and last node |
//! | --- | --- | --- | --- |
//! | `U+` | `UPlus` | nobody | same colour |
//! | `+` | `Plus` | nobody | different colours |
//! | `U−` | `UMinus` | only the second node | same colour |
//! | `−` | `Minus` | only the second node | different colours |
//! | `?` | `Query` | some other node | either |
//!
//! A *scenario*, such as `"ioi"`, has a letter for each move of a node that cycle `j` shares with
//! a neighbour: `i` (inner) for a move to its predecessor's colour, and `o` (outer) for any other.
//! If the cycle was graded `U−` or `−`, these letters follow an initial `i` or `o` respectively.

use super::grade::Grade::{self, Minus, Plus, Query, UMinus, UPlus};
use super::table::Table;
use crate::shape::CycleIndex;

/// The grades that a transition allows a cycle to have after the iteration.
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

/// One way in which an iteration can change the grades. Those that the figures call impossible are
/// not listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transition {
    pub figure: u8,
    /// The [update scenario](super::Iteration::scenario), or [`ANY_SCENARIO`].
    pub scenario: &'static str,
    /// Cycle `j − 1`, before and after. Figure 4 has none.
    pub below: Option<Change>,
    /// Cycle `j`, before and after.
    pub own: Change,
    /// Cycle `j + 1` afterwards. Figure 8 has none.
    pub above: Option<After>,
}

/// The scenario of a transition that holds whatever the scenario is.
pub const ANY_SCENARIO: &str = "";

const PLUS: After = After::OneOf(&[Plus]);
const U_PLUS: After = After::OneOf(&[UPlus]);
const SETTLED: After = After::OneOf(&[Plus, UPlus]);
const EITHER_U: After = After::OneOf(&[UMinus, UPlus]);
const NOT_QUERY: After = After::OneOf(&[Plus, Minus, UPlus, UMinus]);

/// A transition of Figure 4, for `j = 1`.
const fn first(own: Change, above: After) -> Transition {
    Transition {
        figure: 4,
        scenario: ANY_SCENARIO,
        below: None,
        own,
        above: Some(above),
    }
}

/// A transition of Figure 5, 6 or 7, for `1 < j < m`.
const fn middle(
    figure: u8,
    scenario: &'static str,
    below: Change,
    own: Change,
    above: After,
) -> Transition {
    Transition {
        figure,
        scenario,
        below: Some(below),
        own,
        above: Some(above),
    }
}

/// A transition of Figure 8, for `j = m`.
const fn last(scenario: &'static str, below: Change, own: Change) -> Transition {
    Transition {
        figure: 8,
        scenario,
        below: Some(below),
        own,
        above: None,
    }
}

/// The transitions of the five figures, in their order. The grades are given from left to right for
/// cycles `j − 1`, `j` and `j + 1`, where the chain has them.
///
/// The paper's appendix and Figure 6 disagree on the scenarios `oi` and `oo`. This follows the
/// figure.
#[rustfmt::skip]
pub const TRANSITIONS: [Transition; 28] = [
    first(change(Minus, SETTLED), After::Same),
    first(change(UMinus, U_PLUS), After::Same),
    first(change(Query, SETTLED), After::Any),

    middle(5, "i",   change(Plus, PLUS),      change(UMinus, U_PLUS),  After::Same),
    middle(5, "i",   change(UPlus, U_PLUS),   change(UMinus, U_PLUS),  After::Same),
    middle(5, "ii",  change(Plus, NOT_QUERY), change(UMinus, U_PLUS),  After::Same),
    middle(5, "io",  change(Plus, EITHER_U),  change(UMinus, SETTLED), After::Same),
    middle(5, "ioi", change(Plus, EITHER_U),  change(UMinus, U_PLUS),  After::Any),
    middle(5, "ioo", change(Plus, EITHER_U),  change(UMinus, PLUS),    After::Any),
    middle(6, "o",   change(Plus, PLUS),      change(Minus, PLUS),     After::Same),
    middle(6, "o",   change(UPlus, U_PLUS),   change(Minus, PLUS),     After::Same),
    middle(6, "oi",  change(Plus, NOT_QUERY), change(Minus, SETTLED),  After::Same),
    middle(6, "oo",  change(Plus, EITHER_U),  change(Minus, PLUS),     After::Same),
    middle(6, "ooi", change(Plus, EITHER_U),  change(Minus, U_PLUS),   After::Any),

    middle(7, ANY_SCENARIO, change(Plus, NOT_QUERY), change(Query, SETTLED), After::Any),
    middle(7, ANY_SCENARIO, change(UPlus, U_PLUS),   change(Query, SETTLED), After::Any),

    last("i",   change(Plus, PLUS),      change(UMinus, U_PLUS)),
    last("i",   change(UPlus, U_PLUS),   change(UMinus, U_PLUS)),
    last("ii",  change(Plus, NOT_QUERY), change(UMinus, U_PLUS)),
    last("io",  change(Plus, EITHER_U),  change(UMinus, SETTLED)),
    last("ioi", change(Plus, EITHER_U),  change(UMinus, U_PLUS)),
    last("o",   change(Plus, PLUS),      change(Minus, PLUS)),
    last("o",   change(UPlus, U_PLUS),   change(Minus, PLUS)),
    last("oi",  change(Plus, NOT_QUERY), change(Minus, SETTLED)),
    last("oo",  change(Plus, EITHER_U),  change(Minus, PLUS)),
    last("ooi", change(Plus, EITHER_U),  change(Minus, U_PLUS)),

    last(ANY_SCENARIO, change(Plus, NOT_QUERY), change(Query, SETTLED)),
    last(ANY_SCENARIO, change(UPlus, U_PLUS),   change(Query, SETTLED)),
];

/// What an iteration did to the grade of one cycle.
#[derive(Clone, Copy)]
struct Observed {
    before: Grade,
    after: Grade,
}

impl After {
    fn allows(self, observed: Observed) -> bool {
        match self {
            Self::OneOf(grades) => grades.contains(&observed.after),
            Self::Same => observed.before == observed.after,
            Self::Any => true,
        }
    }
}

impl Change {
    fn allows(self, observed: Observed) -> bool {
        self.from == observed.before && self.to.allows(observed)
    }
}

/// Whether what a transition expects of a neighbouring cycle allows what was observed. The
/// transition must mention that cycle exactly if the chain has it.
fn neighbour_fits<Expected>(
    expected: Option<Expected>,
    observed: Option<Observed>,
    allows: fn(Expected, Observed) -> bool,
) -> bool {
    match (expected, observed) {
        (Some(expected), Some(observed)) => allows(expected, observed),
        (None, None) => true,
        _ => false,
    }
}

/// The index in [`TRANSITIONS`] of the transition made by the iteration that led to this row of
/// the run's table, if it made one of them.
pub fn matching(table: &Table, row: usize) -> Option<usize> {
    let iteration = table.rows[row].iteration.as_ref()?;
    let observe = |j: CycleIndex| Observed {
        before: table.grade(row - 1, j),
        after: table.grade(row, j),
    };
    let j = iteration.j;
    let below = j.previous().map(observe);
    let own = observe(j);
    let above = if j.number() < table.m() {
        Some(observe(j.next()))
    } else {
        None
    };
    TRANSITIONS.iter().position(|transition| {
        let scenario_fits =
            transition.scenario == ANY_SCENARIO || transition.scenario == iteration.scenario;
        scenario_fits
            && neighbour_fits(transition.below, below, Change::allows)
            && transition.own.allows(own)
            && neighbour_fits(transition.above, above, After::allows)
    })
}
