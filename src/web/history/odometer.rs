//! The odometer: a table of every value of [μ](Mu) in rising order, in which the values that the
//! run has taken are marked.
//!
//! μ is the tuple (guard, promise, prefix, −NBR). The table has a row for each guard and a column
//! for each [`Middle`], which is the promise and the prefix together. Each cell has a box for each
//! NBR, the number of the first unsettled cycle.

use crate::paths::open_chain::{Mu, Table};
use crate::studio::Shared;
use crate::studio::learning::LearningMessage;
use crate::studio::playback::Recording;
use crate::teaching::mu_grid::{Middle, MuGrid};
use crate::teaching::question::Pick;
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::widgets::nothing;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    /// The row of the last iteration that has ended.
    pub row: usize,
    /// Whether a click on a value answers a question.
    pub is_asking: bool,
}

#[component]
pub fn Values(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let table = props.recording.run.table.as_ref();
    let m = table.map_or(0, Table::m);
    let grid = use_memo(m, |&m| MuGrid::new(m));
    let Some(table) = table else {
        return nothing();
    };
    let value_box = |mu: Option<Mu>, text: String| match mu {
        Some(mu) => value(props, table, &dispatch, mu, text),
        None => html! { <span class="unused" /> },
    };
    let cell = |guard: usize, middle: Middle| {
        html! {
            <td>
                for nbr in (1..=m).rev() {
                    { value_box(grid.value(guard, middle, nbr), format!("−{nbr}")) }
                }
            </td>
        }
    };
    html! {
        <div class="odometer">
            <table aria-label="All values of μ">
                { headings(&grid) }
                <tbody>
                    for guard in 0..m {
                        <tr>
                            <th scope="row">{ format!("guard {guard}") }</th>
                            for middle in grid.middles() {
                                { cell(guard, middle) }
                            }
                        </tr>
                    }
                    <tr>
                        <th scope="row">{ "all settled" }</th>
                        <td>{ value_box(grid.highest(), "end".into()) }</td>
                    </tr>
                </tbody>
            </table>
            <p class="hint">
                { "Each box is a value of μ, marked with its −NBR. They rise in reading order." }
            </p>
        </div>
    }
}

/// The box of one value, marked if the run has it at this row or had it before.
fn value(props: &Props, table: &Table, dispatch: &Dispatch, mu: Mu, text: String) -> Html {
    let first_row = table.rows[..=props.row]
        .iter()
        .position(|row| row.measure.mu == mu);
    let state = first_row.map(|row| if row == props.row { "now-at" } else { "taken" });
    let class = classes!(state, props.is_asking.then_some("pickable"));
    let pick = LearningMessage::Pick(Pick::Value(mu));
    let onclick = props.is_asking.then(|| dispatch.on(pick));
    html! { <span {class} {onclick} title={format!("μ = {mu}")}>{ text }</span> }
}

fn headings(grid: &MuGrid) -> Html {
    let heading = |middle: Middle| match middle {
        Middle::Prefix(length) => format!("prefix {length}"),
        Middle::Promise => "promise".into(),
    };
    html! {
        <thead><tr>
            <td />
            for middle in grid.middles() {
                <th scope="col">{ heading(middle) }</th>
            }
        </tr></thead>
    }
}
