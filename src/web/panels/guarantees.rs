//! The panel with the paper's Table 1, which bounds the length of improvement paths for each class
//! of games. It says which of the results apply to the game on screen.

use crate::paths::{Bound, Guarantee, Plan, TABLE_1};
use crate::studio::chrome::Tab;
use crate::studio::editor::Obstacles;
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Shared, Studio};
use crate::web::widgets::{Button, Marked, Section};
use crate::words::answers;
use yew::prelude::*;

/// What stands on either side of a formula in the markup that [`Marked`] reads.
const MATH_DELIMITER: &str = "$";

pub fn panel(studio: &Studio) -> Option<Html> {
    let editor = studio.editor();
    if studio.tab() != Some(Tab::Theorems) || editor.model().game.n() == 0 {
        return None;
    }
    Some(html! { <Guarantees obstacles={editor.obstacles()} plan={studio.playback().plan()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    /// For each algorithm, why it does not apply to the game, or else its bounds.
    obstacles: Shared<Obstacles>,
    plan: Plan,
}

#[component]
fn Guarantees(props: &Props) -> Html {
    let (holding, failing): (Vec<_>, Vec<_>) = TABLE_1
        .iter()
        .partition(|guarantee| props.obstacles.obstacle_to(guarantee.algorithm).is_none());
    html! {
        <Section title="Table 1, for this game">
            if holding.is_empty() {
                <p class="callout">
                    { "No result here covers this game, so nothing is promised either way. The \
                       searches under Answers can decide." }
                </p>
            }
            <ul class="guarantees">
                for guarantee in holding.iter().chain(&failing) {
                    if let Some(why) = props.obstacles.obstacle_to(guarantee.algorithm) {
                        <li class="fails">
                            <strong>{ guarantee.class }</strong>
                            <p class="hint">{ format!("Does not apply: {why}.") }</p>
                        </li>
                    } else {
                        <li class="holds">
                            <strong>{ guarantee.class }</strong>
                            for strong in [false, true] {
                                { bound(props, guarantee, strong) }
                            }
                        </li>
                    }
                }
            </ul>
        </Section>
    }
}

/// The bound on the path to a Nash or a strong equilibrium, with a button that runs the algorithm.
fn bound(props: &Props, guarantee: &Guarantee, strong: bool) -> Html {
    let Bound { source, formula } = guarantee.bound(strong);
    let algorithm = guarantee.algorithm;
    let Some(steps) = props.obstacles.bound(algorithm, strong) else {
        return Html::default();
    };
    let goal = if strong { "strong" } else { "Nash" };
    let within = answers::bound(algorithm, formula, steps, MATH_DELIMITER);
    let label = if strong {
        format!("Run {source} with coalitions")
    } else {
        format!("Run {source}")
    };
    let message = PlaybackMessage::Plan(Plan {
        algorithm,
        strong,
        ..props.plan
    });
    html! {
        <p>
            <Marked text={format!("{source}: {goal} within {within}. ")} />
            <Button class="link" {label} {message}>{ "Run" }</Button>
        </p>
    }
}
