//! A part of the improvement graph that is small enough to be drawn.

use super::{Space, UNWATCHED};
use crate::game::{Colour, Game, JointStrategy, Node};
use std::collections::BTreeSet;

/// Up to this many joint strategies, the whole graph can be drawn.
pub const MAX_WHOLE: usize = 64;
/// A part has no more joint strategies than this, and they differ in no more nodes.
const MAX_VERTICES: usize = 80;
const MAX_COLUMNS: usize = 12;

#[derive(Debug)]
pub struct Subgraph {
    pub vertices: Vec<JointStrategy>,
    /// Profitable moves of one node.
    pub edges: Vec<(usize, usize)>,
    /// Per vertex, whether it has moves that lead out of the part.
    pub is_cut: Vec<bool>,
    /// The nodes in which the vertices differ.
    pub columns: Vec<Node>,
}

/// The profitable moves of single nodes.
pub fn moves<'a>(game: &'a Game, s: &'a [Colour]) -> impl Iterator<Item = (Node, Colour)> + 'a {
    let offers = game
        .unsettled(s)
        .flat_map(|i| game.offers(i).iter().map(move |offer| (i, offer.colour)));
    offers.filter(|&(i, colour)| game.payoff_for(s, i, colour) > game.payoff(s, i))
}

impl Subgraph {
    pub fn whole(game: &Game) -> Option<Self> {
        let space = Space::new(game, UNWATCHED)
            .ok()
            .filter(|space| space.size <= MAX_WHOLE)?;
        let edges = (0..space.size)
            .flat_map(|from| space.successors(from).into_iter().map(move |to| (from, to)));
        Some(Self {
            vertices: (0..space.size).map(|index| space.strategy(index)).collect(),
            edges: edges.collect(),
            is_cut: vec![false; space.size],
            columns: game.free_nodes(),
        })
    }

    /// What can be reached from `s`: first along `path`, and then the nearest of the rest.
    pub fn reachable(
        game: &Game,
        s: &[Colour],
        path: impl Iterator<Item = (Node, Colour)>,
    ) -> Self {
        let mut vertices = vec![s.to_vec()];
        let mut columns = BTreeSet::new();
        let mut visit =
            |vertices: &mut Vec<JointStrategy>, from: usize, (i, colour): (Node, Colour)| {
                if columns.len() == MAX_COLUMNS && !columns.contains(&i) {
                    return None;
                }
                let is_it = |other: &JointStrategy| {
                    other[i] == colour
                        && columns
                            .iter()
                            .all(|&j| j == i || other[j] == vertices[from][j])
                };
                vertices.iter().position(is_it).or_else(|| {
                    let mut next = vertices
                        .get(from)
                        .filter(|_| vertices.len() < MAX_VERTICES)?
                        .clone();
                    next[i] = colour;
                    columns.insert(i);
                    vertices.push(next);
                    Some(vertices.len() - 1)
                })
            };
        _ = path.take(MAX_VERTICES / 4).try_fold(0, |from, step| {
            let is_profitable = moves(game, &vertices[from]).any(|other| other == step);
            is_profitable.then(|| visit(&mut vertices, from, step))?
        });
        let mut edges = Vec::new();
        let mut is_cut = Vec::new();
        while let Some(s) = vertices.get(is_cut.len()).cloned() {
            let from = is_cut.len();
            let targets: Vec<_> = moves(game, &s)
                .map(|step| visit(&mut vertices, from, step))
                .collect();
            is_cut.push(targets.contains(&None));
            edges.extend(targets.into_iter().flatten().map(|to| (from, to)));
        }
        let columns = if columns.is_empty() {
            game.nodes().take(MAX_COLUMNS).collect()
        } else {
            columns
        };
        Self {
            vertices,
            edges,
            is_cut,
            columns: columns.into_iter().collect(),
        }
    }

    /// Per vertex, whether a path leads to it from this one.
    pub fn reached_from(&self, start: usize) -> Vec<bool> {
        let mut is_reached = vec![false; self.vertices.len()];
        let mut pending = vec![start];
        while let Some(vertex) = pending.pop() {
            if !std::mem::replace(&mut is_reached[vertex], true) {
                pending.extend(
                    self.edges
                        .iter()
                        .filter(|edge| edge.0 == vertex)
                        .map(|edge| edge.1),
                );
            }
        }
        is_reached
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::any_game;

    #[test]
    fn the_reachable_part_is_what_the_whole_graph_reaches() {
        for model in (0..600).map(|seed| any_game(seed, 6)) {
            let game = &model.game;
            let s = model.document.start();
            let Some(whole) = Subgraph::whole(game) else {
                continue;
            };
            let is_reached =
                whole.reached_from(whole.vertices.iter().position(|other| *other == s).unwrap());
            let arrows = |graph: &Subgraph, counts: &dyn Fn(usize) -> bool| -> BTreeSet<_> {
                let edges = graph.edges.iter().filter(|edge| counts(edge.0));
                edges
                    .map(|&(from, to)| (graph.vertices[from].clone(), graph.vertices[to].clone()))
                    .collect()
            };
            let part = Subgraph::reachable(game, &s, moves(game, &s).take(1));
            assert_eq!(
                arrows(&part, &|_| true),
                arrows(&whole, &|vertex| is_reached[vertex])
            );
            assert!(!part.is_cut.contains(&true));
        }
    }
}
