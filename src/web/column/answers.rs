//! The answers that need no button.

use crate::studio::Studio;
use crate::studio::answers::{self, Row};
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let mut rows = answers::rows(studio);
    // Under the editor of the selection there is room only for the first.
    if !studio.canvas().selection().is_empty() && studio.tab().is_none() {
        rows.truncate(1);
    }
    html! { <Answers {rows} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    rows: Vec<Row>,
}

#[component]
fn Answers(Props { rows }: &Props) -> Html {
    let is_busy = rows.iter().any(|row| row.answer.is_none());
    html! {
        <section class="unasked" aria-label="Answers" aria-busy={is_busy.to_string()}>
            <ul>{ for rows.iter().map(view_row) }</ul>
        </section>
    }
}

fn view_row(row: &Row) -> Html {
    html! {
        <li>
            <span class="hint">{ row.question }</span>{ " " }
            <strong>{ row.answer.as_deref().unwrap_or("…") }</strong>{ " " }
            if let Some(action) = &row.action {
                <Button label={format!("{}: {}", action.label, row.question)}
                    message={action.message.clone()}>
                    { action.label }
                </Button>
            }
        </li>
    }
}
