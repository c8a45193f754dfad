//! The crate's error type. It has a kind for programs to match on, and a message for the user that
//! gives the place in the input and the cause.

use crate::display::quote;
use std::fmt;

/// Why an input was refused. Its `Display` form names the place, where there is one, and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    place: Option<String>,
    cause: String,
    missing_choice: Option<MissingChoice>,
}

/// What sort of refusal an [`Error`] is.
///
/// ```
/// use coordgame::{Algorithm, ErrorKind, Game, Plan};
///
/// let cycle = Game::example("example-2")?;
/// let refusal = cycle.run(Plan::new(Algorithm::Dag)).unwrap_err();
/// assert_eq!(refusal.kind(), ErrorKind::NotApplicable);
/// # Ok::<(), coordgame::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, or describes no game.
    InvalidInput,
    /// The content is in none of the formats that are read.
    UnknownFormat,
    /// No example, algorithm, format or encoding has the name that was given.
    UnknownName,
    /// The game is sound, but the algorithm or format does not apply to it.
    NotApplicable,
    /// The game, a number in it, or the result would pass a limit.
    TooLarge,
}

/// A choice that the user could make about a file to resolve an [`Error`]. The error's text does
/// not mention it, since each front end offers the choice in its own way, if at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MissingChoice {
    /// Which format the file is in.
    Format,
    /// Which columns of a table hold the ends of its edges.
    Ends,
}

/// The result of an operation that can refuse its input.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// An error of the kind [`ErrorKind::InvalidInput`].
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::InvalidInput, cause)
    }

    /// An error of the kind [`ErrorKind::InvalidInput`], with its place.
    pub(crate) fn at(place: impl fmt::Display, cause: impl Into<String>) -> Self {
        Self::new(cause).within(place)
    }

    pub(crate) fn not_applicable(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::NotApplicable, cause)
    }

    pub(crate) fn too_large(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::TooLarge, cause)
    }

    pub(crate) fn of_kind(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self {
            kind,
            place: None,
            cause: cause.into(),
            missing_choice: None,
        }
    }

    /// Puts an enclosing place in front of the error's place, such as a file name before a line
    /// number.
    pub(crate) fn within(mut self, outer: impl fmt::Display) -> Self {
        self.place = match self.place {
            Some(inner) => Some(format!("{outer}, {inner}")),
            None => Some(outer.to_string()),
        };
        self
    }

    /// Records that the user could resolve the error by making this choice.
    pub(crate) fn for_lack_of(mut self, choice: MissingChoice) -> Self {
        self.missing_choice = Some(choice);
        self
    }

    pub(crate) fn missing_choice(&self) -> Option<MissingChoice> {
        self.missing_choice
    }

    /// What sort of refusal this is, for a program that treats them differently.
    pub fn kind(&self) -> ErrorKind {
        self.kind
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

/// The item of `all` with this name, or an error that lists the names. `what` is the noun for an
/// item.
pub fn by_name<T: Copy>(
    all: &[T],
    name_of: fn(T) -> &'static str,
    what: &str,
    name: &str,
) -> Result<T> {
    if let Some(&item) = all.iter().find(|&&item| name_of(item) == name) {
        return Ok(item);
    }
    let names: Vec<_> = all.iter().map(|&item| name_of(item)).collect();
    let cause = format!(
        "there is no {what} {}; choose from {}",
        quote(name),
        names.join(", ")
    );
    Err(Error::of_kind(ErrorKind::UnknownName, cause))
}
