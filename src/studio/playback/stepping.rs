//! Moving through the run: by the timeline's controls, by the timer, and as a lesson directs.

use super::frame::Stride;
use super::message::{Pace, Step};
use super::staging::Pause;
use super::state::Playback;
use crate::game::Node;
use crate::shape::Model;
use crate::studio::canvas::CanvasMessage;
use crate::studio::message::Outbox;

/// The view follows the whole of the cycle being repaired, if it has at most this many nodes.
const MAX_FOLLOWED: usize = 8;
/// A lesson plays a run of more steps than this at [`LONG_RUN_SPEED`].
const LONG_RUN: usize = 20;
const LONG_RUN_SPEED: f64 = 4.0;

impl Playback {
    /// Takes the step, and starts or stops playing. If the lecturer has a question for this frame,
    /// the first [`Step::Next`] only shows the question.
    pub(super) fn step(&mut self, model: &Model, step: Step, out: &mut Outbox) {
        if step == Step::Next && !self.is_paused_to_ask && self.pause_at_frame().is_some() {
            self.is_paused_to_ask = true;
            self.interrupt();
            return;
        }
        let was_playing = self.pace.playing;
        if step == Step::Tick && !was_playing {
            return;
        }

        self.seek(model, self.destination(step), out);
        if step != Step::Tick {
            self.stop_at = None;
        }

        let position = self.position();
        let has_arrived = position.frame == self.stop_at.unwrap_or(position.end);
        let plays_on = step == Step::Tick || (step == Step::Toggle && !was_playing);
        self.pace.playing = plays_on && !has_arrived;
    }

    /// The lecturer's question, if it can be asked at this frame.
    fn pause_at_frame(&self) -> Option<Pause> {
        let pause = self.staging.pause;
        pause.filter(|pause| pause.question(&self.frame).is_some())
    }

    /// The frame that this step leads to.
    fn destination(&self, step: Step) -> usize {
        let position = self.position();
        match step {
            Step::To(frame) => frame,
            // Stepping back from a question only withdraws it.
            Step::Previous if self.is_paused_to_ask => position.frame,
            Step::Previous => self.previous_frame(),
            Step::Last => position.shown,
            Step::Toggle if self.pace.playing => position.frame,
            Step::Toggle if position.frame == position.end => 0,
            Step::Next | Step::Tick | Step::Toggle => self.next_frame(),
        }
    }

    fn next_frame(&self) -> usize {
        match &self.compared {
            Some(compared) => compared.next(self.stride()),
            None => self.frame.next(self.stride()),
        }
    }

    fn previous_frame(&self) -> usize {
        match &self.compared {
            Some(compared) => compared.previous(self.stride()),
            None => self.frame.previous(self.stride()),
        }
    }

    /// How far the next step goes. While a question is on show, it goes as far as the answer,
    /// whatever the pace.
    fn stride(&self) -> Stride {
        if self.is_paused_to_ask
            && let Some(pause) = self.pause_at_frame()
        {
            return pause.stride_to_answer();
        }
        if self.pace.by_iteration {
            Stride::Iteration
        } else {
            Stride::Step
        }
    }

    /// Shows this frame, or the last one that may be stepped to. The canvas is told which nodes to
    /// keep in view.
    pub(super) fn seek(&mut self, model: &Model, frame: usize, out: &mut Outbox) {
        self.is_paused_to_ask = false;
        if let Some(compared) = &mut self.compared {
            compared.seek(frame);
        }
        self.frame.make_mut().seek(&model.game, frame);
        self.focus = None;
        self.pointed = None;
        let followed = self.nodes_to_follow(model);
        if !followed.is_empty() {
            out.send(CanvasMessage::Stepped(followed));
        }
    }

    /// The mover. In a chain also the cycle being repaired, and the one on its left if that is
    /// next, as far as they are small.
    fn nodes_to_follow(&self, model: &Model) -> Vec<Node> {
        let mover = self.frame.moves().first().map(|step| step.node);
        let mut nodes: Vec<Node> = mover.into_iter().collect();
        if let Some(chain) = model.shape.chain()
            && let Some(j) = self.frame.cycle()
            && mover.is_none_or(|i| chain.cycle(j).contains(&i))
        {
            let left = j.previous().filter(|&left| self.frame.nbr() == Some(left));
            for cycle in left.into_iter().chain([j]).map(|j| chain.cycle(j)) {
                if cycle.len() <= MAX_FOLLOWED {
                    nodes.extend(cycle);
                }
            }
        }
        nodes
    }

    /// Goes to the frame at which a lesson's screen opens, and sets the speed by the run's length.
    pub(super) fn cue(&mut self, model: &Model, frame: usize) {
        self.frame.make_mut().seek(&model.game, frame);
        if self.own_pace.is_none() {
            self.own_pace = Some(self.pace);
        }
        self.pace = Pace::default();
        if self.frame.run().len() > LONG_RUN {
            self.pace.speed = LONG_RUN_SPEED;
        }
    }

    /// Goes to this frame, and conceals the run after it.
    pub(super) fn conceal(&mut self, model: &Model, number: usize) {
        let frame = self.frame.make_mut();
        frame.conceal_after(number);
        frame.seek(&model.game, number);
        self.interrupt();
    }

    /// Plays a concealed run from one frame to another. From then on the user may step as far as
    /// `to`.
    pub(super) fn reveal(&mut self, model: &Model, from: usize, to: usize, out: &mut Outbox) {
        let frame = self.frame.make_mut();
        frame.conceal_after(frame.horizon().max(to));
        frame.seek(&model.game, from);
        self.pace.playing = true;
        self.stop_at = Some(to);
        self.step(model, Step::Tick, out);
    }
}
