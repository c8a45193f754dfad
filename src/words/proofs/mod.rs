//! Following the proof behind a run: which line it is at, and what it keeps track of.

mod bookkeeping;
mod listing;

pub use bookkeeping::{Fact, bookkeeping};
pub use listing::{Listing, listing};
