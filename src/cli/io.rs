//! Files in; results, notes and progress out.

use super::arguments::Input;
use crate::display::printable;
use crate::error::{Error, Result};
use crate::reading::choices::{Choices, Direction};
use crate::reading::file::{self, File};
use crate::reading::format::InputFormat;
use crate::search::{Monitor, Progress};
use crate::shape::Model;
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{Read, Write};
use std::path::Path;

/// The most nodes that a command will make.
pub const MAX_NODES: usize = 10_000_000;

/// Not `dyn Write`: JSON comes a few bytes at a time, and each piece would cost a call.
pub type Out = std::io::BufWriter<std::io::StdoutLock<'static>>;

pub enum Status {
    Answered,
    /// At a limit that the user did not set.
    Stopped,
}

pub enum Failure {
    Input(Error),
    Output(std::io::Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Self {
        Self::Output(error)
    }
}

pub type Done = std::result::Result<Status, Failure>;

/// A line on standard error. If that is closed there is nobody to tell.
pub fn say(kind: &str, message: impl std::fmt::Display) {
    _ = writeln!(std::io::stderr(), "{kind}: {message}");
}

pub fn place(path: &Path) -> String {
    if path == Path::new("-") {
        "standard input".into()
    } else {
        printable(&path.to_string_lossy())
    }
}

pub fn bytes(path: &Path) -> Result<Vec<u8>> {
    let mut piped = Vec::new();
    let read = if path == Path::new("-") {
        std::io::stdin().read_to_end(&mut piped).map(|_| piped)
    } else {
        std::fs::read(path)
    };
    read.map_err(|error| Error::at(place(path), format!("it cannot be read: {error}")))
}

pub fn game(input: &Input) -> Result<Model> {
    let ends = input
        .ends
        .as_deref()
        .map(|ends| {
            ends.split_once(',')
                .ok_or(Error::at("--ends", "name two columns, like 1,2"))
        })
        .transpose()?;
    let choices = Choices {
        format: input.from.as_deref().map(InputFormat::named).transpose()?,
        encoding: input.encoding.clone(),
        header: (input.header || input.no_header).then_some(input.header),
        source: ends.map(|(source, _)| source.into()),
        target: ends.map(|(_, target)| target.into()),
        weight: input.weight.clone(),
        direction: match (input.reverse, input.undirected) {
            (true, _) => Direction::Reversed,
            (_, true) => Direction::Undirected,
            _ => Direction::AsWritten,
        },
    };
    let name = place(&input.file);
    let content = bytes(&input.file)?;
    let nodes = input.nodes.as_deref().map(bytes).transpose()?;
    let nodes = nodes.as_deref().map(|bytes| File { name: "", bytes });
    let import = file::read(
        File {
            name: &name,
            bytes: &content,
        },
        nodes,
        &choices,
    )
    .map_err(|error| error.within(&name))?;
    for note in super::advice::remarks_with_flags(import.remarks) {
        say("note", note);
    }
    Ok(import.model)
}

pub fn json(out: &mut Out, report: &impl serde::Serialize) -> std::io::Result<()> {
    serde_json::to_writer(&mut *out, report)?;
    writeln!(out)
}

/// Does the work with a progress bar on standard error, if that is a terminal.
pub fn watched<T>(work: impl FnOnce(Monitor) -> T) -> T {
    let bar = ProgressBar::no_length();
    let style = |template| {
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner())
    };
    let counted = style("{bar:30} {msg} ({elapsed})");
    let open = style("{spinner} {msg} ({elapsed})");
    let hidden = bar.is_hidden();
    let result = work(&|progress: Progress| {
        if !hidden {
            if bar.length() != progress.total || bar.message().is_empty() {
                bar.set_style(if progress.total.is_some() {
                    counted.clone()
                } else {
                    open.clone()
                });
                progress
                    .total
                    .map_or_else(|| bar.unset_length(), |total| bar.set_length(total));
            }
            bar.set_position(progress.done);
            bar.set_message(crate::words::answers::progress(progress));
        }
        true
    });
    bar.finish_and_clear();
    result
}
