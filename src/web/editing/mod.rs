//! Editing: the editor of the selection, the context menus, and the field for a weight that is
//! typed on the canvas.

pub mod colours;
mod floating;
mod focus;
mod menu;
pub mod moves;
mod offers;
pub mod selection;

use crate::game::Point;
use crate::studio::canvas::Popup;
use crate::studio::menu::Menu;
use crate::studio::{Studio, narration};
use floating::Floating;
use yew::prelude::*;

/// Pixels between a menu and the point where it was opened.
const MENU_GAP: f64 = 3.0;
/// Pixels between the field for a weight and the middle of its edge.
const WEIGHT_GAP: f64 = 16.0;

/// The menu or the field that is open over the canvas, if any.
pub fn popup(studio: &Studio) -> Option<Html> {
    if !studio.is_editable() {
        return None;
    }
    let popup = match studio.canvas().popup()? {
        &Popup::Menu(topic, at) => {
            let pixel = studio.canvas().camera().to_screen(at);
            floating_menu(Menu::new(studio, topic, at), pixel)
        }
        Popup::Weight(typed) => weight_field(studio, typed.as_deref()),
    };
    Some(popup)
}

fn floating_menu(menu: Menu, at: Point) -> Html {
    let title = menu.title.clone();
    html! {
        <Floating key={title.clone()} title={title.clone()} {at} gap={MENU_GAP} is_menu=true>
            { menu::view(menu) }
        </Floating>
    }
}

/// `typed` is what the user has typed so far, in place of the weight that the edges have.
fn weight_field(studio: &Studio, typed: Option<&str>) -> Html {
    let model = studio.editor().model();
    let selection = studio.canvas().selection();
    let value = match typed {
        Some(typed) => typed.to_string(),
        None => offers::weight(model, selection),
    };
    let title = narration::selection_title(model, selection);
    let at = studio.canvas().camera().to_screen(studio.anchor());
    html! {
        <Floating key="weight" {title} {at} gap={WEIGHT_GAP} is_menu=false>
            <form class="row">
                <label class="labelled">
                    <span>{ "Weight" }</span>
                    <input type="text" name="weight" {value}
                        data-typed={typed.is_some().then_some("")} autocomplete="off" />
                </label>
                <button type="submit" class="primary">{ "Done" }</button>
            </form>
        </Floating>
    }
}
