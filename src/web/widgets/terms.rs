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

/// No `button`, since that could not break across lines with the sentence.
#[component]
fn TermLink(TermProps { term, text }: &TermProps) -> Html {
    let dispatch = use_dispatch();
    let message = ChromeMessage::Define(*term);
    let onclick = dispatch.on(message.clone());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            dispatch.send(message.clone());
        }
    };
    html! { <span class="term" role="link" tabindex="0" aria-haspopup="dialog" {onclick} {onkeydown}>{ text }</span> }
}

/// The finder is shared by the pieces of one paragraph.
pub fn with_terms(text: &str, finder: &mut Finder) -> Html {
    let stretch = |Stretch { text, term }| match term {
        Some(term) => html! { <TermLink {term} text={text.to_string()} /> },
        None => html! { text },
    };
    finder.split(text).into_iter().map(stretch).collect()
}

#[derive(PartialEq, Properties)]
pub struct ProseProps {
    pub text: AttrValue,
}

/// A paragraph's worth of plain text.
#[component]
pub fn Prose(props: &ProseProps) -> Html {
    with_terms(&props.text, &mut Finder::default())
}
