//! JSON values that stay as source text until they are needed, so that numbers are never rounded.

mod syntax;

pub use syntax::quote_non_finite;

use super::place::place;
use crate::display::quote;
use crate::error::{Error, Result};
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;
use syntax::{check_depth, explain_syntax_error};

/// The most characters of an unexpected value that an error message shows.
const MAX_SHOWN: usize = 30;
/// To find duplicates, each key is compared with this many keys before it. That is enough for real
/// files, and keeps the time linear in huge objects.
const KEYS_COMPARED: usize = 32;
/// Room for the entries of a usual node or edge, so that reading one allocates only once.
const USUAL_ENTRIES: usize = 6;

/// A slice of the file that is known to be one valid JSON value.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    source: &'a str,
}

/// An object's keys and values, in the order of the file.
pub type Entries<'a> = Vec<(Cow<'a, str>, Json<'a>)>;

impl<'a> Json<'a> {
    /// Checks that the whole text is one JSON value.
    pub fn parse(text: &'a str) -> Result<Self> {
        check_depth(text)?;
        match serde_json::from_str(text) {
            Ok(raw) => Ok(Self::from_raw(raw)),
            Err(error) => {
                let place = format!("line {}, column {}", error.line(), error.column());
                Err(Error::at(place, explain_syntax_error(text, &error)))
            }
        }
    }

    fn from_raw(raw: &'a RawValue) -> Self {
        Self { source: raw.get() }
    }

    pub fn is_null(self) -> bool {
        self.source == "null"
    }

    /// Whether this is a list or an object.
    pub fn is_structure(self) -> bool {
        self.source.starts_with(['[', '{'])
    }

    /// A string's content, or a number or truth value as written.
    pub fn scalar(self) -> Result<Cow<'a, str>> {
        if self.source.starts_with('"') {
            self.string()
        } else if self.is_structure() || self.is_null() {
            Err(self.expected("a name or a number"))
        } else {
            Ok(self.source.into())
        }
    }

    /// The content of a value that is a string. It is copied only if it has escapes.
    fn string(self) -> Result<Cow<'a, str>> {
        let between_quotes = &self.source[1..self.source.len() - 1];
        if !between_quotes.contains('\\') {
            return Ok(Cow::Borrowed(between_quotes));
        }
        serde_json::from_str(self.source)
            .map(Cow::Owned)
            .map_err(|_| self.expected("valid Unicode"))
    }

    /// `true` or `false`, which may also be a string in any case.
    pub fn truth(self) -> Result<bool> {
        self.scalar()?
            .to_ascii_lowercase()
            .parse()
            .map_err(|_| self.expected("true or false"))
    }

    /// A node's id, of any type: the tuple `[1, 2]` becomes `(1,2)`.
    pub fn id(self) -> Result<Cow<'a, str>> {
        if !self.is_structure() {
            return self.scalar();
        }
        let mut parts = Vec::new();
        if self.source.starts_with('[') {
            for item in self.list()? {
                parts.push(item.id()?);
            }
        } else {
            for (key, value) in self.object()? {
                parts.push(format!("{key}:{}", value.id()?).into());
            }
        }
        Ok(format!("({})", parts.join(",")).into())
    }

    pub fn list(self) -> Result<Vec<Json<'a>>> {
        let items: Vec<&RawValue> =
            serde_json::from_str(self.source).map_err(|_| self.expected("a list"))?;
        Ok(items.into_iter().map(Self::from_raw).collect())
    }

    /// The entries of an object. A key that is given twice is refused.
    pub fn object(self) -> Result<Entries<'a>> {
        let raw: RawObject =
            serde_json::from_str(self.source).map_err(|_| self.expected("an object"))?;
        let mut entries: Entries = Vec::with_capacity(raw.entries.len());
        for (key, value) in raw.entries {
            let key = Self::from_raw(key).scalar()?;
            let mut recent = entries.iter().rev().take(KEYS_COMPARED);
            if recent.any(|(other, _)| *other == key) {
                let cause = format!("the key {} is given twice", quote(&key));
                return Err(Error::new(cause));
            }
            entries.push((key, Self::from_raw(value)));
        }
        Ok(entries)
    }

    /// The line and column where this value begins in `file`, of which it must be a slice.
    pub fn place(self, file: &str) -> String {
        let offset = self.source.as_ptr().addr() - file.as_ptr().addr();
        place(file, offset)
    }

    fn expected(self, wanted: &str) -> Error {
        let beginning = self.source.chars().take(MAX_SHOWN);
        let mut found: String = beginning.filter(|c| !c.is_control()).collect();
        if self.source.len() > MAX_SHOWN {
            found.push('…');
        }
        Error::new(format!("expected {wanted}, but found {found}"))
    }
}

/// An object's entries in order. Unlike a map, it keeps keys that are repeated.
struct RawObject<'a> {
    entries: Vec<(&'a RawValue, &'a RawValue)>,
}

impl<'de> Deserialize<'de> for RawObject<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(RawObjectVisitor)
    }
}

struct RawObjectVisitor;

impl<'de> Visitor<'de> for RawObjectVisitor {
    type Value = RawObject<'de>;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A>(self, mut map: A) -> std::result::Result<Self::Value, A::Error>
    where
        A: MapAccess<'de>,
    {
        let mut entries = Vec::with_capacity(USUAL_ENTRIES);
        while let Some(entry) = map.next_entry()? {
            entries.push(entry);
        }
        Ok(RawObject { entries })
    }
}
