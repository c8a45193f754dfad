//! The history of the grades, with column j under cycle j: a table, or a picture of the whole run.

use super::whole_run::WholeRun;
use crate::game::Point;
use crate::shape::CycleIndex;
use crate::studio::Shared;
use crate::studio::canvas::{CanvasMessage, Lane};
use crate::studio::learning::Activity;
use crate::teaching::lesson::Part;
use crate::web::dispatch::use_dispatch;
use crate::web::gestures::{Touch, use_gestures};
use crate::web::grades::{Columns, GradeTable, Place};
use crate::web::widgets::Button;
use std::ops::Range;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Up to this many cycles all have a header cell, whether in view or not.
const ALL_HEADED: usize = 400;
/// Pixels to the name of a cycle.
const NAME_WIDTH: f64 = 30.0;
/// Beside a picture, the table has the grades of this many cycles, for a screen reader.
const FEW_CYCLES: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Place,
    pub lane: Lane,
    pub activity: Shared<Activity>,
    pub is_embedded: bool,
}

/// The row that the user zoomed in on, while this other one was current.
#[derive(Clone, Copy, PartialEq)]
struct Landing {
    row: usize,
    current: usize,
}

#[component]
pub fn History(
    Props {
        place,
        lane,
        activity,
        is_embedded,
    }: &Props,
) -> Html {
    let dispatch = use_dispatch();
    let table = use_node_ref();
    let gutter = use_node_ref();
    let landing = use_state_eq(|| None::<Landing>);
    let lane_left = gutter.clone();
    let report = Callback::from(move |touch| match touch {
        Touch::Drag(by) => dispatch.send(CanvasMessage::Pan(Point::new(by.x, 0.0))),
        Touch::Zoom { at, factor } => {
            let left = lane_left
                .cast::<HtmlElement>()
                .map_or(0, |gutter| gutter.offset_width());
            dispatch.send(CanvasMessage::ZoomAcross {
                x: at.x - f64::from(left),
                factor,
            });
        }
        Touch::Click(_) => {}
    });
    use_gestures(table.clone(), false, report);

    // The picture would show all of a run that is concealed, and all of μ.
    let magnification = lane
        .magnification
        .filter(|_| activity.is_free() && !place.is_concealed);
    let axis = lane.columns;
    let is_picture = magnification.is_some();
    let current = place.current;
    let cycles = if is_picture {
        round_nbr(place)
    } else {
        axis.visible()
    };
    let named_every = round_up(NAME_WIDTH / axis.pitch * if axis.count > 99 { 1.3 } else { 1.0 });
    let headed = if axis.count <= ALL_HEADED {
        0..axis.count
    } else {
        cycles.clone()
    };
    let columns = Columns::new(cycles, activity, true);
    let opens_at = landing
        .filter(|landing| !is_picture && landing.current == current)
        .map(|landing| landing.row);
    let onzoom = move |row| landing.set(Some(Landing { row, current }));
    html! {
        <div class={classes!("history", is_picture.then_some("pictured"))}>
            <div class="tabulated" ref={table}>
                // A table of one row has nothing to do with the scrolling of the whole one.
                <GradeTable key={is_picture.to_string()} class="beneath" place={place.clone()} {columns} {headed}
                    {named_every} only_current={is_picture} {opens_at} />
            </div>
            if let Some(magnification) = magnification {
                <WholeRun recording={&place.recording} columns={axis} {magnification} row={place.completed} {onzoom}
                    zooms_freely={!is_embedded} />
            }
            <div class="key">
                <span class="gutter" ref={gutter} />
                if place.count > 0 {
                    <Key {is_picture} has_grades={activity.shows(Part::Grades)}
                        is_free={activity.is_free() && !place.is_concealed} />
                }
            </div>
        </div>
    }
}

fn round_nbr(place: &Place) -> Range<usize> {
    let Some(table) = &place.recording.run.table else {
        return 0..0;
    };
    let first = table.rows[place.completed]
        .measure
        .nbr
        .map_or(0, CycleIndex::number)
        .saturating_sub(2);
    first..table.m().min(first + FEW_CYCLES)
}

/// The least of 1, 2, 5, 10, 20, 50 and so on that is no less.
fn round_up(number: f64) -> usize {
    let round = (0..7).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power)));
    round
        .into_iter()
        .find(|&round| round as f64 >= number)
        .unwrap_or(1)
}

#[derive(PartialEq, Properties)]
struct KeyProps {
    is_picture: bool,
    has_grades: bool,
    is_free: bool,
}

#[component]
fn Key(
    &KeyProps {
        is_picture,
        has_grades,
        is_free,
    }: &KeyProps,
) -> Html {
    let shade =
        |class: &'static str, name: &'static str| html! { <span><i {class} />{ name }</span> };
    let grade = |grade: &'static str, meaning: &'static str| html! { <span><strong>{ grade }</strong>{ meaning }</span> };
    html! {
        <>
            <p>
                if is_picture {
                    { shade("first", "NBR") }{ shade("query", "?") }{ shade("minus", "− or U−") }
                    { shade("u-plus", "U+") }{ shade("plus", "+") }
                    { shade("guard-line", "guard") }{ shade("prefix-line", "prefix") }
                    <span>{ "Time runs down. Click to go there." }</span>
                } else if has_grades {
                    { grade("+", "settled") }
                    { grade("−", "only [j,2] can do better") }
                    { grade("?", "another node can") }
                    { grade("U", "its last node matches [j,1]") }
                    if is_free {
                        <span>{ "Click a grade or a number for its reason." }</span>
                    }
                } else {
                    { grade("✓", "settled") }
                    { grade("!", "unsettled") }
                }
            </p>
            if is_free {
                <Button pressed={is_picture} message={CanvasMessage::WholeRun(!is_picture)}>{ "Whole run" }</Button>
            }
        </>
    }
}
