//! Which algorithm runs, why it may not be the one expected, and its listing.

use crate::display::quote;
use crate::error::Error;
use crate::game::Node;
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::shape::Shape;
use crate::studio::chrome::Tab;
use crate::studio::editor::Obstacles;
use crate::studio::navigation::Source;
use crate::studio::playback::{Focus, PlaybackMessage, Recording};
use crate::studio::{Shared, Studio};
use crate::teaching::lesson::Part;
use crate::web::widgets::{Button, Check, Choice, Field, Labelled, Marked};
use crate::words::proofs::{self, Listing};
use crate::words::{self, algorithm_title};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let (frame, plan, activity) = (studio.playback().frame(), studio.playback().plan(), studio.learning().activity());
    let listing = html! { <Code listing={proofs::listing(frame.run(), frame.number(), plan.strong)} /> };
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
                <PlanChoice {plan} {recording} obstacles={studio.editor().obstacles()}
                    is_chain={studio.editor().model().shape.chain().is_some()} />
            }
            <Caveats chosen={plan.algorithm} {recording} near_miss={near_miss(studio)} />
            { listing }
        </section>
    })
}

#[derive(PartialEq, Properties)]
struct PlanProps {
    plan: Plan,
    recording: Shared<Recording>,
    obstacles: Shared<Obstacles>,
    is_chain: bool,
}

#[component]
fn PlanChoice(props: &PlanProps) -> Html {
    let (plan, run) = (props.plan, &props.recording.run);
    let is_breached = props.is_chain && props.obstacles.to(Algorithm::OpenChain).is_some();
    let title = |algorithm| match algorithm {
        Algorithm::Auto if plan.algorithm == Algorithm::Auto => {
            format!("Automatic: {}", algorithm_title(run.algorithm))
        }
        Algorithm::OpenChain if is_breached => format!("{} – run it anyway", algorithm_title(algorithm)),
        _ if props.obstacles.to(algorithm).is_some() => format!("{} – does not apply", algorithm_title(algorithm)),
        _ => algorithm_title(algorithm).into(),
    };
    let choose = move |at: usize| {
        let algorithm = Algorithm::ALL[at];
        PlaybackMessage::Plan(Plan { algorithm, anyway: is_breached && algorithm == Algorithm::OpenChain, ..plan })
            .into()
    };
    let seed = move |text: String| match text.trim().parse() {
        Ok(seed) => PlaybackMessage::Plan(Plan { seed, ..plan }).into(),
        Err(_) => Error::at("seed", format!("{} is not a whole number", quote(&text))).into(),
    };
    html! {
        <>
            <Choice label="Algorithm" options={Algorithm::ALL.map(title).to_vec()}
                chosen={Algorithm::ALL.iter().position(|&algorithm| algorithm == plan.algorithm).unwrap_or(0)}
                message={choose} />
            <div class="row">
                <Check label="Coalitions too" checked={plan.strong}
                    message={PlaybackMessage::Plan(Plan { strong: !plan.strong, ..plan })} />
                if run.table.is_some() {
                    <RuleCheck {plan} />
                }
                if plan.algorithm == Algorithm::Random {
                    <Labelled text="Seed"><Field label="Seed" value={plan.seed.to_string()} message={seed} /></Labelled>
                }
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct RuleProps {
    plan: Plan,
}

#[component]
fn RuleCheck(&RuleProps { plan }: &RuleProps) -> Html {
    let is_amended = plan.rule == Rule::Amended;
    let message = PlaybackMessage::Plan(Plan { rule: Rule::amended_if(!is_amended), ..plan });
    html! { <Check label="Amended rule" checked={is_amended} {message} /> }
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
        Shape::Chain(_) => (None, Some(Plan { algorithm: Algorithm::OpenChain, anyway: true, ..plan })),
        Shape::Other { why, .. } => (why.node(), None),
        Shape::Cycle(_) | Shape::Dag(_) => return None,
    };
    let is_own = anyway.is_some() || !matches!(studio.navigation().source(), Source::Example(_));
    let why = studio.editor().obstacles().to(Algorithm::OpenChain)?;
    let is_meant = is_own && studio.is_editable() && plan.algorithm == Algorithm::Auto && !plan.anyway;
    is_meant.then(|| NearMiss { why: why.clone(), culprit, anyway })
}

#[derive(PartialEq, Properties)]
struct CaveatsProps {
    chosen: Algorithm,
    recording: Shared<Recording>,
    near_miss: Option<NearMiss>,
}

#[component]
fn Caveats(props: &CaveatsProps) -> Html {
    let (chosen, instead) = (algorithm_title(props.chosen), algorithm_title(props.recording.run.algorithm));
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
            if props.recording.run.bound.is_none() {
                <p class="hint">{ "No theorem bounds this path: it may loop." }</p>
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
