//! A part of the improvement graph that is small enough to be drawn.
//!
//! It is the whole graph of a tiny game, or else what breadth-first search reaches from one joint
//! strategy within fixed limits. Those limits, and not the size of the graph, bound the cost.

use super::space::Space;
use crate::game::{Colour, Game, JointStrategy, Node};
use crate::search::monitor::UNWATCHED;
use std::collections::BTreeSet;

/// Up to this many joint strategies, the whole graph can be drawn.
pub const MAX_WHOLE: usize = 64;
/// The most joint strategies in a part.
const MAX_VERTICES: usize = 80;
/// The most nodes in which the joint strategies of a part differ. Each such node is a column when a
/// joint strategy is drawn.
const MAX_COLUMNS: usize = 12;
/// The most moves of a given path that are followed, so that there is room for vertices off the
/// path.
const MAX_PATH_MOVES: usize = MAX_VERTICES / 4;

/// Some joint strategies, and the profitable moves of single nodes between them.
#[derive(Debug)]
pub struct Subgraph {
    pub vertices: Vec<JointStrategy>,
    /// The source and the target of each edge, as indices into `vertices`.
    pub edges: Vec<(usize, usize)>,
    /// Per vertex, whether it has moves that lead out of the part.
    pub is_cut: Vec<bool>,
    /// The nodes in which the vertices differ.
    pub columns: Vec<Node>,
}

/// The profitable moves of single nodes.
pub fn moves<'a>(game: &'a Game, s: &'a [Colour]) -> impl Iterator<Item = (Node, Colour)> + 'a {
    game.unsettled(s)
        .flat_map(|i| game.offers(i).iter().map(move |offer| (i, offer.colour)))
        .filter(|&(i, colour)| game.payoff_for(s, i, colour) > game.payoff(s, i))
}

impl Subgraph {
    /// The whole graph, unless it has more than [`MAX_WHOLE`] vertices.
    pub fn whole(game: &Game) -> Option<Self> {
        let space = Space::new(game, UNWATCHED).ok()?;
        if space.size > MAX_WHOLE {
            return None;
        }
        let mut edges = Vec::new();
        for from in 0..space.size {
            edges.extend(space.successors(from).into_iter().map(|to| (from, to)));
        }
        Some(Self {
            vertices: (0..space.size).map(|index| space.strategy(index)).collect(),
            edges,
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
        let mut found = VertexSet {
            vertices: vec![s.to_vec()],
            columns: BTreeSet::new(),
        };
        found.add_path(game, path.take(MAX_PATH_MOVES));

        let mut edges = Vec::new();
        let mut is_cut = Vec::new();
        let mut from = 0;
        while let Some(s) = found.vertices.get(from).cloned() {
            let mut leads_out = false;
            for (i, colour) in moves(game, &s) {
                match found.find_or_add(from, i, colour) {
                    Some(to) => edges.push((from, to)),
                    None => leads_out = true,
                }
            }
            is_cut.push(leads_out);
            from += 1;
        }

        // If no node can move, there is only one vertex. It shows the colours of the first few
        // nodes.
        let columns = if found.columns.is_empty() {
            game.nodes().take(MAX_COLUMNS).collect()
        } else {
            found.columns.into_iter().collect()
        };
        Self {
            vertices: found.vertices,
            edges,
            is_cut,
            columns,
        }
    }

    /// Per vertex, whether a path leads to it from this one.
    pub fn reached_from(&self, start: usize) -> Vec<bool> {
        let mut is_reached = vec![false; self.vertices.len()];
        let mut stack = vec![start];
        while let Some(vertex) = stack.pop() {
            if is_reached[vertex] {
                continue;
            }
            is_reached[vertex] = true;
            for &(from, to) in &self.edges {
                if from == vertex {
                    stack.push(to);
                }
            }
        }
        is_reached
    }
}

/// The vertices of a part that is being built, and the nodes in which they differ.
struct VertexSet {
    vertices: Vec<JointStrategy>,
    columns: BTreeSet<Node>,
}

impl VertexSet {
    /// Follows the moves from the first vertex, for as long as they are profitable and stay within
    /// the limits.
    fn add_path(&mut self, game: &Game, path: impl Iterator<Item = (Node, Colour)>) {
        let mut from = 0;
        for (i, colour) in path {
            let is_profitable = moves(game, &self.vertices[from]).any(|step| step == (i, colour));
            if !is_profitable {
                return;
            }
            match self.find_or_add(from, i, colour) {
                Some(to) => from = to,
                None => return,
            }
        }
    }

    /// The vertex that `from` becomes when node `i` takes the colour, or `None` if adding it would
    /// exceed [`MAX_COLUMNS`] or [`MAX_VERTICES`].
    fn find_or_add(&mut self, from: usize, i: Node, colour: Colour) -> Option<usize> {
        let needs_column_too_many = self.columns.len() == MAX_COLUMNS && !self.columns.contains(&i);
        if needs_column_too_many {
            return None;
        }
        let before = &self.vertices[from];
        // All vertices agree outside the columns, so only those and node `i` are compared.
        let is_after = |other: &JointStrategy| {
            other[i] == colour
                && self
                    .columns
                    .iter()
                    .all(|&j| j == i || other[j] == before[j])
        };
        if let Some(existing) = self.vertices.iter().position(is_after) {
            return Some(existing);
        }
        if self.vertices.len() == MAX_VERTICES {
            return None;
        }
        let mut after = before.clone();
        after[i] = colour;
        self.vertices.push(after);
        self.columns.insert(i);
        Some(self.vertices.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::any_game;

    /// The edges from the vertices that `is_included` accepts, as pairs of joint strategies.
    fn edges_from(
        graph: &Subgraph,
        is_included: impl Fn(usize) -> bool,
    ) -> BTreeSet<(&JointStrategy, &JointStrategy)> {
        let edges = graph.edges.iter().filter(|&&(from, _)| is_included(from));
        edges
            .map(|&(from, to)| (&graph.vertices[from], &graph.vertices[to]))
            .collect()
    }

    #[test]
    fn the_reachable_part_is_what_the_whole_graph_reaches() {
        for seed in 0..600 {
            let model = any_game(seed, 6);
            let game = &model.game;
            let Some(whole) = Subgraph::whole(game) else {
                continue;
            };
            let s = model.document.start();
            let start = whole.vertices.iter().position(|other| *other == s).unwrap();
            let is_reached = whole.reached_from(start);
            let expected = edges_from(&whole, |vertex| is_reached[vertex]);

            let part = Subgraph::reachable(game, &s, moves(game, &s).take(1));
            assert_eq!(edges_from(&part, |_| true), expected);
            assert!(!part.is_cut.contains(&true));
        }
    }
}
