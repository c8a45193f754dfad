//! Narrowing the cycles of a straight chain, so that its nodes can be larger in the same width.

use super::stage::Stage;
use crate::shape::Model;

/// The least width of a cycle of up to [`MAX_CYCLE_SIZE`] nodes.
const NARROW_PITCH: f64 = 220.0;
const MAX_CYCLE_SIZE: usize = 6;
/// The furthest that a node stands from the axis.
const MAX_HEIGHT: f64 = 176.0;
/// The least distance between the ends of a level edge.
const MIN_EDGE: f64 = 92.0;

/// Moves the nodes closer together, unless the cycles are narrow already or too full. Their
/// labels then need new places.
pub fn narrow(stage: &mut Stage, model: &Model) {
    let (Some(strip), Some(chain)) = (&mut stage.strip, model.shape.chain()) else {
        return;
    };
    let is_small = |j| chain.cycle(j).len() <= MAX_CYCLE_SIZE;
    if strip.pitch <= NARROW_PITCH || !chain.cycle_indices().all(is_small) {
        return;
    }

    let nodes = &mut stage.placement.nodes;
    // The nodes of the first cycle keep their distance from the wall.
    let left = nodes.iter().map(|node| node.centre.x);
    let left = left.fold(strip.pitch, f64::min).min(NARROW_PITCH / 4.0);
    for node in nodes.iter_mut() {
        let x = node.centre.x;
        node.centre.x = if x < strip.pitch {
            left + (x - left) * (NARROW_PITCH - left) / (strip.pitch - left)
        } else {
            x * NARROW_PITCH / strip.pitch
        };
        node.centre.y = node.centre.y.clamp(-MAX_HEIGHT, MAX_HEIGHT);
    }
    for edge in &model.document.edges {
        let span = nodes[edge.target].centre - nodes[edge.source].centre;
        let is_level = span.y.abs() < 1.0;
        if is_level && span.length() < MIN_EDGE {
            let shift = span.unit() * ((MIN_EDGE - span.length()) / 2.0);
            nodes[edge.source].centre = nodes[edge.source].centre - shift;
            nodes[edge.target].centre = nodes[edge.target].centre + shift;
        }
    }
    strip.pitch = NARROW_PITCH;
    stage.placement.pitch = Some(NARROW_PITCH);
}
