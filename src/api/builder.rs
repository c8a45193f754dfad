//! Making a game in code.

use super::game::Game;
use crate::display::quote;
use crate::error::Result;
use crate::game::{Edge, Exact};
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts};
use std::fmt::Display;

/// Makes a [`Game`] from nodes and edges, which it knows by name.
///
/// Nothing is checked until [`build`](Self::build). As in a file, a self-loop is dropped and
/// parallel edges are merged, each with [a note](Game::notes).
///
/// # Example
///
/// ```
/// use coordgame::GameBuilder;
///
/// let game = GameBuilder::new()
///     .node("a", ["red", "blue"])
///     .node("b", ["blue"])
///     .bonus("a", "red", 1)
///     .weighted_edge("b", "a", "3/2")
///     .build()?;
/// let a = game.node("a").unwrap();
/// assert_eq!(game.start().better_response(a), game.colour("blue"));
/// # Ok::<(), coordgame::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GameBuilder {
    nodes: Vec<NewNode>,
    settings: Vec<Setting>,
    edges: Vec<NewEdge>,
}

#[derive(Clone, Debug)]
struct NewNode {
    name: String,
    colours: Vec<String>,
}

/// A call of `start` or `bonus`, kept until the game is built.
#[derive(Clone, Debug)]
struct Setting {
    node: String,
    colour: String,
    kind: SettingKind,
}

#[derive(Clone, Copy, Debug)]
enum SettingKind {
    Start,
    Bonus(u64),
}

#[derive(Clone, Debug)]
struct NewEdge {
    source: String,
    target: String,
    weight: String,
}

impl GameBuilder {
    /// A builder with no nodes yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a node that may choose these colours, and starts on the first.
    pub fn node(
        &mut self,
        name: impl Display,
        colours: impl IntoIterator<Item = impl Display>,
    ) -> &mut Self {
        let colours = colours
            .into_iter()
            .map(|colour| colour.to_string())
            .collect();
        self.nodes.push(NewNode {
            name: name.to_string(),
            colours,
        });
        self
    }

    /// Sets the node's colour in the initial joint strategy.
    pub fn start(&mut self, node: impl Display, colour: impl Display) -> &mut Self {
        self.settings.push(Setting {
            node: node.to_string(),
            colour: colour.to_string(),
            kind: SettingKind::Start,
        });
        self
    }

    /// Sets `β(i, c)`, which the node earns for this colour whatever the others choose.
    pub fn bonus(&mut self, node: impl Display, colour: impl Display, bonus: u64) -> &mut Self {
        self.settings.push(Setting {
            node: node.to_string(),
            colour: colour.to_string(),
            kind: SettingKind::Bonus(bonus),
        });
        self
    }

    /// Adds an edge of weight 1. The target earns the weight while both nodes have the same colour.
    pub fn edge(&mut self, source: impl Display, target: impl Display) -> &mut Self {
        self.weighted_edge(source, target, 1)
    }

    /// Adds an edge with a weight such as `2`, `0.1` or `"1/3"`. The weight is parsed from its
    /// printed form, so `0.1` is exactly one tenth.
    pub fn weighted_edge(
        &mut self,
        source: impl Display,
        target: impl Display,
        weight: impl Display,
    ) -> &mut Self {
        self.edges.push(NewEdge {
            source: source.to_string(),
            target: target.to_string(),
            weight: weight.to_string(),
        });
        self
    }

    /// Checks all that was given, and recognises the shape of the graph, in linear time.
    ///
    /// # Errors
    ///
    /// If a name is empty, repeated or unknown, a node has no colours, or a weight is not a
    /// positive number.
    pub fn build(&self) -> Result<Game> {
        let mut draft = Draft::default();
        draft.mark_as_ours();
        self.add_nodes(&mut draft)?;
        self.add_edges(&mut draft)?;
        draft.finish().map(Game::new)
    }

    /// Adds the nodes with their colours, starts and bonuses. The draft must be empty, so that a
    /// node has the same index in it as in `self.nodes`.
    fn add_nodes(&self, draft: &mut Draft) -> Result<()> {
        let mut all_facts = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            draft.declare(&node.name)?;
            all_facts.push(NodeFacts {
                colours: Some(node.colours.iter().map(Into::into).collect()),
                ..NodeFacts::default()
            });
        }
        for setting in &self.settings {
            let node = draft.known(&setting.node)?;
            let facts = &mut all_facts[node];
            let colour = setting.colour.as_str().into();
            match setting.kind {
                SettingKind::Start => facts.strategy = Some(colour),
                SettingKind::Bonus(bonus) => facts.bonuses.push((colour, bonus.to_string().into())),
            }
        }
        for (node, facts) in all_facts.into_iter().enumerate() {
            let name = &self.nodes[node].name;
            draft
                .describe(node, facts)
                .map_err(|error| error.within(format!("node {}", quote(name))))?;
        }
        Ok(())
    }

    fn add_edges(&self, draft: &mut Draft) -> Result<()> {
        let directed = true;
        for edge in &self.edges {
            let source = draft.known(&edge.source)?;
            let target = draft.known(&edge.target)?;
            let weight = Exact::weight(&edge.weight).map_err(|error| {
                let place = draft.document.edge_place(&Edge::unit(source, target));
                error.within(place)
            })?;
            draft.edge(source, target, EdgeFacts::weighing(weight), directed)?;
        }
        Ok(())
    }
}
