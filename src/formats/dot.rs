//! Graphviz DOT. The parsers on crates.io are GPL or would double the page's size, hence this one.

use super::dot_lexer::{Lexer, Token};
use super::draft::{Draft, NodeFacts};
use super::json_writer::{Attributes, graph_attributes, node_attributes};
use super::value::Value;
use crate::drawing::Palette;
use crate::error::{Error, Result};
use crate::game::{Document, Exact, Node};
use std::collections::{HashMap, HashSet};

const MAX_DEPTH: usize = 64;
/// What `{a b …} -> {c d …}` may multiply out to in one statement.
const MAX_FAN: usize = 1_000_000;
/// Attributes that [`write`] adds for Graphviz to draw with; reading them back needs no note.
const DRAWING: [&str; 7] = ["label", "style", "fillcolor", "fontcolor", "shape", "pos", "xlabel"];
/// Graphviz takes only integers for `weight`, so other weights go by this name.
const EXACT_WEIGHT: &str = "exact_weight";

/// An attribute: name, value and offset.
type Setting = (String, String, usize);

#[derive(Clone, Default)]
struct Defaults {
    node: Vec<Setting>,
    edge: Vec<Setting>,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    draft: Draft,
    directed: bool,
    /// In a strict graph, the edges so far with their places in `edges`.
    strict: Option<HashMap<(Node, Node), usize>>,
    edges: Vec<(Node, Node, Exact)>,
    /// Per node, where it is first named and its attributes.
    nodes: Vec<(usize, Vec<Setting>)>,
    subgraphs: HashMap<String, Vec<Node>>,
}

pub fn is_dot(text: &str) -> bool {
    let header = || {
        let mut lexer = Lexer::new(text)?;
        lexer.accept("strict")?;
        let keyword = lexer.accept("digraph")? || lexer.accept("graph")?;
        Ok::<_, Error>(keyword && text[lexer.offset..].contains('{'))
    };
    header().unwrap_or(false)
}

pub fn read(text: &str) -> Result<(Document, Vec<String>)> {
    let mut lexer = Lexer::new(text)?;
    let strict = lexer.accept("strict")?.then(HashMap::new);
    let directed = lexer.accept("digraph")? || lexer.require("graph").map(|()| false)?;
    if matches!(lexer.token, Token::Id(_)) {
        lexer.id()?;
    }
    let (draft, edges, nodes, subgraphs) = Default::default();
    let mut parser = Parser { lexer, draft, directed, strict, edges, nodes, subgraphs };
    parser.block(Defaults::default(), 0)?;
    let Parser { lexer, mut draft, nodes, edges, .. } = parser;
    if lexer.token != Token::End {
        return Err(lexer.expected("the end of the file after one graph"));
    }
    for (node, (offset, settings)) in nodes.iter().enumerate() {
        let mut facts = NodeFacts::default();
        let at = |draft: &Draft, offset, error: Error| {
            error.within(draft.document.node_place(node)).within(lexer.place(offset))
        };
        for (name, value, offset) in settings {
            draft.node_attribute(&mut facts, name, Value::Text(value)).map_err(|error| at(&draft, *offset, error))?;
        }
        draft.describe(node, facts).map_err(|error| at(&draft, *offset, error))?;
    }
    edges.into_iter().try_for_each(|(source, target, weight)| draft.edge(source, target, weight, directed))?;
    draft.finish()
}

