//! Each sentence agrees with a naive computation of μ.

use super::reason;
use crate::paths::open_chain::{Grade, Table};
use crate::paths::{self, Plan};
use crate::shape::Model;
use crate::testing::samples::{self, Dice};
use crate::testing::{naive, parse};
use crate::words::sentence::{Mention, Sentence};
use std::collections::BTreeSet;

/// A random chain. One in four has bonuses or weights, which the proof does not cover.
fn sample_chain(seed: u64) -> Model {
    const MAX_CYCLES: usize = 7;
    const MAX_CYCLE_SIZE: usize = 5;
    let max_extras = if seed.is_multiple_of(4) { 6 } else { 0 };
    let chain = samples::chain(seed, MAX_CYCLES, MAX_CYCLE_SIZE);
    let game = samples::with_extras(chain, &mut Dice::new(seed), max_extras);
    parse(&game.to_json())
}

/// The first component of μ that an iteration changed.
struct Change {
    component: &'static str,
    from: i64,
    to: i64,
}

impl Change {
    fn at_row(table: &Table, row: usize) -> Option<Self> {
        let mu = |row| naive::mu(&table.grades(row).map(Grade::ascii).collect::<Vec<_>>());
        let old = mu(row - 1);
        let new = mu(row);
        let at = (0..4).find(|&at| old[at] != new[at])?;
        Some(Self {
            component: ["guard", "promise", "prefix", "-NBR"][at],
            from: old[at],
            to: new[at],
        })
    }

    /// Whether the sentence has the component, a verb for the right direction, and the two values.
    fn is_told_by(&self, sentence: &Sentence) -> bool {
        let text = sentence.to_string().replace('−', "-");
        let values = format!("from {} to {}", self.from, self.to);
        let before_values = text.split(&values).next().unwrap();
        let verb = before_values.rsplit(self.component).next().unwrap().trim();
        let has_risen = self.to > self.from;
        match verb {
            "rises" | "grows" | "jumps" => has_risen,
            "drops" => !has_risen,
            "goes" if has_risen => text.contains("μ rises"),
            "goes" => text.contains("μ falls"),
            _ => false,
        }
    }
}

fn mentions(sentence: &Sentence, mention: Mention) -> bool {
    sentence
        .phrases
        .iter()
        .any(|phrase| phrase.mention == Some(mention))
}

#[test]
fn each_sentence_ends_on_the_component_that_decides_and_names_the_cycle_repaired() {
    let mut seen = BTreeSet::new();
    for seed in 0..12_000 {
        let model = sample_chain(seed);
        let run = paths::run(&model, Plan::default().with_anyway(true)).unwrap();
        let table = run.table.as_ref().unwrap();
        for row in 1..table.rows.len() {
            let sentence = reason(&model, &run, row).unwrap();
            let Some(change) = Change::at_row(table, row) else {
                continue;
            };
            assert!(change.is_told_by(&sentence), "seed {seed}: {sentence}");
            if let Some(case) = table.case(row) {
                let repaired = table.rows[row].iteration.as_ref().unwrap().j;
                assert!(mentions(&sentence, Mention::Cycle(repaired)), "{sentence}");
                seen.insert((case.name(), change.component));
            }
        }
    }
    // A catch raises the guard, the promise or −NBR, and never the prefix.
    // So of the 3 × 4 pairs of a case and a component, all but that one occur.
    assert_eq!(seen.len(), 11, "{seen:?}");
    assert!(!seen.contains(&("catch", "prefix")), "{seen:?}");
}
