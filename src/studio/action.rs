//! Everything that the user can do, and everything that the studio asks of the browser in return.

use super::gesture::{Pointer, Tool};
use super::inquiry::{Job, Question, Reply};
use super::playback::Pace;
use super::route::Source;
use super::{Edit, Selection};
use crate::error::Error;
use crate::families::Recipe;
use crate::formats::Format;
use crate::game::{Colour, Node, Point};
use crate::paths::Plan;
use crate::search::Walk;
use crate::teaching::exercise::Answer;
use crate::teaching::sandbox::Sandbox;

#[derive(Clone, Debug)]
pub enum Action {
    /// The address changed to this fragment.
    Arrive(String),
    Go(Source),
    Open {
        name: String,
        bytes: Vec<u8>,
    },
    New,
    Generate(Recipe),
    Reduce(String),
    /// Makes the game of a lesson or an exercise the user's own.
    Keep,
    Forget(String),

    Edit(Edit),
    Type(String),
    Undo,
    Redo,
    Select(Selection),
    SelectNamed(String),
    SelectAll,
    SelectNext(isize),
    Gather(bool),

    Tool(Tool),
    Pointer(Pointer),
    Resize(Point),
    Zoom(f64),
    Fit,
    Follow(bool),

    Plan(Plan),
    Step(Step),
    Pace(Pace),
    /// The selected nodes move to this colour, by hand.
    Move(Colour),
    /// Shows a path that a search found, or with one joint strategy starts from there.
    Visit(Walk),
    /// Back to the algorithm's own path from the initial joint strategy.
    Rerun,
    Explain {
        frame: usize,
        focus: Option<Focus>,
    },

    Ask(Question),
    Hear(Reply),
    Cancel,

    Screen(usize),
    Choose(String),
    Answer(Answer),
    Sandbox(Sandbox),

    Export(Export),
    Mode(Mode),
    Tab(Tab),
    Dialog(Option<Dialog>),
    Figure(u8),
    Scroll(usize),
    Fail(Error),
    Inform(Vec<String>),
    Escape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    To(usize),
    Previous,
    Next,
    Last,
    /// Play or pause.
    Toggle,
    /// The timer of a playing run.
    Tick,
    /// A clicker's buttons: through the run, and on through a lesson's screens.
    PageUp,
    PageDown,
}

/// What is being explained at the current frame.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Focus {
    Grade(usize),
    Mu(crate::paths::open_chain::Component),
    /// Algorithm 2, after so many candidates have dropped out.
    Coalition {
        colour: Colour,
        dropped: usize,
    },
    Nodes(Vec<Node>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Game(Format),
    Png,
    TableCsv,
    TableLatex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Normal,
    Presenting,
    Handout,
    Embedded,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Run,
    Game,
    Text,
    Analyse,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Learn,
    Generate,
    Recent,
    Share,
    Export,
    Sandbox,
    ImprovementGraph,
    Help,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Puts a fragment in the address, as a new entry of the history or in place of the current one.
    Address {
        fragment: String,
        push: bool,
    },
    Search(Job),
    CancelSearch,
    Download {
        name: String,
        text: String,
    },
    DownloadPng {
        name: String,
        svg: String,
    },
}
