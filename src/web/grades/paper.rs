//! A "run on paper": a table of [grades](crate::paths::open_chain::Grade) that is given as plain
//! rows, and needs no game or recorded run.

use super::headings::CycleHeadings;
use super::marks::{Marks, Trend};
use crate::paths::open_chain::{Component, Grade, Grades};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub rows: Vec<Grades>,
    /// The number in the heading of the first row. Row 0 is headed "start".
    #[prop_or_default]
    pub first: usize,
    /// Whether even a single row has its number.
    #[prop_or_default]
    pub is_numbered: bool,
    /// Which marks to draw on the grades. If `marks.promise` is set, the table also has columns for
    /// μ, the measure of progress.
    pub marks: Marks,
    /// Called with the index of the row that is clicked. The first row is not clickable.
    #[prop_or_default]
    pub onpick: Option<Callback<usize>>,
    /// The index of a row to highlight.
    #[prop_or_default]
    pub picked: Option<usize>,
    /// The cycles whose cells are outlined in that row.
    #[prop_or_default]
    pub lit: Vec<CycleIndex>,
    /// Table rows to append after `rows`.
    #[prop_or_default]
    pub children: Html,
}

impl Props {
    fn shows_numbers(&self) -> bool {
        self.is_numbered || self.rows.len() > 1
    }
}

#[component]
pub fn PaperRun(props: &Props) -> Html {
    let cycle_count = props.rows.first().map_or(0, |row| row.len());
    let rows = (0..props.rows.len()).map(|index| row(props, index));
    html! {
        <div class="grades loose paper" tabindex="0">
            <table>
                <thead><tr>
                    if props.shows_numbers() {
                        <th scope="col">{ "after" }</th>
                    }
                    <CycleHeadings cycles={0..cycle_count} />
                    if props.marks.promise {
                        for component in Component::ALL {
                            <th scope="col" class="mu">{ component_name(component) }</th>
                        }
                    }
                </tr></thead>
                <tbody>{ for rows }{ props.children.clone() }</tbody>
            </table>
        </div>
    }
}

fn row(props: &Props, index: usize) -> Html {
    let grades = &props.rows[index];
    let before = index.checked_sub(1).map(|before| &props.rows[before]);
    let is_picked = props.picked == Some(index);
    let onclick = match &props.onpick {
        Some(onpick) if index > 0 => Some(onpick.reform(move |_| index)),
        _ => None,
    };
    let class = classes!(
        onclick.is_some().then_some("pickable"),
        is_picked.then_some("chosen")
    );
    let heading = match props.first + index {
        0 => "start".into(),
        number => number.to_string(),
    };
    let measure = grades.measure();
    let cells = grades.cycle_indices().map(|j| {
        let is_lit = is_picked && props.lit.contains(&j);
        grade_cell(grades[j], props.marks.on(&measure, j), is_lit)
    });
    html! {
        <tr {class} {onclick}>
            if props.shows_numbers() {
                <th scope="row">{ heading }</th>
            }
            { for cells }
            if props.marks.promise {
                { mu_cells(before, grades) }
            }
        </tr>
    }
}

fn grade_cell(grade: Grade, marks: Marks, is_lit: bool) -> Html {
    let class = classes!(marks.classes(), is_lit.then_some("lit"));
    html! {
        <td {class} title={marks.description()}><span class="cell">{ grade.symbol() }</span></td>
    }
}

/// A cell for each component of μ. The first one that differs from the row `before` is marked as
/// having risen or fallen.
pub fn mu_cells(before: Option<&Grades>, grades: &Grades) -> Html {
    let old = before.map(|before| before.measure().mu);
    let mu = grades.measure().mu;
    let cell = |component: Component| {
        let trend = match old {
            Some(old) if old.deciding_component(mu) == Some(component) => {
                Some(if mu > old { Trend::Rose } else { Trend::Fell })
            }
            _ => None,
        };
        html! {
            <td class={classes!("mu", trend.map(Trend::class))} title={trend.map(Trend::title)}>
                <span class="part">{ mu.printed(component) }</span>
            </td>
        }
    };
    Component::ALL.into_iter().map(cell).collect()
}
