//! The table of grades and μ, beside a chain that is shown as it was drawn.

use crate::shape::CycleIndex;
use crate::studio::Studio;
use crate::studio::chrome::Tab;
use crate::teaching::lesson::Part;
use crate::web::grades::{Columns, GradeTable, Legend, Place};
use yew::prelude::*;

/// Up to this many cycles, all have a column; of a longer chain, a few round the current cycle do.
const ALL_COLUMNS: usize = 24;
const FEW_COLUMNS: usize = 4;

const ADVICE: &str = "μ must rise from row to row, not at every move. Click a grade or a component of μ for its reason.";

pub fn panel(studio: &Studio) -> Option<Html> {
    let frame = studio.playback().frame();
    let activity = studio.learning().activity();
    let is_shown = studio.shows(Tab::Run, Part::Table) && !studio.canvas().is_straight();
    let m = frame.run().table.as_ref().filter(|_| is_shown)?.m();
    let first = (frame.cycle().map_or(0, CycleIndex::index) / 2 * 2)
        .saturating_sub(1)
        .min(m.saturating_sub(FEW_COLUMNS));
    let cycles = if m <= ALL_COLUMNS {
        0..m
    } else {
        first..first + FEW_COLUMNS
    };
    let columns = Columns::new(cycles, activity, false);
    let place = Place::of(frame, studio.playback().focus())?;
    Some(html! { <TablePanel {place} {columns} {m} gives_advice={activity.is_free()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    place: Place,
    columns: Columns,
    m: usize,
    gives_advice: bool,
}

#[component]
fn TablePanel(
    Props {
        place,
        columns,
        m,
        gives_advice,
    }: &Props,
) -> Html {
    let cycles = &columns.cycles;
    html! {
        <section>
            <div class="titled">
                <h2>{ if columns.marks.promise { "Grades and μ" } else { "Grades" } }</h2>
                <Legend marks={columns.marks} />
            </div>
            <GradeTable class="beside" place={place.clone()} columns={columns.clone()} headed={cycles.clone()}
                follows_nbr={cycles.len() > FEW_COLUMNS} />
            <p class="hint">
                if cycles.len() < *m {
                    { format!("Cycles {} to {} of {m}; the columns follow the run. ", cycles.start + 1, cycles.end) }
                }
                if *gives_advice {
                    { ADVICE }
                }
            </p>
        </section>
    }
}
