//! The five grades of a cycle.

use crate::game::{Colour, Game};
use crate::shape::{Chain, CycleIndex};
use std::fmt;

/// How far a cycle of an open chain is from being settled (Section 5). It prints as `U+`, `+`,
/// `U−`, `−` or `?`.
///
/// `[j,1]`, `[j,2]` and `[j,v]` are the first, second and last nodes of cycle `j`, and `s(i)` is
/// the colour of node `i`.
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

    /// The grade in ASCII, with a hyphen for the minus sign.
    pub(crate) fn ascii(self) -> &'static str {
        match self {
            Self::UPlus => "U+",
            Self::Plus => "+",
            Self::UMinus => "U-",
            Self::Minus => "-",
            Self::Query => "?",
        }
    }

    /// The grade for display, with a true minus sign.
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::UPlus => "U+",
            Self::Plus => "+",
            Self::UMinus => "U−",
            Self::Minus => "−",
            Self::Query => "?",
        }
    }

    /// Reads a grade written with a hyphen or a true minus sign.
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
    /// As in the paper, with one exception. If only `[j,1]` does not play a best response, and it
    /// is also the second node of cycle `j + 1`, then cycle `j` has grade `+` and the node is left
    /// to cycle `j + 1`. The published rule gives `?` there, and then [μ](crate::Mu) can fall.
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

/// The grade of cycle `j`, the paper's `grade^s(C_j)`, with best responses taken in the whole game.
/// It takes `O(vl)` time for `v` nodes and `l` colours.
pub fn grade(game: &Game, chain: &Chain, s: &[Colour], j: CycleIndex, rule: Rule) -> Grade {
    let cycle = chain.cycle(j);
    // The U of a grade: `s([j,v]) = s([j,1])`.
    let ends_agree = s[cycle[cycle.len() - 1]] == s[cycle[0]];
    let mut unsettled = cycle.iter().filter(|&&i| !game.plays_best_response(s, i));
    let Some(&node) = unsettled.next() else {
        return if ends_agree {
            Grade::UPlus
        } else {
            Grade::Plus
        };
    };
    if unsettled.next().is_some() {
        return Grade::Query;
    }
    if node == cycle[1] {
        return if ends_agree {
            Grade::UMinus
        } else {
            Grade::Minus
        };
    }
    let is_left_to_next_cycle =
        rule == Rule::Amended && node == cycle[0] && chain.rules_can_differ_on(j);
    if is_left_to_next_cycle {
        return Grade::Plus;
    }
    Grade::Query
}
