//! Parts 3 and 4 of docs/proof.md: the measure of progress μ ([`Mu`]) rises in each [`Case`], and
//! has few values. [`coordgame::Component`] defines its guard, promise and prefix; NBR is the first
//! unsettled cycle.

use super::iteration::{amended, iterations};
use crate::GRADES;
use crate::common::naive::{self, is_settled};
use coordgame::{Case, Grade, Mu, Rule};
use std::collections::{BTreeSet, HashMap};

const CASES: [Case; 3] = [Case::Sweep, Case::Wave, Case::Catch];

/// Every sequence of grades up to this length is tried.
const MAX_CYCLES: usize = 5;

/// The naive μ, with the proof's names for its components.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Components {
    guard: i64,
    promise: bool,
    prefix: i64,
    nbr: i64,
}

impl Components {
    fn of(grades: &[&str]) -> Self {
        let [guard, promise, prefix, minus_nbr] = naive::mu(grades);
        Self {
            guard,
            promise: promise == 1,
            prefix,
            nbr: -minus_nbr,
        }
    }
}

/// The claims of part 3, for a repair of the cycle that has this index.
fn check_rise(case: Case, index: usize, before: &[&str], after: &[&str]) {
    let place = format!("{case}: {before:?} → {after:?}");
    assert!(naive::mu(after) > naive::mu(before), "{place}");
    let old = Components::of(before);
    let new = Components::of(after);
    assert!(new.guard >= old.guard, "{place}");
    if new.guard > old.guard {
        return;
    }

    // The proof and μ count cycles from 1.
    let j = index as i64 + 1;
    let unsettles_left = index > 0 && !is_settled(after[index - 1]);
    if case == Case::Sweep {
        assert!(!old.promise, "{place}");
        assert_eq!(old.prefix, j, "{place}");
        assert_eq!(old.nbr, j, "{place}");
        let least_prefix = if unsettles_left { j } else { j + 1 };
        assert!(new.promise || new.prefix >= least_prefix, "{place}");
    } else if case == Case::Catch {
        assert_eq!(after[index - 1], "U-", "{place}");
        assert_eq!(naive::mu(after), [old.guard, 1, 0, -(j - 1)], "{place}");
    } else if unsettles_left {
        assert_eq!(new.nbr, j - 1, "{place}");
        if !new.promise {
            assert!(!old.promise, "{place}");
            assert_eq!(new.prefix, old.prefix, "{place}");
        }
    } else {
        assert!(!old.promise, "{place}");
        assert_eq!(new.nbr, old.prefix + 1, "{place}");
        assert!(new.promise || new.prefix > old.prefix, "{place}");
    }
}

#[test]
fn mu_rises_as_each_case_says_and_the_run_reports_that_case() {
    for it in amended() {
        check_rise(it.case, it.j, &it.before, &it.after);
        assert!(it.is_in_table(), "seed {}", it.seed);
        assert_eq!(it.reported, Some(it.case), "seed {}", it.seed);
    }
}

/// Every sequence of `m` grades.
fn grade_sequences(m: usize) -> Vec<Vec<&'static str>> {
    let mut all = vec![Vec::new()];
    for _ in 0..m {
        let mut longer = Vec::new();
        for sequence in &all {
            for (_, grade) in GRADES {
                longer.push([sequence.as_slice(), &[grade]].concat());
            }
        }
        all = longer;
    }
    all
}

fn grade_named(name: &str) -> Grade {
    let (grade, _) = GRADES.into_iter().find(|&(_, text)| text == name).unwrap();
    grade
}

#[test]
fn mu_is_the_naive_one_and_has_at_most_m_cubed_values() {
    for m in 2..=MAX_CYCLES {
        let mut values = BTreeSet::new();
        for grades in grade_sequences(m) {
            let mu = Mu::of(grades.iter().copied().map(grade_named));
            assert_eq!(mu.to_array(), naive::mu(&grades));
            values.insert(mu);
        }
        assert!(values.len() <= 1 + m * (m + 1) * (m + 5) / 6);
        assert!(values.len() <= m.pow(3));
    }
}

#[test]
fn mu_rises_on_every_pair_of_grade_sequences_that_a_case_allows() {
    let mut pairs = HashMap::new();
    for m in 2..=MAX_CYCLES {
        let all = grade_sequences(m);
        for before in &all {
            let Some(j) = naive::first_unsettled(before) else {
                continue;
            };
            for case in CASES {
                let name = case.to_string();
                for after in all
                    .iter()
                    .filter(|after| naive::allows(&name, j, before, after))
                {
                    check_rise(case, j, before, after);
                    *pairs.entry(case).or_insert(0) += 1;
                }
            }
        }
    }
    for case in CASES {
        assert!(pairs[&case] > 5_000, "{pairs:?}");
    }
}

#[test]
fn under_the_published_rule_an_iteration_has_no_case_exactly_where_mu_falls() {
    let mut falls = 0;
    for it in iterations(Rule::Published) {
        let seed = it.seed;
        if naive::mu(&it.after) > naive::mu(&it.before) {
            assert_eq!(it.reported, Some(it.case), "seed {seed}");
            assert!(it.is_in_table(), "seed {seed}");
        } else {
            assert_eq!(it.reported, None, "seed {seed}");
            assert!(!it.is_in_table(), "seed {seed}");
            // The second node of cycle j − 1 is the one that it shares with cycle j − 2.
            let cycles = &it.game.cycles;
            assert_eq!(cycles[it.j - 1][1], cycles[it.j - 2][0], "seed {seed}");
            falls += 1;
        }
    }
    assert!(falls > 20);
}
