//! Opening games and keeping the address in step. Nothing here ever replaces a saved game.

use super::editing::prepared;
use super::gesture::{Hands, Tool};
use super::route::{Route, Source};
use super::{Activity, Effect, History, Mode, Selection, Studio, Tab};
use crate::error::Result;
use crate::families::{formula::Formula, reduction};
use crate::formats::{self, link};
use crate::gallery::{EXAMPLES, Example};
use crate::game::Document;
use crate::paths::Plan;
use crate::shape::Model;
use crate::teaching::exercise::Exercise;
use crate::teaching::lesson::Lesson;
use crate::teaching::specimens::specimen;
use std::rc::Rc;

fn usual_plan(source: &Source) -> Plan {
    if let Source::Example(name) = source {
        Example::named(name).map(Example::plan).unwrap_or_default()
    } else {
        Plan::default()
    }
}

impl Studio {
    /// Puts a game on the screen, at step 0, with nothing left of the one before.
    pub(super) fn load(&mut self, model: Model, plan: Plan, activity: Activity) -> Result<()> {
        self.model = Rc::new(prepared(model)?);
        (self.plan, self.activity) = (plan, activity);
        (self.history, self.selection, self.hands) = (History::default(), Selection::default(), Hands::default());
        (self.tool, self.gathering, self.tab, self.dialog, self.notice) = (Tool::Select, false, Tab::Run, None, None);
        self.refresh();
        self.forget_answers();
        self.fit();
        self.rerun()
    }

    fn follow(&mut self, route: &Route) -> Result<()> {
        let source = match &route.source {
            Source::Home => {
                let latest = self.shelf.recent().into_iter().next().filter(|_| !route.embed);
                latest.map_or(Source::Example(EXAMPLES[0].name.into()), |entry| Source::Saved(entry.id))
            }
            source => source.clone(),
        };
        let plan = route.plan(usual_plan(&source));
        match &source {
            Source::Home => {}
            Source::Example(name) => self.load(Example::named(name)?.model()?, plan, Activity::Free)?,
            Source::Link(data) => self.load(link::unpack(data)?, plan, Activity::Free)?,
            Source::Transition(row) => self.load(specimen(*row)?, plan, Activity::Free)?,
            Source::Saved(id) => {
                let model = self.shelf.load(id)?;
                self.load(model, plan, Activity::Free)?;
            }
            Source::Lesson(name) => self.stage(Rc::new(Lesson::built_in(name)?), route.screen)?,
            Source::LessonLink(data) => self.stage(Rc::new(Lesson::read(&link::unpack_text(data)?)?), route.screen)?,
            Source::Exercise(kind, seed) => {
                let (exercise, model) = Exercise::generate(*kind, *seed)?;
                self.load(model, Plan::default(), Activity::Exercise(exercise, None))?;
            }
        }
        self.source = source;
        if route.frame > 0 {
            self.seek(route.frame);
        }
        Ok(())
    }

    /// The address has changed already. If it cannot be opened, it is set back to the game that stays open.
    pub(super) fn arrive(&mut self, fragment: &str) -> Result<()> {
        let arrived = Route::parse(fragment).and_then(|route| {
            self.follow(&route)?;
            if route.embed || matches!(self.mode, Mode::Embedded | Mode::Handout) {
                self.mode = if route.embed { Mode::Embedded } else { Mode::Normal };
            }
            Ok(route.source == Source::Home)
        });
        if arrived != Ok(false) {
            self.write_address(false);
        }
        arrived.map(drop)
    }

    pub(super) fn go(&mut self, source: Source) -> Result<()> {
        self.follow(&Route { source, ..Route::default() })?;
        self.write_address(true);
        Ok(())
    }

    fn route(&self, source: Source) -> Route {
        match &self.activity {
            Activity::Free => Route::new(source.clone(), self.plan, usual_plan(&source)),
            Activity::Lesson(reading) => Route { source, screen: reading.index, ..Route::default() },
            Activity::Exercise(..) => Route { source, ..Route::default() },
        }
    }

    /// The fragment that opens this game again in this browser.
    pub fn fragment(&self, embed: bool) -> String {
        Route { embed, ..self.route(self.source.clone()) }.fragment()
    }

    pub(super) fn write_address(&mut self, push: bool) {
        self.effects.push(Effect::Address { fragment: self.fragment(self.mode == Mode::Embedded), push });
    }

    /// The fragment that shows someone else this very frame. After moves by hand, their game starts at it.
    pub fn share(&self, embed: bool) -> String {
        let route = match (&self.activity, &self.source) {
            (Activity::Free, _) if self.playback.is_detour => {
                let mut document = self.model.document.clone();
                document.set_start(self.playback.s());
                self.route(Source::Link(link::pack(&document)))
            }
            (Activity::Free, Source::Saved(_)) => {
                Route { frame: self.playback.frame(), ..self.route(Source::Link(link::pack(&self.model.document))) }
            }
            (Activity::Free, source) => Route { frame: self.playback.frame(), ..self.route(source.clone()) },
            (_, source) => self.route(source.clone()),
        };
        Route { embed, ..route }.fragment()
    }

    /// An example or a link becomes a game of the user's own at its first edit.
    pub(super) fn save(&mut self) {
        let old = if let Source::Saved(id) = &self.source { Some(id.clone()) } else { None };
        let id = self.shelf.save(old.as_deref(), &self.model.document);
        if old.as_ref() != Some(&id) {
            self.source = Source::Saved(id);
            self.write_address(old.is_none());
            if old.is_some() {
                self.inform(vec![
                    "Another tab has changed this game, so yours is saved as a copy. Both are under Recent.".into(),
                ]);
            }
        }
    }

    /// Opens a game as a new one of the user's own.
    pub(super) fn adopt(&mut self, model: Model) -> Result<()> {
        self.load(model, Plan::default(), Activity::Free)?;
        self.source = Source::Home;
        self.save();
        Ok(())
    }

    pub(super) fn blank(&mut self) -> Result<()> {
        self.adopt(Model::new(Document { colours: vec!["red".into(), "blue".into()], ..Document::default() })?)?;
        self.tool = Tool::Node;
        Ok(())
    }

    pub(super) fn reduce(&mut self, formula: &str) -> Result<()> {
        self.adopt(Model::new(reduction::reduce(&Formula::parse(formula)?))?)?;
        self.tab = Tab::Analyse;
        Ok(())
    }

    /// A game in any format, or a lesson.
    pub(super) fn open(&mut self, bytes: &[u8]) -> Result<()> {
        let (text, _) = formats::decode(bytes)?;
        if Lesson::is_lesson(&text) {
            return self.go(Source::LessonLink(link::pack_text(&text)));
        }
        let import = formats::read(bytes)?;
        self.adopt(import.model)?;
        self.inform(import.notes);
        Ok(())
    }
}
