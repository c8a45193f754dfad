//! The one error type: a place and a cause, both in words for the user.

use crate::display::quote;
use std::fmt;

/// Why an input was refused. Its `Display` form names the place, where there is one, and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    place: Option<String>,
    cause: String,
}

/// The result of all that can refuse its input.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { place: None, cause: cause.into() }
    }

    pub(crate) fn at(place: impl fmt::Display, cause: impl Into<String>) -> Self {
        Self::new(cause).within(place)
    }

    /// Puts a wider place in front: the file around a line, the line around a node.
    pub(crate) fn within(self, outer: impl fmt::Display) -> Self {
        let place = self.place.map_or_else(|| outer.to_string(), |inner| format!("{outer}, {inner}"));
        Self { place: Some(place), cause: self.cause }
    }
}

#[doc(hidden)]
impl From<String> for Error {
    fn from(cause: String) -> Self {
        Self::new(cause)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(place) => write!(f, "{place}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for Error {}

/// The item of `all` with this name, or an error that lists the names.
pub fn by_name<T: Copy>(all: &[T], name_of: fn(T) -> &'static str, what: &str, name: &str) -> Result<T> {
    all.iter().copied().find(|&item| name_of(item) == name).ok_or_else(|| {
        let names: Vec<_> = all.iter().map(|&item| name_of(item)).collect();
        Error::new(format!("there is no {what} {}; choose from {}", quote(name), names.join(", ")))
    })
}
