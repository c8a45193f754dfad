//! The messages that navigation handles. A fragment is the part of the page's address after the
//! `#`.

use super::route::Source;
use crate::families::Recipe;
use crate::shape::Model;
use crate::studio::playback::{Rival, Staging};
use crate::studio::shared::Shared;

#[derive(Clone, Debug, PartialEq)]
pub enum NavigationMessage {
    /// The page has loaded with this fragment. If it cannot be opened, the user's latest game or
    /// the first example opens instead.
    Start(String),
    /// The browser's address has changed to this fragment, as after Back or a pasted link.
    Arrive(String),
    /// Opens the game, lesson or exercise that the user chose in the page.
    Go(Source),
    /// Opens a built-in lesson at this screen, counted from 0.
    Resume { lesson: &'static str, screen: usize },
    /// Opens an imported game, and saves it as the user's own. The notes say what the import had to
    /// assume or leave out.
    Adopt {
        model: Shared<Model>,
        notes: Vec<String>,
    },
    /// Adds the games in a file from [`Self::ExportAll`] to the autosaves.
    Restore {
        /// The name of the file, for errors.
        name: String,
        text: String,
    },
    /// Opens a blank game.
    New,
    /// Opens a blank game, with the Cycle tool in hand.
    NewChain,
    /// Opens the game that this recipe generates, with the recipe's own seed.
    Generate(Recipe),
    /// Generates a game with a seed that follows the one last used, skipping seeds whose runs are
    /// too short to watch.
    GenerateAnother(Recipe),
    /// Opens the chain that [`waves`](crate::families::waves()) builds, with this many cycles.
    Waves(usize),
    /// Opens the game that the reduction of Theorem 36 builds from this Boolean formula.
    Reduce(String),
    /// Saves the game of the open lesson or exercise as the user's own, and opens it for editing.
    Keep,
    /// Deletes the autosave with this id.
    Forget(String),
    /// Changes what the lecturer hides and asks, and updates the address.
    Stage(Staging),
    /// Starts a comparison of two runs, or ends it with `None`, and updates the address.
    Compare(Option<Rival>),
    /// Sets the address of the page that shared links point to. With empty text they point to this
    /// page.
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
