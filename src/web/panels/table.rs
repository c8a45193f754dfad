//! The panel with the table of [grades](crate::paths::open_chain::Grade) and
//! [μ](crate::paths::open_chain::Mu). It is used while a chain is shown as it was drawn; a chain
//! that is laid out in a straight line has the table beneath it.

use crate::shape::CycleIndex;
use crate::studio::Studio;
use crate::studio::chrome::Tab;
use crate::teaching::lesson::Part;
use crate::web::grades::{Columns, GradeTable, Legend, TablePosition};
use std::ops::Range;
use yew::prelude::*;

/// In a chain of at most this many cycles, every cycle has a column.
const MAX_COLUMNS: usize = 24;
/// In a longer chain, only this many cycles around the current one have a column.
const FEW_COLUMNS: usize = 4;

const ADVICE: &str = "μ must rise from row to row, not at every move. Click a grade or a component \
                      of μ for its reason.";

pub fn panel(studio: &Studio) -> Option<Html> {
    if !studio.shows(Tab::Run, Part::Table) || studio.canvas().is_straight() {
        return None;
    }
    let frame = studio.playback().frame();
    let activity = studio.learning().activity();
    let m = frame.run().table.as_ref()?.m();
    let columns = Columns::beside(cycles_to_show(m, frame.cycle()), activity);
    let position = TablePosition::of(frame, studio.playback().focus())?;
    Some(html! { <TablePanel {position} {columns} {m} gives_advice={activity.is_free()} /> })
}

/// The indices of all `m` cycles, or of a few around the current one. That window moves two cycles
/// at a time, so that the columns do not change with every cycle.
fn cycles_to_show(m: usize, current: Option<CycleIndex>) -> Range<usize> {
    if m <= MAX_COLUMNS {
        return 0..m;
    }
    let current = current.map_or(0, CycleIndex::index);
    let even = current - current % 2;
    let first = even.saturating_sub(1).min(m - FEW_COLUMNS);
    first..first + FEW_COLUMNS
}

#[derive(PartialEq, Properties)]
struct Props {
    position: TablePosition,
    columns: Columns,
    /// The number of cycles in the chain.
    m: usize,
    gives_advice: bool,
}

#[component]
fn TablePanel(props: &Props) -> Html {
    let columns = &props.columns;
    // The mark for the promise, a component of μ, is shown exactly when μ is.
    let shows_mu = columns.marks.promise;
    let title = if shows_mu { "Grades and μ" } else { "Grades" };
    let cycles = &columns.cycles;
    let first = cycles.start + 1;
    let last = cycles.end;
    let m = props.m;
    html! {
        <section>
            <div class="titled">
                <h2>{ title }</h2>
                <Legend marks={columns.marks} />
            </div>
            <GradeTable class="beside" position={props.position.clone()} columns={columns.clone()}
                headed={cycles.clone()} follows_nbr={cycles.len() > FEW_COLUMNS} />
            <p class="hint">
                if cycles.len() < m {
                    { format!("Cycles {first} to {last} of {m}; the columns follow the run. ") }
                }
                if props.gives_advice {
                    { ADVICE }
                }
            </p>
        </section>
    }
}
