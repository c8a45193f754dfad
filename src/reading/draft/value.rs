//! The value of an attribute, whichever format it comes from.

use crate::error::{Error, Result};
use crate::reading::json_value::Json;
use std::borrow::Cow;

/// JSON, or the text of a format without lists, in which a list is JSON or comma-separated.
#[derive(Clone, Copy)]
pub enum Value<'a> {
    Json(Json<'a>),
    Text(&'a str),
}

impl<'a> Value<'a> {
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
            Self::Json(json) => Ok(Some(json).filter(|json| json.is_structure())),
            Self::Text(text) if text.trim_start().starts_with(['[', '{']) => {
                Json::parse(text).map(Some)
            }
            Self::Text(_) => Ok(None),
        }
    }

    pub fn names(self) -> Result<Vec<Cow<'a, str>>> {
        match self.structure()? {
            Some(json) => json.list()?.into_iter().map(Json::scalar).collect(),
            None => Ok(self
                .text()?
                .split([',', ';'])
                .map(|name| name.trim().to_string().into())
                .collect()),
        }
    }

    pub fn pairs(self) -> Result<Vec<(Cow<'a, str>, Cow<'a, str>)>> {
        if let Some(json) = self.structure()? {
            return json
                .object()?
                .into_iter()
                .map(|(name, value)| Ok((name, value.scalar()?)))
                .collect();
        }
        let pair = |item: &Cow<str>| {
            let (name, value) = item
                .rsplit_once([':', '='])
                .ok_or(Error::new("write bonuses like {\"a\": 1}"))?;
            Ok((name.trim().to_string().into(), value.to_string().into()))
        };
        self.names()?.iter().map(pair).collect()
    }
}
