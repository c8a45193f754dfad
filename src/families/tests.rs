//! The generators give games of the right class, and the reductions keep what they should.

use super::formula::Formula;
use super::{Family, Recipe, reduction, without_weights};
use crate::game::{Document, Exact, JointStrategy};
use crate::paths::Algorithm;
use crate::random::Random;
use crate::search::{self, Query, UNWATCHED};
use crate::shape::Model;
use crate::testing::{as_plain, example, naive};
use crate::writing::text;
use std::collections::BTreeSet;

/// The limit on the nodes of a generated game, which is high enough for all of these tests.
const MAX_NODES: usize = 10_000;
/// The number of variables of a random formula.
const VARIABLES: usize = 4;

/// Three literals as DIMACS numbers them: from 1, and negative if negated.
type Clause = [i32; 3];

fn random_literal(random: &mut Random) -> i32 {
    let variable = random.between(1, VARIABLES) as i32;
    let is_positive = random.below(2) == 0;
    if is_positive { variable } else { -variable }
}

fn random_clauses(seed: u64) -> Vec<Clause> {
    let random = &mut Random::new(seed);
    let mut clauses = vec![[0; 3]; random.between(8, 34)];
    for literal in clauses.iter_mut().flatten() {
        *literal = random_literal(random);
    }
    clauses
}

fn to_dimacs(clauses: &[Clause]) -> String {
    let mut text = format!("c a comment\np cnf {VARIABLES} {}\n", clauses.len());
    for [a, b, c] in clauses {
        text += &format!("{a} {b} {c} 0\n");
    }
    text
}

/// Whether all clauses are true when the variables, counted from 0, have these values.
fn is_satisfied(clauses: &[Clause], value_of: impl Fn(usize) -> bool) -> bool {
    let is_true = |&literal: &i32| value_of(literal.unsigned_abs() as usize - 1) == (literal > 0);
    clauses.iter().all(|clause| clause.iter().any(is_true))
}

fn is_satisfiable(clauses: &[Clause]) -> bool {
    (0..1 << VARIABLES).any(|bits| is_satisfied(clauses, |variable| (bits >> variable) & 1 == 1))
}

fn one_equilibrium(document: Document) -> Option<JointStrategy> {
    let model = Model::new(document).unwrap();
    let mut found = search::equilibria(&model, Query::nash().with_limit(1), UNWATCHED);
    found.equilibria.pop()
}

#[test]
fn theorem_36_has_an_equilibrium_exactly_for_satisfiable_formulas() {
    let mut satisfiable = 0;
    for seed in 0..120 {
        let clauses = random_clauses(seed);
        let expected = is_satisfiable(&clauses);
        if expected {
            satisfiable += 1;
        }

        let game = reduction::reduce(&Formula::parse(&to_dimacs(&clauses)).unwrap());
        let found = one_equilibrium(game.clone());
        assert_eq!(found.is_some(), expected, "seed {seed}");
        if let Some(s) = found {
            let assignment = reduction::assignment(&game, &s);
            let values: Vec<bool> = assignment.iter().map(|&(_, value)| value).collect();
            assert!(is_satisfied(&clauses, |v| values[v]), "seed {seed}");
        }

        let found = one_equilibrium(without_weights(&game, MAX_NODES).unwrap());
        assert_eq!(found.is_some(), expected, "seed {seed}");
    }
    // The sample must have enough formulas of both kinds.
    assert!((20..100).contains(&satisfiable));
}

#[test]
fn a_game_without_an_equilibrium_has_none_after_its_weights_are_replaced() {
    let unweighted = without_weights(&example("example-6").document, MAX_NODES).unwrap();
    for edge in &unweighted.edges {
        assert_eq!(edge.weight, Exact::ONE);
    }
    assert_eq!(unweighted.nodes.len(), 9);
    assert!(naive::nash_equilibria(&as_plain(&unweighted)).is_empty());
}

#[test]
fn generated_games_are_in_their_class() {
    for family in Family::ALL {
        let algorithm = match family {
            Family::Chain => Algorithm::OpenChain,
            Family::Cycle => Algorithm::Cycle,
            Family::Dag => Algorithm::Dag,
            Family::TwoColours => Algorithm::TwoColours,
            Family::BoundedInDegree => Algorithm::RoundRobin,
        };
        for seed in 0..50 {
            let size = 2 + seed as usize;
            let recipe = Recipe::new(family, size, seed);
            let model = Model::new(recipe.generate(MAX_NODES).unwrap()).unwrap();
            assert!(algorithm.check(&model).is_ok());
            let game = &model.game;
            assert!(game.nodes().all(|i| game.incoming(i).len() <= 2));
        }
    }
}

#[test]
fn a_seed_gives_the_game_that_it_always_gave() {
    let size = 3;
    let seed = 7;
    let game_as_text = |family| {
        let recipe = Recipe {
            weighted: 1,
            bonuses: 1,
            ..Recipe::new(family, size, seed)
        };
        text::write(&recipe.generate(MAX_NODES).unwrap())
    };
    assert_eq!(
        Family::ALL.map(game_as_text).join("\n"),
        include_str!("../../tests/fixtures/seed-7.txt")
    );
}

#[test]
fn figure_14_is_the_reduction_of_its_formula() {
    let figure = example("figure-14");
    let formula = Formula::parse("(¬x2 ∨ x3 ∨ x1) ∧ (x4 ∨ ¬x5 ∨ ¬x3)").unwrap();
    let reduced = reduction::reduce(&formula);
    assert_eq!(figure.document.nodes, reduced.nodes);
    assert_eq!(figure.document.edges, reduced.edges);

    let equilibria = search::equilibria(&figure, Query::nash(), UNWATCHED).equilibria;
    let assignments: BTreeSet<_> = equilibria
        .iter()
        .map(|s| reduction::assignment(&figure.document, s))
        .collect();
    // Of the 32 assignments, each clause rules out four, and none is ruled out by both.
    assert_eq!(assignments.len(), 32 - 4 - 4);
}
