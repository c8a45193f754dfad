//! How a caller steers an enumeration.

/// What a visitor answers when an enumeration calls it with a colouring.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    /// The colouring is a solution, and more are wanted.
    Accepted,
    /// The colouring is no solution after all, so it counts as a dead end.
    Rejected,
    /// The colouring is a solution, and no more are wanted.
    Enough,
}
