//! The improvement graph, whose vertices are joint strategies and whose edges are profitable moves.
//! It is drawn around the current frame (the step on screen), with the rest of the run marked on
//! it.

use super::playback::Frame;
use super::scene::Scene;
use crate::drawing::improvement_graph::Picture;
use crate::game::{Game, Point};
use crate::paths::Cursor;
use crate::search::reach::{MAX_WHOLE, Subgraph};
use crate::words;

/// At most this many steps of the run are marked.
const MAX_MARKED: usize = 200;
/// A click this close to a vertex still hits it.
const CLICK_MARGIN: f64 = 4.0;

/// The whole improvement graph or the part that can be reached, laid out and drawn.
pub struct ImprovementGraph {
    pub picture: Picture,
    pub is_whole: bool,
    /// Whether the game has few enough joint strategies to show them all.
    pub can_be_whole: bool,
    pub svg: String,
    /// The centre of the current frame's vertex.
    pub here: Point,
}

impl ImprovementGraph {
    pub fn new(scene: &Scene, wants_whole: bool) -> Self {
        let game = &scene.model.game;
        let whole = Subgraph::whole(game);
        let can_be_whole = whole.is_some();
        let graph = match whole {
            Some(whole) if wants_whole => whole,
            _ => reachable_graph(game, &scene.frame),
        };

        let path = marked_path(&graph, &scene.frame);
        // The path begins at the current frame.
        let current_vertex = path.first().copied().unwrap_or(0);
        let picture = Picture::new(graph);
        let svg = picture.draw(&scene.layout.placement.palette, &path, current_vertex);
        let here = picture.place(current_vertex).centre();
        Self {
            picture,
            is_whole: can_be_whole && wants_whole,
            can_be_whole,
            svg,
            here,
        }
    }

    pub fn vertex_at(&self, point: Point) -> Option<usize> {
        (0..self.picture.graph.vertices.len()).find(|&vertex| {
            let target = self.picture.place(vertex).grown(CLICK_MARGIN);
            target.contains(point)
        })
    }

    /// A caption that says how much of the graph this is, and which nodes its vertices show.
    pub fn caption(&self, scene: &Scene) -> String {
        let mut sentences = Vec::new();
        if !self.can_be_whole {
            sentences.push(format!(
                "The game has more than {MAX_WHOLE} joint strategies."
            ));
        }
        sentences.push(self.describe_vertices());

        let columns = &self.picture.graph.columns;
        let nodes = words::node_phrase(&scene.model, columns);
        sentences.push(format!("A pill holds the colours of {nodes}."));
        if columns.len() < scene.model.game.n() {
            sentences.push("The other nodes keep their colours.".into());
        }
        sentences.join(" ")
    }

    fn describe_vertices(&self) -> String {
        let graph = &self.picture.graph;
        let strategies = match graph.vertices.len() {
            1 => "1 joint strategy".into(),
            count => format!("{count} joint strategies"),
        };
        if self.is_whole {
            format!("All {strategies}. Those that cannot be reached from this step are faint.")
        } else if graph.is_cut.contains(&true) {
            format!(
                "The nearest {strategies} that can be reached from this step; \
                 “…” marks where more go on."
            )
        } else {
            format!("The {strategies} that can be reached from this step.")
        }
    }
}

/// The last frame that is marked. Marking begins at the current frame.
fn last_marked_frame(frame: &Frame) -> usize {
    let first = frame.number();
    frame.last_known().clamp(first, first + MAX_MARKED)
}

/// The part of the graph that can be reached from this frame. The vertices on the run are added
/// first, so that they are included even if the graph is cut short.
fn reachable_graph(game: &Game, frame: &Frame) -> Subgraph {
    let steps = &frame.run().steps;
    let moves = (frame.number()..last_marked_frame(frame)).map(|step| {
        let first_move = steps[step][0];
        (first_move.node, first_move.to)
    });
    Subgraph::reachable(game, frame.s(), moves)
}

/// The vertices that the run passes through from this frame on, for as long as it stays in `graph`.
fn marked_path(graph: &Subgraph, frame: &Frame) -> Vec<usize> {
    let run = frame.run();
    let mut cursor = Cursor::new(run);
    let mut path = Vec::new();
    for number in frame.number()..=last_marked_frame(frame) {
        cursor.seek(run, number);
        match graph.vertices.iter().position(|s| *s == cursor.s) {
            Some(vertex) => path.push(vertex),
            None => break,
        }
    }
    path
}
