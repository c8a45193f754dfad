//! The one column beside the graph. It says what is happening, and holds the editor of the
//! selection, the answers and the details.

mod answers;
mod callouts;
mod caption;
mod details;
mod edit_effect;
mod hints;
mod welcome;

pub use caption::view as caption;

use super::widgets::NoticeBox;
use super::{editing, panels};
use crate::studio::Studio;
use crate::studio::chrome::{Notice, Tab};
use web_sys::Element;
use yew::prelude::*;

const UNSAVED: &str = "This browser's storage is full or switched off, so your changes last only \
    as long as this tab. Export JSON to keep them.";

pub fn view(studio: &Studio) -> Html {
    let activity = studio.learning().activity();
    let subject = Subject {
        tab: studio.tab(),
        screen: activity.screen().map(|screen| screen.index),
        has_selection: activity.is_free() && !studio.canvas().selection().is_empty(),
        notice: studio.chrome().notice().cloned(),
    };
    let has_feedback = activity.feedback().is_some();
    html! {
        <Column {subject} {has_feedback}>
            { notice(studio) }
            if studio.navigation().has_unsaved_games() {
                <p class="callout" role="alert">{ UNSAVED }</p>
            }
            if activity.is_free() {
                { about_game(studio) }
            } else {
                { panels::view(studio) }
            }
        </Column>
    }
}

/// Whether the column holds more than a caption, so that a small screen must make room for it.
pub fn is_busy(studio: &Studio) -> bool {
    let has_editor =
        studio.learning().activity().is_free() && !studio.canvas().selection().is_empty();
    studio.tab().is_some() || has_editor
}

/// The latest notice, unless a dialog is open and shows it itself.
pub fn notice(studio: &Studio) -> Html {
    let chrome = studio.chrome();
    match chrome.notice() {
        Some(notice) if chrome.dialog().is_none() => {
            html! { <NoticeBox notice={notice.clone()} /> }
        }
        _ => Html::default(),
    }
}

fn about_game(studio: &Studio) -> Html {
    let editor = editing::selection::view(studio);
    let has_details = studio.tab().is_some();
    let is_at_start = studio.playback().frame().number() == 0;
    // At the start there is no step to tell of, so the editor takes the caption's place.
    let gives_way = has_details || (editor.is_some() && is_at_start);
    html! {
        <>
            if !has_details {
                { hints::view(studio) }
            }
            { editor.unwrap_or_default() }
            // Screen readers go on hearing the caption while it is out of sight.
            <div class={classes!(gives_way.then_some("unseen"))}>
                if studio.editor().model().game.n() == 0 {
                    if !gives_way { <welcome::HowToDraw /> }
                } else if studio.is_first_view() {
                    if !gives_way { { welcome::view(studio) } }
                } else {
                    { caption::view(studio) }
                }
            </div>
            if !has_details {
                { callouts::view(studio).unwrap_or_default() }
                { edit_effect::view(studio) }
                { hints::hidden_run(studio) }
            }
            if studio.is_editable() {
                { details::view(studio) }
            }
        </>
    }
}

/// What the column is about. When that changes, it scrolls back to the top.
#[derive(Clone, PartialEq)]
struct Subject {
    tab: Option<Tab>,
    screen: Option<usize>,
    has_selection: bool,
    notice: Option<Notice>,
}

#[derive(PartialEq, Properties)]
struct Props {
    subject: Subject,
    has_feedback: bool,
    children: Html,
}

/// It does not scroll to the top if that would hide the feedback on an answer.
#[component]
fn Column(props: &Props) -> Html {
    let column = use_node_ref();
    let subject = &props.subject;
    let keeps_place = props.has_feedback && !subject.has_selection && subject.notice.is_none();
    use_effect_with((subject.clone(), column.clone()), move |(_, column)| {
        if !keeps_place && let Some(column) = column.cast::<Element>() {
            column.set_scroll_top(0);
        }
    });
    html! { <div class="column" ref={column} tabindex="0">{ props.children.clone() }</div> }
}
