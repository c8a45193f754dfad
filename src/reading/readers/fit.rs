//! How well a text fits a format.

/// How sure a format is that a text is its own, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// Only if the file's extension says so.
    Conceivable,
    /// It would be refused, but that is likely the error to show if nothing else fits.
    Faulty,
    Possible,
    Likely,
    /// No other reading is worth naming.
    Sure,
}

impl Fit {
    /// This fit if the condition holds, and otherwise [`Fit::No`].
    pub fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::No }
    }
}
