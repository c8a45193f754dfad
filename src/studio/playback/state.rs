//! The state of playback: what other parts may read of it, and how a new run replaces it.

use super::comparison::{Compared, Comparison, Rival};
use super::detours::Detours;
use super::frame::Frame;
use super::message::{Focus, Pace};
use super::recording::Recording;
use super::staging::{Pause, Staging};
use crate::error::Result;
use crate::game::{Colour, Deviation};
use crate::paths::Plan;
use crate::shape::Model;
use crate::studio::shared::Shared;
use crate::words::sentence::Mention;

/// The part of the studio that owns the run, and the user's place in it.
pub struct Playback {
    pub(super) plan: Plan,
    pub(super) pace: Pace,
    /// The user's own pace, while a lesson has set another.
    pub(super) own_pace: Option<Pace>,
    pub(super) frame: Shared<Frame>,
    /// The latest run from the game's own start, with no moves by hand.
    pub(super) own_recording: Shared<Recording>,
    pub(super) last_edit: Option<LastEdit>,
    pub(super) detours: Detours,
    /// The frame at which playing stops, if that is short of the end.
    pub(super) stop_at: Option<usize>,
    /// What is being explained.
    pub(super) focus: Option<Focus>,
    /// The node or cycle whose name the user points at in a sentence.
    pub(super) pointed: Option<Mention>,
    pub(super) staging: Staging,
    /// Whether the lecturer's question is on show, and the next step waits for it to be answered.
    pub(super) is_paused_to_ask: bool,
    /// The comparison with another run, if one is on show.
    pub(super) compared: Option<Compared>,
}

/// What an edit replaced, and the run that it led to.
#[derive(Clone, Debug, PartialEq)]
pub struct LastEdit {
    pub model_before: Shared<Model>,
    pub run_before: Shared<Recording>,
    pub run_after: Shared<Recording>,
}

/// Where the timeline stands, in steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub frame: usize,
    /// The last frame that the timeline shows. It is before `end` while unseen frames are hidden.
    pub shown: usize,
    /// The last frame that may be stepped to.
    pub end: usize,
}

/// The settings of the run that go into its link.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setup {
    pub plan: Plan,
    pub staging: Staging,
    pub rival: Option<Rival>,
}

impl Playback {
    /// Runs the default plan, and shows its first frame.
    pub fn new(model: &Model) -> Result<Self> {
        let plan = Plan::default();
        let recording = Recording::new(model, plan, &model.document.start(), Vec::new())?;
        let frame = Frame::new(&model.game, recording);
        Ok(Self {
            plan,
            pace: Pace::default(),
            own_pace: None,
            own_recording: frame.recording().clone(),
            last_edit: None,
            frame: Shared::new(frame),
            detours: Detours::default(),
            stop_at: None,
            focus: None,
            pointed: None,
            staging: Staging::default(),
            is_paused_to_ask: false,
            compared: None,
        })
    }

    /// Starts a new run at the game's initial joint strategy.
    pub(super) fn restart(&mut self, model: &Model, plan: Plan) -> Result<()> {
        self.run_from(model, plan, &model.document.start(), Vec::new())
    }

    /// Starts a new run at `s`, and shows the frame after the moves by hand.
    pub(super) fn run_from(
        &mut self,
        model: &Model,
        plan: Plan,
        s: &[Colour],
        by_hand: Vec<Deviation>,
    ) -> Result<()> {
        let steps_by_hand = by_hand.len();
        let recording = Recording::new(model, plan, s, by_hand)?;
        let mut frame = Frame::new(&model.game, recording);
        frame.seek(&model.game, steps_by_hand);
        frame.set_hides_unseen(self.staging.conceals());

        if let Some(rival) = self.rival() {
            // The comparison ends if it cannot be made for the new plan or game.
            self.compared = Comparison::new(model, plan, rival).ok().map(Compared::new);
        }
        if !frame.recording().is_detour {
            self.own_recording = frame.recording().clone();
        }
        self.plan = plan;
        self.frame = Shared::new(frame);
        self.pace.playing = false;
        self.detours = Detours::default();
        self.stop_at = None;
        self.focus = None;
        self.pointed = None;
        self.is_paused_to_ask = false;
        Ok(())
    }

    /// Stops playing, and closes any explanation.
    pub(super) fn interrupt(&mut self) {
        self.pace.playing = false;
        self.focus = None;
    }

    pub fn detours(&self) -> &Detours {
        &self.detours
    }

    pub fn plan(&self) -> Plan {
        self.plan
    }

    pub fn setup(&self) -> Setup {
        Setup {
            plan: self.plan,
            staging: self.staging,
            rival: self.rival(),
        }
    }

    fn rival(&self) -> Option<Rival> {
        let compared = self.compared.as_ref()?;
        Some(compared.comparison.rival.clone())
    }

    pub fn compared(&self) -> Option<&Compared> {
        self.compared.as_ref()
    }

    /// The position in the comparison if there is one, and otherwise in the run.
    pub fn position(&self) -> Position {
        let mut position = match &self.compared {
            Some(compared) => Position {
                frame: compared.frame,
                shown: compared.furthest,
                end: compared.comparison.length(),
            },
            None => Position {
                frame: self.frame.number(),
                shown: self.frame.last_known(),
                end: self.frame.horizon(),
            },
        };
        if !self.staging.conceals() {
            position.shown = position.end;
        }
        position
    }

    /// The question on which the run has paused.
    pub fn pause(&self) -> Option<Pause> {
        if self.is_paused_to_ask {
            self.staging.pause
        } else {
            None
        }
    }

    pub fn pace(&self) -> Pace {
        self.pace
    }

    pub fn frame(&self) -> &Shared<Frame> {
        &self.frame
    }

    /// The latest run from the game's own start, with no moves by hand.
    pub fn own_recording(&self) -> &Shared<Recording> {
        &self.own_recording
    }

    pub fn last_edit(&self) -> Option<&LastEdit> {
        self.last_edit.as_ref()
    }

    pub fn pointed(&self) -> Option<Mention> {
        self.pointed
    }

    pub fn focus(&self) -> Option<Focus> {
        self.focus
    }
}
