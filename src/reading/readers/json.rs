//! Node-link JSON, as NetworkX and this project write it, or a JSON list of edges alone.

use super::{Fit, numbered_lines};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Edge, Node};
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Scope, Value};
use crate::reading::json_value::{Entries, Json, quote_non_finite};

/// An object is taken for a graph if its text holds one of these. The last two are common
/// words, so they count only in quotes.
const GRAPH_WORDS: [&str; 6] = [
    "nodes",
    "Nodes",
    "edges",
    "links",
    "\"graph\"",
    "\"format\"",
];

/// Which nodes an edge may name.
#[derive(Clone, Copy)]
pub enum Ends {
    /// Only those that the file has listed.
    Listed,
    /// Any: an id that is new makes a node.
    Any,
}

/// What the file's outermost object holds besides the attributes of the graph.
struct TopLevel<'a> {
    directed: bool,
    nodes: Option<Vec<Json<'a>>>,
    edges: Option<Vec<Json<'a>>>,
}

/// Judges mainly by the first three characters that are neither blank nor in a comment.
pub fn fit(text: &str) -> Fit {
    let opening: String = numbered_lines(text)
        .map(|(_, line)| line)
        .filter(|line| !line.starts_with("//") && !line.starts_with('#'))
        .flat_map(str::chars)
        .filter(|c| !c.is_whitespace())
        .take(3)
        .collect();
    let is_graph = opening.starts_with('{') && GRAPH_WORDS.iter().any(|word| text.contains(word));
    let is_list_of_objects = opening == r#"[{""#;
    // A lone brace is an object that was cut off.
    let is_object = opening == "{" || opening.starts_with(r#"{""#) || opening.starts_with("{}");
    if is_graph || is_list_of_objects {
        Fit::Sure
    } else if is_object {
        Fit::Faulty
    } else {
        Fit::No
    }
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let text = quote_non_finite(text);
    let file = Json::parse(&text)?;
    if text.trim_start().starts_with('[') {
        read_edge_list(draft, file, &text)
    } else {
        read_node_link(draft, file, &text)
    }
}

/// The value under this key, whatever the key's case and the spaces around it.
pub fn field<'a>(entries: &Entries<'a>, name: &str) -> Option<Json<'a>> {
    entries
        .iter()
        .find(|(key, _)| key.trim().eq_ignore_ascii_case(name))
        .map(|&(_, value)| value)
}

/// `[{"source": …, "target": …}, …]`.
fn read_edge_list(draft: &mut Draft, file: Json, text: &str) -> Result<()> {
    let directed = true;
    for edge in file.list()? {
        read_edge(draft, edge, directed, Ends::Any)
            .map_err(|error| error.within(edge.place(text)))?;
    }
    Ok(())
}

/// `{"graph": {…}, "nodes": […], "edges": […]}`.
fn read_node_link(draft: &mut Draft, file: Json, text: &str) -> Result<()> {
    let entries = file
        .object()
        .map_err(|error| error.within(file.place(text)))?;
    refuse_other_kinds(&entries)?;
    // The graph's attributes are read first, since they hold the format version. A later version
    // may give the other keys new meanings.
    if let Some(graph) = field(&entries, "graph")
        && !graph.is_null()
    {
        read_graph_attributes(draft, graph, text)?;
    }
    let top_level = TopLevel::read(draft, &entries, text)?;

    let Some(nodes) = top_level.nodes else {
        let cause = "the JSON has no \"nodes\", so it is not a node-link graph";
        return Err(Error::new(cause));
    };
    draft.reserve(nodes.len());
    for (index, node) in nodes.into_iter().enumerate() {
        read_node(draft, node).map_err(|error| {
            let error = error.within(format!("nodes[{index}]"));
            error.within(node.place(text))
        })?;
    }

    let Some(edges) = top_level.edges else {
        draft.doubt("the file has no \"edges\"");
        return Ok(());
    };
    for (index, edge) in edges.into_iter().enumerate() {
        read_edge(draft, edge, top_level.directed, Ends::Listed).map_err(|error| {
            let error = error.within(format!("edges[{index}]"));
            error.within(edge.place(text))
        })?;
    }
    Ok(())
}

