//! The changes that can be made to a game. Each keeps a document's invariants, or says why it
//! cannot be made.

mod colours;
mod cycles;
mod grading;
mod graph;
mod names;
mod paste;
mod positions;
#[cfg(test)]
mod tests;

pub use colours::spare_name;
pub use cycles::TRIANGLE;
pub use names::node_named;

use super::limits::MAX_NODES;
use crate::drawing::{free_spot, stamp};
use crate::error::Result;
use crate::families::without_weights;
use crate::game::{Colour, Document, JointStrategy, Node, Point, Rgb};
use crate::paths::open_chain::{Grade, Rule};
use crate::shape::near_chain::{self, Fault};
use crate::shape::{CycleIndex, Model};
use crate::studio::selection::Selection;
use crate::studio::shared::Shared;
use crate::words;

/// One change to the game, and one undo step. An edit that names no node or edge acts on the
/// selection.
///
/// In an open chain, `[j,k]` is the paper's name for node `k` of cycle `j`, and `m` is the last
/// cycle.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddNode(Point),
    /// Adds a node at the first free spot near this point.
    AddNodeNear(Point),
    /// Adds an edge from the first node to the second.
    Connect(Node, Node),
    /// Adds an edge between the nodes with these ids, from the first to the second.
    ConnectNamed(String, String),
    /// Adds a new node and an edge to it from this one. Without a point, the new node is put in a
    /// free spot nearby.
    ConnectToNew(Node, Option<Point>),
    /// Adds edges round the selected nodes, in the order in which they were picked.
    JoinInCycle,
    /// Splits the edge with this index in two, with a new node between the halves.
    InsertNode(usize),
    Delete,
    /// Moves the selected nodes by this offset.
    Nudge(Point),
    /// Moves the selected nodes like `Nudge`. If one lands on another node, the two are merged.
    Drop(Point),
    /// Gives the first selected node this id.
    Rename(String),
    /// Gives the selected nodes this label. Blank text removes their labels.
    Label(String),
    /// Reverses the selected edges.
    Reverse,
    /// Parses the text as a weight, and gives it to the selected edges.
    Weigh(String),

    /// With `true`, lets the selected nodes choose this colour. With `false`, withdraws it from
    /// them.
    Offer(Colour, bool),
    /// Parses the text as a bonus, and gives it to the selected nodes for this colour.
    Bonus(Colour, String),
    /// Makes this the initial colour of the selected nodes. An index just past the game's last
    /// colour adds a new colour.
    Start(Colour),
    /// Makes this the initial colour of one node.
    StartNode(Node, Colour),
    /// Replaces the whole initial joint strategy.
    StartAt(JointStrategy),
    /// Adds a colour with this name. It is offered to the selected nodes, or to all nodes if none
    /// is selected.
    AddColour(String),
    RenameColour(Colour, String),
    /// Picks the shade in which a colour is drawn.
    Paint(Colour, Rgb),
    RemoveColour(Colour),

    /// Adds a cycle with nodes at these points. If `on` is given, the cycle shares that existing
    /// node, and the first point stands for it.
    Stamp {
        on: Option<Node>,
        points: Vec<Point>,
    },
    /// Adds a cycle of this size that shares this node with the rest of the graph.
    HangCycle(Node, usize),
    /// Adds a cycle of this size at the end of the chain, sharing its node `[m,1]`.
    AddCycle(usize),
    /// Changes the initial colours, and if need be the colours on offer, so that this cycle starts
    /// with this grade.
    Grade(CycleIndex, Grade, Rule),
    /// Repairs these faults, which keep the graph from being an open chain.
    Mend(Vec<Fault>),
    /// Numbers the chain's cycles from the other end.
    Flip,
    /// Makes this node the chain's head, `[m,1]`: the first node of the last cycle.
    Head(Node),

    Title(String),
    Description(String),
    /// Discards all positions, so that the nodes are laid out automatically.
    Tidy,
    /// Replaces the game by an equivalent one without weights.
    Unweight,
    /// Adds another game to this one, centred on `at` if that is given. `notes` are the remarks
    /// from reading it, to be shown to the user.
    Paste {
        model: Shared<Model>,
        at: Option<Point>,
        notes: Vec<String>,
    },
    Duplicate,
}

/// The result of an edit.
pub struct Edited {
    pub document: Document,
    pub selection: Selection,
    /// What the user should be told.
    pub notes: Vec<String>,
}

