//! From a file to a game. `readers` has a file for each format, and all of them feed one `Draft`.

pub mod choices;
pub mod draft;
pub mod encoding;
pub mod file;
mod json_value;
mod place;
pub mod readers;
pub mod remarks;

use crate::error::Result;
use crate::shape::Model;
use draft::Draft;

/// A game that was read, with what the reader had to assume or leave out.
#[derive(Clone, Debug)]
pub struct Import {
    pub model: Model,
    pub remarks: remarks::Remarks,
}

/// Reads a game in any format and encoding, telling them apart by content.
pub fn read(bytes: &[u8]) -> Result<Import> {
    file::read(
        file::File { name: "", bytes },
        None,
        &choices::Choices::default(),
    )
}

/// Whether the first `"format"` in a JSON text is this one. So a file with a syntax error is still
/// known for what it is.
pub fn is_marked(text: &str, format: &str) -> bool {
    let after = text.split("\"format\"").nth(1);
    after.is_some_and(|rest| {
        rest.trim_start_matches([' ', ':', '"', '\n', '\r', '\t'])
            .starts_with(format)
    })
}

fn read_with(reader: fn(&str, &mut Draft) -> Result<()>, text: &str) -> Result<Import> {
    let mut draft = Draft::default();
    reader(text, &mut draft).and_then(|()| draft.finish())
}

/// Reads the project's own JSON, such as an example or an autosave.
pub fn read_json(text: &str) -> Result<Model> {
    Ok(read_with(readers::json::read, text)?.model)
}

pub fn read_text_form(text: &str) -> Result<Import> {
    read_with(readers::text::read, text)
}

/// Reads the forms that the page holds itself: the game file, the text form and DIMACS.
pub fn read_own(text: &str) -> Result<Import> {
    match text {
        _ if text.trim_start().starts_with('{') => read_with(readers::json::read, text),
        _ if crate::families::formula::Formula::is_dimacs(text) => {
            read_with(readers::dimacs::read, text)
        }
        _ => read_text_form(text),
    }
}
