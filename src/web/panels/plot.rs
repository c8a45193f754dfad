//! The panel that plots two cycle numbers over a run of Algorithm 1: NBR, the first unsettled
//! cycle, and the guard, the last of the cycles that the algorithm is done with.

use super::axes::{self, BOTTOM, DOT_RADIUS, HEIGHT, LEFT, MAX_POINTS, TOP, VIEW_BOX, WIDTH};
use crate::paths::open_chain::{Measure, Table};
use crate::shape::CycleIndex;
use crate::studio::chrome::Tab;
use crate::studio::playback::Recording;
use crate::studio::{Shared, Studio};
use crate::teaching::lesson::Part;
use crate::web::widgets::nothing;
use yew::prelude::*;

/// The CSS class of the line for NBR.
const NBR_CLASS: &str = "solid";
/// The CSS class of the line for the guard.
const GUARD_CLASS: &str = "dashed";

pub fn panel(studio: &Studio) -> Option<Html> {
    let frame = studio.playback().frame();
    let (table, current) = frame.current_row()?;
    if !studio.shows(Tab::Run, Part::Plot) || frame.is_concealed() || table.rows.len() < 2 {
        return None;
    }
    let has_guard = studio.learning().activity().shows(Part::Guard);
    Some(html! { <Plot recording={frame.recording()} {current} {has_guard} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    recording: Shared<Recording>,
    /// The current row of the table of grades.
    current: usize,
    has_guard: bool,
}

#[component]
fn Plot(props: &Props) -> Html {
    let Some(table) = &props.recording.run.table else {
        return nothing();
    };
    let last = table.rows.len() - 1;
    let current = props.current;
    let title = if props.has_guard {
        "NBR and guard"
    } else {
        "NBR"
    };
    let label = format!("{title} over {last} iterations; the table has the values");
    // SVG path data for a vertical line at the current row.
    let cursor = format!("M{} {TOP}V{BOTTOM}", x(table, current));
    let guard = |measure: &Measure| Some(measure.guard_number());
    let nbr = |measure: &Measure| measure.nbr.map(CycleIndex::number);
    html! {
        <section>
            <div class="titled">
                <h2>{ title }</h2>
                if props.has_guard {
                    <p class="legend">
                        <span><span class={NBR_CLASS} />{ "NBR" }</span>
                        <span><span class={GUARD_CLASS} />{ "guard" }</span>
                    </p>
                }
            </div>
            <svg class="plot" viewBox={VIEW_BOX} role="img" aria-label={label}>
                <path d={axes::path() + &cursor} />
                { axes::left_label(BOTTOM, "0".into()) }
                { axes::left_label(TOP, table.m().to_string()) }
                { axes::left_label(BOTTOM - HEIGHT / 2.0, "cycle".into()) }
                { axes::bottom_labels("start".into(), format!("iteration {last}")) }
                if props.has_guard {
                    { line(table, current, GUARD_CLASS, guard) }
                }
                { line(table, current, NBR_CLASS, nbr) }
            </svg>
        </section>
    }
}

/// The line through the cycle that `cycle_of` picks in each row, with a dot in the current row.
fn line(
    table: &Table,
    current: usize,
    class: &'static str,
    cycle_of: fn(&Measure) -> Option<usize>,
) -> Html {
    let last = table.rows.len() - 1;
    let stride = last.div_ceil(MAX_POINTS);
    let mut points = String::new();
    for row in (0..last).step_by(stride).chain([last]) {
        if let Some(cycle) = cycle_of(&table.rows[row].measure) {
            points += &format!("{},{} ", x(table, row), y(table, cycle));
        }
    }
    html! {
        <g {class}>
            <polyline {points} />
            if let Some(cycle) = cycle_of(&table.rows[current].measure) {
                <circle cx={x(table, current).to_string()} cy={y(table, cycle).to_string()}
                    r={DOT_RADIUS} />
            }
        </g>
    }
}

fn x(table: &Table, row: usize) -> i32 {
    let last = table.rows.len() - 1;
    (LEFT + WIDTH * row as f64 / last as f64) as i32
}

fn y(table: &Table, cycle: usize) -> i32 {
    (BOTTOM - HEIGHT * cycle as f64 / table.m() as f64) as i32
}
