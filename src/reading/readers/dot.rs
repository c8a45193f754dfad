//! Graphviz's DOT. The parsers on crates.io are GPL or very large, hence this one.

use super::Fit;
use super::dot_lexer::{Lexer, Token, plain_label};
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Scope, Value};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

const MAX_DEPTH: usize = 64;
/// Subgraphs multiply edges out. A file may make so many, and ten more for each of its bytes.
const MAX_FAN: usize = 1_000_000;
/// Attributes that this project's exports add for Graphviz to draw with; reading them back needs no
/// note.
const DRAWING: [&str; 6] = ["style", "fillcolor", "fontcolor", "shape", "pos", "xlabel"];

/// An attribute that matters: the key that it stands for, its value, and its offset.
#[derive(Clone)]
struct Setting {
    key: &'static str,
    value: Rc<str>,
    offset: usize,
}

/// With one setting for each key, the latest.
#[derive(Clone, Default)]
struct Settings(Vec<Setting>);

impl Settings {
    fn with(mut self, later: &Self) -> Self {
        self.0.retain(|old| later.get(old.key).is_none());
        self.0.extend(later.0.iter().cloned());
        self
    }

    fn get(&self, key: &str) -> Option<&Setting> {
        self.0.iter().find(|setting| setting.key == key)
    }
}

#[derive(Clone, Default)]
struct Defaults {
    node: Settings,
    edge: Settings,
}

/// A subgraph that is opened again has its own defaults and members still.
#[derive(Default)]
struct Subgraph {
    own: Defaults,
    members: Vec<Node>,
    known: HashSet<Node>,
    children: HashMap<String, Subgraph>,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    draft: &'a mut Draft,
    directed: bool,
    is_strict: bool,
    /// The edges that a later statement can mean again, by their ends and their `key`, with their
    /// places in `edges`.
    known: HashMap<(Node, Node, Option<Rc<str>>), usize>,
    edges: Vec<(Node, Node, Settings)>,
    /// How many more pairs of nodes may be gone through.
    allowance: usize,
    /// Per node, where it is first named and its attributes.
    nodes: Vec<(usize, Settings)>,
}

pub fn fit(text: &str) -> Fit {
    let header = || {
        let mut lexer = Lexer::new(text)?;
        lexer.accept("strict")?;
        let is_directed = lexer.accept("digraph")?;
        if is_directed && text[lexer.offset..].contains('{') {
            return Ok(true);
        }
        let is_graph = lexer.accept("graph")?;
        if matches!(lexer.token, Token::Id(_)) {
            lexer.id()?;
        }
        Ok::<_, Error>(is_graph && lexer.token == Token::Mark("{"))
    };
    Fit::Sure.when(header().unwrap_or(false))
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let mut lexer = Lexer::new(text)?;
    let is_strict = lexer.accept("strict")?;
    let directed = lexer.accept("digraph")? || lexer.require("graph").map(|()| false)?;
    if matches!(lexer.token, Token::Id(_)) {
        lexer.id()?;
    }
    let (known, edges, nodes) = Default::default();
    let allowance = MAX_FAN + 10 * text.len();
    let mut parser = Parser {
        lexer,
        draft,
        directed,
        is_strict,
        known,
        edges,
        allowance,
        nodes,
    };
    parser.block(&mut Subgraph::default(), &Defaults::default(), 0)?;
    let Parser {
        lexer,
        draft,
        nodes,
        edges,
        ..
    } = parser;
    if lexer.token != Token::End {
        return Err(lexer.expected("the end of the file after one graph"));
    }
    for (node, (offset, settings)) in nodes.iter().enumerate() {
        let mut facts = NodeFacts::default();
        let at = |draft: &Draft, offset, error: Error| {
            error
                .within(draft.document.node_place(node))
                .within(lexer.place(offset))
        };
        for Setting { key, value, offset } in &settings.0 {
            draft
                .node_attribute(&mut facts, key, Value::Text(value))
                .map_err(|error| at(draft, *offset, error))?;
        }
        facts.label = facts.label.map(|label| match draft.is_ours() {
            true => label.replace("&amp;", "&").into(),
            false => plain_label(&label, &draft.document.nodes[node].id).into(),
        });
        draft
            .describe(node, facts)
            .map_err(|error| at(draft, *offset, error))?;
    }
    let chosen = draft.choices.weight.clone();
    for (source, target, settings) in edges {
        let mut facts = EdgeFacts::default();
        for Setting { key, value, offset } in settings
            .0
            .iter()
            .filter(|setting| setting.key.ends_with("weight"))
        {
            let result = draft.edge_attribute(
                &mut facts,
                chosen.as_deref().unwrap_or(key),
                Value::Text(value),
            );
            result.map_err(|error| error.within(lexer.place(*offset)))?;
        }
        match settings.get("dir").map(|dir| (&*dir.value, dir.offset)) {
            None | Some(("", _)) => draft.edge(source, target, facts, directed),
            Some(("forward", _)) => draft.edge(source, target, facts, true),
            Some(("back", _)) => draft.edge(target, source, facts, true),
            Some(("both" | "none", _)) => draft.edge(source, target, facts, false),
            Some((_, offset)) => Err(Error::at(
                lexer.place(offset),
                "dir is forward, back, both or none",
            )),
        }?;
    }
    Ok(())
}

