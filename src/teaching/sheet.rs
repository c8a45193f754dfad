//! A homework sheet.

use super::exercise::own_game::{self, Start};
use super::exercise::{Exercise, Kind, draw_seed};
use crate::error::{Error, Result};
use crate::link;
use crate::random::Random;
use crate::shape::Model;

const MAX_KINDS: usize = Kind::ALL.len();
const MAX_EXERCISES: usize = 30;

/// A list of exercises. The same kinds, count, seed and game always give the same ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    /// The exercises cycle through these kinds.
    kinds: Vec<Kind>,
    count: usize,
    seed: u64,
    /// The lecturer's own game, packed as in a link. Without one, the games are drawn at random.
    game: Option<String>,
}

impl Default for Sheet {
    fn default() -> Self {
        Self {
            kinds: vec![Kind::Grade, Kind::Mu, Kind::Case, Kind::Component],
            count: 8,
            seed: 1,
            game: None,
        }
    }
}

impl Sheet {
    pub fn new(kinds: Vec<Kind>, count: usize, seed: u64) -> Result<Self> {
        if !(1..=MAX_KINDS).contains(&kinds.len()) {
            return Err(Error::new(format!(
                "a sheet needs 1 to {MAX_KINDS} kinds of exercise"
            )));
        }
        if !(1..=MAX_EXERCISES).contains(&count) {
            return Err(Error::new(format!(
                "a sheet has 1 to {MAX_EXERCISES} exercises, not {count}"
            )));
        }
        Ok(Self {
            kinds,
            count,
            seed,
            game: None,
        })
    }

    /// A sheet on the same game, with other exercises.
    pub fn with(&self, kinds: Vec<Kind>, count: usize, seed: u64) -> Result<Self> {
        let mut sheet = Self::new(kinds, count, seed)?;
        sheet.game = self.game.clone();
        Ok(sheet)
    }

    /// The same kinds of exercise, on this game.
    pub fn on_game(&self, model: &Model) -> Result<Self> {
        let game = link::pack(&own_game::essentials(model)?);
        Ok(Self {
            game: Some(game),
            ..self.clone()
        })
    }

    /// The same kinds of exercise, on random games.
    pub fn on_random_games(&self) -> Self {
        Self {
            game: None,
            ..self.clone()
        }
    }

    /// Fails if the lecturer's own game does not yield every exercise.
    pub fn check_game(&self) -> Result<()> {
        if self.has_own_game() {
            for index in 0..self.count {
                self.exercise(index)?;
            }
        }
        Ok(())
    }

    /// The title of the lecturer's own game, if the sheet has one.
    pub fn game_title(&self) -> Option<String> {
        let model = link::unpack(self.game.as_ref()?).ok()?;
        Some(model.document.title).filter(|title| !title.is_empty())
    }

    pub fn has_own_game(&self) -> bool {
        self.game.is_some()
    }

    pub fn kinds(&self) -> &[Kind] {
        &self.kinds
    }

    /// The kind of the exercise at this index.
    pub fn kind(&self, index: usize) -> Kind {
        self.kinds[index % self.kinds.len()]
    }

    /// The number of exercises.
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// The sheet's short name, such as `gmsp-8-1`: a letter for each kind, the number of exercises,
    /// and the seed.
    pub fn name(&self) -> String {
        let letters: String = self.kinds.iter().map(|kind| kind.letter()).collect();
        format!("{letters}-{}-{}", self.count, self.seed)
    }

    /// The name, and the title of any game, for a heading.
    pub fn heading(&self) -> String {
        match self.game_title() {
            Some(title) => format!("{}, on “{title}”", self.name()),
            None => self.name(),
        }
    }

    /// What identifies the sheet in links, results and the store: its name, and then any game.
    pub fn code(&self) -> String {
        match &self.game {
            Some(game) => format!("{}-{game}", self.name()),
            None => self.name(),
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        // A packed game may hold hyphens of its own.
        let mut parts = code.splitn(4, '-');
        let kinds: Option<Vec<Kind>> = parts.next()?.chars().map(Kind::from_letter).collect();
        let count = parts.next()?.parse().ok()?;
        let seed = parts.next()?.parse().ok()?;
        let mut sheet = Self::new(kinds?, count, seed).ok()?;
        if let Some(game) = parts.next() {
            link::unpack(game).ok()?;
            sheet.game = Some(game.into());
        }
        Some(sheet)
    }

    /// The exercise at this index, and its game.
    pub fn exercise(&self, index: usize) -> Result<(Exercise, Model)> {
        // The exercises take their seeds in turn from one generator.
        let mut random = Random::new(self.seed);
        for _ in 0..index {
            draw_seed(&mut random);
        }
        let kind = self.kind(index);
        let seed = draw_seed(&mut random);
        match &self.game {
            Some(game) if kind != Kind::Flaw => {
                let start = if index == 0 {
                    Start::AsGiven
                } else {
                    Start::Random
                };
                own_game::exercise(kind, seed, link::unpack(game)?, start)
            }
            _ => Exercise::generate(kind, seed),
        }
    }
}
