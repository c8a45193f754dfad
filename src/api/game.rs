//! A game, and the questions that can be asked of it. Sections, theorems and examples are those of
//! the paper "Coordination Games on Weighted Directed Graphs".

use super::equilibria::Equilibria;
use super::ids::{ColourId, NodeId};
use super::run::Run;
use super::strategy::JointStrategy;
use crate::error::Result;
use crate::gallery::Example;
use crate::game::Node;
use crate::paths::Plan;
use crate::reading::{self, Import};
use crate::search::{self, Query, UNWATCHED};
use crate::shape::Model;
use crate::writing::Format;

/// A coordination game on a weighted directed graph, with an initial joint strategy (Section 3).
///
/// Each node chooses one of its colours. It earns its bonus for that colour, and the weight of each
/// edge that comes in from a node of the same colour.
///
/// [Read](Self::read) one, take [an example](Self::example), or use a
/// [`GameBuilder`](crate::GameBuilder).
#[derive(Clone, Debug)]
pub struct Game {
    model: Model,
    notes: Vec<String>,
}

impl Game {
    pub(super) fn new(import: Import) -> Self {
        Self {
            model: import.model,
            notes: import.remarks.plain(),
        }
    }

    /// Reads the content of a file: JSON, DOT, GraphML, a table, the text form, or another format
    /// of `docs/formats.md`.
    ///
    /// # Errors
    ///
    /// If the content does not describe a game. The error names the place and the cause.
    ///
    /// # Example
    ///
    /// ```
    /// use coordgame::Game;
    ///
    /// // A star marks the colour that a node starts on, and +2 is a bonus.
    /// let game = Game::read("a: red* blue+2 \n b: red \n b -> a : 1/3")?;
    /// assert_eq!(game.start().to_string(), "a=red b=red");
    ///
    /// let error = Game::read("a -> b : -1").unwrap_err();
    /// assert_eq!(error.to_string(), r#"line 1: the weight "-1" is negative"#);
    /// # Ok::<(), coordgame::Error>(())
    /// ```
    pub fn read(content: impl AsRef<[u8]>) -> Result<Self> {
        reading::read(content.as_ref()).map(Self::new)
    }

    /// A built-in example, such as `"figure-3"`, `"example-27"` or `"mu-dip"`.
    ///
    /// # Errors
    ///
    /// If there is none of this name. The error lists the names.
    pub fn example(name: &str) -> Result<Self> {
        Ok(Self {
            model: Example::named(name)?.model()?,
            notes: Vec::new(),
        })
    }

    /// Warnings from making the game: what had to be assumed or left out, and where the file was
    /// ambiguous. Show these to your user.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The game with its initial joint strategy, as the content of a file.
    ///
    /// # Errors
    ///
    /// If the format cannot represent the game. For example, Gambit's payoff table cannot hold a
    /// large game.
    pub fn write(&self, format: Format) -> Result<String> {
        format.write(&self.model)
    }

    /// The nodes, in the order in which they were given.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = NodeId> + use<> {
        self.model.game.nodes().map(NodeId)
    }

    /// The node of this name. The search is linear in the number of nodes.
    pub fn node(&self, name: &str) -> Option<NodeId> {
        self.model.document.node(name).map(NodeId)
    }

    /// What the node is called: its `id` in a game file.
    pub fn node_name(&self, node: NodeId) -> &str {
        &self.model.document.nodes[node.0].id
    }

    /// The colour of this name.
    pub fn colour(&self, name: &str) -> Option<ColourId> {
        self.model.document.colour(name).map(ColourId)
    }

    /// What the colour is called.
    pub fn colour_name(&self, colour: ColourId) -> &str {
        &self.model.document.colours[colour.0.index()]
    }

    /// `C(i)`: the colours that the node may choose. Their order breaks ties.
    pub fn colours_of(&self, node: NodeId) -> impl ExactSizeIterator<Item = ColourId> {
        let offers = self.model.game.offers(node.0);
        offers.iter().map(|offer| ColourId(offer.colour))
    }

    /// If the graph is an open chain (a row of cycles in which each shares one node with the next),
    /// its cycles from the first to the last. Cycle `j` lists its nodes in the paper's order,
    /// `[j,1]` … `[j,v]`.
    pub fn cycles(&self) -> Option<Vec<Vec<NodeId>>> {
        let cycles = self.model.shape.chain()?.labelling();
        let with_ids = |cycle: Vec<Node>| cycle.into_iter().map(NodeId).collect();
        Some(cycles.into_iter().map(with_ids).collect())
    }

    /// The initial joint strategy.
    pub fn start(&self) -> JointStrategy<'_> {
        JointStrategy::new(&self.model, self.model.document.start())
    }

    /// Builds an improvement path from the initial joint strategy.
    ///
    /// An improvement path is a sequence of steps in each of which the nodes that move all gain.
    /// The documentation of each [`Algorithm`](crate::Algorithm) says where it comes from, and how
    /// many steps it can take. Only the moves are stored, not every joint strategy on the way.
    ///
    /// # Errors
    ///
    /// If the algorithm does not apply to this game. The error names the condition that fails, and
    /// what does apply.
    ///
    /// # Example
    ///
    /// ```
    /// use coordgame::{Algorithm, Game, Outcome, Plan};
    ///
    /// let game = Game::example("example-4")?;
    /// let run = game.run(Plan::new(Algorithm::Theorem3))?;
    /// assert_eq!((run.outcome(), run.bound()), (Outcome::Nash, Some(11)));
    /// assert!(game.run(Plan::new(Algorithm::Dag)).is_err());
    /// # Ok::<(), coordgame::Error>(())
    /// ```
    pub fn run(&self, plan: Plan) -> Result<Run<'_>> {
        self.run_from(&self.start(), plan)
    }

    /// Builds an improvement path from any joint strategy of this game.
    ///
    /// # Errors
    ///
    /// As for [`run`](Self::run), or if the joint strategy is one of another game.
    pub fn run_from(&self, start: &JointStrategy, plan: Plan) -> Result<Run<'_>> {
        Run::new(&self.model, start.colours_in(&self.model)?, plan)
    }

    /// Lists the Nash or the strong equilibria.
    ///
    /// Even deciding whether one exists is NP-complete (Theorem 36), so this can take exponential
    /// time. On a large game, a query with a limit of 1 is far quicker.
    ///
    /// # Example
    ///
    /// ```
    /// use coordgame::{Game, Query};
    ///
    /// let game = Game::example("example-27")?;
    /// assert_eq!(game.equilibria(Query::nash()).len(), 213);
    /// assert!(game.equilibria(Query::strong().with_limit(5)).iter().all(|s| s.is_strong()));
    /// # Ok::<(), coordgame::Error>(())
    /// ```
    pub fn equilibria(&self, query: Query) -> Equilibria<'_> {
        let found = search::equilibria(&self.model, query, UNWATCHED);
        Equilibria::new(&self.model, found)
    }
}
