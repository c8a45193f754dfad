//! Lemma 12: the ways in which an iteration can change the grades, as Figures 4 to 8 list them.
//!
//! An iteration of Algorithm 1 repairs cycle `j` of the chain's `m`. The figures give the
//! [`Grade`]s of that cycle and its two neighbours, before and after.

use super::grade::Grade::{self, Minus, Plus, Query, UMinus, UPlus};
use super::table::Table;
use crate::shape::CycleIndex;

/// The grades that a row of a figure allows a cycle to have after the iteration.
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
    /// The [update scenario](super::Iteration::scenario), or empty if the row holds for any.
    pub scenario: &'static str,
    /// Cycle `j − 1`, before and after. Figure 4 has none.
    pub below: Option<Change>,
    /// Cycle `j`, before and after.
    pub own: Change,
    /// Cycle `j + 1` afterwards. Figure 8 has none.
    pub above: Option<After>,
}

const PLUS: After = After::OneOf(&[Plus]);
const U_PLUS: After = After::OneOf(&[UPlus]);
const SETTLED: After = After::OneOf(&[Plus, UPlus]);
const EITHER_U: After = After::OneOf(&[UMinus, UPlus]);
const NOT_QUERY: After = After::OneOf(&[Plus, Minus, UPlus, UMinus]);

/// A row of Figure 4, for `j = 1`.
const fn first(own: Change, above: After) -> Transition {
    Transition {
        figure: 4,
        scenario: "",
        below: None,
        own,
        above: Some(above),
    }
}

/// A row of Figure 5, 6 or 7, for `1 < j < m`.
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

/// A row of Figure 8, for `j = m`.
const fn last(scenario: &'static str, below: Change, own: Change) -> Transition {
    Transition {
        figure: 8,
        scenario,
        below: Some(below),
        own,
        above: None,
    }
}

/// The rows of the five figures, in their order.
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
    middle(7, "",    change(Plus, NOT_QUERY), change(Query, SETTLED),  After::Any),
    middle(7, "",    change(UPlus, U_PLUS),   change(Query, SETTLED),  After::Any),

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
    last("",    change(Plus, NOT_QUERY), change(Query, SETTLED)),
    last("",    change(UPlus, U_PLUS),   change(Query, SETTLED)),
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

/// Whether a figure's entry for a neighbouring cycle allows what was observed. The figure must
/// have an entry exactly if the chain has that cycle.
fn neighbour_fits<Entry>(
    entry: Option<Entry>,
    observed: Option<Observed>,
    allows: fn(Entry, Observed) -> bool,
) -> bool {
    match (entry, observed) {
        (Some(entry), Some(observed)) => allows(entry, observed),
        (None, None) => true,
        _ => false,
    }
}

/// The index in [`TRANSITIONS`] of the entry that describes this table row's iteration, if any
/// does.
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
        (transition.scenario.is_empty() || transition.scenario == iteration.scenario)
            && neighbour_fits(transition.below, below, Change::allows)
            && transition.own.allows(own)
            && neighbour_fits(transition.above, above, After::allows)
    })
}
