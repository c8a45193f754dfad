//! Each construction as a short listing, with the line that a frame is at.

use super::{list, name};
use crate::game::Colour;
use crate::paths::cycle::{is_special, renaming};
use crate::paths::{Algorithm, Outcome, Reason, Run};
use crate::shape::{Model, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub label: &'static str,
    /// In which `$` sets off mathematics.
    pub text: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listing {
    pub lines: Vec<Line>,
    /// The line that the step into the frame is at.
    pub current: Option<usize>,
}

/// A value with its name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub name: &'static str,
    pub value: String,
}

const ALGORITHM_1: [Line; 6] = [
    Line {
        label: "1–2",
        text: "start the path $ρ$ at the joint strategy $s$",
    },
    Line {
        label: "3",
        text: "while $s$ is not a Nash equilibrium:",
    },
    Line {
        label: "4",
        text: "\u{2003}$j$ := NBR($s$), the first unsettled cycle",
    },
    Line {
        label: "5–6",
        text: "\u{2003}repair cycle $j$, given its link bonuses",
    },
    Line {
        label: "7–8",
        text: "\u{2003}add those moves to $ρ$, and update $s$",
    },
    Line {
        label: "9",
        text: "return $ρ$",
    },
];

const MB: Line = Line {
    label: "MB",
    text: "a node whose edge weighs 1 picks among its colours with the greatest bonus",
};
const COALITION: Line = Line {
    label: "Then",
    text: "a coalition that profits moves at once",
};

fn lines(algorithm: Algorithm) -> &'static [Line] {
    match algorithm {
        Algorithm::OpenChain => &ALGORITHM_1,
        Algorithm::Theorem3 => &[
            Line {
                label: "Set-up",
                text: "rename, so that the node with bonuses is $n$",
            },
            Line {
                label: "Phase 1",
                text: "nodes 1 to $n − 1$ take a turn each",
            },
            Line {
                label: "Phase 2",
                text: "from node $n$, clockwise until one need not move",
            },
        ],
        Algorithm::Theorem5 => &[
            Line {
                label: "Set-up",
                text: "rename, so that the weighted edge enters node $n$",
            },
            Line {
                label: "Phase 1",
                text: "nodes 1 to $n − 1$ take a turn each",
            },
            Line {
                label: "Phase 2",
                text: "from node $n$, one more lap",
            },
            Line {
                label: "Phase 3",
                text: "from node $n$ again, until one need not move",
            },
            MB,
        ],
        Algorithm::Theorem7 => &[
            Line {
                label: "Set-up",
                text: "rename, so that node 1 has bonuses",
            },
            Line {
                label: "Phase 1",
                text: "every node takes a turn",
            },
            Line {
                label: "Phase 2",
                text: "two more laps at most; the moves of the nodes with bonuses spell the update scenario",
            },
        ],
        Algorithm::Theorem9 => &[
            Line {
                label: "Set-up",
                text: "rename, so that a weighted edge enters node $n$",
            },
            Line {
                label: "Phase 1",
                text: "$2n − 1$ turns, clockwise from node 1",
            },
            Line {
                label: "Phase 2",
                text: "two more laps at most; the moves of the nodes with weighted edges spell the update scenario",
            },
            MB,
        ],
        Algorithm::TwoColours => &[
            Line {
                label: "Set-up",
                text: "fix an order of the two colours",
            },
            Line {
                label: "Phase 1",
                text: "move to the first colour, while anyone gains",
            },
            Line {
                label: "Phase 2",
                text: "move to the second, while anyone gains",
            },
        ],
        Algorithm::Dag => &[
            Line {
                label: "Set-up",
                text: "sort the nodes so that every edge points forwards",
            },
            Line {
                label: "Once",
                text: "each node in turn plays a best response",
            },
        ],
        Algorithm::Components => &[
            Line {
                label: "Set-up",
                text: "sort the strongly connected components so that every edge between them points forwards",
            },
            Line {
                label: "Each",
                text: "settle it by its theorem; edges from earlier components count as bonuses",
            },
        ],
        Algorithm::Clockwise => &[
            Line {
                label: "Set-up",
                text: "begin at the first node",
            },
            Line {
                label: "Repeat",
                text: "clockwise, each node plays a best response; a tie goes to the predecessor's colour",
            },
        ],
        Algorithm::Random => &[
            Line {
                label: "Set-up",
                text: "seed the random numbers",
            },
            Line {
                label: "Repeat",
                text: "a random node that can do better plays a best response",
            },
        ],
        _ => &[
            Line {
                label: "Set-up",
                text: "begin at the first node",
            },
            Line {
                label: "Repeat",
                text: "the nodes take turns in a fixed order, and each plays a best response",
            },
        ],
    }
}

