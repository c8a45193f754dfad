//! A term of the glossary, with its picture.

use crate::teaching::glossary::Term;
use crate::teaching::markup::{prose, render};
use crate::web::grades::{Marks, PaperRun};
use crate::web::widgets::{Picture, RichText};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub term: Term,
}

#[component]
pub fn Definition(&Props { term }: &Props) -> Html {
    let entry = term.entry();
    // A definition has no `{fact}` to fill in, so the callback is only a placeholder.
    let text = render(&entry.definition, |_| Ok(String::new())).unwrap_or_default();
    let rows = entry.rows().unwrap_or_default();
    let marks = Marks::of(|part| entry.show.contains(&part));
    html! {
        <section>
            <p><RichText {text} defines={term} /></p>
            <figure>
                if let Ok(Some(svg)) = entry.picture() {
                    <Picture {svg} />
                }
                if !rows.is_empty() {
                    <PaperRun {rows} {marks} />
                }
                <figcaption class="hint"><RichText text={prose(&entry.caption)} is_label=true /></figcaption>
            </figure>
        </section>
    }
}
