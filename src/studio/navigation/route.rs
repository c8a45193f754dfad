//! The fragment of the page's URL. People keep these links, so every form here must always open.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::studio::playback::{Pause, Staging};
use crate::teaching::exercise::Kind;
use crate::teaching::sheet::Sheet;

/// Where the game on screen comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Source {
    /// The user's latest game, or Figure 3.
    #[default]
    Home,
    Example(String),
    /// A game packed into the link.
    Link(String),
    /// An autosave of this browser.
    Saved(String),
    /// The game for a row of Figures 4 to 8.
    Transition(usize),
    Lesson(String),
    /// A lecturer's own lesson, packed into the link.
    LessonLink(String),
    Exercise(Kind, u64),
    Sheet(Sheet),
}

impl Source {
    /// Whether it opens a game to do with as the user likes, and no lesson or exercise.
    pub fn is_game(&self) -> bool {
        !matches!(
            self,
            Self::Lesson(_) | Self::LessonLink(_) | Self::Exercise(..) | Self::Sheet(_)
        )
    }
}

/// What is absent is as the source has it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    pub source: Source,
    pub algorithm: Option<Algorithm>,
    pub strong: Option<bool>,
    pub amended: Option<bool>,
    pub anyway: Option<bool>,
    pub seed: Option<u64>,
    pub frame: usize,
    /// Counted from 0 here, and from 1 in the URL.
    pub screen: usize,
    pub embed: bool,
    pub staging: Staging,
    pub beside: Option<Beside>,
}

/// What the run is compared with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Beside {
    Rule,
    /// A game packed into the link.
    Game(String),
}

impl Route {
    /// Keys that this release does not know are passed over, unless nothing else names a game.
    pub fn parse(fragment: &str) -> Result<Self> {
        let mut route = Self::default();
        let mut unknown = None;
        for part in fragment
            .trim_start_matches('#')
            .split('&')
            .filter(|part| !part.is_empty())
        {
            let (key, value) = part.split_once('=').unwrap_or((part, ""));
            let cut_off =
                || Error::new(format!("the link is cut off or damaged at {}", quote(part)));
            let number = || value.parse::<u64>().map_err(|_| cut_off());
            let size = || number().map(|number| usize::try_from(number).unwrap_or(usize::MAX));
            match key {
                "example" => route.source = Source::Example(value.into()),
                "v1" => route.source = Source::Link(value.into()),
                "saved" => route.source = Source::Saved(value.into()),
                "transition" => route.source = Source::Transition(size()?),
                "lesson" => route.source = Source::Lesson(value.into()),
                "lesson-v1" => route.source = Source::LessonLink(value.into()),
                "exercise" => route.source = Source::Exercise(Kind::named(value)?, 0),
                "sheet" => {
                    route.source = Source::Sheet(
                        value
                            .strip_suffix("-end")
                            .and_then(Sheet::from_code)
                            .ok_or_else(cut_off)?,
                    )
                }
                "algorithm" => route.algorithm = Some(Algorithm::named(value)?),
                "strong" => route.strong = Some(number()? != 0),
                "amended" => route.amended = Some(number()? != 0),
                "anyway" => route.anyway = Some(number()? != 0),
                "seed" => route.seed = Some(number()?),
                "frame" => route.frame = size()?,
                "screen" => route.screen = size()?.saturating_sub(1),
                "embed" => route.embed = true,
                "hide" => route.staging.hides = number()? != 0,
                "ask" => route.staging.pause = Some(Pause::named(value)?),
                "compare" if value == "rules" => route.beside = Some(Beside::Rule),
                "compare" => return Err(cut_off()),
                "against-v1" => route.beside = Some(Beside::Game(value.into())),
                _ => unknown = Some(key),
            }
        }
        match (&mut route.source, unknown) {
            (Source::Home, Some(key)) => {
                return Err(Error::new(format!(
                    "the link holds {}, so it is cut off or from a later release",
                    quote(key)
                )));
            }
            (Source::Home, None) if fragment.contains('=') => {
                return Err(Error::new("the link is cut off before its game"));
            }
            (Source::Exercise(_, seed), _) => *seed = route.seed.take().unwrap_or(0),
            _ => {}
        }
        Ok(route)
    }

    pub fn plan(&self, usual: Plan) -> Plan {
        Plan {
            algorithm: self.algorithm.unwrap_or(usual.algorithm),
            strong: self.strong.unwrap_or(usual.strong),
            rule: self.amended.map_or(usual.rule, Rule::amended_if),
            anyway: self.anyway.unwrap_or(usual.anyway),
            seed: self.seed.unwrap_or(usual.seed),
            ..usual
        }
    }

    /// The route that says where `plan` departs from `usual`. Running a chain anyway is always
    /// spelt out.
    pub fn new(source: Source, plan: Plan, usual: Plan) -> Self {
        Self {
            source,
            algorithm: (plan.algorithm != usual.algorithm || plan.anyway).then_some(plan.algorithm),
            anyway: (plan.anyway || usual.anyway).then_some(plan.anyway),
            strong: (plan.strong != usual.strong).then_some(plan.strong),
            amended: (plan.rule != usual.rule).then_some(plan.rule == Rule::Amended),
            seed: (plan.seed != usual.seed).then_some(plan.seed),
            ..Self::default()
        }
    }

    /// The source comes last, so that a link that is cut off anywhere is noticed.
    pub fn fragment(&self) -> String {
        let source = match &self.source {
            Source::Home => None,
            Source::Example(name) => Some(format!("example={name}")),
            Source::Link(data) => Some(format!("v1={data}")),
            Source::Saved(id) => Some(format!("saved={id}")),
            Source::Transition(row) => Some(format!("transition={row}")),
            Source::Lesson(name) => Some(format!("lesson={name}")),
            Source::LessonLink(data) => Some(format!("lesson-v1={data}")),
            Source::Exercise(kind, seed) => Some(format!("seed={seed}&exercise={}", kind.name())),
            Source::Sheet(sheet) => Some(format!("sheet={}-end", sheet.code())),
        };
        let parts = [
            self.embed.then(|| "embed".into()),
            self.algorithm
                .map(|algorithm| format!("algorithm={}", algorithm.name())),
            self.anyway.map(|on| format!("anyway={}", u8::from(on))),
            self.strong.map(|on| format!("strong={}", u8::from(on))),
            self.amended.map(|on| format!("amended={}", u8::from(on))),
            self.seed.map(|seed| format!("seed={seed}")),
            self.staging.hides.then(|| "hide=1".into()),
            self.staging
                .pause
                .map(|pause| format!("ask={}", pause.name())),
            self.beside.as_ref().map(|beside| match beside {
                Beside::Rule => "compare=rules".into(),
                Beside::Game(data) => format!("against-v1={data}"),
            }),
            (self.frame > 0).then(|| format!("frame={}", self.frame)),
            (self.screen > 0).then(|| format!("screen={}", self.screen + 1)),
            source,
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join("&")
    }
}
