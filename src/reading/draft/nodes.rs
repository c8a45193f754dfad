//! The nodes of a game being read: their ids and their attributes.

use super::{Draft, Scope, Value};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Colour, Node, Player, Point};
use std::borrow::Cow;

const MAX_COORDINATE: f64 = 1e9;

/// What a file says about one node.
#[derive(Default)]
pub struct NodeFacts<'a> {
    pub label: Option<Cow<'a, str>>,
    /// Used as the label if there is none. igraph calls its labels `name`.
    pub name: Option<Cow<'a, str>>,
    pub colours: Option<Vec<Cow<'a, str>>>,
    pub strategy: Option<Cow<'a, str>>,
    /// Pairs of a colour's name and its bonus, as written.
    pub bonuses: Vec<(Cow<'a, str>, Cow<'a, str>)>,
    pub x: Option<f64>,
    pub y: Option<f64>,
}

impl<'a> NodeFacts<'a> {
    fn set(&mut self, key: &str, value: Value<'a>) -> Result<()> {
        match key {
            // A list or an object cannot be a label. It is ignored, since the game is the same.
            "label" => self.label = value.text().ok(),
            "name" => self.name = value.text().ok(),
            "colours" => self.colours = Some(value.names()?),
            "strategy" => self.strategy = Some(value.text()?),
            "bonuses" => self.bonuses = value.pairs()?,
            "x" => self.x = Some(coordinate(&value.text()?)?),
            "y" => self.y = Some(coordinate(&value.text()?)?),
            // The readers deal with `id` themselves.
            _ => {}
        }
        Ok(())
    }

    fn position(&self) -> Result<Option<Point>> {
        match (self.x, self.y) {
            (Some(x), Some(y)) => Ok(Some(Point { x, y })),
            (None, None) => Ok(None),
            _ => Err(Error::new("it has only one of x and y")),
        }
    }
}

impl Draft {
    /// Makes room for this many more nodes.
    pub fn reserve(&mut self, nodes: usize) {
        self.ids.reserve(nodes);
        self.document.nodes.reserve(nodes);
    }

    /// The node with this id, which must have been declared.
    pub fn known(&self, id: &str) -> Result<Node> {
        match self.ids.get(id) {
            Some(&node) => Ok(node),
            None => Err(Error::new(format!("there is no node {}", quote(id)))),
        }
    }

    /// Adds a node, whose id must be new.
    pub fn declare(&mut self, id: &str) -> Result<Node> {
        if id.is_empty() {
            return Err(Error::new("a node's id is empty"));
        }
        let node = self.document.nodes.len();
        let earlier = self.ids.insert(id.into(), node);
        if earlier.is_some() {
            return Err(Error::new(format!("the id {} is used twice", quote(id))));
        }
        self.document.nodes.push(Player {
            id: id.into(),
            label: None,
            offers: Vec::new(),
            strategy: Colour::FIRST,
            position: None,
        });
        Ok(node)
    }

    /// The node with this id, which is declared if it is new.
    pub fn mention(&mut self, id: &str) -> Result<Node> {
        match self.ids.get(id) {
            Some(&node) => Ok(node),
            None => self.declare(id),
        }
    }

    /// Adds one of a node's attributes to its facts.
    pub fn node_attribute<'a>(
        &mut self,
        facts: &mut NodeFacts<'a>,
        name: &str,
        value: Value<'a>,
    ) -> Result<()> {
        let Some(key) = self.key(Scope::Node, name)? else {
            return Ok(());
        };
        if value.is_absent() {
            return Ok(());
        }
        facts.set(key, value).map_err(|error| error.within(key))
    }

    /// Checks all that the file says about a node, and gives it to the node.
    pub fn describe(&mut self, node: Node, facts: NodeFacts) -> Result<()> {
        self.give_colours(node, &facts)?;
        let player = &mut self.document.nodes[node];
        player.position = facts.position()?;
        let label = facts.label.or(facts.name);
        player.label = label
            .filter(|label| *label != player.id && !label.is_empty())
            .map(Into::into);
        Ok(())
    }
}

/// Parses an `x` or a `y`.
fn coordinate(text: &str) -> Result<f64> {
    let cause = || {
        let text = quote(text);
        format!("{text} is not a coordinate, a number between −1e9 and 1e9")
    };
    match text.trim().parse::<f64>() {
        Ok(number) if number.abs() <= MAX_COORDINATE => Ok(number),
        Ok(number) if !number.is_nan() => Err(Error::too_large(cause())),
        _ => Err(Error::new(cause())),
    }
}
