//! The picture of a whole run, with each component of μ traced down its own column.

use crate::display;
use crate::drawing::whole_run::{Axis, Grid};
use crate::game::Point;
use crate::paths::open_chain::{Component, Grade};
use crate::studio::Shared;
use crate::studio::canvas::{Anchor, CanvasMessage};
use crate::studio::playback::{Recording, Step};
use crate::web::dispatch::use_dispatch;
use crate::web::gestures::{Touch, use_gestures};
use crate::web::measure::use_size;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    pub columns: Axis,
    pub magnification: f64,
    /// The last row that is true already.
    pub row: usize,
    pub zooms_freely: bool,
    /// Hears which row the user zooms in on.
    pub onzoom: Callback<usize>,
}

#[component]
pub fn WholeRun(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let cells = use_node_ref();
    let height = use_state_eq(|| 0.0);
    let anchor = use_state_eq(|| None::<Anchor>);
    let measured = height.setter();
    use_size(
        cells.clone(),
        Callback::from(move |size: Point| measured.set(size.y)),
    );
    let count = props
        .recording
        .run
        .table
        .as_ref()
        .map_or(1, |table| table.rows.len());
    // Until the user moves the picture, it keeps the current row in view.
    let following = Anchor {
        row: props.row as f64,
        pixel: *height * props.row as f64 / count as f64,
    };
    let rows = anchor
        .unwrap_or(following)
        .rows(count, *height, props.magnification);
    {
        let anchor = anchor.setter();
        use_effect_with((props.recording.clone(), props.row), move |&(_, row)| {
            if !rows.visible().contains(&row) {
                anchor.set(None);
            }
        });
    }

    let recording = props.recording.clone();
    let onzoom = props.onzoom.clone();
    let report = Callback::from(move |touch| match touch {
        Touch::Drag(by) => {
            anchor.set(Some(Anchor {
                row: rows.place(0.0),
                pixel: by.y,
            }));
            dispatch.send(CanvasMessage::Pan(Point::new(by.x, 0.0)));
        }
        Touch::Zoom { at, factor } => {
            anchor.set(Some(Anchor {
                row: rows.place(at.y),
                pixel: at.y,
            }));
            onzoom.emit(rows.cell(at.y));
            dispatch.send(CanvasMessage::ZoomAcross { x: at.x, factor });
        }
        Touch::Click(at) => {
            anchor.set(Some(Anchor {
                row: rows.place(at.y),
                pixel: at.y,
            }));
            if let Some(table) = &recording.run.table {
                dispatch.send(Step::To(table.rows[rows.cell(at.y)].after));
            }
        }
    });
    use_gestures(cells.clone(), props.zooms_freely, report);

    let grid = Grid {
        columns: props.columns,
        rows,
    };
    let shown = rows.visible();
    let now = format!(
        "translate:0 {:.1}px;height:{:.1}px",
        rows.pixel(props.row),
        rows.pitch
    );
    let iterations = display::count(count - 1, "iteration");
    html! {
        <div class="whole-run">
            <div class="ticks" aria-hidden="true"><span>{ shown.start }</span><span>{ shown.end - 1 }</span></div>
            <div class="cells" ref={cells} role="img"
                aria-label={format!("The grades after each of {iterations}, from top to bottom")}>
                <Cells recording={&props.recording} {grid} />
            </div>
            <Traces recording={&props.recording} {grid} />
            <div class="now" style={now} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct GridProps {
    recording: Shared<Recording>,
    grid: Grid,
}

#[component]
fn Cells(GridProps { recording, grid }: &GridProps) -> Html {
    let Some(table) = &recording.run.table else {
        return Html::default();
    };
    let shades = [
        (Grade::UPlus, "u-plus"),
        (Grade::Minus, "minus"),
        (Grade::UMinus, "minus"),
        (Grade::Query, "query"),
    ];
    html! {
        <svg>
            for (grade, class) in shades {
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

#[component]
fn Traces(GridProps { recording, grid }: &GridProps) -> Html {
    let Some(table) = &recording.run.table else {
        return Html::default();
    };
    html! {
        <div class="traces" aria-hidden="true">
            for component in Component::ALL {
                <svg viewBox={format!("-15 0 130 {}", grid.rows.length.max(1.0))} preserveAspectRatio="none">
                    <path d={grid.component(table, component)} />
                </svg>
            }
        </div>
    }
}
