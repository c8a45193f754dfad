//! The free nodes on which nothing depends, again and again. Each can always find a best response
//! afterwards, so no search need see them.

use super::backtrack::{Verdict, Visit};
use super::system::System;
use crate::game::{Colour, Node};

pub struct Listeners<'a> {
    system: &'a System,
    /// Each after those that it hears.
    nodes: Vec<Node>,
    /// The other free nodes, sorted.
    pub heard: Vec<Node>,
}

impl<'a> Listeners<'a> {
    pub fn of(system: &'a System) -> Self {
        let sources = |i: Node| {
            system.incoming[i]
                .iter()
                .map(|arc| arc.node)
                .filter(move |&j| j != i)
        };
        let mut audience = vec![0usize; system.nodes().len()];
        for j in system.nodes().flat_map(sources) {
            audience[j] += 1;
        }
        let mut nodes: Vec<Node> = system
            .nodes()
            .filter(|&i| system.is_free(i) && audience[i] == 0)
            .collect();
        let mut done = 0;
        while let Some(&i) = nodes.get(done) {
            for j in sources(i) {
                audience[j] -= 1;
                nodes.extend((audience[j] == 0).then_some(j));
            }
            done += 1;
        }
        nodes.reverse();
        Self {
            system,
            nodes,
            heard: system.nodes().filter(|&i| audience[i] > 0).collect(),
        }
    }

    /// Shows `visit` each way in which they can be content with the others' colours, as a whole
    /// joint strategy.
    pub fn each_response(&self, others: &[Colour], visit: Visit) -> Verdict {
        // The colours still to be tried, each with its node's place; the next is last.
        let mut s = others.to_vec();
        let mut untried = Vec::new();
        let mut next = 0;
        loop {
            if let Some(&i) = self.nodes.get(next) {
                untried.extend(
                    self.system
                        .contenting(&s, i)
                        .rev()
                        .map(|colour| (next, colour)),
                );
            } else {
                self.system.complete(&mut s);
                if visit(&s) == Verdict::Enough {
                    return Verdict::Enough;
                }
            }
            let Some((at, colour)) = untried.pop() else {
                return Verdict::Taken;
            };
            s[self.nodes[at]] = colour;
            next = at + 1;
        }
    }
}
