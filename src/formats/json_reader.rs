//! Reading node-link JSON. Values stay as source text until they are needed, so numbers are never rounded.

use super::bytes::place;
use super::draft::{Draft, NodeFacts};
use super::keys::Scope;
use super::value::Value;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Document, Exact};
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;

const MAX_DEPTH: usize = 64;

/// A slice of the file that is known to be one valid JSON value.
#[derive(Clone, Copy)]
pub struct Json<'a>(&'a str);

type Entries<'a> = Vec<(Cow<'a, str>, Json<'a>)>;

impl<'a> Json<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        check_depth(text)?;
        serde_json::from_str::<&RawValue>(text).map(|raw| Self(raw.get())).map_err(|error| {
            let message = error.to_string();
            let cause = match message.split(" at line ").next() {
                _ if error.is_eof() => "the JSON ends too early; is the file cut off?".into(),
                Some("key must be a string") => {
                    "this is not valid JSON: expected a key in quotes; is there a comma too many?".into()
                }
                _ if text.trim_start().starts_with(['/', '#']) => "JSON cannot hold comments".into(),
                cause => format!("this is not valid JSON: {}", cause.unwrap_or_default()),
            };
            Error::at(format!("line {}, column {}", error.line(), error.column()), cause)
        })
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    pub fn is_structure(self) -> bool {
        self.0.starts_with(['[', '{'])
    }

    fn unexpected(self, wanted: &str) -> Error {
        let found: String = self.0.chars().take(30).filter(|c| !c.is_control()).collect();
        Error::new(format!("expected {wanted}, but found {found}{}", if self.0.len() > 30 { "…" } else { "" }))
    }

    /// A string's content, or a number or truth value as written.
    pub fn scalar(self) -> Result<Cow<'a, str>> {
        match self.0.strip_prefix('"') {
            Some(rest) if !rest.contains('\\') => Ok(rest[..rest.len() - 1].into()),
            Some(_) => {
                serde_json::from_str::<String>(self.0).map(Cow::Owned).map_err(|_| self.unexpected("valid Unicode"))
            }
            None if self.is_structure() || self.is_null() => Err(self.unexpected("a name or a number")),
            None => Ok(self.0.into()),
        }
    }

    /// A node's id, of any type: the tuple `[1, 2]` becomes `(1,2)`.
    pub fn id(self) -> Result<Cow<'a, str>> {
        let parts: Vec<Cow<str>> = match self.0.as_bytes()[0] {
            b'[' => self.list()?.into_iter().map(Self::id).collect::<Result<_>>()?,
            b'{' => self
                .object()?
                .iter()
                .map(|(key, value)| Ok(format!("{key}:{}", value.id()?).into()))
                .collect::<Result<_>>()?,
            _ => return self.scalar(),
        };
        Ok(format!("({})", parts.join(",")).into())
    }

    pub fn list(self) -> Result<Vec<Json<'a>>> {
        let items: Vec<&RawValue> = serde_json::from_str(self.0).map_err(|_| self.unexpected("a list"))?;
        Ok(items.into_iter().map(|raw| Self(raw.get())).collect())
    }

    pub fn object(self) -> Result<Entries<'a>> {
        let Object(raw) = serde_json::from_str(self.0).map_err(|_| self.unexpected("an object"))?;
        let mut entries: Entries = Vec::with_capacity(raw.len());
        for (key, value) in raw {
            let key = Self(key.get()).scalar()?;
            // Looking a short way back is enough for real files, and keeps huge objects linear.
            if entries.iter().rev().take(32).any(|(other, _)| *other == key) {
                return Err(Error::new(format!("the key {} is given twice", quote(&key))));
            }
            entries.push((key, Self(value.get())));
        }
        Ok(entries)
    }

    fn truth(self) -> Result<bool> {
        self.scalar()?.to_ascii_lowercase().parse().map_err(|_| self.unexpected("true or false"))
    }
}

/// An object's entries in order, repeats included.
struct Object<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::with_capacity(6)))
    }
}

impl<'de> Visitor<'de> for Object<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

fn check_depth(text: &str) -> Result<()> {
    let (mut depth, mut in_string, mut escaped) = (0usize, false, false);
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = in_string,
            b'"' => in_string = !in_string,
            b'[' | b'{' if !in_string && depth == MAX_DEPTH => {
                return Err(Error::at(place(text, offset), format!("the JSON is nested more than {MAX_DEPTH} deep")));
            }
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

fn field<'a>(entries: &Entries<'a>, name: &str) -> Option<Json<'a>> {
    entries.iter().find(|(key, _)| key.trim().eq_ignore_ascii_case(name)).map(|&(_, value)| value)
}

pub fn read(text: &str) -> Result<(Document, Vec<String>)> {
    let at = |json: Json, error: Error| error.within(place(text, json.0.as_ptr() as usize - text.as_ptr() as usize));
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
