//! A fall of μ is never hidden: the one at this row is explained, or else the first.

use crate::paths::Plan;
use crate::paths::open_chain::Rule;
use crate::shape::Model;
use crate::studio::chrome::Tab;
use crate::studio::playback::{PlaybackMessage, Recording, Step};
use crate::studio::{Shared, Studio};
use crate::web::widgets::Button;
use crate::words::story;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let frame = studio.playback().frame();
    let (table, current) = frame.row().filter(|_| studio.tab() == Some(Tab::Run))?;
    let row = if table.fails_to_rise(current) { current } else { *frame.recording().failures.first()? };
    Some(html! {
        <Fall model={studio.editor().model()} recording={frame.recording()} {row} plan={studio.playback().plan()} />
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    model: Shared<Model>,
    recording: Shared<Recording>,
    row: usize,
    plan: Plan,
}

#[component]
fn Fall(Props { model, recording, row, plan }: &Props) -> Html {
    let Some(table) = &recording.run.table else { return Html::default() };
    let others = match recording.failures.len() {
        1 => String::new(),
        all => format!(", one of {all}"),
    };
    html! {
        <section>
            <div class="callout">
                <p>
                    <strong>{ format!("μ does not rise in iteration {row}{others}. ") }</strong>
                    { story::fall(model, table, *row) }
                </p>
                <div class="row">
                    <Button message={Step::To(table.rows[*row].after)}>{ "Go to it" }</Button>
                    if table.rule == Rule::Published {
                        <Button class="primary" message={PlaybackMessage::Plan(Plan { rule: Rule::Amended, ..*plan })}>
                            { "Use the amended rule" }
                        </Button>
                    }
                </div>
            </div>
        </section>
    }
}
