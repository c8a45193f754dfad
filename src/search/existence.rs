//! One Nash equilibrium, or the knowledge that there is none. The solver sees only what cannot be settled without it.

use super::elimination::{Elimination, Semiring, Source, advance};
use super::encoding::Encoding;
use super::enumerate::Effort;
use super::system::System;
use super::{Monitor, Stopped};
use crate::game::{Colour, JointStrategy, Node};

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

/// The free nodes on which nothing depends, again and again. Each can always find a best response afterwards.
fn listeners(system: &System) -> Vec<Node> {
    let sources = |i: Node| system.incoming[i].iter().map(|arc| arc.node).filter(move |&j| j != i);
    let mut heard = vec![0usize; system.nodes().len()];
    for j in system.nodes().flat_map(sources) {
        heard[j] += 1;
    }
    let (mut aside, mut done): (Vec<Node>, _) =
        (system.nodes().filter(|&i| system.is_free(i) && heard[i] == 0).collect(), 0);
    while let Some(&i) = aside.get(done) {
        for j in sources(i) {
            heard[j] -= 1;
            aside.extend((heard[j] == 0).then_some(j));
        }
        done += 1;
    }
    aside
}

pub fn one(system: &System, effort: Effort, monitor: Monitor) -> Result<Option<JointStrategy>, Stopped> {
    let (aside, mut is_aside) = (listeners(system), vec![false; system.nodes().len()]);
    for &i in &aside {
        is_aside[i] = true;
    }
    let nodes: Vec<Node> = system.nodes().filter(|&i| system.is_free(i) && !is_aside[i]).collect();
    let (scopes, is_content) = (nodes.iter().map(|&i| (i, system.scope(i))), |i, s: &[Colour]| system.is_content(s, i));
    let left = Elimination::new(system, &nodes, scopes, &is_content, effort.small_table, monitor)?;
    let (mut encoding, mut s) = (Encoding::new(system, &left.core, effort.thresholds, monitor), system.first());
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
    left.rebuild(&mut s);
    for &i in aside.iter().rev() {
        s[i] = system.best_response(&s, i);
    }
    system.complete(&mut s);
    Ok(Some(s))
}
