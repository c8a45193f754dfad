//! The table of grades and μ. Of a long one, only the rows and columns in sight are drawn.

use crate::paths::open_chain::Component;
use crate::studio::chrome::Tab;
use crate::studio::playback::{Focus, PlaybackMessage, Recording, Step};
use crate::studio::{Shared, Studio};
use crate::teaching::lesson::Part;
use crate::web::grades::{CycleHeadings, Legend, Marks};
use crate::web::widgets::{Button, Marked};
use std::ops::Range;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Up to this many rows, all are drawn.
const ALL_ROWS: usize = 40;
/// The same for columns; of a longer chain, a few round the current cycle are.
const ALL_COLUMNS: usize = 24;
const FEW_COLUMNS: usize = 4;

const ADVICE: &str =
    "μ must rise from row to row, not at every move. Click a grade or a component of μ for its reason.";

pub fn panel(studio: &Studio) -> Option<Html> {
    let (frame, activity) = (studio.playback().frame(), studio.learning().activity());
    let (table, current) = frame.row().filter(|_| studio.shows(Tab::Run, Part::Table))?;
    let first = (frame.cycle().unwrap_or(0) / 2 * 2).saturating_sub(1).min(table.m().saturating_sub(FEW_COLUMNS));
    let cycles = if table.m() <= ALL_COLUMNS { 0..table.m() } else { first..first + FEW_COLUMNS };
    let columns = Columns { cycles, marks: Marks::shown_in(activity), has_mu: activity.shows(Part::Mu) };
    Some(html! {
        <GradeTable recording={frame.recording()} {columns} {current} completed={table.row_at(frame.number())}
            focus={studio.playback().focus().filter(|_| table.rows[current].after == frame.number())}
            gives_advice={activity.is_free()} />
    })
}

#[derive(Clone, PartialEq)]
struct Columns {
    cycles: Range<usize>,
    marks: Marks,
    has_mu: bool,
}

#[derive(PartialEq, Properties)]
struct Props {
    recording: Shared<Recording>,
    columns: Columns,
    /// The row of the iteration under way, and the last row that is true already.
    current: usize,
    completed: usize,
    /// What is being explained in the current row.
    focus: Option<Focus>,
    gives_advice: bool,
}

/// The first row in sight, as the user left it while this row was the current one.
#[derive(Clone, Copy, PartialEq)]
struct Scrolled {
    top: usize,
    current: usize,
}

#[component]
fn GradeTable(props: &Props) -> Html {
    let Props { recording, columns, current, .. } = props;
    let scrolled = use_state_eq(|| None::<Scrolled>);
    let (scroller, current_row, nbr_cell) = (use_node_ref(), use_node_ref(), use_node_ref());
    {
        let (scrolled, scroller, row, cell) =
            (scrolled.setter(), scroller.clone(), current_row.clone(), nbr_cell.clone());
        use_effect_with((recording.clone(), *current), move |_| {
            scrolled.set(None);
            keep_in_sight(&scroller, &row, &cell);
        });
    }
    let Some(table) = &recording.run.table else { return Html::default() };
    let (count, current) = (table.rows.len(), *current);
    let top = match *scrolled {
        Some(scrolled) if scrolled.current == current => scrolled.top,
        _ => current.saturating_sub(3).min(count.saturating_sub(7)),
    };
    let rows = if count <= ALL_ROWS { 0..count } else { top.saturating_sub(2).min(count)..count.min(top + 10) };
    let onscroll = (count > ALL_ROWS).then_some(move |event: Event| {
        let table: Element = event.target_unchecked_into();
        let row = (f64::from(table.scroll_top()) / f64::from(table.scroll_height()) * (count + 1) as f64) as usize;
        // The rows drawn reach a little beyond those in sight.
        if row.abs_diff(top) > 1 {
            scrolled.set(Some(Scrolled { top: row, current }));
        }
    });
    let spacer = |rows: usize| {
        html! { if rows > 0 { <tr aria-hidden="true" style={format!("height:calc(var(--row) * {rows})")} /> } }
    };
    let row = |index: usize| {
        let anchors = (index == current).then(|| Anchors { row: current_row.clone(), nbr: nbr_cell.clone() });
        html! {
            <Row key={index} {recording} {index} columns={columns.clone()} is_ahead={index > props.completed}
                focus={props.focus.filter(|_| index == current)} {anchors} />
        }
    };
    let Range { start, end } = columns.cycles;
    html! {
        <section>
            <div class="titled">
                <h2>{ if columns.has_mu { "Grades and μ" } else { "Grades" } }</h2>
                <Legend marks={columns.marks} />
            </div>
            <div class={classes!("grades", (end - start > FEW_COLUMNS).then_some("wide"))} ref={scroller} {onscroll}>
                <table aria-label="Grades and μ">
                    <thead><tr>
                        <th scope="col">{ "after" }</th>
                        <CycleHeadings cycles={start..end} />
                        if columns.has_mu {
                            <th scope="col" class="mu"><Marked text="$μ$" /></th>
                        }
                    </tr></thead>
                    <tbody>
                        { spacer(rows.start) }
                        { for rows.clone().map(row) }
                        { spacer(count - rows.end) }
                    </tbody>
                </table>
            </div>
            <p class="hint">
                if end - start < table.m() {
                    { format!("Cycles {} to {end} of {}; the columns follow the run. ", start + 1, table.m()) }
                }
                if props.gives_advice {
                    { ADVICE }
                }
            </p>
        </section>
    }
}