/// Refuses this project's other JSON files, such as lessons.
fn refuse_other_kinds(entries: &Entries) -> Result<()> {
    if let Some(format) = field(entries, "format")
        && let Ok(kind) = format.scalar()
        && kind.starts_with("coordgame-")
    {
        return Err(Error::new(format!(
            "this is a {} file, and not one game; the page opens it",
            quote(&kind)
        )));
    }
    Ok(())
}

fn read_graph_attributes(draft: &mut Draft, graph: Json, text: &str) -> Result<()> {
    let mut attributes = graph
        .object()
        .map_err(|error| error.within("graph").within(graph.place(text)))?;
    // The format and the version decide how the other attributes are read, so the order becomes
    // format, version, and then the rest.
    move_to_front(&mut attributes, "version");
    move_to_front(&mut attributes, "format");
    for (name, value) in attributes {
        draft
            .graph_attribute(&name, Value::Json(value))
            .map_err(|error| error.within(value.place(text)))?;
    }
    Ok(())
}

fn move_to_front(entries: &mut Entries, name: &str) {
    if let Some(index) = entries.iter().position(|(key, _)| key == name) {
        entries[..=index].rotate_right(1);
    }
}

impl<'a> TopLevel<'a> {
    fn read(draft: &mut Draft, entries: &Entries<'a>, text: &str) -> Result<Self> {
        let mut top_level = Self {
            directed: true,
            nodes: None,
            edges: None,
        };
        for (name, value) in entries {
            top_level
                .set(draft, name, *value)
                .map_err(|error| error.within(quote(name)).within(value.place(text)))?;
        }
        Ok(top_level)
    }

    fn set(&mut self, draft: &mut Draft, name: &str, value: Json<'a>) -> Result<()> {
        match draft.key(Scope::File, name)? {
            Some("directed") => self.directed = value.truth()?,
            Some("nodes") => self.nodes = Some(value.list()?),
            Some("edges") => {
                if self.edges.is_some() {
                    return Err(Error::new("give either edges or links, not both"));
                }
                self.edges = Some(value.list()?);
            }
            None if name == "adjacency" => {
                let cause = "this is adjacency data; write it with networkx.node_link_data";
                return Err(Error::new(cause));
            }
            _ => {}
        }
        Ok(())
    }
}

/// `{"id": …, attributes}`.
pub fn read_node(draft: &mut Draft, json: Json) -> Result<()> {
    let entries = json.object()?;
    let Some(id) = field(&entries, "id") else {
        return Err(Error::new("the node has no \"id\""));
    };
    let id = id.id()?;
    let node = draft.declare(&id)?;
    describe_node(draft, node, &entries)
        .map_err(|error| error.within(format!("node {}", quote(&id))))
}

fn describe_node(draft: &mut Draft, node: Node, entries: &Entries) -> Result<()> {
    let mut facts = NodeFacts::default();
    for (name, value) in entries {
        draft.node_attribute(&mut facts, name, Value::Json(*value))?;
    }
    draft.describe(node, facts)
}

/// `{"source": …, "target": …, attributes}`.
pub fn read_edge(draft: &mut Draft, json: Json, directed: bool, ends: Ends) -> Result<()> {
    let entries = json.object()?;
    // An invalid attribute is reported in preference to an invalid end. Its error names the edge if
    // both ends are valid.
    let source = edge_end(draft, &entries, "source", ends);
    let target = edge_end(draft, &entries, "target", ends);
    match edge_facts(draft, &entries) {
        Ok(facts) => draft.edge(source?, target?, facts, directed),
        Err(error) => {
            if let Ok(source) = source
                && let Ok(target) = target
            {
                let place = draft.document.edge_place(&Edge::unit(source, target));
                return Err(error.within(place));
            }
            Err(error)
        }
    }
}

/// The node that an edge names under `key`.
fn edge_end(draft: &mut Draft, entries: &Entries, key: &str, ends: Ends) -> Result<Node> {
    let Some(id) = field(entries, key) else {
        return Err(Error::new(format!("the edge has no \"{key}\"")));
    };
    let id = id.id()?;
    match ends {
        Ends::Listed => draft.known(&id),
        Ends::Any => draft.mention(&id),
    }
}

fn edge_facts(draft: &mut Draft, entries: &Entries) -> Result<EdgeFacts> {
    let mut facts = EdgeFacts::default();
    for (name, value) in entries {
        // A multigraph numbers its parallel edges with "key".
        if name != "key" {
            draft.edge_attribute(&mut facts, name, Value::Json(*value))?;
        }
    }
    Ok(facts)
}
