//! JSON values that stay as source text until they are needed, so that numbers are never rounded.

use super::place::place;
use crate::display::quote;
use crate::error::{Error, Result};
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;

const MAX_DEPTH: usize = 64;

/// A slice of the file that is known to be one valid JSON value.
#[derive(Clone, Copy)]
pub struct Json<'a>(&'a str);

pub type Entries<'a> = Vec<(Cow<'a, str>, Json<'a>)>;

impl<'a> Json<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        check_depth(text)?;
        serde_json::from_str::<&RawValue>(text).map(|raw| Self(raw.get())).map_err(|error| {
            let message = error.to_string();
            let cause = match message.split(" at line ").next() {
                _ if error.is_eof() => "the JSON ends too early; is the file cut off?".into(),
                Some("key must be a string") => {
                    "this is not valid JSON: expected a key in quotes; is there a comma too many?".into()
                }
                _ if text.trim_start().starts_with(['/', '#']) => "JSON cannot hold comments".into(),
                cause => format!("this is not valid JSON: {}", cause.unwrap_or_default()),
            };
            Error::at(format!("line {}, column {}", error.line(), error.column()), cause)
        })
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    pub fn is_structure(self) -> bool {
        self.0.starts_with(['[', '{'])
    }

    fn unexpected(self, wanted: &str) -> Error {
        let found: String = self
            .0
            .chars()
            .take(30)
            .filter(|c| !c.is_control())
            .collect();
        Error::new(format!(
            "expected {wanted}, but found {found}{}",
            if self.0.len() > 30 { "…" } else { "" }
        ))
    }

    /// A string's content, or a number or truth value as written.
    pub fn scalar(self) -> Result<Cow<'a, str>> {
        match self.0.strip_prefix('"') {
            Some(rest) if !rest.contains('\\') => Ok(rest[..rest.len() - 1].into()),
            Some(_) => serde_json::from_str::<String>(self.0)
                .map(Cow::Owned)
                .map_err(|_| self.unexpected("valid Unicode")),
            None if self.is_structure() || self.is_null() => {
                Err(self.unexpected("a name or a number"))
            }
            None => Ok(self.0.into()),
        }
    }

    /// A node's id, of any type: the tuple `[1, 2]` becomes `(1,2)`.
    pub fn id(self) -> Result<Cow<'a, str>> {
        let parts: Vec<Cow<str>> = match self.0.as_bytes()[0] {
            b'[' => self
                .list()?
                .into_iter()
                .map(Self::id)
                .collect::<Result<_>>()?,
            b'{' => self
                .object()?
                .iter()
                .map(|(key, value)| Ok(format!("{key}:{}", value.id()?).into()))
                .collect::<Result<_>>()?,
            _ => return self.scalar(),
        };
        Ok(format!("({})", parts.join(",")).into())
    }

    pub fn list(self) -> Result<Vec<Json<'a>>> {
        let items: Vec<&RawValue> =
            serde_json::from_str(self.0).map_err(|_| self.unexpected("a list"))?;
        Ok(items.into_iter().map(|raw| Self(raw.get())).collect())
    }

    pub fn object(self) -> Result<Entries<'a>> {
        let Object(raw) = serde_json::from_str(self.0).map_err(|_| self.unexpected("an object"))?;
        let mut entries: Entries = Vec::with_capacity(raw.len());
        for (key, value) in raw {
            let key = Self(key.get()).scalar()?;
            // Looking a short way back is enough for real files, and keeps huge objects linear.
            if entries
                .iter()
                .rev()
                .take(32)
                .any(|(other, _)| *other == key)
            {
                return Err(Error::new(format!(
                    "the key {} is given twice",
                    quote(&key)
                )));
            }
            entries.push((key, Self(value.get())));
        }
        Ok(entries)
    }

    /// Where this value begins in `file`, of which it is a slice.
    pub fn place(self, file: &str) -> String {
        place(file, self.0.as_ptr() as usize - file.as_ptr() as usize)
    }

    pub fn truth(self) -> Result<bool> {
        self.scalar()?
            .to_ascii_lowercase()
            .parse()
            .map_err(|_| self.unexpected("true or false"))
    }
}

/// An object's entries in order, repeats included.
struct Object<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::with_capacity(6)))
    }
}

impl<'de> Visitor<'de> for Object<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

/// Python writes `NaN` and `Infinity`, which JSON lacks. As strings they are refused only where a
/// number is needed.
pub fn quote_non_finite(text: &str) -> Cow<'_, str> {
    if !text.contains("NaN") && !text.contains("Infinity") {
        return text.into();
    }
    let mut mended = String::new();
    let mut rest = text;
    let mut in_string = false;
    while let Some(next) = rest.chars().next() {
        let word = ["NaN", "Infinity", "-Infinity"]
            .into_iter()
            .find(|word| !in_string && rest.starts_with(word));
        let escaped = rest[next.len_utf8()..]
            .chars()
            .next()
            .filter(|_| next == '\\')
            .map_or(0, char::len_utf8);
        let (piece, after) = rest.split_at(word.map_or(next.len_utf8() + escaped, str::len));
        mended.extend(if word.is_some() {
            ["\"", piece, "\""]
        } else {
            ["", piece, ""]
        });
        rest = after;
        in_string = in_string != (next == '"');
    }
    mended.into()
}

fn check_depth(text: &str) -> Result<()> {
    let mut depth = 0usize;
    let mut in_string = false;
    let mut escaped = false;
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = in_string,
            b'"' => in_string = !in_string,
            b'[' | b'{' if !in_string && depth == MAX_DEPTH => {
                return Err(Error::at(
                    place(text, offset),
                    format!("the JSON is nested more than {MAX_DEPTH} deep"),
                ));
            }
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}
