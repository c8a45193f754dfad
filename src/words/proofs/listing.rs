//! Each algorithm as a few lines of pseudocode, with the line that a run has reached.

use crate::paths::{Algorithm, Outcome, Reason, Run};

/// A line of a listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub label: &'static str,
    /// Mathematics stands between `$` signs. A leading em space (U+2003) indents the line.
    pub text: &'static str,
}

/// The lines of a construction, at one frame of its run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listing {
    pub lines: Vec<Line>,
    /// The index of the line that made the latest step. `None` after a move by hand.
    pub current: Option<usize>,
}

const fn line(label: &'static str, text: &'static str) -> Line {
    Line { label, text }
}

const ALGORITHM_1: &[Line] = &[
    line("1–2", "start the path $ρ$ at the joint strategy $s$"),
    line("3", "while $s$ is not a Nash equilibrium:"),
    line("4", "\u{2003}$j$ := NBR($s$), the first unsettled cycle"),
    line("5–6", "\u{2003}repair cycle $j$, given its link bonuses"),
    line("7–8", "\u{2003}add those moves to $ρ$, and update $s$"),
    line("9", "return $ρ$"),
];

// Indices into `ALGORITHM_1`.
const FIND_NBR: usize = 2;
const REPAIR: usize = 3;
const ADD_MOVES: usize = 4;
const RETURN: usize = 5;

// Indices into any listing. In a listing with phases, phase `k` is at index `k`.
const SET_UP: usize = 0;
const MAIN_LOOP: usize = 1;

const THEOREM_3: &[Line] = &[
    line("Set-up", "rename, so that the node with bonuses is $n$"),
    line("Phase 1", "nodes 1 to $n − 1$ take a turn each"),
    line(
        "Phase 2",
        "from node $n$, clockwise until one need not move",
    ),
];

const THEOREM_5: &[Line] = &[
    line(
        "Set-up",
        "rename, so that the weighted edge enters node $n$",
    ),
    line("Phase 1", "nodes 1 to $n − 1$ take a turn each"),
    line("Phase 2", "from node $n$, one more lap"),
    line("Phase 3", "from node $n$ again, until one need not move"),
    MB,
];

const THEOREM_7: &[Line] = &[
    line("Set-up", "rename, so that node 1 has bonuses"),
    line("Phase 1", "every node takes a turn"),
    line(
        "Phase 2",
        "two more laps at most; the moves of the nodes with bonuses spell the update scenario",
    ),
];

const THEOREM_9: &[Line] = &[
    line("Set-up", "rename, so that a weighted edge enters node $n$"),
    line("Phase 1", "$2n − 1$ turns, clockwise from node 1"),
    line(
        "Phase 2",
        "two more laps at most; the moves of the nodes with weighted edges spell the update \
         scenario",
    ),
    MB,
];

/// The rule by which a node chooses its colour in Theorems 5 and 9. MB stands for maximal bonus.
const MB: Line = line(
    "MB",
    "a node whose edge weighs 1 picks among its colours with the greatest bonus",
);

const TWO_COLOURS: &[Line] = &[
    line("Set-up", "fix an order of the two colours"),
    line("Phase 1", "move to the first colour, while anyone gains"),
    line("Phase 2", "move to the second, while anyone gains"),
];

const DAG: &[Line] = &[
    line(
        "Set-up",
        "sort the nodes so that every edge points forwards",
    ),
    line("Once", "each node in turn plays a best response"),
];

const COMPONENTS: &[Line] = &[
    line(
        "Set-up",
        "sort the strongly connected components so that every edge between them points forwards",
    ),
    line(
        "Each",
        "settle it by its theorem; edges from earlier components count as bonuses",
    ),
];

const CLOCKWISE: &[Line] = &[
    line("Set-up", "begin at the first node"),
    line(
        "Repeat",
        "clockwise, each node plays a best response; a tie goes to the predecessor's colour",
    ),
];

const RANDOM: &[Line] = &[
    line("Set-up", "seed the random numbers"),
    line(
        "Repeat",
        "a random node that can do better plays a best response",
    ),
];

const ROUND_ROBIN: &[Line] = &[
    line("Set-up", "begin at the first node"),
    line(
        "Repeat",
        "the nodes take turns in a fixed order, and each plays a best response",
    ),
];

/// The last line of a run that goes on to a strong equilibrium.
const COALITION: Line = line("Then", "a coalition that profits moves at once");

fn lines_of(algorithm: Algorithm) -> &'static [Line] {
    match algorithm {
        Algorithm::OpenChain => ALGORITHM_1,
        Algorithm::Theorem3 => THEOREM_3,
        Algorithm::Theorem5 => THEOREM_5,
        Algorithm::Theorem7 => THEOREM_7,
        Algorithm::Theorem9 => THEOREM_9,
        Algorithm::TwoColours => TWO_COLOURS,
        Algorithm::Dag => DAG,
        Algorithm::Components => COMPONENTS,
        Algorithm::Clockwise => CLOCKWISE,
        Algorithm::Random => RANDOM,
        // `Auto` and `Cycle` only choose another algorithm, so they never occur in a run.
        Algorithm::RoundRobin | Algorithm::Auto | Algorithm::Cycle => ROUND_ROBIN,
    }
}

/// The listing of the run's algorithm after `frame` steps. `strong` says whether coalitions may
/// move.
pub fn listing(run: &Run, frame: usize, strong: bool) -> Listing {
    let mut lines = lines_of(run.algorithm).to_vec();
    let has_coalition_stage = !matches!(
        run.algorithm,
        Algorithm::TwoColours | Algorithm::Dag | Algorithm::Components
    );
    if strong && has_coalition_stage {
        lines.push(COALITION);
    }
    Listing {
        lines,
        current: current_line(run, frame),
    }
}

fn current_line(run: &Run, frame: usize) -> Option<usize> {
    if frame == 0 {
        return Some(first_line(run));
    }
    let reason = run.reasons[frame - 1];
    if run.algorithm == Algorithm::Components && reason != Reason::Hand {
        return Some(MAIN_LOOP);
    }
    match reason {
        Reason::Hand => None,
        // `COALITION` is appended after the algorithm's own lines.
        Reason::Coalition => Some(lines_of(run.algorithm).len()),
        Reason::Repair(_) if has_returned(run, frame) => Some(RETURN),
        Reason::Repair(_) if ends_iteration(run, frame) => Some(ADD_MOVES),
        Reason::Repair(_) => Some(REPAIR),
        Reason::Phase(phase, _) => Some(phase.into()),
        Reason::Turn => Some(MAIN_LOOP),
    }
}

/// The line before any step is taken.
fn first_line(run: &Run) -> usize {
    let Some(table) = &run.table else {
        return SET_UP;
    };
    if has_returned(run, 0) {
        RETURN
    } else if table.rows[0].measure.nbr.is_some() {
        FIND_NBR
    } else {
        SET_UP
    }
}

/// Whether Algorithm 1 is over at this frame.
fn has_returned(run: &Run, frame: usize) -> bool {
    run.table.is_some() && frame == run.len() && run.outcome != Outcome::Limit
}

fn ends_iteration(run: &Run, frame: usize) -> bool {
    let Some(table) = &run.table else {
        return false;
    };
    table.rows[table.row_at(frame)].frame == frame
}
