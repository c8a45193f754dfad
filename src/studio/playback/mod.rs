//! The run: its plan, the frame on show, its pace, moves by hand, and what is being explained.

mod comparison;
mod detours;
mod frame;
mod message;
mod recording;
mod staging;
#[cfg(test)]
mod tests;

pub use comparison::{Compared, Rival, Side};
pub use frame::Frame;
pub use message::{Focus, Pace, PlaybackMessage, Step};
pub use recording::Recording;
pub use staging::{Pause, Staging};

use super::canvas::CanvasMessage;
use super::learning::{Activity, LearningMessage};
use super::message::Outbox;
use super::navigation::NavigationMessage;
use super::selection::Selection;
use super::shared::Shared;
use crate::error::Result;
use crate::game::{Colour, Deviation};
use crate::paths::{Algorithm, Plan};
use crate::shape::Model;
use crate::teaching::lesson::Part;
use crate::words::sentence::Mention;
use comparison::Comparison;
use detours::Detours;

/// The view follows the whole of the cycle being repaired, if it has at most this many nodes.
const MAX_FOLLOWED: usize = 8;

pub struct Playback {
    plan: Plan,
    pace: Pace,
    /// The user's own pace, while a lesson has set another.
    own_pace: Option<Pace>,
    frame: Shared<Frame>,
    detours: Detours,
    /// The frame at which playing stops, if that is short of the end.
    stop: Option<usize>,
    focus: Option<Focus>,
    pointed: Option<Mention>,
    staging: Staging,
    /// Whether a step has paused on the lecturer's question.
    is_paused_to_ask: bool,
    compared: Option<Compared>,
}

/// Where the timeline stands, in steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub frame: usize,
    /// How much of the run the timeline shows, and how far it can be stepped.
    pub shown: usize,
    pub end: usize,
}

/// All about the run that goes into its link.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setup {
    pub plan: Plan,
    pub staging: Staging,
    pub rival: Option<Rival>,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub selection: &'a Selection,
    pub activity: &'a Activity,
}

impl Playback {
    pub fn new(model: &Model) -> Result<Self> {
        let plan = Plan::default();
        let frame = Frame::new(
            &model.game,
            Recording::new(model, plan, &model.document.start(), Vec::new())?,
        );
        Ok(Self {
            plan,
            pace: Pace::default(),
            own_pace: None,
            frame: Shared::new(frame),
            detours: Detours::default(),
            stop: None,
            focus: None,
            pointed: None,
            staging: Staging::default(),
            is_paused_to_ask: false,
            compared: None,
        })
    }

