//! Each claim of docs/proof.md, on real runs; and its last part, on all the grades that the cases
//! allow.

use crate::chains::grades;
use crate::common::samples::{Dice, chain, with_extras};
use crate::common::{naive, plain};
use crate::{as_plain, example, frames, load};
use coordgame::{Algorithm, Case, Game, Grade, Mu, Outcome, Plan, Rule};
use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

/// An iteration of a real run. Its grades and its case are worked out again from the definitions.
struct Iteration {
    seed: u64,
    game: &'static plain::Game,
    /// The cycle repaired, counted from 0.
    j: usize,
    /// The joint strategies, from before its first move to after its last.
    frames: Vec<plain::JointStrategy>,
    before: Vec<&'static str>,
    after: Vec<&'static str>,
    case: Case,
    reported: Option<Case>,
}

impl Iteration {
    fn cycle(&self) -> &[usize] {
        &self.game.cycles[self.j]
    }

    /// Each mover, with the joint strategies before and after its move.
    fn moves(&self) -> impl Iterator<Item = (usize, &[usize], &[usize])> {
        self.frames.windows(2).map(|pair| {
            (
                naive::movers(&pair[0], &pair[1])[0],
                &pair[0][..],
                &pair[1][..],
            )
        })
    }

    fn last(&self) -> &[usize] {
        &self.frames[self.frames.len() - 1]
    }
}

static GAMES: LazyLock<Vec<plain::Game>> =
    LazyLock::new(|| (0..12_000).map(|seed| chain(seed, 7, 6)).collect());
static AMENDED: LazyLock<Vec<Iteration>> = LazyLock::new(|| iterations(Rule::Amended));

fn iterations(rule: Rule) -> Vec<Iteration> {
    let mut all = Vec::new();
    for (seed, plain) in (0..).zip(GAMES.iter()) {
        let game = load(plain);
        let run = game.run(Plan::default().with_rule(rule)).unwrap();
        let path = frames(&game, &run);
        for (earlier, row) in run.rows().zip(run.rows().skip(1)) {
            let [before, after] = [earlier, row].map(|row| {
                naive::grades(
                    plain,
                    &plain.cycles,
                    &path[row.after()],
                    rule == Rule::Amended,
                )
            });
            let j = before.iter().position(|grade| !is_settled(grade)).unwrap();
            let frames = path[earlier.after()..=row.after()].to_vec();
            let c = frames[0][plain.cycles[j][0]];
            let is_to_c = |pair: &[Vec<usize>]| pair[1][naive::movers(&pair[0], &pair[1])[0]] == c;
            let case = match before[j] {
                "?" => Case::Sweep,
                _ if frames.windows(2).all(is_to_c) => Case::Wave,
                _ => Case::Catch,
            };
            all.push(Iteration {
                seed,
                game: plain,
                j,
                frames,
                before,
                after,
                case,
                reported: row.case(),
            });
        }
    }
    all
}

/// Fails if the sample has too few of them to mean anything.
fn those(test: impl Fn(&Iteration) -> bool) -> Vec<&'static Iteration> {
    let chosen: Vec<_> = AMENDED.iter().filter(|iteration| test(iteration)).collect();
    assert!(chosen.len() >= 20, "only {}", chosen.len());
    chosen
}

fn is_settled(grade: &str) -> bool {
    grade.ends_with('+')
}

fn is_content(iteration: &Iteration, s: &[usize], i: usize) -> bool {
    naive::is_best_response(iteration.game, s, i)
}

#[test]
fn a_node_that_earns_anything_is_content() {
    for it in those(|_| true) {
        let earners =
            (0..it.last().len()).filter(|&i| naive::payoff(it.game, &it.frames[0], i) > 0.into());
        assert!(
            earners
                .into_iter()
                .all(|i| is_content(it, &it.frames[0], i)),
            "seed {}",
            it.seed
        );
    }
}

