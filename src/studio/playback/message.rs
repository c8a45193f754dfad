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
    /// Runs another plan from the same start.
    Plan(Plan),
    Step(Step),
    Pace(Pace),
    Stage(Staging),
    /// Compares the run with another; `None` ends the comparison.
    Compare(Option<Rival>),
    /// The selected nodes move to this colour, by hand.
    Move(Colour),
    /// This node moves to this colour, by hand.
    MoveNode(Node, Colour),
    /// Shows a path that a search found, or with one joint strategy starts from there.
    Visit(Walk),
    /// Undoes the latest move by hand or visit.
    Undo,
    Redo,
    /// Goes back to the algorithm's own path from the initial joint strategy.
    Rerun,
    /// Reruns after an edit. If Algorithm 1 was running, it goes on for as long as the graph is a
    /// chain.
    GameChanged,
    /// Shows an explanation. Asking for the one that is on show puts it away.
    Explain(Focus),
    /// Goes to this frame, and shows an explanation there.
    ExplainAt {
        frame: usize,
        focus: Focus,
    },
    StopExplaining,
    /// The user points at something that a sentence names; with `None`, at nothing.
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

/// A way to move through the run.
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

/// Whether the run is playing, and how fast it goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    pub playing: bool,
    /// Whether a step goes through a whole iteration of Algorithm 1.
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
    /// The grade of this cycle.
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
