//! The state and logic of the web page, with no dependence on a browser.
//!
//! The state is split among parts, a folder each. A part has private state and its own messages. It
//! may read what its `Context` lends it, and it changes another part only by sending it a message.
//! [`Studio`] routes them.

pub mod answers;
pub mod binary_file;
mod bookmark;
pub mod canvas;
pub mod chrome;
mod commands;
pub mod editor;
pub mod export;
pub mod importing;
pub mod improvement_graph;
pub mod learning;

pub mod menu;
mod message;
pub mod narration;
pub mod navigation;
mod opening;
pub mod playback;
mod routing;
mod scene;
pub mod searches;
mod selection;
mod shared;
pub mod shortcuts;
mod store;
#[cfg(test)]
mod testing;
pub mod worker;

pub use bookmark::Bookmark;
pub use message::{Command, Effect, Message};
pub use scene::Scene;
pub use selection::Selection;
pub use shared::Shared;
pub use store::Store;

use crate::drawing::centre;
use crate::error::Result;
use crate::game::Point;
use crate::shape::CycleIndex;
use crate::shape::near_chain::NearChain;
use crate::teaching::lesson::Part;
use answers::Answers;
use canvas::{Canvas, Intent, Lane};
use chrome::{Chrome, Mode, Tab};
use editor::Editor;
use importing::Importing;
use learning::Learning;
use navigation::{Navigation, Source};
use playback::Playback;
use searches::Searches;
use std::rc::Rc;

/// All the state of the page.
pub struct Studio {
    answers: Answers,
    canvas: Canvas,
    chrome: Chrome,
    editor: Editor,
    importing: Importing,
    learning: Learning,
    navigation: Navigation,
    playback: Playback,
    searches: Searches,
}

impl Studio {
    /// A studio that has an empty game until it is sent [`navigation::NavigationMessage::Start`].
    pub fn new(store: Rc<dyn Store>) -> Result<Self> {
        let editor = Editor::new()?;
        Ok(Self {
            answers: Answers::default(),
            canvas: Canvas::new(editor.model()),
            chrome: Chrome::default(),
            importing: Importing::default(),
            learning: Learning::new(store.clone())?,
            navigation: Navigation::new(store),
            playback: Playback::new(editor.model())?,
            searches: Searches::default(),
            editor,
        })
    }

    /// Whether the game can be edited. It cannot in a lesson, an exercise or a comparison, or while
    /// the page is presented, printed or embedded.
    pub fn is_editable(&self) -> bool {
        self.learning.activity().is_free()
            && self.chrome.mode() == Mode::Normal
            && self.playback.compared().is_none()
    }

    /// What giving a node a colour would do; `None` if it is not allowed at all. The initial joint
    /// strategy can be edited only while it is on screen. No move can be made while a question
    /// waits for a click, or while the run has a horizon: a step that the user may not go past.
    pub fn intent(&self) -> Option<Intent> {
        let frame = self.playback.frame();
        let activity = self.learning.activity();
        let is_start = frame.number() == 0 && !frame.recording().is_detour;
        if self.is_editable() && is_start {
            Some(Intent::Start)
        } else if activity.is_playable() && activity.target().is_none() && !frame.has_horizon() {
            Some(Intent::Move)
        } else {
            None
        }
    }

    /// The point of the plane that a popup for the selection stands beside.
    pub fn anchor(&self) -> Point {
        let selection = self.canvas.selection();
        if selection.is_empty() {
            return self.canvas.camera().centre;
        }
        let placement = &self.canvas.layout().placement;
        let midpoint = |&edge: &usize| placement.curve(self.editor.model(), edge).at(0.5);
        let midpoints = selection.edges.iter().map(midpoint);
        centre(placement.positions(&selection.nodes).chain(midpoints))
    }

    /// Whether the chain can be laid out in a straight line, with the history of its grades beneath
    /// it. That needs the table of grades, which only a run of Algorithm 1 has.
    pub fn can_straighten(&self) -> bool {
        self.learning.activity().shows(Part::Straight)
            && self.playback.frame().run().table.is_some()
    }

