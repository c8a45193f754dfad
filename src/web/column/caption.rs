//! The heading and the few sentences about this step.

use crate::studio::narration::{self, Paragraph, Tone};
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Studio};
use crate::teaching::glossary::Finder;
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::widgets::{Icon, IconButton, with_terms_and_badges};
use crate::words::sentence::Phrase;
use yew::prelude::*;

/// A screen reader could not keep up with the captions of a run that plays faster than this.
const MAX_SPOKEN_SPEED: f64 = 1.0;

pub fn view(studio: &Studio) -> Html {
    let pace = studio.playback().pace();
    let is_spoken = !pace.playing || pace.speed <= MAX_SPOKEN_SPEED;
    html! { <Caption scene={studio.scene()} {is_spoken} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    /// Whether screen readers announce each new caption.
    is_spoken: bool,
}

#[component]
fn Caption(Props { scene, is_spoken }: &Props) -> Html {
    let dispatch = use_dispatch();
    let caption = narration::caption(scene);
    // One finder serves the whole caption, so that a term is linked only once.
    let mut terms = Finder::default();
    let heading = with_terms_and_badges(&caption.heading, &mut terms);
    let paragraphs: Html = caption
        .paragraphs
        .iter()
        .map(|paragraph| view_paragraph(paragraph, &mut terms, &dispatch))
        .collect();
    let live = if *is_spoken { "polite" } else { "off" };
    html! {
        <div class="caption" role="status" aria-atomic="false" aria-live={live}>
            if !caption.heading.is_empty() {
                <div class="titled">
                    <h2>{ heading }</h2>
                    if scene.focus.is_some() {
                        <IconButton icon={Icon::CLOSE} label="Close the explanation"
                            message={PlaybackMessage::StopExplaining} />
                    }
                </div>
            }
            { paragraphs }
        </div>
    }
}

fn view_paragraph(paragraph: &Paragraph, terms: &mut Finder, dispatch: &Dispatch) -> Html {
    let class = match paragraph.tone {
        Tone::Plain => None,
        Tone::Aside => Some("aside"),
        Tone::Verdict => Some("verdict"),
    };
    let mut phrases = Vec::new();
    for phrase in &paragraph.sentence.phrases {
        phrases.push(match phrase.mention {
            Some(_) => mention(phrase, dispatch),
            None => with_terms_and_badges(&phrase.text, terms),
        });
    }
    html! { <p {class}>{ for phrases }</p> }
}

/// A phrase that highlights the node or cycle it mentions while it is hovered or focused.
fn mention(phrase: &Phrase, dispatch: &Dispatch) -> Html {
    let point = PlaybackMessage::Point(phrase.mention);
    let leave = PlaybackMessage::Point(None);
    html! {
        <span class="mention" tabindex="0"
            onmouseenter={dispatch.on(point.clone())} onmouseleave={dispatch.on(leave.clone())}
            onfocus={dispatch.on(point)} onblur={dispatch.on(leave)}>
            { &phrase.text }
        </span>
    }
}
