//! What the paper says of its examples, and the places where it is wrong.

use super::naive;
use super::samples::{example, frames, parse};
use crate::families::formula::Formula;
use crate::families::reduction;
use crate::game::{Deviation, algorithm_2, profitable_coalition};
use crate::paths::open_chain::transitions::{TRANSITIONS, matching};
use crate::paths::open_chain::{Grade, Grades, Mu, Rule};
use crate::paths::{self, Algorithm, Outcome, Plan, Run};
use crate::search::{self, End, Query, Space, UNWATCHED};
use crate::shape::{Model, NotAChain, Shape};

fn run(model: &Model, algorithm: Algorithm) -> Run {
    paths::run(model, Plan { algorithm, ..Plan::default() }).unwrap()
}

fn table(run: &Run) -> Vec<String> {
    let table = run.table.as_ref().unwrap();
    let row = |row| {
        format!("{} {}", table.grades(row).map(Grade::symbol).collect::<Vec<_>>().join(" "), table.rows[row].measure.mu)
    };
    (0..table.rows.len()).map(row).collect()
}

fn grades(text: &str) -> Grades {
    Grades::new(text.split(' ').map(|word| Grade::parse(word).unwrap()).collect())
}

fn count_equilibria(model: &Model, strong: bool) -> usize {
    let found = search::equilibria(model, Query { strong, limit: None }, UNWATCHED);
    assert_eq!(found.end, End::Complete);
    found.equilibria.len()
}

#[test]
fn example_1_has_the_printed_payoffs() {
    let model = example("example-1");
    let payoffs: Vec<_> = model.game.nodes().map(|i| model.game.payoff(&model.document.start(), i)).collect();
    assert_eq!(payoffs, [0, 1, 2, 1, 1, 1, 0, 0, 0]);
}

#[test]
fn figures_1_2_12_and_13_have_no_equilibrium() {
    for name in ["example-1", "example-6", "figure-12", "figure-13"] {
        let model = example(name);
        assert_eq!((count_equilibria(&model, false), naive::nash_equilibria(&model.document).len()), (0, 0), "{name}");
        assert!(matches!(run(&model, Algorithm::Auto).outcome, Outcome::Loop { .. }), "{name}");
    }
}

#[test]
fn example_2_rotates_for_ever_though_theorem_3_ends() {
    let model = example("example-2");
    let endless = run(&model, Algorithm::RoundRobin);
    assert_eq!((endless.outcome, endless.len()), (Outcome::Loop { since: 0 }, 2 * 4));
    assert_eq!(run(&model, Algorithm::Theorem3).outcome, Outcome::Nash);
}

#[test]
fn example_4_takes_3n_minus_5_steps_without_the_renaming() {
    let model = example("example-4");
    assert_eq!(run(&model, Algorithm::Clockwise).len(), 3 * model.game.n() - 5);
    assert!(run(&model, Algorithm::Theorem3).len() < 2 * model.game.n());
}

#[test]
fn example_8_takes_4n_minus_3_steps_but_not_under_the_mb_rule() {
    let model = example("example-8");
    let (printed, mb) = (run(&model, Algorithm::Clockwise), run(&model, Algorithm::Theorem9));
    assert_eq!(printed.len(), 4 * model.game.n() - 3);
    assert_eq!([&printed, &mb].map(|run| model.document.colour_name(run.steps[0][0].to)), ["d", "f"]);
}

#[test]
fn figure_3_runs_as_expected() {
    let run = run(&example("figure-3"), Algorithm::Auto);
    let expected = [
        "− U+ ? + U+ (0, 1, 0, −1)",
        "U+ U+ ? + U+ (2, 0, 3, −3)",
        "U+ U+ U+ ? U+ (3, 0, 4, −4)",
        "U+ U+ U+ U+ U+ (6, 0, 0, 0)",
    ];
    assert_eq!((table(&run), run.len(), run.bound), (expected.map(String::from).to_vec(), 5, Some(1125)));
}

#[test]
fn nbr_falls_all_the_way_on_the_slow_chain() {
    let run = run(&example("slow-chain"), Algorithm::Auto);
    let table = run.table.as_ref().unwrap();
    let nbr: String = table.rows.iter().filter_map(|row| row.measure.nbr).map(|nbr| nbr.to_string()).collect();
    assert_eq!((nbr.as_str(), run.len(), table.failures().count()), ("121321432154321654321456", 53, 0));
}

#[test]
fn the_published_mu_can_fall_and_the_amended_one_rises_there() {
    let model = example("mu-dip");
    let published = run(&model, Algorithm::Auto);
    assert_eq!(table(&published), ["+ + ? (0, 0, 3, −3)", "? U− U+ (0, 0, 1, −1)", "U+ U+ U+ (4, 0, 0, 0)"]);
    assert_eq!(published.table.unwrap().failures().collect::<Vec<_>>(), [1]);
    let amended = paths::run(&model, Plan { rule: Rule::Amended, ..Plan::default() }).unwrap();
    assert_eq!(table(&amended), ["+ + ? (0, 0, 3, −3)", "+ U− U+ (0, 1, 0, −2)", "U+ U+ U+ (4, 0, 0, 0)"]);
}

