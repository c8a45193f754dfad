//! Reads and writes the fragment of the page's URL, such as `#frame=2&example=figure-3`. People
//! keep these links, so later releases must still open every form that is here.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::gallery::CHAINS;
use crate::link;
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::studio::playback::{Pause, Rival, Staging};
use crate::studio::shared::Shared;
use crate::teaching::exercise::Kind;
use crate::teaching::lesson::{PROOF, former, slug};
use crate::teaching::sheet::Sheet;

/// Written after the code of a sheet, so that a code that is cut off is noticed.
const SHEET_END: &str = "-end";

/// Where the game on screen comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Source {
    /// The address names nothing. This opens the user's latest game, or else the first example.
    #[default]
    Home,
    Example(String),
    /// A game packed into the link.
    Link(String),
    /// An autosave of this browser.
    Saved(String),
    /// A game that illustrates the row with this index in the paper's Figures 4 to 8, which list
    /// how an iteration can change the grades.
    Transition(usize),
    /// A built-in lesson, by its name.
    Lesson(String),
    /// A lecturer's own lesson, packed into the link.
    LessonLink(String),
    /// An exercise, with its seed.
    Exercise(Kind, u64),
    /// A sheet of homework.
    Sheet(Sheet),
}

impl Source {
    /// The example that a first visit opens.
    pub fn first_example() -> Self {
        Self::Example(CHAINS[0].name.into())
    }

    pub fn is_first_example(&self) -> bool {
        *self == Self::first_example()
    }

    /// Whether it opens a game that the user may edit, as opposed to a lesson or an exercise.
    pub fn is_game(&self) -> bool {
        !matches!(
            self,
            Self::Lesson(_) | Self::LessonLink(_) | Self::Exercise(..) | Self::Sheet(_)
        )
    }

    /// The source's part of a fragment.
    fn parameter(&self) -> Option<String> {
        let parameter = match self {
            Self::Home => return None,
            Self::Example(name) => format!("example={name}"),
            Self::Link(data) => format!("v1={data}"),
            Self::Saved(id) => format!("saved={id}"),
            Self::Transition(row) => format!("transition={row}"),
            Self::Lesson(name) => format!("lesson={name}"),
            Self::LessonLink(data) => format!("lesson-v1={data}"),
            Self::Exercise(kind, seed) => format!("seed={seed}&exercise={}", kind.name()),
            Self::Sheet(sheet) => format!("sheet={}{SHEET_END}", sheet.code()),
        };
        Some(parameter)
    }
}

/// All that a fragment says. The fields from `algorithm` to `seed` override those of the source's
/// usual [`Plan`]; `None` leaves a setting as it is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    pub source: Source,
    pub algorithm: Option<Algorithm>,
    pub strong: Option<bool>,
    pub amended: Option<bool>,
    pub anyway: Option<bool>,
    pub seed: Option<u64>,
    /// The number of steps into the run.
    pub frame: usize,
    /// The screen of a lesson or the page of a sheet. It is counted from 0 here, and from 1 in the
    /// URL.
    pub screen: usize,
    /// The screen of a lesson, by the [`slug`] of its title. It takes the place of `screen`.
    pub at: Option<String>,
    /// Whether the page is shown inside another page.
    pub embed: bool,
    /// Whether a chain in a link is shown where its nodes were put, and not straight.
    pub as_drawn: bool,
    pub staging: Staging,
    pub rival: Option<PackedRival>,
}

impl Route {
    /// The route that holds the settings in which `plan` differs from `usual`. If Algorithm 1 is
    /// run although the game breaks its conditions (`anyway`), the route always says so.
    pub fn new(source: Source, plan: Plan, usual: Plan) -> Self {
        let mut route = Self {
            source,
            ..Self::default()
        };
        if plan.algorithm != usual.algorithm || plan.anyway {
            route.algorithm = Some(plan.algorithm);
        }
        if plan.anyway || usual.anyway {
            route.anyway = Some(plan.anyway);
        }
        if plan.strong != usual.strong {
            route.strong = Some(plan.strong);
        }
        if plan.rule != usual.rule {
            route.amended = Some(plan.rule == Rule::Amended);
        }
        if plan.seed != usual.seed {
            route.seed = Some(plan.seed);
        }
        route
    }

    /// The usual plan, with the settings that this route changes.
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

