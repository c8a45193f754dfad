//! What the window's chrome can be told.

use crate::error::Error;

#[derive(Clone, Debug, PartialEq)]
pub enum ChromeMessage {
    Mode(Mode),
    Tab(Tab),
    Open(Dialog),
    CloseDialog,
    Fail(Error),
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
    Handout,
    Embedded,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Run,
    Game,
    Text,
    Analyse,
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
}
