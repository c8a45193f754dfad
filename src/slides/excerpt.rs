//! Choosing the frames of a run that get a picture.

use crate::display::{count, thousands};
use crate::error::{Error, Result};
use crate::paths::Run;

/// The most frames that an excerpt may have.
const MAX_SLIDES: usize = 1_000;

/// Which frames of a run to show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Excerpt {
    pub first: usize,
    /// `None` for the end of the run.
    pub last: Option<usize>,
    /// Whether to show only the frames at which an iteration of Algorithm 1 ends. A run of another
    /// algorithm ignores this.
    pub by_iteration: bool,
}

impl Excerpt {
    /// The frames in order. The first and the last are always among them.
    pub fn frames(self, run: &Run) -> Result<Vec<usize>> {
        let first = check_frame(run, self.first)?;
        let last = check_frame(run, self.last.unwrap_or(run.len()))?;
        if first > last {
            return Err(Error::new(format!(
                "the first step, {first}, comes after the last, {last}"
            )));
        }

        let mut frames = vec![first];
        if self.by_iteration
            && let Some(table) = &run.table
        {
            let ends = table.rows.iter().map(|row| row.frame);
            frames.extend(ends.filter(|end| (first..last).contains(end)));
        } else {
            // With the last frame added, this many are enough to fail the check below.
            frames.extend((first..last).take(MAX_SLIDES));
        }
        frames.push(last);
        frames.dedup();

        if frames.len() > MAX_SLIDES {
            let most = thousands(MAX_SLIDES as u128);
            return Err(Error::too_large(format!(
                "that would be more than {most} pictures; choose fewer steps"
            )));
        }
        Ok(frames)
    }
}

/// Returns the frame if the run has it.
pub fn check_frame(run: &Run, frame: usize) -> Result<usize> {
    if frame > run.len() {
        let steps = count(run.len(), "step");
        return Err(Error::new(format!(
            "the run has {steps}, so there is no step {frame}"
        )));
    }
    Ok(frame)
}
