//! The state of navigation, and what other parts may read of it.

use super::addresses::route_to;
use super::autosaves::{Autosaves, Entry};
use super::route::Source;
use super::sharing;
use crate::families::Recipe;
use crate::shape::Model;
use crate::studio::learning::Activity;
use crate::studio::playback::Setup;
use crate::studio::store::Store;
use std::rc::Rc;

const BASE_ADDRESS_KEY: &str = "coordgame:base-address";

/// The part of the studio that knows where the game came from, and owns the autosaves.
pub struct Navigation {
    pub(super) source: Source,
    /// The game that was open when the user last went to an example, unless it was one too.
    pub(super) left_for_example: Option<Source>,
    pub(super) autosaves: Autosaves,
    /// Whether the autosaves have ever held a game. It is kept here, since listing them is slow.
    pub(super) has_own_games: bool,
    /// The recipe of the latest game that was generated.
    pub(super) recipe: Option<Recipe>,
    /// Where a published copy of the page is, for links to point to.
    base_address: Option<String>,
    store: Rc<dyn Store>,
}

impl Navigation {
    pub fn new(store: Rc<dyn Store>) -> Self {
        let stored_address = store.get(BASE_ADDRESS_KEY).unwrap_or_default();
        let autosaves = Autosaves::new(store.clone());
        Self {
            source: Source::Home,
            left_for_example: None,
            has_own_games: !autosaves.recent().is_empty(),
            autosaves,
            recipe: None,
            base_address: sharing::base_address(&stored_address).ok().flatten(),
            store,
        }
    }

    /// The fragment that opens this game again in this browser.
    pub fn fragment(
        &self,
        model: &Model,
        setup: &Setup,
        activity: &Activity,
        embed: bool,
    ) -> String {
        let mut route = route_to(self.source.clone(), model, setup, activity);
        route.embed = embed;
        route.fragment()
    }

    pub fn base_address(&self) -> Option<&str> {
        self.base_address.as_deref()
    }

    pub(super) fn remember_base_address(&mut self, address: Option<String>) {
        let text = address.as_deref().unwrap_or_default();
        self.store.set(BASE_ADDRESS_KEY, text);
        self.base_address = address;
    }

    pub fn recipe(&self) -> Option<&Recipe> {
        self.recipe.as_ref()
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The open game if it is no example, or else the one that was left for the examples.
    pub fn own_game(&self) -> Option<&Source> {
        match self.source {
            Source::Example(_) => self.left_for_example.as_ref(),
            Source::Link(_) | Source::Saved(_) | Source::Transition(_) => Some(&self.source),
            _ => None,
        }
    }

    /// The autosaves that have nodes, the latest first.
    pub fn recent(&self) -> Vec<Entry> {
        self.autosaves.recent()
    }

    pub fn has_own_games(&self) -> bool {
        self.has_own_games
    }

    /// Whether some game would be lost with the tab.
    pub fn has_unsaved_games(&self) -> bool {
        self.autosaves.has_unstored_games()
    }
}
