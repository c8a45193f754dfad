//! A header cell for each cycle.

use crate::shape::CycleIndex;
use std::ops::Range;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The indices of the cycles, counted from 0.
    pub cycles: Range<usize>,
    /// Only these cycles show their name. The other names are there for screen readers only.
    #[prop_or(0..usize::MAX)]
    pub named: Range<usize>,
    /// Of those, only the cycles whose number is a multiple of this do, so that the names do not
    /// overlap in narrow columns.
    #[prop_or(1)]
    pub named_every: usize,
    /// Whether a name is `cycle 2`, and not the paper's shorter symbol.
    #[prop_or_default]
    pub is_spelled: bool,
}

#[component]
pub fn CycleHeadings(props: &Props) -> Html {
    let is_named = |j: CycleIndex| {
        props.named.contains(&j.index()) && j.number().is_multiple_of(props.named_every)
    };
    html! {
        for j in props.cycles.clone().map(CycleIndex::new) {
            <th key={j.index()} scope="col" style={format!("--j:{}", j.index())}
                class={classes!("cycle", (!is_named(j)).then_some("quiet"))}>
                if props.is_spelled {
                    { format!("cycle {j}") }
                } else {
                    <i class="math">{ "C" }</i><sub>{ j.number() }</sub>
                }
            </th>
        }
    }
}
