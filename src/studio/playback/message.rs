//! What the run can be told.

use super::comparison::Rival;
use super::staging::Staging;
use crate::game::{Colour, Node};
use crate::paths::Plan;
use crate::paths::open_chain::{Case, Component};
use crate::search::Walk;
use crate::shape::CycleIndex;
use crate::words::sentence::Mention;

#[derive(Clone, Debug, PartialEq)]
pub enum PlaybackMessage {
    Plan(Plan),
    Step(Step),
    Pace(Pace),
    Stage(Staging),
    /// Sets the run beside another, or no longer.
    Compare(Option<Rival>),
    /// The selected nodes move to this colour, by hand.
    Move(Colour),
    MoveNode(Node, Colour),
    /// Shows a path that a search found, or with one joint strategy starts from there.
    Visit(Walk),
    /// Of the latest move by hand or visit.
    Undo,
    Redo,
    /// Back to the algorithm's own path from the initial joint strategy.
    Rerun,
    /// The same after an edit. If Algorithm 1 was running, it goes on for as long as the graph is a
    /// chain.
    GameChanged,
    /// Asking for the explanation on show puts it away.
    Explain(Focus),
    ExplainAt {
        frame: usize,
        focus: Focus,
    },
    StopExplaining,
    /// The user points at something that a sentence names, or no longer.
    Point(Option<Mention>),
    /// Goes to the frame that a link names, even where the user may not step.
    Seek(usize),
    /// Goes to the frame at which a lesson's screen opens, and sets a pace to suit it.
    Cue(usize),
    /// Goes to this frame, and conceals the run after it.
    Conceal(usize),
    /// Plays this stretch of a concealed run, which is open to the user from then on.
    Reveal {
        from: usize,
        to: usize,
    },
    /// Another game has been opened, to be run by this plan.
    Load(Plan),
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
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    pub playing: bool,
    pub by_iteration: bool,
    /// Steps a second.
    pub speed: f64,
}

impl Default for Pace {
    fn default() -> Self {
        Self {
            playing: false,
            by_iteration: false,
            speed: 1.0,
        }
    }
}

/// What is being explained at the current frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    /// Of this cycle, counted from 0.
    Grade(CycleIndex),
    Mu(Component),
    Case(Case),
    /// Algorithm 2, after so many candidates have dropped out.
    Coalition {
        colour: Colour,
        dropped: usize,
    },
    Node(Node),
}
