//! How to start, while the canvas is empty.

use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Dialog, Tab};
use crate::web::widgets::{Button, Section};
use yew::prelude::*;

const STEPS: [&str; 4] = [
    "Click the canvas to add a player, or take the Cycle tool for three at once.",
    "Drag from a node's rim to another. A node earns from the edges into it.",
    "Click a colour beside a node to start on it. Double-click a node or an edge to edit it.",
    "Press Play, and watch them change colour until none can do better.",
];

pub fn panel(studio: &Studio) -> Option<Html> {
    let tab_needs_game = matches!(studio.tab(), Some(Tab::Run | Tab::Analyse));
    if !tab_needs_game || studio.editor().model().game.n() > 0 {
        return None;
    }
    Some(html! { <Start /> })
}

#[component]
fn Start() -> Html {
    html! {
        <Section title="How to start">
            <ol class="steps">
                for step in STEPS {
                    <li>{ step }</li>
                }
            </ol>
            <p class="hint">
                { "Two triangles that share a node are an open chain, on which Algorithm 1 runs." }
            </p>
            <div class="row">
                <Button message={ChromeMessage::Open(Dialog::Examples)}>
                    { "Open an example" }
                </Button>
                <Button message={ChromeMessage::Tab(Tab::Text)}>{ "Type a game" }</Button>
            </div>
        </Section>
    }
}