    pub fn handle(
        &mut self,
        message: PlaybackMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        let model = context.model;
        match message {
            PlaybackMessage::Plan(plan) => {
                let recording = self.frame.recording().clone();
                self.run_from(model, plan, &recording.run.start, recording.by_hand.clone())?;
                out.send(CanvasMessage::RunChanged);
                out.send(NavigationMessage::UpdateAddress);
            }
            PlaybackMessage::Step(step) if context.activity.shows(Part::Steps) => {
                self.step(model, step, out)
            }
            PlaybackMessage::Step(_) => {}
            PlaybackMessage::Pace(pace) => self.pace = pace,
            PlaybackMessage::Stage(staging) => {
                if staging.conceals() != self.staging.conceals() {
                    self.frame.make_mut().veil(staging.conceals());
                }
                self.staging = staging;
                self.is_paused_to_ask = false;
            }
            PlaybackMessage::Compare(rival) => {
                self.compared = rival
                    .map(|rival| Comparison::new(model, self.plan, rival))
                    .transpose()?
                    .map(Compared::new);
                self.run_from(model, self.plan, &model.document.start(), Vec::new())?;
            }

            PlaybackMessage::Move(_)
            | PlaybackMessage::MoveNode(..)
            | PlaybackMessage::Visit(_)
                if self.frame.has_horizon() || self.compared.is_some() => {}
            PlaybackMessage::Move(colour) => {
                self.move_by_hand(
                    model,
                    context.selection.deviation(model, self.frame.s(), colour)?,
                    out,
                )?;
            }
            PlaybackMessage::MoveNode(i, colour) => {
                self.move_by_hand(
                    model,
                    Selection::node(i).deviation(model, self.frame.s(), colour)?,
                    out,
                )?;
            }
            PlaybackMessage::Visit(walk) => self.visit(model, &walk, out)?,
            PlaybackMessage::Undo | PlaybackMessage::Redo => {
                self.pace.playing = false;
                self.focus = None;
                if message == PlaybackMessage::Undo {
                    self.detours.undo(&mut self.frame)
                } else {
                    self.detours.redo(&mut self.frame)
                }
            }
            PlaybackMessage::Rerun => {
                self.run_from(model, self.plan, &model.document.start(), Vec::new())?;
                out.send(LearningMessage::ClearFeedback);
            }
            PlaybackMessage::GameChanged => {
                let old = self.plan;
                let plan = self.plan_after_edit(model);
                self.run_from(model, plan, &model.document.start(), Vec::new())?;
                out.send(CanvasMessage::RunChanged);
                if plan != old {
                    out.send(NavigationMessage::UpdateAddress);
                }
            }
            PlaybackMessage::Point(mention) => self.pointed = mention,
            PlaybackMessage::Explain(focus) => self.explain(model, self.frame.number(), focus, out),
            PlaybackMessage::ExplainAt { frame, focus } => self.explain(model, frame, focus, out),
            PlaybackMessage::StopExplaining => self.focus = None,
            PlaybackMessage::Seek(frame) => self.seek(model, frame, out),
            PlaybackMessage::Cue(frame) => {
                self.frame.make_mut().seek(&model.game, frame);
                self.own_pace.get_or_insert(self.pace);
                self.pace = Pace {
                    speed: if self.frame.run().len() > 20 {
                        4.0
                    } else {
                        1.0
                    },
                    ..Pace::default()
                };
            }
            PlaybackMessage::Conceal(frame) => {
                self.frame
                    .make_mut()
                    .conceal_after(&model.game, frame, frame);
                self.pace.playing = false;
                self.focus = None;
            }
            PlaybackMessage::Reveal { from, to } => {
                let horizon = self.frame.horizon().max(to);
                self.frame
                    .make_mut()
                    .conceal_after(&model.game, horizon, from);
                self.pace.playing = true;
                self.stop = Some(to);
                self.step(model, Step::Tick, out);
            }
            PlaybackMessage::Load(plan) => {
                self.compared = None;
                self.run_from(model, plan, &model.document.start(), Vec::new())?;
                self.pace = self.own_pace.take().unwrap_or(self.pace);
            }
        }
        Ok(())
    }

    fn plan_after_edit(&self, model: &Model) -> Plan {
        let is_breached =
            model.shape.chain().is_some() && Algorithm::OpenChain.check(model).is_err();
        match self.plan {
            plan if is_breached && self.frame.run().table.is_some() => Plan {
                algorithm: Algorithm::OpenChain,
                anyway: true,
                ..plan
            },
            plan if plan.anyway && !is_breached => Plan {
                algorithm: Algorithm::Auto,
                anyway: false,
                ..plan
            },
            plan => plan,
        }
    }

    fn step(&mut self, model: &Model, step: Step, out: &mut Outbox) {
        let pause = self
            .staging
            .pause
            .filter(|pause| pause.question(&self.frame).is_some());
        if step == Step::Next && pause.is_some() && !self.is_paused_to_ask {
            self.is_paused_to_ask = true;
            self.pace.playing = false;
            self.focus = None;
            return;
        }
        let Pace {
            playing,
            by_iteration,
            ..
        } = self.pace;
        // The answer to a question about a repair is at its end.
        let by_iteration = pause
            .filter(|_| self.is_paused_to_ask)
            .map_or(by_iteration, |pause| pause != Pause::Mover);
        let Position { frame, shown, end } = self.position();
        let (previous, next) = match &self.compared {
            Some(compared) => (compared.previous(by_iteration), compared.next(by_iteration)),
            None => (
                self.frame.previous(by_iteration),
                self.frame.next(by_iteration),
            ),
        };
        let target = match step {
            Step::Tick if !playing => return,
            Step::To(number) => number,
            Step::Previous if self.is_paused_to_ask => frame,
            Step::Previous => previous,
            Step::Last => shown,
            Step::Toggle if playing => frame,
            Step::Toggle if frame == end => 0,
            Step::Next | Step::Tick | Step::Toggle => next,
        };
        self.seek(model, target, out);
        self.stop = self.stop.filter(|_| step == Step::Tick);
        let has_arrived = self.position().frame == self.stop.unwrap_or(end);
        self.pace.playing =
            !has_arrived && (step == Step::Tick || (step == Step::Toggle && !playing));
    }

