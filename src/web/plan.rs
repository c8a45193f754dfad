//! The controls that choose the algorithm, and the [`Rule`] by which Algorithm 1 grades cycles.

use super::widgets::{Check, Choice};
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::studio::editor::Obstacles;
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Shared, Studio};
use crate::words::algorithm_title;
use yew::prelude::*;

/// The list of algorithms, in which those that do not apply to the game say so.
pub fn algorithm(studio: &Studio) -> Html {
    let plan = studio.playback().plan();
    let running = studio.playback().frame().run().algorithm;
    let obstacles = studio.editor().obstacles();
    let is_chain = studio.editor().model().shape.chain().is_some();
    html! { <AlgorithmChoice {plan} {running} {obstacles} {is_chain} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    plan: Plan,
    /// The algorithm that made the run, which need not be the plan's.
    running: Algorithm,
    obstacles: Shared<Obstacles>,
    is_chain: bool,
}

#[component]
fn AlgorithmChoice(props: &Props) -> Html {
    let plan = props.plan;
    // Algorithm 1 can be run on any chain, even one that breaks its conditions.
    let breaks_conditions =
        props.is_chain && props.obstacles.obstacle_to(Algorithm::OpenChain).is_some();
    let runs_anyway = move |algorithm| breaks_conditions && algorithm == Algorithm::OpenChain;
    let option = |algorithm| {
        let title = algorithm_title(algorithm);
        if algorithm == Algorithm::Auto && plan.algorithm == Algorithm::Auto {
            format!("Automatic: {}", algorithm_title(props.running))
        } else if runs_anyway(algorithm) {
            format!("{title} – run it anyway")
        } else if props.obstacles.obstacle_to(algorithm).is_some() {
            format!("{title} – does not apply")
        } else {
            title.into()
        }
    };
    let options = Algorithm::ALL.map(option).to_vec();
    let chosen = Algorithm::ALL
        .iter()
        .position(|&algorithm| algorithm == plan.algorithm)
        .unwrap_or(0);
    let message = move |index: usize| {
        let algorithm = Algorithm::ALL[index];
        let anyway = runs_anyway(algorithm);
        PlaybackMessage::Plan(Plan {
            algorithm,
            anyway,
            ..plan
        })
        .into()
    };
    html! { <Choice label="Algorithm" {options} {chosen} {message} /> }
}

#[derive(PartialEq, Properties)]
pub struct RuleProps {
    pub plan: Plan,
}

/// The checkbox that switches between the published rule and the amended one.
#[component]
pub fn RuleCheck(&RuleProps { plan }: &RuleProps) -> Html {
    let is_amended = plan.rule == Rule::Amended;
    let message = PlaybackMessage::Plan(Plan {
        rule: Rule::amended_if(!is_amended),
        ..plan
    });
    html! { <Check label="Amended rule" checked={is_amended} {message} /> }
}
