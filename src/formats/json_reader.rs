//! Reading node-link JSON.

use super::draft::{Draft, NodeFacts};
use super::json_value::{Entries, Json};
use super::keys::Scope;
use super::value::Value;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Document, Exact};

fn field<'a>(entries: &Entries<'a>, name: &str) -> Option<Json<'a>> {
    entries.iter().find(|(key, _)| key.trim().eq_ignore_ascii_case(name)).map(|&(_, value)| value)
}

pub fn read(text: &str) -> Result<(Document, Vec<String>)> {
    let at = |json: Json, error: Error| error.within(json.place(text));
    let file = Json::parse(text)?;
    let entries = file.object().map_err(|error| at(file, error))?;
    let mut draft = Draft::default();
    // The graph comes first: a later version may give the other keys new meanings.
    if let Some(graph) = field(&entries, "graph").filter(|graph| !graph.is_null()) {
        let mut attributes = graph.object().map_err(|error| at(graph, error.within("graph")))?;
        if let Some(version) = attributes.iter().position(|(name, _)| name == "version") {
            attributes[..=version].rotate_right(1);
        }
        for (name, value) in attributes {
            draft.graph_attribute(&name, Value::Json(value)).map_err(|error| at(value, error))?;
        }
    }
    let (mut directed, mut nodes, mut edges) = (true, None, None);
    for (name, value) in &entries {
        let mut take = || {
            match draft.key(Scope::File, name)? {
                Some("directed") => directed = value.truth()?,
                Some("nodes") => nodes = Some(value.list()?),
                Some("edges") if edges.is_some() => return Err(Error::new("give either edges or links, not both")),
                Some("edges") => edges = Some(value.list()?),
                None if name == "adjacency" => return Err(Error::new("this is adjacency data; write node-link data")),
                _ => {}
            }
            Ok(())
        };
        take().map_err(|error| at(*value, error.within(quote(name))))?;
    }
    let nodes = nodes.ok_or(Error::new("the JSON has no \"nodes\", so it is not a node-link graph"))?;
    draft.reserve(nodes.len());
    for (index, &node) in nodes.iter().enumerate() {
        read_node(&mut draft, node).map_err(|error| at(node, error.within(format!("nodes[{index}]"))))?;
    }
    draft.notes.extend(edges.is_none().then(|| "the file has no \"edges\"".to_string()));
    for (index, &edge) in edges.iter().flatten().enumerate() {
        read_edge(&mut draft, edge, directed).map_err(|error| at(edge, error.within(format!("edges[{index}]"))))?;
    }
    draft.finish()
}

fn read_node(draft: &mut Draft, json: Json) -> Result<()> {
    let entries = json.object()?;
    let id = field(&entries, "id").ok_or_else(|| Error::new("the node has no \"id\""))?.id()?;
    let node = draft.declare(&id)?;
    let mut facts = NodeFacts::default();
    let described =
        entries.iter().try_for_each(|(name, value)| draft.node_attribute(&mut facts, name, Value::Json(*value)));
    described.and_then(|()| draft.describe(node, facts)).map_err(|error| error.within(format!("node {}", quote(&id))))
}

fn read_edge(draft: &mut Draft, json: Json, directed: bool) -> Result<()> {
    let entries = json.object()?;
    let end = |name| draft.known(&field(&entries, name).ok_or_else(|| format!("the edge has no \"{name}\""))?.id()?);
    let (source, target) = (end("source"), end("target"));
    let mut weight = Exact::ONE;
    // A multigraph numbers its parallel edges with "key".
    let mut attributes = entries.iter().filter(|(name, _)| name != "key");
    let described =
        attributes.try_for_each(|(name, value)| draft.edge_attribute(&mut weight, name, Value::Json(*value)));
    match (described, source, target) {
        (Err(error), Ok(source), Ok(target)) => {
            Err(error.within(draft.document.edge_place(&crate::game::Edge::unit(source, target))))
        }
        (described, source, target) => described.and_then(|()| draft.edge(source?, target?, weight, directed)),
    }
}
