//! The canvas: where things are drawn, which part is in view, the current tool, and what is
//! selected.
//!
//! `state` holds the data. This file hands each message to a method, most of which are in
//! `selecting`, `input` and `framing`.

mod camera;
mod clicks;
mod framing;
mod gesture;
mod input;
mod lane;
mod layout;
mod message;
mod popup;
mod recogniser;
mod selecting;
mod sketch;
mod state;
mod surface;
#[cfg(test)]
mod tests;

pub use camera::{Camera, LEGIBLE};
pub use gesture::Gesture;
pub use lane::{Anchor, Lane};
pub use layout::Layout;
pub use message::{CanvasMessage, Intent, Pointer, Tool, View};
pub use popup::{Popup, PopupMessage, Topic};
pub use sketch::Sketch;
pub use state::{Canvas, Context};
pub use surface::Hit;

use super::message::Outbox;
use super::selection::Selection;
use super::shared::Shared;
use crate::drawing;
use crate::error::Result;
use crate::game::Node;
use recogniser::Recogniser;

impl Canvas {
    pub fn handle(
        &mut self,
        message: CanvasMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        let document = &context.model.document;
        let camera_before = self.camera;
        let is_step = matches!(message, CanvasMessage::Stepped(_));
        match message {
            CanvasMessage::Select(selection) => self.select(selection, out),
            CanvasMessage::Reselect(selection) => self.reselect(selection),
            CanvasMessage::SelectNamed(id) => self.select_named(&id, document, out)?,
            CanvasMessage::SelectAll => self.select(Selection::all(document), out),
            CanvasMessage::SelectNext(by) => self.select_next_node(by, document, out),
            CanvasMessage::SelectNextEdge(by) => self.select_next_edge(by, context, out),
            CanvasMessage::ExtendSelection(on) => self.extends_selection = on,

            CanvasMessage::Tool(tool) => self.take_tool(tool, context),
            CanvasMessage::Pointer(pointer) => self.handle_pointer(pointer, context, out),
            CanvasMessage::AbandonGesture => self.recogniser.abandon(),
            CanvasMessage::DrawEdge(source) => self.start_edge(source, context, out),

            CanvasMessage::Popup(message) => self.handle_popup(message, context, out),
            CanvasMessage::AddNode => self.add_node(context, out),
            CanvasMessage::Focus => self.request_focus(),
            CanvasMessage::FocusEditor(on) => self.editor_wants_focus = on,
            CanvasMessage::ShowDetails(on) => self.shows_details = on,

            CanvasMessage::Resize(size) => self.resize(size, context.cycle),
            CanvasMessage::Pan(pixels) => self.camera.pan(pixels),
            CanvasMessage::Zoom(factor) => self.zoom(self.zoom_centre(context.cycle), factor),
            CanvasMessage::ZoomAt { pixel, factor } => self.zoom(pixel, factor),
            CanvasMessage::ZoomAcross { x, factor } => self.zoom_across(x, factor),
            CanvasMessage::Fit => self.fit(),
            CanvasMessage::RevealSelection => self.reveal_selection(),
            CanvasMessage::HoldView => self.camera.hold(),
            CanvasMessage::Follow(on) => self.camera.follows = on,
            CanvasMessage::Reveal(i) => self.reveal(&[i]),
            CanvasMessage::Stepped(nodes) => self.follow_step(&nodes),
            CanvasMessage::View(view) => self.set_view(view, context),

            CanvasMessage::WholeRun(true) => self.show_whole_run(),
            CanvasMessage::WholeRun(false) => self.show_table(context.cycle),

            CanvasMessage::RunChanged => self.set_view(self.view, context),
            CanvasMessage::GameChanged(selection) => self.follow_edit(selection, context),
            CanvasMessage::Reset => self.reset(context),
        }
        if self.is_straight() {
            self.camera.confine(self.layout.bounds);
        }
        if self.camera != camera_before {
            // After a long jump the two views have nothing in common for the eye to follow.
            self.glides = is_step && self.camera.view().meets(camera_before.view());
        }
        Ok(())
    }

    /// Responds to a step of the run. `nodes` are those to keep in view.
    fn follow_step(&mut self, nodes: &[Node]) {
        // The user has gone from drawing to watching, so the editor makes way.
        if self.is_selected_by_edit {
            self.reselect(Selection::default());
        }
        if self.camera.follows && !self.shows_everything() {
            self.reveal(nodes);
        }
    }

    /// Shows the edited game, with this selection in it.
    fn follow_edit(&mut self, selection: Selection, context: Context) {
        self.is_selected_by_edit = true;
        self.reselect(selection);
        if matches!(self.popup, Some(Popup::Menu(..))) {
            self.popup = None;
        }
        if context.model.shape.chain().is_none() {
            self.view = View::AsDrawn;
        }
        let showed_everything = self.shows_everything();
        self.lay_out(context, self.is_straight());
        // A new bonus can make a straight chain taller or wider.
        if self.is_straight() && showed_everything && !self.shows_everything() {
            self.reveal_selection();
        }
    }

    /// Starts afresh with a game that has just been opened. A chain lies straight, unless someone
    /// has placed its nodes.
    fn reset(&mut self, context: Context) {
        let is_chain = context.model.shape.chain().is_some();
        self.view = if is_chain && drawing::is_tidy(context.model) {
            View::Straight
        } else {
            View::AsDrawn
        };
        self.tool = Tool::Select;
        self.selection = Shared::default();
        self.extends_selection = false;
        self.wants_picture = false;
        self.recogniser = Recogniser::default();
        self.popup = None;
        self.lay_out(
            context,
            self.view == View::Straight && context.can_straighten,
        );
        self.frame_afresh(context.cycle);
    }
}
