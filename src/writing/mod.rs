//! From a game to a file: a module for each format.

mod attributes;
mod dot;
pub mod grade_table;
mod graphml;
pub mod json;
mod json_syntax;
mod nfg;
mod polymatrix;
pub mod text;

use crate::drawing::pen::MinFontSize;
use crate::error::{Error, Result, by_name};
use crate::paths::{self, Plan, Run};
use crate::shape::Model;
use crate::slides::{Deck, Excerpt, View, check_frame};
use serde::{Deserialize, Serialize};

/// For a picture of one frame, the run is computed this many steps beyond that frame.
const STEPS_BEYOND_FRAME: usize = 10_000;

/// The formats that a game can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The game file: node-link JSON, as NetworkX reads it.
    Json,
    /// For Graphviz. It can be read back in.
    Dot,
    /// GraphML. It can be read back in.
    GraphMl,
    /// Gambit's table of all payoffs.
    Nfg,
    /// A picture.
    Svg,
    /// A picture for LaTeX.
    Tikz,
    /// The text form. It can be read back in, but lacks the title, the positions and a chain's
    /// labelling.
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

    /// What the command line calls it.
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
        by_name(&Self::ALL, Self::name, "format", name)
    }

    /// The game with its initial joint strategy. Pictures lay out the nodes that have no position.
    pub(crate) fn write(self, model: &Model) -> Result<String> {
        match self {
            Self::Json => Ok(json::write(&model.document)),
            Self::Dot => Ok(dot::write(&model.document)),
            Self::GraphMl => graphml::write(&model.document),
            Self::Nfg => nfg::write(model),
            Self::Text => Ok(text::write(&model.document)),
            Self::Polymatrix => Ok(polymatrix::write(&model.document)),
            Self::Svg | Self::Tikz | Self::Beamer => {
                let first_frame = 0;
                let run = paths::run(model, self.shorten_plan(Plan::default(), first_frame))?;
                self.show(model, &run, Showing::default())
            }
        }
    }

    /// The plan, limited to the steps that this format needs to show `frame`, the state after that
    /// many steps. A single picture needs some steps beyond its frame, to finish the current repair
    /// of a cycle and to fill the rows of the table of grades.
    pub(crate) fn shorten_plan(self, plan: Plan, frame: usize) -> Plan {
        if self == Self::Beamer {
            return plan;
        }
        let needed = frame.saturating_add(STEPS_BEYOND_FRAME);
        plan.with_max_steps(plan.max_steps.min(needed))
    }

    /// Pictures of a run.
    pub(crate) fn show(self, model: &Model, run: &Run, showing: Showing) -> Result<String> {
        let view = showing.view.unwrap_or(self.default_view());
        let deck = Deck::new(model, run, view);
        match self {
            Self::Svg => {
                let frame = check_frame(run, showing.excerpt.first)?;
                Ok(deck.svg(frame, MinFontSize::default()))
            }
            Self::Tikz => {
                let frame = check_frame(run, showing.excerpt.first)?;
                Ok(deck.tikz(frame, showing.is_grey))
            }
            Self::Beamer => deck.beamer(&showing.excerpt.frames(run)?, showing.is_grey),
            _ => Err(Error::not_applicable(
                "only SVG, TikZ and Beamer show a run",
            )),
        }
    }

    /// SVG shows the game as it was drawn. In LaTeX a chain is laid out straight, above the latest
    /// rows of its table of grades.
    fn default_view(self) -> View {
        if self == Self::Svg {
            View::Drawn
        } else {
            View::WithHistory
        }
    }
}

/// How a run is shown. A single picture is of the excerpt's first frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Showing {
    pub excerpt: Excerpt,
    /// `None` leaves the view to the format.
    pub view: Option<View>,
    /// For LaTeX: in black and white.
    pub is_grey: bool,
}
