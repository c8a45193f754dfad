//! Editing a game as text.

use super::limits::prepared;
use crate::drawing;
use crate::error::Result;
use crate::game::{Colour, Document};
use crate::reading::{self, Import};
use crate::shape::Model;
use crate::studio::chrome::Notice;
use std::collections::HashMap;

/// What is in the text pane, from the first keystroke until the game changes some other way.
#[derive(Debug)]
pub struct Typed {
    pub text: String,
    pub remarks: Option<Notice>,
    /// Whether this spell of typing has its undo step already.
    pub(super) is_recorded: bool,
}

/// The game that `old` becomes when its text is changed to this.
pub fn retyped(old: &Model, text: &str) -> Result<Import> {
    let Import {
        model: Model {
            document: typed, ..
        },
        remarks,
    } = reading::read_text_form(text)?;
    let is_same_graph =
        typed.edges.len() == old.document.edges.len() && typed.nodes.len() == old.game.n();
    let document = merged(
        &old.document,
        typed,
        is_same_graph || !drawing::is_tidy(old),
    );
    Ok(Import {
        model: prepared(Model::edited(document)?)?,
        remarks,
    })
}

/// The typed game, with what the text leaves out taken from the old one: title, positions, labels
/// and palette.
fn merged(old: &Document, mut new: Document, keep_positions: bool) -> Document {
    let ids: HashMap<String, usize> = new
        .nodes
        .iter()
        .map(|node| node.id.clone())
        .zip(0..)
        .collect();
    for node in &old.nodes {
        if let Some(&i) = ids.get(&node.id) {
            new.nodes[i].position = node.position.filter(|_| keep_positions);
            new.nodes[i].label.clone_from(&node.label);
        }
    }
    let mut order = Vec::from_iter(0..new.colours.len());
    order.sort_by_cached_key(|&colour| {
        old.colour(&new.colours[colour])
            .map_or(usize::MAX, Colour::index)
    });
    let colours = order
        .iter()
        .map(|&colour| new.colours[colour].clone())
        .collect();
    let mut renumbered = vec![0; order.len()];
    for (now, &before) in order.iter().enumerate() {
        renumbered[before] = now;
    }
    for node in &mut new.nodes {
        for colour in node.colours_mut() {
            *colour = Colour::new(renumbered[colour.index()]);
        }
    }
    let mut new = Document {
        title: old.title.clone(),
        description: old.description.clone(),
        chain: old.chain.clone(),
        palette: old.palette.clone(),
        colours,
        ..new
    };
    new.renumber_chain(|i| ids.get(&old.nodes[i].id).copied());
    new
}
