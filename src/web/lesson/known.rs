//! The list of what the lesson has established so far.

use crate::studio::Studio;
use crate::teaching::markup::Rich;
use crate::web::widgets::RichText;
use yew::prelude::*;

/// A board has its own facts, so the list makes way for it.
pub fn panel(studio: &Studio) -> Option<Html> {
    let activity = studio.learning().activity();
    let screen = activity.screen()?;
    let is_empty = screen.known.is_empty() && screen.learnt().is_empty();
    if is_empty || activity.board().is_some() {
        return None;
    }
    let item = |text: &Rich, class: Option<&'static str>| {
        html! { <li {class}><RichText text={text.clone()} is_label=true /></li> }
    };
    Some(html! {
        <section class="known" aria-label="What we know">
            <p class="hint" aria-hidden="true">{ "What we know" }</p>
            <ol>
                { for screen.known.iter().map(|text| item(text, None)) }
                { for screen.learnt().iter().map(|text| item(text, Some("new"))) }
            </ol>
        </section>
    })
}
