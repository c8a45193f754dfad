//! The history beneath a chain: its cycles' [grades](crate::paths::open_chain::Grade) after the
//! latest iterations, each row with [μ](crate::paths::open_chain::Mu), the measure of progress.

mod meter;
mod odometer;
mod rows;
mod whole_run;

use super::grades::TablePosition;
use crate::studio::Studio;
use crate::studio::canvas::Lane;
use crate::studio::chrome::Mode;
use crate::studio::learning::LessonScreen;
use crate::teaching::candidate_measure::CandidateMeasure;
use crate::teaching::lesson::Part;
use crate::teaching::question::Target;
use meter::Meter;
use odometer::Values;
use rows::Rows;
use yew::prelude::*;

/// With at least this many cycles, the numbers of μ are set smaller.
const MANY_CYCLES: usize = 100;

/// Outside a lesson there is room for this many rows, if the window is tall enough.
const MIN_ROWS: usize = 4;

/// The CSS classes by which the page makes room for the history.
pub fn layout_classes(studio: &Studio, lane: Lane) -> Classes {
    let activity = studio.learning().activity();
    classes!(
        "chain",
        (!studio.canvas().shows_everything()).then_some("partial"),
        lane.magnification.map(|_| "pictured"),
        rows::is_whole(activity, lane).then_some("tallied"),
        activity.is_about_rows().then_some("numbered"),
        activity.shows(Part::Odometer).then_some("counted"),
        activity.asks_for(Part::Cases).then_some("with-cases")
    )
}

/// A lesson may put the odometer, which is a table of all values of μ, in place of the rows.
pub fn view(studio: &Studio, lane: Lane) -> Html {
    let frame = studio.playback().frame();
    let focus = studio.playback().focus();
    let activity = studio.learning().activity();
    let Some(mut position) = TablePosition::of(frame, focus) else {
        return Html::default();
    };
    position.count = position.count.min(activity.max_history_rows());
    let row = position.current;
    let class = classes!(
        "history",
        (activity.candidate() == CandidateMeasure::Mu).then_some("of-mu"),
        (lane.columns.count >= MANY_CYCLES).then_some("long"),
        studio.canvas().glides().then_some("glides")
    );
    // Panning changes only these variables, so no cell has to be rendered again.
    let style = format!(
        "--origin:{:.2}px;--pitch:{:.4}px;--cycles:{};--rows:{}",
        lane.columns.origin,
        lane.columns.pitch,
        lane.columns.count,
        rows_to_reserve(studio)
    );
    html! {
        <div {class} {style}>
            if activity.shows(Part::Odometer) {
                <Values recording={frame.recording()} {row}
                    is_asking={activity.target() == Some(Target::Value)} />
            } else {
                <Rows {position} {lane} {activity} moves_canvas={studio.canvas().is_straight()}
                    is_embedded={studio.chrome().mode() == Mode::Embedded} />
            }
            <Meter recording={frame.recording()} {row} {activity} />
        </div>
    }
}

/// How many rows the table will have once the activity has revealed as much of the run as it ever
/// will. The history has room for them from the start, so that the chain stays where it is.
fn rows_to_reserve(studio: &Studio) -> usize {
    let run = studio.playback().frame().run();
    let Some(table) = &run.table else {
        return 0;
    };
    let activity = studio.learning().activity();
    // An edit can change the length of the run, and a lecturer may keep it secret.
    if activity.is_free() {
        return table.rows.len().max(MIN_ROWS);
    }
    let last_frame = activity
        .screen()
        .and_then(LessonScreen::final_horizon)
        .unwrap_or(run.len());
    let rows = table.row_at(last_frame) + 1;
    rows.min(activity.max_history_rows())
}
