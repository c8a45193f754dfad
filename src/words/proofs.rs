//! Each construction as a short listing, with the line that a frame is at.

use super::{list, name};
use crate::game::Colour;
use crate::paths::cycle::renaming;
use crate::paths::{Algorithm, Outcome, Reason, Run};
use crate::shape::{Model, Shape};

/// A label and a text, in which `$` sets off mathematics.
pub type Line = (&'static str, &'static str);

const ALGORITHM_1: [Line; 6] = [
    ("1–2", "start the path $ρ$ at the joint strategy $s$"),
    ("3", "while $s$ is not a Nash equilibrium:"),
    ("4", "\u{2003}$j$ := NBR($s$), the first unsettled cycle"),
    ("5–6", "\u{2003}repair cycle $j$, given its link bonuses"),
    ("7–8", "\u{2003}add those moves to $ρ$, and update $s$"),
    ("9", "return $ρ$"),
];

const MB: Line = ("MB", "a node whose edge weighs 1 picks among its colours with the greatest bonus");
const COALITION: Line = ("then", "a coalition that profits moves at once");

fn lines(algorithm: Algorithm) -> &'static [Line] {
    match algorithm {
        Algorithm::OpenChain => &ALGORITHM_1,
        Algorithm::Theorem3 => &[
            ("first", "rename, so that the node with bonuses is $n$"),
            ("1", "nodes 1 to $n − 1$ take a turn each"),
            ("2", "from node $n$, clockwise until one need not move"),
        ],
        Algorithm::Theorem5 => &[
            ("first", "rename, so that the weighted edge enters node $n$"),
            ("1", "nodes 1 to $n − 1$ take a turn each"),
            ("2", "from node $n$, one more lap"),
            ("3", "from node $n$ again, until one need not move"),
            MB,
        ],
        Algorithm::Theorem7 => &[
            ("first", "rename, so that node 1 has bonuses"),
            ("1", "every node takes a turn"),
            ("2", "two more laps at most; the moves of the nodes with bonuses spell the update scenario"),
        ],
        Algorithm::Theorem9 => &[
            ("first", "rename, so that a weighted edge enters node $n$"),
            ("1", "$2n − 1$ turns, clockwise from node 1"),
            ("2", "two more laps at most; the moves of the nodes with weighted edges spell the update scenario"),
            MB,
        ],
        Algorithm::TwoColours => &[
            ("first", "fix an order of the two colours"),
            ("1", "move to the first colour, while anyone gains"),
            ("2", "move to the second, while anyone gains"),
        ],
        Algorithm::Dag => &[
            ("first", "sort the nodes so that every edge points forwards"),
            ("1", "each node in turn plays a best response"),
        ],
        Algorithm::Clockwise => &[
            ("first", "begin at the first node"),
            ("1", "clockwise, each node plays a best response; a tie goes to the predecessor's colour"),
        ],
        Algorithm::Random => {
            &[("first", "seed the random numbers"), ("1", "a random node that can do better plays a best response")]
        }
        _ => &[
            ("first", "begin at the first node"),
            ("1", "round and round in the order of the file, each node plays a best response"),
        ],
    }
}

/// The lines, each with whether the step into `frame` is at it.
pub fn listing(run: &Run, frame: usize, strong: bool) -> Vec<(Line, bool)> {
    let lines = lines(run.algorithm);
    let ends_iteration = run.table.as_ref().is_some_and(|table| table.rows[table.row_at(frame)].after == frame);
    let current = match frame.checked_sub(1).map(|step| run.reasons[step]) {
        Some(Reason::Hand) => None,
        Some(Reason::Coalition) => Some(lines.len()),
        _ if run.table.is_some() && frame == run.len() && run.outcome != Outcome::Limit => Some(5),
        None if run.table.is_some() && run.table.as_ref().is_some_and(|table| table.rows[0].measure.nbr.is_some()) => {
            Some(2)
        }
        None => Some(0),
        Some(Reason::Repair(_)) => Some(3 + usize::from(ends_iteration)),
        Some(Reason::Phase(phase, _)) => Some(phase.into()),
        Some(Reason::Turn) => Some(1),
    };
    let has_coalitions = strong && !matches!(run.algorithm, Algorithm::TwoColours | Algorithm::Dag);
    lines
        .iter()
        .copied()
        .chain(has_coalitions.then_some(COALITION))
        .enumerate()
        .map(|(at, line)| (line, current == Some(at)))
        .collect()
}

/// What the proof keeps track of, as labelled values. `s` is the joint strategy at `frame`.
pub fn bookkeeping(model: &Model, run: &Run, frame: usize, s: &[Colour]) -> Vec<(&'static str, String)> {
    match (&model.shape, run.algorithm) {
        (Shape::Cycle(order), theorem) if theorem.family() == Algorithm::Cycle => {
            let players = renaming(&model.game, order, theorem);
            let mut facts = vec![("Nodes 1 to n", list(players.iter().map(|&i| name(model, i))))];
            if matches!(theorem, Algorithm::Theorem7 | Algorithm::Theorem9) {
                let letter = |reason: &Reason| {
                    if let Reason::Phase(_, Some(update)) = reason { Some(update.letter()) } else { None }
                };
                let scenario: String = run.reasons[..frame].iter().filter_map(letter).collect();
                facts.push((
                    "Update scenario",
                    if scenario.is_empty() { "none yet".into() } else { format!("[{scenario}]") },
                ));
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
                let (before, after) =
                    (if from > 0 { "…, " } else { "" }, if from + window.len() < order.len() { ", …" } else { "" });
                format!("({before}{}{after})", window.iter().map(|&i| item(i)).collect::<Vec<_>>().join(", "))
            };
            let payoff = |i| format!("{}{}", model.game.exact_payoff(s, i), if Some(i) == mover { "↑" } else { "" });
            let why = "the payoffs in that order. A move raises one and leaves all before it alone, so the list rises as in a dictionary.";
            vec![("Order", row(&|i| name(model, i))), ("Potential", format!("{}: {why}", row(&payoff)))]
        }
        _ => Vec::new(),
    }
}
