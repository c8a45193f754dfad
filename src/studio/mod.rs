//! What the user is doing, without a browser: one state, one [`Action`] enum, one reducer.

mod action;
pub mod camera;
mod edit;
mod editing;
mod export;
pub mod gesture;
mod history;
pub mod inquiry;
mod learning;
pub mod narration;
mod navigation;
pub mod playback;
pub mod route;
mod scene;
mod selection;
pub mod shelf;
pub mod shortcuts;
mod stepping;
#[cfg(test)]
mod tests;

pub use action::{Action, Dialog, Effect, Export, Focus, Mode, Step, Tab};
pub use edit::Edit;
pub use learning::{Activity, Reading};
pub use scene::MAX_PICTURES;
pub use selection::Selection;

use crate::drawing::Placement;
use crate::error::{Error, Result};
use crate::game::Document;
use crate::paths::{Algorithm, Plan};
use crate::shape::Model;
use crate::teaching::sandbox::Sandbox;
use camera::Camera;
use gesture::{Hands, Tool};
use history::History;
use inquiry::Inquiry;
use playback::{Pace, Playback};
use route::Source;
use shelf::{Shelf, Store};
use std::rc::Rc;

/// The most nodes that the page takes.
pub const MAX_NODES: usize = 50_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub is_error: bool,
    pub lines: Vec<String>,
}

/// What is in the text pane, from the first keystroke until the game changes some other way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Typed {
    pub text: String,
    pub remarks: Option<Notice>,
    /// Whether this spell of typing has its undo step already.
    recorded: bool,
}

pub struct Studio {
    pub model: Rc<Model>,
    pub placement: Placement,
    /// Counts the changes of `model`, except for the positions in the middle of a drag.
    pub revision: u64,
    pub source: Source,
    pub history: History,
    pub shelf: Shelf,
    pub plan: Plan,
    /// Per algorithm of [`Algorithm::ALL`], why it does not apply to the game.
    pub obstacles: Vec<Option<Error>>,
    pub playback: Playback,
    pub pace: Pace,
    pub focus: Option<Focus>,
    pub selection: Selection,
    /// Whether a click adds to the selection, as with Shift.
    pub gathering: bool,
    pub camera: Camera,
    pub tool: Tool,
    pub hands: Hands,
    pub typed: Option<Typed>,
    pub inquiry: Inquiry,
    pub activity: Activity,
    pub sandbox: Sandbox,
    pub mode: Mode,
    pub tab: Tab,
    pub dialog: Option<Dialog>,
    /// Which of Figures 4 to 8 the user chose to see, instead of the current iteration's.
    pub figure: Option<u8>,
    /// The first visible row of a long table, once the user has scrolled it.
    pub scrolled: Option<usize>,
    pub notice: Option<Notice>,
    effects: Vec<Effect>,
}

impl Studio {
    /// Opens what the URL's fragment names. If that fails, the notice says why and the usual first game is shown.
    pub fn new(store: Box<dyn Store>, fragment: &str) -> Result<Self> {
        let model = Rc::new(Model::new(Document::default())?);
        let mut studio = Self {
            placement: Placement::new(&model),
            playback: Playback::new(&model, Plan::default(), &[], Vec::new())?,
            model,
            revision: 0,
            source: Source::Home,
            history: History::default(),
            shelf: Shelf::new(store),
            plan: Plan::default(),
            obstacles: Vec::new(),
            pace: Pace::default(),
            focus: None,
            selection: Selection::default(),
            gathering: false,
            camera: Camera::default(),
            tool: Tool::Select,
            hands: Hands::default(),
            typed: None,
            inquiry: Inquiry::default(),
            activity: Activity::Free,
            sandbox: Sandbox::default(),
            mode: Mode::Normal,
            tab: Tab::Run,
            dialog: None,
            figure: None,
            scrolled: None,
            notice: None,
            effects: Vec::new(),
        };
        if let Err(error) = studio.arrive(fragment) {
            studio.arrive("").or_else(|_| studio.arrive("example=figure-3"))?;
            studio.complain(&error);
        }
        Ok(studio)
    }

    /// The reducer. An action that fails changes nothing but the notice.
    pub fn act(&mut self, action: Action) {
        if let Err(error) = self.apply(action) {
            self.complain(&error);
        }
        self.check_task();
    }

