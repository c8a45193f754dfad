//! A game at one joint strategy, ready to be drawn.

use super::palette::Swatch;
use super::pen::MinFontSize;
use super::placement::Placement;
use crate::game::{Colour, Node};
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Move};
use crate::shape::{CycleIndex, Model};

/// Which details a picture shows. Lessons and exercises hide those that would be an answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shown {
    /// The rule by which to grade the cycles of a chain, if they are to be graded.
    pub grades: Option<Rule>,
    /// Whether to mark the nodes that do not play a best response.
    pub marks: bool,
    /// How much every node shows, at least.
    pub detail: Detail,
    pub min_font: MinFontSize,
}

/// How much a node shows besides its colour, its ring and its label.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    #[default]
    Plain,
    /// Its payoff.
    Payoff,
    /// Its payoff, the letters of its ring, and its second name in a chain.
    Full,
}

/// What is highlighted in a frame, which is the state of a run after some number of steps.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spotlight {
    /// The moves of the step that led to this frame.
    pub moves: Vec<Move>,
    /// The cycles of a chain that are being repaired or explained.
    pub cycles: Vec<CycleIndex>,
    /// The nodes that an explanation is about.
    pub nodes: Vec<Node>,
    /// The nodes that the user points at or has selected. They show every detail.
    pub examined: Vec<Node>,
    pub bonuses: Vec<LinkBonus>,
    pub outlines: Vec<Outline>,
}

impl Spotlight {
    /// The nodes that are drawn differently because of it.
    pub fn singled_out(&self) -> impl Iterator<Item = Node> {
        let movers = self.moves.iter().map(|step| step.node);
        movers.chain(self.nodes.iter().chain(&self.examined).copied())
    }
}

/// A strongly connected component, with the tag that is drawn above it.
#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    /// Its nodes, in ascending order.
    pub nodes: Vec<Node>,
    pub tag: String,
    /// Whether the step that led to this frame was made in this component.
    pub is_current: bool,
}

/// An edge into a link node, which is a node that two cycles of a chain share. While one of the
/// cycles is repaired, the edge from the other cycle acts as a bonus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinkBonus {
    pub from: Node,
    pub link: Node,
}

/// All that is needed to draw a game at the joint strategy `s`.
#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub model: &'a Model,
    pub placement: &'a Placement,
    pub s: &'a [Colour],
    pub shown: Shown,
    pub spotlight: Option<&'a Spotlight>,
}

impl<'a> Figure<'a> {
    /// A figure with nothing highlighted, and with grades if Algorithm 1 applies.
    pub fn still(model: &'a Model, placement: &'a Placement, s: &'a [Colour]) -> Self {
        let grades = match Algorithm::OpenChain.check(model) {
            Ok(_) => Some(Rule::Published),
            Err(_) => None,
        };
        Self {
            model,
            placement,
            s,
            shown: Shown {
                grades,
                marks: true,
                detail: Detail::Plain,
                min_font: MinFontSize::default(),
            },
            spotlight: None,
        }
    }

    /// Whether the node gets the mark that says that it can do better.
    pub fn is_marked(&self, i: Node) -> bool {
        self.shown.marks && !self.model.game.plays_best_response(self.s, i)
    }

    /// Whether the step, an explanation or the user points at the node.
    pub fn is_singled_out(&self, i: Node) -> bool {
        self.spotlight
            .is_some_and(|spotlight| spotlight.singled_out().any(|other| other == i))
    }

    pub fn detail(&self, i: Node) -> Detail {
        if self
            .spotlight
            .is_some_and(|spotlight| spotlight.examined.contains(&i))
        {
            Detail::Full
        } else if self.is_singled_out(i) {
            self.shown.detail.max(Detail::Payoff)
        } else {
            self.shown.detail
        }
    }

    /// An explanation may call a link node by either of its names.
    pub fn shows_second_name(&self, i: Node) -> bool {
        let is_explained = self
            .spotlight
            .is_some_and(|spotlight| spotlight.nodes.contains(&i));
        is_explained || self.detail(i) == Detail::Full
    }

    /// How to draw the colour that the node plays.
    pub fn swatch(&self, i: Node) -> &'a Swatch {
        &self.placement.palette[self.s[i]]
    }
}
