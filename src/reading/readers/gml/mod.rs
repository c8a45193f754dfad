//! GML: nested lists of keys and values.

mod entities;
mod parser;

pub use entities::unescape;

use super::Fit;
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Value};
use crate::reading::place::place;
use parser::{Entry, Lexer};

/// `graph [` must be within this many tokens of the start. Entries like `Creator "yEd"` may go
/// before it.
const SAMPLED_TOKENS: usize = 12;
/// NetworkX puts this before the only item of a list.
const LIST_MARK: &str = "_networkx_list_start";

pub fn fit(text: &str) -> Fit {
    let tokens: Vec<&str> = Lexer::new(text)
        .take(SAMPLED_TOKENS)
        .map(|token| token.text)
        .collect();
    // Up to the first list, the tokens come in pairs of a key and a value.
    let has_graph = tokens
        .chunks(2)
        .any(|entry| matches!(entry, [key, "["] if key.eq_ignore_ascii_case("graph")));
    Fit::Sure.when(has_graph)
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let file = parser::parse(text)?;
    let graph = only_graph(&file, text)?;
    let title = graph
        .get("title")
        .or(graph.get("label"))
        .or(graph.get("name"));
    draft.document.title = title.unwrap_or_default().into();

    let (groups, nodes): (Vec<_>, Vec<_>) = graph
        .all("node")
        .partition(|node| node.get("isGroup") == Some("1"));
    draft.note_groups_left_out(groups.len());
    for node in nodes {
        read_node(draft, node).map_err(|error| error.within(place(text, node.offset)))?;
    }

    let directed = directed_flag(graph).unwrap_or(false);
    for edge in graph.all("edge") {
        read_edge(draft, edge, directed).map_err(|error| error.within(place(text, edge.offset)))?;
    }
    Ok(())
}

fn only_graph<'a>(file: &'a Entry<'a>, text: &str) -> Result<&'a Entry<'a>> {
    let mut graphs = file.all("graph");
    let Some(graph) = graphs.next() else {
        return Err(Error::new("this is not GML: it has no graph [ … ]"));
    };
    if let Some(second) = graphs.next() {
        let cause = "the file holds more than one graph";
        return Err(Error::at(place(text, second.offset), cause));
    }
    Ok(graph)
}

/// Whether a graph or an edge is directed, if it says so itself.
fn directed_flag(entry: &Entry) -> Option<bool> {
    entry.get("directed").map(|flag| flag != "0")
}

fn read_node(draft: &mut Draft, entry: &Entry) -> Result<()> {
    let node = draft.declare(entry.require("id")?)?;
    let mut facts = NodeFacts::default();
    let mut colours = Vec::new();
    for child in &entry.children {
        let is_list_mark = child.value == LIST_MARK;
        let is_for_drawing = child.key == "graphics";
        if is_list_mark || is_for_drawing {
            continue;
        }
        draft.node_attribute(&mut facts, child.key, Value::Text(&child.value))?;
        // GML writes a list by giving its key several times. Each `colours` would replace the one
        // before it in `facts`, so they are gathered apart.
        if let Some(more) = facts.colours.take() {
            colours.extend(more);
        }
        // `bonuses [ red 1 ]` has its pairs as children, which the call above did not see.
        if child.key == "bonuses" {
            for bonus in &child.children {
                facts.bonuses.push((bonus.key.into(), bonus.value.clone()));
            }
        }
    }
    if !colours.is_empty() {
        facts.colours = Some(colours);
    }
    draft.describe(node, facts)
}

fn read_edge(draft: &mut Draft, entry: &Entry, is_in_directed_graph: bool) -> Result<()> {
    let source = draft.known(entry.require("source")?)?;
    let target = draft.known(entry.require("target")?)?;
    let mut facts = EdgeFacts::default();
    for child in &entry.children {
        draft.edge_attribute(&mut facts, child.key, Value::Text(&child.value))?;
    }
    let directed = directed_flag(entry).unwrap_or(is_in_directed_graph);
    draft.edge(source, target, facts, directed)
}