impl Parser<'_> {
    /// `{ statements }`. Returns the nodes named in it, each once.
    fn block(&mut self, mut defaults: Defaults, depth: usize) -> Result<Vec<Node>> {
        if depth > MAX_DEPTH {
            return Err(self.lexer.error(format!("subgraphs are nested more than {MAX_DEPTH} deep")));
        }
        self.lexer.require("{")?;
        let mut members = Vec::new();
        while !self.lexer.accept("}")? {
            if self.lexer.accept("node")? {
                defaults.node.extend(self.settings()?);
            } else if self.lexer.accept("edge")? {
                defaults.edge.extend(self.settings()?);
            } else if self.lexer.accept("graph")? {
                self.settings()?.into_iter().try_for_each(|setting| self.graph_setting(setting, depth))?;
            } else if !self.lexer.accept(";")? {
                members.extend(self.statement(&defaults, depth)?);
            }
        }
        let mut seen = HashSet::new();
        members.retain(|&node| seen.insert(node));
        Ok(members)
    }

    /// `name = value`, a node, a subgraph, or edges between them.
    fn statement(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<Node>> {
        let offset = self.lexer.offset;
        let name = matches!(self.lexer.token, Token::Id(_)).then(|| self.lexer.id()).transpose()?;
        if let Some(name) = name.clone().filter(|_| self.lexer.token == Token::Mark("=")) {
            self.lexer.require("=")?;
            let value = self.lexer.id()?;
            return self.graph_setting((name, value, offset), depth).map(|()| Vec::new());
        }
        let is_node = name.is_some();
        let mut ends = vec![self.end(name, defaults, depth)?];
        let (arrow, wrong) = if self.directed { ("->", "--") } else { ("--", "->") };
        while self.lexer.accept(arrow)? {
            ends.push(self.end(None, defaults, depth)?);
        }
        if self.lexer.token == Token::Mark(wrong) {
            return Err(self.lexer.expected(&format!("`{arrow}` in this kind of graph")));
        }
        let settings = self.settings()?;
        if ends.len() == 1 && is_node {
            for &node in &ends[0] {
                self.nodes[node].1.extend(settings.iter().cloned());
            }
        }
        for pair in ends.windows(2) {
            if pair[0].len().saturating_mul(pair[1].len()) > MAX_FAN {
                return Err(Error::at(self.lexer.place(offset), "this statement makes more than a million edges"));
            }
            let mut weight = Exact::ONE;
            for (name, value, offset) in defaults.edge.iter().chain(&settings) {
                let name = if name == EXACT_WEIGHT { "weight" } else { name };
                let result = self.draft.edge_attribute(&mut weight, name, Value::Text(value));
                result.map_err(|error| error.within(self.lexer.place(*offset)))?;
            }
            let weighed = settings.iter().any(|(name, ..)| name == "weight" || name == EXACT_WEIGHT);
            for (source, target) in
                pair[0].iter().flat_map(|&source| pair[1].iter().map(move |&target| (source, target)))
            {
                let key = if self.directed { (source, target) } else { (source.min(target), source.max(target)) };
                match self.strict.as_mut().map(|seen| *seen.entry(key).or_insert(self.edges.len())) {
                    Some(at) if at < self.edges.len() && weighed => self.edges[at].2 = weight,
                    Some(at) if at < self.edges.len() => {}
                    _ => self.edges.push((source, target, weight)),
                }
            }
        }
        Ok(ends.concat())
    }

    /// One end of an edge: a subgraph, or nodes separated by commas, of which `name` may be the first.
    fn end(&mut self, mut name: Option<String>, defaults: &Defaults, depth: usize) -> Result<Vec<Node>> {
        if name.is_none() && (self.lexer.accept("subgraph")? || self.lexer.token == Token::Mark("{")) {
            let name = matches!(self.lexer.token, Token::Id(_)).then(|| self.lexer.id()).transpose()?;
            let mut members = self.block(defaults.clone(), depth + 1)?;
            if let Some(known) = name.map(|name| self.subgraphs.entry(name).or_default()) {
                let old: HashSet<Node> = known.iter().copied().collect();
                known.extend(members.into_iter().filter(|node| !old.contains(node)));
                members = known.clone();
            }
            return Ok(members);
        }
        let mut nodes = Vec::new();
        loop {
            let offset = self.lexer.offset;
            let id = name.take().map_or_else(|| self.lexer.id(), Ok)?;
            nodes.push(self.draft.mention(&id).map_err(|error| error.within(self.lexer.place(offset)))?);
            self.nodes.resize_with(self.draft.document.nodes.len(), || (offset, defaults.node.clone()));
            while self.lexer.accept(":")? {
                self.lexer.id()?;
            }
            if !self.lexer.accept(",")? {
                return Ok(nodes);
            }
        }
    }

    /// Any number of `[name = value, …]`.
    fn settings(&mut self) -> Result<Vec<Setting>> {
        let mut settings = Vec::new();
        while self.lexer.accept("[")? {
            while !self.lexer.accept("]")? {
                let (offset, name) = (self.lexer.offset, self.lexer.id()?);
                let value = if self.lexer.accept("=")? { self.lexer.id()? } else { "true".into() };
                settings.extend((!DRAWING.contains(&name.as_str())).then_some((name, value, offset)));
                _ = self.lexer.accept(",")? || self.lexer.accept(";")?;
            }
        }
        Ok(settings)
    }

    fn graph_setting(&mut self, (name, value, offset): Setting, depth: usize) -> Result<()> {
        if depth > 0 || DRAWING.contains(&name.as_str()) {
            return Ok(());
        }
        self.draft.graph_attribute(&name, Value::Text(&value)).map_err(|error| error.within(self.lexer.place(offset)))
    }
}

/// A quoted string, in pieces because Graphviz refuses long ones.
fn string(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    let piece = |chars: &[char]| String::from_iter(chars).replace('\\', "\\\\").replace('"', "\\\"");
    format!("\"{}\"", chars.chunks(2000).map(piece).collect::<Vec<_>>().join("\" + \""))
}

fn settings(attributes: &Attributes) -> String {
    attributes.iter().map(|(key, value)| format!("{key}={}", string(value.plain()))).collect::<Vec<_>>().join(", ")
}

pub fn write(document: &Document) -> String {
    let palette = Palette::new(document);
    let mut out = format!("digraph {{\n  graph [{}];\n  node [style=filled];\n", settings(&graph_attributes(document)));
    for node in &document.nodes {
        let swatch = &palette[node.strategy];
        // Graphviz reads `&lt;` in a label as an entity.
        let label = string(&node.id.replace('&', "&amp;"));
        let position = node.position.map_or(String::new(), |point| format!(", pos=\"{},{}\"", point.x, 0.0 - point.y));
        out += &format!(
            "  {} [{}, label={label}, fillcolor=\"{}\", fontcolor=\"{}\"{position}];\n",
            string(&node.id),
            settings(&node_attributes(document, node)),
            swatch.fill,
            swatch.ink
        );
    }
    for edge in &document.edges {
        let key =
            if edge.weight.denominator() == 1 && edge.weight.numerator() <= 10_000 { "weight" } else { EXACT_WEIGHT };
        let weight = if edge.weight == Exact::ONE {
            String::new()
        } else {
            format!(" [{key}=\"{0}\", label=\"{0}\"]", edge.weight)
        };
        out += &format!(
            "  {} -> {}{weight};\n",
            string(&document.nodes[edge.source].id),
            string(&document.nodes[edge.target].id)
        );
    }
    out + "}\n"
}
