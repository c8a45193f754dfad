//! The sentence that says why μ rose. Pointing at a node or a cycle in it lights that one alone.

use crate::studio::narration::Argument;
use crate::studio::playback::PlaybackMessage;
use crate::teaching::glossary::Finder;
use crate::web::dispatch::use_dispatch;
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
    let mut finder = Finder::default();
    let label = with_terms(&argument.label, &mut finder);
    let phrase = |Phrase { text, mention }: &Phrase| match mention {
        Some(_) => {
            let point = PlaybackMessage::Point(*mention);
            let leave = PlaybackMessage::Point(None);
            html! {
                <span class="mention" tabindex="0"
                    onmouseenter={dispatch.on(point.clone())} onmouseleave={dispatch.on(leave.clone())}
                    onfocus={dispatch.on(point)} onblur={dispatch.on(leave)}>
                    { text }
                </span>
            }
        }
        None => with_terms(text, &mut finder),
    };
    html! {
        <p class={classes!("reason", argument.is_past.then_some("past"))}>
            <strong>{ label }</strong>{ " " }
            { for argument.sentence.phrases.iter().map(phrase) }
        </p>
    }
}
