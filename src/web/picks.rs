//! A button for each possible answer to a question. Each does the same as a click on the picture,
//! and can also be reached by keyboard.

use super::widgets::Button;
use crate::studio::Scene;
use crate::studio::learning::LearningMessage;
use crate::teaching::question::Pick;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
    pub picks: Vec<Pick>,
}

#[component]
pub fn Picks(Props { scene, picks }: &Props) -> Html {
    let is_picked = |pick| scene.activity.picked() == Some(pick);
    let is_solved = scene.activity.is_solved();
    html! {
        <div class="row answers">
            for &pick in picks {
                <Button pressed={is_picked(pick)} off={is_solved && !is_picked(pick)}
                    message={LearningMessage::Pick(pick)}>
                    { pick.label(&scene.model) }
                </Button>
            }
        </div>
    }
}
