//! μ in large type, with the component that rose picked out, and the case of the iteration.

use crate::paths::open_chain::{Case, Table};
use crate::studio::learning::{Activity, LearningMessage};
use crate::studio::playback::{Focus, PlaybackMessage, Recording};
use crate::studio::{Message, Shared};
use crate::teaching::candidate_measure::{CandidateMeasure, Change, Quantity};
use crate::teaching::lesson::Part;
use crate::teaching::question::{Pick, Target};
use crate::web::widgets::Button;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    /// The last row that is true already.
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
    let candidate = props.activity.candidate();
    html! {
        <div class={classes!("meter", (table.m() > 99).then_some("long"))} role="group" aria-label="μ now">
            if props.activity.shows(Part::Cases) {
                <div class={classes!("cases", (props.activity.target() == Some(Target::Case)).then_some("asking"))}>
                    { for [Case::Sweep, Case::Wave, Case::Catch].map(|one| case(props, table, one)) }
                </div>
            }
            <span class="symbol">
                if candidate == CandidateMeasure::Mu {
                    <i class="math">{ "μ" }</i>{ " =" }
                }
            </span>
            { for (0..candidate.quantities().len()).map(|rank| quantity(props, table, rank)) }
        </div>
    }
}

fn case(props: &Props, table: &Table, case: Case) -> Html {
    let is_taken = table.case(props.row) == Some(case) && !props.is_asking;
    let message: Message = match props.activity.target() {
        Some(Target::Case) => LearningMessage::Pick(Pick::Case(case)).into(),
        _ => PlaybackMessage::Explain(Focus::Case(case)).into(),
    };
    html! {
        <Button class={classes!(is_taken.then_some("taken"))} {message}
            pressed={(props.focus == Some(Focus::Case(case))).then_some(true)}>
            { case.name() }
        </Button>
    }
}

/// `rank` counts from the most significant.
fn quantity(props: &Props, table: &Table, rank: usize) -> Html {
    let candidate = props.activity.candidate();
    let target = props.activity.target();
    let gauges = candidate.quantities();
    let quantity = candidate.quantities()[rank];
    let from = |arrow: &'static str, quantity: Quantity| {
        html! { <>{ arrow }<span class="from">{ format!(" from {}", quantity.printed(table, props.row - 1)) }</span></> }
    };
    // The first that changes decides, so those after it do not count.
    let (class, note) = match candidate.change(table, props.row) {
        _ if target == Some(Target::Quantity) => ("asking", html! { "rises?" }),
        _ if props.is_asking => ("", Html::default()),
        Some(Change::Fell(first)) if first == quantity => ("fell", from("▼", quantity)),
        Some(Change::Rose(first)) if first == quantity => ("rose", from("▲", quantity)),
        Some(change)
            if change
                .quantity()
                .is_some_and(|first| gauges[..rank].contains(&first)) =>
        {
            ("outranked", html! { "outranked" })
        }
        Some(_) => ("held", html! { "same" }),
        None => ("", Html::default()),
    };
    let focus = candidate.component(quantity).map(Focus::Mu);
    let message: Option<Message> = match target {
        Some(Target::Quantity) => Some(LearningMessage::Pick(Pick::Quantity(quantity)).into()),
        _ => focus.map(|focus| {
            PlaybackMessage::ExplainAt {
                frame: table.rows[props.row].after,
                focus,
            }
            .into()
        }),
    };
    let class = classes!("component", class);
    let face = html! {
        <>
            <span>{ quantity.name() }</span>
            <strong>{ quantity.printed(table, props.row) }</strong>
            <span>{ note }</span>
        </>
    };
    html! {
        if let Some(message) = message {
            <Button {class} {message} pressed={(focus.is_some() && props.focus == focus).then_some(true)}>
                { face }
            </Button>
        } else {
            <div {class}>{ face }</div>
        }
    }
}
