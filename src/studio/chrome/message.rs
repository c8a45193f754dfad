//! What the window's chrome can be told.

use crate::error::Error;
use crate::slides::Excerpt;
use crate::teaching::glossary::Term;

/// In pixels, the smallest type that can be read on a projector.
const MIN_PRESENTED_FONT: f64 = 14.5;

#[derive(Clone, Debug, PartialEq)]
pub enum ChromeMessage {
    Mode(Mode),
    Tab(Tab),
    /// Gives the room of the side panel back to a straight chain, and on a phone to any canvas.
    FoldSide,
    Open(Dialog),
    /// Opens the definition of a term, over any dialog.
    Define(Term),
    CloseDialog,
    /// Shows an error in the notice.
    Fail(Error),
    /// Shows the error of a file, which the preview may be able to read another way.
    Misread(Error),
    /// Replaces the notice; with no lines, takes it away.
    Inform(Vec<String>),
    /// Backs out of the innermost thing.
    Escape,
    /// Another game has been opened.
    Reset,
}

/// How the page as a whole is laid out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Normal,
    /// Full screen and with large type, for a lecture.
    Presenting,
    Printing(Printout),
    /// Inside another page.
    Embedded,
}

/// What takes the whole page, to be printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Printout {
    Handout(Excerpt),
    /// The sheet that the lecturer is making.
    Sheet,
    /// The answers to that sheet.
    Key,
}

/// A tab of the side panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Run,
    Game,
    Text,
    Analyse,
    /// Figures 4 to 8. Beside a drawing they are on the Run tab.
    Figures,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Learn,
    Generate,
    Recent,
    Share,
    Export,
    Sandbox,
    ImprovementGraph,
    Help,
    /// The chapters and screens of the open lesson.
    Contents,
    Homework,
    Marking,
    /// How a file that needed a guess would be read.
    Preview,
}

impl Mode {
    /// In pixels, the smallest type that a picture may have.
    pub fn min_font(self) -> f64 {
        if self == Self::Presenting {
            MIN_PRESENTED_FONT
        } else {
            0.0
        }
    }
}
