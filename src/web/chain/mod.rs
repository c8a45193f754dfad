//! The screen for an open chain: it lies straight, with the history of its grades beneath it and μ
//! beside it.

mod history;
mod marks;
mod meter;
mod names;
mod odometer;
mod reason;
mod whole_run;

pub use reason::Reason;

use super::grades::{Marks, Place};
use crate::drawing::whole_run::Axis;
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

/// The style sheet places everything that keeps to a cycle's column by these, so panning redraws no
/// cell.
pub fn style(studio: &Studio, Lane { columns, .. }: Lane) -> String {
    let run = studio.playback().frame().run();
    let screen = studio.learning().activity().screen();
    let last = screen
        .and_then(LessonScreen::final_horizon)
        .unwrap_or(run.len());
    let rows = run
        .table
        .as_ref()
        .map_or(0, |table| table.row_at(last) + 1)
        .min(studio.learning().activity().most_rows());
    let gauges = studio.learning().activity().candidate().quantities().len();
    let Axis {
        origin,
        pitch,
        count,
        ..
    } = columns;
    format!(
        "--origin:{origin:.2}px;--pitch:{pitch:.4}px;--cycles:{count};--rows:{rows};--gauges:{gauges}"
    )
}

/// What is drawn on the chain.
pub fn marks(studio: &Studio) -> Html {
    let scene = studio.scene();
    let canvas = studio.canvas();
    let measure = scene
        .frame
        .completed()
        .map(|(table, row)| table.rows[row].measure);
    html! {
        <>
            if let Some(measure) = measure {
                <ChainMarks {measure} marks={Marks::shown_in(&scene.activity)} />
            }
            <NodeNames intent={studio.intent()} {scene} camera={canvas.camera()} selection={canvas.selection()}
                is_large={studio.chrome().mode() == Mode::Presenting} />
        </>
    }
}

/// What stands beside the chain and below it.
pub fn argument(studio: &Studio, lane: Lane) -> Html {
    let frame = studio.playback().frame();
    let focus = studio.playback().focus();
    let activity = studio.learning().activity();
    let Some(mut place) = Place::of(frame, focus) else {
        return Html::default();
    };
    place.count = place.count.min(activity.most_rows());
    html! {
        <>
            <Meter recording={frame.recording()} row={place.completed} {focus} {activity}
                is_asking={activity.is_asking() || studio.playback().pause().is_some()} />
            if activity.shows(Part::Odometer) {
                <Values recording={frame.recording()} row={place.completed}
                    is_asking={activity.target() == Some(Target::Value)} />
            } else {
                <History {place} {lane} {activity} is_embedded={studio.chrome().mode() == Mode::Embedded} />
            }
        </>
    }
}
