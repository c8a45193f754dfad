//! Renders the lines of a context menu.

use crate::studio::Command;
use crate::studio::Message;
use crate::studio::menu::{Choice, Line, Menu};
use crate::web::dispatch::{Dispatch, use_dispatch};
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
    html! {
        <>
            <p class="hint" aria-hidden="true">{ &menu.title }</p>
            { for menu.lines.iter().map(|line| menu_line(line, &dispatch)) }
        </>
    }
}

fn menu_line(line: &Line, dispatch: &Dispatch) -> Html {
    match line {
        Line::Action {
            label,
            keys,
            message,
        } => html! {
            <button type="button" role="menuitem" tabindex="-1" onclick={choose(message, dispatch)}>
                { label }<span class="hint" aria-hidden="true">{ keys }</span>
            </button>
        },
        Line::Row { label, options } => html! {
            <div role="group" aria-label={*label}>
                <span aria-hidden="true">{ label }</span>
                { for options.iter().map(|choice| choice_button(label, choice, dispatch)) }
            </div>
        },
        Line::Rule => html! { <hr /> },
    }
}

/// One of the choices in the row that has this label.
fn choice_button(row_label: &str, choice: &Choice, dispatch: &Dispatch) -> Html {
    let label = format!("{row_label} {}", choice.name);
    let onclick = choose(&choice.message, dispatch);
    html! {
        <button type="button" role="menuitem" tabindex="-1" aria-label={label.clone()} title={label}
            aria-current={choice.is_current.then_some("true")} {onclick}>
            if let Some(swatch) = choice.swatch.clone() {
                <Chip {swatch} />
            }
            { &choice.sign }
        </button>
    }
}

/// A click handler that closes the menu and sends the item's message.
fn choose(message: &Message, dispatch: &Dispatch) -> Callback<MouseEvent> {
    dispatch.on(Command::Choose(Box::new(message.clone())))
}
