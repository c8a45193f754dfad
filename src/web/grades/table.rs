//! The scrolling table of a run's [grades](crate::paths::open_chain::Grade) and
//! [μ](crate::paths::open_chain::Mu). In a long table, only the rows in sight are rendered.

use super::headings::CycleHeadings;
use super::position::TablePosition;
use super::row::{Columns, Row};
use crate::game::Point;
use crate::web::measure::use_size;
use crate::web::widgets::Prose;
use std::ops::Range;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// A table of at most this many rows is rendered whole.
const MAX_ROWS_DRAWN_WHOLE: usize = 40;
/// In a longer table, this many extra rows are rendered above and below those in sight.
const SPARE_ROWS: usize = 2;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub position: TablePosition,
    pub columns: Columns,
    /// The cycles that have a header cell.
    pub headed: Range<usize>,
    /// Only cycles whose number is a multiple of this show their name in the header.
    #[prop_or(1)]
    pub named_every: usize,
    #[prop_or_default]
    pub class: Classes,
    /// Whether only the row of the last iteration that has ended is drawn.
    #[prop_or_default]
    pub only_current: bool,
    /// Whether to scroll sideways to keep NBR, the first unsettled cycle, in sight.
    #[prop_or_default]
    pub follows_nbr: bool,
    /// The row to show at first, in place of the current one.
    #[prop_or_default]
    pub opens_at: Option<usize>,
}

#[component]
pub fn GradeTable(props: &Props) -> Html {
    let scroller = use_node_ref();
    let head = use_node_ref();
    let nbr_cell = use_node_ref();
    let height = use_state_eq(|| 0.0);
    let row_height = use_state_eq(|| 0.0);
    let top_row = use_state_eq(|| 0);
    use_size(scroller.clone(), store_height(height.setter()));
    // The row of headings is measured to get the height of any row.
    use_size(head.clone(), store_height(row_height.setter()));

    let position = &props.position;
    let count = position.count;
    let viewport = Viewport::new(*height, *row_height, count);
    let row_to_show = props.opens_at.unwrap_or(position.current);
    let nbr_cell = props.follows_nbr.then_some(nbr_cell);
    use_effect_with(
        (
            position.recording.clone(),
            row_to_show,
            viewport.rows_in_sight,
        ),
        {
            let scroller = scroller.clone();
            let top_row = top_row.clone();
            let nbr_cell = nbr_cell.clone();
            move |_| {
                if viewport.is_measured()
                    && let Some(scroller) = scroller.cast::<Element>()
                {
                    viewport.scroll_to_row(&scroller, &top_row, row_to_show);
                    if let Some(nbr_cell) = nbr_cell {
                        scroll_sideways_to(&scroller, &nbr_cell);
                    }
                }
            }
        },
    );

    let body = body(props, viewport.rows_to_draw(*top_row), nbr_cell);
    let onscroll = move |event: Event| {
        let scroller: Element = event.target_unchecked_into();
        top_row.set(viewport.row_at(scroller.scroll_top()));
    };
    let class = classes!(
        "grades",
        props.class.clone(),
        props.follows_nbr.then_some("scrolls")
    );
    let style = format!("--rows:{count};--columns:{}", props.headed.len());
    html! {
        <div {class} ref={scroller} {style} {onscroll}>
            <table aria-label="Grades and μ" aria-rowcount={(count + 1).to_string()}>
                <thead ref={head}>{ headings(props) }</thead>
                { body }
            </table>
        </div>
    }
}

fn store_height(state: UseStateSetter<f64>) -> Callback<Point> {
    Callback::from(move |size: Point| state.set(size.y))
}

fn headings(props: &Props) -> Html {
    html! {
        <tr aria-rowindex="1">
            <th scope="col">{ "after" }</th>
            <CycleHeadings cycles={props.headed.clone()} named_every={props.named_every} />
            if props.columns.has_case {
                <th scope="col" class="case">{ "case" }</th>
            }
            for quantity in props.columns.candidate.quantities() {
                <th scope="col" class="mu"><Prose text={quantity.name()} /></th>
            }
        </tr>
    }
}

/// The rows that are `drawn`, between two empty ones that take the room of all the others.
fn body(props: &Props, drawn: Range<usize>, nbr_cell: Option<NodeRef>) -> Html {
    let position = &props.position;
    let drawn = if props.only_current {
        position.completed..position.completed + 1
    } else {
        drawn
    };
    let spacer = |rows: usize| {
        html! {
            if rows > 0 && !props.only_current {
                <tr aria-hidden="true" style={format!("height:calc(var(--row) * {rows})")} />
            }
        }
    };
    let row = |index: usize| {
        let is_current = index == position.current || props.only_current;
        let is_ahead = index > position.completed;
        let focus = if is_current { position.focus } else { None };
        let nbr_cell = if is_current { nbr_cell.clone() } else { None };
        html! {
            <Row key={index} recording={&position.recording} {index} columns={props.columns.clone()}
                {is_current} {is_ahead} {focus} {nbr_cell} />
        }
    };
    // The rows are collected separately, since Yew uses the keys in a list only if every item has
    // one.
    let rows: Html = drawn.clone().map(row).collect();
    html! {
        <tbody>
            { spacer(drawn.start) }
            { rows }
            { spacer(position.count - drawn.end) }
        </tbody>
    }
}

/// The measurements of the box in which the table scrolls.
#[derive(Clone, Copy)]
struct Viewport {
    /// In pixels.
    row_height: f64,
    /// How many whole rows fit under the headings.
    rows_in_sight: usize,
    /// How many rows the table has.
    count: usize,
}

impl Viewport {
    fn new(height: f64, row_height: f64, count: usize) -> Self {
        let rows_with_headings = height / row_height.max(1.0);
        let rows_in_sight = (rows_with_headings - 1.0).max(0.0) as usize;
        Self {
            row_height,
            rows_in_sight,
            count,
        }
    }

    fn is_measured(self) -> bool {
        self.rows_in_sight > 0 && self.row_height > 0.0
    }

    fn row_at(self, pixel: i32) -> usize {
        (f64::from(pixel) / self.row_height.max(1.0)) as usize
    }

    fn rows_to_draw(self, top_row: usize) -> Range<usize> {
        if self.count <= MAX_ROWS_DRAWN_WHOLE {
            return 0..self.count;
        }
        let start = top_row.saturating_sub(SPARE_ROWS);
        let end = top_row + self.rows_in_sight + 1 + SPARE_ROWS;
        start.min(self.count)..end.min(self.count)
    }

    /// Puts the row in the middle, but only if it is out of sight: rows that stand still are easier
    /// to compare.
    fn scroll_to_row(self, scroller: &Element, top_row: &UseStateHandle<usize>, row: usize) {
        let top = **top_row;
        // Once the table is scrolled, the headings may cover part of the top row.
        let first_in_sight = if top > 0 { top + 1 } else { 0 };
        let in_sight = first_in_sight..top + self.rows_in_sight;
        if in_sight.contains(&row) && top < self.count {
            return;
        }
        let last_top = self.count.saturating_sub(self.rows_in_sight);
        let new_top = row.saturating_sub(self.rows_in_sight / 2).min(last_top);
        scroller.set_scroll_top((new_top as f64 * self.row_height).ceil() as i32);
        top_row.set(new_top);
    }
}

/// Scrolls so that the cell is a third of the way across the box.
fn scroll_sideways_to(scroller: &Element, cell: &NodeRef) {
    if let Some(cell) = cell.cast::<HtmlElement>() {
        scroller.set_scroll_left(cell.offset_left() - scroller.client_width() / 3);
    }
}
