//! The bar at the top.

use super::browser;
use super::dispatch::use_dispatch;
use super::widgets::{Button, Icon, IconButton};
use crate::formats::Format;
use crate::studio::Effect;
use crate::studio::chrome::{ChromeMessage, Dialog, Mode};
use crate::studio::export::Export;
use crate::studio::navigation::NavigationMessage;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
pub fn Header() -> Html {
    let dispatch = use_dispatch();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            browser::open_file(&file, dispatch.clone());
        }
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    html! {
        <header>
            <span class="brand">{ "Coordination Games" }</span>
            <div class="menu">
                <Button message={ChromeMessage::Open(Dialog::Examples)}>{ "Examples" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Learn)}>{ "Learn" }</Button>
                <Button message={NavigationMessage::New}>{ "New" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Generate)}>{ "Generate" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Recent)}>{ "Recent" }</Button>
            </div>
            <div class="menu files">
                <label class="file">{ "Open" }<input type="file" aria-label="Open game" {onchange} /></label>
                <Button message={Export::Game(Format::Json)}>{ "Export JSON" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Export)}>{ "Export…" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Share)}>{ "Share" }</Button>
                <IconButton icon={Icon::PRESENT} label="Present" message={ChromeMessage::Mode(Mode::Presenting)} />
                <IconButton icon={Icon::THEME} label="Light or dark" message={Effect::ToggleTheme} />
                <IconButton icon={Icon::HELP} label="Help and shortcuts" message={ChromeMessage::Open(Dialog::Help)} />
            </div>
        </header>
    }
}
