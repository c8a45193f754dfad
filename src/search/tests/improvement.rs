//! The analysis of the improvement graph.

use super::brute_force;
use crate::game::{Colour, JointStrategy};
use crate::search::{Analysis, Space, Stopped, UNWATCHED};
use crate::shape::Model;
use crate::testing::{any_game, as_plain, example, indices, naive, plain};

fn analyse(model: &Model) -> Analysis {
    let space = Space::new(&model.game, UNWATCHED).unwrap();
    space.analyse(&model.document.start()).unwrap()
}

fn assert_each_step_profits(game: &plain::Game, walk: &[JointStrategy]) {
    for step in walk.windows(2) {
        let from = indices(&step[0]);
        let to = indices(&step[1]);
        assert!(naive::is_profitable(game, &from, &to), "{game:?}");
    }
}

fn assert_analysis_is_that_of_brute_force(model: &Model) {
    let game = &as_plain(&model.document);
    let found = analyse(model);

    let max_movers = 1;
    let paths = brute_force::paths(game, max_movers);
    let has_fip = found.cycle.is_none();
    assert_eq!(has_fip, paths.all_are_finite, "{game:?}");
    let is_weakly_acyclic = found.trap.is_none();
    assert_eq!(
        is_weakly_acyclic, paths.one_ends_from_every_start,
        "{game:?}"
    );
    let shortest = found.shortest.as_ref().map(|walk| walk.len() - 1);
    assert_eq!(shortest, paths.shortest, "{game:?}");

    let c_paths = brute_force::c_paths(game);
    let has_c_fip = found.c_cycle.is_none();
    assert_eq!(has_c_fip, c_paths.all_are_finite, "{game:?}");
    let is_c_weakly_acyclic = found.c_trap.is_none();
    assert_eq!(
        is_c_weakly_acyclic, c_paths.one_ends_from_every_start,
        "{game:?}"
    );

    for cycle in [&found.cycle, &found.c_cycle].into_iter().flatten() {
        assert_eq!(cycle.first(), cycle.last());
        assert_each_step_profits(game, cycle);
    }
    if let Some(walk) = &found.shortest {
        assert_each_step_profits(game, walk);
    }
}

#[test]
fn the_improvement_graph_is_that_of_brute_force() {
    for seed in 0..400 {
        assert_analysis_is_that_of_brute_force(&any_game(seed, 4));
    }
    for name in ["example-1", "example-2", "example-6", "example-25"] {
        assert_analysis_is_that_of_brute_force(&example(name));
    }
}

#[test]
fn no_path_from_the_start_of_figure_11_ends() {
    let model = example("example-27");
    let analysis = analyse(&model);
    assert_eq!(analysis.joint_strategies, 531_441);
    assert_eq!(analysis.shortest, None);
    assert_eq!(analysis.c_trap, Some(model.document.start()));
}

#[test]
fn an_analysis_can_be_stopped() {
    let game = &example("example-27").game;
    let space = Space::new(game, &|_| false).unwrap();
    let start = vec![Colour::FIRST; game.n()];
    assert_eq!(space.analyse(&start), Err(Stopped));
}