#[test]
fn a_move_copies_a_predecessor_contents_the_mover_and_upsets_only_its_successors() {
    for it in those(|it| it.seed < 4_000) {
        let has_edge = |from, to| {
            it.game
                .edges
                .iter()
                .any(|edge| (edge.source, edge.target) == (from, to))
        };
        for (i, s, next) in it.moves() {
            assert!((0..s.len()).any(|from| has_edge(from, i) && s[from] == next[i]));
            assert!(is_content(it, next, i));
            let mut upset = (0..s.len())
                .filter(|&other| is_content(it, s, other) && !is_content(it, next, other));
            assert!(upset.all(|other| has_edge(i, other)), "seed {}", it.seed);
        }
    }
}

#[test]
fn a_repair_moves_only_its_own_nodes_and_contents_them_within_3v_moves() {
    for it in those(|_| true) {
        assert!(
            it.moves().all(|(i, ..)| it.cycle().contains(&i)),
            "seed {}",
            it.seed
        );
        assert!(
            it.cycle().iter().all(|&i| is_content(it, it.last(), i)),
            "seed {}",
            it.seed
        );
        assert!(
            it.moves().count() <= 3 * it.cycle().len(),
            "seed {}",
            it.seed
        );
        assert!(is_settled(it.after[it.j]), "seed {}", it.seed);
    }
}

#[test]
fn the_amended_rule_hides_no_work() {
    let mut excused = 0;
    for it in those(|_| true) {
        let published = naive::grades(it.game, &it.game.cycles, it.last(), false);
        for j in (0..published.len()).filter(|&j| published[j] != it.after[j]) {
            assert_eq!(published[j], "?", "seed {}", it.seed);
            assert_eq!(it.after[j], "+", "seed {}", it.seed);
            assert!(!is_settled(it.after[j + 1]), "seed {}", it.seed);
            assert_eq!(it.game.cycles[j + 1][1], it.game.cycles[j][0]);
            excused += 1;
        }
        assert_eq!(
            it.after.iter().all(|grade| is_settled(grade)),
            naive::is_nash(it.game, it.last())
        );
    }
    assert!(excused > 100);
}

#[test]
fn cycles_two_or_more_to_the_left_keep_their_grades() {
    for it in those(|it| it.j >= 2) {
        assert_eq!(
            it.before[..it.j - 1],
            it.after[..it.j - 1],
            "seed {}",
            it.seed
        );
    }
}

#[test]
fn the_cycle_to_the_left_stays_u_plus_or_does_not_become_a_query() {
    for it in those(|it| it.j > 0 && it.before[it.j - 1] == "U+") {
        let link = it.game.cycles[it.j - 1][0];
        assert!(it.after[it.j - 1] == "U+", "seed {}", it.seed);
        assert!(it.moves().all(|(i, ..)| i != link), "seed {}", it.seed);
    }
    for it in those(|it| it.j > 0 && it.before[it.j - 1] == "+") {
        assert_ne!(it.after[it.j - 1], "?", "seed {}", it.seed);
    }
}

#[test]
fn a_wave_leaves_the_up_link_and_all_to_the_right_alone() {
    for it in those(|it| it.case == Case::Wave) {
        let up_link = it.cycle()[0];
        assert!(
            it.frames
                .iter()
                .all(|s| s[up_link] == it.frames[0][up_link] && is_content(it, s, up_link))
        );
        assert!(
            it.moves()
                .map(|(i, ..)| i)
                .eq(it.cycle()[1..it.frames.len()].iter().copied()),
            "seed {}",
            it.seed
        );
        assert_eq!(
            it.before[it.j + 1..],
            it.after[it.j + 1..],
            "seed {}",
            it.seed
        );
    }
    assert!(
        those(|it| it.case == Case::Wave && it.before[it.j] == "U-")
            .iter()
            .all(|it| it.after[it.j] == "U+")
    );
}

#[test]
fn in_a_catch_the_link_takes_the_colour_behind_it_and_stays() {
    for it in those(|it| it.case == Case::Catch) {
        let left = &it.game.cycles[it.j - 1];
        let c = it.frames[0][it.cycle()[0]];
        let mut moves = it.moves().skip_while(|&(i, _, next)| next[i] == c);
        let (link, s, next) = moves.next().unwrap();
        assert_eq!(link, left[0], "seed {}", it.seed);
        assert_eq!(next[link], s[left[left.len() - 1]], "seed {}", it.seed);
        assert!(moves.all(|(i, ..)| i != link), "seed {}", it.seed);
        assert!(it.before[it.j - 1] == "+", "seed {}", it.seed);
        assert!(it.after[it.j - 1].starts_with('U'), "seed {}", it.seed);
    }
    those(|it| {
        it.case == Case::Catch && it.moves().next().unwrap().0 == it.game.cycles[it.j - 1][0]
    });
}

