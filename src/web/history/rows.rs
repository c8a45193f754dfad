//! The rows of the history. They are a table or, when zoomed out, a picture of the whole run.

use super::whole_run::WholeRun;
use crate::drawing::whole_run::Axis;
use crate::game::Point;
use crate::shape::CycleIndex;
use crate::studio::Shared;
use crate::studio::canvas::{CanvasMessage, Lane};
use crate::studio::learning::Activity;
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::gestures::{Touch, use_gestures};
use crate::web::grades::{Columns, GradeTable, TablePosition};
use std::ops::Range;
use web_sys::HtmlElement;
use yew::prelude::*;

/// In a chain of at most this many cycles, every cycle has a header cell, even if it is out of
/// view.
const MAX_CYCLES_ALL_HEADED: usize = 400;
/// Pixels that the name of a cycle needs.
const NAME_WIDTH: f64 = 30.0;
/// How much wider a name is if the cycle's number has three digits or more.
const LONG_NAME_FACTOR: f64 = 1.3;
/// While the picture is shown, the table keeps the grades of this many cycles for screen readers.
const FEW_CYCLES: usize = 3;
/// Pixels that `cycle 12` needs. In narrower columns it is written as in the paper.
const SPELLED_NAME_WIDTH: f64 = 76.0;
/// A cell whose middle is nearer than this many pixels to the side shows no text, as it would be cut.
const CUT_MARGIN: f64 = 36.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub position: TablePosition,
    pub lane: Lane,
    pub activity: Shared<Activity>,
    /// Whether the columns lie under the chain's cycles, so that moving them moves the canvas.
    pub moves_canvas: bool,
    /// Whether the app is embedded in another page. The wheel then zooms only with Ctrl.
    pub is_embedded: bool,
}

/// Where the user zoomed in on the picture. When the picture turns into the table, the table opens
/// at that row, unless the run has stepped since.
#[derive(Clone, Copy, PartialEq)]
struct ZoomTarget {
    /// The row that was zoomed in on.
    row: usize,
    /// The number of steps into the run at that time.
    frame: usize,
}

#[component]
pub fn Rows(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let table = use_node_ref();
    let zoom_target = use_state_eq(|| None::<ZoomTarget>);
    let zooms_freely = false;
    let ontouch = if props.moves_canvas {
        pan_and_zoom(dispatch, table.clone())
    } else {
        Callback::noop()
    };
    use_gestures(table.clone(), zooms_freely, ontouch);

    let position = &props.position;
    let current = position.current;
    let frame = position.frame;
    let is_picture = props.lane.magnification.is_some();
    let opens_at = match *zoom_target {
        Some(target) if !is_picture && target.frame == frame => Some(target.row),
        _ => None,
    };
    let onzoom = move |row| zoom_target.set(Some(ZoomTarget { row, frame }));
    html! {
        <>
            <div class="tabulated" ref={table}>{ grade_table(props, is_picture, opens_at) }</div>
            if let Some(magnification) = props.lane.magnification {
                <WholeRun recording={&position.recording} columns={props.lane.columns}
                    {magnification} row={current} {onzoom} moves_canvas={props.moves_canvas}
                    zooms_freely={!props.is_embedded} />
                <Legend />
            }
        </>
    }
}

/// Passes gestures on the table to the canvas, whose left edge is after the table's first column.
fn pan_and_zoom(dispatch: Dispatch, table: NodeRef) -> Callback<Touch> {
    Callback::from(move |touch| match touch {
        Touch::Drag(by) => dispatch.send(CanvasMessage::Pan(Point::new(by.x, 0.0))),
        Touch::Zoom { at, factor } => {
            let x = at.x - first_column_width(&table).unwrap_or(0.0);
            dispatch.send(CanvasMessage::ZoomAcross { x, factor });
        }
        Touch::Click(_) => {}
    })
}

fn first_column_width(table: &NodeRef) -> Option<f64> {
    let first_cell = table.cast::<HtmlElement>()?.query_selector("th").ok()??;
    Some(first_cell.get_bounding_client_rect().width())
}

/// Whether the table has every cycle, wherever the canvas looks. Questions need that.
pub fn is_whole(activity: &Activity, lane: Lane) -> bool {
    const MAX_CYCLES: usize = 6;

    !activity.is_free() && activity.max_history_rows() > 0 && lane.columns.count <= MAX_CYCLES
}

/// The table of grades. While the picture is shown, it has only one row and a few cycles.
fn grade_table(props: &Props, is_picture: bool, opens_at: Option<usize>) -> Html {
    let axis = props.lane.columns;
    let is_whole = is_whole(&props.activity, props.lane);
    let cycles = if is_picture {
        cycles_around_nbr(&props.position)
    } else if is_whole {
        0..axis.count
    } else {
        axis.visible()
    };
    let uncut = if is_whole { 0..axis.count } else { uncut(axis) };
    let headed = if axis.count <= MAX_CYCLES_ALL_HEADED {
        0..axis.count
    } else {
        cycles.clone()
    };
    let columns = Columns::new(cycles, uncut, &props.activity);
    // A different key makes a new element, so the two forms do not share a scroll position.
    let key = is_picture.to_string();
    html! {
        <GradeTable {key} position={props.position.clone()} {columns} {headed}
            named_every={columns_per_name(axis)} spells_names={axis.pitch >= SPELLED_NAME_WIDTH} only_current={is_picture} {opens_at} />
    }
}

/// The indices of the cycles whose text is all in view.
fn uncut(axis: Axis) -> Range<usize> {
    let margin = CUT_MARGIN.min(axis.pitch / 2.0) - 1.0;
    let first = (axis.place(margin) - 0.5).ceil();
    let last = (axis.place(axis.length - margin) - 0.5).floor();
    first as usize..(last + 1.0) as usize
}

/// The indices of a few cycles, starting just before NBR, the first unsettled cycle.
fn cycles_around_nbr(position: &TablePosition) -> Range<usize> {
    let Some(table) = &position.recording.run.table else {
        return 0..0;
    };
    let nbr = table.rows[position.current].measure.nbr;
    let first = nbr.map_or(0, CycleIndex::index).saturating_sub(1);
    first..table.m().min(first + FEW_CYCLES)
}

/// How many columns apart the cycles' names must be, so that they do not overlap.
fn columns_per_name(axis: Axis) -> usize {
    let mut columns = NAME_WIDTH / axis.pitch;
    if axis.count >= 100 {
        columns *= LONG_NAME_FACTOR;
    }
    round_up(columns)
}

/// The least of 1, 2, 5, 10, 20, 50 and so on that is no less than `number`. Beyond five million it
/// gives up and returns 1.
fn round_up(number: f64) -> usize {
    for power in 0..7 {
        for digit in [1, 2, 5] {
            let round = digit * 10usize.pow(power);
            if round as f64 >= number {
                return round;
            }
        }
    }
    1
}

/// What the shades of the picture mean.
#[component]
fn Legend() -> Html {
    let shade = |class: &'static str, meaning: &'static str| {
        html! { <span><i {class} />{ meaning }</span> }
    };
    html! {
        <p class="key">
            { shade("first", "NBR") }
            { shade("query", "?") }
            { shade("minus", "− or U−") }
            { shade("u-plus", "U+") }
            { shade("plus", "+") }
            { shade("guard-line", "guard") }
            { shade("prefix-line", "prefix") }
            <span>{ "Time runs down. Click to go there." }</span>
        </p>
    }
}
