//! Which algorithm runs, why it may not be the one expected, and its listing.

use crate::error::Error;
use crate::game::Node;
use crate::paths::{Algorithm, Plan};
use crate::shape::Shape;
use crate::studio::chrome::Tab;
use crate::studio::navigation::Source;
use crate::studio::playback::{Focus, PlaybackMessage, Recording};
use crate::studio::{Shared, Studio};
use crate::teaching::lesson::Part;
use crate::web::plan::{self, RuleCheck};
use crate::web::widgets::{Button, Check, Field, Labelled, Marked, whole_number};
use crate::words::proofs::{self, Listing};
use crate::words::{self, algorithm_title};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let frame = studio.playback().frame();
    let plan = studio.playback().plan();
    let activity = studio.learning().activity();
    let listing =
        html! { <Code listing={proofs::listing(frame.run(), frame.number(), plan.strong)} /> };
    if studio.tab() != Some(Tab::Run) || studio.editor().model().game.n() == 0 {
        return Some(html! {
            <>
                if activity.asks_for(Part::Rule) {
                    <section><RuleCheck {plan} /></section>
                }
                if activity.asks_for(Part::Code) {
                    <section>{ listing }</section>
                }
            </>
        });
    }
    let recording = frame.recording();
    Some(html! {
        <section>
            <h2>{ words::shape(studio.editor().model()) }</h2>
            if studio.is_editable() {
                { plan::algorithm(studio) }
                <PlanOptions {plan} has_table={recording.run.table.is_some()} />
            }
            <Caveats chosen={plan.algorithm} {recording} near_miss={near_miss(studio)} />
            { listing }
        </section>
    })
}

#[derive(PartialEq, Properties)]
struct PlanProps {
    plan: Plan,
    has_table: bool,
}

#[component]
fn PlanOptions(&PlanProps { plan, has_table }: &PlanProps) -> Html {
    let seed = move |text: String| match whole_number("seed", &text) {
        Ok(seed) => PlaybackMessage::Plan(Plan { seed, ..plan }).into(),
        Err(error) => error.into(),
    };
    html! {
        <div class="row">
            <Check label="Coalitions too" checked={plan.strong}
                message={PlaybackMessage::Plan(Plan { strong: !plan.strong, ..plan })} />
            if has_table {
                <RuleCheck {plan} />
            }
            if plan.algorithm == Algorithm::Random {
                <Labelled text="Seed"><Field label="Seed" value={plan.seed.to_string()} message={seed} /></Labelled>
            }
        </div>
    }
}

/// Why Algorithm 1 does not apply to a game that may have been meant for it.
#[derive(PartialEq)]
struct NearMiss {
    why: Error,
    culprit: Option<Node>,
    /// If the graph is a chain, the plan that runs Algorithm 1 all the same.
    anyway: Option<Plan>,
}

fn near_miss(studio: &Studio) -> Option<NearMiss> {
    let plan = studio.playback().plan();
    let (culprit, anyway) = match studio.editor().model().shape {
        Shape::Chain(_) => (
            None,
            Some(Plan {
                algorithm: Algorithm::OpenChain,
                anyway: true,
                ..plan
            }),
        ),
        Shape::Other { why, .. } if studio.editor().obstacles().near_chain.is_some() => {
            (why.node(), None)
        }
        _ => return None,
    };
    let is_own = anyway.is_some() || !matches!(studio.navigation().source(), Source::Example(_));
    let why = studio.editor().obstacles().to(Algorithm::OpenChain)?;
    let is_settled = studio
        .editor()
        .obstacles()
        .to(Algorithm::Components)
        .is_none()
        && anyway.is_none();
    let is_meant = is_own
        && !is_settled
        && studio.is_editable()
        && plan.algorithm == Algorithm::Auto
        && !plan.anyway;
    is_meant.then(|| NearMiss {
        why: why.clone(),
        culprit,
        anyway,
    })
}

#[derive(PartialEq, Properties)]
struct CaveatsProps {
    chosen: Algorithm,
    recording: Shared<Recording>,
    near_miss: Option<NearMiss>,
}

#[component]
fn Caveats(props: &CaveatsProps) -> Html {
    let chosen = algorithm_title(props.chosen);
    let instead = algorithm_title(props.recording.run.algorithm);
    html! {
        <>
            if let Some(why) = &props.recording.refusal {
                <p class="callout">{ format!("{chosen} does not apply: {why}. This is {instead} instead.") }</p>
            }
            if let Some(NearMiss { why, culprit, anyway }) = &props.near_miss {
                <p class="hint">
                    { format!("Algorithm 1 does not apply: {why}. ") }
                    if let Some(i) = *culprit {
                        <Button message={PlaybackMessage::Explain(Focus::Node(i))}>{ "Show" }</Button>
                    }
                    if let Some(plan) = *anyway {
                        <Button class="primary" message={PlaybackMessage::Plan(plan)}>{ "Run it anyway" }</Button>
                    }
                </p>
            }
            if props.recording.is_finite {
                <p class="hint">{ words::components::FINITE }</p>
            } else if props.recording.run.bound.is_none() {
                <p class="hint">{ "No theorem here bounds this path. Analyse can decide whether a small game has loops." }</p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct CodeProps {
    listing: Listing,
}

#[component]
fn Code(CodeProps { listing }: &CodeProps) -> Html {
    html! {
        <ol class="code">
            for (at, line) in listing.lines.iter().enumerate() {
                <li aria-current={(listing.current == Some(at)).then_some("step")}>
                    <span class="label">{ line.label }</span>
                    <span><Marked text={line.text} /></span>
                </li>
            }
        </ol>
    }
}
