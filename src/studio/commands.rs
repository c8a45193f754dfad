//! Keys, buttons and colour chips whose meaning depends on several parts of the studio: on what is
//! selected, and on whether giving a node a colour edits the game or makes a move.

use super::Studio;
use super::canvas::{CanvasMessage, Intent, Popup, PopupMessage, Tool, Topic};
use super::chrome::{ChromeMessage, Tab};
use super::editor::{Edit, EditorMessage, TRIANGLE, spare_name};
use super::message::{Command, Effect, Message, Outbox};
use super::playback::PlaybackMessage;
use super::searches::{Question, SearchMessage};
use crate::display::count;
use crate::drawing::{free_spot, stamp};
use crate::error::{Error, Result};
use crate::game::{Colour, Node};

impl Command {
    pub(super) fn carry_out(self, studio: &Studio, out: &mut Outbox) -> Result<()> {
        if self.needs_editable_game() && !studio.is_editable() {
            return Ok(());
        }
        match self {
            Self::Take(colour) => take(studio, colour, out)?,
            Self::TakeAt(i, colour) => take_at(studio, i, colour, out),
            Self::Digit(digit) => type_digit(studio, digit, out),
            Self::Mark(mark) => type_mark(studio, mark, out),
            Self::ToggleOffer(colour) => toggle_offer(studio, colour, out),
            Self::Stamp => add_triangle(studio, out),
            Self::DrawEdge => draw_edge(studio, out)?,
            Self::Edit => edit(studio, out),
            Self::Menu => open_menu(studio, out),
            Self::Copy => copy(studio, out),
            Self::Undo => undo(studio, out),
            Self::Redo => redo(studio, out),
            Self::Search(question) => search(question, out),
            Self::Return(bookmark) => bookmark.go_back(studio, out),
            Self::Choose(message) => choose(*message, out),
        }
        Ok(())
    }

    /// Whether the command does nothing at all in a game that cannot be edited. The others may
    /// still make a move, select a node or finish a weight.
    fn needs_editable_game(&self) -> bool {
        matches!(
            self,
            Self::ToggleOffer(_)
                | Self::Stamp
                | Self::DrawEdge
                | Self::Menu
                | Self::Copy
                | Self::Choose(_)
        )
    }
}

fn take(studio: &Studio, colour: Colour, out: &mut Outbox) -> Result<()> {
    let intent = studio.intent();
    let colour_count = studio.editor().model().document.colours.len();
    let makes_new_colour = colour.index() == colour_count && intent == Some(Intent::Start);
    if colour.index() >= colour_count && !makes_new_colour {
        return Err(Error::new(format!(
            "the game has {}, so there is no colour {}",
            count(colour_count, "colour"),
            colour.number()
        )));
    }
    match intent {
        Some(Intent::Start) => out.send(Edit::Start(colour)),
        Some(Intent::Move) => out.send(PlaybackMessage::Move(colour)),
        None => {}
    }
    Ok(())
}

fn take_at(studio: &Studio, i: Node, colour: Colour, out: &mut Outbox) {
    match studio.intent() {
        Some(Intent::Start) => out.send(Edit::StartNode(i, colour)),
        Some(Intent::Move) => out.send(PlaybackMessage::MoveNode(i, colour)),
        None => {}
    }
}

/// What has been typed of a weight. Keys can come faster than the weight's field takes the focus,
/// and those arrive as commands.
fn typed_weight(studio: &Studio) -> Option<&str> {
    studio.canvas().popup()?.typed_weight()
}

fn type_digit(studio: &Studio, digit: u8, out: &mut Outbox) {
    let selection = studio.canvas().selection();
    if let Some(typed) = typed_weight(studio) {
        open(Popup::Weight(Some(format!("{typed}{digit}"))), out);
    } else if !selection.nodes.is_empty() {
        if digit > 0 {
            out.send(Command::Take(Colour::new(usize::from(digit) - 1)));
        }
    } else if !selection.edges.is_empty() && studio.is_editable() {
        open(Popup::Weight(Some(digit.to_string())), out);
    }
}

/// Handles a full stop or a slash.
fn type_mark(studio: &Studio, mark: char, out: &mut Outbox) {
    if let Some(typed) = typed_weight(studio) {
        open(Popup::Weight(Some(format!("{typed}{mark}"))), out);
    } else if mark == '.' {
        out.send(CanvasMessage::SelectNext(1));
    }
}

