//! The changes that can be made to a game. Each keeps a document's invariants, or says why it
//! cannot be made.

mod colours;
mod cycles;
mod grading;
mod graph;
mod paste;
#[cfg(test)]
mod tests;

pub use colours::spare_name;
pub use graph::named;

use super::limits::MAX_NODES;
use crate::drawing::{free_spot, stamp};
use crate::error::{Error, Result};
use crate::families::without_weights;
use crate::game::{Colour, Document, Edge, Exact, JointStrategy, Node, Point, Rgb};
use crate::paths::open_chain::{Grade, Rule};
use crate::shape::near_chain::{self, Fault};
use crate::shape::{Chain, CycleIndex, Model};
use crate::studio::selection::Selection;
use crate::studio::shared::Shared;
use crate::words::name;
use colours::{offer, start_on, withdraw};
use graph::{add_node, connect, fresh};
use paste::paste;

/// Those that name no node or edge act on the selection.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddNode(Point),
    /// At the first free spot near this point.
    AddNodeNear(Point),
    Connect(Node, Node),
    ConnectNamed(String, String),
    /// Without a point, the new node goes where there is room.
    ConnectToNew(Node, Option<Point>),
    /// Edges round the selected nodes, in the order in which they were picked.
    JoinInCycle,
    /// Into this edge.
    InsertNode(usize),
    Delete,
    Nudge(Point),
    /// The same, but a node that lands on another becomes that one.
    Drop(Point),
    Rename(String),
    /// With no text, takes the label away.
    Label(String),
    Reverse,
    Weigh(String),

    Offer(Colour, bool),
    Bonus(Colour, String),
    /// The colour after the last is made if need be.
    Start(Colour),
    StartNode(Node, Colour),
    StartAt(JointStrategy),
    AddColour(String),
    RenameColour(Colour, String),
    Paint(Colour, Rgb),
    RemoveColour(Colour),

    /// A cycle with nodes at these points. If it hangs on a node, the first point is that node's.
    Stamp {
        on: Option<Node>,
        points: Vec<Point>,
    },
    /// A cycle of so many nodes that hangs on this one.
    HangCycle(Node, usize),
    /// The same on `[m,1]`.
    AddCycle(usize),
    /// Has this cycle start with this grade.
    Grade(CycleIndex, Grade, Rule),
    /// Makes an open chain of a graph that has these faults.
    Mend(Vec<Fault>),
    Flip,
    Head(Node),

    Title(String),
    Description(String),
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

fn chain(model: &Model) -> Result<&Chain> {
    model
        .shape
        .chain()
        .ok_or(Error::new("the graph is not an open chain"))
}

