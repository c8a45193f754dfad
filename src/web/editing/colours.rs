//! The game's colours: their shades and names.

use crate::game::Rgb;
use crate::studio::Scene;
use crate::studio::editor::{Edit, spare_name};
use crate::web::dispatch::use_dispatch;
use crate::web::widgets::{Field, Form, Icon, IconButton, Texts};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const MAX_COLOURS: usize = 60;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
}

#[component]
pub fn Colours(Props { scene }: &Props) -> Html {
    let dispatch = use_dispatch();
    let document = &scene.model.document;
    let spare = spare_name(document);
    let add = move |texts: Texts| {
        Ok(Edit::AddColour(
            Some(texts.get("New colour"))
                .filter(|name| !name.is_empty())
                .unwrap_or_else(|| spare.clone()),
        )
        .into())
    };
    let paint = |colour| {
        dispatch.with(move |event: Event| {
            let shade = event.target_unchecked_into::<HtmlInputElement>().value();
            Edit::Paint(colour, Rgb::parse(&shade).unwrap_or_default())
        })
    };
    html! {
        <>
            for (colour, name) in document.all_colours().zip(&document.colours).take(MAX_COLOURS) {
                <div class="row" key={colour.index()}>
                    <input type="color" aria-label={format!("Shade of {name}")} title="Pick a shade"
                        value={scene.layout.placement.palette[colour].fill.clone()} onchange={paint(colour)} />
                    <Field label={format!("Name of colour {}", colour.number())} value={name.clone()}
                        message={move |name| Edit::RenameColour(colour, name).into()} />
                    <IconButton icon={Icon::TRASH} label={format!("Remove {name}")}
                        message={Edit::RemoveColour(colour)} />
                </div>
            }
            <Form class="row" submit="Add colour" read={add}>
                <Field label="New colour" placeholder={spare_name(document)} />
            </Form>
            <p class="hint">{ "A new colour is offered to the selected nodes, or to all if none is selected." }</p>
        </>
    }
}
