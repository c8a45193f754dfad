//! What a file says about the game as a whole.

use super::colours::MAX_COLOURS;
use super::{Draft, Scope, Value};
use crate::display::quote;
use crate::error::{Error, ErrorKind, Result};
use crate::game::{Exact, Rgb};
use crate::reading::json_value::Json;

/// The version of the game file that this release writes, and the latest that it reads.
pub const VERSION: u64 = 1;

impl Draft {
    /// Takes an attribute of the whole graph. Other tools use most of these names for things of
    /// their own, so in their files a bad value is only counted as unused.
    pub fn graph_attribute(&mut self, name: &str, value: Value) -> Result<()> {
        let Some(key) = self.key(Scope::Graph, name)? else {
            return Ok(());
        };
        if value.is_absent() {
            return Ok(());
        }
        if let Err(error) = self.set_graph_attribute(key, value) {
            if self.is_ours || matches!(key, "colours" | "chain") {
                return Err(error.within(format!("graph.{key}")));
            }
            self.unused.count(Scope::Graph, name);
            return Ok(());
        }
        // The format and the version may come in either order.
        if self.is_ours
            && let Some(version) = self.version.take()
        {
            check_version(&version).map_err(|error| error.within("graph.version"))?;
        }
        Ok(())
    }

    fn set_graph_attribute(&mut self, key: &str, value: Value) -> Result<()> {
        match key {
            "format" => self.is_ours = value.text()? == "coordgame",
            "version" => self.version = Some(value.text()?.into()),
            "title" => self.document.title = value.text()?.into(),
            "description" => self.document.description = value.text()?.into(),
            "colours" => {
                for name in value.names()? {
                    self.colour(&name)?;
                }
            }
            "palette" => self.document.palette = parse_palette(value)?,
            "chain" => self.chain = Some(parse_chain(value)?),
            _ => {}
        }
        Ok(())
    }

    /// Turns the ids of the chain's labelling into nodes, once all are declared.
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
    // A version is a whole number in any notation, as a bonus is.
    match Exact::bonus(text) {
        Ok(1..=VERSION) => Ok(()),
        Ok(0) | Err(_) => Err(Error::new(format!(
            "{} is not a format version",
            quote(text)
        ))),
        Ok(_) => {
            let cause = format!(
                "the file has format version {text}, and this release reads up to version \
                 {VERSION}; use a later release"
            );
            Err(Error::of_kind(ErrorKind::UnknownFormat, cause))
        }
    }
}
