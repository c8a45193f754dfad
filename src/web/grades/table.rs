//! The table of grades and μ. Of a long one, only the rows in sight are drawn.

use super::headings::CycleHeadings;
use super::row::{Columns, Row};
use crate::game::Point;
use crate::studio::Shared;
use crate::studio::playback::{Focus, Frame, Recording};
use crate::web::measure::use_size;
use crate::web::widgets::Prose;
use std::ops::Range;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Up to this many rows, all are drawn.
const ALL_ROWS: usize = 40;
/// Otherwise so many beyond those in sight.
const SPARE_ROWS: usize = 2;

/// Where a run stands in its table.
#[derive(Clone, PartialEq)]
pub struct Place {
    pub recording: Shared<Recording>,
    /// The row of the iteration under way, and the last row that is true already.
    pub current: usize,
    pub completed: usize,
    /// How many rows may be seen.
    pub count: usize,
    pub is_concealed: bool,
    /// What is being explained in the current row.
    pub focus: Option<Focus>,
}

impl Place {
    pub fn of(frame: &Frame, focus: Option<Focus>) -> Option<Self> {
        let ((table, current), (_, completed)) = frame.row().zip(frame.completed())?;
        let count = table.row_at(frame.known()) + 1;
        let current = current.min(count - 1);
        let focus = focus.filter(|_| table.rows[current].after == frame.number());
        Some(Self {
            recording: frame.recording().clone(),
            current,
            completed,
            count,
            is_concealed: frame.is_concealed(),
            focus,
        })
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Place,
    pub columns: Columns,
    /// The cycles that have a header cell, and which of those show their names.
    pub headed: Range<usize>,
    #[prop_or(1)]
    pub named_every: usize,
    #[prop_or_default]
    pub class: Classes,
    /// Leaves out all other rows.
    #[prop_or_default]
    pub only_current: bool,
    /// Whether to keep NBR in sight by scrolling sideways.
    #[prop_or_default]
    pub follows_nbr: bool,
    /// The row to show at first, in place of the current one.
    #[prop_or_default]
    pub opens_at: Option<usize>,
}

#[component]
pub fn GradeTable(props: &Props) -> Html {
    let Props {
        place:
            Place {
                recording,
                current,
                completed,
                count,
                focus,
                ..
            },
        columns,
        ..
    } = props;
    let scroller = use_node_ref();
    let head = use_node_ref();
    let nbr = use_node_ref();
    let height = use_state_eq(|| 0.0);
    let row_height = use_state_eq(|| 0.0);
    let top = use_state_eq(|| 0);
    let height_to =
        |state: UseStateSetter<f64>| Callback::from(move |size: Point| state.set(size.y));
    use_size(scroller.clone(), height_to(height.setter()));
    use_size(head.clone(), height_to(row_height.setter()));
    let count = *count;
    let (row_height, in_sight) = (
        *row_height,
        (*height / f64::max(*row_height, 1.0) - 1.0).max(0.0) as usize,
    );
    {
        let scroller = scroller.clone();
        let top = top.clone();
        let nbr = props.follows_nbr.then(|| nbr.clone());
        let wanted = props.opens_at.unwrap_or(*current);
        use_effect_with((recording.clone(), wanted, in_sight), move |_| {
            let Some(scroller) = scroller
                .cast::<Element>()
                .filter(|_| in_sight > 0 && row_height > 0.0)
            else {
                return;
            };
            // It turns by pages, since rows that stand still are easier to compare.
            if !(*top + usize::from(*top > 0)..*top + in_sight).contains(&wanted) || *top >= count {
                let first = wanted
                    .saturating_sub(in_sight / 2)
                    .min(count.saturating_sub(in_sight));
                scroller.set_scroll_top((first as f64 * row_height).ceil() as i32);
                top.set(first);
            }
            if let Some(cell) = nbr.and_then(|nbr| nbr.cast::<HtmlElement>()) {
                scroller.set_scroll_left(cell.offset_left() - scroller.client_width() / 3);
            }
        });
    }
    let rows = match count {
        _ if props.only_current => *completed..*completed + 1,
        0..=ALL_ROWS => 0..count,
        _ => top.saturating_sub(SPARE_ROWS).min(count)..count.min(*top + in_sight + 1 + SPARE_ROWS),
    };
    let onscroll = move |event: Event| {
        top.set(
            (f64::from(event.target_unchecked_into::<Element>().scroll_top()) / row_height.max(1.0))
                as usize,
        );
    };
    let spacer = |rows: usize| {
        let style = format!("height:calc(var(--row) * {rows})");
        html! { if rows > 0 && !props.only_current { <tr aria-hidden="true" {style} /> } }
    };
    let row = |index: usize| {
        let is_current = index == *current || props.only_current;
        html! {
            <Row key={index} {recording} {index} columns={columns.clone()} {is_current} is_ahead={index > *completed}
                focus={focus.filter(|_| is_current)} nbr={(is_current && props.follows_nbr).then(|| nbr.clone())} />
        }
    };
    html! {
        <div class={classes!("grades", props.class.clone(), props.follows_nbr.then_some("scrolls"))} ref={scroller}
            style={format!("--rows:{count};--columns:{}", props.headed.len())} {onscroll}>
            <table aria-label="Grades and μ" aria-rowcount={(count + 1).to_string()}>
                <thead ref={head}><tr aria-rowindex="1">
                    <th scope="col">{ "after" }</th>
                    <CycleHeadings cycles={props.headed.clone()} every={props.named_every} />
                    if columns.has_case {
                        <th scope="col" class="case">{ "case" }</th>
                    }
                    for quantity in columns.candidate.quantities() {
                        <th scope="col" class="mu"><Prose text={quantity.name()} /></th>
                    }
                </tr></thead>
                <tbody>
                    { spacer(rows.start) }
                    { rows.clone().map(row).collect::<Html>() }
                    { spacer(count - rows.end) }
                </tbody>
            </table>
        </div>
    }
}