fn keep_in_sight(scroller: &NodeRef, row: &NodeRef, cell: &NodeRef) {
    let Some((scroller, row)) = scroller.cast::<Element>().zip(row.cast::<HtmlElement>()) else { return };
    scroller.set_scroll_top(row.offset_top() - (scroller.client_height() - row.offset_height()) / 2);
    if let Some(cell) = cell.cast::<HtmlElement>().filter(|cell| row.contains(Some(cell))) {
        scroller.set_scroll_left(cell.offset_left() - scroller.client_width() / 2 + cell.offset_width());
    }
}

/// The elements of the current row that the table keeps in sight.
#[derive(Clone, Default, PartialEq)]
struct Anchors {
    row: NodeRef,
    nbr: NodeRef,
}

#[derive(PartialEq, Properties)]
struct RowProps {
    recording: Shared<Recording>,
    index: usize,
    columns: Columns,
    is_ahead: bool,
    focus: Option<Focus>,
    /// Only the current row has them.
    anchors: Option<Anchors>,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let Some(table) = &props.recording.run.table else { return Html::default() };
    let (index, columns, is_current) = (props.index, &props.columns, props.anchors.is_some());
    let (row, anchors) = (&table.rows[index], props.anchors.clone().unwrap_or_default());
    let (frame, mu, falls) = (row.after, row.measure.mu, columns.has_mu && table.fails_to_rise(index));
    let explain = |focus: Focus, class: Classes, text: String| {
        html! {
            <Button {class} skipped={!is_current} pressed={(props.focus == Some(focus)).then_some(true)}
                message={PlaybackMessage::ExplainAt { frame, focus }}>
                { text }
            </Button>
        }
    };
    let grade = |j: usize| {
        let marks = columns.marks.on(&row.measure, j);
        let anchor = if marks.nbr { anchors.nbr.clone() } else { NodeRef::default() };
        html! {
            <td class={marks.classes()} title={marks.description()} ref={anchor}>
                { explain(Focus::Grade(j), classes!("cell"), table.grade(index, j).symbol().into()) }
            </td>
        }
    };
    let deciding = row.iteration.as_ref().and_then(|_| mu.deciding_component(table.rows[index - 1].measure.mu));
    let change = |component| (deciding == Some(component)).then_some(if falls { "fell" } else { "rose" });
    let class = classes!(
        is_current.then_some("current"),
        props.is_ahead.then_some("ahead"),
        falls.then_some("falls"),
        (index > 0 && row.iteration.is_none()).then_some("restart")
    );
    html! {
        <tr {class} ref={anchors.row.clone()} aria-current={is_current.then_some("step")}>
            <th scope="row">
                <Button class="when" skipped={!is_current} message={Step::To(frame)}>
                    { if index == 0 { "start".into() } else { format!("step {frame}") } }
                </Button>
            </th>
            { for columns.cycles.clone().map(grade) }
            if columns.has_mu {
                <td class="mu" aria-label={format!("{mu}{}", if falls { ", does not rise" } else { "" })}>
                    for component in Component::ALL {
                        { if component == Component::Guard { "(" } else { ", " } }
                        { explain(Focus::Mu(component), classes!("part", change(component)), mu.printed(component)) }
                    }
                    { ")" }
                </td>
            }
        </tr>
    }
}
