//! Two runs side by side.

use super::grades::{Marks, PaperRun};
use super::measure::use_size;
use super::stage::PlainHeading;
use super::widgets::{Button, NoticeBox, Picture};
use crate::game::Point;
use crate::paths::open_chain::Grades;
use crate::slides::{Deck, View};
use crate::studio::Studio;
use crate::studio::playback::{Compared, Side, Step};
use yew::prelude::*;

/// Of the history, so many rows are shown.
const ROWS: usize = 3;
/// Beside more cycles, μ has no room for its columns.
const MAX_BESIDE_MU: usize = 4;
/// Of the edit.
const MAX_LINES: usize = 2;

/// `None` if there is only one run.
pub fn view(studio: &Studio) -> Option<Html> {
    let compared = studio.playback().compared()?;
    let chrome = studio.chrome();
    let known = studio.playback().position().shown;
    let least_type = chrome.mode().least_type().max(10.0);
    let question = studio
        .playback()
        .pause()
        .and_then(|pause| pause.question(studio.playback().frame()));
    Some(html! {
        <div class="stage">
            <PlainHeading title={studio.scene().title().to_string()} mode={chrome.mode()} />
            if let Some(question) = question {
                <div class="callout difference" role="status"><p class="question">{ question }</p></div>
            } else {
                { verdict(compared, known) }
            }
            <div class="comparison">
                for side in 0..2 {
                    <Column compared={compared.clone()} {side} {least_type} />
                }
            </div>
            if let Some(notice) = chrome.notice().filter(|_| chrome.dialog().is_none()) {
                <NoticeBox notice={notice.clone()} />
            }
        </div>
    })
}

/// It says nothing of the run after the frame that is `known`.
fn verdict(
    Compared {
        comparison, frame, ..
    }: &Compared,
    known: usize,
) -> Html {
    let difference = comparison
        .difference
        .as_ref()
        .filter(|difference| difference.frame <= known);
    let is_here = difference.is_some_and(|difference| difference.frame == *frame);
    html! {
        <div class={classes!("callout", "difference", is_here.then_some("here"))} role="status">
            if let Some(difference) = difference {
                <p>
                    <strong>{ format!("The first difference is at step {}. ", difference.frame) }</strong>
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
    side: usize,
    /// In pixels.
    least_type: f64,
}

#[component]
fn Column(
    Props {
        compared,
        side,
        least_type,
    }: &Props,
) -> Html {
    let view = use_node_ref();
    let room = use_state_eq(|| Point::new(400.0, 300.0));
    let measured = room.setter();
    use_size(view.clone(), Callback::from(move |size| measured.set(size)));
    let Side {
        name,
        own_lines,
        model,
        run,
    } = &compared.comparison.sides[*side];
    let deck = Deck::new(model, run, View::Straight);
    let frame = compared.frame.min(run.len());
    let history = run.table.as_ref().map(|table| {
        let last = table.row_at(frame);
        let difference = compared.comparison.difference.as_ref();
        let first = (last + 1).saturating_sub(ROWS);
        let rows: Vec<Grades> = (first..=last)
            .map(|row| Grades::new(table.grades(row).collect()))
            .collect();
        let picked = difference
            .and_then(|difference| table.row_of_step(difference.frame)?.checked_sub(first));
        let lit = difference
            .map(|difference| difference.cycles.clone())
            .unwrap_or_default();
        let marks = Marks {
            promise: table.m() <= MAX_BESIDE_MU,
            ..Marks::ALL
        };
        html! {
            <>
                <PaperRun {rows} {first} {marks} {picked} {lit} is_numbered=true />
                if !marks.promise {
                    <strong>{ format!("μ = {}", table.rows[last].measure.mu) }</strong>
                }
            </>
        }
    });
    html! {
        <div style={format!("--rows:{}", ROWS + 1)} tabindex="0">
            <h2>
                { *name }
                for line in own_lines.iter().take(MAX_LINES) {
                    { " " }<code>{ line }</code>
                }
                { (own_lines.len() > MAX_LINES).then_some(" …") }
            </h2>
            <div class="view" ref={view}><Picture svg={deck.close_up(frame, *room, *least_type)} /></div>
            { history }
            <p>{ deck.caption(None, frame) }</p>
        </div>
    }
}
