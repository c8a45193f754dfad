//! A game at one joint strategy, ready to be drawn.

use super::Plates;
use super::spotlight::Spotlight;
use crate::game::Colour;
use crate::paths::open_chain::Rule;
use crate::shape::Model;

/// What a picture gives away. Lessons and exercises hold some of it back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shown {
    /// The rule by which to grade the cycles of a chain, if they are to be graded.
    pub grades: Option<Rule>,
    /// Whether to mark the nodes that do not play a best response.
    pub marks: bool,
}

#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub model: &'a Model,
    pub plates: &'a Plates,
    pub s: &'a [Colour],
    pub shown: Shown,
    pub spotlight: Option<&'a Spotlight>,
}

impl<'a> Figure<'a> {
    /// With nothing picked out, and with grades if Algorithm 1 applies.
    pub fn still(model: &'a Model, plates: &'a Plates, s: &'a [Colour]) -> Self {
        let grades = crate::paths::Algorithm::OpenChain.check(model).ok().map(|_| Rule::Published);
        Self { model, plates, s, shown: Shown { grades, marks: true }, spotlight: None }
    }
}
