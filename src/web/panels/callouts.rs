//! The panel for the callouts, which are the warnings about a run, such as a broken condition. It
//! is left out when a chain is laid out in a straight line, since the callouts are then shown above
//! the chain.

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
