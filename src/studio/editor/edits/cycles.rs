//! Adding whole cycles, and inserting nodes into them. Where it can, an open chain stays an open
//! chain and keeps its labelling: the order of its cycles and of their nodes, which gives each node
//! its label `[j,k]`. A "link" is a node that two cycles share, and a new cycle "hangs on" the
//! existing node that it shares.
//!
//! `model` is the game before the edit, and `document` the copy of it that is being changed.

use super::graph::{add_node, redirected};
use crate::drawing::{Placement, centre, stamp};
use crate::error::{Error, Result};
use crate::game::{Document, Edge, Exact, Node, Point};
use crate::shape::{Chain, CycleIndex, Model, Place};

/// The size of the cycle that a click or a key adds, and the least that a new one can have.
pub const TRIANGLE: usize = 3;
/// The most nodes that a new cycle can have.
const MAX_SIZE: usize = 100;
/// How far outwards a node that is put into a cycle's edge goes, so that the two halves of the edge
/// are not too short to be seen.
const BULGE: f64 = 70.0;

pub fn check_size(size: usize) -> Result<()> {
    if (TRIANGLE..=MAX_SIZE).contains(&size) {
        Ok(())
    } else {
        let cause = format!("a new cycle has {TRIANGLE} to {MAX_SIZE} nodes");
        Err(Error::new(cause))
    }
}

/// The game's chain, for an edit that needs one.
pub fn chain(model: &Model) -> Result<&Chain> {
    let chain = model.shape.chain();
    chain.ok_or_else(|| Error::not_applicable("the graph is not an open chain"))
}

/// The head of the game's chain: `[m,1]`, the first node of its last cycle.
pub fn head(model: &Model) -> Result<Node> {
    let chain = chain(model)?;
    Ok(chain.head())
}

/// Adds the edges that these nodes lack to be a cycle, in this order.
pub fn join(document: &mut Document, model: &Model, nodes: &[Node]) {
    for edge in edges_round(nodes, Exact::ONE) {
        if edge.source != edge.target && !model.game.has_edge(edge.source, edge.target) {
            document.edges.push(edge);
        }
    }
}

/// The edges from each node to the next, and from the last to the first.
fn edges_round(cycle: &[Node], weight: Exact) -> impl Iterator<Item = Edge> {
    (0..cycle.len()).map(move |k| Edge {
        source: cycle[k],
        target: cycle[(k + 1) % cycle.len()],
        weight,
    })
}

/// The weight of a new cycle's edges where it hangs on a node. In a chain it is that of the
/// chain's first edge, so that equal weights stay equal.
fn weight_of_hung_cycle(model: &Model) -> Exact {
    match model.shape.chain() {
        Some(_) => model.document.edges[0].weight,
        None => Exact::ONE,
    }
}

/// Adds a cycle with nodes at these points. If it hangs `on` a node, the first point stands for
/// that node.
///
/// Returns the node on which a further cycle would best hang.
pub fn add(document: &mut Document, model: &Model, on: Option<Node>, points: &[Point]) -> Node {
    let Some(on) = on else {
        return add_apart(document, points);
    };
    match model.shape.chain() {
        Some(chain) if chain.places(on).count() == 2 => {
            add_at_link(document, model, chain, on, points.len())
        }
        _ => add_hanging(document, model, on, points),
    }
}

/// Adds a cycle that shares no node with the rest, and returns its rightmost node.
fn add_apart(document: &mut Document, points: &[Point]) -> Node {
    let cycle = add_nodes(document, points);
    document.edges.extend(edges_round(&cycle, Exact::ONE));
    document.chain = None;
    let rightmost = (0..points.len()).max_by(|&a, &b| points[a].x.total_cmp(&points[b].x));
    cycle[rightmost.unwrap_or(0)]
}

fn add_nodes(document: &mut Document, points: &[Point]) -> Vec<Node> {
    let mut nodes = Vec::new();
    for &at in points {
        nodes.push(add_node(document, Some(at)));
    }
    nodes
}

/// Adds a cycle on a node that is not a link, and returns its node farthest from the rest.
fn add_hanging(document: &mut Document, model: &Model, on: Node, points: &[Point]) -> Node {
    let far = farthest_new_corner(model, points);
    let mut cycle = vec![on; points.len()];
    // The far node is added first, since a chain with no stored labelling takes the earliest node
    // that can be its head for `[m,1]`.
    for k in (far..points.len()).chain(1..far) {
        cycle[k] = add_node(document, Some(points[k]));
    }
    let weight = weight_of_hung_cycle(model);
    document.edges.extend(edges_round(&cycle, weight));

    let far_node = cycle[far];
    match model.shape.chain() {
        Some(chain) if chain.possible_heads().any(|head| head == on) => {
            let mut cycles = chain.with_head(on);
            cycle.rotate_left(far);
            cycles.push(cycle);
            relabel(document, chain, cycles);
        }
        Some(chain) if chain.cycle(CycleIndex::FIRST).contains(&on) => {
            let mut cycles = chain.labelling();
            cycles.insert(0, cycle);
            relabel(document, chain, cycles);
        }
        _ => document.chain = None,
    }
    far_node
}

