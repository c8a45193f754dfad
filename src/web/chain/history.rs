//! The history of the cycles' [grades](crate::paths::open_chain::Grade), with column j under cycle
//! j. It is a table or, when zoomed out, a picture of the whole run.

use super::whole_run::WholeRun;
use crate::drawing::whole_run::Axis;
use crate::game::Point;
use crate::shape::CycleIndex;
use crate::studio::Shared;
use crate::studio::canvas::{CanvasMessage, Lane};
use crate::studio::learning::Activity;
use crate::teaching::lesson::Part;
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::gestures::{Touch, use_gestures};
use crate::web::grades::{Columns, GradeTable, TablePosition};
use crate::web::widgets::Button;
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

#[derive(PartialEq, Properties)]
pub struct Props {
    pub position: TablePosition,
    pub lane: Lane,
    pub activity: Shared<Activity>,
    /// Whether the app is embedded in another page. The wheel then zooms only with Ctrl.
    pub is_embedded: bool,
}

/// Where the user zoomed in on the picture. When the picture turns into the table, the table opens
/// at that row, unless the run has moved to another row since.
#[derive(Clone, Copy, PartialEq)]
struct ZoomTarget {
    /// The row that was zoomed in on.
    row: usize,
    /// The run's current row at that time.
    current: usize,
}

#[component]
pub fn History(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let table = use_node_ref();
    let gutter = use_node_ref();
    let zoom_target = use_state_eq(|| None::<ZoomTarget>);
    let zooms_freely = false;
    use_gestures(
        table.clone(),
        zooms_freely,
        pan_and_zoom(dispatch, gutter.clone()),
    );

    let position = &props.position;
    let current = position.current;
    // The picture reveals the whole run and all of μ. So it is not offered in a lesson or an
    // exercise, or while the rest of the run is hidden.
    let may_show_all = props.activity.is_free() && !position.is_concealed;
    let magnification = if may_show_all {
        props.lane.magnification
    } else {
        None
    };
    let is_picture = magnification.is_some();
    let opens_at = match *zoom_target {
        Some(target) if !is_picture && target.current == current => Some(target.row),
        _ => None,
    };
    let onzoom = move |row| zoom_target.set(Some(ZoomTarget { row, current }));
    let has_grades = props.activity.shows(Part::Grades);
    html! {
        <div class={classes!("history", is_picture.then_some("pictured"))}>
            <div class="tabulated" ref={table}>{ grade_table(props, is_picture, opens_at) }</div>
            if let Some(magnification) = magnification {
                <WholeRun recording={&position.recording} columns={props.lane.columns}
                    {magnification} row={position.completed} {onzoom}
                    zooms_freely={!props.is_embedded} />
            }
            <div class="key">
                <span class="gutter" ref={gutter} />
                if position.count > 0 {
                    <Legend {is_picture} {has_grades} {may_show_all} />
                }
            </div>
        </div>
    }
}

/// Passes gestures on the table to the canvas, whose left edge is at the right of the `gutter`.
fn pan_and_zoom(dispatch: Dispatch, gutter: NodeRef) -> Callback<Touch> {
    Callback::from(move |touch| match touch {
        Touch::Drag(by) => dispatch.send(CanvasMessage::Pan(Point::new(by.x, 0.0))),
        Touch::Zoom { at, factor } => {
            let gutter_width = gutter
                .cast::<HtmlElement>()
                .map_or(0, |gutter| gutter.offset_width());
            let x = at.x - f64::from(gutter_width);
            dispatch.send(CanvasMessage::ZoomAcross { x, factor });
        }
        Touch::Click(_) => {}
    })
}

/// The table of grades. While the picture is shown, it has only one row and a few cycles.
fn grade_table(props: &Props, is_picture: bool, opens_at: Option<usize>) -> Html {
    let axis = props.lane.columns;
    let cycles = if is_picture {
        cycles_around_nbr(&props.position)
    } else {
        axis.visible()
    };
    let headed = if axis.count <= MAX_CYCLES_ALL_HEADED {
        0..axis.count
    } else {
        cycles.clone()
    };
    let columns = Columns::beneath(cycles, &props.activity);
    // A different key makes a new element, so the two forms do not share a scroll position.
    let key = is_picture.to_string();
    html! {
        <GradeTable {key} class="beneath" position={props.position.clone()} {columns} {headed}
            named_every={columns_per_name(axis)} only_current={is_picture} {opens_at} />
    }
}

/// The indices of a few cycles, starting just before NBR, the first unsettled cycle.
fn cycles_around_nbr(position: &TablePosition) -> Range<usize> {
    let Some(table) = &position.recording.run.table else {
        return 0..0;
    };
    let nbr = table.rows[position.completed].measure.nbr;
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

#[derive(PartialEq, Properties)]
struct LegendProps {
    is_picture: bool,
    has_grades: bool,
    /// Whether the reader may ask for reasons, and for the picture of the whole run.
    may_show_all: bool,
}

/// What the shades or the grades mean, and the button that switches between picture and table.
#[component]
fn Legend(props: &LegendProps) -> Html {
    let is_picture = props.is_picture;
    html! {
        <>
            <p>
                if is_picture {
                    { shade("first", "NBR") }
                    { shade("query", "?") }
                    { shade("minus", "− or U−") }
                    { shade("u-plus", "U+") }
                    { shade("plus", "+") }
                    { shade("guard-line", "guard") }
                    { shade("prefix-line", "prefix") }
                    <span>{ "Time runs down. Click to go there." }</span>
                } else if props.has_grades {
                    { symbol("+", "settled") }
                    { symbol("−", "only [j,2] can do better") }
                    { symbol("?", "another node can") }
                    { symbol("U", "its last node matches [j,1]") }
                    if props.may_show_all {
                        <span>{ "Click a grade or a number for its reason." }</span>
                    }
                } else {
                    { symbol("✓", "settled") }
                    { symbol("!", "unsettled") }
                }
            </p>
            if props.may_show_all {
                <Button pressed={is_picture} message={CanvasMessage::WholeRun(!is_picture)}>
                    { "Whole run" }
                </Button>
            }
        </>
    }
}

/// A legend entry for the picture: a sample styled by the CSS class, and its meaning.
fn shade(class: &'static str, meaning: &'static str) -> Html {
    html! { <span><i {class} />{ meaning }</span> }
}

/// A legend entry for the table: a symbol and its meaning.
fn symbol(symbol: &'static str, meaning: &'static str) -> Html {
    html! { <span><strong>{ symbol }</strong>{ meaning }</span> }
}
