//! Reading and writing games. The writers are here, a file each, and the readers in `readers`.

pub mod choices;
mod dot;
pub mod draft;
pub mod encoding;
pub mod grade_table;
mod graphml;
mod json_value;
mod json_writer;
pub mod link;
mod nfg;
mod place;
mod polymatrix;
pub mod readers;
pub mod reading;
pub mod remarks;
pub mod text;

use crate::drawing::pen::LeastType;
use crate::error::{Error, Result};
use crate::game::Document;
use crate::paths::{self, Plan, Run};
use crate::shape::Model;
use crate::slides::{Deck, Excerpt, View, check_frame};
use draft::Draft;

/// A game that was read, with what the reader had to assume or leave out.
#[derive(Clone, Debug)]
pub struct Import {
    pub model: Model,
    pub remarks: remarks::Remarks,
}

/// Reads a game in any format and encoding, telling them apart by content.
pub fn read(bytes: &[u8]) -> Result<Import> {
    reading::read(reading::File { name: "", bytes }, None, &choices::Choices::default())
}

/// Whether the first `"format"` in a JSON text is this one. So a file with a syntax error is still known for what it is.
pub fn is_marked(text: &str, format: &str) -> bool {
    let after = text.split("\"format\"").nth(1);
    after.is_some_and(|rest| rest.trim_start_matches([' ', ':', '"', '\n', '\r', '\t']).starts_with(format))
}

fn read_with(reader: fn(&str, &mut Draft) -> Result<()>, text: &str) -> Result<Import> {
    let mut draft = Draft::default();
    reader(text, &mut draft).and_then(|()| draft.finish())
}

/// Reads the project's own JSON, such as an example or an autosave.
pub fn read_json(text: &str) -> Result<Model> {
    Ok(read_with(readers::json::read, text)?.model)
}

pub fn read_text_form(text: &str) -> Result<Import> {
    read_with(readers::text::read, text)
}

/// Reads the forms that the page holds itself: the game file, the text form and DIMACS.
pub fn read_own(text: &str) -> Result<Import> {
    match text {
        _ if text.trim_start().starts_with('{') => read_with(readers::json::read, text),
        _ if crate::families::formula::Formula::is_dimacs(text) => read_with(readers::dimacs::read, text),
        _ => read_text_form(text),
    }
}

/// The formats that a game can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The game file: node-link JSON, as NetworkX reads it.
    Json,
    /// For Graphviz. It reads back.
    Dot,
    /// GraphML. It reads back.
    GraphMl,
    /// Gambit's table of all payoffs.
    Nfg,
    /// A picture.
    Svg,
    /// A picture for LaTeX.
    Tikz,
    /// The text form. It reads back, without the title, the positions and a chain's labelling.
    Text,
    /// JSON with a matrix for each edge (Theorem 38).
    Polymatrix,
    /// A LaTeX document of slides, with an overlay for each step of the game's run.
    Beamer,
}

impl Format {
    pub(crate) const ALL: [Self; 9] = [
        Self::Json,
        Self::Dot,
        Self::GraphMl,
        Self::Nfg,
        Self::Svg,
        Self::Tikz,
        Self::Text,
        Self::Polymatrix,
        Self::Beamer,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Dot => "dot",
            Self::GraphMl => "graphml",
            Self::Nfg => "nfg",
            Self::Svg => "svg",
            Self::Tikz => "tikz",
            Self::Text => "text",
            Self::Polymatrix => "polymatrix",
            Self::Beamer => "beamer",
        }
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Dot => "dot",
            Self::GraphMl => "graphml",
            Self::Nfg => "nfg",
            Self::Svg => "svg",
            Self::Tikz | Self::Beamer => "tex",
            Self::Text => "txt",
            Self::Polymatrix => "polymatrix.json",
        }
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        crate::error::by_name(&Self::ALL, Self::name, "format", name)
    }

    /// The game with its initial joint strategy. Pictures lay out the nodes that have no position.
    pub(crate) fn write(self, model: &Model) -> Result<String> {
        Ok(match self {
            Self::Json => write_json(&model.document),
            Self::Dot => dot::write(&model.document),
            Self::GraphMl => graphml::write(&model.document)?,
            Self::Nfg => nfg::write(model)?,
            Self::Svg | Self::Tikz | Self::Beamer => {
                let run = paths::run(model, self.enough(Plan::default(), 0))?;
                self.show(model, &run, Showing::default())?
            }
            Self::Text => text::write(&model.document),
            Self::Polymatrix => polymatrix::write(&model.document),
        })
    }

    /// One picture needs the run only a little beyond its frame: to the end of the repair, and for the history's rows.
    pub(crate) fn enough(self, plan: Plan, frame: usize) -> Plan {
        const BEYOND: usize = 10_000;
        if self == Self::Beamer { plan } else { plan.with_max_steps(plan.max_steps.min(frame.saturating_add(BEYOND))) }
    }

    /// Pictures of a run. SVG is as drawn unless another view is asked for; in LaTeX a chain lies straight.
    pub(crate) fn show(self, model: &Model, run: &Run, showing: Showing) -> Result<String> {
        let Showing { excerpt, view, is_grey } = showing;
        let deck =
            Deck::new(model, run, view.unwrap_or(if self == Self::Svg { View::Drawn } else { View::WithHistory }));
        match self {
            Self::Svg => Ok(deck.svg(check_frame(run, excerpt.first)?, LeastType::default())),
            Self::Tikz => Ok(deck.tikz(check_frame(run, excerpt.first)?, is_grey)),
            Self::Beamer => deck.beamer(&excerpt.frames(run)?, is_grey),
            _ => Err(Error::new("only SVG, TikZ and Beamer show a run")),
        }
    }
}

/// How a run is shown. A single picture is of the excerpt's first frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Showing {
    pub excerpt: Excerpt,
    pub view: Option<View>,
    /// For LaTeX: in black and white.
    pub is_grey: bool,
}

pub fn write_json(document: &Document) -> String {
    json_writer::write(document)
}
