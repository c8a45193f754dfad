//! What must not be missed about a run: a broken condition, a fall of μ, or moves by hand.

use super::widgets::{Button, Prose};
use crate::display::count;
use crate::paths::open_chain::{Rule, Table};
use crate::paths::{Outcome, Plan};
use crate::shape::Model;
use crate::studio::editor::Edit;
use crate::studio::playback::{Frame, PlaybackMessage, Recording, Step};
use crate::studio::{Shared, Studio};
use crate::words::story;
use yew::prelude::*;

/// `None` if there is nothing to say.
pub fn view(studio: &Studio) -> Option<Html> {
    let model = studio.editor().model();
    let frame = studio.playback().frame();
    let plan = studio.playback().plan();
    let recording = frame.recording();
    let trouble = frame.row().and_then(|(table, current)| {
        if !table.breaches.is_empty() {
            return Some(html! { <Broken {model} {recording} known={frame.known()} /> });
        }
        let row = if table.fails_to_rise(current) {
            current
        } else {
            *recording.failures.first()?
        };
        (table.rows[row].after <= frame.known())
            .then(|| html! { <Fall {model} {recording} {row} {plan} /> })
    });
    let detour = recording
        .is_detour
        .then(|| html! { <Detour {frame} is_editable={studio.is_editable()} /> });
    (trouble.is_some() || detour.is_some()).then(|| html! { <>{ detour }{ trouble }</> })
}

#[derive(PartialEq, Properties)]
struct BrokenProps {
    model: Shared<Model>,
    recording: Shared<Recording>,
    /// The last frame that may be spoken of.
    known: usize,
}

/// Algorithm 1 on a chain with bonuses or weights.
#[component]
fn Broken(
    BrokenProps {
        model,
        recording,
        known,
    }: &BrokenProps,
) -> Html {
    let Some(table) = &recording.run.table else {
        return Html::default();
    };
    let (harm, frame) = Some(harm(recording, table))
        .filter(|(_, frame)| frame.unwrap_or(recording.run.len()) <= *known)
        .unwrap_or_default();
    html! {
        <div class="callout">
            <p>
                { story::breaches(model, table) }{ " Algorithm 1 runs anyway. " }
                <strong><Prose text={harm} /></strong>
            </p>
            if let Some(frame) = frame {
                <div class="row"><Button message={Step::To(frame)}>{ "Go to it" }</Button></div>
            }
        </div>
    }
}

/// The worst that happens in the run, and the frame that shows it.
fn harm(Recording { run, failures, .. }: &Recording, table: &Table) -> (String, Option<usize>) {
    let at = |what: &str, &row: &usize| {
        (
            format!("{what} in iteration {row}."),
            Some(table.rows[row].after),
        )
    };
    let wall = |row: usize| table.rows[row].measure.wall();
    match run.outcome {
        Outcome::Loop { .. } => (story::outcome(run), Some(run.len())),
        _ => match (
            failures.iter().find(|&&row| wall(row) < wall(row - 1)),
            failures.first(),
        ) {
            (Some(row), _) => at("The wall falls", row),
            (None, Some(row)) => at("μ does not rise", row),
            (None, None) => ("From these colours nothing goes wrong.".into(), None),
        },
    }
}

#[derive(PartialEq, Properties)]
struct FallProps {
    model: Shared<Model>,
    recording: Shared<Recording>,
    row: usize,
    plan: Plan,
}

/// A fall of μ is never hidden: the one at the current row is explained, or else the first.
#[component]
fn Fall(
    FallProps {
        model,
        recording,
        row,
        plan,
    }: &FallProps,
) -> Html {
    let Some(table) = &recording.run.table else {
        return Html::default();
    };
    let others = match recording.failures.len() {
        1 => String::new(),
        all => format!(", one of {all}"),
    };
    html! {
        <div class="callout">
            <p>
                <strong>{ format!("μ does not rise in iteration {row}{others}. ") }</strong>
                <Prose text={story::fall(model, table, *row)} />
            </p>
            <div class="row">
                <Button message={Step::To(table.rows[*row].after)}>{ "Go to it" }</Button>
                if table.rule == Rule::Published {
                    <Button class="primary" message={PlaybackMessage::Plan(Plan { rule: Rule::Amended, ..*plan })}>
                        { "Use the amended rule" }
                    </Button>
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct DetourProps {
    frame: Shared<Frame>,
    is_editable: bool,
}

#[component]
fn Detour(DetourProps { frame, is_editable }: &DetourProps) -> Html {
    let by_hand = frame.recording().by_hand.len();
    let text = match by_hand {
        0 => "This run starts from other colours than the game does.".into(),
        _ => {
            format!(
                "This run begins with {} of your own; after that the algorithm takes over.",
                count(by_hand, "step")
            )
        }
    };
    html! {
        <div class="callout">
            <p>{ text }</p>
            <div class="row">
                if !frame.is_last() && frame.number() >= by_hand {
                    <Button message={Step::Toggle}>{ "Hand back" }</Button>
                }
                if *is_editable {
                    <Button message={Edit::StartAt(frame.s().to_vec())}>{ "Start from here" }</Button>
                }
                <Button message={PlaybackMessage::Rerun}>{ "Back to the original run" }</Button>
            </div>
        </div>
    }
}
