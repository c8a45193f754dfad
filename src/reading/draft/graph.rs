//! What a file says about the game as a whole.

use super::{Draft, MAX_COLOURS, Scope, VERSION, Value};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Exact, Rgb};
use crate::reading::json_value::Json;
use std::borrow::Cow;

impl Draft {
    /// Other tools use some of these names for things of their own, so only in our own files is a
    /// bad value an error.
    pub fn graph_attribute(&mut self, name: &str, value: Value) -> Result<()> {
        let Some(key) = self.key(Scope::Graph, name)?.filter(|_| !value.is_absent()) else {
            return Ok(());
        };
        match self.set(key, value) {
            Err(error) if self.is_ours || matches!(key, "colours" | "chain") => {
                Err(error.within(format!("graph.{key}")))
            }
            Err(_) => {
                self.unused.count(Scope::Graph, name, false);
                Ok(())
            }
            Ok(()) => self
                .version
                .take_if(|_| self.is_ours)
                .map_or(Ok(()), |version| {
                    check_version(&version).map_err(|error| error.within("graph.version"))
                }),
        }
    }

    fn set(&mut self, key: &str, value: Value) -> Result<()> {
        match key {
            "format" => self.is_ours = value.text()? == "coordgame",
            "version" => self.version = Some(value.text()?.into()),
            "title" => self.document.title = value.text()?.into(),
            "description" => self.document.description = value.text()?.into(),
            "colours" => value
                .names()?
                .iter()
                .try_for_each(|name| self.colour(name).map(drop))?,
            "palette" => self.document.palette = shades(value)?,
            _ => {
                let cycles = value
                    .structure()?
                    .ok_or(Error::new("expected a list of cycles"))?
                    .list()?;
                let ids = |cycle: Json| {
                    cycle
                        .list()?
                        .into_iter()
                        .map(|id| Ok(id.id()?.into_owned()))
                        .collect()
                };
                self.chain = Some(cycles.into_iter().map(ids).collect::<Result<_>>()?);
            }
        }
        Ok(())
    }
}

fn shades(value: Value) -> Result<Vec<(String, Rgb)>> {
    let shade = |(name, text): (Cow<str>, Json)| {
        let text = text.scalar()?;
        let rgb = Rgb::parse(&text).ok_or_else(|| {
            Error::at(
                quote(&name),
                format!("{} is not like #aa0000", quote(&text)),
            )
        })?;
        Ok((name.into(), rgb))
    };
    let entries = value
        .structure()?
        .ok_or(Error::new("write it like {\"red\": \"#aa0000\"}"))?
        .object()?;
    entries.into_iter().take(MAX_COLOURS).map(shade).collect()
}

fn check_version(text: &str) -> Result<()> {
    match Exact::bonus(text) {
        Ok(1..=VERSION) => Ok(()),
        Ok(2..) => Err(Error::new(format!(
            "the file has format version {text}, and this release reads up to version {VERSION}; use a later release"
        ))),
        _ => Err(Error::new(format!(
            "{} is not a format version",
            quote(text)
        ))),
    }
}
