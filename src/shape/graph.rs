//! Standard questions about a game's graph.

use crate::game::{Game, Node};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

/// The strongly connected components, each sorted, and each after all those that have an edge into
/// it.
pub fn components(game: &Game) -> Vec<Vec<Node>> {
    let sorted = |component: Vec<NodeIndex>| {
        let mut nodes: Vec<Node> = component.into_iter().map(NodeIndex::index).collect();
        nodes.sort_unstable();
        nodes
    };
    let last_to_first = kosaraju_scc(&to_petgraph(game));
    last_to_first.into_iter().rev().map(sorted).collect()
}

fn to_petgraph(game: &Game) -> DiGraph<(), ()> {
    let mut graph = DiGraph::with_capacity(game.n(), game.n());
    for _ in game.nodes() {
        graph.add_node(());
    }
    for i in game.nodes() {
        for arc in game.outgoing(i) {
            graph.add_edge(NodeIndex::new(i), NodeIndex::new(arc.node), ());
        }
    }
    graph
}

/// The nodes in the direction of the edges from node 0, if the graph is one cycle.
pub fn simple_cycle(game: &Game) -> Option<Vec<Node>> {
    let has_one_each_way = |i: Node| game.incoming(i).len() == 1 && game.outgoing(i).len() == 1;
    if game.n() == 0 || !game.nodes().all(has_one_each_way) {
        return None;
    }
    let mut order = vec![0];
    let mut next = game.outgoing(0)[0].node;
    while next != 0 {
        order.push(next);
        next = game.outgoing(next)[0].node;
    }
    (order.len() == game.n()).then_some(order)
}

/// The nodes in an order in which every edge goes forwards, if the graph is acyclic.
///
/// It is the document's own order if that is topological. Otherwise it comes from Kahn's algorithm,
/// which goes layer by layer as the DAG is drawn.
pub fn topological_order(game: &Game) -> Option<Vec<Node>> {
    let follows_its_predecessors = |i: Node| game.incoming(i).iter().all(|arc| arc.node < i);
    if game.nodes().all(follows_its_predecessors) {
        return Some(game.nodes().collect());
    }
    let mut edges_left: Vec<usize> = game.nodes().map(|i| game.incoming(i).len()).collect();
    let mut order: Vec<Node> = game.nodes().filter(|&i| edges_left[i] == 0).collect();
    let mut done = 0;
    while let Some(&i) = order.get(done) {
        for arc in game.outgoing(i) {
            edges_left[arc.node] -= 1;
            if edges_left[arc.node] == 0 {
                order.push(arc.node);
            }
        }
        done += 1;
    }
    (order.len() == game.n()).then_some(order)
}

/// Whether each edge has one of the same weight going back.
pub fn is_symmetric(game: &Game) -> bool {
    let mut incoming = Vec::new();
    let mut outgoing = Vec::new();
    for i in game.nodes() {
        incoming.clear();
        for arc in game.incoming(i) {
            incoming.push((arc.node, game.exact(i, arc.weight)));
        }
        outgoing.clear();
        for arc in game.outgoing(i) {
            outgoing.push((arc.node, game.exact(arc.node, arc.weight)));
        }
        incoming.sort_by_key(|&(node, _)| node);
        outgoing.sort_by_key(|&(node, _)| node);
        if incoming != outgoing {
            return false;
        }
    }
    true
}
