//! GraphML. It has no lists, so colours, bonuses and the chain labelling are JSON inside strings.

use super::bytes::place;
use super::draft::{Draft, NodeFacts};
use super::json_writer::{Attributes, graph_attributes, node_attributes};
use super::value::Value;
use crate::display::quote;
use crate::drawing::svg::escape;
use crate::error::{Error, Result};
use crate::game::{Document, Exact};
use roxmltree::Node as Element;
use std::collections::HashMap;

const MAX_DEPTH: usize = 64;

/// A `<key>`: the attribute's name, what it is for, and its default.
struct Key<'a> {
    name: &'a str,
    scope: &'a str,
    default: Option<&'a str>,
}

struct Reader<'a> {
    keys: HashMap<&'a str, Key<'a>>,
    defaults: Vec<&'a str>,
}

fn children<'a, 'i>(element: Element<'a, 'i>, tag: &'static str) -> impl Iterator<Item = Element<'a, 'i>> {
    element.children().filter(move |child| child.tag_name().name() == tag)
}

fn required<'a>(element: Element<'a, '_>, name: &str) -> Result<&'a str> {
    element.attribute(name).ok_or_else(|| Error::new(format!("this <{}> has no {name}", element.tag_name().name())))
}

impl<'a> Reader<'a> {
    /// The element's attributes: the defaults, then its own.
    fn data(&self, element: Element<'a, '_>) -> Result<Vec<(&'a str, Value<'a>)>> {
        let applies = |key: &&Key| [element.tag_name().name(), "all"].contains(&key.scope);
        let defaults = self.defaults.iter().map(|id| &self.keys[id]).filter(applies);
        let own = children(element, "data").map(|data| {
            let id = required(data, "key")?;
            Ok((self.keys.get(id).map_or(id, |key| key.name), Value::Text(data.text().unwrap_or_default())))
        });
        defaults.map(|key| Ok((key.name, Value::Text(key.default.unwrap_or_default())))).chain(own).collect()
    }

    fn node(&self, draft: &mut Draft, element: Element<'a, '_>) -> Result<()> {
        let id = required(element, "id")?;
        let (node, mut facts) = (draft.declare(id)?, NodeFacts::default());
        let described =
            self.data(element)?.into_iter().try_for_each(|(name, value)| draft.node_attribute(&mut facts, name, value));
        described
            .and_then(|()| draft.describe(node, facts))
            .map_err(|error| error.within(format!("node {}", quote(id))))
    }

    fn edge(&self, draft: &mut Draft, element: Element<'a, '_>) -> Result<()> {
        let (source, target) = (draft.known(required(element, "source")?)?, draft.known(required(element, "target")?)?);
        let mut weight = Exact::ONE;
        self.data(element)?.into_iter().try_for_each(|(name, value)| draft.edge_attribute(&mut weight, name, value))?;
        let default = element.ancestors().find_map(|graph| graph.attribute("edgedefault")) != Some("undirected");
        draft.edge(source, target, weight, element.attribute("directed").map_or(default, |d| d == "true" || d == "1"))
    }
}

/// The XML parser recurses, so depth is checked before it runs.
fn check_depth(text: &str) -> Result<()> {
    let (mut depth, mut at) = (0usize, 0);
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let rest = &text[start..];
        let skipped = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("<!", ">"), ("</", ">")];
        let skipped = skipped.into_iter().find(|(open, _)| rest.starts_with(open));
        let mut quote = None;
        let tag_end = |c: char| {
            quote = match quote {
                None => Some(c).filter(|c| matches!(c, '"' | '\'')),
                Some(open) => Some(open).filter(|&open| open != c),
            };
            c == '>' && quote.is_none()
        };
        let Some(length) = skipped.map_or_else(|| rest.find(tag_end), |(_, close)| rest.find(close)) else { break };
        match skipped {
            Some(("</", _)) => depth = depth.saturating_sub(1),
            None if !rest[..length].ends_with('/') => depth += 1,
            _ => {}
        }
        if depth > MAX_DEPTH {
            return Err(Error::at(place(text, start), format!("the XML is nested more than {MAX_DEPTH} deep")));
        }
        at = start + length;
    }
    Ok(())
}