    /// Reads a fragment. Unknown keys are ignored, unless the fragment names nothing to open.
    pub fn parse(fragment: &str) -> Result<Self> {
        let mut route = Self::default();
        let mut unknown_key = None;
        let mut has_screen = false;
        for parameter in Parameter::all_in(fragment) {
            let value = parameter.value;
            match parameter.key {
                "example" => route.source = Source::Example(value.into()),
                "v1" => route.source = Source::Link(value.into()),
                "saved" => route.source = Source::Saved(value.into()),
                "transition" => route.source = Source::Transition(parameter.index()?),
                "lesson" => route.source = Source::Lesson(value.into()),
                "lesson-v1" => route.source = Source::LessonLink(value.into()),
                "exercise" => route.source = Source::Exercise(Kind::named(value)?, 0),
                "sheet" => route.source = Source::Sheet(parameter.sheet()?),
                "algorithm" => route.algorithm = Some(Algorithm::named(value)?),
                "strong" => route.strong = Some(parameter.flag()?),
                "amended" => route.amended = Some(parameter.flag()?),
                "anyway" => route.anyway = Some(parameter.flag()?),
                "seed" => route.seed = Some(parameter.number()?),
                "frame" => route.frame = parameter.index()?,
                "screen" => {
                    route.screen = parameter.index()?.saturating_sub(1);
                    has_screen = true;
                }
                "at" => route.at = Some(value.into()),
                "embed" => route.embed = true,
                "drawn" => route.as_drawn = parameter.flag()?,
                "hide" => route.staging.hides = parameter.flag()?,
                "ask" => route.staging.pause = Some(Pause::named(value)?),
                "compare" if value == "rules" => route.rival = Some(PackedRival::Rule),
                "compare" => return Err(parameter.damaged()),
                "against-v1" => route.rival = Some(PackedRival::Game(value.into())),
                key => unknown_key = Some(key),
            }
        }

        if route.source == Source::Home {
            if let Some(key) = unknown_key {
                let key = quote(key);
                let cause =
                    format!("the link holds {key}, so it is cut off or from a later release");
                return Err(Error::new(cause));
            }
            if fragment.contains('=') {
                return Err(Error::new("the link is cut off before its game"));
            }
        }
        // In a link to an exercise the seed is the exercise's, not the plan's. It replaces the 0
        // that was put in above.
        if let Source::Exercise(_, seed) = &mut route.source {
            *seed = route.seed.take().unwrap_or(0);
        }
        if has_screen && route.source == Source::Lesson(PROOF.name.into()) {
            route.follow_former_screen();
        }
        Ok(route)
    }

    /// In a link to the proof, the number of a screen is that of one of the [`former`] screens.
    fn follow_former_screen(&mut self) {
        if let Some(former) = former::SCREENS.get(self.screen) {
            self.source = Source::Lesson(former.lesson.name.into());
            self.at = Some(slug(former.successor));
            self.screen = 0;
        }
    }

    /// Writes the fragment, without the `#`. The source comes last, so that a link that is cut off
    /// anywhere is noticed.
    pub fn fragment(&self) -> String {
        let mut parameters = Vec::new();
        if self.embed {
            parameters.push("embed".into());
        }
        if let Some(algorithm) = self.algorithm {
            parameters.push(format!("algorithm={}", algorithm.name()));
        }
        if let Some(anyway) = self.anyway {
            parameters.push(write_flag("anyway", anyway));
        }
        if let Some(strong) = self.strong {
            parameters.push(write_flag("strong", strong));
        }
        if let Some(amended) = self.amended {
            parameters.push(write_flag("amended", amended));
        }
        if let Some(seed) = self.seed {
            parameters.push(format!("seed={seed}"));
        }
        if self.as_drawn {
            parameters.push("drawn=1".into());
        }
        if self.staging.hides {
            parameters.push("hide=1".into());
        }
        if let Some(pause) = self.staging.pause {
            parameters.push(format!("ask={}", pause.name()));
        }
        if let Some(rival) = &self.rival {
            parameters.push(rival.parameter());
        }
        if self.frame > 0 {
            parameters.push(format!("frame={}", self.frame));
        }
        if self.screen > 0 {
            parameters.push(format!("screen={}", self.screen + 1));
        }
        if let Some(at) = &self.at {
            parameters.push(format!("at={at}"));
        }
        if let Some(source) = self.source.parameter() {
            parameters.push(source);
        }
        parameters.join("&")
    }
}

fn write_flag(key: &str, is_on: bool) -> String {
    let value = if is_on { 1 } else { 0 };
    format!("{key}={value}")
}

/// A [`Rival`] as a link holds it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PackedRival {
    Rule,
    /// A game packed into the link.
    Game(String),
}

impl PackedRival {
    pub fn pack(rival: &Rival) -> Self {
        match rival {
            Rival::Rule => Self::Rule,
            Rival::Game(model) => Self::Game(link::pack(&model.document)),
        }
    }

    pub fn unpack(&self) -> Result<Rival> {
        match self {
            Self::Rule => Ok(Rival::Rule),
            Self::Game(data) => Ok(Rival::Game(Shared::new(link::unpack(data)?))),
        }
    }

    /// The rival's part of a fragment.
    fn parameter(&self) -> String {
        match self {
            Self::Rule => "compare=rules".into(),
            Self::Game(data) => format!("against-v1={data}"),
        }
    }
}

/// One `key=value` of a fragment. A key on its own has an empty value.
struct Parameter<'a> {
    text: &'a str,
    key: &'a str,
    value: &'a str,
}

impl<'a> Parameter<'a> {
    fn all_in(fragment: &'a str) -> impl Iterator<Item = Self> {
        let texts = fragment.trim_start_matches('#').split('&');
        texts.filter(|text| !text.is_empty()).map(Self::new)
    }

    fn new(text: &'a str) -> Self {
        let (key, value) = text.split_once('=').unwrap_or((text, ""));
        Self { text, key, value }
    }

    fn number(&self) -> Result<u64> {
        self.value.parse().map_err(|_| self.damaged())
    }

    /// A number that is too large for a `usize` is read as the largest.
    fn index(&self) -> Result<usize> {
        Ok(usize::try_from(self.number()?).unwrap_or(usize::MAX))
    }

    fn flag(&self) -> Result<bool> {
        Ok(self.number()? != 0)
    }

    fn sheet(&self) -> Result<Sheet> {
        self.value
            .strip_suffix(SHEET_END)
            .and_then(Sheet::from_code)
            .ok_or_else(|| self.damaged())
    }

    fn damaged(&self) -> Error {
        let text = quote(self.text);
        Error::new(format!("the link is cut off or damaged at {text}"))
    }
}
