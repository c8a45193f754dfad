use super::hunt::{Claim, Hunt};
use super::*;
use crate::game::Colour;
use crate::paths::open_chain::Rule;
use crate::testing::{any_game, as_plain, colours, example, indices, naive, plain};

fn after(s: &[usize], deviation: &crate::game::Deviation) -> plain::JointStrategy {
    deviation.members.iter().fold(s.to_vec(), |s, &i| {
        naive::with(&s, i, deviation.colour.index())
    })
}

#[test]
fn a_stopped_search_does_not_say_that_none_exists() {
    let found = equilibria(&example("example-27"), Query::default(), &|_| false);
    assert_eq!(found.end, End::Stopped);
    assert!(
        Space::new(&example("example-27").game, &|_| false)
            .unwrap()
            .analyse(&[Colour::FIRST; 12])
            .is_err()
    );
}

#[test]
fn smallest_coalitions_are_those_of_brute_force() {
    let mut sizes = std::collections::BTreeSet::new();
    for seed in 0..500 {
        let model = any_game(seed, 6);
        let game = &as_plain(&model.document);
        for s in naive::nash_equilibria(game)
            .into_iter()
            .take(6)
            .chain([game.start()])
        {
            let found = smallest_coalition(&model.game, &colours(&s), UNWATCHED).unwrap();
            assert!(
                found
                    .iter()
                    .all(|found| naive::is_profitable(game, &s, &after(&s, found))),
                "seed {seed}"
            );
            let size = found.map(|found| found.members.len());
            assert_eq!(size, naive::smallest_coalition(game, &s), "seed {seed}");
            sizes.insert(size);
        }
    }
    assert!(sizes.len() >= 5);
}

/// Whether all paths end, whether some path ends from every start, and the shortest from the
/// initial one.
fn brute_force(game: &plain::Game, most_movers: usize) -> (bool, bool, Option<usize>) {
    let all = naive::joint_strategies(game);
    let step = |s, next| {
        naive::movers(s, next).len() <= most_movers && naive::is_profitable(game, s, next)
    };
    let edges: Vec<Vec<usize>> = all
        .iter()
        .map(|s| (0..all.len()).filter(|&to| step(s, &all[to])).collect())
        .collect();
    let mut finite = vec![false; all.len()];
    let mut distance = vec![None; all.len()];
    for _ in 0..all.len() {
        for (from, ways) in edges.iter().enumerate() {
            finite[from] = ways.iter().all(|&to| finite[to]);
            distance[from] = if ways.is_empty() {
                Some(0)
            } else {
                ways.iter()
                    .filter_map(|&to| distance[to])
                    .min()
                    .map(|least| least + 1)
            };
        }
    }
    let start = all.iter().position(|s| *s == game.start()).unwrap();
    (
        finite.iter().all(|&ends| ends),
        distance.iter().all(Option::is_some),
        distance[start],
    )
}

#[test]
fn the_improvement_graph_is_that_of_brute_force() {
    for model in (0..400)
        .map(|seed| any_game(seed, 4))
        .chain(["example-1", "example-2", "example-6", "example-25"].map(example))
    {
        let game = &as_plain(&model.document);
        let found = Space::new(&model.game, UNWATCHED)
            .unwrap()
            .analyse(&model.document.start())
            .unwrap();
        let shortest = found.shortest.as_ref().map(|walk| walk.len() - 1);
        assert_eq!(
            (found.cycle.is_none(), found.trap.is_none(), shortest),
            brute_force(game, 1),
            "{game:?}"
        );
        let (finite, weakly, _) = brute_force(game, usize::MAX);
        assert_eq!(found.c_cycle.is_none(), finite, "{game:?}");
        assert_eq!(found.c_trap.is_none(), weakly, "{game:?}");
        assert!(
            [&found.cycle, &found.c_cycle]
                .into_iter()
                .flatten()
                .all(|walk| walk.first() == walk.last())
        );
        for walk in [found.cycle, found.c_cycle, found.shortest]
            .into_iter()
            .flatten()
        {
            assert!(
                walk.windows(2).all(|pair| naive::is_profitable(
                    game,
                    &indices(&pair[0]),
                    &indices(&pair[1])
                )),
                "{game:?}"
            );
        }
    }
}

#[test]
fn the_hunt_finds_and_shrinks_a_fall_of_the_published_mu_only() {
    let hunt = |rule| Hunt {
        claim: Claim::Mu {
            cycles: 5,
            sizes: (3, 5),
            rule,
        },
        colours: 3,
        exhaustive: false,
    };
    assert!((0..3_000).all(|number| hunt(Rule::Amended).counterexample(number).is_none()));
    let published = hunt(Rule::Published);
    let find = (0..3_000)
        .find_map(|number| published.counterexample(number))
        .unwrap();
    let find = as_plain(&published.shrink(find));
    let (_, rows) = naive::algorithm_1(&find, &find.cycles, false);
    assert!(rows[1].2 <= rows[0].2, "{rows:?}");
    assert!(find.nodes.len() <= 11, "{rows:?}");
}

#[test]
fn the_hunt_covers_all_small_games_and_knows_a_counterexample_when_it_sees_one() {
    let hunt = Hunt {
        claim: Claim::Conjecture {
            nodes: 3,
            in_degree: 2,
        },
        colours: 2,
        exhaustive: true,
    };
    assert_eq!(hunt.size().unwrap(), Some((4 * 3u64).pow(3)));
    assert!((0..1_728).all(|number| hunt.counterexample(number).is_none()));
    let mut padded = example("example-1").document;
    padded
        .nodes
        .push(crate::game::Player::new("spare", Colour::all(2)));
    let shrunk = hunt.shrink(padded);
    assert!(shrunk.node("spare").is_none());
    assert!(!brute_force(&as_plain(&shrunk), usize::MAX).1);
}

#[test]
fn no_path_from_the_start_of_figure_11_ends() {
    let model = example("example-27");
    let analysis = Space::new(&model.game, UNWATCHED)
        .unwrap()
        .analyse(&model.document.start())
        .unwrap();
    assert_eq!(analysis.joint_strategies, 531_441);
    assert_eq!(analysis.shortest, None);
    assert_eq!(analysis.c_trap, Some(model.document.start()));
}

#[test]
fn a_price_has_its_decimal_value_beside_it() {
    let said = |above: u32, below: u32| {
        crate::words::answers::with_decimal(&num_rational::Ratio::new(above.into(), below.into()))
    };
    assert_eq!(
        [
            said(156, 66),
            said(6, 3),
            said(5, 4),
            said(1, 300),
            said(1_999, 1_000),
            said(2, 3)
        ],
        [
            "26/11 ≈ 2.36",
            "2",
            "5/4 = 1.25",
            "1/300 ≈ 0.00",
            "1999/1000 ≈ 2.00",
            "2/3 ≈ 0.67"
        ]
    );
}
