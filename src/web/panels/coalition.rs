//! The panel that steps through Algorithm 2, which finds the largest coalition that gains by moving
//! to one colour. It starts with all candidates, and drops those that would not gain.

use crate::game::{Colour, algorithm_2};
use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::Tab;
use crate::studio::playback::{Focus, PlaybackMessage};
use crate::studio::{Scene, Selection, Studio};
use crate::teaching::lesson::Part;
use crate::web::widgets::{Button, ColourName, Section};
use yew::prelude::*;

/// At most this many colours have a button.
const MAX_COLOURS: usize = 40;

pub fn panel(studio: &Studio) -> Option<Html> {
    if !studio.shows(Tab::Answers, Part::Algorithm2) {
        return None;
    }
    Some(html! { <Coalition scene={studio.scene()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
}

#[component]
fn Coalition(Props { scene }: &Props) -> Html {
    let chosen = match scene.focus {
        Some(Focus::Coalition { colour, .. }) => Some(colour),
        _ => None,
    };
    html! {
        <Section title="Algorithm 2: the largest coalition">
            <p class="hint">
                { "Choose a colour. The candidates light up, and drop out one by one." }
            </p>
            <div class="row">
                for colour in scene.model.game.colours_used().into_iter().take(MAX_COLOURS) {
                    <Button pressed={chosen == Some(colour)} message={show(colour, 0)}>
                        { ColourName::of(scene, colour) }
                    </Button>
                }
            </div>
            if let Some(Focus::Coalition { colour, dropped }) = scene.focus {
                { step_buttons(scene, colour, dropped) }
            }
        </Section>
    }
}

/// The message that shows the candidates for this colour that remain once the first `dropped` have
/// dropped out.
fn show(colour: Colour, dropped: usize) -> PlaybackMessage {
    PlaybackMessage::Explain(Focus::Coalition { colour, dropped })
}

fn step_buttons(scene: &Scene, colour: Colour, dropped: usize) -> Html {
    let (deviation, dropouts) = algorithm_2(&scene.model.game, scene.frame.s(), colour);
    let has_found_coalition = dropped == dropouts.len() && !deviation.members.is_empty();
    let select = CanvasMessage::Select(Selection::nodes(deviation.members));
    let step = |text: &'static str, to: usize| {
        html! { <Button off={to == dropped} message={show(colour, to)}>{ text }</Button> }
    };
    html! {
        <div class="row">
            { step("Previous", dropped.saturating_sub(1)) }
            { step("Next drop-out", dropouts.len().min(dropped + 1)) }
            { step("All", dropouts.len()) }
            if has_found_coalition {
                <Button class="primary" message={select}>{ "Select them" }</Button>
            }
        </div>
    }
}
