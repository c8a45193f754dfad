//! The marks in a table of grades: on the cycles that determine μ, the measure of progress, and on
//! the component of μ that changed. [`Measure`] has the definitions.

use crate::paths::open_chain::Measure;
use crate::shape::CycleIndex;
use crate::studio::learning::Activity;
use crate::teaching::candidate_measure::{CandidateMeasure, Change, Quantity};
use crate::teaching::lesson::Part;
use crate::web::widgets::Prose;
use yew::prelude::*;

/// Which marks are made: in a whole table, or on one cell.
#[derive(Clone, Copy, PartialEq)]
pub struct Marks {
    /// NBR, the first cycle in which some node does not play a best response.
    pub nbr: bool,
    /// The guard, the last of the cycles that Algorithm 1 is done with.
    pub guard: bool,
    /// The prefix: the start of the chain, up to a `?` or to just before the second unsettled
    /// cycle.
    pub prefix: bool,
    /// The promise: a `U−` in the prefix, or a `U+` that follows a `−` there.
    pub promise: bool,
}

impl Marks {
    pub const ALL: Self = Self {
        nbr: true,
        guard: true,
        prefix: true,
        promise: true,
    };

    pub const NONE: Self = Self {
        nbr: false,
        guard: false,
        prefix: false,
        promise: false,
    };

    /// The marks of the parts that are shown. The promise is shown together with μ.
    pub fn of(shows: impl Fn(Part) -> bool) -> Self {
        Self {
            nbr: shows(Part::Nbr),
            guard: shows(Part::Guard) || shows(Part::Wall),
            prefix: shows(Part::Prefix),
            promise: shows(Part::Mu),
        }
    }

    pub fn shown_in(activity: &Activity) -> Self {
        Self::of(|part| activity.shows(part))
    }

    /// Keeps only the marks that belong on the cell of cycle `j`.
    pub fn on(self, measure: &Measure, j: CycleIndex) -> Self {
        Self {
            nbr: self.nbr && measure.nbr == Some(j),
            guard: self.guard && measure.wall() == j.number(),
            prefix: self.prefix && measure.nbr.is_some() && j.number() <= measure.prefix,
            promise: self.promise && measure.promise == Some(j),
        }
    }

    pub fn classes(self) -> Classes {
        classes!(
            self.nbr.then_some("nbr"),
            self.guard.then_some("guard"),
            self.prefix.then_some("prefix"),
            self.promise.then_some("promise")
        )
    }

    /// The marks in words, for a cell's tooltip and for screen readers.
    pub fn description(self) -> Option<String> {
        let phrases = [
            self.nbr.then_some("NBR"),
            self.guard.then_some("the guard"),
            self.prefix.then_some("in the prefix"),
            self.promise.then_some("the promise"),
        ];
        let phrases: Vec<&str> = phrases.into_iter().flatten().collect();
        if phrases.is_empty() {
            None
        } else {
            Some(phrases.join(", "))
        }
    }
}

/// How a measure changed since the row before. It is marked on the first component that differs, or
/// on the last component if none does.
#[derive(Clone, Copy)]
pub enum Trend {
    Rose,
    Fell,
    Stayed,
}

impl Trend {
    /// The mark on one quantity of a measure that has changed in this way.
    pub fn of(
        change: Option<Change>,
        measure: CandidateMeasure,
        quantity: Quantity,
    ) -> Option<Self> {
        let is_last = measure.quantities().last() == Some(&quantity);
        match change? {
            Change::Rose(deciding) if deciding == quantity => Some(Self::Rose),
            Change::Fell(deciding) if deciding == quantity => Some(Self::Fell),
            Change::Stayed if is_last => Some(Self::Stayed),
            _ => None,
        }
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::Rose => "rose",
            Self::Fell => "fell",
            // Staying is a failure to rise, so it is styled like a fall, with another sign.
            Self::Stayed => "fell stayed",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Rose => "rises",
            Self::Fell => "falls",
            Self::Stayed => "stays",
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct LegendProps {
    pub marks: Marks,
}

#[component]
pub fn Legend(LegendProps { marks }: &LegendProps) -> Html {
    let entry = |class: &'static str, name: &'static str| {
        html! { <span><span {class}><span class="cell" /></span><Prose text={name} /></span> }
    };
    html! {
        <p class="legend">
            if marks.nbr { { entry("nbr", "NBR") } }
            if marks.guard { { entry("guard", "guard") } }
            if marks.prefix { { entry("prefix", "prefix") } }
            if marks.promise { { entry("promise", "promise") } }
        </p>
    }
}