impl Edit {
    pub fn apply(self, model: &Model, selected: &Selection) -> Result<Edited> {
        let mut changed = model.document.clone();
        let mut selection = selected.clone();
        let mut notes = Vec::new();
        let document = &mut changed;
        let nodes = &selected.nodes;
        let instead = |edit: Self| edit.apply(model, selected);
        match self {
            Self::AddNode(at) => selection = Selection::node(add_node(document, Some(at))),
            Self::AddNodeNear(at) => return instead(Self::AddNode(free_spot(document, at))),
            Self::Connect(source, target) => selection = connect(document, source, target)?,
            Self::ConnectNamed(source, target) => {
                return instead(Self::Connect(
                    named(document, &source)?,
                    named(document, &target)?,
                ));
            }
            Self::ConnectToNew(source, at) => {
                let at =
                    at.unwrap_or_else(|| free_spot(document, stamp::beside(model, source, 4)[1]));
                selection = Selection::node(add_node(document, Some(at)));
                connect(document, source, model.game.n())?;
            }
            Self::JoinInCycle => {
                let pairs = nodes.iter().zip(nodes.iter().cycle().skip(1));
                let pairs = pairs.filter(|&(&a, &b)| a != b && !model.game.has_edge(a, b));
                document
                    .edges
                    .extend(pairs.map(|(&source, &target)| Edge::unit(source, target)));
            }
            Self::InsertNode(edge) => {
                selection = Selection::node(cycles::insert_node(document, model, edge))
            }
            Self::Delete => graph::delete(document, &std::mem::take(&mut selection)),
            Self::Nudge(by) => {
                for &i in nodes {
                    document.nodes[i].position = Some(document.position(i) + by);
                }
            }
            Self::Drop(by) => {
                let Edited {
                    document: moved, ..
                } = instead(Self::Nudge(by))?;
                *document = moved;
                if let Some((gone, kept)) = graph::landing(document, selected) {
                    notes.push(format!(
                        "Node {} was dropped on node {}, so the two are one now.",
                        name(model, gone),
                        name(model, kept)
                    ));
                    selection = Selection::node(graph::merge(document, gone, kept));
                }
            }
            Self::Rename(id) => {
                for &i in nodes.iter().take(1) {
                    document.nodes[i].id = fresh(&id, "node", |id| {
                        document.node(id).is_some_and(|other| other != i)
                    })?
                    .into();
                }
            }
            Self::Label(text) => {
                for &i in nodes {
                    document.nodes[i].label =
                        Some(text.trim().into()).filter(|_| !text.trim().is_empty());
                }
            }
            Self::Reverse => graph::reverse(document, &selected.edges)?,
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
            Self::Offer(colour, false) => nodes
                .iter()
                .try_for_each(|&i| withdraw(document, i, colour))?,
            Self::Bonus(colour, text) => {
                let bonus = if text.trim().is_empty() {
                    0
                } else {
                    Exact::bonus(&text)?
                };
                for &i in nodes {
                    offer(&mut document.nodes[i], colour).bonus = bonus;
                }
            }
            Self::Start(colour) => {
                if colour.index() == document.colours.len() {
                    colours::add(document, &spare_name(&model.document))?;
                }
                for &i in nodes {
                    start_on(&mut document.nodes[i], colour);
                }
            }
            Self::StartNode(i, colour) => start_on(&mut document.nodes[i], colour),
            Self::StartAt(s) => document.set_start(&s),
            Self::AddColour(name) => {
                let colour = colours::add(document, &name)?;
                let takers = if nodes.is_empty() {
                    &model.game.nodes().collect()
                } else {
                    nodes
                };
                for &i in takers {
                    offer(&mut document.nodes[i], colour);
                }
            }
            Self::RenameColour(colour, name) => colours::rename(document, colour, &name)?,
            Self::Paint(colour, shade) => colours::paint(document, colour, shade),
            Self::RemoveColour(colour) => colours::remove(document, colour)?,

            Self::Stamp { on, points } => {
                selection = Selection::node(cycles::add(document, model, on, &points))
            }
            Self::HangCycle(i, size) => {
                return instead(Self::Stamp {
                    on: Some(i),
                    points: stamp::beside(model, i, cycles::check_size(size)?),
                });
            }
            Self::AddCycle(size) => {
                return instead(Self::HangCycle(
                    chain(model)?.cycle(chain(model)?.last())[0],
                    size,
                ));
            }
            Self::Grade(j, grade, rule) => {
                notes.push(grading::set_up(document, model, j, grade, rule)?)
            }
            Self::Mend(faults) => {
                near_chain::mend(document, &faults);
                selection = Selection::default();
            }
            Self::Flip => document.chain = Some(chain(model)?.flipped()),
            Self::Head(head) => document.chain = Some(chain(model)?.with_head(head)),

            Self::Title(title) => document.title = title,
            Self::Description(description) => document.description = description,
            Self::Tidy => {
                for node in &mut document.nodes {
                    node.position = None;
                }
            }
            Self::Unweight => {
                *document = without_weights(document, MAX_NODES)?;
                selection = Selection::default();
            }
            Self::Paste {
                model: pasted,
                at,
                notes: said,
            } => {
                selection = paste(document, pasted.document.clone(), at);
                notes = said;
            }
            Self::Duplicate => selection = paste(document, selected.excerpt(&model.document), None),
        }
        Ok(Edited {
            document: changed,
            selection,
            notes,
        })
    }
}
