//! The JSON of Cytoscape and Cytoscape.js: elements, each with its attributes under `data`.

use super::Fit;
use super::json::{Ends, field, read_edge, read_node};
use crate::error::{Error, Result};
use crate::reading::draft::Draft;
use crate::reading::json_value::{Entries, Json, quote_non_finite};
use std::borrow::Cow;
use std::collections::HashSet;

/// The `data` of a file's elements, sorted into nodes and edges.
#[derive(Default)]
struct Graph<'a> {
    nodes: Vec<NodeData<'a>>,
    edges: Vec<Json<'a>>,
    /// The ids that some element gives as its `parent`.
    groups: HashSet<Cow<'a, str>>,
    /// The ids that some edge gives as its source or target.
    ends: HashSet<Cow<'a, str>>,
}

struct NodeData<'a> {
    id: Option<Cow<'a, str>>,
    data: Json<'a>,
}

pub fn fit(text: &str) -> Fit {
    if !text.trim_start().starts_with(['{', '[']) || !text.contains("\"data\"") {
        return Fit::No;
    }
    let text = quote_non_finite(text);
    Fit::Sure.when(first_element(&text).is_some_and(|entries| is_element(&entries)))
}

fn first_element(text: &str) -> Option<Entries<'_>> {
    let file = Json::parse(text).ok()?;
    elements(file).ok()?.first()?.object().ok()
}

/// Whether an object is a Cytoscape element. A node of node-link JSON may have `data` too, but it
/// also has an `id` outside `data`.
fn is_element(entries: &Entries) -> bool {
    field(entries, "id").is_none()
        && field(entries, "data").is_some_and(|data| data.object().is_ok())
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let text = quote_non_finite(text);
    let file = Json::parse(&text)?;
    let directed = is_directed(file)?;
    let mut graph = Graph::default();
    for element in elements(file)? {
        graph
            .add(element)
            .map_err(|error| error.within(element.place(&text)))?;
    }
    let groups = graph.remove_groups();
    draft.note_groups_left_out(groups);
    for node in graph.nodes {
        read_node(draft, node.data).map_err(|error| error.within(node.data.place(&text)))?;
    }
    for edge in graph.edges {
        read_edge(draft, edge, directed, Ends::Listed)
            .map_err(|error| error.within(edge.place(&text)))?;
    }
    Ok(())
}

/// Edges are directed unless the file says otherwise.
fn is_directed(file: Json) -> Result<bool> {
    if let Ok(entries) = file.object()
        && let Some(directed) = field(&entries, "directed")
    {
        return directed.truth();
    }
    Ok(true)
}

/// The elements come as one list, or as lists of nodes and of edges. Either may stand at the top of
/// the file, or under `elements`.
fn elements(json: Json) -> Result<Vec<Json>> {
    let Ok(entries) = json.object() else {
        return json.list();
    };
    if let Some(inner) = field(&entries, "elements") {
        return elements(inner);
    }
    let mut all = Vec::new();
    for key in ["nodes", "edges"] {
        if let Some(list) = field(&entries, key) {
            all.extend(list.list()?);
        }
    }
    Ok(all)
}

impl<'a> Graph<'a> {
    /// An element with a source and a target is an edge, and any other is a node.
    fn add(&mut self, element: Json<'a>) -> Result<()> {
        let Some(data) = field(&element.object()?, "data") else {
            return Err(Error::new("the element has no \"data\""));
        };
        let entries = data.object()?;
        if let Some(parent) = id_under(&entries, "parent") {
            self.groups.insert(parent);
        }
        if let Some(source) = id_under(&entries, "source")
            && let Some(target) = id_under(&entries, "target")
        {
            self.ends.extend([source, target]);
            self.edges.push(data);
        } else {
            let id = id_under(&entries, "id");
            self.nodes.push(NodeData { id, data });
        }
        Ok(())
    }

    /// Removes the nodes that only group others and have no edges, and returns their number.
    fn remove_groups(&mut self) -> usize {
        let before = self.nodes.len();
        self.nodes.retain(|node| {
            let Some(id) = &node.id else {
                return true;
            };
            let is_group = self.groups.contains(id);
            let has_edges = self.ends.contains(id);
            !is_group || has_edges
        });
        before - self.nodes.len()
    }
}

/// The id under this key. An invalid one counts as missing here; the nodes and edges are checked
/// later, when they are read.
fn id_under<'a>(entries: &Entries<'a>, key: &str) -> Option<Cow<'a, str>> {
    field(entries, key)?.id().ok()
}
