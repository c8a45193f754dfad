//! Formats that are known and not read. Each is refused by its name, with a way to convert it.

mod formats;

use super::numbered_lines;
use crate::error::{Error, ErrorKind, Result};
use formats::{BY_EXTENSION, BY_MAGIC_NUMBER, BY_OPENING, BY_XML_ROOT, Foreign};

/// The most words that are compared with the marks in [`BY_OPENING`].
const OPENING_WORDS: usize = 4;
/// The most lines that those words are taken from.
const OPENING_LINES: usize = 2;

pub fn refuse_binary(bytes: &[u8]) -> Result<()> {
    refuse(BY_MAGIC_NUMBER, |magic| bytes.starts_with(magic))
}

pub fn refuse_by_content(text: &str) -> Result<()> {
    let opening = opening(text);
    refuse(BY_OPENING, |mark| {
        opening.starts_with(mark) && !is_node_name(mark, &opening, text)
    })?;
    match xml_root(text) {
        Some(root) => refuse(BY_XML_ROOT, |name| name.eq_ignore_ascii_case(root)),
        None => Ok(()),
    }
}

pub fn refuse_by_extension(extension: &str) -> Result<()> {
    refuse(BY_EXTENSION, |own| own == extension)
}

/// Fails with the first of the formats that has a mark for which `is_present` holds.
fn refuse<Mark: Copy>(formats: &[Foreign<Mark>], is_present: impl Fn(Mark) -> bool) -> Result<()> {
    for format in formats {
        if format.marks.iter().any(|&mark| is_present(mark)) {
            return Err(Error::of_kind(
                ErrorKind::UnknownFormat,
                format!(
                    "this is {}, which is not read; {}",
                    format.name, format.advice
                ),
            ));
        }
    }
    Ok(())
}

/// The first words outside comments, in lower case and with single spaces.
fn opening(text: &str) -> String {
    let words: Vec<&str> = numbered_lines(text)
        .map(|(_, line)| line)
        .filter(|line| !is_comment(line))
        .take(OPENING_LINES)
        .flat_map(str::split_whitespace)
        .take(OPENING_WORDS)
        .collect();
    words.join(" ").to_ascii_lowercase()
}

/// DIMACS begins its comments with `c`.
fn is_comment(line: &str) -> bool {
    line.starts_with(['#', '%']) || line.starts_with("c ") || line == "c"
}

/// Whether a text opens with this mark only because a node is called `dl`, `igraph` or `p`. The
/// real formats go on like `dl n=5`, `IGRAPH DN--` and `p edge 5 7`.
fn is_node_name(mark: &str, opening: &str, text: &str) -> bool {
    if mark == "dl n" {
        !opening.contains('=')
    } else if mark == "igraph " {
        !opening.contains('-')
    } else if mark.starts_with("p ") {
        !numbered_lines(text).any(|(_, line)| is_dimacs_problem(line, mark))
    } else {
        false
    }
}

/// A line like `p edge 5 7`, with the numbers of nodes and edges.
fn is_dimacs_problem(line: &str, mark: &str) -> bool {
    line.starts_with(mark) && line.split_whitespace().count() == 4
}

/// The name of the first element without its namespace, if the text begins as XML does.
pub fn xml_root(text: &str) -> Option<&str> {
    let mut rest = text.trim_start().strip_prefix('<')?;
    let has_prologue = rest.starts_with(['?', '!']);
    if !has_prologue && !text.contains("</") && !text.contains("/>") {
        return None;
    }
    while rest.starts_with(['?', '!']) {
        if rest.starts_with("!--") {
            rest = after(rest, "-->")?;
        }
        rest = after(rest, "<")?;
    }
    let ends_name = |c: char| c.is_whitespace() || c == '>' || c == '/';
    let qualified_name = rest.split(ends_name).next()?;
    qualified_name.rsplit(':').next()
}

/// What follows the first `mark` in the text.
fn after<'a>(text: &'a str, mark: &str) -> Option<&'a str> {
    let (_, rest) = text.split_once(mark)?;
    Some(rest)
}
