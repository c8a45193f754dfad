//! Moving through a run, and leaving it by hand.

use super::playback::Playback;
use super::{Activity, Focus, Selection, Step, Studio};
use crate::drawing::Rect;
use crate::error::{Error, Result};
use crate::game::{Colour, Deviation, JointStrategy};
use crate::paths::Plan;
use crate::teaching::lesson::Part;

impl Studio {
    pub(super) fn step(&mut self, step: Step) -> Result<()> {
        let (playback, by_iteration) = (&self.playback, self.pace.by_iteration);
        let can_step = self.shows(Part::Steps);
        if let Activity::Lesson(reading) = &self.activity {
            let is_done = !can_step || playback.is_at_end() || reading.praise.is_some();
            match step {
                Step::PageDown if is_done && reading.index + 1 < reading.lesson.screens.len() => {
                    return self.turn_to(reading.index + 1);
                }
                Step::PageUp if (!can_step || playback.frame() <= reading.frame) && reading.index > 0 => {
                    return self.turn_to(reading.index - 1);
                }
                _ => {}
            }
        }
        let frame = match step {
            _ if !can_step => return Ok(()),
            Step::Tick if !self.pace.playing => return Ok(()),
            Step::To(frame) => frame,
            Step::Previous | Step::PageUp => playback.previous(by_iteration),
            Step::Next | Step::PageDown | Step::Tick => playback.next(by_iteration),
            Step::Last => playback.run.len(),
            Step::Toggle if self.pace.playing => playback.frame(),
            Step::Toggle if playback.is_at_end() => 0,
            Step::Toggle => playback.next(by_iteration),
        };
        self.seek(frame);
        self.pace.playing =
            !self.playback.is_at_end() && (step == Step::Tick || (step == Step::Toggle && !self.pace.playing));
        Ok(())
    }

    pub(super) fn seek(&mut self, frame: usize) {
        self.playback.seek(&self.model, frame);
        (self.focus, self.figure, self.scrolled) = (None, None, None);
        if let Some(mover) = self.playback.frame().checked_sub(1).filter(|_| self.camera.follows) {
            let (document, mover) = (&self.model.document, self.playback.run.steps[mover][0].node);
            let cycle = self.model.shape.chain().zip(self.playback.cycle()).map(|(chain, j)| chain.cycle(j));
            let alone = [mover];
            let nodes = cycle.filter(|cycle| cycle.len() <= 8 && cycle.contains(&mover)).unwrap_or(&alone);
            self.camera.reveal(Rect::holding(nodes.iter().map(|&i| document.position(i))).grown(30.0), true);
        }
    }

    /// Starts a new run at `s`, and shows the frame after the moves by hand.
    fn run_from(&mut self, s: JointStrategy, by_hand: Vec<Deviation>) -> Result<()> {
        self.playback = Playback::new(&self.model, self.plan, &s, by_hand)?;
        self.playback.seek(&self.model, self.playback.by_hand.len());
        (self.pace.playing, self.focus, self.figure, self.scrolled) = (false, None, None, None);
        Ok(())
    }

    pub(super) fn rerun(&mut self) -> Result<()> {
        self.run_from(self.model.document.start(), Vec::new())
    }

    pub(super) fn set_plan(&mut self, plan: Plan) -> Result<()> {
        self.plan = plan;
        self.run_from(self.playback.run.start.clone(), self.playback.by_hand.clone())?;
        self.write_address(false);
        Ok(())
    }

    /// The selected nodes that would change colour, or why they cannot all take it.
    pub(super) fn proposal(&self, colour: Colour) -> Result<Deviation> {
        let (document, s) = (&self.model.document, self.playback.s());
        if let Some(&i) = self.selection.nodes.iter().find(|&&i| !self.model.game.allows(i, colour)) {
            return Err(Error::at(
                document.node_place(i),
                format!("it cannot choose {}", document.colour_name(colour)),
            ));
        }
        let mut members: Vec<_> = self.selection.nodes.iter().copied().filter(|&i| s[i] != colour).collect();
        members.sort_unstable();
        Ok(Deviation { colour, members })
    }

    /// Moves by hand that follow one another stay in one run, so that each can be stepped back.
    pub(super) fn move_by_hand(&mut self, colour: Colour) -> Result<()> {
        let deviation = self.proposal(colour)?;
        if deviation.members.is_empty() {
            return Ok(());
        }
        self.clear_feedback();
        match self.playback.by_hand.get(..self.playback.frame()) {
            Some(earlier) => self.run_from(self.playback.run.start.clone(), [earlier, &[deviation]].concat()),
            None => self.run_from(self.playback.s().to_vec(), vec![deviation]),
        }
    }

    /// Each step of the walk must change nodes to one colour.
    pub(super) fn visit(&mut self, walk: &[JointStrategy]) -> Result<()> {
        let step = |pair: &[JointStrategy]| {
            let members: Vec<_> = self.model.game.nodes().filter(|&i| pair[0][i] != pair[1][i]).collect();
            Some(Deviation { colour: pair[1][*members.first()?], members })
        };
        let Some(start) = walk.first() else { return Ok(()) };
        self.run_from(start.clone(), walk.windows(2).filter_map(step).collect())?;
        self.seek(0);
        Ok(())
    }

    /// Asking for the explanation on show puts it away.
    pub(super) fn explain(&mut self, frame: usize, focus: Option<Focus>) {
        let is_repeat = frame == self.playback.frame() && focus == self.focus;
        self.pace.playing = false;
        if frame != self.playback.frame() {
            self.seek(frame);
        }
        self.selection = Selection::default();
        self.focus = focus.filter(|_| !is_repeat);
        if let Some(Focus::Nodes(nodes)) = &self.focus {
            self.camera.reveal(
                Rect::holding(nodes.iter().take(1).map(|&i| self.model.document.position(i))).grown(30.0),
                true,
            );
        }
    }
}
