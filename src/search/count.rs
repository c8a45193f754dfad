//! The number of Nash equilibria, without listing them.
//!
//! Nodes are summed out while that is cheap, which settles trees, chains and many small components.
//! Only the colourings of what is left are gone through.

use super::backtrack::Verdict;
use super::elimination::{Elimination, Semiring, Source};
use super::enumerate::{Effort, Enumerator};
use super::system::System;
use super::{Monitor, Stopped};
use crate::game::{Colour, Game};
use num_bigint::BigUint;

impl Semiring for BigUint {
    fn zero() -> Self {
        Self::ZERO
    }

    fn one() -> Self {
        1u8.into()
    }

    fn is_zero(&self) -> bool {
        self.bits() == 0
    }

    fn add(&mut self, other: Self) {
        *self += other;
    }

    fn multiply(&mut self, other: &Self) {
        *self *= other;
    }
}

/// Strong equilibria are gone through one by one, though not kept.
pub fn count(game: &Game, strong: bool, monitor: Monitor) -> Result<BigUint, Stopped> {
    count_with(game, strong, Effort::default(), monitor)
}

pub(super) fn count_with(
    game: &Game,
    strong: bool,
    effort: Effort,
    monitor: Monitor,
) -> Result<BigUint, Stopped> {
    let system = System::reduced(game);
    let free = system.free_nodes();
    let mut enumerator = Enumerator::new(&system, strong.then_some(game), effort, monitor);
    if strong {
        let (count, ended) = enumerator.fold(&free, BigUint::ZERO, &|count, _| {
            *count += 1u8;
            Verdict::Taken
        });
        return ended.map(|()| count);
    }
    let is_content = |i, s: &[Colour]| BigUint::from(system.is_content(s, i));
    let left = Elimination::new(
        &system,
        &free,
        free.iter().map(|&i| (i, system.scope(i))),
        &is_content,
        effort.large_table,
        monitor,
    )?;
    let mut count = left.constant.clone();
    for (nodes, mut factors) in left.parts() {
        if count.is_zero() {
            break;
        }
        // The enumerator has seen to it that the nodes are content.
        factors.retain(|factor| matches!(factor.source, Source::Table(_)));
        let (ways, ended) = enumerator.fold(&nodes, BigUint::ZERO, &|ways, s| {
            let more = left.product(factors.iter().copied(), s);
            let verdict = if more.is_zero() {
                Verdict::Refused
            } else {
                Verdict::Taken
            };
            *ways += more;
            verdict
        });
        count *= ended.map(|()| ways)?;
    }
    Ok(count)
}
