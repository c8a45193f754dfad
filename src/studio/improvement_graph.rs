//! The improvement graph around the frame on show, with the run on it.

use super::scene::Scene;
use crate::drawing::improvement_graph::Picture;
use crate::game::Point;
use crate::paths::Cursor;
use crate::search::reach::{MAX_WHOLE, Subgraph};
use crate::words;

/// Of a longer run, only so many steps are marked.
const MAX_MARKED: usize = 200;

pub struct ImprovementGraph {
    pub picture: Picture,
    pub is_whole: bool,
    pub can_be_whole: bool,
    pub svg: String,
    /// Where the frame on show is.
    pub here: Point,
}

impl ImprovementGraph {
    pub fn new(scene: &Scene, wants_whole: bool) -> Self {
        let game = &scene.model.game;
        let run = scene.frame.run();
        let now = scene.frame.number();
        let whole = Subgraph::whole(game);
        let can_be_whole = whole.is_some();
        let frames = now..=scene.frame.known().clamp(now, now + MAX_MARKED);
        let graph = whole.filter(|_| wants_whole).unwrap_or_else(|| {
            let steps = frames.clone().skip(1).map(|frame| run.steps[frame - 1][0]);
            Subgraph::reachable(
                game,
                scene.frame.s(),
                steps.map(|step| (step.node, step.to)),
            )
        });
        let mut cursor = Cursor::new(run);
        let vertex = |frame| {
            cursor.seek(run, frame);
            graph.vertices.iter().position(|s| *s == cursor.s)
        };
        let path: Vec<usize> = frames.map_while(vertex).collect();
        let here = path.first().copied().unwrap_or(0);
        let picture = Picture::new(graph);
        let svg = picture.draw(&scene.layout.placement.palette, &path, here);
        Self {
            here: picture.place(here).centre(),
            picture,
            is_whole: can_be_whole && wants_whole,
            can_be_whole,
            svg,
        }
    }

    pub fn vertex_at(&self, point: Point) -> Option<usize> {
        (0..self.picture.graph.vertices.len())
            .find(|&vertex| self.picture.place(vertex).grown(4.0).contains(point))
    }

    /// How much of the graph this is.
    pub fn extent(&self, scene: &Scene) -> String {
        let Subgraph {
            vertices,
            is_cut,
            columns,
            ..
        } = &self.picture.graph;
        let count = vertices.len();
        let nodes = words::called(&scene.model, columns.iter().copied(), false);
        let noun = if count == 1 {
            "joint strategy"
        } else {
            "joint strategies"
        };
        let said = match (self.is_whole, is_cut.contains(&true)) {
            (true, _) => format!(
                "All {count} {noun}. Those that cannot be reached from this step are faint."
            ),
            (_, false) => format!("The {count} {noun} that can be reached from this step."),
            (_, true) => {
                format!(
                    "The nearest {count} {noun} that can be reached from this step; “…” marks where more go on."
                )
            }
        };
        let why = if self.can_be_whole {
            String::new()
        } else {
            format!("The game has more than {MAX_WHOLE} joint strategies. ")
        };
        let others = if columns.len() < scene.model.game.n() {
            " The other nodes keep their colours."
        } else {
            ""
        };
        format!("{why}{said} A pill holds the colours of {nodes}.{others}")
    }
}
