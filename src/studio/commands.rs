//! What a key, a chip or a button means depends on what is selected, and on whether colours edit or
//! move.

use super::Studio;
use super::canvas::{CanvasMessage, Popup, PopupMessage, Tool, Topic};
use super::chrome::ChromeMessage;
use super::editor::{Edit, EditorMessage, spare_name};
use super::message::{Effect, Message, Outbox};
use super::playback::PlaybackMessage;
use crate::display::count;
use crate::drawing::{centre, free_spot, stamp};
use crate::error::{Error, Result};
use crate::game::{Colour, Node, Point};
use std::fmt::Display;

/// What taking a colour does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intent {
    /// Changes the initial joint strategy, and so the game's file.
    Start,
    /// Plays a move by hand, from the frame on show.
    Move,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Intend(Intent),
    /// The selected nodes take this colour. With none selected, the colours' own editor opens.
    Take(Colour),
    TakeAt(Node, Colour),
    /// The colour with this number for nodes; for edges, the first digit of a weight.
    Digit(u8),
    /// A full stop or a slash: part of a weight that is being typed; a full stop otherwise selects
    /// the next node.
    Mark(char),
    /// Offers this colour to the selected nodes, or withdraws it if all have it.
    ToggleOffer(Colour),
    /// A triangle on the node under the mouse, on the selected one, or in the open.
    Stamp,
    DrawEdge,
    /// Ends the edge that is being drawn, or edits the selection in place.
    Edit,
    Menu,
    Copy,
    /// Of the latest move by hand, or if there is none of the latest edit.
    Undo,
    Redo,
    /// An item of a menu.
    Choose(Box<Message>),
}

impl Studio {
    /// `None` where colours cannot be taken at all. Past the start of the run, what is on show is
    /// not the start.
    pub fn intent(&self) -> Option<Intent> {
        let frame = self.playback.frame();
        let activity = self.learning.activity();
        let is_start = frame.number() == 0 && !frame.recording().is_detour;
        match self.is_editable() {
            true if is_start && !self.canvas.wants_moves() => Some(Intent::Start),
            _ if activity.is_playable() && activity.target().is_none() && !frame.has_horizon() => {
                Some(Intent::Move)
            }
            _ => None,
        }
    }

    /// The point of the plane that a popup for the selection stands beside.
    pub fn anchor(&self) -> Point {
        let placement = &self.canvas.layout().placement;
        let selection = self.canvas.selection();
        let edges = selection
            .edges
            .iter()
            .map(|&edge| placement.curve(self.editor.model(), edge).at(0.5));
        if selection.is_empty() {
            self.canvas.camera().centre
        } else {
            centre(placement.positions(&selection.nodes).chain(edges))
        }
    }
}

