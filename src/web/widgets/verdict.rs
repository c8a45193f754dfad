//! A student's answer with its mark.

use crate::teaching::results::MarkedAnswer;
use yew::prelude::*;

pub fn marked_answer(answer: Option<&MarkedAnswer>) -> Html {
    let Some(MarkedAnswer { text, is_right }) = answer else {
        return html! { <span class="hint">{ "no answer" }</span> };
    };
    let sign = if *is_right { "✓" } else { "✗" };
    let meaning = if *is_right { "right:" } else { "wrong:" };
    html! { <><strong role="img" aria-label={meaning}>{ sign }</strong>{ " " }{ text }</> }
}
