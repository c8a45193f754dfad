//! A page of a lesson that is meant to be printed.

use crate::studio::Effect;
use crate::teaching::lesson::Paragraph;
use crate::web::grades::{Marks, PaperRun};
use crate::web::widgets::{Button, RichText};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Vec<Paragraph>,
}

#[component]
pub fn Page(Props { page }: &Props) -> Html {
    html! {
        <article class="leaf">
            <Button message={Effect::Print}>{ "Print" }</Button>
            for Paragraph { title, text, rows } in page {
                <div>
                    <p><strong>{ title }</strong>{ " " }<RichText text={text.clone()} /></p>
                    if !rows.is_empty() {
                        <PaperRun rows={rows.clone()} marks={Marks::ALL} />
                    }
                </div>
            }
        </article>
    }
}
