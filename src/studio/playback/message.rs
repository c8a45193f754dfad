//! The messages that playback handles.

use super::comparison::Rival;
use super::staging::Staging;
use crate::game::{Colour, Node};
use crate::paths::Plan;
use crate::paths::open_chain::{Case, Component};
use crate::search::Walk;
use crate::shape::{CycleIndex, Model};
use crate::studio::Shared;
use crate::words::sentence::Mention;

#[derive(Clone, Debug, PartialEq)]
pub enum PlaybackMessage {
    /// Changes the algorithm or its options, and runs again from the same start.
    Plan(Plan),
    /// Moves through the run, as the timeline's controls do.
    Step(Step),
    /// Sets whether the run is playing, and how fast.
    Pace(Pace),
    /// Sets what the lecturer hides from the class, and what the class is asked.
    Stage(Staging),
    /// Shows the run side by side with another run. `None` ends the comparison.
    Compare(Option<Rival>),
    /// Moves the selected nodes to this colour, as a move by hand.
    Move(Colour),
    /// Moves this node to this colour, as a move by hand.
    MoveNode(Node, Colour),
    /// Starts a new run that begins with this path, which a search found. A path of one joint
    /// strategy only sets where the run starts.
    Visit(Walk),
    /// Undoes the latest move by hand or [`Self::Visit`].
    Undo,
    Redo,
    /// Drops any moves by hand, and runs again from the game's initial joint strategy.
    Rerun,
    /// Plays the game's own run from its start.
    Replay,
    /// The game was edited, so it is run again. The model is the game as it was before.
    GameChanged(Shared<Model>),
    /// Shows an explanation at the current frame, or closes it if it is already on show.
    Explain(Focus),
    /// Goes to this frame first, and then does what [`Self::Explain`] does.
    ExplainAt {
        frame: usize,
        focus: Focus,
    },
    StopExplaining,
    /// The user points at the name of a node or a cycle in a sentence. `None` means that they have
    /// stopped pointing.
    Point(Option<Mention>),
    /// Goes to the frame that a link names. Unlike [`Self::Step`], it works while a lesson hides
    /// the timeline.
    Seek(usize),
    /// Goes to the frame at which a lesson's screen opens, and sets the speed by the run's length.
    Cue(usize),
    /// Goes to this frame and hides all later ones, so that a lesson can ask what happens next.
    Conceal(usize),
    /// Plays a concealed run from one frame to another. From then on the user may step as far as
    /// `to`.
    Reveal {
        from: usize,
        to: usize,
    },
    /// Another game has been opened, and is run with this plan.
    Load(Plan),
}

/// A way to move through the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Goes to the frame with this number.
    To(usize),
    Previous,
    Next,
    /// Goes to the last frame that the timeline shows.
    Last,
    /// Starts or stops playing.
    Toggle,
    /// The timer has fired, so a run that is playing goes one step on.
    Tick,
}

/// Whether the run is playing, and how fast it goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    pub playing: bool,
    /// Whether a step goes through a whole iteration of Algorithm 1.
    pub by_iteration: bool,
    /// The speed of playing, as a multiple of the normal speed.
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
    /// The grade of this cycle of a chain.
    Grade(CycleIndex),
    /// This component of μ, the measure of Algorithm 1's progress.
    Mu(Component),
    /// This case of the proof that an iteration of Algorithm 1 raises μ.
    Case(Case),
    /// Algorithm 2's search for a coalition that gains by taking `colour`, after `dropped`
    /// candidates have dropped out.
    Coalition {
        colour: Colour,
        dropped: usize,
    },
    Node(Node),
}
