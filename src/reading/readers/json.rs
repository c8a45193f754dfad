//! Node-link JSON, or just a list of its edges.

use super::Fit;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Edge;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Scope, Value};
use crate::reading::json_value::{Entries, Json, quote_non_finite};

pub fn fit(text: &str) -> Fit {
    let is_comment = |line: &str| line.starts_with("//") || line.starts_with('#');
    let mut marks = super::lines(text)
        .filter(|(_, line)| !is_comment(line))
        .flat_map(|(_, line)| line.chars())
        .filter(|c| !c.is_whitespace());
    let has_key = || {
        [
            "nodes",
            "Nodes",
            "edges",
            "links",
            "\"graph\"",
            "\"format\"",
        ]
        .iter()
        .any(|key| text.contains(key))
    };
    match [marks.next(), marks.next(), marks.next()] {
        [Some('{'), ..] if has_key() => Fit::Sure,
        [Some('['), Some('{'), Some('"')] => Fit::Sure,
        [Some('{'), Some('"' | '}') | None, _] => Fit::Faulty,
        _ => Fit::No,
    }
}

pub fn field<'a>(entries: &Entries<'a>, name: &str) -> Option<Json<'a>> {
    entries
        .iter()
        .find(|(key, _)| key.trim().eq_ignore_ascii_case(name))
        .map(|&(_, value)| value)
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let text = &*quote_non_finite(text);
    let at = |json: Json, error: Error| error.within(json.place(text));
    let file = Json::parse(text)?;
    if text.trim_start().starts_with('[') {
        let mut edges = file.list()?.into_iter();
        return edges.try_for_each(|edge| {
            read_edge(draft, edge, true, true).map_err(|error| at(edge, error))
        });
    }
    let entries = file.object().map_err(|error| at(file, error))?;
    if let Some(kind) = field(&entries, "format")
        .and_then(|kind| kind.scalar().ok())
        .filter(|kind| kind.starts_with("coordgame-"))
    {
        return Err(Error::new(format!(
            "this is a {} file, and not one game; the page opens it",
            quote(&kind)
        )));
    }
    // The graph comes first: a later version may give the other keys new meanings.
    if let Some(graph) = field(&entries, "graph").filter(|graph| !graph.is_null()) {
        let mut attributes = graph
            .object()
            .map_err(|error| at(graph, error.within("graph")))?;
        for first in ["version", "format"] {
            if let Some(at) = attributes.iter().position(|(name, _)| name == first) {
                attributes[..=at].rotate_right(1);
            }
        }
        for (name, value) in attributes {
            draft
                .graph_attribute(&name, Value::Json(value))
                .map_err(|error| at(value, error))?;
        }
    }
    let mut directed = true;
    let mut nodes = None;
    let mut edges = None;
    for (name, value) in &entries {
        let mut take = || {
            match draft.key(Scope::File, name)? {
                Some("directed") => directed = value.truth()?,
                Some("nodes") => nodes = Some(value.list()?),
                Some("edges") if edges.is_some() => {
                    return Err(Error::new("give either edges or links, not both"));
                }
                Some("edges") => edges = Some(value.list()?),
                None if name == "adjacency" => {
                    return Err(Error::new(
                        "this is adjacency data; write it with networkx.node_link_data",
                    ));
                }
                _ => {}
            }
            Ok(())
        };
        take().map_err(|error| at(*value, error.within(quote(name))))?;
    }
    let nodes = nodes.ok_or(Error::new(
        "the JSON has no \"nodes\", so it is not a node-link graph",
    ))?;
    draft.reserve(nodes.len());
    for (index, &node) in nodes.iter().enumerate() {
        read_node(draft, node)
            .map_err(|error| at(node, error.within(format!("nodes[{index}]"))))?;
    }
    if edges.is_none() {
        draft.doubt("the file has no \"edges\"");
    }
    for (index, &edge) in edges.iter().flatten().enumerate() {
        read_edge(draft, edge, directed, false)
            .map_err(|error| at(edge, error.within(format!("edges[{index}]"))))?;
    }
    Ok(())
}

pub fn read_node(draft: &mut Draft, json: Json) -> Result<()> {
    let entries = json.object()?;
    let id = field(&entries, "id")
        .ok_or_else(|| Error::new("the node has no \"id\""))?
        .id()?;
    let node = draft.declare(&id)?;
    let mut facts = NodeFacts::default();
    let described = entries
        .iter()
        .try_for_each(|(name, value)| draft.node_attribute(&mut facts, name, Value::Json(*value)));
    described
        .and_then(|()| draft.describe(node, facts))
        .map_err(|error| error.within(format!("node {}", quote(&id))))
}

/// `declares` says whether an edge may name a node that is new.
pub fn read_edge(draft: &mut Draft, json: Json, directed: bool, declares: bool) -> Result<()> {
    let entries = json.object()?;
    let mut end = |name| {
        let id = field(&entries, name)
            .ok_or_else(|| format!("the edge has no \"{name}\""))?
            .id()?;
        if declares {
            draft.mention(&id)
        } else {
            draft.known(&id)
        }
    };
    let source = end("source");
    let target = end("target");
    let mut facts = EdgeFacts::default();
    // A multigraph numbers its parallel edges with "key".
    let mut attributes = entries.iter().filter(|(name, _)| name != "key");
    let described = attributes
        .try_for_each(|(name, value)| draft.edge_attribute(&mut facts, name, Value::Json(*value)));
    match (described, source, target) {
        (Err(error), Ok(source), Ok(target)) => {
            Err(error.within(draft.document.edge_place(&Edge::unit(source, target))))
        }
        (described, source, target) => {
            described.and_then(|()| draft.edge(source?, target?, facts, directed))
        }
    }
}
