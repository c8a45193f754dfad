//! GraphML, with yEd's labels. Nested graphs are flattened.

use super::{Fit, foreign};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Value};
use crate::reading::place::place;
use roxmltree::Node as Element;
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

const MAX_DEPTH: usize = 64;
/// Each default is gone through for each node or edge.
const MAX_DEFAULTS: usize = 200;

type Data<'a> = Vec<(&'a str, Cow<'a, str>)>;

#[derive(Default)]
struct Reader<'a> {
    /// The attributes' names, by the ids of their keys.
    names: HashMap<&'a str, &'a str>,
    /// What each is for, its name and its value.
    defaults: Vec<(&'a str, &'a str, Cow<'a, str>)>,
    /// By their ids in the XML.
    nodes: HashMap<&'a str, Node>,
}

pub fn fit(text: &str) -> Fit {
    // A table may start with markup in a cell, but XML also ends with a tag.
    let is_xml = foreign::xml_root(text)
        .is_some_and(|root| root == "graphml" || text.trim_end().ends_with('>'));
    Fit::Sure.when(
        is_xml
            || ["<graphml", "<?xml"]
                .iter()
                .any(|start| text.trim_start().starts_with(start)),
    )
}

fn children<'a, 'i>(
    element: Element<'a, 'i>,
    tag: &'static str,
) -> impl Iterator<Item = Element<'a, 'i>> {
    element
        .children()
        .filter(move |child| child.tag_name().name() == tag)
}

fn required<'a>(element: Element<'a, '_>, name: &str) -> Result<&'a str> {
    element.attribute(name).ok_or_else(|| {
        Error::new(format!(
            "this <{}> has no {name}",
            element.tag_name().name()
        ))
    })
}

/// Comments and CDATA can part an element's text.
fn content<'a>(element: Element<'a, '_>) -> Cow<'a, str> {
    let pieces: Vec<&str> = element
        .children()
        .filter(Element::is_text)
        .filter_map(|piece| piece.text())
        .collect();
    if let [only] = pieces[..] {
        only.into()
    } else {
        pieces.concat().into()
    }
}

/// The elements with this tag in a graph, and in the graphs inside its nodes and edges.
fn members<'a, 'i>(graph: Element<'a, 'i>, tag: &'static str) -> Vec<Element<'a, 'i>> {
    let within = |child: Element<'a, 'i>| {
        let nested = children(child, "graph").flat_map(|inner| members(inner, tag));
        Some(child)
            .filter(|child| child.tag_name().name() == tag)
            .into_iter()
            .chain(nested)
    };
    graph
        .children()
        .filter(|child| child.tag_name().name() != "data")
        .flat_map(within)
        .collect()
}

impl<'a> Reader<'a> {
    /// The element's own attributes, after the defaults of those that it lacks.
    fn data(&self, element: Element<'a, '_>) -> Result<Data<'a>> {
        let own = children(element, "data").map(|data| {
            let id = required(data, "key")?;
            let is_label =
                |inner: &Element| matches!(inner.tag_name().name(), "NodeLabel" | "EdgeLabel");
            Ok(
                match data
                    .descendants()
                    .filter(is_label)
                    .map(content)
                    .find(|label| !label.trim().is_empty())
                {
                    Some(label) => ("label", label.trim().to_string().into()),
                    None if data.children().any(|child| child.is_element()) => ("label", "".into()),
                    None => (self.names.get(id).copied().unwrap_or(id), content(data)),
                },
            )
        });
        let own: Data = own.collect::<Result<_>>()?;
        let applies = |(scope, name, _): &&(&str, &str, _)| {
            [element.tag_name().name(), "all"].contains(scope)
                && own.iter().all(|(other, _)| other != name)
        };
        let defaults: Data = self
            .defaults
            .iter()
            .filter(applies)
            .map(|(_, name, value)| (*name, value.clone()))
            .collect();
        Ok([defaults, own].concat())
    }

    /// Our own ids are data where XML cannot hold them, and igraph makes data of all ids.
    fn node(&mut self, draft: &mut Draft, element: Element<'a, '_>) -> Result<()> {
        let token = required(element, "id")?;
        let data = self.data(element)?;
        let former = data
            .iter()
            .find(|(name, value)| *name == "id" && !value.is_empty())
            .map(|(_, id)| &**id);
        let id = former.filter(|_| draft.is_ours()).unwrap_or(token);
        let node = draft.declare(id)?;
        let mut facts = NodeFacts {
            name: former.map(Cow::from),
            ..NodeFacts::default()
        };
        if self.nodes.insert(token, node).is_some() {
            return Err(Error::new(format!("the id {} is used twice", quote(token))));
        }
        // igraph writes a number that is missing as NaN.
        let mut given = data
            .iter()
            .filter(|(name, value)| !(matches!(*name, "x" | "y") && value == "NaN"));
        let described = given.try_for_each(|(name, value)| {
            draft.node_attribute(&mut facts, name, Value::Text(value))
        });
        described
            .and_then(|()| draft.describe(node, facts))
            .map_err(|error| error.within(format!("node {}", quote(id))))
    }

    fn edge(&self, draft: &mut Draft, element: Element<'a, '_>) -> Result<()> {
        let end = |name| {
            let id = required(element, name)?;
            self.nodes
                .get(id)
                .copied()
                .ok_or_else(|| Error::new(format!("there is no node {}", quote(id))))
        };
        let source = end("source")?;
        let target = end("target")?;
        let mut facts = EdgeFacts::default();
        self.data(element)?.iter().try_for_each(|(name, value)| {
            draft.edge_attribute(&mut facts, name, Value::Text(value.trim()))
        })?;
        let default = element
            .ancestors()
            .find_map(|graph| graph.attribute("edgedefault"))
            != Some("undirected");
        draft.edge(
            source,
            target,
            facts,
            element
                .attribute("directed")
                .map_or(default, |d| d == "true" || d == "1"),
        )
    }
}

