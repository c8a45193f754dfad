//! Writing the text form.

use super::json_syntax::quoted;
use crate::game::{Document, Edge, Exact, Player};

/// The characters besides letters and digits that a node's id may hold without needing quotes.
const MARKS_IN_IDS: &str = ",._";
/// The characters besides letters and digits that a colour's name may hold without needing quotes.
const MARKS_IN_COLOURS: &str = "._⊤⊥";

/// Nodes, then edges. The title, positions, labels, shades and the chain labelling are left out.
pub fn write(document: &Document) -> String {
    let mut out = String::new();
    for node in &document.nodes {
        write_node(&mut out, document, node);
    }
    for edge in &document.edges {
        write_edge(&mut out, document, edge);
    }
    out
}

/// A line like `1: red* blue+2`, where `*` marks the colour that the node plays and `+2` is a
/// bonus.
fn write_node(out: &mut String, document: &Document, node: &Player) {
    write_name(out, &node.id, MARKS_IN_IDS);
    out.push(':');
    for offer in &node.offers {
        out.push(' ');
        write_name(
            out,
            &document.colours[offer.colour.index()],
            MARKS_IN_COLOURS,
        );
        if offer.bonus > 0 {
            out.push_str(&format!("+{}", offer.bonus));
        }
        if offer.colour == node.strategy {
            out.push('*');
        }
    }
    out.push('\n');
}

/// A line like `1 -> 2 : 1/2`.
fn write_edge(out: &mut String, document: &Document, edge: &Edge) {
    write_name(out, &document.nodes[edge.source].id, MARKS_IN_IDS);
    out.push_str(" -> ");
    write_name(out, &document.nodes[edge.target].id, MARKS_IN_IDS);
    if edge.weight != Exact::ONE {
        out.push_str(&format!(" : {}", edge.weight));
    }
    out.push('\n');
}

/// The name as it is, or in quotes if it holds anything but letters, digits and these `marks`.
fn write_name(out: &mut String, name: &str, marks: &str) {
    if name
        .chars()
        .all(|c| c.is_alphanumeric() || marks.contains(c))
    {
        out.push_str(name);
    } else {
        out.push_str(&quoted(name));
    }
}
