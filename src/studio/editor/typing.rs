//! Editing a game as text.

use super::limits::prepared;
use crate::drawing;
use crate::error::Result;
use crate::game::{Colour, Document, Node};
use crate::reading::{self, Import};
use crate::shape::Model;
use crate::studio::chrome::Notice;
use std::collections::HashMap;

/// What is in the text pane, from the first keystroke until the game changes some other way.
#[derive(Debug)]
pub struct Typed {
    pub text: String,
    /// The fault in the text, or the reader's notes on it.
    pub remarks: Option<Notice>,
    /// Whether the game as it was before the first keystroke has been recorded for undo.
    pub(super) is_recorded: bool,
}

/// The game that `old` becomes when its text is changed to this.
pub fn retyped(old: &Model, text: &str) -> Result<Import> {
    let Import { model, remarks } = reading::read_text_form(text)?;
    let mut document = model.document;
    // A layout that was made automatically is made again when nodes or edges come or go.
    let is_same_size =
        document.edges.len() == old.document.edges.len() && document.nodes.len() == old.game.n();
    let keep_positions = is_same_size || !drawing::is_tidy(old);
    restore_looks(&mut document, &old.document, keep_positions);
    order_colours_like(&mut document, &old.document);
    let model = prepared(Model::edited(document)?)?;
    Ok(Import { model, remarks })
}

/// Copies from the old game what the text form leaves out, such as positions, labels and the title.
/// Nodes are matched by their ids.
fn restore_looks(typed: &mut Document, old: &Document, keep_positions: bool) {
    let mut by_id: HashMap<String, Node> = HashMap::with_capacity(typed.nodes.len());
    for (i, node) in typed.nodes.iter().enumerate() {
        by_id.insert(node.id.clone(), i);
    }
    for node in &old.nodes {
        if let Some(&i) = by_id.get(&node.id) {
            typed.nodes[i].position = if keep_positions { node.position } else { None };
            typed.nodes[i].label = node.label.clone();
        }
    }
    typed.title = old.title.clone();
    typed.description = old.description.clone();
    typed.palette = old.palette.clone();
    typed.chain = old.chain.clone();
    typed.renumber_chain(|i| by_id.get(&old.nodes[i].id).copied());
}

/// Puts the colours in the order that they have in the old game, and new ones last. The text lists
/// them as they first occur, and their order decides their shades.
fn order_colours_like(typed: &mut Document, old: &Document) {
    let mut order: Vec<Colour> = typed.all_colours().collect();
    order.sort_by_cached_key(|colour| match old.colour(&typed.colours[colour.index()]) {
        Some(old_colour) => old_colour.index(),
        None => usize::MAX,
    });
    let mut renumbered = vec![0; order.len()];
    for (place, colour) in order.iter().enumerate() {
        renumbered[colour.index()] = place;
    }
    typed.colours = order
        .iter()
        .map(|colour| typed.colours[colour.index()].clone())
        .collect();
    for node in &mut typed.nodes {
        for colour in node.colours_mut() {
            *colour = Colour::new(renumbered[colour.index()]);
        }
    }
}
