//! What can be exported, and the files that come of it.

use crate::slides::Excerpt;
use crate::writing::Format;

/// What the user can ask to download.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Game(Format),
    /// A picture of the current frame.
    Picture(PictureFormat),
    /// The current frame as TikZ.
    Tikz {
        is_grey: bool,
    },
    /// Slides of these steps of the run.
    Beamer {
        excerpt: Excerpt,
        is_grey: bool,
    },
    /// A zip of numbered pictures.
    Pictures(PictureFormat, Excerpt),
    /// The table of the cycles' grades at each step, as CSV.
    TableCsv,
    /// The same table as LaTeX.
    TableLatex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureFormat {
    Svg,
    Png,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    pub name: String,
    pub text: String,
}

/// What the browser is to hand to the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Download {
    /// Exactly one file, unless `zip` is set.
    pub files: Vec<File>,
    /// The name of the zip archive to pack the files into, if they are to be packed.
    pub zip: Option<String>,
    /// Whether the files hold SVG that the browser is to convert to PNG.
    pub as_png: bool,
}

impl Download {
    pub fn text(name: impl Into<String>, text: String) -> Self {
        Self {
            files: vec![File {
                name: name.into(),
                text,
            }],
            zip: None,
            as_png: false,
        }
    }
}

impl PictureFormat {
    pub(super) fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Png => "png",
        }
    }
}
