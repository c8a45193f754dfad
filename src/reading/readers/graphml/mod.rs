//! GraphML, including the labels that the editor yEd writes. Nested graphs are flattened.

mod keys;
mod xml;

use super::{Fit, foreign};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Value};
use keys::{Attribute, Keys};
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use xml::{Element, children, locate, required, tag};

struct Reader<'a, 'd> {
    draft: &'d mut Draft,
    keys: Keys<'a>,
    /// The nodes so far, by their ids in the XML.
    nodes: HashMap<&'a str, Node>,
}

pub fn fit(text: &str) -> Fit {
    let trimmed = text.trim();
    if trimmed.starts_with("<graphml") || trimmed.starts_with("<?xml") {
        return Fit::Sure;
    }
    let Some(root) = foreign::xml_root(text) else {
        return Fit::No;
    };
    // Any other XML is claimed too, so that the error can say that it is not GraphML. A table may
    // start with markup in a cell, but XML also ends with a tag.
    let is_xml = trimmed.ends_with('>');
    Fit::Sure.when(root == "graphml" || is_xml)
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let document = xml::parse(text)?;
    let root = document.root_element();
    let graph = only_graph(root)?;
    let mut reader = Reader {
        draft,
        keys: Keys::read(root)?,
        nodes: HashMap::new(),
    };
    reader
        .read_graph_attributes(graph)
        .map_err(|error| locate(error, graph))?;
    if let Some(&hyperedge) = members(graph, "hyperedge").first() {
        return Err(locate(Error::new("a game has no hyperedges"), hyperedge));
    }
    let edges = members(graph, "edge");
    reader.read_nodes(graph, &ends_of(&edges))?;
    for edge in edges {
        reader
            .read_edge(edge)
            .map_err(|error| locate(error, edge))?;
    }
    Ok(())
}

fn only_graph<'a, 'i>(root: Element<'a, 'i>) -> Result<Element<'a, 'i>> {
    let graphs: Vec<Element> = children(root, "graph").collect();
    match graphs[..] {
        [graph] if tag(root) == "graphml" => Ok(graph),
        [_, second, ..] => {
            let cause = "the file holds more than one graph";
            Err(locate(Error::new(cause), second))
        }
        _ => {
            let cause = "this XML is not GraphML: expected <graphml> with a <graph> in it";
            Err(locate(Error::new(cause), root))
        }
    }
}

/// The elements with this name in a graph, and in the graphs inside its nodes and edges.
fn members<'a, 'i>(graph: Element<'a, 'i>, name: &str) -> Vec<Element<'a, 'i>> {
    let mut found = Vec::new();
    for child in graph.children().filter(|&child| tag(child) != "data") {
        if tag(child) == name {
            found.push(child);
        }
        for nested in children(child, "graph") {
            found.extend(members(nested, name));
        }
    }
    found
}

/// The ids that these edges give as sources or targets.
fn ends_of<'a>(edges: &[Element<'a, '_>]) -> HashSet<&'a str> {
    let sources = edges.iter().filter_map(|edge| edge.attribute("source"));
    let targets = edges.iter().filter_map(|edge| edge.attribute("target"));
    sources.chain(targets).collect()
}

impl<'a> Reader<'a, '_> {
    fn read_graph_attributes(&mut self, graph: Element<'a, '_>) -> Result<()> {
        for Attribute { name, value } in self.keys.attributes(graph)? {
            // igraph keeps the graph's id as data, and yEd its drawing.
            if name != "id" && name != "label" {
                self.draft.graph_attribute(name, Value::Text(&value))?;
            }
        }
        Ok(())
    }

    /// A node with a graph inside it is a group. It is kept only if its id is among the `ends` of
    /// the edges.
    fn read_nodes(&mut self, graph: Element<'a, '_>, ends: &HashSet<&str>) -> Result<()> {
        let mut groups_left_out = 0;
        let mut groups_kept = Vec::new();
        for node in members(graph, "node") {
            let is_group = children(node, "graph").next().is_some();
            if is_group {
                let id = node.attribute("id").unwrap_or_default();
                if !ends.contains(id) {
                    groups_left_out += 1;
                    continue;
                }
                groups_kept.push(id);
            }
            self.read_node(node).map_err(|error| locate(error, node))?;
        }
        self.draft.note_groups_left_out(groups_left_out);
        if let Some(id) = groups_kept.first() {
            self.draft.doubt(format!(
                "the group {} has edges of its own, so it was kept as a node beside its members",
                quote(id)
            ));
        }
        Ok(())
    }

    /// A node may have a second id in a `<data>`. In this project's files that is the true id,
    /// which may not be valid as an XML id. In other files, such as igraph's, it serves as a name.
    fn read_node(&mut self, element: Element<'a, '_>) -> Result<()> {
        let xml_id = required(element, "id")?;
        let attributes = self.keys.attributes(element)?;
        let data_id = attributes
            .iter()
            .find(|attribute| attribute.name == "id" && !attribute.value.is_empty())
            .map(|attribute| attribute.value.as_ref());
        let id = match data_id {
            Some(data_id) if self.draft.is_ours() => data_id,
            _ => xml_id,
        };
        let node = self.draft.declare(id)?;
        let earlier = self.nodes.insert(xml_id, node);
        if earlier.is_some() {
            let cause = format!("the id {} is used twice", quote(xml_id));
            return Err(Error::new(cause));
        }
        self.describe_node(node, data_id, &attributes)
            .map_err(|error| error.within(format!("node {}", quote(id))))
    }

    fn describe_node(
        &mut self,
        node: Node,
        data_id: Option<&str>,
        attributes: &[Attribute],
    ) -> Result<()> {
        let mut facts = NodeFacts {
            name: data_id.map(Cow::from),
            ..NodeFacts::default()
        };
        for Attribute { name, value } in attributes {
            // igraph writes a number that is missing as NaN.
            let is_missing_coordinate = matches!(*name, "x" | "y") && value == "NaN";
            if !is_missing_coordinate {
                self.draft
                    .node_attribute(&mut facts, name, Value::Text(value))?;
            }
        }
        self.draft.describe(node, facts)
    }

    fn read_edge(&mut self, element: Element<'a, '_>) -> Result<()> {
        let source = self.node_with_id(required(element, "source")?)?;
        let target = self.node_with_id(required(element, "target")?)?;
        let mut facts = EdgeFacts::default();
        for Attribute { name, value } in self.keys.attributes(element)? {
            self.draft
                .edge_attribute(&mut facts, name, Value::Text(value.trim()))?;
        }
        self.draft.edge(source, target, facts, is_directed(element))
    }

    fn node_with_id(&self, xml_id: &str) -> Result<Node> {
        match self.nodes.get(xml_id) {
            Some(&node) => Ok(node),
            None => Err(Error::new(format!("there is no node {}", quote(xml_id)))),
        }
    }
}

/// Follows the edge's own `directed`, or else the `edgedefault` of the nearest graph around it.
/// With neither, the edge is directed.
fn is_directed(edge: Element) -> bool {
    if let Some(flag) = edge.attribute("directed") {
        return flag == "true" || flag == "1";
    }
    let default = edge
        .ancestors()
        .find_map(|graph| graph.attribute("edgedefault"));
    default != Some("undirected")
}
