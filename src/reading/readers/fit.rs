//! How well a text fits a format.

/// How likely it is that a text is in a given format, from the least likely to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// The format is chosen only if the file's extension names it.
    Conceivable,
    /// The text resembles the format, but reading it will probably fail. If nothing fits better,
    /// that error is the one to show.
    Faulty,
    Possible,
    Likely,
    /// The text is in this format, and the user is not told of any other that fits.
    Sure,
}

impl Fit {
    /// This fit if the condition holds, and otherwise [`Fit::No`].
    pub fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::No }
    }
}
