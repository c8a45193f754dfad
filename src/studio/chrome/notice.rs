//! A word to the user.

use crate::error::Error;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub is_error: bool,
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

    /// `None` if there is nothing to say.
    pub fn remarks(lines: Vec<String>) -> Option<Self> {
        (!lines.is_empty()).then_some(Self {
            is_error: false,
            offers_preview: false,
            lines,
        })
    }
}
