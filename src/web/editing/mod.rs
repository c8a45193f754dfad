//! Editing a thing where it is: its menu, its editor, and the bar of colours.

pub mod colours;
mod floating;
mod menu;
pub mod offers;
pub mod palette;

use super::widgets::{Button, Icon, IconButton};
use crate::drawing::RADIUS;
use crate::game::Point;
use crate::studio::canvas::{Popup, PopupMessage};
use crate::studio::editor::{Edit, spare_name};
use crate::studio::menu::Menu;
use crate::studio::{Studio, narration};
use colours::Colours;
use floating::Floating;
use offers::Offers;
use yew::prelude::*;

pub fn popup(studio: &Studio) -> Option<Html> {
    let canvas = studio.canvas();
    let scene = studio.scene();
    let popup = canvas.popup().filter(|_| studio.is_editable())?;
    let camera = canvas.camera();
    let selection = canvas.selection();
    let title = narration::selected(&scene.model, selection);
    let beside = camera.to_screen(studio.anchor());
    let (title, at, gap, content) = match popup {
        &Popup::Menu(topic, at) => {
            let menu = Menu::new(studio, topic, at);
            let title = menu.title.clone();
            let lines = menu::view(menu);
            return Some(
                html! { <Floating key={title.clone()} title={title.clone()} at={camera.to_screen(at)} gap=3.0 is_menu=true>{ lines }</Floating> },
            );
        }
        Popup::Nodes => {
            let spare = spare_name(&scene.model.document);
            let content = html! {
                <form>
                    { Offers { scene: &scene, selection, is_editable: true, has_payoffs: false }.view() }
                    <div class="titled">
                        <Button message={Edit::AddColour(spare.clone())}>{ format!("Add {spare}") }</Button>
                        <button type="submit" class="primary">{ "Done" }</button>
                    </div>
                </form>
            };
            (title, beside, (RADIUS + 16.0) * camera.scale, content)
        }
        Popup::Weight(typed) => {
            let value = typed
                .clone()
                .unwrap_or_else(|| offers::weight(&scene.model, selection));
            let content = html! {
                <form class="row">
                    <label class="labelled">
                        <span>{ "Weight" }</span>
                        <input type="text" name="weight" {value} data-typed={typed.as_ref().map(|_| "")}
                            autocomplete="off" />
                    </label>
                    <button type="submit" class="primary">{ "Done" }</button>
                </form>
            };
            (title, beside, 16.0, content)
        }
        Popup::Colours => (
            "Colours".into(),
            Point::new(camera.size.x, 0.0),
            8.0,
            html! { <Colours {scene} /> },
        ),
    };
    Some(html! {
        <Floating key={matches!(popup, Popup::Colours).to_string()} title={title.clone()} {at} {gap} is_menu=false>
            <div class="titled">
                <h2>{ title }</h2>
                <IconButton icon={Icon::CLOSE} label="Close" message={PopupMessage::Dismiss} />
            </div>
            { content }
        </Floating>
    })
}
