//! How NBR, the guard, the prefix and the promise are marked on grades.

use crate::paths::open_chain::Measure;
use crate::shape::CycleIndex;
use crate::studio::learning::Activity;
use crate::teaching::lesson::Part;
use crate::web::widgets::Prose;
use yew::prelude::*;

/// Which marks are made: in a whole table, or on one cell.
#[derive(Clone, Copy, PartialEq)]
pub struct Marks {
    pub nbr: bool,
    pub guard: bool,
    pub prefix: bool,
    pub promise: bool,
}

impl Marks {
    pub const ALL: Self = Self {
        nbr: true,
        guard: true,
        prefix: true,
        promise: true,
    };

    /// The promise goes with μ.
    pub fn of(shows: impl Fn(Part) -> bool) -> Self {
        Self {
            nbr: shows(Part::Nbr),
            guard: shows(Part::Guard),
            prefix: shows(Part::Prefix),
            promise: shows(Part::Mu),
        }
    }

    pub fn shown_in(activity: &Activity) -> Self {
        Self::of(|part| activity.shows(part))
    }

    /// Those of these that fall on the cell of cycle `j`.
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

    /// A cell is read as its grade, and this is its description.
    pub fn description(self) -> Option<String> {
        let said = [
            self.nbr.then_some("NBR"),
            self.guard.then_some("the guard"),
            self.prefix.then_some("in the prefix"),
            self.promise.then_some("the promise"),
        ];
        said.into_iter()
            .flatten()
            .map(String::from)
            .reduce(|all, one| format!("{all}, {one}"))
    }
}

#[derive(PartialEq, Properties)]
pub struct LegendProps {
    pub marks: Marks,
}

#[component]
pub fn Legend(LegendProps { marks }: &LegendProps) -> Html {
    let key = |class: &'static str, name: &'static str| {
        html! { <span><span {class}><span class="cell" /></span><Prose text={name} /></span> }
    };
    html! {
        <p class="legend">
            if marks.nbr { { key("nbr", "NBR") } }
            if marks.guard { { key("guard", "guard") } }
            if marks.prefix { { key("prefix", "prefix") } }
            if marks.promise { { key("promise", "promise") } }
        </p>
    }
}
