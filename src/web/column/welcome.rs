//! What a newcomer reads first: what the game is, or how to draw one.

use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Dialog, Tab};
use crate::studio::navigation::NavigationMessage;
use crate::studio::playback::Step;
use crate::teaching::lesson::COURSE;
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    html! { <Welcome screen={studio.learning().lesson_progress().at} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    /// The screen of the course that was last open, if the reader has begun it.
    screen: Option<usize>,
}

#[component]
fn Welcome(&Props { screen }: &Props) -> Html {
    let open_course = NavigationMessage::Resume {
        lesson: COURSE.name,
        screen: screen.unwrap_or(0),
    };
    html! {
        <div class="caption welcome">
            <h2>{ "Everyone wants to match" }</h2>
            <p>
                { "Each node earns 1 for every arrow from its own colour. Its ring shows the \
                   colours it may take, and " }
                <strong class="alert">{ "!" }</strong>
                { " means that switching would pay." }
            </p>
            <p>
                { "Cycles marked − or ? are repaired one by one. That must stop, since the score μ \
                   only rises: the first of its numbers to change goes up." }
            </p>
            <div class="row">
                <Button class="primary" message={Step::Toggle}>{ "Watch it" }</Button>
                <Button message={open_course}>
                    { if screen.is_some() { "Continue the course" } else { "Take the course" } }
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
