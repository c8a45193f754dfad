//! The picture of the improvement graph, with the run on it.

use super::scene::Scene;
use crate::drawing::improvement_graph;
use crate::error::{Error, Result};
use crate::paths::Cursor;
use crate::search::{Space, UNWATCHED};

/// An improvement graph has at most this many joint strategies.
const MAX_DRAWN: usize = 64;

/// With the current path and frame on it.
pub fn improvement_graph(scene: &Scene) -> Result<String> {
    let (game, run) = (&scene.model.game, scene.frame.run());
    let too_large = || Error::new(format!("The graph is drawn for games of up to {MAX_DRAWN} joint strategies."));
    let space = Space::new(game, UNWATCHED).ok().filter(|space| space.size <= MAX_DRAWN).ok_or_else(too_large)?;
    let vertices: Vec<_> = (0..space.size).map(|index| space.strategy(index)).collect();
    let edges: Vec<_> =
        (0..space.size).flat_map(|from| space.successors(from).into_iter().map(move |to| (from, to))).collect();
    let mut cursor = Cursor::new(run);
    let vertex = |frame| {
        cursor.seek(run, frame);
        space.index(&cursor.s)
    };
    let path: Vec<usize> = (0..=run.len()).map(vertex).collect();
    Ok(improvement_graph::draw(
        game,
        &scene.layout.placement.palette,
        &vertices,
        &edges,
        &path,
        path[scene.frame.number()],
    ))
}
