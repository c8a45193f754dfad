//! A header cell for each cycle.

use std::ops::Range;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Counted from 0.
    pub cycles: Range<usize>,
    /// Where columns are narrow, only every so many show their names; the others are there for screen readers.
    #[prop_or(1)]
    pub every: usize,
}

#[component]
pub fn CycleHeadings(props: &Props) -> Html {
    html! {
        for j in props.cycles.clone() {
            <th key={j} scope="col" style={format!("--j:{j}")}
                class={classes!("cycle", (!(j + 1).is_multiple_of(props.every)).then_some("quiet"))}>
                <i class="math">{ "C" }</i><sub>{ j + 1 }</sub>
            </th>
        }
    }
}
