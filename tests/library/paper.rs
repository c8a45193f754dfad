//! What the paper says of its examples, and the places where it is wrong.

use crate::common::naive;
use crate::{as_plain, example, frames, parse};
use coordgame::{Algorithm, Game, Outcome, Plan, Query, Row, Rule, Run};

fn run(game: &Game, algorithm: Algorithm) -> Run<'_> {
    game.run(Plan::new(algorithm)).unwrap()
}

/// Each row of Algorithm 1's table, as the [grades](coordgame::Grade) of the cycles and then the
/// measure of progress [μ](coordgame::Mu).
fn table(run: &Run) -> Vec<String> {
    let line = |row: Row| {
        let grades: Vec<String> = row.grades().map(|grade| grade.to_string()).collect();
        format!("{} {}", grades.join(" "), row.mu())
    };
    run.rows().map(line).collect()
}

/// The colour that the first move is to.
fn first_colour<'a>(game: &'a Game, run: &Run) -> &'a str {
    let first_move = run.steps().flat_map(|step| step.moves()).next().unwrap();
    game.colour_name(first_move.to())
}

fn count_equilibria(game: &Game, query: Query) -> usize {
    let found = game.equilibria(query);
    assert!(found.is_complete());
    found.len()
}

/// The members of a profitable coalition at the start.
fn coalition(game: &Game) -> Vec<&str> {
    game.start()
        .profitable_coalition()
        .unwrap()
        .members()
        .map(|node| game.node_name(node))
        .collect()
}

#[test]
fn example_1_has_the_printed_payoffs() {
    let game = example("example-1");
    let payoffs: Vec<_> = game
        .nodes()
        .map(|node| game.start().payoff(node).to_string())
        .collect();
    assert_eq!(payoffs, ["0", "1", "2", "1", "1", "1", "0", "0", "0"]);
}

#[test]
fn figures_1_2_12_and_13_have_no_equilibrium() {
    for name in ["example-1", "example-6", "figure-12", "figure-13"] {
        let game = example(name);
        assert_eq!(count_equilibria(&game, Query::nash()), 0, "{name}");
        assert_eq!(naive::nash_equilibria(&as_plain(&game)).len(), 0, "{name}");
        let outcome = run(&game, Algorithm::Auto).outcome();
        assert!(matches!(outcome, Outcome::Loop { .. }), "{name}");
    }
}

#[test]
fn example_2_rotates_for_ever_though_theorem_3_ends() {
    let game = example("example-2");
    let endless = run(&game, Algorithm::RoundRobin);
    assert!(matches!(endless.outcome(), Outcome::Loop { since: 0, .. }));
    assert_eq!(endless.steps().len(), 2 * game.nodes().len());
    assert_eq!(run(&game, Algorithm::Theorem3).outcome(), Outcome::Nash);
}

#[test]
fn example_4_takes_3n_minus_5_steps_without_the_renaming() {
    let game = example("example-4");
    let n = game.nodes().len();
    assert_eq!(run(&game, Algorithm::Clockwise).steps().len(), 3 * n - 5);
    assert!(run(&game, Algorithm::Theorem3).steps().len() < 2 * n);
}

/// The MB rule of Theorem 9 makes most nodes choose among their colours with the maximal bonus.
#[test]
fn example_8_takes_4n_minus_3_steps_but_not_under_the_mb_rule() {
    let game = example("example-8");
    let printed = run(&game, Algorithm::Clockwise);
    assert_eq!(printed.steps().len(), 4 * game.nodes().len() - 3);
    assert_eq!(first_colour(&game, &printed), "d");
    assert_eq!(first_colour(&game, &run(&game, Algorithm::Theorem9)), "f");
}

#[test]
fn figure_3_runs_as_expected() {
    let game = example("figure-3");
    let run = run(&game, Algorithm::Auto);
    let expected = [
        "− U+ ? + U+ (0, 1, 0, −1)",
        "U+ U+ ? + U+ (2, 0, 3, −3)",
        "U+ U+ U+ ? U+ (3, 0, 4, −4)",
        "U+ U+ U+ U+ U+ (6, 0, 0, 0)",
    ];
    assert_eq!(table(&run), expected);
    assert_eq!(run.steps().len(), 5);
    // `3vm³`, for five cycles of three nodes.
    assert_eq!(run.bound(), Some(1125));
}

#[test]
fn the_published_mu_can_fall_and_the_amended_one_rises_there() {
    let game = example("mu-dip");
    let published = run(&game, Algorithm::Auto);
    assert_eq!(
        table(&published),
        [
            "+ + ? (0, 0, 3, −3)",
            "? U− U+ (0, 0, 1, −1)",
            "U+ U+ U+ (4, 0, 0, 0)"
        ]
    );
    let amended = game.run(Plan::default().with_rule(Rule::Amended)).unwrap();
    assert_eq!(
        table(&amended),
        [
            "+ + ? (0, 0, 3, −3)",
            "+ U− U+ (0, 1, 0, −2)",
            "U+ U+ U+ (4, 0, 0, 0)"
        ]
    );
}

#[test]
fn a_dag_can_need_n_steps() {
    let game = parse("1: a* b+1\n2: a* b\n1 -> 2");
    assert_eq!(run(&game, Algorithm::Dag).steps().len(), 2);
}

/// NBR is the first unsettled cycle, which Algorithm 1 repairs next.
#[test]
fn nbr_falls_all_the_way_on_the_slow_chain() {
    let game = example("slow-chain");
    let run = run(&game, Algorithm::Auto);
    let nbr: String = run
        .rows()
        .filter_map(|row| row.nbr())
        .map(|nbr| nbr.to_string())
        .collect();
    assert_eq!(nbr, "121321432154321654321456");
    assert_eq!(run.steps().len(), 53);
    assert!(run.rows().is_sorted_by(|a, b| a.mu() < b.mu()));
}

#[test]
fn algorithm_2_leaves_out_those_who_hold_the_colour() {
    assert_eq!(coalition(&parse("1: a* b\n2: a b*\n1 -> 2")), ["2"]);
}

#[test]
fn a_member_of_a_coalition_need_not_lie_on_a_cycle() {
    let game = parse("1: a* c\n2: b* c\n3: a* c\n1 <-> 2\n2 -> 3");
    assert!(game.start().is_nash());
    assert_eq!(coalition(&game), ["1", "2", "3"]);
}

#[test]
fn example_25_is_nash_but_not_strong() {
    let game = example("example-25");
    let plain = as_plain(&game);
    assert!(game.start().is_nash());
    assert_eq!(naive::smallest_coalition(&plain, &plain.start()), Some(2));
    let run = game.run(Plan::default().with_coalitions(true)).unwrap();
    assert_eq!(run.last().to_string(), "1=a 2=a 3=a 4=a");
}

#[test]
fn figure_11_has_equilibria_that_the_path_does_not_reach() {
    let game = example("example-27");
    assert_eq!(count_equilibria(&game, Query::nash()), 213);
    assert_eq!(count_equilibria(&game, Query::strong()), 99);
    // Only the first three nodes ever move.
    let path = frames(&game, &run(&game, Algorithm::Auto));
    for s in &path {
        assert_eq!(s[3..], path[0][3..]);
    }
}
