//! The reductions of Section 7, and the generators.

use super::naive;
use super::samples::{any_game, example};
use crate::families::formula::Formula;
use crate::families::{Family, Recipe, reduction, without_weights};
use crate::formats::{Format, text};
use crate::game::Document;
use crate::paths::Algorithm;
use crate::random::Random;
use crate::search::{self, Query, UNWATCHED};
use crate::shape::Model;

fn one_equilibrium(document: Document) -> Option<Vec<usize>> {
    search::equilibria(&Model::new(document).unwrap(), Query { strong: false, limit: Some(1) }, UNWATCHED)
        .equilibria
        .pop()
}

#[test]
fn theorem_36_has_an_equilibrium_exactly_for_satisfiable_formulas() {
    let mut satisfiable = 0;
    for seed in 0..120 {
        let random = &mut Random::new(seed);
        let clauses: Vec<[i32; 3]> = (0..random.between(8, 34))
            .map(|_| [0; 3].map(|_| random.between(1, 4) as i32 * [1, -1][random.below(2)]))
            .collect();
        let dimacs: String = clauses.iter().map(|[a, b, c]| format!("{a} {b} {c} 0\n")).collect();
        let satisfies = |values: &dyn Fn(usize) -> bool| {
            clauses.iter().all(|clause| clause.iter().any(|&l| values(l.unsigned_abs() as usize - 1) == (l > 0)))
        };
        let expected = (0..16).any(|bits| satisfies(&|variable| bits >> variable & 1 == 1));
        let game =
            reduction::reduce(&Formula::parse(&format!("c seed {seed}\np cnf 4 {}\n{dimacs}", clauses.len())).unwrap());
        let found = one_equilibrium(game.clone());
        assert_eq!(found.is_some(), expected, "seed {seed}");
        assert!(
            found.iter().all(|s| satisfies(&|variable| reduction::assignment(&game, s)[variable].1)),
            "seed {seed}"
        );
        assert_eq!(one_equilibrium(without_weights(&game, 10_000).unwrap()).is_some(), expected, "seed {seed}");
        satisfiable += usize::from(expected);
    }
    assert!((20..100).contains(&satisfiable));
}

#[test]
fn relays_keep_a_game_without_an_equilibrium_so() {
    let unweighted = without_weights(&example("example-6").document, 99).unwrap();
    assert!(unweighted.edges.iter().all(|edge| edge.weight.to_string() == "1") && unweighted.nodes.len() == 9);
    assert!(naive::nash_equilibria(&unweighted).is_empty());
}

#[test]
fn the_polymatrix_form_adds_up_to_the_payoffs() {
    for seed in 0..100 {
        let model = any_game(seed, 6);
        let (game, s) = (&model.document, model.document.start());
        let form: serde_json::Value = serde_json::from_str(&Format::Polymatrix.write(&model).unwrap()).unwrap();
        let choice = |i: usize| game.nodes[i].offers.iter().position(|offer| offer.colour == s[i]).unwrap();
        let number = |value: &serde_json::Value| value.as_str().unwrap().parse::<naive::Payoff>().unwrap();
        for (i, node) in game.nodes.iter().enumerate() {
            let own = form["matrices"].as_array().unwrap().iter().filter(|matrix| matrix["player"] == node.id);
            let partial = own.map(|matrix| {
                number(&matrix["payoffs"][choice(i)][choice(game.node(matrix["opponent"].as_str().unwrap()).unwrap())])
            });
            assert_eq!(
                partial.sum::<naive::Payoff>() + number(&form["players"][i]["bonuses"][choice(i)]),
                naive::payoff(game, &s, i)
            );
        }
    }
}

#[test]
fn generated_games_are_in_their_class() {
    let classes =
        [Algorithm::OpenChain, Algorithm::Cycle, Algorithm::Dag, Algorithm::TwoColours, Algorithm::RoundRobin];
    for (family, class) in Family::ALL.into_iter().zip(classes) {
        for seed in 0..50 {
            let model = Model::new(Recipe::new(family, 2 + seed as usize, seed).generate(999).unwrap()).unwrap();
            assert!(class.check(&model).is_ok() && model.game.nodes().all(|i| model.game.incoming(i).len() <= 2));
        }
    }
}

#[test]
fn a_seed_gives_the_game_that_it_always_gave() {
    let game =
        |family| text::write(&Recipe { weighted: 1, bonuses: 1, ..Recipe::new(family, 3, 7) }.generate(99).unwrap());
    assert_eq!(Family::ALL.map(game).join("\n"), include_str!("../../tests/fixtures/seed-7.txt"));
}
