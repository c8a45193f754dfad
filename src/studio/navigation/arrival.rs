//! Opening what an address names: a game, a lesson, an exercise or a homework sheet.

use super::addresses::usual_plan;
use super::message::NavigationMessage;
use super::route::{PackedRival, Route, Source};
use super::state::Navigation;
use crate::error::{Error, Result};
use crate::gallery::Example;
use crate::link;
use crate::shape::Model;
use crate::studio::binary_file::BinaryFile;
use crate::studio::canvas::{CanvasMessage, View};
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::importing::ImportMessage;
use crate::studio::learning::SheetPage;
use crate::studio::message::{Message, Outbox};
use crate::studio::opening;
use crate::studio::playback::PlaybackMessage;
use crate::studio::shared::Shared;
use crate::teaching::lesson::Lesson;
use crate::teaching::transition_games::game_for_transition;

/// The fragment of [`Source::Home`].
const HOME_FRAGMENT: &str = "";

impl Navigation {
    /// Opens the address with which the page has loaded. If that fails, the user's latest game
    /// opens instead, or else the first example.
    pub(super) fn start(
        &mut self,
        fragment: &str,
        current_mode: Mode,
        out: &mut Outbox,
    ) -> Result<()> {
        let Err(error) = self.open_fragment(fragment, current_mode, out) else {
            return Ok(());
        };
        if self
            .open_fragment(HOME_FRAGMENT, current_mode, out)
            .is_err()
        {
            let route = Route {
                source: Source::first_example(),
                ..Route::default()
            };
            self.open_fragment(&route.fragment(), current_mode, out)?;
        }
        out.send(retry_or_report(fragment, error));
        Ok(())
    }

    /// Opens an address that the browser has changed to. If that fails, the address is set back to
    /// the game that stays open.
    pub(super) fn arrive(&mut self, fragment: &str, current_mode: Mode, out: &mut Outbox) {
        if let Err(error) = self.open_fragment(fragment, current_mode, out) {
            out.send(NavigationMessage::UpdateAddress);
            out.send(retry_or_report(fragment, error));
        }
    }

    /// Opens what the user chose in the page, as a new entry of the browser's history.
    pub(super) fn go(&mut self, source: Source, screen: usize, out: &mut Outbox) -> Result<()> {
        let route = Route {
            source,
            screen,
            ..Route::default()
        };
        self.open_route(&route, out)?;
        out.send(NavigationMessage::PushAddress);
        Ok(())
    }

    /// Opens what the fragment names, and applies its settings for the lecturer and for embedding.
    fn open_fragment(
        &mut self,
        fragment: &str,
        current_mode: Mode,
        out: &mut Outbox,
    ) -> Result<()> {
        let route = Route::parse(fragment)?;
        self.open_route(&route, out)?;
        if self.source.is_game() {
            out.send(PlaybackMessage::Stage(route.staging));
        }
        if route.embed {
            out.send(ChromeMessage::Mode(Mode::Embedded));
        } else if matches!(current_mode, Mode::Embedded | Mode::Printing(_)) {
            out.send(ChromeMessage::Mode(Mode::Normal));
        }
        if route.source == Source::Home {
            out.send(NavigationMessage::UpdateAddress);
        }
        Ok(())
    }

    /// Opens the route's source, with its comparison and at its frame.
    fn open_route(&mut self, route: &Route, out: &mut Outbox) -> Result<()> {
        let source = self.resolve_home(route);
        let rival = route.rival.as_ref().map(PackedRival::unpack).transpose()?;
        self.open_source(&source, route, out)?;
        if rival.is_some() && source.is_game() {
            out.send(PlaybackMessage::Compare(rival));
        }
        if route.as_drawn {
            out.send(CanvasMessage::View(View::AsDrawn));
        } else if matches!(source, Source::Link(_)) {
            out.send(CanvasMessage::View(View::Straight));
        }
        self.left_for_example = self.own_game().cloned();
        self.source = source;
        if route.frame > 0 {
            out.send(PlaybackMessage::Seek(route.frame));
        }
        Ok(())
    }

    /// The route's source, with [`Source::Home`] replaced by what it stands for. An embedded page
    /// never shows the user's own game.
    fn resolve_home(&self, route: &Route) -> Source {
        if route.source != Source::Home {
            return route.source.clone();
        }
        match self.autosaves.recent().first() {
            Some(latest) if !route.embed => Source::Saved(latest.id.clone()),
            _ => Source::first_example(),
        }
    }

    fn open_source(&mut self, source: &Source, route: &Route, out: &mut Outbox) -> Result<()> {
        let mut open_game = |model: Model| {
            let plan = route.plan(usual_plan(source, &model));
            opening::game(model, plan, out)
        };
        match source {
            // `resolve_home` has replaced this by another source.
            Source::Home => Ok(()),
            Source::Example(name) => open_game(Example::named(name)?.model()?),
            Source::Link(data) => open_game(link::unpack(data)?),
            Source::Transition(row) => open_game(game_for_transition(*row)?),
            Source::Saved(id) => open_game(self.autosaves.load(id)?),
            Source::Lesson(name) => open_lesson(Lesson::built_in(name)?, route, out),
            Source::LessonLink(data) => {
                let lesson = Lesson::read(&link::unpack_text(data)?)?;
                open_lesson(lesson, route, out)
            }
            Source::Exercise(kind, seed) => opening::exercise(*kind, *seed, out),
            Source::Sheet(sheet) => {
                let page = SheetPage {
                    sheet: sheet.clone(),
                    index: route.screen,
                };
                opening::sheet(page, out)
            }
        }
    }
}

fn open_lesson(lesson: Lesson, route: &Route, out: &mut Outbox) -> Result<()> {
    let index = match &route.at {
        Some(name) => lesson.screen_named(name)?,
        None => route.screen,
    };
    opening::screen(Shared::new(lesson), index, out)
}

/// The message to send when a fragment did not open. A lesson in a link can hold a game in a format
/// that only the Web Worker reads, so that lesson is imported as a file instead. Any other failure
/// is shown to the user.
fn retry_or_report(fragment: &str, error: Error) -> Message {
    if let Ok(route) = Route::parse(fragment)
        && let Source::LessonLink(data) = route.source
        && let Ok(text) = link::unpack_text(&data)
    {
        let file = BinaryFile::new("the link's lesson", text);
        return ImportMessage::Open(vec![file]).into();
    }
    error.into()
}
