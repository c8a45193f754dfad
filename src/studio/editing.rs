//! An edit as a transaction: checked, laid out, recorded for undo, run and saved.

use super::{Activity, Edit, History, MAX_NODES, Mode, Notice, Selection, Studio, Typed};
use crate::display::count;
use crate::drawing::{self, Rect};
use crate::error::{Error, Result};
use crate::formats::{self, text};
use crate::game::Document;
use crate::shape::Model;
use std::collections::HashMap;
use std::rc::Rc;

/// Checks a game's size, and gives every node a position.
pub(super) fn prepared(mut model: Model) -> Result<Model> {
    if model.game.n() > MAX_NODES {
        let (size, most) = (count(model.game.n(), "node"), count(MAX_NODES, "node"));
        return Err(Error::new(format!("the game has {size}, and the page takes {most}; the command line takes more")));
    }
    drawing::fill_positions(&mut model);
    Ok(model)
}

/// Whether the two differ only in names and positions, so that a run of one is a run of the other.
fn is_same_game(a: &Model, b: &Model) -> bool {
    let (mine, theirs) = (&a.document.nodes, &b.document.nodes);
    let same_nodes = mine.len() == theirs.len()
        && mine.iter().zip(theirs).all(|(a, b)| (&a.offers, a.strategy) == (&b.offers, b.strategy));
    same_nodes && a.document.edges == b.document.edges && a.shape == b.shape
}

/// The typed game, with what the text leaves out taken from the old one: title, positions, labelling, colours' order.
fn merged(old: &Document, mut new: Document, keep_positions: bool) -> Document {
    let ids: HashMap<String, usize> = new.nodes.iter().map(|node| node.id.clone()).zip(0..).collect();
    for node in old.nodes.iter().filter(|_| keep_positions) {
        ids.get(&node.id).into_iter().for_each(|&i| new.nodes[i].position = node.position);
    }
    let mut order = Vec::from_iter(0..new.colours.len());
    order.sort_by_cached_key(|&colour| old.colour(&new.colours[colour]).unwrap_or(usize::MAX));
    let colours = order.iter().map(|&colour| new.colours[colour].clone()).collect();
    let mut renumbered = vec![0; order.len()];
    for (now, &before) in order.iter().enumerate() {
        renumbered[before] = now;
    }
    for node in &mut new.nodes {
        node.offers
            .iter_mut()
            .map(|offer| &mut offer.colour)
            .chain([&mut node.strategy])
            .for_each(|colour| *colour = renumbered[*colour]);
    }
    let mut new = Document {
        title: old.title.clone(),
        description: old.description.clone(),
        chain: old.chain.clone(),
        colours,
        ..new
    };
    new.renumber_chain(|i| ids.get(&old.nodes[i].id).copied());
    new
}

impl Studio {
    /// Lessons, exercises, presenting and embedded views leave their game as it is.
    pub fn is_editable(&self) -> bool {
        matches!(self.activity, Activity::Free) && self.mode == Mode::Normal
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Result<()> {
        if !self.is_editable() {
            return Ok(());
        }
        self.abandon_gesture();
        let is_by_pointer = matches!(edit, Edit::AddNode(_) | Edit::ConnectToNew(..) | Edit::Connect(..));
        let refits = matches!(edit, Edit::Tidy | Edit::Unweight | Edit::AddCycle(_));
        let adds = matches!(edit, Edit::Paste(_) | Edit::Duplicate | Edit::AddNodeNear(_));
        let (document, selection, notes) = edit.apply(&self.model, &self.selection)?;
        let model = prepared(Model::edited(document)?)?;
        self.inform(notes);
        if model.document != self.model.document {
            self.history.record(self.model.clone());
            self.replace(Rc::new(model))?;
        }
        self.selection = selection;
        if is_by_pointer {
            self.camera.hold();
        } else if refits || (adds && !self.camera.view().covers(self.placement.bounds(&self.model))) {
            self.fit();
        }
        Ok(())
    }

    /// Puts another version of the user's game in place, and saves it.
    pub(super) fn replace(&mut self, model: Rc<Model>) -> Result<()> {
        let old = std::mem::replace(&mut self.model, model);
        self.refresh();
        if !is_same_game(&old, &self.model) {
            self.forget_answers();
            self.rerun()?;
        }
        self.save();
        Ok(())
    }

    pub(super) fn travel(&mut self, way: fn(&mut History, Rc<Model>) -> Option<Rc<Model>>) -> Result<()> {
        if self.abandon_gesture() || !self.is_editable() {
            return Ok(());
        }
        let Some(model) = way(&mut self.history, self.model.clone()) else { return Ok(()) };
        (self.selection, self.notice) = (Selection::default(), None);
        self.replace(model)
    }

    /// While the text has a fault, the game stays at the last good version. A spell of typing is one undo step.
    pub(super) fn type_text(&mut self, text: String) -> Result<()> {
        let mut recorded = self.typed.as_ref().is_some_and(|typed| typed.recorded);
        let read = text::read(&text).and_then(|(typed, notes)| {
            let is_same_graph =
                typed.edges.len() == self.model.document.edges.len() && typed.nodes.len() == self.model.game.n();
            let document = merged(&self.model.document, typed, is_same_graph || !drawing::is_tidy(&self.model));
            Ok((prepared(Model::edited(document)?)?, notes))
        });
        let remarks = match read {
            Err(error) => Some(Notice { is_error: true, lines: vec![error.to_string()] }),
            Ok((model, lines)) => {
                if model.document != self.model.document {
                    if !std::mem::replace(&mut recorded, true) {
                        self.history.record(self.model.clone());
                    }
                    self.selection = Selection::default();
                    self.replace(Rc::new(model))?;
                    self.fit();
                }
                (!lines.is_empty()).then_some(Notice { is_error: false, lines })
            }
        };
        self.typed = Some(Typed { text, remarks, recorded });
        Ok(())
    }

    pub(super) fn select(&mut self, selection: Selection) {
        self.gathering &= !selection.is_empty();
        (self.selection, self.focus) = (selection, None);
    }

    /// For the keyboard: the node so many places on in the document.
    pub(super) fn select_next(&mut self, by: isize) {
        let n = self.model.game.n() as isize;
        if n > 0 {
            let i = self.selection.nodes.last().map_or(by.min(0), |&i| i as isize + by).rem_euclid(n) as usize;
            let kept = if self.gathering { self.selection.toggled(&Selection::node(i)) } else { Selection::node(i) };
            self.select(kept);
            self.camera.reveal(Rect::holding([self.model.document.position(i)]).grown(30.0), true);
        }
    }

    /// The selected nodes, for the clipboard.
    pub fn copied(&self) -> Option<String> {
        (!self.selection.nodes.is_empty()).then(|| formats::write_json(&self.selection.excerpt(&self.model.document)))
    }
}
