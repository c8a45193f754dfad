//! The five grades of a cycle.

use crate::game::{Colour, Game};
use crate::shape::{Chain, CycleIndex};
use std::fmt;

/// How far a cycle of an open chain is from being settled (Section 5). It prints as `U+`, `+`,
/// `U−`, `−` or `?`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Grade {
    /// All nodes play a best response, and `s([j,v]) = s([j,1])`.
    UPlus,
    /// All nodes play a best response, and `s([j,v]) ≠ s([j,1])`.
    Plus,
    /// Only `[j,2]` does not play a best response, and `s([j,v]) = s([j,1])`.
    UMinus,
    /// Only `[j,2]` does not play a best response, and `s([j,v]) ≠ s([j,1])`.
    Minus,
    /// Some other node does not play a best response.
    #[default]
    Query,
}

impl Grade {
    pub(crate) const ALL: [Self; 5] = [
        Self::UPlus,
        Self::Plus,
        Self::UMinus,
        Self::Minus,
        Self::Query,
    ];

    pub(crate) fn ascii(self) -> &'static str {
        match self {
            Self::UPlus => "U+",
            Self::Plus => "+",
            Self::UMinus => "U-",
            Self::Minus => "-",
            Self::Query => "?",
        }
    }

    /// As printed, with a true minus sign.
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::UPlus => "U+",
            Self::Plus => "+",
            Self::UMinus => "U−",
            Self::Minus => "−",
            Self::Query => "?",
        }
    }

    pub(crate) fn parse(text: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|grade| grade.ascii().eq_ignore_ascii_case(text) || grade.symbol() == text)
    }

    /// `+` or `U+`: Algorithm 1 has nothing to repair here.
    pub fn is_settled(self) -> bool {
        matches!(self, Self::UPlus | Self::Plus)
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}

/// Which definition of the grades is in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// As in the paper.
    Published,
    /// A cycle whose only unsettled node is its up-link has grade `+` if that node is `[j+1,2]`:
    /// the node is left to cycle `j + 1`. Under the published rule it makes a `?`, and μ can fall.
    Amended,
}

impl Rule {
    pub(crate) fn amended_if(amended: bool) -> Self {
        if amended {
            Self::Amended
        } else {
            Self::Published
        }
    }
}

/// `grade^s(C_j)`, with best responses taken in the whole game. `O(vl)`.
pub fn grade(game: &Game, chain: &Chain, s: &[Colour], j: CycleIndex, rule: Rule) -> Grade {
    let cycle = chain.cycle(j);
    let mut unsettled = (0..cycle.len()).filter(|&k| !game.plays_best_response(s, cycle[k]));
    let u = s[cycle[cycle.len() - 1]] == s[cycle[0]];
    match (unsettled.next(), unsettled.next()) {
        (None, _) if u => Grade::UPlus,
        (None, _) => Grade::Plus,
        (Some(1), None) if u => Grade::UMinus,
        (Some(1), None) => Grade::Minus,
        (Some(0), None)
            if rule == Rule::Amended
                && j < chain.last()
                && chain.down_link(j.next()) == Some(1) =>
        {
            Grade::Plus
        }
        _ => Grade::Query,
    }
}
