//! From a game to a file: a module for each format.

mod dot;
pub mod grade_table;
mod graphml;
pub mod json;
mod nfg;
mod polymatrix;
pub mod text;

use crate::drawing::pen::LeastType;
use crate::error::{Error, Result};
use crate::paths::{self, Plan, Run};
use crate::shape::Model;
use crate::slides::{Deck, Excerpt, View, check_frame};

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
            Self::Json => json::write(&model.document),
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

    /// One picture needs the run only a little beyond its frame: to the end of the repair, and for
    /// the history's rows.
    pub(crate) fn enough(self, plan: Plan, frame: usize) -> Plan {
        const BEYOND: usize = 10_000;
        if self == Self::Beamer {
            plan
        } else {
            plan.with_max_steps(plan.max_steps.min(frame.saturating_add(BEYOND)))
        }
    }

    /// Pictures of a run. SVG is as drawn unless another view is asked for; in LaTeX a chain lies
    /// straight.
    pub(crate) fn show(self, model: &Model, run: &Run, showing: Showing) -> Result<String> {
        let Showing {
            excerpt,
            view,
            is_grey,
        } = showing;
        let deck = Deck::new(
            model,
            run,
            view.unwrap_or(if self == Self::Svg {
                View::Drawn
            } else {
                View::WithHistory
            }),
        );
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
