//! The panel for the grade sandbox, in which the user sets the cycles' grades freely and sees the
//! effect on μ, the measure of progress. It is shown when a lesson asks for it, unless a board
//! (such as the sandbox itself) is shown in place of the game.

use crate::studio::Studio;
use crate::teaching::lesson::Part;
use crate::web::sandbox::GradeSandbox;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let learning = studio.learning();
    let activity = learning.activity();
    if !activity.asks_for(Part::Sandbox) || activity.board().is_some() {
        return None;
    }
    Some(html! { <GradeSandbox sandbox={learning.sandbox().clone()} /> })
}
