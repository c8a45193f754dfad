//! What a newcomer reads first: what the game is, or how to draw one.

use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Dialog, Tab};
use crate::studio::navigation::NavigationMessage;
use crate::studio::playback::Step;
use crate::teaching::lesson::COURSE;
use crate::web::widgets::{Button, badge};
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    html! { <Welcome place={studio.learning().place_to_resume()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    /// The lesson and the screen at which the reader left off, if they have begun the course.
    place: Option<(&'static str, usize)>,
}

#[component]
fn Welcome(&Props { place }: &Props) -> Html {
    let (lesson, screen) = place.unwrap_or((COURSE.name, 0));
    let open_course = NavigationMessage::Resume { lesson, screen };
    html! {
        <div class="caption welcome">
            <h2>{ "Everyone wants to match" }</h2>
            <p>
                { "Each node earns 1 for every arrow from its own colour. Its ring shows the \
                   colours it may take, and " }
                { badge("!") }
                { " means that switching would pay." }
            </p>
            <p>
                { "Cycles marked " }{ badge("−") }{ " or " }{ badge("?") }
                { " are repaired one by one. That must stop, since the score μ only rises: \
                   the first of its numbers to change goes up." }
            </p>
            <div class="row">
                <Button class="primary" message={Step::Toggle}>{ "Watch it" }</Button>
                <Button message={open_course}>
                    { if place.is_some() { "Continue the course" } else { "Take the course" } }
                </Button>
            </div>
            <p class="hint">
                { "Click any mark to see what it means. After a paper by Apt, Simon and Wojtczak." }
            </p>
        </div>
    }
}

#[component]
pub fn HowToDraw() -> Html {
    html! {
        <div class="caption welcome">
            <h2>{ "Draw a game" }</h2>
            <p>
                { "Click the canvas to add a node. Drag from its rim to another to draw an edge: \
                   a node earns from the edges that come in." }
            </p>
            <p>{ "The Cycle tool adds three at once. Two cycles that share a node are a chain." }</p>
            <div class="row">
                <Button message={ChromeMessage::Open(Dialog::Generate)}>{ "Generate one" }</Button>
                <Button message={ChromeMessage::Tab(Tab::Text)}>{ "Type one" }</Button>
            </div>
        </div>
    }
}
