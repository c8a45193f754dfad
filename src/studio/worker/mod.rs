//! The work that the page hands to a Web Worker: searches, which may take long, and the reading and
//! writing of other tools' formats, which the first download then need not hold.
//!
//! The page sends one [`Request`], and gets one [`Reply`], after any reports of a search's progress.

mod protocol;
mod remote;
mod serve;
#[cfg(test)]
mod tests;

pub use protocol::{Reply, Request, ShownRun, WriteJob};
pub use serve::serve;
