//! The nearest Nash equilibrium, by breadth-first search over what can be reached from one start.
//! Unlike [`Space`](super::Space), it never looks at the rest of the improvement graph.

use super::analysis::Walk;
use super::reach::moves;
use crate::game::{Colour, Game, JointStrategy};
use crate::search::monitor::{Monitor, Progress, Stopped, report};
use std::collections::HashSet;

/// The search gives up when the joint strategies that it holds have this many colours in all.
const MAX_STORED_COLOURS: usize = 8_000_000;
const VERTICES_PER_REPORT: usize = 1_024;

/// A joint strategy that has been reached, with the index of the one that it was reached from.
struct Vertex {
    s: JointStrategy,
    parent: Option<usize>,
}

/// A shortest improvement path from `start` to a Nash equilibrium, or `None` if no path ends. The
/// search also counts as stopped if it runs out of room.
pub fn nearest_equilibrium(
    game: &Game,
    start: &[Colour],
    monitor: Monitor,
) -> Result<Option<Walk>, Stopped> {
    let mut seen = HashSet::from([start.to_vec()]);
    let mut vertices = vec![Vertex {
        s: start.to_vec(),
        parent: None,
    }];
    let mut next = 0;
    while next < vertices.len() {
        let s = vertices[next].s.clone();
        if game.is_nash(&s) {
            return Ok(Some(path_to(&vertices, next)));
        }
        if next.is_multiple_of(VERTICES_PER_REPORT) {
            report(
                monitor,
                Progress::without_total("joint strategies reached", next as u64),
            )?;
        }
        for (i, colour) in moves(game, &s) {
            if vertices.len() * game.n() > MAX_STORED_COLOURS {
                return Err(Stopped);
            }
            let mut after = s.clone();
            after[i] = colour;
            if seen.insert(after.clone()) {
                vertices.push(Vertex {
                    s: after,
                    parent: Some(next),
                });
            }
        }
        next += 1;
    }
    Ok(None)
}

fn path_to(vertices: &[Vertex], end: usize) -> Walk {
    let backwards = std::iter::successors(Some(end), |&index| vertices[index].parent);
    let mut path: Walk = backwards.map(|index| vertices[index].s.clone()).collect();
    path.reverse();
    path
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::{Space, UNWATCHED};
    use crate::testing::{any_game, example};

    #[test]
    fn it_agrees_with_the_search_of_the_whole_graph() {
        let random = (0..300).map(|seed| any_game(seed, 6));
        let never_settling = ["example-1", "example-6", "example-27"].map(example);
        for model in random.chain(never_settling) {
            let game = &model.game;
            let start = model.document.start();
            let space = Space::new(game, UNWATCHED).unwrap();
            let distance = space.distances().unwrap()[space.index(&start)];

            let path = nearest_equilibrium(game, &start, UNWATCHED).unwrap();
            assert_eq!(path.as_ref().map(|path| path.len() as u32 - 1), distance);
            for pair in path.unwrap_or_default().windows(2) {
                let successors = space.successors(space.index(&pair[0]));
                assert!(successors.contains(&space.index(&pair[1])));
            }
        }
    }
}
