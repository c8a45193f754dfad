//! Graphviz's DOT. The parsers on crates.io are GPL or very large, hence this one.

mod attributes;
mod graph;
mod label;
mod lexer;
mod parser;

pub use label::plain_label;

use super::Fit;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Value};
use crate::reading::place::place;
use attributes::Attributes;
use graph::{DotEdge, DotNode};
use lexer::Lexer;

pub fn fit(text: &str) -> Fit {
    Fit::Sure.when(begins_graph(text).unwrap_or(false))
}

/// Whether the text begins like a DOT graph. GML and Mermaid begin with `graph` too, so after that
/// word the brace must come at once or after one name.
fn begins_graph(text: &str) -> Result<bool> {
    let mut lexer = Lexer::new(text)?;
    lexer.accept("strict")?;
    if lexer.accept("digraph")? {
        return Ok(text[lexer.offset()..].contains('{'));
    }
    lexer.require("graph")?;
    lexer.optional_id()?;
    Ok(lexer.is_at("{"))
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let graph = parser::parse(text, draft)?;
    for (node, parsed) in graph.nodes.iter().enumerate() {
        describe_node(draft, node, parsed, text)?;
    }
    let chosen_weight = draft.choices.weight.clone();
    for edge in &graph.edges {
        let facts = edge_facts(draft, &edge.attributes, chosen_weight.as_deref(), text)?;
        add_edge(draft, edge, facts, graph.directed, text)?;
    }
    Ok(())
}

fn describe_node(draft: &mut Draft, node: Node, parsed: &DotNode, text: &str) -> Result<()> {
    let locate = |error: Error, draft: &Draft, offset: usize| {
        let error = error.within(draft.document.node_place(node));
        error.within(place(text, offset))
    };
    let mut facts = NodeFacts::default();
    for attribute in parsed.attributes.iter() {
        draft
            .node_attribute(&mut facts, attribute.key, Value::Text(&attribute.value))
            .map_err(|error| locate(error, draft, attribute.offset))?;
    }
    if let Some(label) = &facts.label {
        // This project's own labels have no markup, and escape only the ampersand.
        let plain = if draft.is_ours() {
            label.replace("&amp;", "&")
        } else {
            plain_label(label, &draft.document.nodes[node].id)
        };
        facts.label = Some(plain.into());
    }
    draft
        .describe(node, facts)
        .map_err(|error| locate(error, draft, parsed.offset))
}

/// Reads an edge's weight. The parser stored the attribute that the user chose for weights under
/// the key `weight`, but the draft expects its original name, `chosen_weight`.
fn edge_facts(
    draft: &mut Draft,
    attributes: &Attributes,
    chosen_weight: Option<&str>,
    text: &str,
) -> Result<EdgeFacts> {
    let mut facts = EdgeFacts::default();
    for attribute in attributes.iter() {
        if matches!(attribute.key, "weight" | "exact_weight") {
            let name = chosen_weight.unwrap_or(attribute.key);
            draft
                .edge_attribute(&mut facts, name, Value::Text(&attribute.value))
                .map_err(|error| error.within(place(text, attribute.offset)))?;
        }
    }
    Ok(facts)
}

/// Adds an edge in the direction that its attribute `dir` gives. Without `dir`, it is directed only
/// in a digraph.
fn add_edge(
    draft: &mut Draft,
    edge: &DotEdge,
    facts: EdgeFacts,
    is_in_digraph: bool,
    text: &str,
) -> Result<()> {
    let Some(dir) = edge.attributes.get("dir") else {
        return draft.edge(edge.source, edge.target, facts, is_in_digraph);
    };
    let directed = match &*dir.value {
        "" => is_in_digraph,
        "forward" | "back" => true,
        "both" | "none" => false,
        _ => {
            let cause = "dir is forward, back, both or none";
            return Err(Error::at(place(text, dir.offset), cause));
        }
    };
    if &*dir.value == "back" {
        draft.edge(edge.target, edge.source, facts, directed)
    } else {
        draft.edge(edge.source, edge.target, facts, directed)
    }
}
