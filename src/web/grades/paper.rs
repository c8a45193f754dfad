//! A run on paper: rows of grades with no game behind them.

use super::headings::CycleHeadings;
use super::marks::Marks;
use crate::paths::open_chain::{Component, Grades};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub rows: Vec<Grades>,
    /// The number of the first of them.
    #[prop_or_default]
    pub first: usize,
    /// Whether even a single row has its number.
    #[prop_or_default]
    pub is_numbered: bool,
    /// With the mark for the promise comes μ.
    pub marks: Marks,
    /// Is told the row that is clicked. The first cannot be.
    #[prop_or_default]
    pub onpick: Option<Callback<usize>>,
    /// A row that is picked out, and cycles in it.
    #[prop_or_default]
    pub picked: Option<usize>,
    #[prop_or_default]
    pub lit: Vec<CycleIndex>,
    /// Further rows.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn PaperRun(props: &Props) -> Html {
    let rows = &props.rows;
    let m = props.rows.first().map_or(0, |row| row.len());
    let is_numbered = props.is_numbered || rows.len() > 1;
    let row = |index: usize| {
        let grades = &rows[index];
        let measure = rows[index].measure();
        let is_picked = props.picked == Some(index);
        let number = props.first + index;
        let onclick = props
            .onpick
            .as_ref()
            .filter(|_| index > 0)
            .map(|onpick| onpick.reform(move |_| index));
        let cell = |j: CycleIndex| {
            let marks = props.marks.on(&measure, j);
            let is_lit = is_picked && props.lit.contains(&j);
            let is_unsettled = !grades[j].is_settled();
            html! {
                <td class={classes!(marks.classes(), is_unsettled.then_some("unsettled"), is_lit.then_some("lit"))}
                    title={marks.description()}>
                    <span class="cell">{ grades[j].symbol() }</span>
                </td>
            }
        };
        html! {
            <tr class={classes!(onclick.is_some().then_some("pickable"), is_picked.then_some("chosen"))} {onclick}>
                if is_numbered {
                    <th scope="row">{ if number == 0 { "start".into() } else { number.to_string() } }</th>
                }
                { for grades.cycle_indices().map(cell) }
                if props.marks.promise {
                    { mu_cells(index.checked_sub(1).map(|before| &rows[before]), grades) }
                }
            </tr>
        }
    };
    html! {
        <div class="grades loose paper" tabindex="0">
            <table>
                <thead><tr>
                    if is_numbered {
                        <th scope="col">{ "after" }</th>
                    }
                    <CycleHeadings cycles={0..m} />
                    if props.marks.promise {
                        for component in Component::ALL {
                            <th scope="col" class="mu">{ component_name(component) }</th>
                        }
                    }
                </tr></thead>
                <tbody>{ for (0..rows.len()).map(row) }{ props.children.clone() }</tbody>
            </table>
        </div>
    }
}

/// μ of a row, with the component that decides against the row before picked out.
pub fn mu_cells(before: Option<&Grades>, grades: &Grades) -> Html {
    let old = before.map(|before| before.measure().mu);
    let mu = grades.measure().mu;
    let cell = |component: Component| {
        let (class, title) = match old.filter(|old| old.deciding_component(mu) == Some(component)) {
            Some(old) if mu > old => (Some("rose"), Some("rises")),
            Some(_) => (Some("fell"), Some("falls")),
            None => (None, None),
        };
        html! { <td class={classes!("mu", class)} {title}><span class="part">{ mu.printed(component) }</span></td> }
    };
    Component::ALL.into_iter().map(cell).collect()
}
