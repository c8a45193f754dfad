//! The answers, and below them the way to everything else about the game.

use super::answers;
use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Tab};
use crate::web::dispatch::use_dispatch;
use crate::web::panels;
use crate::web::widgets::Button;
use yew::prelude::*;

const TABS: [(Tab, &str); 5] = [
    (Tab::Answers, "Answers"),
    (Tab::Run, "Run"),
    (Tab::Theorems, "Theorems"),
    (Tab::Game, "Game"),
    (Tab::Text, "Text"),
];

pub fn view(studio: &Studio) -> Html {
    let tab = studio.tab();
    let has_nodes = studio.editor().model().game.n() > 0;
    html! {
        <>
            if tab.is_none() && studio.shows_answers() {
                { answers::view(studio) }
            }
            <Tabs chosen={tab} {has_nodes} />
            if tab.is_some() {
                if studio.shows_answers() {
                    { answers::view(studio) }
                }
                { panels::view(studio) }
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    chosen: Option<Tab>,
    has_nodes: bool,
}

/// One button opens the details and closes them, so that it keeps the keyboard's focus.
#[component]
fn Tabs(&Props { chosen, has_nodes }: &Props) -> Html {
    let dispatch = use_dispatch();
    let first = if has_nodes { Tab::Answers } else { Tab::Game };
    let toggle = match chosen {
        None => ChromeMessage::Tab(first),
        Some(_) => ChromeMessage::CloseDetails,
    };
    html! {
        <div class={classes!("details", chosen.map(|_| "open"))}>
            <button type="button" aria-expanded={chosen.is_some().to_string()}
                onclick={dispatch.on(toggle)}>
                { "Details" }
            </button>
            if chosen.is_some() {
                <div class="tabs">
                    for (tab, name) in TABS {
                        <Button pressed={chosen == Some(tab)} message={ChromeMessage::Tab(tab)}>
                            { name }
                        </Button>
                    }
                </div>
            }
        </div>
    }
}
