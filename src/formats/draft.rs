//! A game being read. Every reader feeds one, so all formats share their checks, defaults and notes.

use super::json_value::Json;
use super::keys::Scope;
use super::value::Value;
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Edge, Exact, Lists, Node, Offer, Player, Point, Rgb};
use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

/// The version of the game file that this release writes, and the latest that it reads.
pub const VERSION: u64 = 1;
const MAX_COLOURS: usize = 10_000;
const MAX_EDGES: usize = 50_000_000;
const MAX_COORDINATE: f64 = 1e9;

/// What a file says about one node.
#[derive(Default)]
pub struct NodeFacts<'a> {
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
    colourless: BTreeMap<Node, (Vec<Offer>, Option<Colour>)>,
    chain: Option<Vec<Vec<String>>>,
    is_ours: bool,
    ignored: BTreeMap<(Scope, String), usize>,
    undirected: usize,
    loops: usize,
    pub notes: Vec<String>,
}

impl Draft {
    /// The known key that `name` stands for. Others are counted for a note, and near misses refused.
    pub fn key(&mut self, scope: Scope, name: &str) -> Result<Option<&'static str>> {
        let key = scope.key(name)?;
        if key.is_none() {
            *self.ignored.entry((scope, name.into())).or_default() += 1;
        }
        Ok(key)
    }

    pub fn graph_attribute(&mut self, name: &str, value: Value) -> Result<()> {
        if name == "palette" {
            match shades(value) {
                Ok(shades) => {
                    self.document.palette = shades;
                    return Ok(());
                }
                Err(error) if self.is_ours => return Err(error.within("graph.palette")),
                // Another tool's own.
                Err(_) => {}
            }
        }
        let Some(key) = self.key(Scope::Graph, name)?.filter(|_| !value.is_absent()) else { return Ok(()) };
        let mut set = || {
            match key {
                "format" => self.is_ours = value.text()? == "coordgame",
                "version" => check_version(&value.text()?)?,
                "title" => self.document.title = value.text()?.into(),
                "description" => self.document.description = value.text()?.into(),
                "colours" => value.names()?.iter().try_for_each(|name| self.colour(name).map(drop))?,
                _ => {
                    let cycles = value.structure()?.ok_or(Error::new("expected a list of cycles"))?.list()?;
                    let ids = |cycle: Json| cycle.list()?.into_iter().map(|id| Ok(id.id()?.into_owned())).collect();
                    self.chain = Some(cycles.into_iter().map(ids).collect::<Result<_>>()?);
                }
            }
            Ok(())
        };
        set().map_err(|error: Error| error.within(format!("graph.{key}")))
    }

    pub fn node_attribute<'a>(&mut self, facts: &mut NodeFacts<'a>, name: &str, value: Value<'a>) -> Result<()> {
        let Some(key) = self.key(Scope::Node, name)?.filter(|_| !value.is_absent()) else { return Ok(()) };
        let mut set = || {
            match key {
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

    pub fn edge_attribute(&mut self, weight: &mut Exact, name: &str, value: Value) -> Result<()> {
        if self.key(Scope::Edge, name)? == Some("weight") && !value.is_absent() {
            *weight = Exact::weight(&value.text()?)?;
        }
        Ok(())
    }

    pub fn colour(&mut self, name: &str) -> Result<Colour> {
        if let Some(&colour) = self.colours.get(name) {
            return Ok(colour);
        }
        if name.is_empty() {
            return Err(Error::new("a colour's name is empty"));
        }
        if self.colours.len() == MAX_COLOURS {
            return Err(Error::new(format!("a game may have {} at most", count(MAX_COLOURS, "colour"))));
        }
        self.colours.insert(name.into(), self.document.colours.len());
        self.document.colours.push(name.into());
        Ok(self.colours.len() - 1)
    }

    pub fn reserve(&mut self, nodes: usize) {
        self.ids.reserve(nodes);
        self.document.nodes.reserve(nodes);
    }

    /// The node with this id, which must have been declared.
    pub fn known(&self, id: &str) -> Result<Node> {
        self.ids.get(id).copied().ok_or_else(|| Error::new(format!("there is no node {}", quote(id))))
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
        self.document.nodes.push(Player { id: id.into(), offers: Vec::new(), strategy: 0, position: None });
        Ok(node)
    }

    /// The node with this id, new if need be.
    pub fn mention(&mut self, id: &str) -> Result<Node> {
        self.ids.get(id).copied().map_or_else(|| self.declare(id), Ok)
    }

    pub fn describe(&mut self, node: Node, facts: NodeFacts) -> Result<()> {
        let mut offers: Vec<Offer> = Vec::with_capacity(facts.colours.as_ref().map_or(0, Vec::len));
        for name in facts.colours.iter().flatten() {
            let offer = Offer::plain(self.colour(name)?);
            if offers.contains(&offer) {
                return Err(Error::new(format!("the colour {} is listed twice", quote(name))));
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
                None if listed => Err(Error::new(format!("{role} {} is not one of its colours", quote(name)))),
                None => {
                    offers.push(Offer::plain(colour));
                    Ok(offers.len() - 1)
                }
            }
        };
        let strategy = facts.strategy.map(|name| offer(&name, "the strategy")).transpose()?;
        let bonus =
            |(name, bonus): &(Cow<str>, Cow<str>)| Ok((offer(name, "the bonus's colour")?, Exact::bonus(bonus)?));
        for (at, bonus) in facts.bonuses.iter().map(bonus).collect::<Result<Vec<_>>>()? {
            offers[at].bonus = bonus;
        }
        let player = &mut self.document.nodes[node];
        player.position = match (facts.x, facts.y) {
            (Some(x), Some(y)) => Some(Point { x, y }),
            (None, None) => None,
            _ => return Err(Error::new("it has only one of x and y")),
        };
        if listed {
            (player.strategy, player.offers) = (offers[strategy.unwrap_or(0)].colour, offers);
        } else if !offers.is_empty() {
            let strategy = strategy.map(|at| offers[at].colour);
            self.colourless.insert(node, (offers, strategy));
        }
        Ok(())
    }

    pub fn edge(&mut self, source: Node, target: Node, weight: Exact, directed: bool) -> Result<()> {
        if source == target {
            self.loops += 1;
            return Ok(());
        }
        if self.document.edges.len() >= MAX_EDGES {
            return Err(Error::new(format!("a game may have {} at most", count(MAX_EDGES, "edge"))));
        }
        self.document.edges.push(Edge { source, target, weight });
        if !directed {
            self.undirected += 1;
            self.document.edges.push(Edge { source: target, target: source, weight });
        }
        Ok(())
    }

    /// Marks the input as this project's own, in which a game without nodes is meant.
    pub fn allow_empty(&mut self) {
        self.is_ours = true;
    }

    pub fn finish(mut self) -> Result<(Document, Vec<String>)> {
        if self.document.nodes.is_empty() {
            if !self.is_ours {
                return Err(Error::new("no nodes were found in the file"));
            }
            self.notes.push("the game has no nodes".into());
        }
        let parallel = self.merge_parallel_edges()?;
        for (number, noun, what) in [
            (self.undirected, "undirected edge", "turned into two arcs each"),
            (self.loops, "self-loop", "dropped"),
            (parallel, "parallel edge", "merged, adding the weights"),
        ] {
            self.notes.extend((number > 0).then(|| format!("{} {what}", count(number, noun))));
        }
        self.default_colours()?;
        for (name, _) in self.document.palette.extract_if(.., |(name, _)| !self.colours.contains_key(name)) {
            self.notes.push(format!("the palette's {} is not a colour of the game, and was left out", quote(&name)));
        }
        if !self.ignored.is_empty() {
            let name = |((scope, key), times): (&(Scope, String), &usize)| {
                format!("{} {} ({times})", scope.name(), quote(key))
            };
            let names: Vec<String> = self.ignored.iter().take(20).map(name).collect();
            let more = if self.ignored.len() > names.len() { ", …" } else { "" };
            self.notes.push(format!("{} not used: {}{more}", count(self.ignored.len(), "key"), names.join(", ")));
        }
        if let Some(cycles) = &self.chain {
            let nodes = |cycle: &Vec<String>| cycle.iter().map(|id| self.known(id)).collect();
            let cycles = cycles.iter().map(nodes).collect::<Result<_>>();
            self.document.chain = Some(cycles.map_err(|error| error.within("chain labelling"))?);
        }
        Ok((self.document, self.notes))
    }

    /// Adds each later edge's weight to the first with the same ends. Linear time.
    fn merge_parallel_edges(&mut self) -> Result<usize> {
        let document = &mut self.document;
        let by_source =
            Lists::grouped(document.nodes.len(), document.edges.iter().enumerate().map(|(at, e)| (e.source, at)));
        let mut first_into: Vec<Option<usize>> = vec![None; document.nodes.len()];
        let mut merged = vec![false; document.edges.len()];
        for &at in by_source.iter().flatten() {
            let edge = document.edges[at];
            match first_into[edge.target].filter(|&first| document.edges[first].source == edge.source) {
                Some(first) => {
                    let too_large =
                        || Error::at(document.edge_place(&edge), "its weights are too large to add exactly");
                    document.edges[first].weight =
                        edge.weight.checked_add(document.edges[first].weight).ok_or_else(too_large)?;
                    merged[at] = true;
                }
                None => first_into[edge.target] = Some(at),
            }
        }
        let mut flags = merged.iter();
        document.edges.retain(|_| flags.next() == Some(&false));
        Ok(merged.len() - document.edges.len())
    }

    /// A node without colours gets those that the file names elsewhere; if that makes fewer than two, also a, b and c.
    fn default_colours(&mut self) -> Result<()> {
        let bare = self.document.nodes.iter().filter(|node| node.offers.is_empty()).count();
        if bare == 0 {
            return Ok(());
        }
        if self.colours.len() < 2 {
            ["a", "b", "c"].into_iter().try_for_each(|name| self.colour(name).map(drop))?;
        }
        let colours = self.colours.len().min(26);
        for (node, player) in self.document.nodes.iter_mut().enumerate().filter(|(_, node)| node.offers.is_empty()) {
            let (given, strategy) = self.colourless.remove(&node).unwrap_or_default();
            player.offers = (0..colours).map(Offer::plain).collect();
            for offer in given {
                if offer.colour < colours { player.offers[offer.colour] = offer } else { player.offers.push(offer) }
            }
            player.strategy = strategy.unwrap_or(0);
        }
        let names: Vec<String> = (0..colours).map(|colour| self.document.colour_name(colour)).collect();
        self.notes.push(format!("{} without colours got the default set: {}", count(bare, "node"), names.join(", ")));
        Ok(())
    }
}

fn shades(value: Value) -> Result<Vec<(String, Rgb)>> {
    let shade = |(name, text): (Cow<str>, Json)| {
        let text = text.scalar()?;
        let rgb = Rgb::parse(&text)
            .ok_or_else(|| Error::at(quote(&name), format!("{} is not like #aa0000", quote(&text))))?;
        Ok((name.into(), rgb))
    };
    let entries = value.structure()?.ok_or(Error::new("write it like {\"red\": \"#aa0000\"}"))?.object()?;
    entries.into_iter().take(MAX_COLOURS).map(shade).collect()
}

pub fn check_version(text: &str) -> Result<()> {
    match Exact::bonus(text) {
        Ok(1..=VERSION) => Ok(()),
        Ok(2..) => Err(Error::new(format!(
            "the file has format version {text}, and this release reads up to version {VERSION}; use a later release"
        ))),
        _ => Err(Error::new(format!("{} is not a format version", quote(text)))),
    }
}

pub fn coordinate(text: &str) -> Result<f64> {
    let number = text.trim().parse::<f64>().ok().filter(|number| number.abs() <= MAX_COORDINATE);
    number.ok_or_else(|| Error::new(format!("{} is not a coordinate, a number between −1e9 and 1e9", quote(text))))
}
