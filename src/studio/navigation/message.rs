//! What the navigation can be told.

use super::route::Source;
use crate::families::Recipe;
use crate::shape::Model;
use crate::studio::playback::{Rival, Staging};
use crate::studio::shared::Shared;

#[derive(Clone, Debug, PartialEq)]
pub enum NavigationMessage {
    /// The page has loaded with this fragment. If that cannot be opened, the usual first game is.
    Start(String),
    /// The address has changed to this fragment.
    Arrive(String),
    /// Opens what the user chose in the page.
    Go(Source),
    /// Opens a built-in lesson at this screen, counted from 0.
    Resume {
        lesson: &'static str,
        screen: usize,
    },
    /// Opens a game that was read, with the reader's notes.
    Adopt {
        model: Shared<Model>,
        notes: Vec<String>,
    },
    /// Adds the games of a collection to the autosaves.
    Restore {
        /// The name of the file, for errors.
        name: String,
        text: String,
    },
    /// Opens a blank game.
    New,
    Generate(Recipe),
    /// Generates with a seed after the latest, whose game has a run worth watching.
    GenerateAnother(Recipe),
    /// Opens the chain of waves with so many cycles.
    Waves(usize),
    /// Opens the game of Theorem 36 for this formula.
    Reduce(String),
    /// Makes the game of a lesson or an exercise the user's own.
    Keep,
    /// Deletes the autosave with this id.
    Forget(String),
    /// Changes how the run is shown, and the address with it.
    Stage(Staging),
    /// Starts or ends a comparison, and changes the address with it.
    Compare(Option<Rival>),
    /// Sets the address that links point to; with no text, back to this page's own.
    BaseAddress(String),
    /// Downloads all the autosaves as one file.
    ExportAll,
    /// Autosaves the open game.
    Save,
    /// Writes the address in place of the current entry of the browser's history.
    UpdateAddress,
    /// Writes the address as a new entry of the browser's history.
    PushAddress,
}
