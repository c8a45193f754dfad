//! The kinds of exercise, and their names.

use crate::error::{Result, by_name};

/// What an exercise asks for; see [`Kind::title`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    NextMove,
    Grade,
    Mu,
    Recolour,
    Coalition,
    Case,
    Component,
    Flaw,
}

impl Kind {
    pub const ALL: [Self; 8] = [
        Self::NextMove,
        Self::Grade,
        Self::Mu,
        Self::Recolour,
        Self::Case,
        Self::Component,
        Self::Flaw,
        Self::Coalition,
    ];

    /// Its name in a URL.
    pub fn name(self) -> &'static str {
        match self {
            Self::NextMove => "next-move",
            Self::Grade => "grade",
            Self::Mu => "mu",
            Self::Recolour => "recolour",
            Self::Coalition => "coalition",
            Self::Case => "case",
            Self::Component => "component",
            Self::Flaw => "flaw",
        }
    }

    /// Its letter in the code of a sheet.
    pub fn letter(self) -> char {
        match self {
            Self::NextMove => 'n',
            Self::Grade => 'g',
            Self::Mu => 'm',
            Self::Recolour => 'r',
            Self::Coalition => 'c',
            Self::Case => 's',
            Self::Component => 'p',
            Self::Flaw => 'f',
        }
    }

    pub fn from_letter(letter: char) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.letter() == letter)
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::NextMove => "Who moves next?",
            Self::Grade => "Grade this cycle",
            Self::Mu => "Compute μ",
            Self::Recolour => "Recolour to reach a grade",
            Self::Coalition => "Find the profitable coalition",
            Self::Case => "Which case is this?",
            Self::Component => "Which component rises?",
            Self::Flaw => "Find the flaw in this run",
        }
    }

    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "exercise", name)
    }
}
