//! The changes that can be made to a game. Each keeps a document's invariants, or says why it cannot be made.

use super::limits::MAX_NODES;
use crate::display::quote;
use crate::drawing::free_spot;
use crate::error::{Error, Result};
use crate::families::without_weights;
use crate::game::{Colour, Document, Edge, Exact, JointStrategy, Node, Offer, Player, Point};
use crate::shape::{Chain, Model};
use crate::studio::selection::Selection;
use crate::studio::shared::Shared;
use std::collections::{BTreeSet, HashMap, HashSet};

/// Those that name no node or edge act on the selection.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddNode(Point),
    /// At the first free spot near this point.
    AddNodeNear(Point),
    Connect(Node, Node),
    ConnectNamed(String, String),
    ConnectToNew(Node, Point),
    /// Edges round the selected nodes, in the order in which they were picked.
    JoinInCycle,
    Delete,
    Nudge(Point),
    Rename(String),
    Reverse,
    Weigh(String),
    Offer(Colour, bool),
    Bonus(Colour, String),
    Start(Colour),
    StartAt(JointStrategy),
    AddColour(String),
    RenameColour(Colour, String),
    RemoveColour(Colour),
    Title(String),
    Description(String),
    /// Of this many nodes.
    AddCycle(usize),
    Flip,
    Head(Node),
    Tidy,
    Unweight,
    /// Adds a game that was read, with the reader's notes.
    Paste {
        model: Shared<Model>,
        at: Option<Point>,
        notes: Vec<String>,
    },
    Duplicate,
}

/// What an edit leaves.
pub struct Edited {
    pub document: Document,
    pub selection: Selection,
    /// What the user should be told.
    pub notes: Vec<String>,
}

/// The node with this id, which may stand in brackets.
pub fn named(document: &Document, id: &str) -> Result<Node> {
    let bare = id.trim().trim_start_matches('[').trim_end_matches(']');
    document.node(id).or(document.node(bare)).ok_or_else(|| Error::new(format!("there is no node {}", quote(id))))
}

fn chain(model: &Model) -> Result<&Chain> {
    model.shape.chain().ok_or(Error::new("the graph is not an open chain"))
}

/// The trimmed name, unless it is empty or taken.
fn fresh<'a>(name: &'a str, what: &str, is_taken: impl Fn(&str) -> bool) -> Result<&'a str> {
    match name.trim() {
        "" => Err(Error::new(format!("a {what} needs a name"))),
        name if is_taken(name) => Err(Error::new(format!("there is a {what} {} already", quote(name)))),
        name => Ok(name),
    }
}

/// New nodes start on the colours in turn, so that a freshly drawn game has something to settle.
fn add_node(document: &mut Document, id: Option<String>, position: Option<Point>) -> Node {
    if document.colours.is_empty() {
        document.colours = vec!["red".into(), "blue".into()];
    }
    let n = document.nodes.len();
    let unused = |id: &String| document.node(id).is_none();
    let id = id.filter(unused).or_else(|| (n + 1..).map(|number| number.to_string()).find(unused)).unwrap_or_default();
    let colours = document.colours.len().min(8);
    document.nodes.push(Player {
        strategy: n % colours,
        position: position.map(Point::rounded),
        ..Player::new(id, 0..colours)
    });
    n
}

fn connect(document: &mut Document, source: Node, target: Node) -> Result<Selection> {
    if source == target {
        return Err(Error::at(document.node_place(source), "an edge cannot lead from a node to itself"));
    }
    Ok(Selection::edge(document.edge(source, target).unwrap_or_else(|| {
        document.edges.push(Edge::unit(source, target));
        document.edges.len() - 1
    })))
}

fn withdraw(document: &mut Document, i: Node, colour: Colour) -> Result<()> {
    document.nodes[i].offers.retain(|offer| offer.colour != colour);
    let Some(first) = document.nodes[i].offers.first().copied() else {
        return Err(Error::at(document.node_place(i), format!("{} is its only colour", document.colour_name(colour))));
    };
    if document.nodes[i].strategy == colour {
        document.nodes[i].strategy = first.colour;
    }
    Ok(())
}

