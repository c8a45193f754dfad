//! The sentence that says why μ, the measure of progress, rose. Pointing at a node or a cycle that
//! it mentions highlights only that node or cycle.

use crate::studio::narration::Argument;
use crate::studio::playback::PlaybackMessage;
use crate::teaching::glossary::Finder;
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::widgets::with_terms;
use crate::words::sentence::Phrase;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub argument: Argument,
}

#[component]
pub fn Reason(Props { argument }: &Props) -> Html {
    let dispatch = use_dispatch();
    let mut term_finder = Finder::default();
    let label = with_terms(&argument.label, &mut term_finder);
    let mut phrases = Vec::new();
    for phrase in &argument.sentence.phrases {
        phrases.push(match phrase.mention {
            Some(_) => mention(phrase, &dispatch),
            None => with_terms(&phrase.text, &mut term_finder),
        });
    }
    html! {
        <p class={classes!("reason", argument.is_past.then_some("past"))}>
            <strong>{ label }</strong>{ " " }
            { for phrases }
        </p>
    }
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