/// The claims of the last part, for a repair of cycle `j`, counted from 0.
fn check_rise(case: Case, j: usize, before: &[&str], after: &[&str]) {
    let old = naive::mu(before);
    let new = naive::mu(after);
    let place = format!("{case}: {before:?} → {after:?}");
    assert!(new > old, "{place}");
    assert!(new[0] >= old[0], "{place}");
    let g = old[0];
    let number = j as i64 + 1;
    let stepped_left = j > 0 && !is_settled(after[j - 1]);
    let holds = match case {
        _ if new[0] > g => true,
        Case::Sweep => {
            old == [g, 0, number, -number]
                && (new[1] == 1 || new[2] > number || (stepped_left && new[2] == number))
        }
        Case::Catch => after[j - 1] == "U-" && new == [g, 1, 0, 1 - number],
        _ if stepped_left => {
            new[3] == 1 - number && (new[1] == 1 || (old[1] == 0 && new[2] == old[2]))
        }
        _ => old[1] == 0 && -new[3] == old[2] + 1 && (new[1] == 1 || new[2] > old[2]),
    };
    assert!(holds, "{place}");
}

#[test]
fn mu_rises_as_each_case_says_and_the_run_reports_that_case() {
    for it in those(|_| true) {
        check_rise(it.case, it.j, &it.before, &it.after);
        assert!(
            naive::allows(&it.case.to_string(), it.j, &it.before, &it.after),
            "seed {}",
            it.seed
        );
        assert_eq!(it.reported, Some(it.case), "seed {}", it.seed);
    }
}

#[test]
fn mu_rises_on_every_pair_of_grade_sequences_that_a_case_allows() {
    let grades = [
        ("U+", Grade::UPlus),
        ("+", Grade::Plus),
        ("U-", Grade::UMinus),
        ("-", Grade::Minus),
        ("?", Grade::Query),
    ];
    let mut pairs = HashMap::new();
    for m in 2..=5u32 {
        let mut all = Vec::new();
        let mut values = BTreeSet::new();
        for code in 0..5usize.pow(m) {
            let (row, typed): (Vec<&str>, Vec<Grade>) =
                (0..m).map(|j| grades[code / 5usize.pow(j) % 5]).unzip();
            assert_eq!(Mu::of(typed).to_array(), naive::mu(&row));
            values.insert(naive::mu(&row));
            all.push(row);
        }
        assert!(values.len() as u32 <= 1 + m * (m + 1) * (m + 5) / 6);
        assert!(values.len() as u32 <= m.pow(3));
        for before in &all {
            let Some(j) = before.iter().position(|grade| !is_settled(grade)) else {
                continue;
            };
            for after in all.iter().filter(|after| is_settled(after[j])) {
                for case in [Case::Sweep, Case::Wave, Case::Catch]
                    .into_iter()
                    .filter(|&case| naive::allows(&case.to_string(), j, before, after))
                {
                    check_rise(case, j, before, after);
                    *pairs.entry(case).or_insert(0) += 1;
                }
            }
        }
    }
    assert!(pairs.len() == 3, "{pairs:?}");
    assert!(pairs.values().all(|&count| count > 5_000), "{pairs:?}");
}

#[test]
fn under_the_published_rule_an_iteration_has_no_case_exactly_where_mu_falls() {
    let all = iterations(Rule::Published);
    for it in &all {
        let rises = naive::mu(&it.after) > naive::mu(&it.before);
        assert_eq!(it.reported, rises.then_some(it.case), "seed {}", it.seed);
        assert_eq!(
            naive::allows(&it.case.to_string(), it.j, &it.before, &it.after),
            rises,
            "seed {}",
            it.seed
        );
        assert!(
            rises || it.game.cycles[it.j - 1][1] == it.game.cycles[it.j - 2][0],
            "seed {}",
            it.seed
        );
    }
    assert!(all.iter().filter(|it| it.reported.is_none()).count() > 20);
}

