//! A header cell for each cycle.

use crate::shape::CycleIndex;
use std::ops::Range;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub cycles: Range<usize>,
    /// Where columns are narrow, only every so many show their names; the others are there for
    /// screen readers.
    #[prop_or(1)]
    pub every: usize,
}

#[component]
pub fn CycleHeadings(props: &Props) -> Html {
    let is_unnamed = |j: CycleIndex| !j.number().is_multiple_of(props.every);
    html! {
        for j in props.cycles.clone().map(CycleIndex::new) {
            <th key={j.index()} scope="col" style={format!("--j:{}", j.index())}
                class={classes!("cycle", is_unnamed(j).then_some("quiet"))}>
                <i class="math">{ "C" }</i><sub>{ j.number() }</sub>
            </th>
        }
    }
}
