//! Files to download. A game is written with its initial joint strategy; a picture shows the current frame.

use super::scene::Scene;
use crate::drawing::{svg, tikz};
use crate::error::{Error, Result};
use crate::formats::{Format, grade_table};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Game(Format),
    Png,
    TableCsv,
    TableLatex,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Download {
    Text {
        name: String,
        text: String,
    },
    /// The browser turns the SVG into pixels.
    Png {
        name: String,
        svg: String,
    },
}

/// A title as the stem of a file name.
fn stem(title: &str) -> String {
    let words: Vec<&str> =
        title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    if words.is_empty() { "game".into() } else { words.join("-").to_lowercase().chars().take(60).collect() }
}

impl Export {
    pub fn download(self, scene: &Scene) -> Result<Download> {
        let scene = &scene.as_drawn();
        let (stem, spotlight) = (stem(&scene.model.document.title), scene.spotlight());
        let figure = scene.figure(&spotlight);
        let table =
            || scene.frame.run().table.as_ref().ok_or(Error::new("only a run of Algorithm 1 has a table of grades"));
        let file = |ending: &str, text| Download::Text { name: format!("{stem}{ending}"), text };
        Ok(match self {
            Self::Png => Download::Png { name: format!("{stem}.png"), svg: svg::document(&figure) },
            Self::Game(Format::Svg) => file(".svg", svg::document(&figure)),
            Self::Game(Format::Tikz) => file(".tex", tikz::document(&figure)),
            Self::Game(format) => file(&format!(".{}", format.extension()), format.write(&scene.model)?),
            Self::TableCsv => file("-grades.csv", grade_table::csv(table()?)?),
            Self::TableLatex => file("-grades.tex", grade_table::latex(table()?)?),
        })
    }
}
