//! The messages by which the views talk to the parts of the studio, and the parts to each other and
//! to the browser.

use super::canvas::{CanvasMessage, PopupMessage};
use super::chrome::ChromeMessage;
use super::commands::Command;
use super::editor::{Edit, EditorMessage};
use super::export::{Download, Export};
use super::importing::ImportMessage;
use super::learning::LearningMessage;
use super::navigation::NavigationMessage;
use super::playback::{PlaybackMessage, Step};
use super::searches::{Job, SearchMessage};
use super::worker::{Reply, Request};
use crate::error::Error;
use crate::game::Point;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub enum Message {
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

/// What only the browser can do.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Puts a fragment in the address, as a new entry of the history or in place of the current
    /// one.
    Address {
        fragment: String,
        push: bool,
    },
    /// Leaves the game file where it can be offered for download after a panic.
    Rescue(Rc<str>),
    /// Starts a search in the worker that is kept for them.
    Search(Job),
    CancelSearch,
    /// Has a file read or written by a worker of its own.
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

/// What a part sends while it handles a message. Each is delivered in turn, with all that it
/// causes.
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
