//! Where the game on screen comes from: opening games, saving them, and keeping the address in
//! step.
//!
//! Nothing here ever replaces a saved game by another.

mod addresses;
mod autosaves;
mod collection;
mod lively;
mod message;
mod route;
pub mod sharing;
#[cfg(test)]
mod tests;

pub use addresses::share;
pub use autosaves::Entry;
pub use collection::is_collection;
pub use message::NavigationMessage;
pub use route::{Route, Source};

use super::canvas::{CanvasMessage, Tool};
use super::chrome::{ChromeMessage, Dialog, Mode, Tab};
use super::editor::MAX_NODES;
use super::export::Download;
use super::importing::ImportMessage;
use super::learning::{Activity, Place};
use super::message::{Effect, Message, Outbox};
use super::opening;
use super::playback::{PlaybackMessage, Rival, Setup};
use super::shared::Shared;
use super::store::Store;
use crate::error::{Error, Result};
use crate::families::{Recipe, formula::Formula, reduction, waves};
use crate::gallery::{CHAINS, Example};
use crate::game::Document;
use crate::paths::Plan;
use crate::shape::Model;
use crate::studio::link;
use crate::teaching::lesson::Lesson;
use crate::teaching::specimens::specimen;
use addresses::{route, usual_plan};
use autosaves::Autosaves;
use lively::lively;
use route::Beside;
use std::rc::Rc;

const BASE_ADDRESS: &str = "coordgame:base-address";
const SAVED_AS_COPY: &str =
    "Another tab has changed this game, so yours is saved as a copy. Both are under Recent.";

pub struct Navigation {
    source: Source,
    autosaves: Autosaves,
    store: Rc<dyn Store>,
    /// Where a published copy of the page is, for links to point to.
    base_address: Option<String>,
    /// Of the latest game that was generated.
    recipe: Option<Recipe>,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub file: &'a str,
    pub setup: &'a Setup,
    pub activity: &'a Activity,
    pub mode: Mode,
}

/// A lesson can hold a game that only the worker reads, so one that fails is opened as a file would
/// be.
fn second_try(fragment: &str, error: Error) -> Message {
    let Ok(Route {
        source: Source::LessonLink(data),
        ..
    }) = Route::parse(fragment)
    else {
        return error.into();
    };
    link::unpack_text(&data).map_or(error.into(), |text| {
        ImportMessage::Open(vec![("the link's lesson".into(), text.into())]).into()
    })
}

impl Navigation {
    pub fn new(store: Rc<dyn Store>) -> Self {
        let base_address = store
            .get(BASE_ADDRESS)
            .and_then(|text| sharing::base_address(&text).ok()?);
        Self {
            source: Source::Home,
            autosaves: Autosaves::new(store.clone()),
            store,
            base_address,
            recipe: None,
        }
    }

    pub fn handle(
        &mut self,
        message: NavigationMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        match message {
            NavigationMessage::Start(fragment) => {
                if let Err(error) = self.arrive(&fragment, context.mode, out) {
                    let first = format!("example={}", CHAINS[0].name);
                    self.arrive("", context.mode, out)
                        .or_else(|_| self.arrive(&first, context.mode, out))?;
                    out.send(second_try(&fragment, error));
                }
            }
            NavigationMessage::Arrive(fragment) => {
                // The address has changed already, so it is set back to the game that stays open.
                if let Err(error) = self.arrive(&fragment, context.mode, out) {
                    out.send(NavigationMessage::UpdateAddress);
                    out.send(second_try(&fragment, error));
                }
            }
            NavigationMessage::Go(source) => self.go(source, 0, out)?,
            NavigationMessage::Resume { lesson, screen } => {
                self.go(Source::Lesson(lesson.into()), screen, out)?
            }
            NavigationMessage::Adopt { model, notes } => {
                self.adopt(Model::clone(&model), out)?;
                out.send(ChromeMessage::Inform(notes));
            }
            NavigationMessage::Restore { name, text } => {
                let said = collection::restore(&text, &mut self.autosaves)
                    .map_err(|error| error.within(name))?;
                out.send(Effect::Persist);
                out.send(ChromeMessage::Open(Dialog::Recent));
                out.send(ChromeMessage::Inform(said));
            }
            NavigationMessage::New => {
                let blank = Document {
                    colours: vec!["red".into(), "blue".into()],
                    ..Document::default()
                };
                self.adopt(Model::new(blank)?, out)?;
                out.send(CanvasMessage::Tool(Tool::Node));
                out.send(CanvasMessage::Focus);
                out.send(ChromeMessage::FoldSide);
            }
            NavigationMessage::Generate(recipe) => {
                self.adopt(Model::new(recipe.generate(MAX_NODES)?)?, out)?;
                self.recipe = Some(recipe);
            }
            NavigationMessage::GenerateAnother(recipe) => {
                let seed = self
                    .recipe
                    .as_ref()
                    .map_or(1, |latest| latest.seed.wrapping_add(1));
                out.send(NavigationMessage::Generate(lively(Recipe {
                    seed,
                    ..recipe
                })?));
            }
            NavigationMessage::Waves(m) => self.adopt(Model::new(waves(m, MAX_NODES)?)?, out)?,
            NavigationMessage::Reduce(formula) => {
                self.adopt(
                    Model::new(reduction::reduce(&Formula::parse(&formula)?))?,
                    out,
                )?;
                out.send(ChromeMessage::Tab(Tab::Analyse));
            }
            NavigationMessage::Keep => self.adopt(context.model.clone(), out)?,
            NavigationMessage::Forget(id) => self.autosaves.forget(&id),
            NavigationMessage::Stage(staging) => {
                out.send(PlaybackMessage::Stage(staging));
                out.send(NavigationMessage::UpdateAddress);
            }
            NavigationMessage::Compare(rival) => {
                out.send(PlaybackMessage::Compare(rival));
                out.send(NavigationMessage::UpdateAddress);
            }
            NavigationMessage::BaseAddress(text) => {
                self.base_address = sharing::base_address(&text)?;
                self.store.set(
                    BASE_ADDRESS,
                    self.base_address.as_deref().unwrap_or_default(),
                );
                out.send(ChromeMessage::Inform(Vec::new()));
            }
            NavigationMessage::ExportAll => {
                out.send(Effect::Download(Download::text(
                    "my-games.json",
                    collection::write(self.autosaves.files()),
                )));
            }
            NavigationMessage::Save => self.save(context, out),
            NavigationMessage::UpdateAddress => out.send(self.address(context, false)),
            NavigationMessage::PushAddress => out.send(self.address(context, true)),
        }
        Ok(())
    }