pub fn read(text: &str) -> Result<(Document, Vec<String>)> {
    check_depth(text)?;
    let text = if text.trim_start().starts_with("<?xml") { text.trim_start() } else { text };
    if let Some(offset) = text.find("<!ENTITY") {
        return Err(Error::at(place(text, offset), "XML entity declarations are not read"));
    }
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let xml = roxmltree::Document::parse_with_options(text, options).map_err(|error| {
        let cause = crate::display::printable(&format!("this is not valid XML: {error}"));
        Error::at(format!("line {}, column {}", error.pos().row, error.pos().col), cause)
    })?;
    let at = |element: Element, error: Error| error.within(place(text, element.range().start));
    let root = xml.root_element();
    let graph = match children(root, "graph").collect::<Vec<_>>()[..] {
        [graph] if root.tag_name().name() == "graphml" => graph,
        [_, second, ..] => return Err(at(second, Error::new("the file holds more than one graph"))),
        _ => return Err(at(root, Error::new("this XML is not GraphML: expected <graphml> with a <graph> in it"))),
    };
    let mut reader = Reader { keys: HashMap::new(), defaults: Vec::new() };
    for key in children(root, "key") {
        let id = required(key, "id").map_err(|error| at(key, error))?;
        let default = children(key, "default").next().and_then(|default| default.text());
        reader.defaults.extend(default.map(|_| id));
        let (name, scope) = (key.attribute("attr.name").unwrap_or(id), key.attribute("for").unwrap_or("all"));
        reader.keys.insert(id, Key { name, scope, default });
    }
    let mut draft = Draft::default();
    let own = reader
        .data(graph)
        .and_then(|data| data.into_iter().try_for_each(|(name, value)| draft.graph_attribute(name, value)));
    own.map_err(|error| at(graph, error))?;
    // Nested graphs are flattened.
    let all = |tag| graph.descendants().filter(move |element| element.tag_name().name() == tag);
    if let Some(hyperedge) = all("hyperedge").next() {
        return Err(at(hyperedge, Error::new("a game has no hyperedges")));
    }
    all("node").try_for_each(|node| reader.node(&mut draft, node).map_err(|error| at(node, error)))?;
    all("edge").try_for_each(|edge| reader.edge(&mut draft, edge).map_err(|error| at(edge, error)))?;
    draft.finish()
}

/// Fails if a name holds a character that XML cannot carry.
pub fn write(document: &Document) -> Result<String> {
    let ids = document.nodes.iter().map(|node| &node.id);
    let mut names = ids.chain(&document.colours).chain([&document.title, &document.description]);
    if let Some(name) = names.find(|name| !name.chars().all(crate::drawing::svg::fits_xml)) {
        return Err(Error::at(quote(name), "XML cannot hold the control characters in this name; use JSON"));
    }
    let data = |scope: &str, attributes: Attributes| -> String {
        attributes
            .iter()
            .map(|(key, value)| format!("<data key=\"{scope}_{key}\">{}</data>", escape(value.plain())))
            .collect()
    };
    let decimal = document.edges.iter().all(|edge| edge.weight.decimal().is_some());
    let mut out = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n",
    );
    for (scope, kind, names) in [
        ("graph", "string", &["format", "title", "description", "colours", "palette", "chain"][..]),
        ("graph", "int", &["version"]),
        ("node", "string", &["colours", "strategy", "bonuses"]),
        ("node", "double", &["x", "y"]),
        ("edge", if decimal { "double" } else { "string" }, &["weight"]),
    ] {
        for name in names {
            out +=
                &format!("  <key id=\"{scope}_{name}\" for=\"{scope}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>\n");
        }
    }
    out += &format!("  <graph edgedefault=\"directed\">\n    {}\n", data("graph", graph_attributes(document)));
    for node in &document.nodes {
        out += &format!(
            "    <node id=\"{}\">{}</node>\n",
            escape(&node.id),
            data("node", node_attributes(document, node))
        );
    }
    for edge in &document.edges {
        let [source, target] = [edge.source, edge.target].map(|node| escape(&document.nodes[node].id));
        let weight = data("edge", vec![("weight", super::json_writer::weight(edge.weight))]);
        out += &format!("    <edge source=\"{source}\" target=\"{target}\">{weight}</edge>\n");
    }
    Ok(out + "  </graph>\n</graphml>\n")
}