pub fn listing(run: &Run, frame: usize, strong: bool) -> Listing {
    let lines = lines(run.algorithm);
    let ends_iteration = run
        .table
        .as_ref()
        .is_some_and(|table| table.rows[table.row_at(frame)].after == frame);
    let current = match frame.checked_sub(1).map(|step| run.reasons[step]) {
        Some(Reason::Hand) => None,
        Some(_) if run.algorithm == Algorithm::Components => Some(1),
        Some(Reason::Coalition) => Some(lines.len()),
        _ if run.table.is_some() && frame == run.len() && run.outcome != Outcome::Limit => Some(5),
        None if run.table.is_some()
            && run
                .table
                .as_ref()
                .is_some_and(|table| table.rows[0].measure.nbr.is_some()) =>
        {
            Some(2)
        }
        None => Some(0),
        Some(Reason::Repair(_)) => Some(3 + usize::from(ends_iteration)),
        Some(Reason::Phase(phase, _)) => Some(phase.into()),
        Some(Reason::Turn) => Some(1),
    };
    let has_coalitions = strong
        && !matches!(
            run.algorithm,
            Algorithm::TwoColours | Algorithm::Dag | Algorithm::Components
        );
    Listing {
        lines: lines
            .iter()
            .copied()
            .chain(has_coalitions.then_some(COALITION))
            .collect(),
        current,
    }
}

/// What the proof keeps track of. `s` is the joint strategy at `frame`.
pub fn bookkeeping(model: &Model, run: &Run, frame: usize, s: &[Colour]) -> Vec<Fact> {
    match (&model.shape, run.algorithm) {
        (Shape::Cycle(order), theorem) if theorem.family() == Algorithm::Cycle => {
            let players = renaming(order, theorem, &|i| is_special(&model.game, theorem, i));
            let mut facts = vec![Fact {
                name: "Nodes 1 to n",
                value: list(players.iter().map(|&i| name(model, i))),
            }];
            if matches!(theorem, Algorithm::Theorem7 | Algorithm::Theorem9) {
                let letter = |reason: &Reason| {
                    if let Reason::Phase(_, Some(update)) = reason {
                        Some(update.letter())
                    } else {
                        None
                    }
                };
                let scenario: String = run.reasons[..frame].iter().filter_map(letter).collect();
                let value = if scenario.is_empty() {
                    "none yet".into()
                } else {
                    format!("[{scenario}]")
                };
                facts.push(Fact {
                    name: "Update scenario",
                    value,
                });
            }
            facts
        }
        (Shape::Dag(order), Algorithm::Dag) => {
            let mover = frame.checked_sub(1).map(|step| run.steps[step][0].node);
            let from = order
                .iter()
                .position(|&i| Some(i) == mover)
                .unwrap_or(0)
                .saturating_sub(8)
                .min(order.len().saturating_sub(16));
            let window = &order[from..order.len().min(from + 16)];
            let row = |item: &dyn Fn(usize) -> String| {
                let before = if from > 0 { "…, " } else { "" };
                let after = if from + window.len() < order.len() {
                    ", …"
                } else {
                    ""
                };
                format!(
                    "({before}{}{after})",
                    window
                        .iter()
                        .map(|&i| item(i))
                        .collect::<Vec<_>>()
                        .join(", ")
                )
            };
            let payoff = |i| {
                format!(
                    "{}{}",
                    model.game.exact_payoff(s, i),
                    if Some(i) == mover { "↑" } else { "" }
                )
            };
            let why = "the payoffs in that order. A move raises one and leaves all before it alone, so the list rises as in a dictionary.";
            vec![
                Fact {
                    name: "Order",
                    value: row(&|i| name(model, i)),
                },
                Fact {
                    name: "Potential",
                    value: format!("{}: {why}", row(&payoff)),
                },
            ]
        }
        (_, Algorithm::RoundRobin) => {
            vec![Fact {
                name: "Order of turns",
                value: super::names(model, model.game.nodes()),
            }]
        }
        _ => Vec::new(),
    }
}
