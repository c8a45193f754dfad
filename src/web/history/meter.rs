//! The current value of [μ](crate::paths::open_chain::Mu) on a line of its own. The style sheet
//! shows it only where the table has no room for μ.
//!
//! A lesson may show a simpler [`CandidateMeasure`] in its place.

use crate::paths::open_chain::Table;
use crate::studio::learning::{Activity, LearningMessage};
use crate::studio::playback::{Focus, PlaybackMessage, Recording};
use crate::studio::{Message, Shared};
use crate::teaching::candidate_measure::{CandidateMeasure, Quantity};
use crate::teaching::question::{Pick, Target};
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::grades::Trend;
use crate::web::widgets::nothing;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    /// The row of the last iteration that has ended.
    pub row: usize,
    pub activity: Shared<Activity>,
}

#[component]
pub fn Meter(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let candidate = props.activity.candidate();
    let Some(table) = &props.recording.run.table else {
        return nothing();
    };
    if candidate == CandidateMeasure::None {
        return nothing();
    }
    html! {
        <div class="meter" role="group" aria-label="μ now">
            for &quantity in candidate.quantities() {
                { gauge(props, table, quantity, &dispatch) }
            }
        </div>
    }
}

/// One quantity of the measure, with its value.
fn gauge(props: &Props, table: &Table, quantity: Quantity, dispatch: &Dispatch) -> Html {
    let candidate = props.activity.candidate();
    let target = props.activity.target();
    // While a question is open, a mark for the last iteration could be mistaken for its answer.
    let change = candidate
        .change(table, props.row)
        .filter(|_| target.is_none());
    let trend = Trend::of(change, candidate, quantity);
    let is_inert = target.is_some() && !props.activity.takes_answers_on_marks();
    let message = click_on_quantity(candidate, quantity, target, table.rows[props.row].frame)
        .filter(|_| !is_inert);
    let onclick = message.map(|message| dispatch.on(message));
    html! {
        <button type="button" class={classes!(trend.map(Trend::class))} {onclick}>
            <span>{ quantity.name() }</span>
            <strong class="part">{ quantity.printed(table, props.row) }</strong>
        </button>
    }
}

/// What a click on a quantity of the measure does: it answers the open question if that asks for a
/// quantity, and otherwise explains the value at this frame.
fn click_on_quantity(
    measure: CandidateMeasure,
    quantity: Quantity,
    target: Option<Target>,
    frame: usize,
) -> Option<Message> {
    match target {
        Some(Target::Quantity) => Some(LearningMessage::Pick(Pick::Quantity(quantity)).into()),
        Some(_) => None,
        None => {
            let focus = Focus::Mu(measure.component(quantity)?);
            Some(PlaybackMessage::ExplainAt { frame, focus }.into())
        }
    }
}