/// Offers the colour to the selected nodes, or withdraws it if all have it. An index just past the
/// game's last colour adds a new colour for them.
fn toggle_offer(studio: &Studio, colour: Colour, out: &mut Outbox) {
    let document = &studio.editor().model().document;
    let nodes = &studio.canvas().selection().nodes;
    if colour.index() < document.colours.len() {
        let lacks_it = |&i: &Node| document.nodes[i].offer(colour).is_none();
        let should_offer = nodes.iter().any(lacks_it);
        out.send(Edit::Offer(colour, should_offer));
    } else if colour.index() == document.colours.len() && !nodes.is_empty() {
        out.send(Edit::AddColour(spare_name(document)));
    }
}

fn add_triangle(studio: &Studio, out: &mut Outbox) {
    let canvas = studio.canvas();
    // A chain laid out straight has coordinates of its own, which cannot place a node.
    let pointer = if canvas.is_straight() {
        None
    } else {
        canvas.pointer()
    };
    let chosen = canvas.hovered().node().or(canvas.selection().only_node());
    let model = studio.editor().model();
    let triangle_around = |middle| Edit::Stamp {
        on: None,
        points: stamp::around(middle, TRIANGLE),
    };
    let edit = if let Some(i) = chosen {
        Edit::HangCycle(i, TRIANGLE)
    } else if let Some(pointer) = pointer {
        triangle_around(pointer)
    } else if let Some(chain) = model.shape.chain() {
        Edit::HangCycle(chain.head(), TRIANGLE)
    } else {
        triangle_around(free_spot(&model.document, canvas.camera().centre))
    };
    out.send(edit);
    out.send(CanvasMessage::Tool(Tool::Select));
    out.send(CanvasMessage::Focus);
}

fn draw_edge(studio: &Studio, out: &mut Outbox) -> Result<()> {
    let selection = studio.canvas().selection();
    let document = &studio.editor().model().document;
    let source = if let Some(i) = selection.only_node() {
        i
    } else if let Some(edge) = selection.last_of_only_edges(document) {
        // A new edge is left selected, so drawing one after another makes a path.
        edge.target
    } else {
        return Err(Error::new("select the node from which the edge starts"));
    };
    out.send(CanvasMessage::DrawEdge(source));
    out.send(CanvasMessage::Focus);
    Ok(())
}

/// Confirms a typed weight, ends the edge that is being drawn, or opens the selection's editor.
fn edit(studio: &Studio, out: &mut Outbox) {
    if typed_weight(studio).is_some() {
        out.send(PopupMessage::Confirm);
        return;
    }
    if !studio.is_editable() {
        return;
    }
    let selection = studio.canvas().selection();
    if let Some(source) = studio.canvas().edge_source()
        && let Some(target) = selection.only_node()
    {
        if source == target {
            out.send(Edit::ConnectToNew(source, None));
        } else {
            out.send(Edit::Connect(source, target));
        }
    } else if !selection.nodes.is_empty() {
        out.send(ChromeMessage::CloseDetails);
        out.send(CanvasMessage::FocusEditor(true));
    } else if !selection.edges.is_empty() {
        open(Popup::Weight(None), out);
    }
}

fn open_menu(studio: &Studio, out: &mut Outbox) {
    let topic = if studio.canvas().selection().is_empty() {
        Topic::Canvas
    } else {
        Topic::Selection
    };
    open(Popup::Menu(topic, studio.anchor()), out);
}

fn copy(studio: &Studio, out: &mut Outbox) {
    let document = &studio.editor().model().document;
    let text = studio.canvas().selection().copied(document);
    out.send(Effect::Copy(text.unwrap_or_default()));
}

fn undo(studio: &Studio, out: &mut Outbox) {
    // During a gesture, Undo goes to the editor, which cancels the gesture instead.
    if studio.playback().detours().can_undo() && !studio.canvas().is_mid_gesture() {
        out.send(PlaybackMessage::Undo);
    } else {
        out.send(EditorMessage::Undo);
    }
}

fn redo(studio: &Studio, out: &mut Outbox) {
    if studio.playback().detours().can_redo() {
        out.send(PlaybackMessage::Redo);
    } else {
        out.send(EditorMessage::Redo);
    }
}

fn search(question: Question, out: &mut Outbox) {
    out.send(ChromeMessage::Tab(Tab::Answers));
    out.send(SearchMessage::Ask(question));
}

fn choose(message: Message, out: &mut Outbox) {
    out.send(PopupMessage::Dismiss);
    out.send(message);
}

/// Opens a popup, and clears the notice: an old error there would keep the popup from closing.
fn open(popup: Popup, out: &mut Outbox) {
    out.send(ChromeMessage::Inform(Vec::new()));
    out.send(PopupMessage::Open(popup));
}
