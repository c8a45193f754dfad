//! The game as text, to type in.

use crate::shape::Model;
use crate::studio::chrome::Tab;
use crate::studio::editor::{EditorMessage, Typed};
use crate::studio::{Shared, Studio};
use crate::web::dispatch::use_dispatch;
use crate::web::widgets::Remarks;
use crate::writing::text;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    if studio.tab() != Some(Tab::Text) {
        return None;
    }
    let editor = studio.editor();
    Some(html! { <TextPanel model={editor.model()} typed={editor.typed().cloned()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    model: Shared<Model>,
    /// What the user has typed, if anything. It is shown in place of the game's own text.
    typed: Option<Shared<Typed>>,
}

#[component]
fn TextPanel(Props { model, typed }: &Props) -> Html {
    let value = match typed {
        Some(typed) => typed.text.clone(),
        None => text::write(&model.document),
    };
    let remarks = typed.as_ref().and_then(|typed| typed.remarks.clone());
    let oninput = use_dispatch().with(|event: InputEvent| {
        let textarea: HtmlTextAreaElement = event.target_unchecked_into();
        EditorMessage::Type(textarea.value())
    });
    html! {
        <section class="text">
            <p class="hint">
                <code>{ "1: red* blue+2" }</code>
                { " is a node that starts on red and has a bonus for blue. " }
                <code>{ "1 -> 2 -> 3" }</code>{ " are edges, and " }
                <code>{ "1 <-> 2 : 1/2" }</code>{ " is a weighted pair." }
            </p>
            <textarea aria-label="The game as text" {value} {oninput} spellcheck="false"
                autocapitalize="off" />
            if let Some(notice) = remarks {
                <Remarks {notice} />
            }
        </section>
    }
}
