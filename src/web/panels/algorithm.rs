//! The panel that says which algorithm runs and why it may not be the expected one, and shows its
//! pseudocode.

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
    let model = studio.editor().model();
    if studio.tab() != Some(Tab::Run) || model.game.n() == 0 {
        return Some(parts_for_lesson(studio));
    }
    let plan = studio.playback().plan();
    let recording = studio.playback().frame().recording();
    Some(html! {
        <section>
            <h2>{ words::shape(model) }</h2>
            if studio.is_editable() {
                { plan::algorithm(studio) }
                <PlanOptions {plan} has_table={recording.run.table.is_some()} />
            }
            <Caveats chosen={plan.algorithm} {recording} near_miss={near_miss(studio)} />
            { listing(studio) }
        </section>
    })
}

/// Outside the Run tab, only those parts of the panel that a lesson asks for.
fn parts_for_lesson(studio: &Studio) -> Html {
    let activity = studio.learning().activity();
    html! {
        <>
            if activity.asks_for(Part::Rule) {
                <section><RuleCheck plan={studio.playback().plan()} /></section>
            }
            if activity.asks_for(Part::Code) {
                <section>{ listing(studio) }</section>
            }
        </>
    }
}

/// The algorithm's pseudocode, with the current line highlighted.
fn listing(studio: &Studio) -> Html {
    let frame = studio.playback().frame();
    let strong = studio.playback().plan().strong;
    html! { <Code listing={proofs::listing(frame.run(), frame.number(), strong)} /> }
}

#[derive(PartialEq, Properties)]
struct PlanProps {
    plan: Plan,
    /// Whether the run has a table of grades, which only Algorithm 1 makes.
    has_table: bool,
}

#[component]
fn PlanOptions(&PlanProps { plan, has_table }: &PlanProps) -> Html {
    let toggle_strong = PlaybackMessage::Plan(Plan {
        strong: !plan.strong,
        ..plan
    });
    let set_seed = move |text: String| match whole_number("seed", &text) {
        Ok(seed) => PlaybackMessage::Plan(Plan { seed, ..plan }).into(),
        Err(error) => error.into(),
    };
    html! {
        <div class="row">
            <Check label="Coalitions too" checked={plan.strong} message={toggle_strong} />
            if has_table {
                <RuleCheck {plan} />
            }
            if plan.algorithm == Algorithm::Random {
                <Labelled text="Seed">
                    <Field label="Seed" value={plan.seed.to_string()} message={set_seed} />
                </Labelled>
            }
        </div>
    }
}

/// Why Algorithm 1 does not apply to a game that may have been meant for it.
#[derive(PartialEq)]
struct NearMiss {
    why: Error,
    /// The node that keeps the graph from being a chain.
    culprit: Option<Node>,
    /// If the graph is a chain, the plan that runs Algorithm 1 all the same.
    anyway: Option<Plan>,
}

fn near_miss(studio: &Studio) -> Option<NearMiss> {
    let plan = studio.playback().plan();
    if !studio.is_editable() || plan.algorithm != Algorithm::Auto || plan.anyway {
        return None;
    }
    let obstacles = studio.editor().obstacles();
    let obstacle = obstacles.obstacle_to(Algorithm::OpenChain)?;
    // A graph that is not a chain counts as an attempt at one only if it is nearly a chain, it is
    // not a built-in example, and no other theorem covers it.
    let is_failed_chain = obstacles.near_chain.is_some()
        && !matches!(studio.navigation().source(), Source::Example(_))
        && obstacles.obstacle_to(Algorithm::Components).is_some();
    match studio.editor().model().shape {
        Shape::Chain(_) => Some(NearMiss {
            why: obstacle.clone(),
            culprit: None,
            anyway: Some(Plan {
                algorithm: Algorithm::OpenChain,
                anyway: true,
                ..plan
            }),
        }),
        Shape::Other { why, .. } if is_failed_chain => Some(NearMiss {
            why: obstacle.clone(),
            culprit: why.node(),
            anyway: None,
        }),
        _ => None,
    }
}

#[derive(PartialEq, Properties)]
struct CaveatsProps {
    chosen: Algorithm,
    recording: Shared<Recording>,
    near_miss: Option<NearMiss>,
}

/// Why the algorithm that runs is not the one expected, and whether anything bounds its path.
#[component]
fn Caveats(props: &CaveatsProps) -> Html {
    let chosen = algorithm_title(props.chosen);
    let instead = algorithm_title(props.recording.run.algorithm);
    html! {
        <>
            if let Some(why) = &props.recording.refusal {
                <p class="callout">
                    { format!("{chosen} does not apply: {why}. This is {instead} instead.") }
                </p>
            }
            if let Some(near_miss) = &props.near_miss {
                { near_miss_hint(near_miss) }
            }
            if props.recording.is_finite {
                <p class="hint">{ words::components::FINITE }</p>
            } else if props.recording.run.bound.is_none() {
                <p class="hint">
                    { "No theorem here bounds this path. Under Answers, a search can decide \
                       whether a small game has loops." }
                </p>
            }
        </>
    }
}

fn near_miss_hint(near_miss: &NearMiss) -> Html {
    html! {
        <p class="hint">
            { format!("Algorithm 1 does not apply: {}. ", near_miss.why) }
            if let Some(i) = near_miss.culprit {
                <Button message={PlaybackMessage::Explain(Focus::Node(i))}>{ "Show" }</Button>
            }
            if let Some(plan) = near_miss.anyway {
                <Button class="primary" message={PlaybackMessage::Plan(plan)}>
                    { "Run it anyway" }
                </Button>
            }
        </p>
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
            for (index, line) in listing.lines.iter().enumerate() {
                <li aria-current={(listing.current == Some(index)).then_some("step")}>
                    <span class="label">{ line.label }</span>
                    <span><Marked text={line.text} /></span>
                </li>
            }
        </ol>
    }
}