    fn address(
        &self,
        Context {
            setup,
            activity,
            mode,
            ..
        }: Context,
        push: bool,
    ) -> Effect {
        Effect::Address {
            fragment: self.fragment(setup, activity, mode == Mode::Embedded),
            push,
        }
    }

    fn follow(&mut self, route: &Route, out: &mut Outbox) -> Result<()> {
        let source = match &route.source {
            Source::Home => {
                let latest = self
                    .autosaves
                    .recent()
                    .into_iter()
                    .next()
                    .filter(|_| !route.embed);
                latest.map_or(Source::Example(CHAINS[0].name.into()), |entry| {
                    Source::Saved(entry.id)
                })
            }
            source => source.clone(),
        };
        let plan = route.plan(usual_plan(&source));
        let rival = match &route.beside {
            Some(Beside::Game(data)) => Some(Rival::Game(Shared::new(link::unpack(data)?))),
            Some(Beside::Rule) => Some(Rival::Rule),
            None => None,
        };
        match &source {
            Source::Home => {}
            Source::Example(name) => opening::game(Example::named(name)?.model()?, plan, out)?,
            Source::Link(data) => opening::game(link::unpack(data)?, plan, out)?,
            Source::Transition(row) => opening::game(specimen(*row)?, plan, out)?,
            Source::Saved(id) => opening::game(self.autosaves.load(id)?, plan, out)?,
            Source::Lesson(name) => {
                opening::screen(Shared::new(Lesson::built_in(name)?), route.screen, out)?
            }
            Source::LessonLink(data) => {
                opening::screen(
                    Shared::new(Lesson::read(&link::unpack_text(data)?)?),
                    route.screen,
                    out,
                )?;
            }
            Source::Exercise(kind, seed) => opening::exercise(*kind, *seed, out)?,
            Source::Sheet(sheet) => opening::sheet(
                Place {
                    sheet: sheet.clone(),
                    index: route.screen,
                },
                out,
            )?,
        }
        if rival.is_some() && source.is_game() {
            out.send(PlaybackMessage::Compare(rival));
        }
        self.source = source;
        if route.frame > 0 {
            out.send(PlaybackMessage::Seek(route.frame));
        }
        Ok(())
    }

    fn arrive(&mut self, fragment: &str, mode: Mode, out: &mut Outbox) -> Result<()> {
        let route = Route::parse(fragment)?;
        self.follow(&route, out)?;
        if self.source.is_game() {
            out.send(PlaybackMessage::Stage(route.staging));
        }
        if route.embed || matches!(mode, Mode::Embedded | Mode::Printing(_)) {
            out.send(ChromeMessage::Mode(if route.embed {
                Mode::Embedded
            } else {
                Mode::Normal
            }));
        }
        if route.source == Source::Home {
            out.send(NavigationMessage::UpdateAddress);
        }
        Ok(())
    }

    fn go(&mut self, source: Source, screen: usize, out: &mut Outbox) -> Result<()> {
        self.follow(
            &Route {
                source,
                screen,
                ..Route::default()
            },
            out,
        )?;
        out.send(NavigationMessage::PushAddress);
        Ok(())
    }

    /// Opens a game as a new one of the user's own.
    fn adopt(&mut self, model: Model, out: &mut Outbox) -> Result<()> {
        opening::game(model, Plan::default(), out)?;
        self.source = Source::Home;
        out.send(NavigationMessage::Save);
        Ok(())
    }

    /// An example or a link becomes a game of the user's own at its first edit.
    fn save(&mut self, context: Context, out: &mut Outbox) {
        let old = if let Source::Saved(id) = &self.source {
            Some(id.as_str())
        } else {
            None
        };
        let id = self
            .autosaves
            .save(old, &context.model.document, context.file);
        match old {
            None => {
                out.send(Effect::Persist);
                out.send(NavigationMessage::PushAddress);
            }
            Some(old) if old == id => {}
            Some(_) => {
                out.send(NavigationMessage::UpdateAddress);
                out.send(ChromeMessage::Inform(vec![SAVED_AS_COPY.into()]));
            }
        }
        self.source = Source::Saved(id);
    }

    /// The fragment that opens this game again in this browser.
    pub fn fragment(&self, setup: &Setup, activity: &Activity, embed: bool) -> String {
        Route {
            embed,
            ..route(self.source.clone(), setup, activity)
        }
        .fragment()
    }

    pub fn base_address(&self) -> Option<&str> {
        self.base_address.as_deref()
    }

    pub fn recipe(&self) -> Option<&Recipe> {
        self.recipe.as_ref()
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The autosaves that have nodes, the latest first.
    pub fn recent(&self) -> Vec<Entry> {
        self.autosaves.recent()
    }

    /// Whether some game would be lost with the tab.
    pub fn has_unsaved_games(&self) -> bool {
        self.autosaves.is_failing()
    }
}
