//! The change between a drawn chain and a straight one. Each node glides from where it was, and the
//! rest fades in. This marks the elements, and the style sheet moves them.

use super::subject::Subject;
use crate::game::Point;
use wasm_bindgen::JsCast;
use web_sys::Element;

/// In a larger game the eye could follow no node.
const MAX_NODES: usize = 300;

/// `world` holds the picture of `after`, which has just replaced that of `before`.
pub fn morph(world: &Element, before: &Subject, after: &Subject) {
    let old = &before.scene;
    let new = &after.scene;
    let is_straight = new.layout.strip.is_some();
    let is_same_game = old.model.document.title == new.model.document.title;
    if old.layout.strip.is_some() == is_straight || !is_same_game || new.model.game.n() > MAX_NODES
    {
        return;
    }
    let Ok(nodes) = world.query_selector_all(".node") else {
        return;
    };
    for node in (0..nodes.length()).filter_map(|index| nodes.item(index)) {
        let node: Element = node.unchecked_into();
        let id = node.get_attribute("data-id").unwrap_or_default();
        if let Some(Point { x, y }) = old_offset(&id, before, after) {
            let _ = node.set_attribute("style", &format!("--from:{x:.0}px {y:.0}px"));
        }
    }
    let view = if is_straight { "straight" } else { "drawn" };
    let _ = world.set_attribute("data-view", view);
}

/// Where on the screen the node was, seen from where it is, in the new picture's units.
fn old_offset(id: &str, before: &Subject, after: &Subject) -> Option<Point> {
    let position = |subject: &Subject| {
        let i = subject.scene.model.document.node(id)?;
        Some(subject.scene.layout.placement.position(i))
    };
    let old_pixel = before.camera.to_screen(position(before)?);
    Some(after.camera.to_world(old_pixel) - position(after)?)
}
