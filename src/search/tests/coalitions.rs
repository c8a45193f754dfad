//! The smallest profitable coalition.

use crate::game::Deviation;
use crate::search::{UNWATCHED, smallest_coalition};
use crate::testing::{any_game, as_plain, colours, naive, plain};
use std::collections::BTreeSet;

fn after(s: &[usize], deviation: &Deviation) -> plain::JointStrategy {
    let mut after = s.to_vec();
    for &i in &deviation.members {
        after[i] = deviation.colour.index();
    }
    after
}

#[test]
fn smallest_coalitions_are_those_of_brute_force() {
    let mut sizes_seen = BTreeSet::new();
    for seed in 0..500 {
        let model = any_game(seed, 6);
        let game = &as_plain(&model.document);
        let mut starts = naive::nash_equilibria(game);
        starts.truncate(6);
        starts.push(game.start());
        for s in starts {
            let found = smallest_coalition(&model.game, &colours(&s), UNWATCHED).unwrap();
            if let Some(deviation) = &found {
                let next = after(&s, deviation);
                assert!(naive::is_profitable(game, &s, &next), "seed {seed}");
            }
            let size = found.map(|deviation| deviation.members.len());
            assert_eq!(size, naive::smallest_coalition(game, &s), "seed {seed}");
            sizes_seen.insert(size);
        }
    }
    // The sample must be varied enough to test something.
    assert!(sizes_seen.len() >= 5);
}
