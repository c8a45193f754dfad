//! Moves by hand, and the runs that they have replaced, so that each can be undone.

use super::{Frame, Playback};
use crate::error::Result;
use crate::game::{Colour, Deviation, JointStrategy};
use crate::shape::Model;
use crate::studio::learning::LearningMessage;
use crate::studio::message::Outbox;
use crate::studio::shared::Shared;

const MAX_KEPT: usize = 100;

#[derive(Default)]
pub struct Detours {
    past: Vec<Shared<Frame>>,
    future: Vec<Shared<Frame>>,
}

impl Detours {
    fn record(&mut self, before: Shared<Frame>) {
        self.past.drain(..self.past.len().saturating_sub(MAX_KEPT));
        self.past.push(before);
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, frame: &mut Shared<Frame>) {
        self.future.extend(
            self.past
                .pop()
                .map(|earlier| std::mem::replace(frame, earlier)),
        );
    }

    pub fn redo(&mut self, frame: &mut Shared<Frame>) {
        self.past.extend(
            self.future
                .pop()
                .map(|later| std::mem::replace(frame, later)),
        );
    }
}

impl Playback {
    /// Moves by hand that follow one another stay in one run, so that each can be stepped back.
    pub(super) fn move_by_hand(
        &mut self,
        model: &Model,
        deviation: Deviation,
        out: &mut Outbox,
    ) -> Result<()> {
        if deviation.members.is_empty() {
            return Ok(());
        }
        out.send(LearningMessage::ClearFeedback);
        let frame = self.frame.clone();
        match frame.recording().by_hand.get(..frame.number()) {
            Some(earlier) => {
                self.detour(model, &frame.run().start, [earlier, &[deviation]].concat())
            }
            None => self.detour(model, frame.s(), vec![deviation]),
        }
    }

    /// Each step of the walk must change nodes to one colour.
    pub(super) fn visit(
        &mut self,
        model: &Model,
        walk: &[JointStrategy],
        out: &mut Outbox,
    ) -> Result<()> {
        let step = |pair: &[JointStrategy]| {
            let members: Vec<_> = model
                .game
                .nodes()
                .filter(|&i| pair[0][i] != pair[1][i])
                .collect();
            Some(Deviation {
                colour: pair[1][*members.first()?],
                members,
            })
        };
        if let Some(start) = walk.first() {
            self.detour(model, start, walk.windows(2).filter_map(step).collect())?;
            self.seek(model, 0, out);
        }
        Ok(())
    }

    fn detour(&mut self, model: &Model, s: &[Colour], by_hand: Vec<Deviation>) -> Result<()> {
        let before = self.frame.clone();
        let mut detours = std::mem::take(&mut self.detours);
        let result = self.run_from(model, self.plan, s, by_hand);
        if result.is_ok() {
            detours.record(before);
        }
        self.detours = detours;
        result
    }
}
