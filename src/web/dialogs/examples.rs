//! The gallery of example games.

use crate::drawing::thumbnail;
use crate::gallery::{BROKEN_CHAINS, CHAINS, Example, OTHERS};
use crate::studio::chrome::{ChromeMessage, Dialog};
use crate::studio::navigation::{NavigationMessage, Source};
use crate::web::widgets::{Card, Section};
use yew::prelude::*;

#[component]
pub fn Examples() -> Html {
    let groups = [
        ("Open chains", CHAINS),
        ("Drop a condition, and see what breaks", BROKEN_CHAINS),
        ("The paper's other games", OTHERS),
    ];
    html! {
        <>
            for (title, examples) in groups {
                <Section {title}>
                    <div class="cards">{ for examples.iter().filter_map(card) }</div>
                </Section>
            }
            <Section title="Any number more">
                <div class="cards">
                    <Card title="Generate a game" message={ChromeMessage::Open(Dialog::Generate)}
                        description="A random chain or graph from a seed, or the game of a formula." />
                </div>
            </Section>
        </>
    }
}

fn card(example: &Example) -> Option<Html> {
    let model = example.model().ok()?;
    let title = model.document.title.clone();
    let description = model.document.description.clone();
    let message = NavigationMessage::Go(Source::Example(example.name.into()));
    Some(html! { <Card {title} {description} thumbnail={thumbnail::draw(model)} {message} /> })
}