    /// What the browser has yet to do.
    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    fn complain(&mut self, error: &Error) {
        self.notice = Some(Notice { is_error: true, lines: vec![error.to_string()] });
    }

    fn inform(&mut self, lines: Vec<String>) {
        self.notice = (!lines.is_empty()).then_some(Notice { is_error: false, lines });
    }

    fn apply(&mut self, action: Action) -> Result<()> {
        match action {
            Action::Arrive(fragment) => self.arrive(&fragment)?,
            Action::Go(source) => self.go(source)?,
            Action::Open { name, bytes } => self.open(&bytes).map_err(|error| error.within(name))?,
            Action::New => self.blank()?,
            Action::Generate(recipe) => self.adopt(Model::new(recipe.generate(MAX_NODES)?)?)?,
            Action::Reduce(formula) => self.reduce(&formula)?,
            Action::Keep => self.adopt((*self.model).clone())?,
            Action::Forget(id) => self.shelf.forget(&id),
            Action::Edit(edit) => self.edit(edit)?,
            Action::Type(text) => self.type_text(text)?,
            Action::Undo => self.travel(History::undo)?,
            Action::Redo => self.travel(History::redo)?,
            Action::Select(selection) => self.select(selection),
            Action::SelectNamed(id) => self.select(Selection::node(edit::named(&self.model.document, &id)?)),
            Action::SelectAll => self.select(Selection::all(&self.model.document)),
            Action::SelectNext(by) => self.select_next(by),
            Action::Gather(on) => self.gathering = on,
            Action::Tool(tool) => self.pick_tool(tool),
            Action::Pointer(pointer) => self.point(pointer)?,
            Action::Resize(size) => self.camera.resize(size, self.placement.bounds(&self.model)),
            Action::Zoom(factor) => self.camera.zoom(self.camera.size * 0.5, factor),
            Action::Fit => self.fit(),
            Action::Follow(on) => self.camera.follows = on,
            Action::Plan(plan) => self.set_plan(plan)?,
            Action::Step(step) => self.step(step)?,
            Action::Pace(pace) => self.pace = pace,
            Action::Move(colour) => self.move_by_hand(colour)?,
            Action::Visit(walk) => self.visit(&walk)?,
            Action::Rerun => self.rerun()?,
            Action::Explain { frame, focus } => self.explain(frame, focus),
            Action::Ask(question) => self.ask(question),
            Action::Hear(reply) => self.inquiry.hear(reply),
            Action::Cancel => self.cancel(),
            Action::Screen(index) => self.turn_to(index)?,
            Action::Choose(option) => self.choose(&option),
            Action::Answer(answer) => self.answer(&answer)?,
            Action::Sandbox(sandbox) => self.sandbox = sandbox,
            Action::Export(export) => self.export(export)?,
            Action::Mode(mode) => self.set_mode(mode),
            Action::Tab(tab) => self.tab = tab,
            Action::Dialog(dialog) => (self.dialog, self.notice) = (dialog, None),
            Action::Figure(figure) => self.figure = Some(figure),
            Action::Scroll(row) => self.scrolled = Some(row),
            Action::Fail(error) => return Err(error),
            Action::Inform(lines) => self.inform(lines),
            Action::Escape => self.escape(),
        }
        Ok(())
    }

    fn set_mode(&mut self, mode: Mode) {
        (self.mode, self.dialog) = (mode, None);
        self.pick_tool(Tool::Select);
    }

    /// Backs out of the innermost thing.
    fn escape(&mut self) {
        let is_picking = self.focus.is_some() || !self.selection.is_empty() || self.tool != Tool::Select;
        if !self.abandon_gesture() && self.notice.take().is_none() {
            if is_picking {
                self.select(Selection::default());
                self.pick_tool(Tool::Select);
            } else if self.mode != Mode::Embedded {
                self.mode = Mode::Normal;
            }
        }
    }

    /// Brings up to date what follows from the model, after it has changed.
    fn refresh(&mut self) {
        self.placement = Placement::new(&self.model);
        self.obstacles = Algorithm::ALL.iter().map(|algorithm| algorithm.check(&self.model).err()).collect();
        self.typed = None;
        self.revision += 1;
    }

    pub fn obstacle(&self, algorithm: Algorithm) -> Option<&Error> {
        self.obstacles[algorithm as usize].as_ref()
    }

    fn fit(&mut self) {
        self.camera.fit(self.placement.bounds(&self.model));
    }
}