/// The XML parser recurses, so depth is checked before it runs.
fn check_depth(text: &str) -> Result<()> {
    let mut depth = 0usize;
    let mut at = 0;
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let rest = &text[start..];
        let skipped = [
            ("<!--", "-->"),
            ("<![CDATA[", "]]>"),
            ("<?", "?>"),
            ("<!", ">"),
            ("</", ">"),
        ];
        let skipped = skipped.into_iter().find(|(open, _)| rest.starts_with(open));
        let mut quote = None;
        let tag_end = |c: char| {
            quote = match quote {
                None => Some(c).filter(|c| matches!(c, '"' | '\'')),
                Some(open) => Some(open).filter(|&open| open != c),
            };
            c == '>' && quote.is_none()
        };
        let Some(length) =
            skipped.map_or_else(|| rest.find(tag_end), |(_, close)| rest.find(close))
        else {
            break;
        };
        match skipped {
            Some(("</", _)) => depth = depth.saturating_sub(1),
            None if !rest[..length].ends_with('/') => depth += 1,
            _ => {}
        }
        if depth > MAX_DEPTH {
            return Err(Error::at(
                place(text, start),
                format!("the XML is nested more than {MAX_DEPTH} deep"),
            ));
        }
        at = start + length;
    }
    Ok(())
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    check_depth(text)?;
    let text = if text.trim_start().starts_with("<?xml") {
        text.trim_start()
    } else {
        text
    };
    if let Some(offset) = text.find("<!ENTITY") {
        return Err(Error::at(
            place(text, offset),
            "XML entity declarations are not read",
        ));
    }
    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..Default::default()
    };
    let xml = roxmltree::Document::parse_with_options(text, options).map_err(|error| {
        let cause = crate::display::printable(&format!("this is not valid XML: {error}"));
        Error::at(
            format!("line {}, column {}", error.pos().row, error.pos().col),
            cause,
        )
    })?;
    let at = |element: Element, error: Error| error.within(place(text, element.range().start));
    let root = xml.root_element();
    let graph = match children(root, "graph").collect::<Vec<_>>()[..] {
        [graph] if root.tag_name().name() == "graphml" => graph,
        [_, second, ..] => {
            return Err(at(second, Error::new("the file holds more than one graph")));
        }
        _ => {
            return Err(at(
                root,
                Error::new("this XML is not GraphML: expected <graphml> with a <graph> in it"),
            ));
        }
    };
    let mut reader = Reader::default();
    for key in children(root, "key") {
        let id = required(key, "id").map_err(|error| at(key, error))?;
        let name = key.attribute("attr.name").unwrap_or(id);
        let scope = key.attribute("for").unwrap_or("all");
        reader.names.insert(id, name);
        reader.defaults.extend(
            children(key, "default")
                .next()
                .map(|default| (scope, name, content(default))),
        );
        if reader.defaults.len() > MAX_DEFAULTS {
            return Err(at(
                key,
                Error::new(format!("more than {MAX_DEFAULTS} keys have a default")),
            ));
        }
    }
    for (name, value) in reader.data(graph).map_err(|error| at(graph, error))? {
        // igraph keeps the graph's id so.
        if !matches!(name, "id" | "label") {
            draft
                .graph_attribute(name, Value::Text(&value))
                .map_err(|error| at(graph, error))?;
        }
    }
    if let Some(&hyperedge) = members(graph, "hyperedge").first() {
        return Err(at(hyperedge, Error::new("a game has no hyperedges")));
    }
    let edges = members(graph, "edge");
    let ends: HashSet<&str> = edges
        .iter()
        .flat_map(|edge| ["source", "target"].map(|end| edge.attribute(end)))
        .flatten()
        .collect();
    let mut groups = 0;
    let mut joined = None;
    for node in members(graph, "node") {
        let is_group = children(node, "graph").next().is_some();
        let id = node.attribute("id").unwrap_or_default();
        if is_group && !ends.contains(id) {
            groups += 1;
        } else {
            joined = joined.or(is_group.then_some(id));
            reader.node(draft, node).map_err(|error| at(node, error))?;
        }
    }
    if groups > 0 {
        draft.note(format!(
            "{} left out: a group is no player",
            count(groups, "group")
        ));
    }
    if let Some(id) = joined {
        draft.doubt(format!(
            "the group {} has edges of its own, so it was kept as a node beside its members",
            quote(id)
        ));
    }
    edges
        .into_iter()
        .try_for_each(|edge| reader.edge(draft, edge).map_err(|error| at(edge, error)))
}
