//! One Nash equilibrium, or the knowledge that there is none. The solver sees only what cannot be
//! settled without it.

use super::backtrack::Verdict;
use super::elimination::{Elimination, Semiring, Source, advance};
use super::encoding::Encoding;
use super::enumerate::Effort;
use super::listeners::Listeners;
use super::system::System;
use super::{Monitor, Stopped};
use crate::game::{Colour, JointStrategy};

impl Semiring for bool {
    fn zero() -> Self {
        false
    }

    fn one() -> Self {
        true
    }

    fn is_zero(&self) -> bool {
        !self
    }

    fn add(&mut self, other: Self) {
        *self |= other;
    }

    fn multiply(&mut self, other: &Self) {
        *self &= other;
    }
}

pub fn one(
    system: &System,
    effort: Effort,
    monitor: Monitor,
) -> Result<Option<JointStrategy>, Stopped> {
    let listeners = Listeners::of(system);
    let nodes = &listeners.heard;
    let scopes = nodes.iter().map(|&i| (i, system.scope(i)));
    let is_content = |i, s: &[Colour]| system.is_content(s, i);
    let left = Elimination::new(
        system,
        nodes,
        scopes,
        &is_content,
        effort.small_table,
        monitor,
    )?;
    let mut encoding = Encoding::new(system, &left.core, effort.thresholds, monitor);
    let mut s = system.first();
    for factor in &left.factors {
        match &factor.source {
            &Source::Given(i) => encoding.make_content(i),
            Source::Table(table) => {
                let mut places = vec![0; factor.scope.len()];
                for &is_possible in table {
                    if !is_possible {
                        let colours: Vec<Colour> = factor.scope.iter().map(|&i| s[i]).collect();
                        encoding.exclude(&factor.scope, &colours, encoding.sat.yes);
                    }
                    advance(system, &factor.scope, &mut places, &mut s);
                }
            }
        }
    }
    if !left.constant || !encoding.sat.solve(&[])? {
        return Ok(None);
    }
    s = encoding.model();
    left.rebuild(&mut s, |is_possible| is_possible);
    let mut found = None;
    listeners.each_response(&s, &mut |s| {
        found = Some(s.to_vec());
        Verdict::Enough
    });
    Ok(found)
}