    fn seek(&mut self, model: &Model, number: usize, out: &mut Outbox) {
        self.is_paused_to_ask = false;
        if let Some(compared) = &mut self.compared {
            compared.seek(number);
        }
        self.frame.make_mut().seek(&model.game, number);
        self.focus = None;
        self.pointed = None;
        if let Some(step) = self.frame.moves().first() {
            let cycle = model
                .shape
                .chain()
                .zip(self.frame.cycle())
                .map(|(chain, j)| chain.cycle(j));
            let cycle =
                cycle.filter(|cycle| cycle.len() <= MAX_FOLLOWED && cycle.contains(&step.node));
            out.send(CanvasMessage::Stepped(
                cycle.unwrap_or(&[step.node]).to_vec(),
            ));
        }
    }

    /// Starts a new run at `s`, and shows the frame after the moves by hand.
    fn run_from(
        &mut self,
        model: &Model,
        plan: Plan,
        s: &[Colour],
        by_hand: Vec<Deviation>,
    ) -> Result<()> {
        let steps = by_hand.len();
        let mut frame = Frame::new(&model.game, Recording::new(model, plan, s, by_hand)?);
        frame.seek(&model.game, steps);
        frame.veil(self.staging.conceals());
        // A comparison that the new plan makes pointless ends.
        let rival = self
            .compared
            .take()
            .map(|compared| compared.comparison.rival.clone());
        self.compared = rival
            .and_then(|rival| Comparison::new(model, plan, rival).ok())
            .map(Compared::new);
        self.plan = plan;
        self.frame = Shared::new(frame);
        self.pace.playing = false;
        self.detours = Detours::default();
        self.stop = None;
        self.focus = None;
        self.pointed = None;
        self.is_paused_to_ask = false;
        Ok(())
    }

    fn explain(&mut self, model: &Model, number: usize, focus: Focus, out: &mut Outbox) {
        self.pace.playing = false;
        if number != self.frame.number() {
            self.seek(model, number, out);
        }
        out.send(CanvasMessage::Reselect(Selection::default()));
        self.focus = (self.focus != Some(focus)).then_some(focus);
        if let Some(Focus::Node(i)) = self.focus {
            out.send(CanvasMessage::Reveal(i));
        }
    }

    pub fn detours(&self) -> &Detours {
        &self.detours
    }

    pub fn plan(&self) -> Plan {
        self.plan
    }

    pub fn setup(&self) -> Setup {
        let rival = self
            .compared
            .as_ref()
            .map(|compared| compared.comparison.rival.clone());
        Setup {
            plan: self.plan,
            staging: self.staging,
            rival,
        }
    }

    pub fn compared(&self) -> Option<&Compared> {
        self.compared.as_ref()
    }

    pub fn position(&self) -> Position {
        let frame = &self.frame;
        let (frame, furthest, end) = match &self.compared {
            Some(compared) => (
                compared.frame,
                compared.furthest,
                compared.comparison.length(),
            ),
            None => (frame.number(), frame.known(), frame.horizon()),
        };
        Position {
            frame,
            shown: if self.staging.conceals() {
                furthest
            } else {
                end
            },
            end,
        }
    }

    /// The question on which the run has paused.
    pub fn pause(&self) -> Option<Pause> {
        self.staging.pause.filter(|_| self.is_paused_to_ask)
    }

    pub fn pace(&self) -> Pace {
        self.pace
    }

    pub fn frame(&self) -> &Shared<Frame> {
        &self.frame
    }

    pub fn pointed(&self) -> Option<Mention> {
        self.pointed
    }

    pub fn focus(&self) -> Option<Focus> {
        self.focus
    }
}
