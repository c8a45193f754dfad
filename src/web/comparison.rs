//! Two runs side by side.

use super::column;
use super::grades::{Marks, PaperRun};
use super::measure::use_size;
use super::widgets::{Button, Picture};
use crate::game::Point;
use crate::paths::open_chain::{Grades, Table};
use crate::slides::{Deck, View};
use crate::studio::Studio;
use crate::studio::playback::{Compared, Side, Step};
use yew::prelude::*;

/// How many of the latest rows of grades are shown.
const LATEST_ROWS: usize = 3;
/// With more cycles than this, the table has no room for the columns of μ, the measure of progress.
const MAX_BESIDE_MU: usize = 4;
/// How many of the lines in which the two games differ are quoted in a heading.
const MAX_LINES: usize = 2;
/// The size in pixels that a picture is drawn for until its box has been measured.
const UNMEASURED_SIZE: Point = Point::new(400.0, 300.0);

/// Both runs, or `None` if there is only one.
pub fn view(studio: &Studio) -> Option<Html> {
    let playback = studio.playback();
    let compared = playback.compared()?;
    let min_font = studio.chrome().mode().min_font();
    let question = playback
        .pause()
        .and_then(|pause| pause.question(playback.frame()));
    Some(html! {
        <div class="two-runs">
            { column::notice(studio) }
            if let Some(question) = question {
                <div class="callout difference" role="status">
                    <p class="question">{ question }</p>
                </div>
            } else {
                { verdict(compared, playback.position().shown) }
            }
            <div class="comparison">
                for side in 0..2 {
                    <Column compared={compared.clone()} {side} {min_font} />
                }
            </div>
        </div>
    })
}

/// Says where the runs first differ, unless that is after `known`, the last frame that is not
/// concealed.
fn verdict(compared: &Compared, known: usize) -> Html {
    let comparison = &compared.comparison;
    let difference = comparison
        .difference
        .as_ref()
        .filter(|difference| difference.frame <= known);
    let is_here = difference.is_some_and(|difference| difference.frame == compared.frame);
    html! {
        <div class={classes!("callout", "difference", is_here.then_some("here"))} role="status">
            if let Some(difference) = difference {
                <p>
                    <strong>
                        { format!("The first difference is at step {}. ", difference.frame) }
                    </strong>
                    { &difference.text }
                </p>
                if !is_here {
                    <Button message={Step::To(difference.frame)}>{ "Go to it" }</Button>
                }
            } else if known < comparison.length() {
                <p>{ "So far, the two runs are the same." }</p>
            } else {
                <p>{ "The two runs have the same moves and the same grades throughout." }</p>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    compared: Compared,
    /// 0 for the left run, and 1 for the right.
    side: usize,
    /// The minimum font size, in pixels.
    min_font: f64,
}

/// One of the two runs: its picture, its latest grades and its caption.
#[component]
fn Column(props: &Props) -> Html {
    let view = use_node_ref();
    let size = use_state_eq(|| UNMEASURED_SIZE);
    let size_setter = size.setter();
    use_size(
        view.clone(),
        Callback::from(move |size| size_setter.set(size)),
    );

    let compared = &props.compared;
    let side: &Side = &compared.comparison.sides[props.side];
    let frame = compared.frame.min(side.run.len());
    let deck = Deck::new(&side.model, &side.run, View::Straight);
    let svg = deck.close_up(frame, *size, props.min_font);
    let rows_with_heading = LATEST_ROWS + 1;
    html! {
        <div style={format!("--rows:{rows_with_heading}")} tabindex="0">
            <h2>
                { side.name }
                for line in side.own_lines.iter().take(MAX_LINES) {
                    { " " }<code>{ line }</code>
                }
                if side.own_lines.len() > MAX_LINES {
                    { " …" }
                }
            </h2>
            <div class="view" ref={view}><Picture {svg} /></div>
            if let Some(table) = &side.run.table {
                { latest_rows(compared, table, frame) }
            }
            <p>{ deck.caption(None, frame) }</p>
        </div>
    }
}

/// The last few rows of grades up to this frame, with the first difference picked out.
fn latest_rows(compared: &Compared, table: &Table, frame: usize) -> Html {
    let last = table.row_at(frame);
    let first = (last + 1).saturating_sub(LATEST_ROWS);
    let rows: Vec<Grades> = (first..=last)
        .map(|row| Grades::new(table.grades(row).collect()))
        .collect();
    let difference = compared.comparison.difference.as_ref();
    let picked = difference
        .and_then(|difference| table.row_of_step(difference.frame))
        .and_then(|row| row.checked_sub(first));
    let lit = match difference {
        Some(difference) => difference.cycles.clone(),
        None => Vec::new(),
    };
    let has_room_for_mu = table.m() <= MAX_BESIDE_MU;
    // The mark for the promise, μ's second component, also turns on the columns of μ.
    let marks = Marks {
        promise: has_room_for_mu,
        ..Marks::ALL
    };
    html! {
        <>
            <PaperRun {rows} {first} {marks} {picked} {lit} is_numbered=true />
            if !has_room_for_mu {
                <strong>{ format!("μ = {}", table.rows[last].measure.mu) }</strong>
            }
        </>
    }
}
