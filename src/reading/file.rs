//! From a file to a game: decode it, recognise its format, read it once, and say what may have been
//! misread.

use super::choices::Choices;
use super::draft::Draft;
use super::format::InputFormat;
use super::readers::{self, Sample, names, node_table};
use super::{Import, encoding};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use std::borrow::Cow;

/// A file's name and content.
#[derive(Clone, Copy)]
pub struct File<'a> {
    /// Only its extension matters.
    pub name: &'a str,
    pub bytes: &'a [u8],
}

impl<'a> File<'a> {
    pub fn unnamed(bytes: &'a [u8]) -> Self {
        Self { name: "", bytes }
    }
}

/// The state after a reader has run on a file, whether it succeeded or failed.
#[derive(Clone, Copy)]
pub struct Attempt<'a> {
    pub format: InputFormat,
    pub sample: &'a Sample<'a>,
    pub draft: &'a Draft,
}

/// Reads a game. `nodes` is a table of nodes that goes with the file's edges.
pub fn read(file: File, nodes: Option<File>, choices: &Choices) -> Result<Import> {
    read_watched(file, nodes, choices, |_| {})
}

/// Like [`read`], but calls `watch` once the reader has finished or failed.
pub fn read_watched(
    file: File,
    nodes: Option<File>,
    choices: &Choices,
    watch: impl FnOnce(Attempt),
) -> Result<Import> {
    let mut draft = Draft::new(choices.clone());
    if let Some(nodes) = nodes {
        read_node_table(nodes, &mut draft).map_err(|error| error.within("the table of nodes"))?;
    }
    let nodes_in_table = draft.document.nodes.len();

    // In a block, so that the text and its cells are freed before the game is built.
    let format = {
        let text = decode(file, &mut draft)?;
        let sample = Sample::new(without_fence(&text), file.name);
        let format = choose_format(&sample, &mut draft)?;
        if nodes.is_some() {
            check_takes_node_table(format)?;
        }
        check_choices_apply(format, choices)?;
        let result = readers::read(format, &sample, &mut draft);
        watch(Attempt {
            format,
            sample: &sample,
            draft: &draft,
        });
        result?;
        format
    };
    if nodes.is_some() {
        doubt_unlisted_nodes(&mut draft, nodes_in_table);
    }

    // The text form also counts as ours, but it is typed by hand, so its names are checked.
    let names_are_trusted = draft.is_ours() && !format.is_loose();
    let mut import = draft.finish()?;
    if !names_are_trusted {
        let doubts = names::doubts(&import.model.document, format.is_loose());
        import.remarks.doubts.extend(doubts);
    }
    Ok(import)
}

/// Whether the file is a table of nodes. Given two files, the page uses this to tell which holds
/// the nodes and which the edges.
pub fn is_node_table(file: File) -> bool {
    let mut draft = Draft::default();
    let Ok(text) = decode(file, &mut draft) else {
        return false;
    };
    let sample = Sample::new(without_fence(&text), file.name);
    readers::recognise(&sample, &mut draft) == Ok(InputFormat::Nodes)
}

fn read_node_table(file: File, draft: &mut Draft) -> Result<()> {
    let text = decode(file, draft)?;
    node_table::read(&Sample::new(without_fence(&text), file.name), draft)
}

/// The file's text. If its encoding had to be guessed, the draft gets a doubt.
fn decode<'a>(file: File<'a>, draft: &mut Draft) -> Result<Cow<'a, str>> {
    let decoded = encoding::decode(file.bytes, draft.choices.encoding.as_deref())?;
    if let Some(doubt) = decoded.doubt {
        draft.add_doubt(doubt);
    }
    if decoded.text.trim().is_empty() {
        return Err(Error::new("the file is empty"));
    }
    Ok(decoded.text)
}

/// Removes the Markdown code fence around text that was copied from a chat or a web page. The
/// opening line becomes blank, so that the other lines keep their numbers.
fn without_fence(text: &str) -> &str {
    if let Some(rest) = text.trim().strip_prefix("```")
        && let Some(inside) = rest.strip_suffix("```")
    {
        inside.trim_start_matches(|c| c != '\n')
    } else {
        text
    }
}

/// The format that the user's choices name or imply, or else the one that fits best.
fn choose_format(sample: &Sample, draft: &mut Draft) -> Result<InputFormat> {
    if let Some(format) = draft.choices.format {
        Ok(format)
    } else if draft.choices.source.is_some() {
        Ok(InputFormat::Edges)
    } else {
        readers::recognise(sample, draft)
    }
}

fn check_takes_node_table(format: InputFormat) -> Result<()> {
    if format.takes_node_table() {
        return Ok(());
    }
    let title = format.title();
    Err(Error::new(format!(
        "this is {title}, which lists its own nodes"
    )))
}

fn check_choices_apply(format: InputFormat, choices: &Choices) -> Result<()> {
    let needs_table = choices.header.is_some() || choices.source.is_some();
    if needs_table && !format.is_table() {
        let title = format.title();
        return Err(Error::new(format!(
            "this is {title}, which has no header or columns to choose"
        )));
    }
    Ok(())
}

/// Adds a doubt if the edges name nodes that the table of nodes lacks. The table was read first, so
/// those come after its nodes.
fn doubt_unlisted_nodes(draft: &mut Draft, nodes_in_table: usize) {
    let unlisted = &draft.document.nodes[nodes_in_table..];
    if let Some(first) = unlisted.first() {
        draft.doubt(format!(
            "the edges name {} that the table of nodes lacks, such as {}",
            count(unlisted.len(), "node"),
            quote(&first.id)
        ));
    }
}
