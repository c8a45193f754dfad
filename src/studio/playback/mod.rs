//! Playback owns the run, which is the sequence of steps that an algorithm takes in the game, and
//! the frame on show. Frame `k` is the joint strategy after `k` steps.
//!
//! It also keeps the pace, the moves that the user makes by hand, and what is being explained.

mod by_hand;
mod comparison;
mod detours;
mod frame;
mod message;
mod recording;
mod staging;
mod state;
mod stepping;
#[cfg(test)]
mod tests;

pub use comparison::{Compared, MAX_NODES as MAX_COMPARED_NODES, Rival, Side};
pub use frame::Frame;
pub use message::{Focus, Pace, PlaybackMessage, Step};
pub use recording::Recording;
pub use staging::{Pause, Staging};
pub use state::{LastEdit, Playback, Position, Setup};

use super::Shared;
use super::canvas::CanvasMessage;
use super::learning::{Activity, LearningMessage};
use super::message::Outbox;
use super::navigation::NavigationMessage;
use super::selection::Selection;
use crate::error::Result;
use crate::paths::{Algorithm, Plan};
use crate::shape::Model;
use crate::teaching::lesson::Part;
use comparison::Comparison;

/// What playback may read of the other parts of the studio.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub selection: &'a Selection,
    pub activity: &'a Activity,
}

impl Playback {
    pub fn handle(
        &mut self,
        message: PlaybackMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        let model = context.model;
        match message {
            PlaybackMessage::Load(plan) => self.load(model, plan)?,
            PlaybackMessage::Plan(plan) => self.change_plan(model, plan, out)?,
            PlaybackMessage::Rerun => self.rerun(model, out)?,
            PlaybackMessage::Replay => {
                self.rerun(model, out)?;
                self.step(model, Step::Toggle, out);
            }
            PlaybackMessage::GameChanged(before) => self.rerun_after_edit(before, model, out)?,
            PlaybackMessage::Compare(rival) => self.compare(model, rival)?,
            PlaybackMessage::Stage(staging) => self.stage(staging),
            PlaybackMessage::Pace(pace) => self.pace = pace,

            // The user cannot step while a lesson or an exercise hides the timeline.
            PlaybackMessage::Step(_) if !context.activity.shows(Part::Steps) => {}
            PlaybackMessage::Step(step) => self.step(model, step, out),
            PlaybackMessage::Seek(frame) => self.seek(model, frame, out),
            PlaybackMessage::Cue(frame) => self.cue(model, frame),
            PlaybackMessage::Conceal(frame) => self.conceal(model, frame),
            PlaybackMessage::Reveal { from, to } => self.reveal(model, from, to, out),

            PlaybackMessage::Move(colour) => {
                self.move_by_hand(model, context.selection, colour, out)?
            }
            PlaybackMessage::MoveNode(i, colour) => {
                self.move_by_hand(model, &Selection::node(i), colour, out)?
            }
            PlaybackMessage::Visit(walk) => self.visit(model, &walk, out)?,
            PlaybackMessage::Undo => self.undo_detour(),
            PlaybackMessage::Redo => self.redo_detour(),

            PlaybackMessage::Explain(focus) => self.explain(model, self.frame.number(), focus, out),
            PlaybackMessage::ExplainAt { frame, focus } => self.explain(model, frame, focus, out),
            PlaybackMessage::StopExplaining => self.focus = None,
            PlaybackMessage::Point(mention) => self.pointed = mention,
        }
        Ok(())
    }

    /// Runs a game that has just been opened. If a lesson had set the pace, the user's own is
    /// restored.
    fn load(&mut self, model: &Model, plan: Plan) -> Result<()> {
        self.compared = None;
        self.restart(model, plan)?;
        self.last_edit = None;
        if let Some(own_pace) = self.own_pace.take() {
            self.pace = own_pace;
        }
        Ok(())
    }

    /// Runs another plan. The new run keeps the old one's start and its moves by hand.
    fn change_plan(&mut self, model: &Model, plan: Plan, out: &mut Outbox) -> Result<()> {
        let old = self.frame.recording().clone();
        self.run_from(model, plan, &old.run.start, old.by_hand.clone())?;
        out.send(CanvasMessage::RunChanged);
        out.send(NavigationMessage::UpdateAddress);
        Ok(())
    }

    fn rerun(&mut self, model: &Model, out: &mut Outbox) -> Result<()> {
        self.restart(model, self.plan)?;
        out.send(LearningMessage::ClearFeedback);
        Ok(())
    }

    fn rerun_after_edit(
        &mut self,
        before: Shared<Model>,
        model: &Model,
        out: &mut Outbox,
    ) -> Result<()> {
        let old_recording = self.own_recording.clone();
        let old_plan = self.plan;
        let new_plan = self.plan_after_edit(model);
        self.restart(model, new_plan)?;
        self.last_edit = Some(LastEdit {
            model_before: before,
            run_before: old_recording,
            run_after: self.own_recording.clone(),
        });
        out.send(CanvasMessage::RunChanged);
        if new_plan != old_plan {
            out.send(NavigationMessage::UpdateAddress);
        }
        Ok(())
    }

    /// Algorithm 1 requires a chain without bonuses or weights. A chain that has some keeps it all
    /// the same, unless the user has chosen another algorithm.
    fn plan_after_edit(&self, model: &Model) -> Plan {
        let is_usual = matches!(self.plan.algorithm, Algorithm::Auto | Algorithm::OpenChain);
        let usual = own_game_plan(model);
        if (is_usual && usual.anyway) || (self.plan.anyway && !usual.anyway) {
            Plan {
                algorithm: usual.algorithm,
                anyway: usual.anyway,
                ..self.plan
            }
        } else {
            self.plan
        }
    }

    fn compare(&mut self, model: &Model, rival: Option<Rival>) -> Result<()> {
        self.compared = match rival {
            Some(rival) => Some(Compared::new(Comparison::new(model, self.plan, rival)?)),
            None => None,
        };
        self.restart(model, self.plan)
    }

    fn stage(&mut self, staging: Staging) {
        if staging.conceals() != self.staging.conceals() {
            self.frame.make_mut().set_hides_unseen(staging.conceals());
        }
        self.staging = staging;
        self.is_paused_to_ask = false;
    }

    /// Goes to the frame and explains `focus`. If that explanation is already on show, it is closed
    /// instead.
    fn explain(&mut self, model: &Model, frame: usize, focus: Focus, out: &mut Outbox) {
        self.pace.playing = false;
        if frame != self.frame.number() {
            self.seek(model, frame, out);
        }
        out.send(CanvasMessage::Reselect(Selection::default()));
        if self.focus == Some(focus) {
            self.focus = None;
            return;
        }
        self.focus = Some(focus);
        if let Focus::Node(i) = focus {
            out.send(CanvasMessage::Reveal(i));
        }
    }
}

/// The plan for a game that the user has drawn, saved or opened from a file. Every open chain runs
/// Algorithm 1, even if it has bonuses or weights.
pub fn own_game_plan(model: &Model) -> Plan {
    let is_chain = model.shape.chain().is_some();
    if is_chain && Algorithm::OpenChain.check(model).is_err() {
        Plan::new(Algorithm::OpenChain).with_anyway(true)
    } else {
        Plan::default()
    }
}
