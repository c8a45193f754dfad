//! μ in large type, with the component that rose picked out, and the case of the iteration.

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
    /// Whether a question waits, which the last iteration's marks would seem to answer.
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

/// What a gauge says under its value, and the class that this gives the gauge.
#[derive(Default)]
struct Note {
    class: &'static str,
    content: Html,
}

impl Note {
    fn new(class: &'static str, content: Html) -> Self {
        Self { class, content }
    }
}

/// How the quantity of this rank changed in the last iteration.
fn note(props: &Props, table: &Table, rank: usize) -> Note {
    if props.activity.target() == Some(Target::Quantity) {
        return Note::new("asking", html! { "rises?" });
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
    // The first quantity that changes decides, so those after it do not count.
    let is_outranked = change
        .quantity()
        .is_some_and(|first| quantities[..rank].contains(&first));
    if change == Change::Fell(quantity) {
        Note::new("fell", with_old_value("▼"))
    } else if change == Change::Rose(quantity) {
        Note::new("rose", with_old_value("▲"))
    } else if is_outranked {
        Note::new("outranked", html! { "outranked" })
    } else {
        Note::new("held", html! { "same" })
    }
}
