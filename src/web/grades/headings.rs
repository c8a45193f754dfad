//! A header cell for each cycle.

use crate::shape::CycleIndex;
use std::ops::Range;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The indices of the cycles, counted from 0.
    pub cycles: Range<usize>,
    /// Only cycles whose number is a multiple of this show their name, so that the names do not
    /// overlap in narrow columns. The other names are there for screen readers only.
    #[prop_or(1)]
    pub named_every: usize,
}

#[component]
pub fn CycleHeadings(props: &Props) -> Html {
    let is_unnamed = |j: CycleIndex| !j.number().is_multiple_of(props.named_every);
    html! {
        for j in props.cycles.clone().map(CycleIndex::new) {
            <th key={j.index()} scope="col" style={format!("--j:{}", j.index())}
                class={classes!("cycle", is_unnamed(j).then_some("quiet"))}>
                <i class="math">{ "C" }</i><sub>{ j.number() }</sub>
            </th>
        }
    }
}