impl Command {
    pub(super) fn carry_out(self, studio: &Studio, out: &mut Outbox) -> Result<()> {
        let canvas = studio.canvas();
        let document = &studio.editor().model().document;
        let selection = &**canvas.selection();
        let intent = studio.intent();
        let has_nodes = !selection.nodes.is_empty();
        let has_edges = !selection.edges.is_empty();
        // Keys can come faster than the weight's field takes the focus.
        let typed = if let Some(Popup::Weight(Some(typed))) = canvas.popup() {
            Some(typed)
        } else {
            None
        };
        let go_on = |more: &dyn Display| Popup::Weight(typed.map(|typed| format!("{typed}{more}")));
        match self {
            Self::Digit(digit) if typed.is_some() => open(go_on(&digit), out),
            Self::Mark(mark) if typed.is_some() => open(go_on(&mark), out),
            Self::Edit if typed.is_some() => out.send(PopupMessage::Confirm),
            Self::Mark('.') => out.send(CanvasMessage::SelectNext(1)),
            Self::Digit(number @ 1..) if has_nodes => {
                out.send(Self::Take(Colour::new(usize::from(number) - 1)))
            }
            Self::Take(colour) if has_nodes => {
                if colour.index()
                    >= document.colours.len() + usize::from(intent == Some(Intent::Start))
                {
                    let colours = count(document.colours.len(), "colour");
                    return Err(Error::new(format!(
                        "the game has {colours}, so there is no colour {}",
                        colour.number()
                    )));
                }
                match intent {
                    Some(Intent::Start) => out.send(Edit::Start(colour)),
                    Some(Intent::Move) => out.send(PlaybackMessage::Move(colour)),
                    None => {}
                }
            }
            Self::TakeAt(i, colour) => match intent {
                Some(Intent::Start) => out.send(Edit::StartNode(i, colour)),
                Some(Intent::Move) => out.send(PlaybackMessage::MoveNode(i, colour)),
                None => {}
            },
            Self::Undo if studio.playback().detours().can_undo() && !canvas.is_mid_gesture() => {
                out.send(PlaybackMessage::Undo)
            }
            Self::Redo if studio.playback().detours().can_redo() => out.send(PlaybackMessage::Redo),
            Self::Undo => out.send(EditorMessage::Undo),
            Self::Redo => out.send(EditorMessage::Redo),
            _ if !studio.is_editable() => {}
            Self::Intend(intent) => {
                out.send(CanvasMessage::WantMoves(intent == Intent::Move));
                if intent == Intent::Start {
                    out.send(PlaybackMessage::Rerun);
                }
            }
            Self::Take(_) => open(Popup::Colours, out),
            Self::Digit(digit) if has_edges && !has_nodes => {
                open(Popup::Weight(Some(digit.to_string())), out)
            }
            Self::ToggleOffer(colour) if has_nodes && colour.index() == document.colours.len() => {
                out.send(Edit::AddColour(spare_name(document)));
            }
            Self::ToggleOffer(colour) if colour.index() < document.colours.len() => {
                let is_lacked = selection
                    .nodes
                    .iter()
                    .any(|&i| document.nodes[i].offer(colour).is_none());
                out.send(Edit::Offer(colour, is_lacked));
            }
            Self::Stamp => {
                let in_the_open = || {
                    let pointer = canvas.pointer().filter(|_| !canvas.is_straight());
                    stamp::around(
                        pointer.unwrap_or_else(|| free_spot(document, canvas.camera().centre)),
                        3,
                    )
                };
                let head = studio
                    .editor()
                    .model()
                    .shape
                    .chain()
                    .map(|chain| chain.cycle(chain.last())[0]);
                let on = canvas
                    .hovered()
                    .node()
                    .or(selection.only_node())
                    .or(head.filter(|_| canvas.is_straight() || canvas.pointer().is_none()));
                out.send(on.map_or_else(
                    || Edit::Stamp {
                        on,
                        points: in_the_open(),
                    },
                    |i| Edit::HangCycle(i, 3),
                ));
                out.send(CanvasMessage::Tool(Tool::Select));
                out.send(CanvasMessage::Focus);
            }
            Self::DrawEdge => {
                // So that one edge after another makes a path.
                let end = selection
                    .edges
                    .last()
                    .map(|&edge| document.edges[edge].target)
                    .filter(|_| !has_nodes);
                let source = selection
                    .only_node()
                    .or(end)
                    .ok_or(Error::new("select the node from which the edge starts"))?;
                out.send(CanvasMessage::DrawEdge(source));
                out.send(CanvasMessage::Focus);
            }
            Self::Edit => match canvas.armed().zip(selection.only_node()) {
                Some((source, target)) if source == target => {
                    out.send(Edit::ConnectToNew(source, None))
                }
                Some((source, target)) => out.send(Edit::Connect(source, target)),
                None if has_nodes => open(Popup::Nodes, out),
                None if has_edges => open(Popup::Weight(None), out),
                None => {}
            },
            Self::Menu => open(
                Popup::Menu(
                    if selection.is_empty() {
                        Topic::Canvas
                    } else {
                        Topic::Selection
                    },
                    studio.anchor(),
                ),
                out,
            ),
            Self::Copy => out.send(Effect::Copy(selection.copied(document).unwrap_or_default())),
            Self::Choose(message) => {
                out.send(PopupMessage::Dismiss);
                out.send(*message);
            }
            Self::Digit(_) | Self::Mark(_) | Self::ToggleOffer(_) => {}
        }
        Ok(())
    }
}

fn open(popup: Popup, out: &mut Outbox) {
    out.send(ChromeMessage::Inform(Vec::new()));
    out.send(PopupMessage::Open(popup));
}
