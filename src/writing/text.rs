//! Writing the text form.

use super::json::quoted;
use crate::game::{Document, Exact};

/// The name as it is, or in quotes if it holds anything but letters, digits and the marks in
/// `plain`.
fn spelt(name: &str, plain: &str) -> String {
    if name
        .chars()
        .all(|c| c.is_alphanumeric() || plain.contains(c))
    {
        name.into()
    } else {
        quoted(name)
    }
}

/// Nodes, then edges. The title, positions, labels, shades and the chain labelling are left out.
pub fn write(document: &Document) -> String {
    let id = |node: usize| spelt(&document.nodes[node].id, ",._");
    let mut out = String::new();
    for (index, node) in document.nodes.iter().enumerate() {
        out += &(id(index) + ":");
        for offer in &node.offers {
            out += &format!(
                " {}",
                spelt(&document.colours[offer.colour.index()], "._⊤⊥")
            );
            out.extend((offer.bonus > 0).then(|| format!("+{}", offer.bonus)));
            out.extend((offer.colour == node.strategy).then_some('*'));
        }
        out.push('\n');
    }
    for edge in &document.edges {
        out += &format!("{} -> {}", id(edge.source), id(edge.target));
        out.extend((edge.weight != Exact::ONE).then(|| format!(" : {}", edge.weight)));
        out.push('\n');
    }
    out
}
