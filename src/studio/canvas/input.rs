//! How the canvas responds to the tools, the pointers, the keys that draw, and its popup.

use super::message::{CanvasMessage, Pointer, Tool, View};
use super::popup::{Popup, PopupMessage};
use super::state::{Canvas, Context, Hover};
use super::surface::{Device, Hit, Surface};
use crate::game::Node;
use crate::studio::editor::Edit;
use crate::studio::message::Outbox;
use crate::studio::selection::Selection;

impl Canvas {
    pub(super) fn take_tool(&mut self, tool: Tool, context: Context) {
        self.recogniser.abandon();
        self.popup = None;
        self.tool = if context.is_editable {
            tool
        } else {
            Tool::Select
        };
        if matches!(self.tool, Tool::Node | Tool::Edge | Tool::Cycle) {
            self.set_view(View::AsDrawn, context);
        }
    }

    /// Starts an edge, which ends at the next node that is picked.
    pub(super) fn start_edge(&mut self, source: Node, context: Context, out: &mut Outbox) {
        self.select(Selection::node(source), out);
        self.recogniser.edge_source = context.is_editable.then_some(source);
        self.hover = None;
    }

    /// Adds a node at the end of the edge that is being drawn, or else near the middle of the view.
    pub(super) fn add_node(&mut self, context: Context, out: &mut Outbox) {
        if context.is_editable {
            self.set_view(View::AsDrawn, context);
        }
        match self.recogniser.edge_source {
            Some(source) => out.send(Edit::ConnectToNew(source, None)),
            None => out.send(Edit::AddNodeNear(self.camera.centre)),
        }
    }

    pub(super) fn handle_pointer(&mut self, pointer: Pointer, context: Context, out: &mut Outbox) {
        let surface = Surface {
            model: context.model,
            layout: &self.layout,
            camera: self.camera,
            tool: self.tool,
            selection: &self.selection,
            extends_selection: self.extends_selection,
            is_editable: context.is_editable,
            takes_colours: context.takes_colours,
            min_font: context.min_font,
            graded_frame: context.graded_frame,
            target: context.target,
        };
        self.recogniser.handle(pointer, surface, out);
        match pointer {
            Pointer::Hover(Some(pixel)) => {
                self.hover = Some(Hover {
                    hit: surface.hit(pixel, Device::Mouse),
                    at: self.camera.to_world(pixel),
                });
            }
            Pointer::Down { at, .. } | Pointer::Touch { at, .. } if self.popup.is_some() => {
                // The press closes the popup. It may still select a node or an edge, but a press
                // anywhere else does nothing more.
                if !matches!(surface.hit(at, Device::Mouse), Hit::Node(_) | Hit::Edge(_)) {
                    self.recogniser.abandon();
                }
                out.send(PopupMessage::Leave);
            }
            Pointer::Hover(None) | Pointer::Touch { .. } => self.hover = None,
            _ => {}
        }
    }

    pub(super) fn handle_popup(
        &mut self,
        message: PopupMessage,
        context: Context,
        out: &mut Outbox,
    ) {
        match message {
            PopupMessage::Open(popup) => self.popup = Some(popup),
            PopupMessage::Confirm => {
                self.submit_typed_weight(out);
                out.send(PopupMessage::Confirmed);
            }
            // The edit was refused, so the popup stays open for the user to correct it.
            PopupMessage::Confirmed if context.has_error => {}
            PopupMessage::Confirmed | PopupMessage::Dismiss => {
                self.popup = None;
                out.send(CanvasMessage::Focus);
            }
            PopupMessage::Leave => {
                self.submit_typed_weight(out);
                self.popup = None;
            }
        }
    }

    fn submit_typed_weight(&self, out: &mut Outbox) {
        if let Some(typed) = self.popup().and_then(Popup::typed_weight) {
            out.send(Edit::Weigh(typed.into()));
        }
    }
}
