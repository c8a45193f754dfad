//! How the canvas's selection changes.

use super::state::{Canvas, Context};
use crate::error::Result;
use crate::game::{Document, Node};
use crate::studio::editor::node_named;
use crate::studio::message::Outbox;
use crate::studio::playback::PlaybackMessage;
use crate::studio::selection::Selection;
use crate::studio::shared::Shared;

impl Canvas {
    /// Selects what the user chose, and closes any open explanation.
    pub(super) fn select(&mut self, selection: Selection, out: &mut Outbox) {
        if selection.is_empty() {
            self.extends_selection = false;
        }
        self.reselect(selection);
        self.is_selected_by_edit = false;
        out.send(PlaybackMessage::StopExplaining);
    }

    /// Replaces the selection. If it changes, any popup closes.
    pub(super) fn reselect(&mut self, selection: Selection) {
        if selection != *self.selection {
            self.popup = None;
        }
        self.selection = Shared::new(selection);
    }

    pub(super) fn select_named(
        &mut self,
        id: &str,
        document: &Document,
        out: &mut Outbox,
    ) -> Result<()> {
        let i = node_named(document, id)?;
        self.select(Selection::node(i), out);
        Ok(())
    }

    pub(super) fn select_next_node(&mut self, by: isize, document: &Document, out: &mut Outbox) {
        if let Some(i) = self.selection.next_node(by, document) {
            self.select_by_key(Selection::node(i), &[i], out);
        }
    }

    pub(super) fn select_next_edge(&mut self, by: isize, context: Context, out: &mut Outbox) {
        if !context.is_editable {
            return;
        }
        let document = &context.model.document;
        if let Some(index) = self.selection.next_edge(by, document) {
            let edge = document.edges[index];
            self.select_by_key(Selection::edge(index), &[edge.source, edge.target], out);
        }
    }

    /// Selects what the keyboard has reached, and brings its nodes into view.
    fn select_by_key(&mut self, reached: Selection, nodes: &[Node], out: &mut Outbox) {
        let selection = if self.extends_selection {
            self.selection.toggled(&reached)
        } else {
            reached
        };
        self.select(selection, out);
        self.reveal(nodes);
        self.hover = None;
        self.request_focus();
    }
}
