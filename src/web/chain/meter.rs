//! The current value of [μ](crate::paths::open_chain::Mu) in a large font, with the component that
//! rose highlighted, and the [`Case`] of the proof that the last iteration falls under.
//!
//! A lesson may show a simpler [`CandidateMeasure`] in place of μ. Either is a tuple of quantities,
//! and each quantity has a box of its own, called a gauge.

use crate::paths::open_chain::{Case, Table};
use crate::studio::learning::{Activity, LearningMessage};
use crate::studio::playback::{Focus, PlaybackMessage, Recording};
use crate::studio::{Message, Shared};
use crate::teaching::candidate_measure::{CandidateMeasure, Change};
use crate::teaching::lesson::Part;
use crate::teaching::question::{Pick, Target};
use crate::web::widgets::Button;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    /// The row of the last iteration that has ended.
    pub row: usize,
    pub focus: Option<Focus>,
    pub activity: Shared<Activity>,
    /// Whether a question is open. The marks for the last iteration are then hidden, since they
    /// could be mistaken for its answer.
    pub is_asking: bool,
}

#[component]
pub fn Meter(props: &Props) -> Html {
    let Some(table) = &props.recording.run.table else {
        return Html::default();
    };
    let has_long_numbers = table.m() >= 100;
    let class = classes!("meter", has_long_numbers.then_some("long"));
    let asks_for_case = props.activity.target() == Some(Target::Case);
    let cases = [Case::Sweep, Case::Wave, Case::Catch];
    let candidate = props.activity.candidate();
    let ranks = 0..candidate.quantities().len();
    html! {
        <div {class} role="group" aria-label="μ now">
            if props.activity.shows(Part::Cases) {
                <div class={classes!("cases", asks_for_case.then_some("asking"))}>
                    { for cases.map(|case| case_button(props, table, case)) }
                </div>
            }
            <span class="symbol">
                if candidate == CandidateMeasure::Mu {
                    <i class="math">{ "μ" }</i>{ " =" }
                }
            </span>
            { for ranks.map(|rank| gauge(props, table, rank)) }
        </div>
    }
}

/// The button for one case. A click explains the case, or picks it if a question asks for one.
fn case_button(props: &Props, table: &Table, case: Case) -> Html {
    let is_taken = table.case(props.row) == Some(case) && !props.is_asking;
    let is_explained = props.focus == Some(Focus::Case(case));
    let message: Message = match props.activity.target() {
        Some(Target::Case) => LearningMessage::Pick(Pick::Case(case)).into(),
        _ => PlaybackMessage::Explain(Focus::Case(case)).into(),
    };
    html! {
        <Button class={classes!(is_taken.then_some("taken"))} {message}
            pressed={is_explained.then_some(true)}>
            { case.name() }
        </Button>
    }
}

/// One quantity of the measure, with its value. `rank` counts from the most significant.
fn gauge(props: &Props, table: &Table, rank: usize) -> Html {
    let candidate = props.activity.candidate();
    let quantity = candidate.quantities()[rank];
    let focus = candidate.component(quantity).map(Focus::Mu);
    let is_explained = focus.is_some() && props.focus == focus;
    let message: Option<Message> = if props.activity.target() == Some(Target::Quantity) {
        Some(LearningMessage::Pick(Pick::Quantity(quantity)).into())
    } else {
        let frame = table.rows[props.row].frame;
        focus.map(|focus| PlaybackMessage::ExplainAt { frame, focus }.into())
    };
    let note = note(props, table, rank);
    let class = classes!("component", note.class);
    let content = html! {
        <>
            <span>{ quantity.name() }</span>
            <strong>{ quantity.printed(table, props.row) }</strong>
            <span>{ note.content }</span>
        </>
    };
    html! {
        if let Some(message) = message {
            <Button {class} {message} pressed={is_explained.then_some(true)}>{ content }</Button>
        } else {
            <div {class}>{ content }</div>
        }
    }
}

/// The text under a gauge's value, and the CSS class that styles the gauge to match.
#[derive(Default)]
struct Note {
    class: &'static str,
    content: Html,
}

/// How the quantity of this rank changed in the last iteration.
fn note(props: &Props, table: &Table, rank: usize) -> Note {
    if props.activity.target() == Some(Target::Quantity) {
        return Note {
            class: "asking",
            content: html! { "rises?" },
        };
    }
    if props.is_asking {
        return Note::default();
    }
    let candidate = props.activity.candidate();
    let Some(change) = candidate.change(table, props.row) else {
        return Note::default();
    };
    let quantities = candidate.quantities();
    let quantity = quantities[rank];
    let with_old_value = |arrow: &'static str| {
        let old = quantity.printed(table, props.row - 1);
        html! { <>{ arrow }<span class="from">{ format!(" from {old}") }</span></> }
    };
    // Measures are compared lexicographically, so the quantities after the first one that changed
    // do not count.
    let is_outranked = change
        .quantity()
        .is_some_and(|first| quantities[..rank].contains(&first));
    if change == Change::Fell(quantity) {
        Note {
            class: "fell",
            content: with_old_value("▼"),
        }
    } else if change == Change::Rose(quantity) {
        Note {
            class: "rose",
            content: with_old_value("▲"),
        }
    } else if is_outranked {
        Note {
            class: "outranked",
            content: html! { "outranked" },
        }
    } else {
        Note {
            class: "held",
            content: html! { "same" },
        }
    }
}