impl Parser<'_> {
    /// `{ statements }`, inside a graph that has these defaults.
    fn block(&mut self, graph: &mut Subgraph, outer: &Defaults, depth: usize) -> Result<()> {
        if depth > MAX_DEPTH {
            return Err(self
                .lexer
                .error(format!("subgraphs are nested more than {MAX_DEPTH} deep")));
        }
        self.lexer.require("{")?;
        while !self.lexer.accept("}")? {
            if self.lexer.accept("node")? {
                graph.own.node = graph
                    .own
                    .node
                    .clone()
                    .with(&self.settings(Scope::Node, depth)?);
            } else if self.lexer.accept("edge")? {
                graph.own.edge = graph
                    .own
                    .edge
                    .clone()
                    .with(&self.settings(Scope::Edge, depth)?);
            } else if self.lexer.accept("graph")? {
                self.settings(Scope::Graph, depth)?;
            } else if !self.lexer.accept(";")? {
                let node = outer.node.clone().with(&graph.own.node);
                let edge = outer.edge.clone().with(&graph.own.edge);
                let named = self.statement(graph, &Defaults { node, edge }, depth)?;
                graph.members.extend(
                    named
                        .into_iter()
                        .filter(|&node| depth > 0 && graph.known.insert(node)),
                );
            }
        }
        Ok(())
    }

    /// `name = value`, a node, a subgraph, or edges between them. Returns the nodes named.
    fn statement(
        &mut self,
        graph: &mut Subgraph,
        defaults: &Defaults,
        depth: usize,
    ) -> Result<Vec<Node>> {
        let offset = self.lexer.offset;
        let name = matches!(self.lexer.token, Token::Id(_))
            .then(|| self.lexer.id())
            .transpose()?;
        if let Some(name) = name
            .clone()
            .filter(|_| self.lexer.token == Token::Mark("="))
        {
            self.lexer.require("=")?;
            let value = self.lexer.id()?;
            return self
                .setting(Scope::Graph, &name, &value, offset, depth)
                .map(|_| Vec::new());
        }
        let is_node = name.is_some();
        let mut ends = vec![self.end(name, graph, defaults, depth)?];
        let (arrow, wrong) = if self.directed {
            ("->", "--")
        } else {
            ("--", "->")
        };
        while self.lexer.accept(arrow)? {
            ends.push(self.end(None, graph, defaults, depth)?);
        }
        if self.lexer.token == Token::Mark(wrong) {
            return Err(self
                .lexer
                .expected(&format!("`{arrow}` in this kind of graph")));
        }
        let settings = self.settings(
            if ends.len() == 1 {
                Scope::Node
            } else {
                Scope::Edge
            },
            depth,
        )?;
        for &node in ends[0].iter().filter(|_| ends.len() == 1 && is_node) {
            self.nodes[node].1 = std::mem::take(&mut self.nodes[node].1).with(&settings);
        }
        for pair in ends.windows(2) {
            self.spend(pair[0].len().saturating_mul(pair[1].len()), offset)?;
            for (&source, &target) in pair[0]
                .iter()
                .flat_map(|source| pair[1].iter().map(move |target| (source, target)))
            {
                self.edge(source, target, &defaults.edge, &settings);
            }
        }
        Ok(ends.concat())
    }

    fn spend(&mut self, pairs: usize, offset: usize) -> Result<()> {
        let too_many = || {
            Error::at(
                self.lexer.place(offset),
                "its subgraphs make more than a million edges",
            )
        };
        self.allowance = self.allowance.checked_sub(pairs).ok_or_else(too_many)?;
        Ok(())
    }

    fn edge(&mut self, source: Node, target: Node, defaults: &Settings, own: &Settings) {
        let key = own
            .get("key")
            .filter(|_| !self.is_strict)
            .map(|key| key.value.clone());
        let (a, b) = if self.directed {
            (source, target)
        } else {
            (source.min(target), source.max(target))
        };
        match (self.is_strict || key.is_some())
            .then(|| *self.known.entry((a, b, key)).or_insert(self.edges.len()))
        {
            Some(at) if at < self.edges.len() => {
                self.edges[at].2 = std::mem::take(&mut self.edges[at].2).with(own)
            }
            _ => self
                .edges
                .push((source, target, defaults.clone().with(own))),
        }
    }

    /// One end of an edge: a subgraph, or nodes separated by commas, of which `name` may be the
    /// first.
    fn end(
        &mut self,
        mut name: Option<String>,
        graph: &mut Subgraph,
        defaults: &Defaults,
        depth: usize,
    ) -> Result<Vec<Node>> {
        if name.is_none()
            && (self.lexer.accept("subgraph")? || self.lexer.token == Token::Mark("{"))
        {
            let name = matches!(self.lexer.token, Token::Id(_))
                .then(|| self.lexer.id())
                .transpose()?;
            let mut unnamed = Subgraph::default();
            let inner = name.map_or(&mut unnamed, |name| graph.children.entry(name).or_default());
            self.block(inner, defaults, depth + 1)?;
            self.spend(inner.members.len() / 16, self.lexer.offset)?;
            return Ok(inner.members.clone());
        }
        let mut nodes = Vec::new();
        loop {
            let offset = self.lexer.offset;
            let id = name.take().map_or_else(|| self.lexer.id(), Ok)?;
            nodes.push(
                self.draft
                    .mention(&id)
                    .map_err(|error| error.within(self.lexer.place(offset)))?,
            );
            self.nodes.resize_with(self.draft.document.nodes.len(), || {
                (offset, defaults.node.clone())
            });
            while self.lexer.accept(":")? {
                self.lexer.id()?;
            }
            if !self.lexer.accept(",")? {
                return Ok(nodes);
            }
        }
    }

    /// Any number of `[name = value, …]`.
    fn settings(&mut self, scope: Scope, depth: usize) -> Result<Settings> {
        let mut settings = Settings::default();
        while self.lexer.accept("[")? {
            while !self.lexer.accept("]")? {
                let offset = self.lexer.offset;
                let name = self.lexer.id()?;
                let value = if self.lexer.accept("=")? {
                    self.lexer.id()?
                } else {
                    "true".into()
                };
                if let Some(key) = self.setting(scope, &name, &value, offset, depth)? {
                    settings = settings.with(&Settings(vec![Setting {
                        key,
                        value: value.into(),
                        offset,
                    }]));
                }
                _ = self.lexer.accept(",")? || self.lexer.accept(";")?;
            }
        }
        Ok(settings)
    }

    /// The key under which an attribute is to be kept. Those of the graph, and unknown ones, go to
    /// the draft at once.
    fn setting(
        &mut self,
        scope: Scope,
        name: &str,
        value: &str,
        offset: usize,
        depth: usize,
    ) -> Result<Option<&'static str>> {
        let draft = &mut *self.draft;
        let key = match (scope, name) {
            (Scope::Edge, "dir") => Ok(Some("dir")),
            (Scope::Edge, "key") => Ok(Some("key")),
            (Scope::Edge, _) => draft.edge_key(name).and_then(|key| match key {
                None if !DRAWING.contains(&name) => draft
                    .edge_attribute(&mut EdgeFacts::default(), name, Value::Text(value))
                    .map(|()| None),
                key => Ok(key),
            }),
            _ if DRAWING.contains(&name) => Ok(None),
            (Scope::Node, _) => draft.key(scope, name),
            _ if depth > 0 || name == "label" => Ok(None),
            _ => draft
                .graph_attribute(name, Value::Text(value))
                .map(|()| None),
        };
        key.map_err(|error| error.within(self.lexer.place(offset)))
    }
}
