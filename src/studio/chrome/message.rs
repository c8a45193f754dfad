//! What the window's chrome can be told.

use crate::error::Error;
use crate::slides::Excerpt;
use crate::teaching::glossary::Term;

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
    Fail(Error),
    /// The same for a file, which the preview may be able to read another way.
    Misread(Error),
    /// Replaces the notice; with no lines, takes it away.
    Inform(Vec<String>),
    /// Backs out of the innermost thing.
    Escape,
    /// Another game has been opened.
    Reset,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Normal,
    Presenting,
    Printing(Printout),
    Embedded,
}

/// What takes the whole page, to be printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Printout {
    Handout(Excerpt),
    /// The sheet that the lecturer is making, and its answers.
    Sheet,
    Key,
}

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
    /// Of a file that needed a guess.
    Preview,
}

impl Mode {
    /// In pixels, the smallest type that a picture may have.
    pub fn least_type(self) -> f64 {
        if self == Self::Presenting { 14.5 } else { 0.0 }
    }
}
