//! The lines of a menu.

use crate::studio::Message;
use crate::studio::commands::Command;
use crate::studio::menu::{Choice, Line, Menu};
use crate::web::dispatch::use_dispatch;
use crate::web::widgets::Chip;
use yew::prelude::*;

pub fn view(menu: Menu) -> Html {
    html! { <Lines {menu} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    menu: Menu,
}

#[component]
fn Lines(Props { menu }: &Props) -> Html {
    let dispatch = use_dispatch();
    let choose =
        |message: &Message| dispatch.on::<MouseEvent>(Command::Choose(Box::new(message.clone())));
    let choice = |label: &str,
                  Choice {
                      name,
                      swatch,
                      sign,
                      is_current,
                      message,
                  }: &Choice| {
        let phrase = format!("{label} {name}");
        html! {
            <button type="button" role="menuitem" tabindex="-1" aria-label={phrase.clone()} title={phrase}
                aria-current={is_current.then_some("true")} onclick={choose(message)}>
                if let Some(swatch) = swatch.clone() {
                    <Chip {swatch} />
                }
                { sign }
            </button>
        }
    };
    let line = |line: &Line| match line {
        Line::Action {
            label,
            keys,
            message,
        } => html! {
            <button type="button" role="menuitem" tabindex="-1" onclick={choose(message)}>
                { label }<span class="hint" aria-hidden="true">{ keys }</span>
            </button>
        },
        Line::Row { label, options } => html! {
            <div role="group" aria-label={*label}>
                <span aria-hidden="true">{ label }</span>
                { for options.iter().map(|option| choice(label, option)) }
            </div>
        },
        Line::Rule => html! { <hr /> },
    };
    html! {
        <>
            <p class="hint" aria-hidden="true">{ &menu.title }</p>
            { for menu.lines.iter().map(line) }
        </>
    }
}
