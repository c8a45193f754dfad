//! A game being read. Every reader feeds one, so all formats share their checks, defaults and
//! notes.

mod colours;
mod edges;
mod graph;
mod keys;
mod nodes;
mod unused;
mod value;

pub use edges::EdgeFacts;
pub use graph::VERSION;
pub use keys::Scope;
pub use nodes::NodeFacts;
pub use value::Value;

use super::Import;
use super::choices::Choices;
use super::remarks::{Doubt, Remarks, Remedy};
use crate::display::count;
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Node};
use crate::shape::Model;
use std::collections::HashMap;

/// What has been read so far. [`Draft::finish`] makes a game of it.
#[derive(Default)]
pub struct Draft {
    pub document: Document,
    pub choices: Choices,
    ids: HashMap<String, Node>,
    colours: HashMap<String, Colour>,
    /// The nodes that have no list of colours, but name some in a bonus or as their strategy. They
    /// are completed once the default colours are known.
    unlisted: HashMap<Node, colours::NodeColours>,
    /// The ids of the nodes in each cycle, if the file gives a labelling of the game as a chain of
    /// cycles.
    chain: Option<Vec<Vec<String>>>,
    /// See [`Draft::is_ours`].
    is_ours: bool,
    /// The file's format version, until it has been checked. It is checked only if the file is
    /// ours.
    unchecked_version: Option<String>,
    unused: unused::Unused,
    tally: edges::Tally,
    remarks: Remarks,
}

impl Draft {
    pub fn new(choices: Choices) -> Self {
        Self {
            choices,
            ..Self::default()
        }
    }

    /// Tells the user of something that was changed or left out by rule.
    pub fn note(&mut self, note: impl Into<String>) {
        self.remarks.notes.push(note.into());
    }

    /// Notes how many groups, if any, were left out. A group is a node that a drawing tool uses as
    /// a box around other nodes.
    pub fn note_groups_left_out(&mut self, groups: usize) {
        if groups > 0 {
            let groups = count(groups, "group");
            self.note(format!("{groups} left out: a group is no player"));
        }
    }

    /// Tells the user of a guess that only a change to the file can settle.
    pub fn doubt(&mut self, what: impl Into<String>) {
        self.add_doubt(Doubt::without_remedy(what));
    }

    /// Tells the user of a guess that a choice can settle.
    pub fn doubt_with_remedy(&mut self, what: impl Into<String>, remedy: Remedy) {
        self.add_doubt(Doubt::with_remedy(what, remedy));
    }

    pub fn add_doubt(&mut self, doubt: Doubt) {
        self.remarks.doubts.push(doubt);
    }

    /// The known key that the attribute `name` stands for. An unknown name gives `None`, and is
    /// counted for the note on unused keys. A likely misspelling is an error.
    pub fn key(&mut self, scope: Scope, name: &str) -> Result<Option<&'static str>> {
        let key = scope.key(name)?;
        if key.is_none() {
            self.unused.count(scope, name);
        }
        Ok(key)
    }

    /// Marks the input as this project's own, with all the effects listed at [`Draft::is_ours`].
    pub fn mark_as_ours(&mut self) {
        self.is_ours = true;
    }

    /// Whether the input is in one of this project's own formats, or was exported by it. Such input
    /// may have no nodes, its format version is checked, and any invalid attribute of its graph is
    /// an error.
    pub fn is_ours(&self) -> bool {
        self.is_ours
    }

    /// Fills in the defaults, makes the checks that need the whole file, and builds the game.
    pub fn finish(mut self) -> Result<Import> {
        if self.document.nodes.is_empty() {
            if !self.is_ours {
                return Err(Error::new("no nodes were found in the file"));
            }
            self.note("the game has no nodes");
        }
        self.finish_edges()?;
        self.give_default_colours()?;
        self.prune_palette();
        if let Some(note) = self.unused.note() {
            self.note(note);
        }
        self.resolve_chain()
            .map_err(|error| error.within("chain labelling"))?;
        Ok(Import {
            model: Model::new(self.document)?,
            remarks: self.remarks,
        })
    }
}
