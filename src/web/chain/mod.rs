//! The screen for an open chain: it lies straight, with the history of its grades beneath it and μ beside it.

mod gestures;
mod history;
mod marks;
mod meter;
mod names;
mod reason;
mod whole_run;

pub use reason::Reason;

use super::grades::Place;
use crate::studio::Studio;
use crate::studio::canvas::Lane;
use crate::studio::chrome::Mode;
use history::History;
use marks::ChainMarks;
use meter::Meter;
use names::NodeNames;
use yew::prelude::*;

/// The style sheet places everything that keeps to a cycle's column by these, so panning redraws no cell.
pub fn style(studio: &Studio, Lane { columns, .. }: Lane) -> String {
    let rows = studio.playback().frame().run().table.as_ref().map_or(0, |table| table.rows.len());
    format!("--origin:{:.2}px;--pitch:{:.4}px;--cycles:{};--rows:{rows}", columns.origin, columns.pitch, columns.count)
}

/// What is drawn on the chain.
pub fn marks(studio: &Studio) -> Html {
    let (scene, canvas) = (studio.scene(), studio.canvas());
    let measure = scene.frame.completed().map(|(table, row)| table.rows[row].measure);
    html! {
        <>
            if let Some(measure) = measure {
                <ChainMarks {measure} />
            }
            <NodeNames {scene} camera={canvas.camera()} selection={canvas.selection()} />
        </>
    }
}

/// What stands beside the chain and below it.
pub fn argument(studio: &Studio, lane: Lane) -> Html {
    let (frame, focus) = (studio.playback().frame(), studio.playback().focus());
    let Some(place) = Place::of(frame, focus) else { return Html::default() };
    html! {
        <>
            <Meter recording={frame.recording()} row={place.completed} {focus} />
            <History {place} {lane} is_embedded={studio.chrome().mode() == Mode::Embedded} />
        </>
    }
}
