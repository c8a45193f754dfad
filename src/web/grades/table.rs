//! The scrolling table of a run's [grades](crate::paths::open_chain::Grade) and
//! [μ](crate::paths::open_chain::Mu). In a long table, only the rows in sight are rendered.

use super::headings::CycleHeadings;
use super::position::TablePosition;
use super::row::{Columns, Row};
use crate::game::Point;
use crate::web::measure::use_size;
use crate::web::widgets::Prose;
use std::ops::Range;
use web_sys::Element;
use yew::prelude::*;

/// A table of at most this many rows is rendered whole.
const MAX_ROWS_DRAWN_WHOLE: usize = 40;
/// In a longer table, this many extra rows are rendered above and below those in sight.
const SPARE_ROWS: usize = 1;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub position: TablePosition,
    pub columns: Columns,
    /// The cycles that have a header cell.
    pub headed: Range<usize>,
    /// Only cycles whose number is a multiple of this show their name in the header.
    pub named_every: usize,
    /// Whether the columns are wide enough for names like `cycle 2`.
    pub spells_names: bool,
    /// Whether only the row of the last iteration that has ended is drawn.
    #[prop_or_default]
    pub only_current: bool,
    /// The row to show at first, in place of the current one.
    #[prop_or_default]
    pub opens_at: Option<usize>,
}

/// Only the body scrolls, so that no row ever lies under the headings.
#[component]
pub fn GradeTable(props: &Props) -> Html {
    let scroller = use_node_ref();
    let head = use_node_ref();
    let height = use_state_eq(|| 0.0);
    let row_height = use_state_eq(|| 0.0);
    let top_row = use_state_eq(|| 0);
    use_size(scroller.clone(), store_height(height.setter()));
    // The row of headings is measured to get the height of any row but the current one.
    use_size(head.clone(), store_height(row_height.setter()));

    let position = &props.position;
    let viewport = Viewport::new(*height, *row_height, position.count);
    let row_to_show = props.opens_at.unwrap_or(position.current);
    // Rows of another height leave the scroll position between two of them.
    use_effect_with(viewport, {
        let scroller = scroller.clone();
        let top_row = *top_row;
        move |viewport| {
            if let Some(scroller) = scroller.cast::<Element>() {
                scroller.set_scroll_top(viewport.top_of(top_row));
            }
        }
    });
    let occasion = (position.recording.clone(), position.frame);
    use_effect_with((occasion, row_to_show, viewport), {
        let scroller = scroller.clone();
        let top_row = top_row.clone();
        move |_| {
            if viewport.is_measured()
                && let Some(scroller) = scroller.cast::<Element>()
            {
                viewport.scroll_to_row(&scroller, &top_row, row_to_show);
            }
        }
    });

    let rows = rows(props, viewport.rows_to_draw(*top_row));
    let onscroll = move |event: Event| {
        let scroller: Element = event.target_unchecked_into();
        top_row.set(viewport.row_at(scroller.scroll_top()));
    };
    html! {
        <table class="grades beneath" aria-label="Grades and μ"
            aria-rowcount={(position.count + 1).to_string()}>
            <thead ref={head}>{ headings(props) }</thead>
            <tbody ref={scroller} tabindex="0" {onscroll}>{ rows }</tbody>
        </table>
    }
}

fn store_height(state: UseStateSetter<f64>) -> Callback<Point> {
    Callback::from(move |size: Point| state.set(size.y))
}

fn headings(props: &Props) -> Html {
    html! {
        <tr aria-rowindex="1">
            <th scope="col"><span class="when">{ "after" }</span></th>
            <CycleHeadings cycles={props.headed.clone()} named={props.columns.uncut.clone()}
                named_every={props.named_every} is_spelled={props.spells_names} />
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
fn rows(props: &Props, drawn: Range<usize>) -> Html {
    let position = &props.position;
    let drawn = if props.only_current {
        position.current..position.current + 1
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
        let is_current = index == position.current;
        let is_ahead = index > position.current;
        let focus = if is_current { position.focus } else { None };

        html! {
            <Row key={index} recording={&position.recording} {index} columns={props.columns.clone()}
                {is_current} {is_ahead} {focus} />
        }
    };
    // The rows are collected separately, since Yew uses the keys in a list only if every item has
    // one.
    let rows: Html = drawn.clone().map(row).collect();
    html! {
        <>
            { spacer(drawn.start) }
            { rows }
            { spacer(position.count.saturating_sub(drawn.end)) }
        </>
    }
}

/// The measurements of the box in which the table scrolls.
#[derive(Clone, Copy, PartialEq)]
struct Viewport {
    /// In pixels.
    row_height: f64,
    /// How many whole rows fit.
    rows_in_sight: usize,
    /// How many rows the table has.
    count: usize,
}

impl Viewport {
    fn new(height: f64, row_height: f64, count: usize) -> Self {
        let rows_in_sight = (height / row_height.max(1.0)) as usize;
        Self {
            row_height,
            rows_in_sight,
            count,
        }
    }

    fn is_measured(self) -> bool {
        self.rows_in_sight > 0 && self.row_height > 0.0
    }

    fn top_of(self, row: usize) -> i32 {
        (row as f64 * self.row_height).round() as i32
    }

    fn row_at(self, pixel: i32) -> usize {
        (f64::from(pixel) / self.row_height.max(1.0)).round() as usize
    }

    fn rows_to_draw(self, top_row: usize) -> Range<usize> {
        if self.count <= MAX_ROWS_DRAWN_WHOLE {
            return 0..self.count;
        }
        let start = top_row.saturating_sub(SPARE_ROWS);
        let end = top_row + self.rows_in_sight + 1 + SPARE_ROWS;
        start.min(self.count)..end.min(self.count)
    }

    /// Makes the row the last in sight, but only if it is out of sight: rows that stand still are
    /// easier to compare.
    fn scroll_to_row(self, scroller: &Element, top_row: &UseStateHandle<usize>, row: usize) {
        let mut top = (**top_row).min(self.count.saturating_sub(self.rows_in_sight));
        if !(top..top + self.rows_in_sight).contains(&row) {
            top = (row + 1).saturating_sub(self.rows_in_sight);
        }
        // Scrolling makes the browser lay the page out at once, so it is not done in vain.
        if top != **top_row {
            scroller.set_scroll_top(self.top_of(top));
            top_row.set(top);
        }
    }
}
