//! The table of grades and μ, beside a chain that is shown as it was drawn.

use crate::shape::CycleIndex;
use crate::studio::Studio;
use crate::studio::chrome::Tab;
use crate::teaching::lesson::Part;
use crate::web::grades::{Columns, GradeTable, Legend, TablePosition};
use std::ops::Range;
use yew::prelude::*;

/// Up to this many cycles, all have a column; of a longer chain, a few round the current cycle do.
const ALL_COLUMNS: usize = 24;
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

/// All `m` cycles, or a few round the current one. Those move on two at a time, so that the columns
/// do not change with every cycle.
fn cycles_to_show(m: usize, current: Option<CycleIndex>) -> Range<usize> {
    if m <= ALL_COLUMNS {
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
    let title = if columns.marks.promise {
        "Grades and μ"
    } else {
        "Grades"
    };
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
