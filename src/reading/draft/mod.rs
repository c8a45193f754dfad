//! A game being read. Every reader feeds one, so all formats share their checks, defaults and
//! notes.

mod edges;
mod graph;
mod keys;
mod unused;
mod value;

pub use edges::EdgeFacts;
pub use keys::Scope;
pub use value::Value;

use super::Import;
use super::choices::Choices;
use super::remarks::{Doubt, Remarks};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Exact, Node, Offer, Player, Point};
use crate::shape::Model;
use std::borrow::Cow;
use std::collections::HashMap;

/// The version of the game file that this release writes, and the latest that it reads.
pub const VERSION: u64 = 1;
const MAX_COLOURS: usize = 10_000;
const MAX_COORDINATE: f64 = 1e9;

/// What a file says about one node.
#[derive(Default)]
pub struct NodeFacts<'a> {
    pub label: Option<Cow<'a, str>>,
    /// Stands in for a label, as in igraph.
    pub name: Option<Cow<'a, str>>,
    pub colours: Option<Vec<Cow<'a, str>>>,
    pub strategy: Option<Cow<'a, str>>,
    pub bonuses: Vec<(Cow<'a, str>, Cow<'a, str>)>,
    pub x: Option<f64>,
    pub y: Option<f64>,
}

#[derive(Default)]
pub struct Draft {
    pub document: Document,
    ids: HashMap<String, Node>,
    colours: HashMap<String, Colour>,
    /// The nodes that gave no colours, with the bonuses and strategy that they did give.
    colourless: HashMap<Node, (Vec<Offer>, Option<Colour>)>,
    chain: Option<Vec<Vec<String>>>,
    is_ours: bool,
    /// It means something only once the file is known to be ours.
    version: Option<String>,
    unused: unused::Unused,
    tally: edges::Tally,
    pub choices: Choices,
    remarks: Remarks,
}

impl Draft {
    pub fn new(choices: Choices) -> Self {
        Self {
            choices,
            ..Self::default()
        }
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.remarks.notes.push(note.into());
    }

    pub fn doubt(&mut self, what: impl Into<String>) {
        self.doubt_with_remedy(what, "");
    }

    pub fn doubt_with_remedy(&mut self, what: impl Into<String>, remedy: impl Into<String>) {
        self.remarks.doubts.push(Doubt::new(what, remedy));
    }

