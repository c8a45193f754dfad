//! The gallery.

use crate::gallery::{EXAMPLES, Example};
use crate::studio::navigation::{NavigationMessage, Source};
use crate::web::widgets::{Card, Section};
use yew::prelude::*;

#[component]
pub fn Examples() -> Html {
    let (chains, others) = EXAMPLES.split_at(3);
    html! {
        for (title, examples) in [("Open chains", chains), ("The paper's other games", others)] {
            <Section {title}>
                <div class="cards">{ for examples.iter().filter_map(card) }</div>
            </Section>
        }
    }
}

fn card(example: &Example) -> Option<Html> {
    let document = example.model().ok()?.document;
    let message = NavigationMessage::Go(Source::Example(example.name.into()));
    Some(html! { <Card title={document.title} description={document.description} {message} /> })
}
