use super::formula::Formula;
use super::*;
use crate::game::{Colour, Document};
use crate::paths::Algorithm;
use crate::random::Random;
use crate::search::{self, Query, UNWATCHED};
use crate::shape::Model;
use crate::testing::{as_plain, example, naive};
use crate::writing::text;

fn one_equilibrium(document: Document) -> Option<Vec<Colour>> {
    search::equilibria(
        &Model::new(document).unwrap(),
        Query {
            strong: false,
            limit: Some(1),
        },
        UNWATCHED,
    )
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
        let dimacs: String = clauses
            .iter()
            .map(|[a, b, c]| format!("{a} {b} {c} 0\n"))
            .collect();
        let satisfies = |values: &dyn Fn(usize) -> bool| {
            clauses.iter().all(|clause| {
                clause
                    .iter()
                    .any(|&l| values(l.unsigned_abs() as usize - 1) == (l > 0))
            })
        };
        let expected = (0..16).any(|bits| satisfies(&|variable| bits >> variable & 1 == 1));
        let game = reduction::reduce(
            &Formula::parse(&format!(
                "c seed {seed}\np cnf 4 {}\n{dimacs}",
                clauses.len()
            ))
            .unwrap(),
        );
        let found = one_equilibrium(game.clone());
        assert_eq!(found.is_some(), expected, "seed {seed}");
        assert!(
            found
                .iter()
                .all(|s| satisfies(&|variable| reduction::assignment(&game, s)[variable].1)),
            "seed {seed}"
        );
        assert_eq!(
            one_equilibrium(without_weights(&game, 10_000).unwrap()).is_some(),
            expected,
            "seed {seed}"
        );
        satisfiable += usize::from(expected);
    }
    assert!((20..100).contains(&satisfiable));
}

#[test]
fn relays_keep_a_game_without_an_equilibrium_so() {
    let unweighted = without_weights(&example("example-6").document, 99).unwrap();
    assert!(
        unweighted
            .edges
            .iter()
            .all(|edge| edge.weight.to_string() == "1")
    );
    assert!(unweighted.nodes.len() == 9);
    assert!(naive::nash_equilibria(&as_plain(&unweighted)).is_empty());
}

#[test]
fn generated_games_are_in_their_class() {
    let classes = [
        Algorithm::OpenChain,
        Algorithm::Cycle,
        Algorithm::Dag,
        Algorithm::TwoColours,
        Algorithm::RoundRobin,
    ];
    for (family, class) in Family::ALL.into_iter().zip(classes) {
        for seed in 0..50 {
            let model = Model::new(
                Recipe::new(family, 2 + seed as usize, seed)
                    .generate(999)
                    .unwrap(),
            )
            .unwrap();
            assert!(class.check(&model).is_ok());
            assert!(
                model
                    .game
                    .nodes()
                    .all(|i| model.game.incoming(i).len() <= 2)
            );
        }
    }
}

#[test]
fn a_seed_gives_the_game_that_it_always_gave() {
    let game = |family| {
        text::write(
            &Recipe {
                weighted: 1,
                bonuses: 1,
                ..Recipe::new(family, 3, 7)
            }
            .generate(99)
            .unwrap(),
        )
    };
    assert_eq!(
        Family::ALL.map(game).join("\n"),
        include_str!("../../tests/fixtures/seed-7.txt")
    );
}

#[test]
fn figure_14_is_the_reduction_of_its_formula() {
    let shown = example("figure-14");
    let made = reduction::reduce(&Formula::parse("(¬x2 ∨ x3 ∨ x1) ∧ (x4 ∨ ¬x5 ∨ ¬x3)").unwrap());
    assert_eq!(&shown.document.nodes, &made.nodes);
    assert_eq!(&shown.document.edges, &made.edges);
    let found = search::equilibria(&shown, Query::default(), UNWATCHED).equilibria;
    let assignments: std::collections::BTreeSet<_> = found
        .iter()
        .map(|s| reduction::assignment(&shown.document, s))
        .collect();
    assert_eq!(assignments.len(), 32 - 4 - 4);
}