/// The node's offer of this colour, made now if need be.
fn offer(node: &mut Player, colour: Colour) -> &mut Offer {
    let at = node.offers.iter().position(|offer| offer.colour == colour).unwrap_or_else(|| {
        let at = node.offers.iter().position(|offer| offer.colour > colour).unwrap_or(node.offers.len());
        node.offers.insert(at, Offer::plain(colour));
        at
    });
    &mut node.offers[at]
}

fn reverse(document: &mut Document, edges: &[usize]) -> Result<()> {
    for &index in edges {
        let edge = &mut document.edges[index];
        (edge.source, edge.target) = (edge.target, edge.source);
    }
    let mut seen = HashSet::new();
    let twice = document.edges.iter().find(|edge| !seen.insert((edge.source, edge.target)));
    twice.map_or(Ok(()), |edge| Err(Error::at(document.edge_place(edge), "it is there already")))
}

fn remove_colour(document: &mut Document, colour: Colour) -> Result<()> {
    (0..document.nodes.len()).try_for_each(|i| withdraw(document, i, colour))?;
    document.colours.remove(colour);
    for node in &mut document.nodes {
        for other in node.colours_mut().filter(|other| **other > colour) {
            *other -= 1;
        }
    }
    Ok(())
}

/// The new cycle hangs on `[m,1]`, and its edges weigh what the first edge does.
fn add_cycle(document: &mut Document, chain: &Chain, size: usize) -> Result<()> {
    if !(3..=100).contains(&size) {
        return Err(Error::new("a new cycle has 3 to 100 nodes"));
    }
    let (mut cycles, m, weight) = (chain.labelling(), chain.m(), document.edges[0].weight);
    let down_link = size.div_ceil(2) - usize::from(size % 2 == 1 && m % 2 == 0);
    let node = |k| {
        if k == down_link {
            chain.cycle(m - 1)[0]
        } else {
            add_node(document, Some(format!("{},{}", m + 1, k + 1)), None)
        }
    };
    let cycle: Vec<Node> = (0..size).map(node).collect();
    document.edges.extend((0..size).map(|k| Edge { source: cycle[k], target: cycle[(k + 1) % size], weight }));
    cycles.push(cycle);
    document.chain = Some(cycles);
    Ok(())
}

/// Colours are matched by name, and ids that are taken get a prime.
fn paste(document: &mut Document, pasted: Document) -> Selection {
    let mut colours: HashMap<String, Colour> = document.colours.iter().cloned().zip(0..).collect();
    let mut ids: HashSet<String> = document.nodes.iter().map(|node| node.id.clone()).collect();
    let base = document.nodes.len();
    let bounds =
        |document: &Document| crate::drawing::Rect::holding(document.nodes.iter().filter_map(|node| node.position));
    let shift = Point::new(0.0, if base == 0 { 0.0 } else { bounds(document).max.y - bounds(&pasted).min.y + 150.0 });
    for mut node in pasted.nodes {
        for colour in node.colours_mut() {
            *colour = *colours.entry(pasted.colours[*colour].clone()).or_insert_with_key(|name| {
                document.colours.push(name.clone());
                document.colours.len() - 1
            });
        }
        while !ids.insert(node.id.clone()) {
            node.id.push('′');
        }
        document.nodes.push(Player { position: node.position.map(|at| at + shift), ..node });
    }
    document.edges.extend(pasted.edges.iter().map(|edge| Edge {
        source: base + edge.source,
        target: base + edge.target,
        ..*edge
    }));
    Selection { nodes: (base..document.nodes.len()).collect(), edges: Vec::new() }
}