    /// The tab of the details that is open. Only a game that can be edited has details.
    pub fn tab(&self) -> Option<Tab> {
        self.chrome.tab().filter(|_| self.is_editable())
    }

    /// The columns of the history, if the run has one. A lesson may leave it out.
    pub fn lane(&self) -> Option<Lane> {
        let frame = self.playback.frame();
        let table = frame.run().table.as_ref()?;
        let is_shown = self.canvas.is_straight() || self.learning.activity().shows(Part::Table);
        if !is_shown {
            return None;
        }
        let mut lane = self.canvas.lane(table.m(), frame.cycle());
        if !self.can_show_whole_run() {
            lane.magnification = None;
        }
        Some(lane)
    }

    /// The cycle to keep in view: the one under repair, or the next if a question is open.
    fn cycle_in_question(&self) -> Option<CycleIndex> {
        let frame = self.playback.frame();
        if self.learning.activity().is_asking() {
            frame.nbr()
        } else {
            frame.cycle()
        }
    }

    /// Whether the run may be shown as one picture. That reveals all of it, and all of μ.
    pub fn can_show_whole_run(&self) -> bool {
        let frame = self.playback.frame();
        self.learning.activity().is_free() && !frame.is_concealed() && frame.run().table.is_some()
    }

    /// Whether the answers are on show. Beside a chain's history they wait under the details, and
    /// they would give away a run that the lecturer hides.
    pub fn shows_answers(&self) -> bool {
        if !self.is_editable() || self.editor.model().game.n() == 0 {
            return false;
        }
        let frame = self.playback.frame();
        match self.tab() {
            Some(tab) => tab == Tab::Answers,
            None => frame.run().table.is_none() && !frame.is_concealed(),
        }
    }

    /// Whether the page is as a first visit finds it, and so should say what it is about.
    pub fn is_first_view(&self) -> bool {
        let frame = self.playback.frame();
        self.is_editable()
            && self.navigation.source().is_first_example()
            && self.intent() == Some(Intent::Start)
            && frame.run().table.is_some()
            && self.playback.focus().is_none()
            && self.playback.pause().is_none()
    }

    /// Whether a panel is visible: either its `tab` is open, or the lesson or exercise asks for it
    /// as `part`.
    pub fn shows(&self, tab: Tab, part: Part) -> bool {
        self.tab() == Some(tab) || self.learning.activity().asks_for(part)
    }

    /// What keeps the user's own drawing from being an open chain, while they are not watching its
    /// run.
    pub fn near_chain(&self) -> Option<&NearChain> {
        let is_example = matches!(self.navigation.source(), Source::Example(_));
        if is_example || self.intent() != Some(Intent::Start) {
            return None;
        }
        self.editor.obstacles().near_chain.as_ref()
    }

    pub fn scene(&self) -> Scene {
        Scene {
            model: self.editor.model().clone(),
            layout: self.canvas.layout().clone(),
            frame: self.playback.frame().clone(),
            focus: self.playback.focus(),
            pointed: self.playback.pointed(),
            pause: self.playback.pause(),
            activity: self.learning.activity().clone(),
            shows_details: self.canvas.shows_details(),
            is_about_components: matches!(self.tab(), Some(Tab::Run | Tab::Theorems)),
        }
    }

    pub fn answers(&self) -> &Answers {
        &self.answers
    }

    pub fn canvas(&self) -> &Canvas {
        &self.canvas
    }

    pub fn chrome(&self) -> &Chrome {
        &self.chrome
    }

    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    pub fn importing(&self) -> &Importing {
        &self.importing
    }

    pub fn learning(&self) -> &Learning {
        &self.learning
    }

    pub fn navigation(&self) -> &Navigation {
        &self.navigation
    }

    pub fn playback(&self) -> &Playback {
        &self.playback
    }

    pub fn searches(&self) -> &Searches {
        &self.searches
    }
}
