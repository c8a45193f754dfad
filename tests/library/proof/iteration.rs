//! The sample that the claims are tested on: the iterations of Algorithm 1 on seeded chains.

use crate::common::naive;
use crate::common::plain::{self, Colour, JointStrategy, Node};
use crate::common::samples::chain;
use crate::{frames, load};
use coordgame::{Case, Plan, Rule};
use std::sync::LazyLock;

/// A claim that is tested on fewer iterations than this has not been tested.
const MIN_SAMPLE: usize = 20;

const MAX_CYCLES: usize = 7;
const MAX_CYCLE_SIZE: usize = 6;

static GAMES: LazyLock<Vec<plain::Game>> = LazyLock::new(|| {
    (0..12_000)
        .map(|seed| chain(seed, MAX_CYCLES, MAX_CYCLE_SIZE))
        .collect()
});
static AMENDED: LazyLock<Vec<Iteration>> = LazyLock::new(|| iterations(Rule::Amended));

/// An iteration of a real run. Its grades and its case are worked out again from the definitions.
pub struct Iteration {
    pub seed: u64,
    pub game: &'static plain::Game,
    /// The cycle repaired, counted from 0.
    pub j: usize,
    /// The joint strategies, from before its first move to after its last.
    pub frames: Vec<JointStrategy>,
    /// The [grade](coordgame::Grade) of each cycle before the iteration.
    pub before: Vec<&'static str>,
    /// The grade of each cycle after the iteration.
    pub after: Vec<&'static str>,
    pub case: Case,
    /// The case that the crate reported.
    pub reported: Option<Case>,
}

/// A node's move, with the joint strategies on either side of it.
pub struct Move<'a> {
    pub node: Node,
    pub to: Colour,
    pub before: &'a [Colour],
    pub after: &'a [Colour],
}

impl Iteration {
    /// The nodes of the cycle repaired.
    pub fn cycle(&self) -> &[Node] {
        &self.game.cycles[self.j]
    }

    /// The node that the cycle shares with the one before it.
    pub fn link(&self) -> Node {
        self.game.cycles[self.j - 1][0]
    }

    pub fn moves(&self) -> impl Iterator<Item = Move<'_>> {
        moves(&self.frames)
    }

    /// The nodes that move, in order.
    pub fn movers(&self) -> Vec<Node> {
        self.moves().map(|change| change.node).collect()
    }

    /// The joint strategy before the iteration.
    pub fn first(&self) -> &[Colour] {
        &self.frames[0]
    }

    /// The joint strategy after the iteration.
    pub fn last(&self) -> &[Colour] {
        &self.frames[self.frames.len() - 1]
    }

    /// Whether the node plays a best response in `s`.
    pub fn is_content(&self, s: &[Colour], i: Node) -> bool {
        naive::is_best_response(self.game, s, i)
    }

    /// Whether the proof's table allows its change of the grades, in its case.
    pub fn is_in_table(&self) -> bool {
        naive::allows(&self.case.to_string(), self.j, &self.before, &self.after)
    }
}

fn moves(frames: &[JointStrategy]) -> impl Iterator<Item = Move<'_>> {
    frames.windows(2).map(|pair| {
        let before = &pair[0];
        let after = &pair[1];
        let node = naive::movers(before, after)[0];
        Move {
            node,
            to: after[node],
            before,
            after,
        }
    })
}

/// The case of the repair that went through these frames, on a cycle that had this grade.
fn case_of(cycle: &[Node], grade: &str, frames: &[JointStrategy]) -> Case {
    let up_link_colour = frames[0][cycle[0]];
    if grade == "?" {
        Case::Sweep
    } else if moves(frames).all(|change| change.to == up_link_colour) {
        Case::Wave
    } else {
        Case::Catch
    }
}

/// All the iterations of all the sample's runs under this rule.
pub fn iterations(rule: Rule) -> Vec<Iteration> {
    let mut all = Vec::new();
    for (seed, plain) in (0..).zip(GAMES.iter()) {
        let game = load(plain);
        let run = game.run(Plan::default().with_rule(rule)).unwrap();
        let path = frames(&game, &run);
        let amended = rule == Rule::Amended;
        let grades_at = |frame: usize| naive::grades(plain, &plain.cycles, &path[frame], amended);
        for (earlier, row) in run.rows().zip(run.rows().skip(1)) {
            let before = grades_at(earlier.after());
            let j = naive::first_unsettled(&before).unwrap();
            let frames = path[earlier.after()..=row.after()].to_vec();
            let case = case_of(&plain.cycles[j], before[j], &frames);
            all.push(Iteration {
                seed,
                game: plain,
                j,
                frames,
                before,
                after: grades_at(row.after()),
                case,
                reported: row.case(),
            });
        }
    }
    all
}

/// All the iterations under the amended rule.
pub fn amended() -> Vec<&'static Iteration> {
    amended_where(|_| true)
}

/// The iterations under the amended rule that pass the test. Panics if there are too few to mean
/// anything.
pub fn amended_where(test: impl Fn(&Iteration) -> bool) -> Vec<&'static Iteration> {
    let chosen: Vec<_> = AMENDED.iter().filter(|iteration| test(iteration)).collect();
    assert!(chosen.len() >= MIN_SAMPLE, "only {}", chosen.len());
    chosen
}
