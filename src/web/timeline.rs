//! The bar at the bottom: the buttons that step and play, and the slider over the steps.

use super::dispatch::use_dispatch;
use super::more;
use super::widgets::{Icon, IconButton};
use crate::display::thousands;
use crate::studio::Studio;
use crate::studio::playback::{Position, Step};
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let frame = studio.playback().frame();
    let position = studio.playback().position();
    // A lesson may conceal the whole run until its question is answered.
    let is_waiting = studio.learning().activity().is_asking() && position.end == 0;
    let text = if is_waiting {
        "the run waits for your answer".into()
    } else {
        position_text(position, frame.run().len())
    };
    html! {
        <div class={classes!("timeline", is_waiting.then_some("waiting"))}>
            <Transport is_playing={studio.playback().pace().playing} />
            <Scrubber {position} {text} />
            { more::view(studio) }
        </div>
    }
}

fn position_text(position: Position, run_length: usize) -> String {
    let step = thousands(position.frame as u128);
    let steps = thousands(position.shown as u128);
    let has_more = position.shown < position.end.max(run_length);
    let so_far = if has_more { " so far" } else { "" };
    format!("step {step} of {steps}{so_far}")
}

#[derive(PartialEq, Properties)]
struct TransportProps {
    is_playing: bool,
}

/// The buttons that step and play.
#[component]
fn Transport(&TransportProps { is_playing }: &TransportProps) -> Html {
    let icon = if is_playing { Icon::PAUSE } else { Icon::PLAY };
    let label = if is_playing { "Pause" } else { "Play" };
    html! {
        <div class="transport">
            <IconButton icon={Icon::PREVIOUS} label="Previous step" message={Step::Previous} />
            <IconButton {icon} {label} class="primary" message={Step::Toggle} />
            <IconButton icon={Icon::NEXT} label="Next step" message={Step::Next} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    position: Position,
    /// The position in words.
    text: AttrValue,
}

/// The slider over the steps, and the number of the one on show.
#[component]
fn Scrubber(ScrubberProps { position, text }: &ScrubberProps) -> Html {
    let oninput = use_dispatch().with(|event: InputEvent| {
        let slider: HtmlInputElement = event.target_unchecked_into();
        Step::To(slider.value_as_number() as usize)
    });
    // The text keeps room for its longest form, so that the slider keeps its length.
    let longest = position_text(
        Position {
            frame: position.shown,
            ..*position
        },
        0,
    );
    html! {
        <>
            <input type="range" class="scrubber" aria-label="Step" aria-valuetext={text} min="0"
                max={position.shown.to_string()} value={position.frame.to_string()} {oninput} />
            <span class="position" style={format!("--length:{}", longest.len())}>{ text }</span>
        </>
    }
}