/// The index of the point that is farthest from the middle of the game, leaving out the first.
fn farthest_new_corner(model: &Model, points: &[Point]) -> usize {
    let middle = centre(model.game.nodes().map(|i| model.document.position(i)));
    let distance = |k: usize| {
        let offset = points[k] - middle;
        // Screens are wide, so distance across counts double.
        Point::new(2.0 * offset.x, offset.y).length()
    };
    (1..points.len())
        .max_by(|&a, &b| distance(a).total_cmp(&distance(b)))
        .unwrap_or(1)
}

/// Splits the chain at a link, and puts a cycle in the gap. The later cycles move along to make
/// room, and hang on the new cycle's far node, which is returned.
fn add_at_link(
    document: &mut Document,
    model: &Model,
    chain: &Chain,
    link: Node,
    size: usize,
) -> Node {
    let lower_place = chain.places(link).next();
    let lower = lower_place.map_or(CycleIndex::FIRST, |place| place.j);
    let upper = lower.next();
    let direction = (middle(model, chain.cycle(upper)) - middle(model, chain.cycle(lower))).unit();
    let points = stamp::from_corner(document.position(link), direction, size);
    let far = size / 2;
    for i in model.game.nodes() {
        if chain.places(i).all(|place| place.j > lower) {
            let moved = document.position(i) + points[far] - points[0];
            document.nodes[i].position = Some(moved.rounded());
        }
    }

    let mut cycle = vec![link];
    cycle.extend(add_nodes(document, &points[1..]));
    let new_link = cycle[far];
    document.nodes[new_link].offers = document.nodes[link].offers.clone();
    document.nodes[new_link].strategy = document.nodes[link].strategy;
    redirect_within(document, chain.cycle(upper), link, new_link);
    let weight = weight_of_hung_cycle(model);
    document.edges.extend(edges_round(&cycle, weight));

    let mut cycles = chain.labelling();
    // The position in the upper cycle of the link that it shares with the lower one.
    let down_link = chain.down_link(upper).unwrap_or(1);
    cycles[upper.index()][down_link] = new_link;
    cycle.rotate_left(far);
    cycles.insert(upper.index(), cycle);
    relabel(document, chain, cycles);
    new_link
}

/// Redirects the edges of this cycle to pass through `new` in place of `old`.
fn redirect_within(document: &mut Document, cycle: &[Node], old: Node, new: Node) {
    for edge in &mut document.edges {
        if cycle.contains(&edge.source) && cycle.contains(&edge.target) {
            *edge = redirected(*edge, old, new);
        }
    }
}

fn middle(model: &Model, cycle: &[Node]) -> Point {
    centre(cycle.iter().map(|&i| model.document.position(i)))
}

/// Puts a node into the edge with this index. Both halves weigh what the edge did.
pub fn insert_node(document: &mut Document, model: &Model, index: usize) -> Node {
    let edge = document.edges[index];
    let mut cycles = model.shape.cycles().enumerate();
    let enclosing_cycle =
        cycles.find(|(_, cycle)| cycle.contains(&edge.source) && cycle.contains(&edge.target));

    let mut at = Placement::new(model).curve(model, index).at(0.5);
    if let Some((_, cycle)) = enclosing_cycle {
        let outwards = (at - middle(model, cycle)).unit();
        at = at + outwards * BULGE;
    }
    let node = add_node(document, Some(at));
    let second_half = Edge {
        source: node,
        ..edge
    };
    document.edges[index].target = node;
    document.edges.insert(index + 1, second_half);

    if let Some(chain) = model.shape.chain()
        && let Some((j, cycle)) = enclosing_cycle
    {
        let k = cycle.iter().position(|&i| i == edge.source).unwrap_or(0);
        let mut labelling = chain.labelling();
        labelling[j].insert(k + 1, node);
        relabel(document, chain, labelling);
    }
    node
}

/// Stores the chain's new labelling. If every node's id was its label `j,k`, the ids are updated to
/// match the new labels.
fn relabel(document: &mut Document, old: &Chain, cycles: Vec<Vec<Node>>) {
    if is_named_after_labels(document, old) {
        // Backwards, so that a link ends up with its label in the lower of its two cycles.
        for (index, cycle) in cycles.iter().enumerate().rev() {
            let j = CycleIndex::new(index);
            for (k, &i) in cycle.iter().enumerate() {
                document.nodes[i].id = Place { j, k }.id();
            }
        }
    }
    document.chain = Some(cycles);
}

fn is_named_after_labels(document: &Document, chain: &Chain) -> bool {
    let mut nodes = chain.cycle_indices().flat_map(|j| chain.cycle(j));
    nodes.all(|&i| {
        let id = &document.nodes[i].id;
        chain.places(i).any(|place| place.id() == *id)
    })
}
