//! Results on standard output, notes and errors on standard error, and how a command ends.

use crate::error::Error;
use std::fmt::Display;
use std::io::{self, Write};

/// Buffered standard output. It is a concrete type and not `dyn Write`, since JSON is written a few
/// bytes at a time, and each piece would cost a dynamic call.
pub type Out = io::BufWriter<io::StdoutLock<'static>>;

pub type CommandResult = Result<Status, Failure>;

/// How a command ended, if it did not fail.
pub enum Status {
    Answered,
    /// It stopped at a limit that the user did not set.
    Stopped,
}

/// Why a command failed.
pub enum Failure {
    Input(Error),
    Output(io::Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// Prints a report as one line of JSON.
pub fn json(out: &mut Out, report: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, report)?;
    writeln!(out)
}

pub fn note(message: impl Display) {
    to_stderr("note", message);
}

pub fn error(message: impl Display) {
    to_stderr("error", message);
}

fn to_stderr(label: &str, message: impl Display) {
    // If standard error is closed there is nobody to tell. `eprintln!` would panic.
    let _ = writeln!(io::stderr(), "{label}: {message}");
}
