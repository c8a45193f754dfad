//! The grade sandbox, where a lesson asks for it beside a game.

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
