//! The bar of colours with their keyboard shortcuts, and the switch that sets what choosing a
//! colour does: edit the initial joint strategy, or make a move.

use crate::drawing::Swatch;
use crate::game::Colour;
use crate::studio::Command;
use crate::studio::Studio;
use crate::studio::canvas::Intent;
use crate::studio::canvas::{Popup, PopupMessage};
use crate::web::widgets::{Button, Chip, Icon, IconButton};
use yew::prelude::*;

/// The bar shows only the colours that have a shortcut, which are the keys 1 to 9.
const MAX_CHIPS: usize = 9;

pub fn view(studio: &Studio) -> Option<Html> {
    if !studio.is_editable() {
        return None;
    }
    let intent = studio.intent()?;
    let colours = studio.editor().model().document.all_colours();
    let swatches = &studio.canvas().layout().placement.palette;
    let buttons = colours
        .zip(swatches.iter().cloned())
        .take(MAX_CHIPS)
        .map(|(colour, swatch)| colour_button(studio, intent, colour, swatch));
    let intent_button = |option: Intent, text: &'static str| {
        html! {
            <Button pressed={intent == option} message={Command::Intend(option)}>{ text }</Button>
        }
    };
    Some(html! {
        <div class="palette">
            <div class="swatches">
                { for buttons }
                <IconButton icon={Icon::GAME} label="Edit the colours"
                    message={PopupMessage::Open(Popup::Colours)} />
            </div>
            <div class="switch" role="group" aria-label="What a click on a colour does">
                <span class="hint">{ "A colour" }</span>
                { intent_button(Intent::Start, "edits the start") }
                { intent_button(Intent::Move, "makes a move") }
            </div>
        </div>
    })
}

fn colour_button(studio: &Studio, intent: Intent, colour: Colour, swatch: Swatch) -> Html {
    let name = studio.editor().model().document.colour_name(colour);
    let label = if studio.canvas().selection().nodes.is_empty() {
        format!("Change the colour {name}")
    } else {
        match intent {
            Intent::Start => format!("Start the selection on {name}"),
            Intent::Move => format!("Move the selection to {name}"),
        }
    };
    html! {
        <Button class="swatch" {label} message={Command::Take(colour)}>
            <Chip {swatch} /><kbd>{ colour.number() }</kbd>
        </Button>
    }
}
