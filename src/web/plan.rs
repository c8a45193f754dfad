//! Choosing the algorithm and the rule.

use super::widgets::{Check, Choice};
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::studio::editor::Obstacles;
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Shared, Studio};
use crate::words::algorithm_title;
use yew::prelude::*;

pub fn algorithm(studio: &Studio) -> Html {
    let editor = studio.editor();
    let playback = studio.playback();
    html! {
        <AlgorithmChoice plan={playback.plan()} running={playback.frame().run().algorithm} obstacles={editor.obstacles()}
            is_chain={editor.model().shape.chain().is_some()} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    plan: Plan,
    running: Algorithm,
    obstacles: Shared<Obstacles>,
    is_chain: bool,
}

#[component]
fn AlgorithmChoice(props: &Props) -> Html {
    let plan = props.plan;
    let is_breached = props.is_chain && props.obstacles.to(Algorithm::OpenChain).is_some();
    let title = |algorithm| match algorithm {
        Algorithm::Auto if plan.algorithm == Algorithm::Auto => {
            format!("Automatic: {}", algorithm_title(props.running))
        }
        Algorithm::OpenChain if is_breached => {
            format!("{} – run it anyway", algorithm_title(algorithm))
        }
        _ if props.obstacles.to(algorithm).is_some() => {
            format!("{} – does not apply", algorithm_title(algorithm))
        }
        _ => algorithm_title(algorithm).into(),
    };
    let choose = move |at: usize| {
        let algorithm = Algorithm::ALL[at];
        PlaybackMessage::Plan(Plan {
            algorithm,
            anyway: is_breached && algorithm == Algorithm::OpenChain,
            ..plan
        })
        .into()
    };
    html! {
        <Choice label="Algorithm" options={Algorithm::ALL.map(title).to_vec()}
            chosen={Algorithm::ALL.iter().position(|&algorithm| algorithm == plan.algorithm).unwrap_or(0)}
            message={choose} />
    }
}

#[derive(PartialEq, Properties)]
pub struct RuleProps {
    pub plan: Plan,
}

#[component]
pub fn RuleCheck(&RuleProps { plan }: &RuleProps) -> Html {
    let is_amended = plan.rule == Rule::Amended;
    let message = PlaybackMessage::Plan(Plan {
        rule: Rule::amended_if(!is_amended),
        ..plan
    });
    html! { <Check label="Amended rule" checked={is_amended} {message} /> }
}
