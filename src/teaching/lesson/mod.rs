//! Lesson files: reading one, and checking everything that it says against the core.

mod part;
mod screen;
mod task;

pub use part::Part;
pub use screen::{Paragraph, PreparedScreen, Screen};
pub use task::{Challenge, Task};

use crate::display::quote;
use crate::error::{Error, Result, by_name};
use crate::gallery::Example;
use crate::game::Document;
use crate::reading;
use crate::shape::Model;
use crate::writing;
use serde::Deserialize;
use serde_json::value::RawValue;
use std::collections::HashMap;
use std::ops::Range;

const FORMAT: &str = "coordgame-lesson";
const VERSION: u64 = 1;

#[derive(Clone, Copy)]
pub struct BuiltIn {
    /// As in URLs.
    pub name: &'static str,
    pub file: &'static str,
}

/// The lesson that a first visit offers.
pub const COURSE: BuiltIn = BuiltIn {
    name: "grades",
    file: include_str!("../../../www/lessons/grades.json"),
};

pub const BUILT_IN: [BuiltIn; 3] = [
    COURSE,
    BuiltIn {
        name: "strong",
        file: include_str!("../../../www/lessons/strong.json"),
    },
    BuiltIn {
        name: "3-sat",
        file: include_str!("../../../www/lessons/3-sat.json"),
    },
];

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    #[serde(rename = "format")]
    _format: String,
    #[serde(rename = "version")]
    _version: u64,
    pub title: String,
    #[serde(default)]
    pub summary: String,
    #[serde(default)]
    games: HashMap<String, Box<RawValue>>,
    pub screens: Vec<Screen>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chapter<'a> {
    /// Empty for the screens before the first that names a chapter.
    pub title: &'a str,
    pub screens: Range<usize>,
}

#[derive(Deserialize)]
struct Marks {
    format: String,
    version: u64,
}

fn game_text(json: &RawValue) -> String {
    serde_json::from_str::<Vec<String>>(json.get())
        .map_or_else(|_| json.get().to_string(), |lines| lines.join("\n"))
}

impl Lesson {
    pub fn built_in(name: &str) -> Result<Self> {
        Self::parse(by_name(&BUILT_IN, |lesson| lesson.name, "lesson", name)?.file)
    }

    pub fn is_lesson(text: &str) -> bool {
        reading::is_marked(text, FORMAT)
    }

    fn parse(text: &str) -> Result<Self> {
        let malformed = |error: serde_json::Error| Error::new(error.to_string());
        match serde_json::from_str::<Marks>(text).map_err(malformed)? {
            marks if marks.format != FORMAT => {
                Err(Error::at("format", format!("expected \"{FORMAT}\"")))
            }
            Marks {
                version: VERSION, ..
            } => serde_json::from_str(text).map_err(malformed),
            Marks { version, .. } => Err(Error::at(
                "version",
                format!("this release reads version {VERSION}, not {version}"),
            )),
        }
    }

    /// Reads a lesson and tries each of its screens, so that a fault shows now and not in the
    /// lecture.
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

    /// The same text, with those games as game files that only the worker's readers can read.
    pub fn with_own_games(text: &str) -> String {
        let games = Self::parse(text)
            .map(|lesson| lesson.games)
            .unwrap_or_default();
        let foreign = games
            .values()
            .filter(|json| reading::read_own(&game_text(json)).is_err());
        foreign.fold(text.into(), |text: String, json| {
            match reading::read(game_text(json).as_bytes()) {
                Ok(import) => {
                    text.replace(json.get(), &writing::json::write(&import.model.document))
                }
                Err(_) => text,
            }
        })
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

    /// One of the lesson's own games, as lines of the text form or as a game file; or else an
    /// example.
    fn game(&self, name: &str) -> Result<Model> {
        let Some(json) = self.games.get(name) else {
            return Example::named(name)?.model();
        };
        reading::read_own(&game_text(json))
            .map(|import| import.model)
            .map_err(|error| error.within(format!("game {}", quote(name))))
    }

    pub fn prepare(&self, index: usize) -> Result<PreparedScreen> {
        let game = |screen: &Screen| match &screen.game {
            Some(name) => self.game(name),
            None => Model::new(Document::default()),
        };
        let screen = self
            .screens
            .get(index)
            .ok_or(Error::new("the lesson ends before it"));
        screen
            .and_then(|screen| screen.prepare(game(screen)?))
            .map_err(|error| error.within(format!("screen {}", index + 1)))
    }
}
