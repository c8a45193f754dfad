//! Text in which the terms of the glossary open their definitions.

use crate::studio::chrome::ChromeMessage;
use crate::teaching::glossary::{Finder, Stretch, Term};
use crate::web::dispatch::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct TermProps {
    term: Term,
    text: AttrValue,
}

/// A term that opens its definition. It is a `span`, since a `button` cannot wrap across lines with
/// the rest of the sentence.
#[component]
fn TermLink(props: &TermProps) -> Html {
    let dispatch = use_dispatch();
    let message = ChromeMessage::Define(props.term);
    let onclick = dispatch.on(message.clone());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            dispatch.send(message.clone());
        }
    };
    html! {
        <span class="term" role="link" tabindex="0" aria-haspopup="dialog" {onclick} {onkeydown}>
            { &props.text }
        </span>
    }
}

/// The text with its terms as links. The pieces of one paragraph share a finder, so that a term is
/// linked only once in it.
pub fn with_terms(text: &str, finder: &mut Finder) -> Html {
    finder.split(text).into_iter().map(link_if_term).collect()
}

fn link_if_term(stretch: Stretch) -> Html {
    match stretch.term {
        Some(term) => html! { <TermLink {term} text={stretch.text.to_string()} /> },
        None => html! { stretch.text },
    }
}

#[derive(PartialEq, Properties)]
pub struct ProseProps {
    pub text: AttrValue,
}

/// A paragraph of plain text, with its glossary terms as links.
#[component]
pub fn Prose(props: &ProseProps) -> Html {
    with_terms(&props.text, &mut Finder::default())
}
