//! How a lecturer has the run shown to a class.

use super::frame::Frame;
use crate::error::{Result, by_name};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Staging {
    /// Whether what has not been stepped to stays hidden.
    pub hides: bool,
    /// The question on which a step pauses first.
    pub pause: Option<Pause>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    Mover,
    Grade,
    Component,
}

impl Staging {
    /// A question is no use with its answer in view.
    pub fn conceals(self) -> bool {
        self.hides || self.pause.is_some()
    }
}

impl Pause {
    pub const ALL: [Self; 3] = [Self::Mover, Self::Grade, Self::Component];

    /// As in URLs.
    pub fn name(self) -> &'static str {
        match self {
            Self::Mover => "mover",
            Self::Grade => "grade",
            Self::Component => "component",
        }
    }

    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "question", name)
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Mover => "Ask who moves",
            Self::Grade => "Ask which grade",
            Self::Component => "Ask which component",
        }
    }

    /// `None` if there is nothing to ask at this frame. A repair is asked about before its first
    /// move.
    pub fn question(self, frame: &Frame) -> Option<String> {
        let repair = frame
            .completed()
            .map(|(table, row)| &table.rows[row])
            .filter(|row| row.after == frame.number());
        match (self, repair.and_then(|row| row.measure.nbr)) {
            _ if frame.is_last() => None,
            (Self::Mover, _) => Some("Who moves next, and to which colour?".into()),
            (_, None) => None,
            (Self::Grade, Some(j)) => Some(match j.previous() {
                Some(left) => format!(
                    "Cycle {j} is repaired next. Which grades will it and cycle {left} get?"
                ),
                None => "Cycle 1 is repaired next. Which grade will it get?".into(),
            }),
            (Self::Component, Some(j)) => Some(format!(
                "Cycle {j} is repaired next. Which component of μ will rise?"
            )),
        }
    }
}
