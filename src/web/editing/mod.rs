//! Editing on the canvas: context menus, popup editors, and the bar of colours.

pub mod colours;
mod floating;
mod focus;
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

/// Pixels between a menu and the point where it was opened.
const MENU_GAP: f64 = 3.0;
/// Pixels between an editor and the selection. For nodes it is measured from the node's rim, and
/// scales with the zoom.
const EDITOR_GAP: f64 = 16.0;
/// Pixels between the editor of colours and the canvas's top right corner.
const COLOURS_GAP: f64 = 8.0;

/// The menu or the editor that is open, if any.
pub fn popup(studio: &Studio) -> Option<Html> {
    if !studio.is_editable() {
        return None;
    }
    let editor = match studio.canvas().popup()? {
        &Popup::Menu(topic, at) => {
            let pixel = studio.canvas().camera().to_screen(at);
            return Some(floating_menu(Menu::new(studio, topic, at), pixel));
        }
        Popup::Nodes => Editor::of_nodes(studio),
        Popup::Weight(typed) => Editor::of_weight(studio, typed.as_deref()),
        Popup::Colours => Editor::of_colours(studio),
    };
    Some(editor.view())
}

fn floating_menu(menu: Menu, at: Point) -> Html {
    let title = menu.title.clone();
    html! {
        <Floating key={title.clone()} title={title.clone()} {at} gap={MENU_GAP} is_menu=true>
            { menu::view(menu) }
        </Floating>
    }
}

/// A popup with fields.
struct Editor {
    /// The Yew key. When an editor follows one with the same key, the popup element is reused.
    key: &'static str,
    title: String,
    /// The pixel of the canvas that the popup stands beside.
    at: Point,
    gap: f64,
    content: Html,
}

impl Editor {
    fn of_nodes(studio: &Studio) -> Self {
        let scene = studio.scene();
        let offers = Offers {
            scene: &scene,
            selection: studio.canvas().selection(),
            is_editable: true,
            has_payoffs: false,
        };
        let unused_name = spare_name(&scene.model.document);
        let content = html! {
            <form>
                { offers.view() }
                <div class="titled">
                    <Button message={Edit::AddColour(unused_name.clone())}>
                        { format!("Add {unused_name}") }
                    </Button>
                    <button type="submit" class="primary">{ "Done" }</button>
                </div>
            </form>
        };
        let gap = (RADIUS + EDITOR_GAP) * studio.canvas().camera().scale;
        Self::beside_selection(studio, gap, content)
    }

    /// `typed` is what the user has typed so far, in place of the weight that the edges have.
    fn of_weight(studio: &Studio, typed: Option<&str>) -> Self {
        let value = match typed {
            Some(typed) => typed.to_string(),
            None => offers::weight(studio.editor().model(), studio.canvas().selection()),
        };
        let content = html! {
            <form class="row">
                <label class="labelled">
                    <span>{ "Weight" }</span>
                    <input type="text" name="weight" {value}
                        data-typed={typed.is_some().then_some("")} autocomplete="off" />
                </label>
                <button type="submit" class="primary">{ "Done" }</button>
            </form>
        };
        Self::beside_selection(studio, EDITOR_GAP, content)
    }

    fn beside_selection(studio: &Studio, gap: f64, content: Html) -> Self {
        let canvas = studio.canvas();
        Self {
            key: "selection editor",
            title: narration::selection_title(studio.editor().model(), canvas.selection()),
            at: canvas.camera().to_screen(studio.anchor()),
            gap,
            content,
        }
    }

    fn of_colours(studio: &Studio) -> Self {
        let top_right = Point::new(studio.canvas().camera().size.x, 0.0);
        Self {
            key: "colours editor",
            title: "Colours".into(),
            at: top_right,
            gap: COLOURS_GAP,
            content: html! { <Colours scene={studio.scene()} /> },
        }
    }

    fn view(self) -> Html {
        html! {
            <Floating key={self.key} title={self.title.clone()} at={self.at} gap={self.gap}
                is_menu=false>
                <div class="titled">
                    <h2>{ self.title }</h2>
                    <IconButton icon={Icon::CLOSE} label="Close" message={PopupMessage::Dismiss} />
                </div>
                { self.content }
            </Floating>
        }
    }
}
