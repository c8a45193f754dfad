//! The marks on the chain for the four components of μ, which [`Measure`] defines.
//!
//! A wall stands after the guard, the last of the cycles that Algorithm 1 is done with. A bracket
//! spans the prefix. Flags point at NBR, which is the first unsettled cycle, and at the cycle that
//! makes the promise.

use crate::paths::open_chain::Measure;
use crate::shape::CycleIndex;
use crate::web::grades::Marks;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub measure: Measure,
    /// Which of the marks to draw.
    pub marks: Marks,
}

/// The marks are hidden from screen readers, since the table says the same.
#[component]
pub fn ChainMarks(&Props { measure, marks }: &Props) -> Html {
    let nbr = if marks.nbr { measure.nbr } else { None };
    let promise = if marks.promise { measure.promise } else { None };
    let promise_elsewhere = if promise == nbr { None } else { promise };
    let is_settled = measure.nbr.is_none();
    let guard = if is_settled {
        "all settled".into()
    } else {
        format!("guard {}", measure.guard_number())
    };
    let mut prefix = format!("prefix {}", measure.prefix);
    if promise.is_some() {
        prefix += ", counted as 0";
    }
    html! {
        <div class="chain-marks" aria-hidden="true">
            if marks.guard {
                <div class={classes!("wall", is_settled.then_some("ended"))}
                    style={at_cycle(measure.wall())}>
                    <span>{ guard }</span>
                </div>
            }
            if marks.prefix && !is_settled {
                <div class="bracket" style={at_cycle(measure.prefix)}><span>{ prefix }</span></div>
            }
            if let Some(nbr) = nbr {
                <div class="flag" style={at_cycle(nbr.number())}>
                    <span>{ format!("NBR {nbr}") }</span>
                    if promise == Some(nbr) {
                        <span class="promised">{ "promise" }</span>
                    }
                </div>
            }
            if let Some(promise) = promise_elsewhere {
                { promise_flag(promise, nbr) }
            }
        </div>
    }
}

/// The style that puts a mark at the cycle with this number.
fn at_cycle(number: usize) -> String {
    format!("--at:{number}")
}

/// The flag for a promise that is not at NBR. `--from-nbr` is their distance in cycles, with which
/// the style sheet keeps the two flags from overlapping.
fn promise_flag(promise: CycleIndex, nbr: Option<CycleIndex>) -> Html {
    let distance = promise.number().abs_diff(nbr.map_or(0, CycleIndex::number));
    let style = format!("{};--from-nbr:{distance}", at_cycle(promise.number()));
    html! { <div class="flag" {style}><span class="promised">{ "promise" }</span></div> }
}
