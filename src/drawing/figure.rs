//! A game at one joint strategy, ready to be drawn.

use super::pen::LeastType;
use super::placement::Placement;
use crate::game::{Colour, Node};
use crate::paths::Move;
use crate::paths::open_chain::Rule;
use crate::shape::{CycleIndex, Model};

/// What a picture gives away. Lessons and exercises hold some of it back.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shown {
    /// The rule by which to grade the cycles of a chain, if they are to be graded.
    pub grades: Option<Rule>,
    /// Whether to mark the nodes that do not play a best response.
    pub marks: bool,
    pub least_type: LeastType,
}

/// What a frame picks out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spotlight {
    /// The step into this frame.
    pub moves: Vec<Move>,
    /// The cycles of a chain that are being repaired or explained.
    pub cycles: Vec<CycleIndex>,
    /// The nodes that an explanation turns on.
    pub nodes: Vec<Node>,
    pub bonuses: Vec<LinkBonus>,
    pub outlines: Vec<Outline>,
}

/// A strongly connected component, with the words that stand over it.
#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    /// Sorted.
    pub nodes: Vec<Node>,
    pub tag: String,
    /// Whether it takes the step into this frame.
    pub is_current: bool,
}

/// The edge from the other cycle into a link node, which acts as a bonus while a cycle is repaired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinkBonus {
    pub from: Node,
    pub link: Node,
}

#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub model: &'a Model,
    pub placement: &'a Placement,
    pub s: &'a [Colour],
    pub shown: Shown,
    pub spotlight: Option<&'a Spotlight>,
}

impl<'a> Figure<'a> {
    /// With nothing picked out, and with grades if Algorithm 1 applies.
    pub fn still(model: &'a Model, placement: &'a Placement, s: &'a [Colour]) -> Self {
        let grades = crate::paths::Algorithm::OpenChain
            .check(model)
            .ok()
            .map(|_| Rule::Published);
        Self {
            model,
            placement,
            s,
            shown: Shown {
                grades,
                marks: true,
                least_type: LeastType::default(),
            },
            spotlight: None,
        }
    }
}
