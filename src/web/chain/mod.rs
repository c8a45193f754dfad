//! The screen for an open chain that is laid out in a straight line. Beneath the chain is the
//! history of its cycles' [grades](crate::paths::open_chain::Grade), and beside it is
//! [μ](crate::paths::open_chain::Mu), the measure of progress.

mod history;
mod marks;
mod meter;
mod names;
mod odometer;
mod reason;
mod whole_run;

pub use reason::Reason;

use super::grades::{Marks, TablePosition};
use crate::studio::Studio;
use crate::studio::canvas::Lane;
use crate::studio::chrome::Mode;
use crate::studio::learning::LessonScreen;
use crate::teaching::lesson::Part;
use crate::teaching::question::Target;
use history::History;
use marks::ChainMarks;
use meter::Meter;
use names::NodeNames;
use odometer::Values;
use yew::prelude::*;

/// The CSS variables with which the style sheet aligns elements with the cycles' columns. Panning
/// changes only these variables, so no cell has to be rendered again.
pub fn style(studio: &Studio, lane: Lane) -> String {
    let origin = lane.columns.origin;
    let pitch = lane.columns.pitch;
    let cycles = lane.columns.count;
    let rows = rows_to_reserve(studio);
    let gauges = studio.learning().activity().candidate().quantities().len();
    format!(
        "--origin:{origin:.2}px;--pitch:{pitch:.4}px;--cycles:{cycles};\
         --rows:{rows};--gauges:{gauges}"
    )
}

/// How many rows the table will have once the activity (a lesson, an exercise or free use) has
/// revealed as much of the run as it ever will.
fn rows_to_reserve(studio: &Studio) -> usize {
    let run = studio.playback().frame().run();
    let Some(table) = &run.table else {
        return 0;
    };
    let activity = studio.learning().activity();
    let last_frame = activity
        .screen()
        .and_then(LessonScreen::final_horizon)
        .unwrap_or(run.len());
    let rows = table.row_at(last_frame) + 1;
    rows.min(activity.max_history_rows())
}

/// The overlay on the chain: the marks for the components of μ, and the names of the nodes.
pub fn marks(studio: &Studio) -> Html {
    let scene = studio.scene();
    let canvas = studio.canvas();
    let measure = scene
        .frame
        .completed_row()
        .map(|(table, row)| table.rows[row].measure);
    let is_large = studio.chrome().mode() == Mode::Presenting;
    html! {
        <>
            if let Some(measure) = measure {
                <ChainMarks {measure} marks={Marks::shown_in(&scene.activity)} />
            }
            <NodeNames {scene} camera={canvas.camera()} selection={canvas.selection()} {is_large}
                intent={studio.intent()} />
        </>
    }
}

/// The views that show why the run ends: the value of μ beside the chain, and below it either the
/// history of the grades or the odometer, which is a table of all values of μ.
pub fn argument(studio: &Studio, lane: Lane) -> Html {
    let frame = studio.playback().frame();
    let focus = studio.playback().focus();
    let activity = studio.learning().activity();
    let Some(mut position) = TablePosition::of(frame, focus) else {
        return Html::default();
    };
    position.count = position.count.min(activity.max_history_rows());
    let row = position.completed;
    let is_asking = activity.is_asking() || studio.playback().pause().is_some();
    let asks_for_value = activity.target() == Some(Target::Value);
    let is_embedded = studio.chrome().mode() == Mode::Embedded;
    html! {
        <>
            <Meter recording={frame.recording()} {row} {focus} {activity} {is_asking} />
            if activity.shows(Part::Odometer) {
                <Values recording={frame.recording()} {row} is_asking={asks_for_value} />
            } else {
                <History {position} {lane} {activity} {is_embedded} />
            }
        </>
    }
}
