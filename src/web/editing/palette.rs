//! The bar of colours with their keys, and the switch that says what taking one does.

use crate::game::Colour;
use crate::studio::Studio;
use crate::studio::canvas::{Popup, PopupMessage};
use crate::studio::commands::{Command, Intent};
use crate::web::widgets::{Button, Chip, Icon, IconButton};
use yew::prelude::*;

/// As many as there are keys for.
const MAX_CHIPS: usize = 9;

pub fn view(studio: &Studio) -> Option<Html> {
    let intent = studio.intent().filter(|_| studio.is_editable())?;
    let canvas = studio.canvas();
    let document = &studio.editor().model().document;
    let chip = |(colour, swatch): (Colour, _)| {
        let name = document.colour_name(colour);
        let label = match intent {
            _ if canvas.selection().nodes.is_empty() => format!("Change the colour {name}"),
            Intent::Start => format!("Start the selection on {name}"),
            Intent::Move => format!("Move the selection to {name}"),
        };
        html! { <Button class="swatch" {label} message={Command::Take(colour)}><Chip {swatch} /><kbd>{ colour.number() }</kbd></Button> }
    };
    Some(html! {
        <div class="palette">
            <div class="swatches">
                { for document.all_colours().zip(canvas.layout().placement.palette.iter().cloned()).take(MAX_CHIPS).map(chip) }
                <IconButton icon={Icon::GAME} label="Edit the colours" message={PopupMessage::Open(Popup::Colours)} />
            </div>
            <div class="switch" role="group" aria-label="What a click on a colour does">
                <span class="hint">{ "A colour" }</span>
                for (option, text) in [(Intent::Start, "edits the start"), (Intent::Move, "makes a move")] {
                    <Button pressed={intent == option} message={Command::Intend(option)}>{ text }</Button>
                }
            </div>
        </div>
    })
}
