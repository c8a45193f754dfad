//! Lesson files: reading one, and checking everything that it claims against the runs of its games.

pub mod former;
mod part;
mod screen;
mod task;
mod task_script;

pub use part::Part;
pub use screen::{Paragraph, PreparedScreen, Screen};
pub use task::{Challenge, Choice, Task};

use crate::display::quote;
use crate::error::{Error, Result, by_name};
use crate::gallery::Example;
use crate::game::Document;
use crate::shape::Model;
use crate::{reading, writing};
use serde::Deserialize;
use serde_json::value::RawValue;
use std::collections::HashMap;
use std::ops::Range;

const FORMAT: &str = "coordgame-lesson";
const VERSION: u64 = 1;

/// A lesson that comes with the page.
#[derive(Clone, Copy)]
pub struct BuiltIn {
    /// Its name in a URL.
    pub name: &'static str,
    /// The text of its file.
    pub file: &'static str,
}

/// The lesson that a first visit offers.
pub const COURSE: BuiltIn = BuiltIn {
    name: "idea",
    file: include_str!("../../../www/lessons/idea.json"),
};

/// The lesson that follows on from the course.
pub const PROOF: BuiltIn = BuiltIn {
    name: "grades",
    file: include_str!("../../../www/lessons/grades.json"),
};

pub const BUILT_IN: [BuiltIn; 4] = [
    COURSE,
    PROOF,
    BuiltIn {
        name: "strong",
        file: include_str!("../../../www/lessons/strong.json"),
    },
    BuiltIn {
        name: "3-sat",
        file: include_str!("../../../www/lessons/3-sat.json"),
    },
];

/// A lesson as its file has it. docs/lessons.md describes the keys.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    // These two are checked through `Header`. They are declared here only because unknown fields
    // are refused.
    #[serde(rename = "format")]
    _format: String,
    #[serde(rename = "version")]
    _version: u64,
    /// Its name in a URL, if it comes with the page.
    #[serde(skip)]
    pub name: Option<&'static str>,
    pub title: String,
    #[serde(default)]
    pub summary: String,
    /// The lesson's own games, by name. Each is a list of lines of text, or a game in JSON.
    #[serde(default)]
    games: HashMap<String, Box<RawValue>>,
    pub screens: Vec<Screen>,
}

/// Screens that follow each other under one heading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chapter<'a> {
    /// Empty for the screens before the first that names a chapter.
    pub title: &'a str,
    pub screens: Range<usize>,
}

/// The keys that mark a file as a lesson. They are read first, so that a file of another version is
/// refused for its version, and not for its other keys.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

/// One of a lesson's games, as the text of a file.
fn game_text(json: &RawValue) -> String {
    match serde_json::from_str::<Vec<String>>(json.get()) {
        Ok(lines) => lines.join("\n"),
        Err(_) => json.get().to_string(),
    }
}

/// A screen's title as a link has it, such as `a-wave`.
pub fn slug(title: &str) -> String {
    let words: Vec<&str> = title
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    words.join("-").to_ascii_lowercase()
}

impl Lesson {
    pub fn built_in(name: &str) -> Result<Self> {
        let built_in = by_name(&BUILT_IN, |lesson| lesson.name, "lesson", name)?;
        let mut lesson = Self::parse(built_in.file)?;
        lesson.name = Some(built_in.name);
        Ok(lesson)
    }

    pub fn is(&self, built_in: BuiltIn) -> bool {
        self.name == Some(built_in.name)
    }

    /// Whether the text claims to be a lesson file.
    pub fn is_lesson(text: &str) -> bool {
        reading::is_marked(text, FORMAT)
    }

    /// Reads a lesson without checking its screens.
    fn parse(text: &str) -> Result<Self> {
        let malformed = |error: serde_json::Error| Error::new(error.to_string());
        let Header { format, version } = serde_json::from_str(text).map_err(malformed)?;
        if format != FORMAT {
            return Err(Error::at("format", format!("expected \"{FORMAT}\"")));
        }
        if version != VERSION {
            let cause = format!("this release reads version {VERSION}, not {version}");
            return Err(Error::at("version", cause));
        }
        serde_json::from_str(text).map_err(malformed)
    }

    /// Reads a lesson and checks each of its screens, so that a fault is reported when the file is
    /// opened and not during a lecture.
    pub fn read(text: &str) -> Result<Self> {
        let lesson = Self::parse(text)?;
        if lesson.screens.is_empty() {
            return Err(Error::new("the lesson has no screens"));
        }
        for index in 0..lesson.screens.len() {
            lesson.prepare(index)?;
        }
        Ok(lesson)
    }

    /// The text of a lesson, with each game in another program's format rewritten in this program's
    /// JSON. Only the web worker has the readers for those formats, so the page needs this done
    /// first. A game that cannot be read is left as it is.
    pub fn text_with_games_converted(text: &str) -> String {
        let mut rewritten = text.to_string();
        let Ok(lesson) = Self::parse(text) else {
            return rewritten;
        };
        for json in lesson.games.values() {
            let game = game_text(json);
            let is_foreign = reading::read_own(&game).is_err();
            if is_foreign && let Ok(import) = reading::read(game.as_bytes()) {
                let game_file = writing::json::write(&import.model.document);
                rewritten = rewritten.replace(json.get(), &game_file);
            }
        }
        rewritten
    }

    pub fn chapters(&self) -> Vec<Chapter<'_>> {
        let mut chapters: Vec<Chapter> = Vec::new();
        for (index, screen) in self.screens.iter().enumerate() {
            match chapters.last_mut() {
                Some(chapter) if screen.chapter.is_empty() => chapter.screens.end = index + 1,
                _ => chapters.push(Chapter {
                    title: &screen.chapter,
                    screens: index..index + 1,
                }),
            }
        }
        chapters
    }

    /// The index of the screen whose title has this [`slug`].
    pub fn screen_named(&self, name: &str) -> Result<usize> {
        let index = self
            .screens
            .iter()
            .position(|screen| slug(&screen.title) == name);
        index.ok_or_else(|| Error::new(format!("the lesson has no screen {}", quote(name))))
    }

    /// Loads the game of a screen, fills in its facts, and checks it.
    pub fn prepare(&self, index: usize) -> Result<PreparedScreen> {
        self.prepare_screen(index)
            .map_err(|error| error.within(format!("screen {}", index + 1)))
    }

    fn prepare_screen(&self, index: usize) -> Result<PreparedScreen> {
        let Some(screen) = self.screens.get(index) else {
            return Err(Error::new("the lesson ends before it"));
        };
        let mut known = Vec::new();
        for earlier in &self.screens[..index] {
            known.extend(earlier.learnt()?);
        }
        screen.prepare(self.game_of(screen)?, known)
    }

    /// The game that the screen names: one of the lesson's own, or else an example. If it names
    /// none, the empty game.
    fn game_of(&self, screen: &Screen) -> Result<Model> {
        let Some(name) = &screen.game else {
            return Model::new(Document::default());
        };
        let Some(json) = self.games.get(name) else {
            return Example::named(name)?.model();
        };
        let import = reading::read_own(&game_text(json))
            .map_err(|error| error.within(format!("game {}", quote(name))))?;
        Ok(import.model)
    }
}
