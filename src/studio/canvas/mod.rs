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
use crate::error::Result;
use crate::game::Node;
use crate::shape::Model;
use recogniser::Recogniser;

impl Canvas {
    pub fn handle(
        &mut self,
        message: CanvasMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        let document = &context.model.document;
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
            CanvasMessage::Intend(intent) => self.chosen_intent = intent,
            CanvasMessage::Popup(message) => self.handle_popup(message, context, out),
            CanvasMessage::AddNode => self.add_node(context, out),
            CanvasMessage::Focus => self.request_focus(),

            CanvasMessage::Resize(size) => self.camera.resize(size, self.layout.bounds),
            CanvasMessage::Pan(pixels) => self.camera.pan(pixels),
            CanvasMessage::Zoom(factor) => self.zoom(self.zoom_centre(context.cycle), factor),
            CanvasMessage::ZoomAt { pixel, factor } => self.zoom(pixel, factor),
            CanvasMessage::ZoomAcross { x, factor } => self.zoom_across(x, factor),
            CanvasMessage::Fit => self.fit(),
            CanvasMessage::RevealSelection => self.reveal_selection(),
            CanvasMessage::HoldView => self.camera.hold(),
            CanvasMessage::Follow(on) => self.camera.follows = on,
            CanvasMessage::Reveal(i) => self.reveal(&[i]),
            CanvasMessage::Stepped(nodes) => self.follow_step(&nodes, context),
            CanvasMessage::View(view) => self.set_view(view, context),
            CanvasMessage::ShowPositions => self.show_positions(context),
            CanvasMessage::WholeRun(true) => self.show_whole_run(),
            CanvasMessage::WholeRun(false) => self.show_table(context.cycle),

            CanvasMessage::RunChanged => self.set_view(self.view, context),
            CanvasMessage::GameChanged(selection) => self.follow_edit(selection, context.model),
            CanvasMessage::Reset => self.reset(context),
        }
        if self.is_straight() {
            self.camera.confine(self.layout.bounds);
        }
        Ok(())
    }

    /// Responds to a step of the run. `nodes` are those to keep in view.
    fn follow_step(&mut self, nodes: &[Node], context: Context) {
        if self.view == View::AsDrawnUntilStep && context.can_straighten {
            self.set_view(View::Straight, context);
            // What was last drawn is still selected, and its card would cover the straight chain.
            self.reselect(Selection::default());
        }
        if self.camera.follows {
            self.reveal(nodes);
        }
    }

    /// Shows the edited game, with this selection in it.
    fn follow_edit(&mut self, selection: Selection, model: &Model) {
        self.reselect(selection);
        if matches!(self.popup, Some(Popup::Menu(..))) {
            self.popup = None;
        }
        self.chosen_intent = Intent::Start;
        self.lay_out(model, self.is_straight());
    }

    /// Starts afresh with a game that has just been opened.
    fn reset(&mut self, context: Context) {
        self.view = if context.model.shape.chain().is_some() {
            View::Straight
        } else {
            View::AsDrawnUntilStep
        };
        self.tool = Tool::Select;
        self.selection = Shared::default();
        self.extends_selection = false;
        self.wants_picture = false;
        self.chosen_intent = Intent::Start;
        self.recogniser = Recogniser::default();
        self.popup = None;
        self.lay_out(context.model, context.can_straighten);
        self.fit();
    }
}
