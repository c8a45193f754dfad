//! Finding nodes by their ids, and changing what they are called.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Document, Node};

/// The node with this id, which may stand in brackets.
pub fn node_named(document: &Document, id: &str) -> Result<Node> {
    let bare = id.trim().trim_start_matches('[').trim_end_matches(']');
    document
        .node(id)
        .or_else(|| document.node(bare))
        .ok_or_else(|| Error::new(format!("there is no node {}", quote(id))))
}

/// Trims a name, and fails if it is empty or taken. `what` is "node" or "colour", for the error.
pub fn checked_name(name: &str, what: &str, is_taken: impl Fn(&str) -> bool) -> Result<String> {
    let name = name.trim();
    if name.is_empty() {
        return Err(Error::new(format!("a {what} needs a name")));
    }
    if is_taken(name) {
        let name = quote(name);
        return Err(Error::new(format!("there is a {what} {name} already")));
    }
    Ok(name.into())
}

/// Gives this id to the first of the nodes, since no two can share it.
pub fn rename_first(document: &mut Document, nodes: &[Node], id: &str) -> Result<()> {
    if let Some(&i) = nodes.first() {
        let is_taken = |id: &str| document.node(id).is_some_and(|other| other != i);
        document.nodes[i].id = checked_name(id, "node", is_taken)?;
    }
    Ok(())
}

/// Gives the nodes this label. Blank text removes their labels.
pub fn set_labels(document: &mut Document, nodes: &[Node], text: &str) {
    let label = match text.trim() {
        "" => None,
        text => Some(text.into()),
    };
    for &i in nodes {
        document.nodes[i].label = label.clone();
    }
}
