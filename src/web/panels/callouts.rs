//! The callouts of a run. Above a straight chain they have a place of their own.

use crate::studio::Studio;
use crate::studio::chrome::Tab;
use crate::web::callouts;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    if studio.tab() != Some(Tab::Run) || studio.canvas().is_straight() {
        return None;
    }
    let callouts = callouts::view(studio)?;
    Some(html! { <section>{ callouts }</section> })
}
