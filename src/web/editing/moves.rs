//! In a lesson or an exercise, a button for each colour that the selected nodes could move to. It
//! takes so little room that the task stays in view.

use crate::game::Colour;
use crate::studio::canvas::{CanvasMessage, Intent};
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Selection, Studio, narration};
use crate::web::widgets::{Button, ColourName};
use yew::prelude::*;

/// At most this many colours are listed.
const MAX_COLOURS: usize = 12;

pub fn view(studio: &Studio) -> Html {
    let canvas = studio.canvas();
    let selection = canvas.selection();
    if selection.nodes.is_empty() || studio.intent() != Some(Intent::Move) {
        return Html::default();
    }
    let scene = studio.scene();
    let model = &*scene.model;
    let is_offered = |&colour: &Colour| {
        selection
            .nodes
            .iter()
            .any(|&i| model.game.allows(i, colour))
    };
    let colours = model
        .document
        .all_colours()
        .filter(is_offered)
        .take(MAX_COLOURS);
    let title = narration::selection_title(model, selection);
    let extends = canvas.extends_selection();
    html! {
        <div class="moves" role="group" aria-label={title.clone()}>
            <div class="titled">
                <strong>{ title }</strong>
                <Button class="link" pressed={extends}
                    message={CanvasMessage::ExtendSelection(!extends)}>
                    { "Select more nodes" }
                </Button>
            </div>
            <div class="row">
                { for colours.map(|colour| move_button(&scene, selection, colour)) }
            </div>
        </div>
    }
}

fn move_button(scene: &Scene, selection: &Selection, colour: Colour) -> Html {
    let name = scene.model.document.colour_name(colour);
    let prospect = narration::prospect(&scene.model, scene.frame.s(), selection, colour);
    let outcome = match selection.only_node() {
        Some(_) => format!("earns {}", prospect.text),
        None => prospect.text,
    };
    html! {
        <Button label={format!("Move to {name}")} off={!prospect.possible}
            message={PlaybackMessage::Move(colour)}>
            { ColourName::of(scene, colour) }{ " " }<span class="hint">{ outcome }</span>
        </Button>
    }
}
