//! The messages by which the views talk to the parts of the studio, and the parts to each other and
//! to the browser.

use super::answers::AnswersMessage;
use super::bookmark::Bookmark;
use super::canvas::{CanvasMessage, PopupMessage};
use super::chrome::ChromeMessage;
use super::editor::{Edit, EditorMessage};
use super::export::{Download, Export};
use super::importing::ImportMessage;
use super::learning::LearningMessage;
use super::navigation::NavigationMessage;
use super::playback::{PlaybackMessage, Step};
use super::searches::{Job, Question, SearchMessage};
use super::worker::{Reply, Request};
use crate::error::Error;
use crate::game::{Colour, Node, Point};
use std::rc::Rc;

/// Any message, wrapped according to who handles it.
#[derive(Clone, Debug, PartialEq)]
pub enum Message {
    Answers(AnswersMessage),
    Canvas(CanvasMessage),
    Chrome(ChromeMessage),
    Editor(EditorMessage),
    Import(ImportMessage),
    Learning(LearningMessage),
    Navigation(NavigationMessage),
    Playback(PlaybackMessage),
    Search(SearchMessage),
    Command(Command),
    Export(Export),
    Browser(Effect),
}

/// A key, a button or a colour chip whose meaning depends on several parts. The `commands` module
/// carries it out, by reading the parts and sending them messages.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    /// The selected nodes take this colour.
    Take(Colour),
    /// This node takes this colour.
    TakeAt(Node, Colour),
    /// A digit key. Selected nodes take the colour with this number; for selected edges it is a
    /// digit of their weight.
    Digit(u8),
    /// A full stop or a slash, as part of a weight that is being typed. Otherwise a full stop
    /// selects the next node.
    Mark(char),
    /// Offers this colour to the selected nodes, or withdraws it if all have it.
    ToggleOffer(Colour),
    /// Adds a triangle on the node under the mouse, on the selected one, or in empty space.
    Stamp,
    /// Starts an edge at the selected node.
    DrawEdge,
    /// Ends the edge that is being drawn, or goes to the selection's editor.
    Edit,
    /// Opens the menu of the selection, or of the canvas.
    Menu,
    Copy,
    /// Takes back the latest move by hand, or if there is none the latest edit.
    Undo,
    Redo,
    /// Opens the details, and asks the question there with no time limit.
    Search(Question),
    /// Goes back to where the user was before the page was reloaded.
    Return(Bookmark),
    /// Closes the menu, and sends the message of the item that was chosen.
    Choose(Box<Message>),
}

/// What only the browser can do.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Sets the URL's fragment. With `push` that makes a new entry in the browser's history;
    /// otherwise it replaces the current one.
    Address {
        fragment: String,
        push: bool,
    },
    /// Leaves the game file where it can be offered for download after a panic.
    Rescue(Rc<str>),
    /// Starts a search in the worker that is kept for them.
    Search(Job),
    CancelSearch,
    /// Starts a search that nobody asked for, in a worker of its own and under a time limit.
    Answer(Job),
    CancelAnswer,
    /// Sends a request to read or write a file to a worker other than the searches'.
    AskWorker(Request),
    Download(Download),
    Copy(String),
    /// Reads the clipboard, to paste around this point.
    Paste(Option<Point>),
    Print,
    /// Asks the browser not to evict what is stored.
    Persist,
    ToggleTheme,
    /// Sends the message if the user says yes.
    Confirm {
        question: String,
        then: Box<Message>,
    },
}

macro_rules! messages_from {
    ($($source:ty => $wrap:expr),* $(,)?) => {$(
        impl From<$source> for Message {
            fn from(source: $source) -> Self {
                $wrap(source)
            }
        }
    )*};
}

messages_from! {
    AnswersMessage => Message::Answers,
    CanvasMessage => Message::Canvas,
    ChromeMessage => Message::Chrome,
    EditorMessage => Message::Editor,
    ImportMessage => Message::Import,
    LearningMessage => Message::Learning,
    NavigationMessage => Message::Navigation,
    PlaybackMessage => Message::Playback,
    SearchMessage => Message::Search,
    Command => Message::Command,
    PopupMessage => |message| Message::Canvas(CanvasMessage::Popup(message)),
    Export => Message::Export,
    Effect => Message::Browser,
    Edit => |edit| Message::Editor(EditorMessage::Edit(edit)),
    Step => |step| Message::Playback(PlaybackMessage::Step(step)),
    Error => |error| Message::Chrome(ChromeMessage::Fail(error)),
}

impl From<Reply> for Message {
    fn from(reply: Reply) -> Self {
        match reply {
            Reply::Search(reply) => SearchMessage::Hear(reply).into(),
            Reply::Read { ticket, reading } => ImportMessage::Hear { ticket, reading }.into(),
            Reply::Written { file_name, text } => {
                Effect::Download(Download::text(file_name, text)).into()
            }
            Reply::Zipped(_) => Error::new("the solver sent a zip that nobody asked for").into(),
            Reply::Failed(cause) => Error::new(cause).into(),
        }
    }
}

/// The messages that a part sends while it handles one. They are delivered in order, and all that
/// one of them causes is handled before the next.
#[derive(Debug, Default)]
pub struct Outbox(Vec<Message>);

impl Outbox {
    pub fn send(&mut self, message: impl Into<Message>) {
        self.0.push(message.into());
    }

    pub fn into_messages(self) -> Vec<Message> {
        self.0
    }
}
