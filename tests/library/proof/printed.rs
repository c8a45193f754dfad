//! Part 5 of docs/proof.md: Algorithm 1 ends under the published rule too. The sample is the chains
//! on which the two rules can differ.

use super::iteration::{Iteration, iterations};
use crate::common::naive;
use coordgame::Rule;
use std::collections::BTreeSet;
use std::sync::LazyLock;

static PUBLISHED: LazyLock<Vec<Iteration>> = LazyLock::new(|| iterations(Rule::Published));

fn has_down_link_as_second_node(iteration: &Iteration) -> bool {
    let cycles = &iteration.game.cycles;
    cycles.windows(2).any(|pair| pair[0][0] == pair[1][1])
}

/// The iterations of each run.
fn runs() -> Vec<&'static [Iteration]> {
    let all = PUBLISHED.chunk_by(|a, b| a.seed == b.seed);
    let runs: Vec<_> = all
        .filter(|run| has_down_link_as_second_node(&run[0]))
        .collect();
    let mu_falls =
        |iteration: &Iteration| naive::mu(&iteration.after) < naive::mu(&iteration.before);
    assert!(runs.iter().any(|run| run.iter().any(mu_falls)));
    runs
}

fn guard(grades: &[&str]) -> i64 {
    naive::mu(grades)[0]
}

/// The round that begins with the first of these iterations.
fn round(rest: &[Iteration]) -> &[Iteration] {
    let first = &rest[0];
    let has_ended =
        |later: &Iteration| later.j > first.j || guard(&later.before) > guard(&first.before);
    let length = rest.iter().position(has_ended).unwrap_or(rest.len());
    &rest[..length]
}

#[test]
fn the_guard_never_falls() {
    for iteration in runs().into_iter().flatten() {
        assert!(
            guard(&iteration.after) >= guard(&iteration.before),
            "seed {}",
            iteration.seed
        );
    }
}

#[test]
fn no_round_repairs_a_cycle_twice() {
    for run in runs() {
        for start in 0..run.len() {
            let round = round(&run[start..]);
            let cycles: BTreeSet<usize> = round.iter().map(|iteration| iteration.j).collect();
            assert_eq!(cycles.len(), round.len(), "seed {}", run[0].seed);
        }
    }
}

#[test]
fn a_run_keeps_within_the_sum_over_its_possible_rounds() {
    for run in runs() {
        let m = run[0].game.cycles.len();
        assert!(
            run.len() <= m * (m + 1) * (m + 2) / 6,
            "seed {}",
            run[0].seed
        );
    }
}