fn table(game: &Game) -> Vec<String> {
    let run = game
        .run(
            Plan::new(Algorithm::OpenChain)
                .with_rule(Rule::Amended)
                .with_anyway(true),
        )
        .unwrap();
    let case = |case: Option<Case>| case.map_or(String::new(), |case| format!("{case}: "));
    run.rows()
        .map(|row| format!("{}{} {}", case(row.case()), grades(row).join(" "), row.mu()))
        .collect()
}

#[test]
fn the_classroom_games_run_as_the_proof_says() {
    assert_eq!(
        table(&example("catch")),
        [
            "+ - (0, 0, 2, −2)",
            "catch: U- + (0, 1, 0, −1)",
            "wave: U+ + (3, 0, 0, 0)"
        ]
    );
    for name in ["bonus-breaks-the-wall", "weight-breaks-the-wall"] {
        assert_eq!(
            table(&example(name)),
            [
                "U+ - (1, 0, 2, −2)",
                "- U+ (0, 1, 0, −1)",
                "+ U+ (3, 0, 0, 0)"
            ]
        );
    }
    let waves = example("waves");
    let run = waves.run(Plan::default()).unwrap();
    assert!(
        run.rows()
            .filter_map(|row| row.nbr())
            .eq([1, 2, 1, 3, 2, 1, 4, 3, 2, 1])
    );
    assert!(run.steps().len() == 16);
    assert!(run.rows().skip(1).all(|row| row.case() == Some(Case::Wave)));

    let endless = example("repair-never-ends");
    for rule in [Rule::Published, Rule::Amended] {
        let run = endless
            .run(Plan::default().with_rule(rule).with_anyway(true))
            .unwrap();
        let last = run.rows().last().unwrap();
        assert!(matches!(run.outcome(), Outcome::Loop { since, .. } if since >= last.after()));
        assert!(last.nbr() == Some(2));
    }
    assert!(!naive::nash_equilibria(&as_plain(&endless)).is_empty());
}

#[test]
fn run_anyway_a_chain_still_takes_profitable_steps_to_an_equilibrium_or_a_loop() {
    let mut loops = 0;
    let mut fallen_walls = 0;
    for seed in 0..20_000 {
        let plain = with_extras(chain(seed, 4, 4), &mut Dice::new(!seed), 12);
        let game = load(&plain);
        let rule = if seed % 2 == 0 {
            Rule::Amended
        } else {
            Rule::Published
        };
        let plan = Plan::new(Algorithm::OpenChain)
            .with_rule(rule)
            .with_coalitions(seed % 5 == 0)
            .with_max_steps(10_000);
        let run = game.run(plan.with_anyway(true)).unwrap();
        let path = frames(&game, &run);
        let is_covered = game.run(plan).is_ok();
        let last = &path[run.steps().len()];
        assert!(
            path.windows(2)
                .all(|pair| naive::is_profitable(&plain, &pair[0], &pair[1])),
            "seed {seed}"
        );
        assert!(run.bound().is_some() == is_covered);
        assert!(is_covered || run.rows().all(|row| row.case().is_none()));
        for row in run.rows() {
            assert_eq!(
                grades(row),
                naive::grades(
                    &plain,
                    &plain.cycles,
                    &path[row.after()],
                    rule == Rule::Amended
                )
            );
        }
        match run.outcome() {
            Outcome::Loop { since, .. } => {
                assert!(since < run.steps().len(), "seed {seed}");
                assert!(path[since] == *last, "seed {seed}");
                loops += 1;
            }
            outcome => {
                assert!(outcome != Outcome::Limit, "seed {seed}");
                assert!(naive::is_nash(&plain, last), "seed {seed}");
            }
        }
        fallen_walls += usize::from(!run.rows().is_sorted_by_key(|row| row.mu().to_array()[0]));
    }
    assert!(loops > 0, "{loops} {fallen_walls}");
    assert!(fallen_walls > 100, "{loops} {fallen_walls}");
}
