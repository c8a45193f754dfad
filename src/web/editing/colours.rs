//! The editor for the game's colours: their shades and names.

use crate::game::{Colour, Rgb};
use crate::studio::Scene;
use crate::studio::editor::{Edit, spare_name};
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::widgets::{Field, Form, Icon, IconButton, Texts};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// At most this many colours are listed.
const MAX_COLOURS: usize = 60;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
}

#[component]
pub fn Colours(Props { scene }: &Props) -> Html {
    let dispatch = use_dispatch();
    let document = &scene.model.document;
    let default_name = spare_name(document);
    let add = move |texts: Texts| {
        let typed = texts.get("New colour");
        let name = if typed.is_empty() {
            default_name.clone()
        } else {
            typed
        };
        Ok(Edit::AddColour(name).into())
    };
    let listed = document
        .all_colours()
        .zip(&document.colours)
        .take(MAX_COLOURS);
    html! {
        <>
            for (colour, name) in listed {
                { colour_row(scene, colour, name, &dispatch) }
            }
            <Form class="row" submit="Add colour" read={add}>
                <Field label="New colour" placeholder={spare_name(document)} />
            </Form>
            <p class="hint">
                { "A new colour is offered to the selected nodes, or to all if none is selected." }
            </p>
        </>
    }
}

fn colour_row(scene: &Scene, colour: Colour, name: &str, dispatch: &Dispatch) -> Html {
    let shade = scene.layout.placement.palette[colour].fill.clone();
    let paint = dispatch.with(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        Edit::Paint(colour, Rgb::parse(&input.value()).unwrap_or_default())
    });
    let rename = move |name: String| Edit::RenameColour(colour, name).into();
    html! {
        <div class="row" key={colour.index()}>
            <input type="color" aria-label={format!("Shade of {name}")} title="Pick a shade"
                value={shade} onchange={paint} />
            <Field label={format!("Name of colour {}", colour.number())} value={name.to_string()}
                message={rename} />
            <IconButton icon={Icon::TRASH} label={format!("Remove {name}")}
                message={Edit::RemoveColour(colour)} />
        </div>
    }
}
