//! A recursive-descent parser for the grammar of DOT.

use super::attributes::{Attribute, Attributes};
use super::graph::{DotNode, Graph};
use super::lexer::Lexer;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::draft::{Draft, Scope, Value};
use std::collections::{HashMap, HashSet};

/// The deepest nesting of subgraphs that is read.
const MAX_DEPTH: usize = 64;
/// An edge between subgraphs stands for many, so a short file could ask for any number. A file may
/// make this many edges, and [`EDGES_PER_BYTE`] more for each of its bytes.
const BASE_EDGE_BUDGET: usize = 1_000_000;
const EDGES_PER_BYTE: usize = 10;
/// Copying this many members of a subgraph costs as much of the budget as making one edge.
const MEMBERS_PER_EDGE: usize = 16;
/// Attributes that this project's exports add for Graphviz to draw with; reading them back needs no
/// note.
const DRAWING_ATTRIBUTES: [&str; 6] = ["style", "fillcolor", "fontcolor", "shape", "pos", "xlabel"];

/// What `node […]` and `edge […]` give to the nodes and edges after them.
#[derive(Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

/// The graph or one of its subgraphs. A named subgraph can be opened again, and then keeps its
/// defaults, members and children.
#[derive(Default)]
struct Subgraph {
    /// The defaults that were set in the subgraph itself, without the inherited ones.
    defaults: Defaults,
    /// Its nodes, in the order in which they were first named.
    members: Vec<Node>,
    member_set: HashSet<Node>,
    children: HashMap<String, Subgraph>,
}

impl Subgraph {
    fn add_members(&mut self, nodes: Vec<Node>) {
        for node in nodes {
            let is_new = self.member_set.insert(node);
            if is_new {
                self.members.push(node);
            }
        }
    }
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    draft: &'a mut Draft,
    graph: Graph,
    /// How many subgraphs are open.
    depth: usize,
    /// How many more edges may be made.
    edge_budget: usize,
}

/// `[strict] (graph | digraph) [name] { statements }`.
///
/// The ids of the nodes and the attributes of the graph go straight into the draft. The edges and
/// the attributes of the nodes are returned, since a later statement can change them.
pub fn parse(text: &str, draft: &mut Draft) -> Result<Graph> {
    let mut lexer = Lexer::new(text)?;
    let is_strict = lexer.accept("strict")?;
    let directed = lexer.accept("digraph")?;
    if !directed {
        lexer.require("graph")?;
    }
    lexer.optional_id()?;
    let mut parser = Parser {
        lexer,
        draft,
        graph: Graph::new(directed, is_strict),
        depth: 0,
        edge_budget: BASE_EDGE_BUDGET + EDGES_PER_BYTE * text.len(),
    };
    parser.block(&mut Subgraph::default(), &Defaults::default())?;
    if !parser.lexer.is_at_end() {
        return Err(parser.lexer.expected("the end of the file after one graph"));
    }
    Ok(parser.graph)
}

