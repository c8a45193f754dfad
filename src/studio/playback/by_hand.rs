//! Detours from the algorithm's run: the user makes moves by hand, or visits a path that a search
//! found. The algorithm then continues from there.

use super::state::Playback;
use crate::error::{Error, Result};
use crate::game::{Colour, Deviation, JointStrategy, Node};
use crate::shape::Model;
use crate::studio::learning::LearningMessage;
use crate::studio::message::Outbox;
use crate::studio::selection::Selection;

impl Playback {
    /// Moves the `movers` to `colour` at the frame on show. Consecutive moves by hand stay in one
    /// run, so that the user can step back through them.
    pub(super) fn move_by_hand(
        &mut self,
        model: &Model,
        movers: &Selection,
        colour: Colour,
        out: &mut Outbox,
    ) -> Result<()> {
        if !self.allows_detours() {
            return Ok(());
        }
        let deviation = movers.deviation(model, self.frame.s(), colour)?;
        if deviation.members.is_empty() {
            return Ok(());
        }
        out.send(LearningMessage::ClearFeedback);

        let frame = self.frame.clone();
        // The moves by hand are the first steps of a run.
        match frame.recording().by_hand.get(..frame.number()) {
            Some(earlier_moves) => {
                let mut moves = earlier_moves.to_vec();
                moves.push(deviation);
                self.take_detour(model, &frame.run().start, moves)
            }
            // The algorithm has made some of the steps so far, so the new run starts at this frame.
            None => self.take_detour(model, frame.s(), vec![deviation]),
        }
    }

    /// Shows the start of a run that begins with this walk. Each step of the walk must change nodes
    /// to one colour.
    pub(super) fn visit(
        &mut self,
        model: &Model,
        walk: &[JointStrategy],
        out: &mut Outbox,
    ) -> Result<()> {
        if !self.allows_detours() {
            return Ok(());
        }
        let Some(start) = walk.first() else {
            return Ok(());
        };
        // Colours that were found for the game as it was before an edit may not fit it now.
        if walk.iter().any(|s| s.len() != model.game.n()) {
            return Err(Error::new(
                "those colours are for an earlier state of the game",
            ));
        }
        let moves = walk
            .windows(2)
            .filter_map(|pair| deviation_between(model, &pair[0], &pair[1]))
            .collect();
        self.take_detour(model, start, moves)?;
        self.seek(model, 0, out);
        Ok(())
    }

    pub(super) fn undo_detour(&mut self) {
        self.interrupt();
        self.detours.undo(&mut self.frame);
    }

    pub(super) fn redo_detour(&mut self) {
        self.interrupt();
        self.detours.redo(&mut self.frame);
    }

    /// The user cannot leave a run that a lesson conceals, or that is being compared.
    fn allows_detours(&self) -> bool {
        !self.frame.has_horizon() && self.compared.is_none()
    }

    /// Replaces the run by one from `s`, in a way that can be undone.
    fn take_detour(&mut self, model: &Model, s: &[Colour], by_hand: Vec<Deviation>) -> Result<()> {
        let replaced = self.frame.clone();
        // `run_from` clears the history of detours, so it is set aside meanwhile.
        let mut detours = std::mem::take(&mut self.detours);
        let result = self.run_from(model, self.plan, s, by_hand);
        if result.is_ok() {
            detours.record(replaced);
        }
        self.detours = detours;
        result
    }
}

/// The move that leads from `before` to `after`, or `None` if they are the same.
fn deviation_between(model: &Model, before: &[Colour], after: &[Colour]) -> Option<Deviation> {
    let nodes = model.game.nodes();
    let members: Vec<Node> = nodes.filter(|&i| before[i] != after[i]).collect();
    let colour = after[*members.first()?];
    Some(Deviation { colour, members })
}
