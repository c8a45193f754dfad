//! Text in which the terms of the glossary open their definitions.

use super::nothing::nothing;
use crate::studio::chrome::ChromeMessage;
use crate::teaching::glossary::{Finder, Stretch, Term};
use crate::teaching::marks::spoken_name;
use crate::teaching::markup::{Style, prose};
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

/// One of the program's own sentences, with its terms as links and its grades as badges.
pub fn with_terms_and_badges(text: &str, finder: &mut Finder) -> Html {
    let view_piece = |(style, piece): (Style, String)| match style {
        Style::Mark => badge(&piece),
        _ => with_terms(&piece, finder),
    };
    prose(text).into_iter().map(view_piece).collect()
}

/// A grade or a `!`, set off from the sentence round it.
pub fn badge(mark: &str) -> Html {
    let name = spoken_name(mark);
    let class = if mark == "!" { "alert" } else { "badge" };
    html! { <span {class} role="img" aria-label={name} title={name}>{ mark }</span> }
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
    if props.text.is_empty() {
        return nothing();
    }
    with_terms_and_badges(&props.text, &mut Finder::default())
}
