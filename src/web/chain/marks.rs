//! The guard as a wall, the prefix as a bracket, and flags for NBR and the promise.

use crate::paths::open_chain::Measure;
use crate::shape::CycleIndex;
use crate::web::grades::Marks;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub measure: Measure,
    pub marks: Marks,
}

/// The table says the same to a screen reader.
#[component]
pub fn ChainMarks(&Props { measure, marks }: &Props) -> Html {
    let at = |cycles: usize| format!("--at:{cycles}");
    let nbr = measure.nbr.filter(|_| marks.nbr);
    let promise = measure.promise.filter(|_| marks.promise);
    let guard = measure.nbr.map_or("all settled".into(), |_| {
        format!("guard {}", measure.guard_number())
    });
    let prefix = format!(
        "prefix {}{}",
        measure.prefix,
        if promise.is_some() {
            ", counted as 0"
        } else {
            ""
        }
    );
    html! {
        <div class="chain-marks" aria-hidden="true">
            if marks.guard {
                <div class={classes!("wall", measure.nbr.is_none().then_some("ended"))} style={at(measure.wall())}>
                    <span>{ guard }</span>
                </div>
            }
            if marks.prefix && measure.nbr.is_some() {
                <div class="bracket" style={at(measure.prefix)}><span>{ prefix }</span></div>
            }
            if let Some(nbr) = nbr {
                <div class="flag" style={at(nbr.number())}>
                    <span>{ format!("NBR {nbr}") }</span>
                    if promise == Some(nbr) {
                        <span class="promised">{ "promise" }</span>
                    }
                </div>
            }
            if let Some(witness) = promise.filter(|_| promise != nbr) {
                <div class="flag" style={format!("{};--from-nbr:{}", at(witness.number()), witness.number().abs_diff(nbr.map_or(0, CycleIndex::number)))}>
                    <span class="promised">{ "promise" }</span>
                </div>
            }
        </div>
    }
}
