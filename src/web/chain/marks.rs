//! The guard as a wall, the prefix as a bracket, and flags for NBR and the promise.

use crate::paths::open_chain::Measure;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub measure: Measure,
}

/// The table says the same to a screen reader.
#[component]
pub fn ChainMarks(Props { measure }: &Props) -> Html {
    let at = |cycles: usize| format!("--at:{cycles}");
    let guard = measure.nbr.map_or("all settled".into(), |_| format!("guard {}", measure.guard));
    let prefix = format!("prefix {}{}", measure.prefix, if measure.promise.is_some() { ", counted as 0" } else { "" });
    html! {
        <div class="chain-marks" aria-hidden="true">
            <div class={classes!("wall", measure.nbr.is_none().then_some("ended"))} style={at(measure.wall())}>
                <span>{ guard }</span>
            </div>
            if let Some(nbr) = measure.nbr {
                <div class="bracket" style={at(measure.prefix)}><span>{ prefix }</span></div>
                <div class="flag" style={at(nbr)}>
                    <span>{ format!("NBR {nbr}") }</span>
                    if measure.promise == Some(nbr) {
                        <span class="promised">{ "promise" }</span>
                    }
                </div>
                if let Some(witness) = measure.promise.filter(|&witness| witness != nbr) {
                    <div class="flag" style={at(witness)}><span class="promised">{ "promise" }</span></div>
                }
            }
        </div>
    }
}
