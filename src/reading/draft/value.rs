//! The value of an attribute, whichever format it comes from.

use crate::error::{Error, Result};
use crate::reading::json_value::Json;
use std::borrow::Cow;

/// A JSON value, or plain text from a format that has no lists. Plain text may hold a list, written
/// as JSON or separated by commas.
#[derive(Clone, Copy)]
pub enum Value<'a> {
    Json(Json<'a>),
    Text(&'a str),
}

impl<'a> Value<'a> {
    /// Whether it is `null` or empty, which counts as not given.
    pub fn is_absent(self) -> bool {
        match self {
            Self::Json(json) => json.is_null(),
            Self::Text(text) => text.is_empty(),
        }
    }

    pub fn text(self) -> Result<Cow<'a, str>> {
        match self {
            Self::Json(json) => json.scalar(),
            Self::Text(text) => Ok(text.into()),
        }
    }

    /// The value as JSON, if it is a list or an object.
    pub fn structure(self) -> Result<Option<Json<'a>>> {
        match self {
            Self::Json(json) if json.is_structure() => Ok(Some(json)),
            Self::Text(text) if text.trim_start().starts_with(['[', '{']) => {
                Json::parse(text).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// The value as a list, such as `["a", "b"]` or `a, b`.
    pub fn names(self) -> Result<Vec<Cow<'a, str>>> {
        if let Some(json) = self.structure()? {
            return json.list()?.into_iter().map(Json::scalar).collect();
        }
        let text = self.text()?;
        let names = text.split([',', ';']).map(str::trim);
        Ok(names.map(|name| Cow::Owned(name.into())).collect())
    }

    /// The value as names with values, such as `{"a": 1}` or `a: 1, b = 2`.
    pub fn pairs(self) -> Result<Vec<(Cow<'a, str>, Cow<'a, str>)>> {
        let mut pairs = Vec::new();
        if let Some(json) = self.structure()? {
            for (name, value) in json.object()? {
                pairs.push((name, value.scalar()?));
            }
            return Ok(pairs);
        }
        for item in self.names()? {
            let Some((name, value)) = item.rsplit_once([':', '=']) else {
                return Err(Error::new(r#"write bonuses like {"a": 1}"#));
            };
            pairs.push((Cow::Owned(name.trim().into()), Cow::Owned(value.into())));
        }
        Ok(pairs)
    }
}
