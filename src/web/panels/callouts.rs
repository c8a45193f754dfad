//! The callouts of a run. Above a straight chain they have a place of their own.

use crate::studio::Studio;
use crate::studio::chrome::Tab;
use crate::web::callouts;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let is_shown = studio.tab() == Some(Tab::Run) && !studio.canvas().is_straight();
    Some(html! { <section>{ is_shown.then(|| callouts::view(studio))?? }</section> })
}
