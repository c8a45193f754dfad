//! The bar at the top. On a phone all of it but Learn folds into one button.

use super::browser::is_in;
use super::dispatch::use_dispatch;
use super::upload;
use super::widgets::{Button, Dropdown, Icon};
use crate::studio::chrome::{ChromeMessage, Dialog, Mode};
use crate::studio::export::Export;
use crate::studio::navigation::NavigationMessage;
use crate::writing::Format;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether there is anything to find under Recent.
    pub has_own_games: bool,
}

#[component]
pub fn Header(props: &Props) -> Html {
    let is_unfolded = use_state_eq(|| false);
    let toggle = {
        let is_unfolded = is_unfolded.clone();
        move |_| is_unfolded.set(!*is_unfolded)
    };
    let fold_after_choice = {
        let setter = is_unfolded.setter();
        move |event: MouseEvent| {
            if is_in(&event, "button:not([aria-expanded]), input") {
                setter.set(false);
            }
        }
    };
    let open = ChromeMessage::Open;
    html! {
        <header class={classes!(is_unfolded.then_some("unfolded"))} onclick={fold_after_choice}>
            <span class="brand">{ "Coordination Games" }</span>
            <div class="menu">
                <Button message={NavigationMessage::New}>{ "New" }</Button>
                <OpenFile />
                if props.has_own_games {
                    <Button message={open(Dialog::Recent)}>{ "Recent" }</Button>
                }
                <Button message={open(Dialog::Examples)}>{ "Examples" }</Button>
            </div>
            <Button message={open(Dialog::Learn)}>{ "Learn" }</Button>
            <div class="menu outputs">
                <Button message={ChromeMessage::Mode(Mode::Presenting)}>{ "Present" }</Button>
                <Button message={Export::Game(Format::Json)}>{ "Export JSON" }</Button>
                <Dropdown class="opens" face={html!("Share")}>
                    <Button message={open(Dialog::Share)}>{ "A link to this step…" }</Button>
                    <Button message={open(Dialog::Export)}>{ "Slides, pictures and files…" }</Button>
                </Dropdown>
                <Button message={open(Dialog::Help)}>{ "Help" }</Button>
            </div>
            <button type="button" class="icon unfold" aria-label="Menu"
                aria-expanded={is_unfolded.to_string()} onclick={toggle}>
                { Icon::MENU.draw() }
            </button>
        </header>
    }
}

#[component]
fn OpenFile() -> Html {
    let dispatch = use_dispatch();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files()
            && files.length() > 0
        {
            upload::open_files(&files, dispatch.clone());
        }
        // Clearing the input makes it fire again if the same file is chosen next.
        input.set_value("");
    };
    html! {
        <label class="file">
            { "Open" }
            <input type="file" multiple=true aria-label="Open game" {onchange} />
        </label>
    }
}
