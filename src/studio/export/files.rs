//! What can be exported, and the files that come of it.

use crate::slides::Excerpt;
use crate::writing::Format;

/// What the user can ask to download.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Game(Format),
    Picture(PictureFormat),
    Tikz {
        is_grey: bool,
    },
    Beamer {
        excerpt: Excerpt,
        is_grey: bool,
    },
    /// A zip of numbered pictures.
    Pictures(PictureFormat, Excerpt),
    TableCsv,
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
    /// With a name for a zip, they go into that; without, there is one.
    pub files: Vec<File>,
    pub zip: Option<String>,
    /// Whether they are SVG that the browser is to turn into PNG.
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