impl Edit {
    pub fn apply(self, model: &Model, selected: &Selection) -> Result<Edited> {
        let (mut changed, mut selection, mut notes) = (model.document.clone(), selected.clone(), Vec::new());
        let (document, nodes) = (&mut changed, &selected.nodes);
        match self {
            Self::AddNode(at) => selection = Selection::node(add_node(document, None, Some(at))),
            Self::AddNodeNear(at) => return Self::AddNode(free_spot(document, at)).apply(model, selected),
            Self::Connect(source, target) => selection = connect(document, source, target)?,
            Self::ConnectNamed(source, target) => {
                return Self::Connect(named(document, &source)?, named(document, &target)?).apply(model, selected);
            }
            Self::ConnectToNew(source, at) => {
                selection = Selection::node(add_node(document, None, Some(at)));
                connect(document, source, model.game.n())?;
            }
            Self::JoinInCycle => {
                let pairs = nodes
                    .iter()
                    .zip(nodes.iter().cycle().skip(1))
                    .filter(|&(&a, &b)| a != b && !model.game.has_edge(a, b));
                document.edges.extend(pairs.map(|(&source, &target)| Edge::unit(source, target)));
            }
            Self::Delete => {
                let (gone, cut) = (selected.mask(document), selected.edges.iter().copied().collect::<BTreeSet<_>>());
                document.edges = (0..document.edges.len())
                    .filter(|index| !cut.contains(index))
                    .map(|index| document.edges[index])
                    .collect();
                document.retain_nodes(|i| !gone[i]);
                selection = Selection::default();
            }
            Self::Nudge(by) => {
                for &i in nodes {
                    document.nodes[i].position = Some(document.position(i) + by);
                }
            }
            Self::Rename(id) => {
                for &i in nodes.iter().take(1) {
                    document.nodes[i].id =
                        fresh(&id, "node", |id| document.node(id).is_some_and(|other| other != i))?.into();
                }
            }
            Self::Reverse => reverse(document, &selected.edges)?,
            Self::Weigh(text) => {
                let weight = Exact::weight(&text)?;
                for &edge in &selected.edges {
                    document.edges[edge].weight = weight;
                }
            }
            Self::Offer(colour, true) => {
                for &i in nodes {
                    offer(&mut document.nodes[i], colour);
                }
            }
            Self::Offer(colour, false) => nodes.iter().try_for_each(|&i| withdraw(document, i, colour))?,
            Self::Bonus(colour, text) => {
                let bonus = if text.trim().is_empty() { 0 } else { Exact::bonus(&text)? };
                for &i in nodes {
                    offer(&mut document.nodes[i], colour).bonus = bonus;
                }
            }
            Self::Start(colour) => {
                for &i in nodes {
                    document.nodes[i].strategy = offer(&mut document.nodes[i], colour).colour;
                }
            }
            Self::StartAt(s) => document.set_start(&s),
            Self::AddColour(name) => {
                document.colours.push(fresh(&name, "colour", |name| model.document.colour(name).is_some())?.into());
                let colour = document.colours.len() - 1;
                let takers = if nodes.is_empty() { &model.game.nodes().collect() } else { nodes };
                for &i in takers {
                    offer(&mut document.nodes[i], colour);
                }
            }
            Self::RenameColour(colour, name) => {
                document.colours[colour] =
                    fresh(&name, "colour", |name| document.colour(name).is_some_and(|other| other != colour))?.into();
            }
            Self::RemoveColour(colour) => remove_colour(document, colour)?,
            Self::Title(title) => document.title = title,
            Self::Description(description) => document.description = description,
            Self::AddCycle(size) => add_cycle(document, chain(model)?, size)?,
            Self::Flip => document.chain = Some(chain(model)?.flipped()),
            Self::Head(head) => document.chain = Some(chain(model)?.with_head(head)),
            Self::Tidy => {
                for node in &mut document.nodes {
                    node.position = None;
                }
            }
            Self::Unweight => (*document, selection) = (without_weights(document, MAX_NODES)?, Selection::default()),
            Self::Duplicate => selection = paste(document, selected.excerpt(&model.document)),
            Self::Paste { model: pasted, notes: said, .. } => {
                (selection, notes) = (paste(document, pasted.document.clone()), said)
            }
        }
        Ok(Edited { document: changed, selection, notes })
    }
}
