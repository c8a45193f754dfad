//! Boxes that warn about the run: the game breaks a condition of Algorithm 1, μ
//! does not rise, or the user has moved by hand.
//!
//! μ is the paper's measure of progress, which should rise in every iteration of Algorithm 1. Each
//! iteration has a row in the run's [`Table`].

use crate::display::count;
use crate::paths::open_chain::{Rule, Table};
use crate::paths::{Outcome, Plan};
use crate::shape::Model;
use crate::studio::editor::Edit;
use crate::studio::playback::{Frame, PlaybackMessage, Recording, Step};
use crate::studio::{Shared, Studio};
use crate::web::widgets::{Button, Prose, nothing};
use crate::words::story;
use yew::prelude::*;

/// The callouts for the frame on show, or `None` if there is nothing to say.
pub fn view(studio: &Studio) -> Option<Html> {
    let frame = studio.playback().frame();
    let trouble = trouble(studio);
    let detour = if frame.recording().is_detour {
        Some(html! { <Detour {frame} is_editable={studio.is_editable()} /> })
    } else {
        None
    };
    if trouble.is_none() && detour.is_none() {
        return None;
    }
    Some(html! { <>{ detour }{ trouble }</> })
}

/// The callout about the conditions of Algorithm 1 that the game breaks. If it breaks none, the
/// callout is about a row in which μ does not rise: the current row if it is one, and otherwise the
/// first. A row that is still concealed gets no callout.
fn trouble(studio: &Studio) -> Option<Html> {
    let model = studio.editor().model();
    let frame = studio.playback().frame();
    let recording = frame.recording();
    let (table, current) = frame.current_row()?;
    if !table.breaches.is_empty() {
        let known = frame.last_known();
        return Some(html! { <Broken {model} {recording} {known} on_show={frame.number()} /> });
    }
    let row = if table.fails_to_rise(current) {
        current
    } else {
        *recording.failures.first()?
    };
    if table.rows[row].frame > frame.last_known() {
        return None;
    }
    let is_on_show = table.rows[row].frame == frame.number();
    Some(html! { <Fall {model} {recording} {row} {is_on_show} plan={studio.playback().plan()} /> })
}

#[derive(PartialEq, Properties)]
struct BrokenProps {
    model: Shared<Model>,
    recording: Shared<Recording>,
    /// The last frame that is not concealed. The callout must not give away later ones.
    known: usize,
    /// The frame on show.
    on_show: usize,
}

/// Says that Algorithm 1 is running on a chain with bonuses or weights, and what goes wrong.
#[component]
fn Broken(props: &BrokenProps) -> Html {
    let run = &props.recording.run;
    let Some(table) = &run.table else {
        return nothing();
    };
    let worst = worst_harm(&props.recording, table);
    let is_known = worst.frame.unwrap_or(run.len()) <= props.known;
    let harm = if is_known { worst } else { Harm::default() };
    html! {
        <div class="callout">
            <p>
                { story::breaches(&props.model, table) }{ " Algorithm 1 runs anyway. " }
                <strong><Prose text={harm.text} /></strong>
            </p>
            if let Some(frame) = harm.frame && frame != props.on_show {
                <div class="row"><Button message={Step::To(frame)}>{ "Go to it" }</Button></div>
            }
        </div>
    }
}

/// What goes wrong in a run because a condition is broken.
#[derive(Default)]
struct Harm {
    text: String,
    /// The frame that shows it.
    frame: Option<usize>,
}

/// The worst thing that happens in the run. A loop is the worst. Next is a fall of the wall, which
/// is the number of cycles that Algorithm 1 is done with. Last is any other failure of μ to rise.
fn worst_harm(recording: &Recording, table: &Table) -> Harm {
    let run = &recording.run;
    if let Outcome::Loop { .. } = run.outcome {
        return Harm {
            text: story::outcome(run),
            frame: Some(run.len()),
        };
    }
    let in_iteration = |what: &str, row: usize| Harm {
        text: format!("{what} in iteration {row}."),
        frame: Some(table.rows[row].frame),
    };
    let wall = |row: usize| table.rows[row].measure.wall();
    let failures = &recording.failures;
    if let Some(&row) = failures.iter().find(|&&row| wall(row) < wall(row - 1)) {
        in_iteration("The wall falls", row)
    } else if let Some(&row) = failures.first() {
        in_iteration("μ does not rise", row)
    } else {
        Harm {
            text: "From these colours nothing goes wrong.".into(),
            frame: None,
        }
    }
}

#[derive(PartialEq, Properties)]
struct FallProps {
    model: Shared<Model>,
    recording: Shared<Recording>,
    row: usize,
    /// Whether the frame on show ends that row, so that its caption says why.
    is_on_show: bool,
    plan: Plan,
}

/// Explains why μ does not rise in a row, and offers the amended rule.
#[component]
fn Fall(props: &FallProps) -> Html {
    let Some(table) = &props.recording.run.table else {
        return nothing();
    };
    let row = props.row;
    let others = match props.recording.failures.len() {
        1 => String::new(),
        all => format!(", one of {all}"),
    };
    let amend = PlaybackMessage::Plan(Plan {
        rule: Rule::Amended,
        ..props.plan
    });
    html! {
        <div class="callout">
            <p>
                <strong>{ format!("μ does not rise in iteration {row}{others}. ") }</strong>
                if !props.is_on_show {
                    <Prose text={story::fall(&props.model, table, row)} />
                }
            </p>
            <div class="row">
                if !props.is_on_show {
                    <Button message={Step::To(table.rows[row].frame)}>{ "Go to it" }</Button>
                }
                if table.rule == Rule::Published {
                    <Button class="primary" message={amend}>{ "Use the amended rule" }</Button>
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

/// Says that the user has left the game's own run, and offers ways to go on.
#[component]
fn Detour(DetourProps { frame, is_editable }: &DetourProps) -> Html {
    let by_hand = frame.recording().by_hand.len();
    let text = if by_hand == 0 {
        "This run starts from other colours than the game does.".into()
    } else {
        let steps = count(by_hand, "step");
        format!("This run begins with {steps} of your own; after that the algorithm takes over.")
    };
    html! {
        <div class="callout">
            <p>{ text }</p>
            <div class="row">
                if !frame.is_last() && frame.number() >= by_hand {
                    <Button message={Step::Toggle}>{ "Hand back" }</Button>
                }
                if *is_editable {
                    <Button message={Edit::StartAt(frame.s().to_vec())}>
                        { "Start from here" }
                    </Button>
                }
                <Button message={PlaybackMessage::Rerun}>{ "Back to the original run" }</Button>
            </div>
        </div>
    }
}
