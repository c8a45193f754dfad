//! What a file says about the game as a whole.

use super::colours::MAX_COLOURS;
use super::{Draft, Scope, Value};
use crate::display::quote;
use crate::error::{Error, ErrorKind, Result};
use crate::game::{Exact, Rgb};
use crate::reading::json_value::Json;

/// The version of the game file that this release writes, and the latest that it reads.
pub const VERSION: u64 = 1;

/// An invalid value under one of these keys is an error in any file, since ignoring it would change
/// the game's colours or the labelling of its chain.
const STRICT_KEYS: [&str; 2] = ["colours", "chain"];

impl Draft {
    /// Reads an attribute of the whole graph. Other tools use keys like `version` for their own
    /// purposes, so in their files an invalid value is only counted as unused, unless the key is
    /// one of the [`STRICT_KEYS`].
    pub fn graph_attribute(&mut self, name: &str, value: Value) -> Result<()> {
        let Some(key) = self.key(Scope::Graph, name)? else {
            return Ok(());
        };
        if value.is_absent() {
            return Ok(());
        }
        match self.set_graph_attribute(key, value) {
            Ok(()) => self.check_version_once_ours(),
            Err(error) if self.is_ours || STRICT_KEYS.contains(&key) => {
                Err(error.within(format!("graph.{key}")))
            }
            Err(_) => {
                self.unused.count(Scope::Graph, name);
                Ok(())
            }
        }
    }

    /// Checks the version as soon as there is one and the file is known to be ours. The attributes
    /// `format` and `version` may come in either order, so this is tried after every attribute.
    fn check_version_once_ours(&mut self) -> Result<()> {
        if self.is_ours
            && let Some(version) = self.unchecked_version.take()
        {
            check_version(&version).map_err(|error| error.within("graph.version"))?;
        }
        Ok(())
    }

    fn set_graph_attribute(&mut self, key: &str, value: Value) -> Result<()> {
        match key {
            "format" => self.is_ours = value.text()? == "coordgame",
            "version" => self.unchecked_version = Some(value.text()?.into()),
            "title" => self.document.title = value.text()?.into(),
            "description" => self.document.description = value.text()?.into(),
            "colours" => {
                for name in value.names()? {
                    self.mention_colour(&name)?;
                }
            }
            "palette" => self.document.palette = parse_palette(value)?,
            "chain" => self.chain = Some(parse_chain(value)?),
            _ => {}
        }
        Ok(())
    }

    /// Turns the ids in the labelling of the chain of cycles into nodes. All nodes must have been
    /// declared.
    pub(super) fn resolve_chain(&mut self) -> Result<()> {
        let Some(chain) = &self.chain else {
            return Ok(());
        };
        let mut cycles = Vec::with_capacity(chain.len());
        for ids in chain {
            let nodes = ids.iter().map(|id| self.known(id));
            cycles.push(nodes.collect::<Result<_>>()?);
        }
        self.document.chain = Some(cycles);
        Ok(())
    }
}

fn parse_palette(value: Value) -> Result<Vec<(String, Rgb)>> {
    let Some(json) = value.structure()? else {
        return Err(Error::new(r##"write it like {"red": "#aa0000"}"##));
    };
    let mut palette = Vec::new();
    for (name, shade) in json.object()?.into_iter().take(MAX_COLOURS) {
        let shade = shade.scalar()?;
        let Some(rgb) = Rgb::parse(&shade) else {
            let cause = format!("{} is not like #aa0000", quote(&shade));
            return Err(Error::at(quote(&name), cause));
        };
        palette.push((name.into(), rgb));
    }
    Ok(palette)
}

fn parse_chain(value: Value) -> Result<Vec<Vec<String>>> {
    let Some(json) = value.structure()? else {
        return Err(Error::new("expected a list of cycles"));
    };
    json.list()?.into_iter().map(parse_cycle).collect()
}

fn parse_cycle(cycle: Json) -> Result<Vec<String>> {
    let ids = cycle.list()?.into_iter();
    ids.map(|id| Ok(id.id()?.into_owned())).collect()
}

fn check_version(text: &str) -> Result<()> {
    match parse_whole_number(text) {
        Some(1..=VERSION) => Ok(()),
        Some(0) | None => Err(Error::new(format!(
            "{} is not a format version",
            quote(text)
        ))),
        Some(_) => {
            let cause = format!(
                "the file has format version {text}, and this release reads up to version \
                 {VERSION}; use a later release"
            );
            Err(Error::of_kind(ErrorKind::UnknownFormat, cause))
        }
    }
}

/// Parses a non-negative integer in any notation, such as `1` or `1.0`. Bonuses have exactly this
/// syntax, so their parser is used, without its error messages.
fn parse_whole_number(text: &str) -> Option<u64> {
    Exact::bonus(text).ok()
}
