//! Table 1: which construction applies to which game, and how long its paths can be.

use super::components;
use super::open_chain::Breach;
use crate::display::count;
use crate::error::{Error, Result, by_name};
use crate::game::Node;
use crate::shape::{Chain, Model, Shape};

/// A way to build an improvement path. The bounds count steps, for `n` nodes and without
/// coalitions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The first of `OpenChain`, `Cycle`, `Dag`, `TwoColours` and `RoundRobin` that applies.
    Auto,
    /// Algorithm 1, for an open chain of `m` cycles of at most `v` nodes, with equal weights and no
    /// bonuses: `3vm³` (Theorem 15).
    OpenChain,
    /// The first of Theorems 3, 5, 7 and 9 that applies; they are in the order of their bounds.
    Cycle,
    /// For a simple cycle in which at most one node has bonuses: `2n − 1`.
    Theorem3,
    /// For a simple cycle with at most one weight other than 1: `3n − 1`.
    Theorem5,
    /// For a simple cycle in which two nodes have bonuses: `3n`.
    Theorem7,
    /// For a simple cycle with two weights other than 1: `4n − 1`.
    Theorem9,
    /// Round any simple cycle without renaming or the MB rule, as in Examples 4 and 8. It may loop.
    Clockwise,
    /// For an acyclic graph: `n` (Theorem 18).
    Dag,
    /// For a game with two colours: `2n` (Theorem 24).
    TwoColours,
    /// For any game: best responses in the order of the nodes, round and round. It may loop.
    RoundRobin,
    /// For any game: best responses of nodes drawn from [the seed](crate::Plan::with_seed). It may
    /// loop.
    Random,
    /// For a game whose strongly connected components each fall under a theorem, with the edges
    /// from earlier ones as bonuses: a single node, a cycle, two colours, an open chain, or
    /// symmetric weights. The sum of their bounds.
    Components,
}

use Algorithm::*;

/// A row of Table 1, with the corrections to Corollary 20(iii) and Theorem 18. The last is not the
/// paper's.
pub struct Guarantee {
    pub algorithm: Algorithm,
    pub class: &'static str,
    /// For improvement paths, and for c-improvement paths.
    nash: Bound,
    strong: Bound,
}

#[derive(Clone, Copy)]
pub struct Bound {
    pub source: &'static str,
    pub formula: &'static str,
}

impl Guarantee {
    pub fn bound(&self, strong: bool) -> Bound {
        if strong { self.strong } else { self.nash }
    }
}

pub const TABLE_1: [Guarantee; 8] = [
    Guarantee {
        algorithm: OpenChain,
        class: "Open chain, equal weights, no bonuses",
        nash: Bound {
            source: "Theorem 15",
            formula: "3vm³",
        },
        strong: Bound {
            source: "Theorem 23",
            formula: "4vm⁴",
        },
    },
    Guarantee {
        algorithm: Theorem3,
        class: "Cycle, at most one node with bonuses",
        nash: Bound {
            source: "Theorem 3",
            formula: "2n − 1",
        },
        strong: Bound {
            source: "Corollary 20(i)",
            formula: "2n",
        },
    },
    Guarantee {
        algorithm: Theorem5,
        class: "Cycle, at most one weight other than 1",
        nash: Bound {
            source: "Theorem 5",
            formula: "3n − 1",
        },
        strong: Bound {
            source: "Corollary 20(ii)",
            formula: "3n",
        },
    },
    Guarantee {
        algorithm: Theorem7,
        class: "Cycle, two nodes with bonuses",
        nash: Bound {
            source: "Theorem 7",
            formula: "3n",
        },
        strong: Bound {
            source: "Corollary 20(iii)",
            formula: "3n + 1",
        },
    },
    Guarantee {
        algorithm: Theorem9,
        class: "Cycle, two weights other than 1",
        nash: Bound {
            source: "Theorem 9",
            formula: "4n − 1",
        },
        strong: Bound {
            source: "Corollary 20(iv)",
            formula: "4n",
        },
    },
    Guarantee {
        algorithm: Dag,
        class: "Acyclic graph (DAG)",
        nash: Bound {
            source: "Theorem 18",
            formula: "n",
        },
        strong: Bound {
            source: "Theorem 18",
            formula: "n",
        },
    },
    Guarantee {
        algorithm: TwoColours,
        class: "Two colours",
        nash: Bound {
            source: "Theorem 24",
            formula: "2n",
        },
        strong: Bound {
            source: "Theorem 26",
            formula: "2n",
        },
    },
    Guarantee {
        algorithm: Components,
        class: "Each component in one of these classes, or symmetric",
        nash: Bound {
            source: "The components in turn",
            formula: "the sum of their bounds",
        },
        strong: Bound {
            source: "The components in turn",
            formula: "the sum of their bounds",
        },
    },
];

