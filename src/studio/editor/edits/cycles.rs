//! Whole cycles at once, and nodes inside them. An open chain stays one wherever it can, with its
//! labelling.

use super::graph::add_node;
use crate::drawing::{Placement, centre, stamp};
use crate::error::{Error, Result};
use crate::game::{Document, Edge, Exact, Node, Player, Point};
use crate::shape::Place;
use crate::shape::{Chain, CycleIndex, Model};

pub fn check_size(size: usize) -> Result<usize> {
    (3..=100)
        .contains(&size)
        .then_some(size)
        .ok_or(Error::new("a new cycle has 3 to 100 nodes"))
}

/// A cycle with nodes at these points; `on` is the first of them, if it is there already.
///
/// Returns the node on which a further cycle would best hang.
pub fn add(document: &mut Document, model: &Model, on: Option<Node>, points: &[Point]) -> Node {
    let chain = model.shape.chain().zip(on);
    if let Some((chain, link)) = chain.filter(|(chain, i)| chain.places(*i).count() == 2) {
        return add_between(document, model, chain, link, points.len());
    }
    let is_new = |&k: &usize| k > 0 || on.is_none();
    let behind = centre(model.game.nodes().map(|i| document.position(i)));
    // Screens are wide, so across counts for more.
    let from_behind = |at: Point| Point::new(2.0 * (at.x - behind.x), at.y - behind.y).length();
    let reach = |k: usize| {
        if on.is_some() {
            from_behind(points[k])
        } else {
            points[k].x
        }
    };
    let far = (0..points.len())
        .filter(is_new)
        .max_by(|&a, &b| reach(a).total_cmp(&reach(b)))
        .unwrap_or(0);
    // The far node is made first, since a chain without a labelling takes that for `[m,1]`.
    let order = (0..points.len()).map(|k| (k + if on.is_some() { far } else { 0 }) % points.len());
    let mut cycle = vec![on.unwrap_or(0); points.len()];
    for k in order.filter(is_new) {
        cycle[k] = add_node(document, Some(points[k]));
    }
    join(
        document,
        &cycle,
        chain.map_or(Exact::ONE, |_| model.document.edges[0].weight),
    );
    let far_node = cycle[far];
    match chain {
        Some((chain, on)) if chain.possible_heads().any(|head| head == on) => {
            cycle.rotate_left(far);
            label(document, chain, [chain.with_head(on), vec![cycle]].concat());
        }
        Some((chain, on)) if chain.cycle(CycleIndex::FIRST).contains(&on) => {
            label(document, chain, [vec![cycle], chain.labelling()].concat());
        }
        _ => document.chain = None,
    }
    far_node
}

/// Parts the chain at a link, and puts a cycle in the gap. The later cycles move along to make
/// room.
fn add_between(
    document: &mut Document,
    model: &Model,
    chain: &Chain,
    link: Node,
    size: usize,
) -> Node {
    let j = chain
        .places(link)
        .next()
        .map_or(CycleIndex::FIRST, |place| place.j);
    let middle = |j| centre(chain.cycle(j).iter().map(|&i| model.document.position(i)));
    let points = stamp::from_corner(
        document.position(link),
        (middle(j.next()) - middle(j)).unit(),
        size,
    );
    let far = size / 2;
    let mut cycles = chain.labelling();
    for i in model
        .game
        .nodes()
        .filter(|&i| chain.places(i).all(|place| place.j > j))
    {
        document.nodes[i].position =
            Some((document.position(i) + points[far] - points[0]).rounded());
    }
    let mut cycle: Vec<Node> = points[1..]
        .iter()
        .map(|&at| add_node(document, Some(at)))
        .collect();
    cycle.insert(0, link);
    let twin = cycle[far];
    let original = document.nodes[link].clone();
    document.nodes[twin] = Player {
        offers: original.offers,
        strategy: original.strategy,
        ..document.nodes[twin].clone()
    };
    for edge in document.edges.iter_mut().filter(|edge| {
        [edge.source, edge.target]
            .iter()
            .all(|i| cycles[j.next().index()].contains(i))
    }) {
        for end in [&mut edge.source, &mut edge.target]
            .into_iter()
            .filter(|end| **end == link)
        {
            *end = twin;
        }
    }
    cycles[j.next().index()][chain.down_link(j.next()).unwrap_or(1)] = twin;
    join(document, &cycle, model.document.edges[0].weight);
    cycle.rotate_left(far);
    cycles.insert(j.next().index(), cycle);
    label(document, chain, cycles);
    twin
}

fn join(document: &mut Document, cycle: &[Node], weight: Exact) {
    let pairs = cycle.iter().zip(cycle.iter().cycle().skip(1));
    document.edges.extend(pairs.map(|(&source, &target)| Edge {
        source,
        target,
        weight,
    }));
}

/// Puts a node into an edge. Both halves weigh what the edge did.
pub fn insert_node(document: &mut Document, model: &Model, index: usize) -> Node {
    let Edge {
        source,
        target,
        weight,
    } = document.edges[index];
    let mut at = Placement::new(model).curve(model, index).at(0.5);
    let home = model
        .shape
        .cycles()
        .position(|cycle| cycle.contains(&source) && cycle.contains(&target));
    if let Some(cycle) = home.and_then(|j| model.shape.cycles().nth(j)) {
        // Outwards, so that the two halves are not too short to be seen.
        at = at + (at - centre(cycle.iter().map(|&i| document.position(i)))).unit() * 70.0;
    }
    let node = add_node(document, Some(at));
    document.edges[index].target = node;
    document.edges.insert(
        index + 1,
        Edge {
            source: node,
            target,
            weight,
        },
    );
    if let Some((chain, j)) = model.shape.chain().zip(home) {
        let mut cycles = chain.labelling();
        let k = cycles[j].iter().position(|&i| i == source).unwrap_or(0);
        cycles[j].insert(k + 1, node);
        label(document, chain, cycles);
    }
    node
}

/// Gives the chain its new labelling. If all nodes were named after their labels, they go on being
/// so.
fn label(document: &mut Document, old: &Chain, cycles: Vec<Vec<Node>>) {
    let mut nodes = old.cycle_indices().flat_map(|j| old.cycle(j));
    if nodes.all(|&i| {
        old.places(i)
            .any(|place| place.id() == document.nodes[i].id)
    }) {
        for (j, cycle) in cycles.iter().enumerate().rev() {
            for (k, &i) in cycle.iter().enumerate() {
                document.nodes[i].id = Place {
                    j: CycleIndex::new(j),
                    k,
                }
                .id();
            }
        }
    }
    document.chain = Some(cycles);
}
