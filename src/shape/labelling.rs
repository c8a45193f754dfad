//! Checking the labelling of an open chain that a file carries.
//!
//! A labelling lists the nodes of each cycle in order. `[j,1]`, the first node of cycle `j`, is the
//! *link node* that it shares with cycle `j + 1`.

use super::chain::Chain;
use super::place::{CycleIndex, Place};
use crate::game::{Document, Edge, Game, Node};

impl Chain {
    /// The chain with this labelling, or a message on where the labelling does not fit the graph.
    pub fn labelled(
        document: &Document,
        game: &Game,
        cycles: &[Vec<Node>],
    ) -> Result<Self, String> {
        if cycles.len() < 2 {
            return Err("an open chain has two or more cycles".into());
        }
        let mut seen = vec![false; game.n()];
        for j in CycleIndex::all(cycles.len()) {
            check_cycle(document, game, cycles, j, &mut seen)
                .map_err(|cause| format!("cycle {j} {cause}"))?;
        }

        let lists = cycles.iter().map(|cycle| cycle.iter().copied()).collect();
        let chain = Self::from_cycles(game.n(), lists)
            .map_err(|node| format!("{} is in no cycle", document.node_place(node)))?;
        match document.edges.iter().find(|edge| !chain.has_edge(edge)) {
            Some(edge) => Err(format!("the {} is in no cycle", document.edge_place(edge))),
            None => Ok(chain),
        }
    }

    fn has_edge(&self, edge: &Edge) -> bool {
        self.places(edge.target)
            .any(|Place { j, k }| self.predecessor(j, k) == edge.source)
    }
}

/// Checks that cycle `j` is a cycle of the graph, and that its only node `seen` in earlier cycles
/// is the link node `[j−1,1]`. Marks its nodes as seen.
fn check_cycle(
    document: &Document,
    game: &Game,
    cycles: &[Vec<Node>],
    j: CycleIndex,
    seen: &mut [bool],
) -> Result<(), String> {
    let cycle = &cycles[j.index()];
    if cycle.len() < 3 {
        return Err("has fewer than three nodes".into());
    }
    if let Some(below) = j.previous() {
        let link = cycles[below.index()][0];
        if !cycle[1..].contains(&link) {
            let link = document.node_place(link);
            return Err(format!(
                "must hold [{below},1], {link}, after its first place"
            ));
        }
        // The link node may occur once more.
        seen[link] = false;
    }
    for (k, &node) in cycle.iter().enumerate() {
        if seen[node] {
            return Err(format!("repeats {}", document.node_place(node)));
        }
        seen[node] = true;
        let next = cycle[(k + 1) % cycle.len()];
        if !game.has_edge(node, next) {
            let edge = document.edge_place(&Edge::unit(node, next));
            return Err(format!("needs the {edge}, which the graph lacks"));
        }
    }
    Ok(())
}
