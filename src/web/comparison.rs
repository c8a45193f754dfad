//! Two runs side by side.

use super::grades::{Marks, PaperRun};
use super::measure::use_size;
use super::stage::PlainHeading;
use super::widgets::{Button, NoticeBox, Picture};
use crate::drawing::pen::LeastType;
use crate::game::Point;
use crate::paths::open_chain::Grades;
use crate::slides::{Deck, View};
use crate::studio::Studio;
use crate::studio::playback::{Compared, Side, Step};
use yew::prelude::*;

/// Of the history, so many rows are shown.
const ROWS: usize = 4;

/// `None` if there is only one run.
pub fn view(studio: &Studio) -> Option<Html> {
    let (compared, chrome) = (studio.playback().compared()?, studio.chrome());
    let (known, least_type) = (studio.playback().position().shown, chrome.mode().least_type().max(10.0));
    Some(html! {
        <div class="stage">
            <PlainHeading title={studio.scene().title().to_string()} mode={chrome.mode()} />
            { verdict(compared, known) }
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
fn verdict(Compared { comparison, frame, .. }: &Compared, known: usize) -> Html {
    let difference = comparison.difference.as_ref().filter(|difference| difference.frame <= known);
    let is_here = difference.is_some_and(|difference| difference.frame == *frame);
    html! {
        <div class={classes!("callout", "difference", is_here.then_some("here"))} role="status">
            if let Some(difference) = difference {
                <p><strong>{ format!("The first difference is at step {}. ", difference.frame) }</strong>{ &difference.text }</p>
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
fn Column(Props { compared, side, least_type }: &Props) -> Html {
    let (view, room) = (use_node_ref(), use_state_eq(|| Point::new(400.0, 300.0)));
    let measured = room.setter();
    use_size(view.clone(), Callback::from(move |size| measured.set(size)));
    let Side { name, model, run } = &compared.comparison.sides[*side];
    let (deck, frame) = (Deck::new(model, run, View::Straight), compared.frame.min(run.len()));
    let scale = f64::min(room.x / deck.size().x, room.y / deck.size().y);
    let history = run.table.as_ref().map(|table| {
        let (last, difference) = (table.row_at(frame), compared.comparison.difference.as_ref());
        let first = (last + 1).saturating_sub(ROWS);
        let rows: Vec<Grades> = (first..=last).map(|row| Grades::new(table.grades(row).collect())).collect();
        let picked = difference.and_then(|difference| table.row_of_step(difference.frame)?.checked_sub(first));
        let lit = difference.map(|difference| difference.cycles.clone()).unwrap_or_default();
        html! { <PaperRun {rows} {first} marks={Marks::ALL} {picked} {lit} is_numbered=true /> }
    });
    html! {
        <div style={format!("--rows:{}", ROWS + 1)} tabindex="0">
            <h2>{ *name }</h2>
            <div class="view" ref={view}><Picture svg={deck.svg(frame, LeastType(least_type / scale))} /></div>
            { history }
            <p>{ deck.caption(None, frame) }</p>
        </div>
    }
}