#[test]
fn example_13_has_the_printed_measures() {
    let [first, second] = crate::gallery::EXAMPLE_13.map(|text| grades(text).measure());
    assert_eq!((first.nbr, first.guard, first.prefix, first.mu.to_array()), (Some(5), 3, 5, [3, 0, 5, -5]));
    assert_eq!((second.nbr, second.guard, second.prefix, second.mu.to_array()), (Some(3), 2, 5, [2, 1, 0, -3]));
}

#[test]
fn the_mu_column_of_figure_9_follows_from_its_grades() {
    let printed = [
        [0, 0, 5, -5],
        [0, 0, 5, -4],
        [0, 0, 5, -3],
        [0, 1, 0, -2],
        [0, 1, 0, -1],
        [1, 0, 3, -3],
        [3, 0, 4, -4],
        [3, 0, 6, -6],
        [7, 0, 8, -8],
        [9, 0, 0, 0],
    ];
    assert_eq!(crate::gallery::FIGURE_9.map(|row| grades(row).measure().mu.to_array()), printed);
}

#[test]
fn mu_takes_no_more_values_than_theorem_15_counts() {
    for m in 2..=6u32 {
        let all =
            (0..5usize.pow(m)).map(|code| (0..m).map(|j| Grade::ALL[code / 5usize.pow(j) % 5]).collect::<Vec<_>>());
        let values: std::collections::BTreeSet<Mu> = all
            .map(|row| {
                let mu = Grades::new(row.clone()).measure().mu;
                assert_eq!(mu.to_array(), naive::mu(&row.iter().map(|grade| grade.ascii()).collect::<Vec<_>>()));
                mu
            })
            .collect();
        assert!(values.len() as u128 <= Mu::values(m.into()) && Mu::values(m.into()) <= u128::from(m).pow(3));
    }
}

#[test]
fn figure_6_is_right_against_the_appendix() {
    let mut seen = std::collections::BTreeSet::new();
    for seed in 0..6_000 {
        let table = run(&super::samples::chain(seed, 6, 5), Algorithm::Auto).table.unwrap();
        for (row, at) in (0..table.rows.len()).filter_map(|row| Some((row, TRANSITIONS[matching(&table, row)?]))) {
            if at.figure == 6 && at.case.len() == 2 {
                seen.insert((at.case, table.grade(row, table.rows[row].iteration.as_ref().unwrap().j).ascii()));
            }
        }
    }
    assert_eq!(seen.into_iter().collect::<Vec<_>>(), [("oi", "+"), ("oi", "U+"), ("oo", "+")]);
}

#[test]
fn a_dag_can_need_n_steps() {
    assert_eq!(run(&parse("1: a* b+1\n2: a* b\n1 -> 2"), Algorithm::Dag).len(), 2);
}

#[test]
fn algorithm_2_leaves_out_those_who_hold_the_colour() {
    let model = parse("1: a* b\n2: a b*\n1 -> 2");
    assert_eq!(algorithm_2(&model.game, &model.document.start(), 0).0, Deviation { colour: 0, members: vec![1] });
}

#[test]
fn a_member_of_a_coalition_need_not_lie_on_a_cycle() {
    let model = parse("1: a* c\n2: b* c\n3: a* c\n1 <-> 2\n2 -> 3");
    let s = model.document.start();
    assert!(model.game.is_nash(&s));
    assert_eq!(profitable_coalition(&model.game, &s).unwrap().members, [0, 1, 2]);
}

#[test]
fn a_chain_beside_a_separate_cycle_is_no_chain() {
    let model = parse("1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1\n6 -> 7 -> 8 -> 6");
    assert!(matches!(model.shape, Shape::Other { why: NotAChain::Apart(5), .. }));
}

#[test]
fn example_25_is_nash_but_not_strong() {
    let model = example("example-25");
    let s = model.document.start();
    assert!(model.game.is_nash(&s) && naive::smallest_coalition(&model.document, &s) == Some(2));
    assert_eq!(paths::run(&model, Plan { strong: true, ..Plan::default() }).unwrap().last, [0; 4]);
}

#[test]
fn figure_11_has_equilibria_that_cannot_be_reached() {
    let model = example("example-27");
    assert_eq!([false, true].map(|strong| count_equilibria(&model, strong)), [213, 99]);
    let analysis = Space::new(&model.game, UNWATCHED).unwrap().analyse(&model.document.start()).unwrap();
    assert_eq!(
        (analysis.joint_strategies, analysis.shortest, analysis.c_trap),
        (531_441, None, Some(model.document.start()))
    );
    assert!(frames(&run(&model, Algorithm::Auto)).iter().all(|s| s[3..] == model.document.start()[3..]));
}

#[test]
fn figure_14_is_the_reduction_of_its_formula() {
    let (shown, made) =
        (example("figure-14"), reduction::reduce(&Formula::parse("(¬x2 ∨ x3 ∨ x1) ∧ (x4 ∨ ¬x5 ∨ ¬x3)").unwrap()));
    assert_eq!((&shown.document.nodes, &shown.document.edges), (&made.nodes, &made.edges));
    let found = search::equilibria(&shown, Query::default(), UNWATCHED).equilibria;
    let assignments: std::collections::BTreeSet<_> =
        found.iter().map(|s| reduction::assignment(&shown.document, s)).collect();
    assert_eq!(assignments.len(), 32 - 4 - 4);
}
