//! Files to download. A game is written with its initial joint strategy; a picture shows the current frame.

use super::{Effect, Export, Studio};
use crate::drawing::{svg, tikz};
use crate::error::{Error, Result};
use crate::formats::{Format, grade_table};

/// A title as the stem of a file name.
fn stem(title: &str) -> String {
    let words: Vec<&str> =
        title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    if words.is_empty() { "game".into() } else { words.join("-").to_lowercase().chars().take(60).collect() }
}

impl Studio {
    pub(super) fn export(&mut self, export: Export) -> Result<()> {
        let (stem, spotlight) = (stem(&self.model.document.title), self.spotlight());
        let figure = self.figure(&spotlight);
        let table =
            || self.playback.run.table.as_ref().ok_or(Error::new("only a run of Algorithm 1 has a table of grades"));
        let file = |ending: &str, text| Effect::Download { name: format!("{stem}{ending}"), text };
        let effect = match export {
            Export::Png => Effect::DownloadPng { name: format!("{stem}.png"), svg: svg::document(&figure) },
            Export::Game(Format::Svg) => file(".svg", svg::document(&figure)),
            Export::Game(Format::Tikz) => file(".tex", tikz::document(&figure)),
            Export::Game(format) => file(&format!(".{}", format.extension()), format.write(&self.model)?),
            Export::TableCsv => file("-grades.csv", grade_table::csv(table()?)?),
            Export::TableLatex => file("-grades.tex", grade_table::latex(table()?)?),
        };
        self.effects.push(effect);
        Ok(())
    }
}
