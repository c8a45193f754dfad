//! The messages that the chrome handles. The chrome is the window round the game.

use crate::error::Error;
use crate::slides::Excerpt;
use crate::teaching::glossary::Term;

/// The smallest font size in a picture, in pixels.
const MIN_FONT: f64 = 10.0;
/// The same on a projector.
const MIN_PRESENTED_FONT: f64 = 14.0;

#[derive(Clone, Debug, PartialEq)]
pub enum ChromeMessage {
    Mode(Mode),
    /// Opens the details at this tab.
    Tab(Tab),
    CloseDetails,
    /// Sets whether the screen is blank, so that the class looks at the lecturer.
    Blank(bool),
    Open(Dialog),
    /// Opens the definition of a term, over any dialog.
    Define(Term),
    CloseDialog,
    /// Shows an error in the notice.
    Fail(Error),
    /// Shows an error in reading a file, with a button that opens the preview to read it another
    /// way.
    Misread(Error),
    /// Shows these lines in the notice. With no lines, removes the notice.
    Inform(Vec<String>),
    /// The Escape key. Cancels the first that there is of a gesture, the notice, the selection and
    /// tool, the details, and the mode.
    Escape,
    /// Another game has been opened.
    Reset,
}

/// How the page as a whole is laid out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Normal,
    /// Full screen and with large text, for a lecture.
    Presenting,
    Printing(Printout),
    /// Inside another page.
    Embedded,
}

/// What takes the whole page, to be printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Printout {
    /// Pictures of these steps of the run.
    Handout(Excerpt),
    /// The exercise sheet that the lecturer is making.
    Sheet,
    /// The answers to that sheet.
    Key,
}

/// A tab of the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Answers,
    Run,
    Theorems,
    Game,
    Text,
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
    /// Shows how a file would be read, when the reader had to guess or failed.
    Preview,
}

impl Mode {
    /// The smallest font size that a picture may use, in pixels.
    pub fn min_font(self) -> f64 {
        if self == Self::Presenting {
            MIN_PRESENTED_FONT
        } else {
            MIN_FONT
        }
    }
}