    /// The known key that `name` stands for. Others are counted for a note, and near misses
    /// refused.
    pub fn key(&mut self, scope: Scope, name: &str) -> Result<Option<&'static str>> {
        let key = scope.key(name)?;
        if key.is_none() {
            self.unused.count(scope, name, false);
        }
        Ok(key)
    }

    pub fn node_attribute<'a>(
        &mut self,
        facts: &mut NodeFacts<'a>,
        name: &str,
        value: Value<'a>,
    ) -> Result<()> {
        let Some(key) = self.key(Scope::Node, name)?.filter(|_| !value.is_absent()) else {
            return Ok(());
        };
        let mut set = || {
            match key {
                "label" => facts.label = value.text().ok(),
                "name" => facts.name = value.text().ok(),
                "colours" => facts.colours = Some(value.names()?),
                "strategy" => facts.strategy = Some(value.text()?),
                "bonuses" => facts.bonuses = value.pairs()?,
                "x" => facts.x = Some(coordinate(&value.text()?)?),
                "y" => facts.y = Some(coordinate(&value.text()?)?),
                _ => {}
            }
            Ok(())
        };
        set().map_err(|error: Error| error.within(key))
    }

    pub fn colour(&mut self, name: &str) -> Result<Colour> {
        if let Some(&colour) = self.colours.get(name) {
            return Ok(colour);
        }
        if name.is_empty() {
            return Err(Error::new("a colour's name is empty"));
        }
        if self.colours.len() == MAX_COLOURS {
            return Err(Error::new(format!(
                "a game may have {} at most",
                count(MAX_COLOURS, "colour")
            )));
        }
        let colour = Colour::new(self.document.colours.len());
        self.colours.insert(name.into(), colour);
        self.document.colours.push(name.into());
        Ok(colour)
    }

    pub fn reserve(&mut self, nodes: usize) {
        self.ids.reserve(nodes);
        self.document.nodes.reserve(nodes);
    }

    /// The node with this id, which must have been declared.
    pub fn known(&self, id: &str) -> Result<Node> {
        self.ids
            .get(id)
            .copied()
            .ok_or_else(|| Error::new(format!("there is no node {}", quote(id))))
    }

    /// A new node.
    pub fn declare(&mut self, id: &str) -> Result<Node> {
        let node = self.document.nodes.len();
        if id.is_empty() {
            return Err(Error::new("a node's id is empty"));
        }
        if self.ids.insert(id.into(), node).is_some() {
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

    /// The node with this id, new if need be.
    pub fn mention(&mut self, id: &str) -> Result<Node> {
        self.ids
            .get(id)
            .copied()
            .map_or_else(|| self.declare(id), Ok)
    }

    pub fn describe(&mut self, node: Node, facts: NodeFacts) -> Result<()> {
        let mut offers: Vec<Offer> = Vec::with_capacity(facts.colours.as_ref().map_or(0, Vec::len));
        for name in facts.colours.iter().flatten() {
            let offer = Offer::plain(self.colour(name)?);
            if offers.contains(&offer) {
                return Err(Error::new(format!(
                    "the colour {} is listed twice",
                    quote(name)
                )));
            }
            offers.push(offer);
        }
        let listed = facts.colours.is_some();
        if listed && offers.is_empty() {
            return Err(Error::new("its list of colours is empty"));
        }
        let mut offer = |name: &str, role: &str| {
            let colour = self.colour(name)?;
            match offers.iter().position(|offer| offer.colour == colour) {
                Some(at) => Ok(at),
                None if listed => Err(Error::new(format!(
                    "{role} {} is not one of its colours",
                    quote(name)
                ))),
                None => {
                    offers.push(Offer::plain(colour));
                    Ok(offers.len() - 1)
                }
            }
        };
        let strategy = facts
            .strategy
            .map(|name| offer(&name, "the strategy"))
            .transpose()?;
        let bonus = |(name, bonus): &(Cow<str>, Cow<str>)| {
            Ok((offer(name, "the bonus's colour")?, Exact::bonus(bonus)?))
        };
        for (at, bonus) in facts
            .bonuses
            .iter()
            .map(bonus)
            .collect::<Result<Vec<_>>>()?
        {
            offers[at].bonus = bonus;
        }
        let player = &mut self.document.nodes[node];
        player.label = facts
            .label
            .or(facts.name)
            .filter(|label| *label != player.id && !label.is_empty())
            .map(Into::into);
        player.position = match (facts.x, facts.y) {
            (Some(x), Some(y)) => Some(Point { x, y }),
            (None, None) => None,
            _ => return Err(Error::new("it has only one of x and y")),
        };
        if listed {
            player.strategy = offers[strategy.unwrap_or(0)].colour;
            player.offers = offers;
        } else if !offers.is_empty() {
            let strategy = strategy.map(|at| offers[at].colour);
            self.colourless.insert(node, (offers, strategy));
        }
        Ok(())
    }

    /// Marks the input as this project's own, in which a game without nodes is meant.
    pub fn allow_empty(&mut self) {
        self.is_ours = true;
    }

    pub fn is_ours(&self) -> bool {
        self.is_ours
    }

    /// The attributes of edges that could be chosen as weights.
    pub fn edge_keys(&self) -> Vec<String> {
        self.unused.edge_keys().map(String::from).collect()
    }

    pub fn finish(mut self) -> Result<Import> {
        if self.document.nodes.is_empty() {
            if !self.is_ours {
                return Err(Error::new("no nodes were found in the file"));
            }
            self.note("the game has no nodes");
        }
        self.finish_edges()?;
        self.default_colours()?;
        for (name, _) in self
            .document
            .palette
            .extract_if(.., |(name, _)| !self.colours.contains_key(name))
        {
            self.remarks.notes.push(format!(
                "the palette's {} is not a colour of the game, and was left out",
                quote(&name)
            ));
        }
        self.remarks.notes.extend(self.unused.note());
        if let Some(cycles) = &self.chain {
            let nodes = |cycle: &Vec<String>| cycle.iter().map(|id| self.known(id)).collect();
            let cycles = cycles.iter().map(nodes).collect::<Result<_>>();
            self.document.chain = Some(cycles.map_err(|error| error.within("chain labelling"))?);
        }
        Ok(Import {
            model: Model::new(self.document)?,
            remarks: self.remarks,
        })
    }

    /// A node without colours gets those that the file names elsewhere; if that makes fewer than
    /// two, also a, b and c.
    fn default_colours(&mut self) -> Result<()> {
        let bare = self
            .document
            .nodes
            .iter()
            .filter(|node| node.offers.is_empty())
            .count();
        if bare == 0 {
            return Ok(());
        }
        if self.colours.len() < 2 {
            ["a", "b", "c"]
                .into_iter()
                .try_for_each(|name| self.colour(name).map(drop))?;
        }
        let colours = self.colours.len().min(26);
        for (node, player) in self
            .document
            .nodes
            .iter_mut()
            .enumerate()
            .filter(|(_, node)| node.offers.is_empty())
        {
            let (given, strategy) = self.colourless.remove(&node).unwrap_or_default();
            player.offers = Colour::all(colours).map(Offer::plain).collect();
            for offer in given {
                if offer.colour.index() < colours {
                    player.offers[offer.colour.index()] = offer
                } else {
                    player.offers.push(offer)
                }
            }
            player.strategy = strategy.unwrap_or(Colour::FIRST);
        }
        let names: Vec<String> = Colour::all(colours)
            .map(|colour| self.document.colour_name(colour))
            .collect();
        self.remarks.notes.push(format!(
            "{} without colours got the default set: {}",
            count(bare, "node"),
            names.join(", ")
        ));
        Ok(())
    }
}

pub fn coordinate(text: &str) -> Result<f64> {
    let number = text
        .trim()
        .parse::<f64>()
        .ok()
        .filter(|number| number.abs() <= MAX_COORDINATE);
    number.ok_or_else(|| {
        Error::new(format!(
            "{} is not a coordinate, a number between −1e9 and 1e9",
            quote(text)
        ))
    })
}
