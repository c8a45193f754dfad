//! The work that the page hands to a Web Worker: searches, which may take long, and reading and
//! writing other tools' formats, which keeps that code out of the page's own download.
//!
//! The page sends one [`Request`] and gets one final [`Reply`]. A search also sends replies that
//! report its progress.

mod protocol;
mod remote;
mod serve;
#[cfg(test)]
mod tests;

pub use protocol::{Reply, Request, ShownRun, WriteJob};
pub use serve::serve;