impl Edit {
    /// Makes the edit in a copy of the model's document, so that one that fails changes nothing.
    pub fn apply(self, model: &Model, selected: &Selection) -> Result<Edited> {
        let mut edited = Edited {
            document: model.document.clone(),
            selection: selected.clone(),
            notes: Vec::new(),
        };
        let document = &mut edited.document;
        let Selection { nodes, edges } = selected;
        match self {
            Self::AddNode(at) => edited.add_node(at),
            Self::AddNodeNear(at) => edited.add_node(free_spot(&model.document, at)),
            Self::Connect(source, target) => edited.connect(source, target)?,
            Self::ConnectNamed(source, target) => edited.connect_named(&source, &target)?,
            Self::ConnectToNew(source, at) => edited.connect_to_new(model, source, at)?,
            Self::JoinInCycle => cycles::join(document, model, nodes),
            Self::InsertNode(edge) => edited.insert_node(model, edge),
            Self::Delete => edited.delete(),
            Self::Nudge(by) => positions::nudge(document, nodes, by),
            Self::Drop(by) => edited.drop_nodes(model, by),
            Self::Rename(id) => names::rename_first(document, nodes, &id)?,
            Self::Label(text) => names::set_labels(document, nodes, &text),
            Self::Reverse => graph::reverse(document, edges)?,
            Self::Weigh(text) => graph::set_weights(document, edges, &text)?,

            Self::Offer(colour, true) => colours::offer_to_all(document, nodes, colour),
            Self::Offer(colour, false) => colours::withdraw_from_all(document, nodes, colour)?,
            Self::Bonus(colour, text) => colours::set_bonuses(document, nodes, colour, &text)?,
            Self::Start(colour) => colours::start_all_on(document, nodes, colour),
            Self::StartNode(i, colour) => colours::start_on(&mut document.nodes[i], colour),
            Self::StartAt(s) => document.set_start(&s),
            Self::AddColour(name) => colours::add_and_offer(document, nodes, &name)?,
            Self::RenameColour(colour, name) => colours::rename(document, colour, &name)?,
            Self::Paint(colour, shade) => colours::paint(document, colour, shade),
            Self::RemoveColour(colour) => colours::remove(document, colour)?,

            Self::Stamp { on, points } => edited.stamp(model, on, &points),
            Self::HangCycle(i, size) => edited.hang_cycle(model, i, size)?,
            Self::AddCycle(size) => edited.hang_cycle(model, cycles::head(model)?, size)?,
            Self::Grade(j, grade, rule) => edited.set_up_grade(model, j, grade, rule)?,
            Self::Mend(faults) => edited.mend(&faults),
            Self::Flip => document.chain = Some(cycles::chain(model)?.flipped()),
            Self::Head(head) => document.chain = Some(cycles::chain(model)?.with_head(head)),

            Self::Title(title) => document.title = title,
            Self::Description(description) => document.description = description,
            Self::Tidy => positions::forget_all(document),
            Self::Unweight => edited.remove_weights()?,
            Self::Paste { model, at, notes } => edited.paste(model.document.clone(), at, notes),
            Self::Duplicate => edited.paste(selected.excerpt(&model.document), None, Vec::new()),
        }
        Ok(edited)
    }
}

/// The edits that change the selection or leave a note, besides changing the document. `model` is
/// the game before the edit.
impl Edited {
    fn add_node(&mut self, at: Point) {
        let node = graph::add_node(&mut self.document, Some(at));
        self.selection = Selection::node(node);
    }

    fn connect(&mut self, source: Node, target: Node) -> Result<()> {
        let edge = graph::connect(&mut self.document, source, target)?;
        self.selection = Selection::edge(edge);
        Ok(())
    }

    fn connect_named(&mut self, source: &str, target: &str) -> Result<()> {
        let source = node_named(&self.document, source)?;
        let target = node_named(&self.document, target)?;
        self.connect(source, target)
    }

    fn connect_to_new(&mut self, model: &Model, source: Node, at: Option<Point>) -> Result<()> {
        let at = at.unwrap_or_else(|| positions::spot_beside(model, source));
        let target = graph::add_node(&mut self.document, Some(at));
        graph::connect(&mut self.document, source, target)?;
        self.selection = Selection::node(target);
        Ok(())
    }

    fn insert_node(&mut self, model: &Model, edge: usize) {
        let node = cycles::insert_node(&mut self.document, model, edge);
        self.selection = Selection::node(node);
    }

    fn delete(&mut self) {
        graph::delete(&mut self.document, &self.selection);
        self.selection = Selection::default();
    }

    fn drop_nodes(&mut self, model: &Model, by: Point) {
        positions::nudge(&mut self.document, &self.selection.nodes, by);
        let Some(overlap) = positions::overlap(&self.document, &self.selection) else {
            return;
        };
        self.notes.push(format!(
            "Node {} was dropped on node {}, so the two are one now.",
            words::name(model, overlap.moved),
            words::name(model, overlap.covered)
        ));
        let merged = graph::merge(&mut self.document, overlap.moved, overlap.covered);
        self.selection = Selection::node(merged);
    }

    fn stamp(&mut self, model: &Model, on: Option<Node>, points: &[Point]) {
        let far_node = cycles::add(&mut self.document, model, on, points);
        self.selection = Selection::node(far_node);
    }

    fn hang_cycle(&mut self, model: &Model, on: Node, size: usize) -> Result<()> {
        cycles::check_size(size)?;
        self.stamp(model, Some(on), &stamp::beside(model, on, size));
        Ok(())
    }

    fn set_up_grade(
        &mut self,
        model: &Model,
        j: CycleIndex,
        grade: Grade,
        rule: Rule,
    ) -> Result<()> {
        let note = grading::set_up(&mut self.document, model, j, grade, rule)?;
        self.notes.push(note);
        Ok(())
    }

    fn mend(&mut self, faults: &[Fault]) {
        near_chain::mend(&mut self.document, faults);
        self.selection = Selection::default();
    }

    fn remove_weights(&mut self) -> Result<()> {
        self.document = without_weights(&self.document, MAX_NODES)?;
        self.selection = Selection::default();
        Ok(())
    }

    fn paste(&mut self, pasted: Document, at: Option<Point>, notes: Vec<String>) {
        self.selection = paste::paste(&mut self.document, pasted, at);
        self.notes = notes;
    }
}