impl Parser<'_> {
    /// `{ statements }`, the body of `subgraph`. `inherited` are the defaults around it.
    fn block(&mut self, subgraph: &mut Subgraph, inherited: &Defaults) -> Result<()> {
        self.lexer.require("{")?;
        while !self.lexer.accept("}")? {
            if self.lexer.accept("node")? {
                let attributes = self.attribute_lists(Scope::Node)?;
                subgraph.defaults.node.update(&attributes);
            } else if self.lexer.accept("edge")? {
                let attributes = self.attribute_lists(Scope::Edge)?;
                subgraph.defaults.edge.update(&attributes);
            } else if self.lexer.accept("graph")? {
                self.attribute_lists(Scope::Graph)?;
            } else if !self.lexer.accept(";")? {
                let defaults = Defaults {
                    node: inherited.node.updated(&subgraph.defaults.node),
                    edge: inherited.edge.updated(&subgraph.defaults.edge),
                };
                let named = self.statement(subgraph, &defaults)?;
                // The graph itself is never an end of an edge, so it needs no list of members.
                if self.depth > 0 {
                    subgraph.add_members(named);
                }
            }
        }
        Ok(())
    }

    /// `name = value`, nodes, a subgraph, or edges between them. Returns the nodes that it names.
    fn statement(&mut self, parent: &mut Subgraph, defaults: &Defaults) -> Result<Vec<Node>> {
        let offset = self.lexer.offset();
        let id = self.lexer.optional_id()?;
        if let Some(name) = &id
            && self.lexer.is_at("=")
        {
            self.assignment(name, offset)?;
            return Ok(Vec::new());
        }
        let starts_with_node = id.is_some();
        let first = match &id {
            Some(id) => self.node_list(id, offset, defaults)?,
            None => self.endpoint(parent, defaults)?,
        };
        let endpoints = self.edge_chain(first, parent, defaults)?;
        if endpoints.len() > 1 {
            let attributes = self.attribute_lists(Scope::Edge)?;
            self.add_edges(&endpoints, &defaults.edge, &attributes, offset)?;
        } else {
            let attributes = self.attribute_lists(Scope::Node)?;
            // Attributes after a subgraph do not go to its members.
            if starts_with_node {
                for &node in &endpoints[0] {
                    self.graph.nodes[node].attributes.update(&attributes);
                }
            }
        }
        Ok(endpoints.concat())
    }

    /// The `= value` after the name of one of the graph's attributes, which stood at `offset`.
    fn assignment(&mut self, name: &str, offset: usize) -> Result<()> {
        self.lexer.require("=")?;
        let value = self.lexer.id()?;
        self.graph_attribute(name, &value)
            .map_err(|error| error.within(self.lexer.place(offset)))
    }

    /// Any number of `-> endpoint` after the `first` endpoint. Returns the nodes of each.
    fn edge_chain(
        &mut self,
        first: Vec<Node>,
        parent: &mut Subgraph,
        defaults: &Defaults,
    ) -> Result<Vec<Vec<Node>>> {
        let operator = if self.graph.directed { "->" } else { "--" };
        let mut endpoints = vec![first];
        while self.lexer.accept(operator)? {
            endpoints.push(self.endpoint(parent, defaults)?);
        }
        if self.lexer.is_at("->") || self.lexer.is_at("--") {
            let wanted = format!("`{operator}` in this kind of graph");
            return Err(self.lexer.expected(&wanted));
        }
        Ok(endpoints)
    }

    /// One end of an edge: a subgraph, or a list of nodes.
    fn endpoint(&mut self, parent: &mut Subgraph, defaults: &Defaults) -> Result<Vec<Node>> {
        if self.lexer.is_at("subgraph") || self.lexer.is_at("{") {
            return self.subgraph(parent, defaults);
        }
        let offset = self.lexer.offset();
        let id = self.lexer.id()?;
        self.node_list(&id, offset, defaults)
    }

    /// `[subgraph [name]] { statements }`. Returns its members.
    fn subgraph(&mut self, parent: &mut Subgraph, defaults: &Defaults) -> Result<Vec<Node>> {
        self.lexer.accept("subgraph")?;
        let subgraph = match self.lexer.optional_id()? {
            Some(name) => parent.children.entry(name).or_default(),
            None => &mut Subgraph::default(),
        };
        if self.depth == MAX_DEPTH {
            let cause = format!("subgraphs are nested more than {MAX_DEPTH} deep");
            return Err(Error::too_large(cause).within(self.lexer.place(self.lexer.offset())));
        }
        self.depth += 1;
        self.block(subgraph, defaults)?;
        self.depth -= 1;
        let cost = subgraph.members.len() / MEMBERS_PER_EDGE;
        self.spend_budget(cost, self.lexer.offset())?;
        Ok(subgraph.members.clone())
    }

    /// Nodes with commas between them. The id of the first has been read already.
    fn node_list(
        &mut self,
        first_id: &str,
        offset: usize,
        defaults: &Defaults,
    ) -> Result<Vec<Node>> {
        let mut nodes = vec![self.node(first_id, offset, defaults)?];
        while self.lexer.accept(",")? {
            let offset = self.lexer.offset();
            let id = self.lexer.id()?;
            nodes.push(self.node(&id, offset, defaults)?);
        }
        Ok(nodes)
    }

    /// The node whose id has just been read. Any `:port` after it is skipped.
    fn node(&mut self, id: &str, offset: usize, defaults: &Defaults) -> Result<Node> {
        let node = self
            .draft
            .mention(id)
            .map_err(|error| error.within(self.lexer.place(offset)))?;
        let is_new = node == self.graph.nodes.len();
        if is_new {
            let attributes = defaults.node.clone();
            self.graph.nodes.push(DotNode { offset, attributes });
        }
        while self.lexer.accept(":")? {
            self.lexer.id()?;
        }
        Ok(node)
    }

    /// Joins each node of each endpoint to each node of the next, for the statement at `offset`.
    fn add_edges(
        &mut self,
        endpoints: &[Vec<Node>],
        defaults: &Attributes,
        own: &Attributes,
        offset: usize,
    ) -> Result<()> {
        for (sources, targets) in endpoints.iter().zip(&endpoints[1..]) {
            self.spend_budget(sources.len().saturating_mul(targets.len()), offset)?;
            for &source in sources {
                for &target in targets {
                    self.graph.add_edge(source, target, defaults, own);
                }
            }
        }
        Ok(())
    }

    fn spend_budget(&mut self, edges: usize, offset: usize) -> Result<()> {
        if edges > self.edge_budget {
            let error = Error::too_large("its subgraphs make more than a million edges");
            return Err(error.within(self.lexer.place(offset)));
        }
        self.edge_budget -= edges;
        Ok(())
    }

    /// Any number of `[name = value, …]`. Returns the attributes that a node or an edge keeps.
    fn attribute_lists(&mut self, scope: Scope) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.lexer.accept("[")? {
            while !self.lexer.accept("]")? {
                if let Some(attribute) = self.attribute(scope)? {
                    attributes.set(attribute);
                }
                if !self.lexer.accept(",")? {
                    self.lexer.accept(";")?;
                }
            }
        }
        Ok(attributes)
    }

    /// `name = value`, or a name alone. `None` for an attribute that no node or edge needs to keep:
    /// those of the graph, and unknown ones, go to the draft at once.
    fn attribute(&mut self, scope: Scope) -> Result<Option<Attribute>> {
        let offset = self.lexer.offset();
        let name = self.lexer.id()?;
        let value = if self.lexer.accept("=")? {
            self.lexer.id()?
        } else {
            "true".into()
        };
        let key = match scope {
            Scope::Node => self.node_key(&name),
            Scope::Edge => self.edge_key(&name, &value),
            Scope::Graph | Scope::File => self.graph_attribute(&name, &value).map(|()| None),
        };
        let key = key.map_err(|error| error.within(self.lexer.place(offset)))?;
        Ok(key.map(|key| Attribute {
            key,
            value: value.into(),
            offset,
        }))
    }

    /// The key under which a node keeps this attribute, if it does.
    fn node_key(&mut self, name: &str) -> Result<Option<&'static str>> {
        if DRAWING_ATTRIBUTES.contains(&name) {
            return Ok(None);
        }
        self.draft.key(Scope::Node, name)
    }

    /// The key under which an edge keeps this attribute, if it does. DOT itself defines `dir`, the
    /// direction, and `key`, which tells parallel edges apart.
    fn edge_key(&mut self, name: &str, value: &str) -> Result<Option<&'static str>> {
        let key = match name {
            "dir" => Some("dir"),
            "key" => Some("key"),
            _ => self.draft.edge_key(name)?,
        };
        if key.is_none() && !DRAWING_ATTRIBUTES.contains(&name) {
            self.draft
                .count_unused_edge_attribute(name, Value::Text(value));
        }
        Ok(key)
    }

    /// Gives the draft an attribute of the graph, unless it is a subgraph's or only for drawing.
    fn graph_attribute(&mut self, name: &str, value: &str) -> Result<()> {
        // A graph's label is a caption in its picture, unlike a node's, which names the node.
        if self.depth > 0 || name == "label" || DRAWING_ATTRIBUTES.contains(&name) {
            return Ok(());
        }
        self.draft.graph_attribute(name, Value::Text(value))
    }
}
