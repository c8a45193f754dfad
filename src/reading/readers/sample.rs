//! The input that the readers are given.

use super::table::Table;
use crate::error::{Error, Result};
use std::cell::OnceCell;

/// A file's text and extension. However many readers try it as a table, it is split only once.
pub struct Sample<'a> {
    pub text: &'a str,
    /// In lower case; empty if there is none.
    pub extension: String,
    table: OnceCell<Result<Table>>,
}

impl<'a> Sample<'a> {
    pub fn new(text: &'a str, file_name: &str) -> Self {
        let extension = match file_name.rsplit_once('.') {
            Some((_, extension)) => extension.to_ascii_lowercase(),
            None => String::new(),
        };
        Self {
            text,
            extension,
            table: OnceCell::new(),
        }
    }

    /// The text as rows of cells.
    pub fn table(&self) -> Result<&Table> {
        let table = self.table.get_or_init(|| Table::split(self.text));
        table.as_ref().map_err(Error::clone)
    }
}
