//! The editable form of a game, with the names and positions that are stored in its file.

use super::{Colour, Exact, JointStrategy, Node, Rgb};
use crate::display::{printable, quote};

/// A position in a drawing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// A colour that a node may choose, with the node's bonus for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offer {
    pub colour: Colour,
    pub bonus: u64,
}

impl Offer {
    /// The colour without a bonus.
    pub fn plain(colour: Colour) -> Self {
        Self { colour, bonus: 0 }
    }
}

/// All that a document holds about one node.
#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    pub id: String,
    /// What another tool's file calls the node, where that is not its id. It need not be unique.
    pub label: Option<Box<str>>,
    /// The colours that the node may choose and its bonuses, the paper's `C(i)` and `β(i, ·)`. The
    /// list is never empty. Its order breaks ties between best responses.
    pub offers: Vec<Offer>,
    /// The node's colour in the initial joint strategy. It is always one of `offers`.
    pub strategy: Colour,
    pub position: Option<Point>,
}

impl Player {
    /// A node without bonuses that starts on its first colour.
    pub fn new(id: impl Into<String>, colours: impl IntoIterator<Item = Colour>) -> Self {
        let offers: Vec<Offer> = colours.into_iter().map(Offer::plain).collect();
        Self {
            id: id.into(),
            label: None,
            strategy: offers[0].colour,
            offers,
            position: None,
        }
    }

    /// Every colour index that the node stores, so that the colours can be renumbered.
    pub fn colours_mut(&mut self) -> impl Iterator<Item = &mut Colour> {
        self.offers
            .iter_mut()
            .map(|offer| &mut offer.colour)
            .chain([&mut self.strategy])
    }

    pub fn offer(&self, colour: Colour) -> Option<Offer> {
        self.offers
            .iter()
            .copied()
            .find(|offer| offer.colour == colour)
    }
}

/// `source → target`: the target earns the weight when the two hold one colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub source: Node,
    pub target: Node,
    pub weight: Exact,
}

impl Edge {
    /// An edge of weight 1.
    pub fn unit(source: Node, target: Node) -> Self {
        Self {
            source,
            target,
            weight: Exact::ONE,
        }
    }
}

/// A game with its names, positions and initial joint strategy.
///
/// Ids and colour names are unique, and there are no self-loops or parallel edges.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub title: String,
    pub description: String,
    pub colours: Vec<String>,
    /// The display shades that the user has picked, each with the name of its colour.
    pub palette: Vec<(String, Rgb)>,
    pub nodes: Vec<Player>,
    pub edges: Vec<Edge>,
    /// The labelling of an open chain, if one was chosen: for each cycle `j`, its nodes in order,
    /// which the paper calls `[j,1]` … `[j,v]`.
    pub chain: Option<Vec<Vec<Node>>>,
}

impl Document {
    /// The initial joint strategy.
    pub fn start(&self) -> JointStrategy {
        self.nodes.iter().map(|node| node.strategy).collect()
    }

    pub fn set_start(&mut self, s: &[Colour]) {
        for (node, &colour) in self.nodes.iter_mut().zip(s) {
            node.strategy = colour;
        }
    }

    pub fn node(&self, id: &str) -> Option<Node> {
        self.nodes.iter().position(|node| node.id == id)
    }

    pub fn colour(&self, name: &str) -> Option<Colour> {
        self.colours
            .iter()
            .position(|colour| colour == name)
            .map(Colour::new)
    }

    /// Every colour, whether or not a node may choose it.
    pub fn all_colours(&self) -> impl ExactSizeIterator<Item = Colour> + Clone + use<> {
        Colour::all(self.colours.len())
    }

    /// The shade that the user has picked for the colour of this name.
    pub fn shade(&self, name: &str) -> Option<Rgb> {
        self.palette
            .iter()
            .find(|(colour, _)| colour == name)
            .map(|&(_, shade)| shade)
    }

    /// The index of the edge in [`Self::edges`]. Linear time.
    pub fn edge(&self, source: Node, target: Node) -> Option<usize> {
        self.edges
            .iter()
            .position(|edge| edge.source == source && edge.target == target)
    }

    /// The node's position, or the origin if it has none.
    pub fn position(&self, node: Node) -> Point {
        self.nodes[node].position.unwrap_or_default()
    }

    /// How an error message refers to the node: `node "a"`.
    pub fn node_place(&self, node: Node) -> String {
        format!("node {}", quote(&self.nodes[node].id))
    }

    /// How an error message refers to the edge: `edge "a" → "b"`.
    pub fn edge_place(&self, edge: &Edge) -> String {
        format!(
            "edge {} → {}",
            quote(&self.nodes[edge.source].id),
            quote(&self.nodes[edge.target].id)
        )
    }

    /// A colour's name with control characters escaped, for use in a message.
    pub fn colour_name(&self, colour: Colour) -> String {
        printable(&self.colours[colour.index()])
    }

    /// Removes the nodes that `keep` rejects, with their edges.
    pub fn retain_nodes(&mut self, keep: impl Fn(Node) -> bool) {
        let mut renumbered = vec![None; self.nodes.len()];
        for (old, node) in std::mem::take(&mut self.nodes).into_iter().enumerate() {
            if keep(old) {
                renumbered[old] = Some(self.nodes.len());
                self.nodes.push(node);
            }
        }
        let renumber_edge = |edge: &Edge| {
            Some(Edge {
                source: renumbered[edge.source]?,
                target: renumbered[edge.target]?,
                weight: edge.weight,
            })
        };
        self.edges = self.edges.iter().filter_map(renumber_edge).collect();
        self.renumber_chain(|node| renumbered[node]);
    }

    /// Carries the labelling over to new node numbers. A cycle that has lost a node is dropped.
    pub fn renumber_chain(&mut self, new_number: impl Fn(Node) -> Option<Node>) {
        let renumber = |cycle: &Vec<Node>| cycle.iter().map(|&node| new_number(node)).collect();
        if let Some(cycles) = &mut self.chain {
            *cycles = cycles.iter().filter_map(renumber).collect();
        }
    }
}
