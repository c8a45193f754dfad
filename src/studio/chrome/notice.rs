//! The notice, which tells the user of an error or of what was just done.

use crate::error::Error;

/// A few lines that stay on show until they are dismissed or replaced.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub is_error: bool,
    /// Whether it has a button that opens the preview, to read a file another way.
    pub offers_preview: bool,
    pub lines: Vec<String>,
}

impl Notice {
    pub fn error(error: &Error) -> Self {
        Self {
            is_error: true,
            offers_preview: false,
            lines: vec![error.to_string()],
        }
    }

    /// The error of a file that the preview may be able to read another way.
    pub(super) fn misread(error: &Error) -> Self {
        Self {
            offers_preview: true,
            ..Self::error(error)
        }
    }

    /// `None` if there is nothing to say.
    pub fn remarks(lines: Vec<String>) -> Option<Self> {
        if lines.is_empty() {
            return None;
        }
        Some(Self {
            is_error: false,
            offers_preview: false,
            lines,
        })
    }
}
