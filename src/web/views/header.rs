//! The bar at the top.

use super::icons::Icon;
use super::widgets::{Button, View, all, tag};
use crate::formats::Format;
use crate::studio::{Action, Dialog, Export, Mode};
use crate::web::{browser, storage};
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn header(view: View) -> Html {
    let opens = |label, dialog| view.button(label, Action::Dialog(Some(dialog)));
    let send = view.send.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| browser::open_file(&file, send.clone()));
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    let theme =
        Button { label: "Light or dark", class: "icon", content: Some(Icon::THEME.draw()), ..Button::default() };
    let games = [
        opens("Examples", Dialog::Examples),
        opens("Learn", Dialog::Learn),
        view.button("New", Action::New),
        opens("Generate", Dialog::Generate),
        opens("Recent", Dialog::Recent),
    ];
    let files = [
        html! { <label class="file">{ "Open" }<input type="file" aria-label="Open game" {onchange} /></label> },
        view.button("Export JSON", Action::Export(Export::Game(Format::Json))),
        opens("Export…", Dialog::Export),
        opens("Share", Dialog::Share),
        view.icon(Icon::PRESENT, "Present", true, Action::Mode(Mode::Presenting)),
        theme.on(Callback::from(|_| storage::Local::new().toggle_theme())),
        view.icon(Icon::HELP, "Help and shortcuts", true, Action::Dialog(Some(Dialog::Help))),
    ];
    tag(
        "header",
        "",
        all([
            tag("span", "brand", "Coordination Games"),
            tag("div", "menu", all(games)),
            tag("div", "menu files", all(files)),
        ]),
    )
}