impl Algorithm {
    pub(crate) const ALL: [Self; 13] = [
        Auto, OpenChain, Cycle, Theorem3, Theorem5, Theorem7, Theorem9, Clockwise, Dag, TwoColours,
        Components, RoundRobin, Random,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Auto => "auto",
            OpenChain => "open-chain",
            Cycle => "cycle",
            Theorem3 => "theorem-3",
            Theorem5 => "theorem-5",
            Theorem7 => "theorem-7",
            Theorem9 => "theorem-9",
            Clockwise => "clockwise",
            Dag => "dag",
            TwoColours => "two-colours",
            Components => "components",
            RoundRobin => "round-robin",
            Random => "random",
        }
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "algorithm", name)
    }

    /// `Cycle` for the four theorems on cycles, and otherwise the algorithm itself.
    pub(crate) fn family(self) -> Self {
        if matches!(self, Theorem3 | Theorem5 | Theorem7 | Theorem9) {
            Cycle
        } else {
            self
        }
    }

    /// What `Auto` means, or `Components` where that applies and no class of the paper does.
    fn best_for(model: &Model) -> Self {
        if Self::paper_covers(model) {
            Auto
        } else {
            Components
        }
        .check(model)
        .unwrap_or(RoundRobin)
    }

    pub(crate) fn paper_covers(model: &Model) -> bool {
        Auto.check(model) != Ok(RoundRobin)
    }

    /// The construction that this choice means for the game, or the condition that fails and what
    /// does apply.
    pub(crate) fn resolve(self, model: &Model) -> Result<Self> {
        self.check(model).map_err(|error| {
            let instead = Self::best_for(model);
            Error::not_applicable(format!(
                "{} does not apply: {error}. What does apply: {}",
                self.name(),
                instead.name()
            ))
        })
    }

    /// The construction that this choice means for the game, or the condition that fails.
    pub(crate) fn check(self, model: &Model) -> Result<Self> {
        let Model {
            document,
            game,
            shape,
        } = model;
        let nodes_with = |test: fn(&crate::game::Game, Node) -> bool| -> Vec<Node> {
            game.nodes().filter(|&i| test(game, i)).collect()
        };
        let first_of =
            |options: &[Self]| options.iter().find_map(|option| option.check(model).ok());
        match (self, shape) {
            (Auto, _) => {
                return Ok(first_of(&[OpenChain, Cycle, Dag, TwoColours]).unwrap_or(RoundRobin));
            }
            (OpenChain, Shape::Chain(_)) => {
                if let Some(breach) = Breach::find(model).first() {
                    return Err(breach.error(document));
                }
            }
            (OpenChain, _) => Chain::detect(game)
                .map(drop)
                .map_err(|why| why.error(document, game))?,
            (Cycle | Theorem3 | Theorem5 | Theorem7 | Theorem9 | Clockwise, Shape::Cycle(_)) => {
                let bonuses = nodes_with(crate::game::Game::has_bonus).len();
                let weights = nodes_with(crate::game::Game::is_weighted).len();
                let with_bonuses = || format!("{} with bonuses", count(bonuses, "node"));
                let with_weights =
                    || format!("{} with a weight other than 1", count(weights, "edge"));
                let has = match self {
                    Cycle => match first_of(&[Theorem3, Theorem5, Theorem7, Theorem9]) {
                        Some(theorem) => return Ok(theorem),
                        None => format!(
                            "{} and {}, which is too many for each of the four theorems",
                            with_bonuses(),
                            with_weights()
                        ),
                    },
                    Theorem3 if bonuses > 1 => with_bonuses(),
                    Theorem7 if bonuses != 2 => with_bonuses(),
                    Theorem5 if weights > 1 => with_weights(),
                    Theorem9 if weights != 2 => with_weights(),
                    _ => return Ok(self),
                };
                return Err(Error::new(format!("the cycle has {has}")));
            }
            (Cycle | Theorem3 | Theorem5 | Theorem7 | Theorem9 | Clockwise, _) => {
                let odd = game
                    .nodes()
                    .find(|&i| (game.incoming(i).len(), game.outgoing(i).len()) != (1, 1));
                return Err(
                    odd.map_or(Error::new("the graph is not one simple cycle"), |i| {
                        let into = count(game.incoming(i).len(), "edge");
                        let out = game.outgoing(i).len();
                        Error::at(
                            document.node_place(i),
                            format!("it has {into} in and {out} out, not one of each"),
                        )
                    }),
                );
            }
            (Dag, Shape::Dag(_)) | (RoundRobin | Random, _) => {}
            (Dag, _) => {
                let node = if let Shape::Other { on_cycle, .. } = shape {
                    *on_cycle
                } else {
                    0
                };
                return Err(Error::at(document.node_place(node), "it lies on a cycle"));
            }
            (Components, _) => _ = components::bound_from_start(model, false)?,
            (TwoColours, _) => match game.colours_used().len() {
                0..=2 => {}
                used => return Err(Error::new(format!("the game uses {used} colours"))),
            },
        }
        Ok(self)
    }

    /// The bound of [`TABLE_1`] for this game. With cycles of several sizes, `v` is the largest.
    pub(crate) fn bound(self, model: &Model, strong: bool) -> Option<u128> {
        match self {
            OpenChain => Some(model.shape.chain()?.bound(strong)),
            Components => components::bound_from_start(model, strong).ok()?,
            _ => self.bound_for(model.game.n() as u128, strong),
        }
    }

    /// The bounds without and with coalitions, or the condition that fails.
    pub(crate) fn bounds(self, model: &Model) -> Result<[Option<u128>; 2]> {
        // For the components, finding the bound is the check.
        let alone = if self == Components {
            components::bound_from_start(model, false)?
        } else {
            self.check(model).map(|_| self.bound(model, false))?
        };
        Ok([alone, self.bound(model, true)])
    }

    /// For those that depend only on the number of nodes.
    pub(super) fn bound_for(self, n: u128, strong: bool) -> Option<u128> {
        let extra = u128::from(strong);
        Some(match self {
            Theorem3 => 2 * n - 1 + extra,
            Theorem5 => 3 * n - 1 + extra,
            Theorem7 => 3 * n + extra,
            Theorem9 => 4 * n - 1 + extra,
            Dag => n,
            TwoColours => 2 * n,
            Auto | OpenChain | Cycle | Clockwise | Components | RoundRobin | Random => return None,
        })
    }
}
