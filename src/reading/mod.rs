//! From a file to a game. `readers` has a module for each format, and all of them feed one `Draft`.

pub mod choices;
pub mod draft;
pub mod encoding;
pub mod file;
pub mod format;
mod import;
mod json_value;
mod place;
pub mod readers;
pub mod remarks;

pub use import::Import;

use crate::error::Result;
use crate::families::formula::Formula;
use crate::shape::Model;
use choices::Choices;
use draft::Draft;
use file::File;

/// Reads a game in any format and encoding, telling them apart by content.
pub fn read(bytes: &[u8]) -> Result<Import> {
    file::read(File::unnamed(bytes), None, &Choices::default())
}

/// Whether the value of the first `"format"` in a JSON text begins with `format`. The text is not
/// parsed, so a file with a syntax error is still recognised.
pub fn is_marked(text: &str, format: &str) -> bool {
    let Some((_, after_key)) = text.split_once("\"format\"") else {
        return false;
    };
    let value = after_key.trim_start_matches([' ', ':', '"', '\n', '\r', '\t']);
    value.starts_with(format)
}

/// Reads the project's own JSON, such as an example or an autosave.
pub fn read_json(text: &str) -> Result<Model> {
    Ok(read_with(readers::json::read, text)?.model)
}

pub fn read_text_form(text: &str) -> Result<Import> {
    read_with(readers::text::read, text)
}

/// Reads a game file, the text form or DIMACS. The web page reads these three itself, and leaves
/// other formats to its web worker.
pub fn read_own(text: &str) -> Result<Import> {
    if text.trim_start().starts_with('{') {
        read_with(readers::json::read, text)
    } else if Formula::is_dimacs(text) {
        read_with(readers::dimacs::read, text)
    } else {
        read_text_form(text)
    }
}

/// Reads a text with one reader. This bypasses [`readers::read`], which would link every reader
/// into the code that the page downloads first.
fn read_with(reader: fn(&str, &mut Draft) -> Result<()>, text: &str) -> Result<Import> {
    let mut draft = Draft::default();
    reader(text, &mut draft)?;
    draft.finish()
}
