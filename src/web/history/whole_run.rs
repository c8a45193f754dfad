//! The picture of a whole run: the table of [grades](crate::paths::open_chain::Grade) shrunk to
//! shaded cells, with a column for each cycle and a row for each iteration. Each component of
//! [μ](crate::paths::open_chain::Mu) is plotted next to it.

use crate::display;
use crate::drawing::whole_run::{Axis, Grid};
use crate::game::Point;
use crate::paths::open_chain::{Component, Grade};
use crate::studio::Shared;
use crate::studio::canvas::{Anchor, CanvasMessage};
use crate::studio::playback::{Recording, Step};
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::gestures::{Touch, use_gestures};
use crate::web::measure::use_size;
use crate::web::widgets::nothing;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    /// Where the cycles' columns are.
    pub columns: Axis,
    /// The zoom, from 0 with the whole chain in view to 1 where the picture turns into the table.
    pub magnification: f64,
    /// The row of the last iteration that has ended.
    pub row: usize,
    /// Whether the wheel zooms without Ctrl.
    pub zooms_freely: bool,
    /// Whether the columns lie under the chain's cycles, so that they can be panned and zoomed.
    pub moves_canvas: bool,
    /// Called with the row that the user zooms in on.
    pub onzoom: Callback<usize>,
}

#[component]
pub fn WholeRun(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let cells = use_node_ref();
    let height = use_state_eq(|| 0.0);
    // Which row is held at which pixel. It is `None` until the user pans, zooms or clicks.
    let anchor = use_state_eq(|| None::<Anchor>);
    let height_setter = height.setter();
    use_size(
        cells.clone(),
        Callback::from(move |size: Point| height_setter.set(size.y)),
    );

    let table = props.recording.run.table.as_ref();
    let count = table.map_or(1, |table| table.rows.len());
    // Without an anchor, the picture scrolls so as to keep the current row in view.
    let following = Anchor {
        row: props.row as f64,
        pixel: *height * props.row as f64 / count as f64,
    };
    let rows = anchor
        .unwrap_or(following)
        .rows(count, *height, props.magnification);
    // The user's anchor is dropped once the run goes on to a row that is out of view.
    let anchor_setter = anchor.setter();
    use_effect_with((props.recording.clone(), props.row), move |&(_, row)| {
        if !rows.visible().contains(&row) {
            anchor_setter.set(None);
        }
    });
    let ontouch = touch_handler(props, rows, anchor.setter(), dispatch);
    use_gestures(cells.clone(), props.zooms_freely, ontouch);

    let grid = Grid {
        columns: props.columns,
        rows,
    };
    let shown = rows.visible();
    let iterations = display::count(count - 1, "iteration");
    let label = format!("The grades after each of {iterations}, from top to bottom");
    let top = rows.pixel(props.row);
    let current_row_style = format!("translate:0 {top:.1}px;height:{:.1}px", rows.pitch);
    html! {
        <div class="whole-run">
            <div class="ticks" aria-hidden="true">
                <span>{ shown.start }</span><span>{ shown.end - 1 }</span>
            </div>
            <div class="cells" ref={cells} role="img" aria-label={label}>
                <Cells recording={&props.recording} {grid} />
            </div>
            <Traces recording={&props.recording} {grid} />
            <div class="now" style={current_row_style} />
        </div>
    }
}

/// Pans, zooms, or goes to the row that is clicked. Vertical movement sets the anchor. Horizontal
/// movement is sent to the canvas, whose columns the picture shares.
fn touch_handler(
    props: &Props,
    rows: Axis,
    anchor: UseStateSetter<Option<Anchor>>,
    dispatch: Dispatch,
) -> Callback<Touch> {
    let recording = props.recording.clone();
    let onzoom = props.onzoom.clone();
    let moves_canvas = props.moves_canvas;
    // Keeps the row that is at the pixel `from` at the pixel `to`.
    let pin = move |from: f64, to: f64| {
        anchor.set(Some(Anchor {
            row: rows.place(from),
            pixel: to,
        }));
    };
    Callback::from(move |touch| match touch {
        Touch::Drag(_) | Touch::Zoom { .. } if !moves_canvas => {}
        Touch::Drag(by) => {
            pin(0.0, by.y);
            dispatch.send(CanvasMessage::Pan(Point::new(by.x, 0.0)));
        }
        Touch::Zoom { at, factor } => {
            pin(at.y, at.y);
            onzoom.emit(rows.cell(at.y));
            dispatch.send(CanvasMessage::ZoomAcross { x: at.x, factor });
        }
        Touch::Click(at) => {
            pin(at.y, at.y);
            if let Some(table) = &recording.run.table {
                dispatch.send(Step::To(table.rows[rows.cell(at.y)].frame));
            }
        }
    })
}

#[derive(PartialEq, Properties)]
struct GridProps {
    recording: Shared<Recording>,
    grid: Grid,
}

/// The grades as shades, with marks for NBR (the first unsettled cycle), the end of the prefix and
/// the guard. [`Component`] defines these.
#[component]
fn Cells(GridProps { recording, grid }: &GridProps) -> Html {
    let Some(table) = &recording.run.table else {
        return nothing();
    };
    // `+` is left as the background, and `−` and `U−` share a shade.
    let class_of_grade = [
        (Grade::UPlus, "u-plus"),
        (Grade::Minus, "minus"),
        (Grade::UMinus, "minus"),
        (Grade::Query, "query"),
    ];
    html! {
        <svg>
            for (grade, class) in class_of_grade {
                <path {class} d={grid.cells(table, grade)} />
            }
            if grid.is_dense() {
                <path class="waves" d={grid.waves(table)} />
            } else {
                <path class="first" d={grid.nbr(table)} />
            }
            <path class="prefix-line" d={grid.prefix(table)} />
            <path class="guard-line" d={grid.wall(table)} />
        </svg>
    }
}

/// A line for each component of μ, down the rows.
#[component]
fn Traces(GridProps { recording, grid }: &GridProps) -> Html {
    let Some(table) = &recording.run.table else {
        return nothing();
    };
    // A line runs between x = 0 and x = 100, and has a margin of 15 on each side.
    let view_box = format!("-15 0 130 {}", grid.rows.length.max(1.0));
    html! {
        <div class="traces" aria-hidden="true">
            for component in Component::ALL {
                <svg viewBox={view_box.clone()} preserveAspectRatio="none">
                    <path d={grid.component(table, component)} />
                </svg>
            }
        </div>
    }
}
