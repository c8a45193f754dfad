//! Pictures of a whole run, as SVG.

use super::scene::Scene;
use crate::drawing::{Figure, Spotlight, improvement_graph, svg};
use crate::error::{Error, Result};
use crate::game::JointStrategy;
use crate::paths::Cursor;
use crate::search::{Space, UNWATCHED};

/// A handout has at most this many pictures.
pub const MAX_PICTURES: usize = 60;
/// An improvement graph has at most this many joint strategies.
const MAX_DRAWN: usize = 64;

pub struct Picture {
    pub frame: usize,
    pub s: JointStrategy,
    pub svg: String,
}

/// A picture after each iteration of Algorithm 1, or else after each step.
pub fn handout(scene: &Scene) -> Vec<Picture> {
    let (scene, run) = (scene.as_drawn(), scene.frame.run());
    let frames: Vec<usize> = match &run.table {
        Some(table) => table.rows.iter().map(|row| row.after).collect(),
        None => (0..=run.len()).collect(),
    };
    let mut cursor = Cursor::new(run);
    let picture = |frame| {
        cursor.seek(run, frame);
        let mut spotlight = Spotlight::default();
        match run.table.as_ref().and_then(|table| table.rows[table.row_at(frame)].iteration.as_ref()) {
            Some(iteration) => spotlight.cycles.push(iteration.j),
            None if frame > 0 => spotlight.moves = run.steps[frame - 1].to_vec(),
            None => {}
        }
        Picture { frame, s: cursor.s.clone(), svg: svg::document(&Figure { s: &cursor.s, ..scene.figure(&spotlight) }) }
    };
    let most = (20_000 / scene.model.game.n().max(1)).clamp(1, MAX_PICTURES);
    frames.into_iter().take(most).map(picture).collect()
}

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
