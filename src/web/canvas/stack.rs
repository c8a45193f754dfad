//! The layers of the canvas's picture, and what is drawn in each.

use super::changes::StaleItems;
use super::extent::Extent;
use super::layers::{Layer, Tile, append_group};
use super::markup::GameMarkup;
use super::subject::Subject;
use crate::drawing::svg::PathData;
use crate::drawing::{Figure, overview, spotlight};
use crate::studio::Selection;
use web_sys::Element;

/// A game drawn in detail gets about this many tiles at most, for its nodes and edges together.
const MAX_TILES: usize = 600;
/// The nodes or edges in one tile of an overview.
const OVERVIEW_PER_TILE: usize = 64;
/// Weights change only in a drag, so their tiles are this many times as large.
const WEIGHT_TILE_FACTOR: usize = 8;

/// The groups of the picture, from the bottom up.
pub struct LayerStack {
    /// Holds all the others, and carries the camera's transform.
    pub world: Element,
    /// The shading inside the cycles of a chain.
    tints: Layer,
    /// The highlights of the current step or explanation that go under the graph.
    spotlight_below: Tile,
    /// The wall of a straight chain. Its element stands where the wall does, and so can slide.
    wall: Tile,
    /// The bracket over the prefix, and the captions of both.
    bracket: Tile,
    selection: Tile,
    cycles: Layer,
    edges: Layer,
    weights: Layer,
    nodes: Layer,
    /// The animation of the latest move.
    motion: Tile,
    /// The highlights that go over the graph.
    spotlight_above: Tile,
    hints: Tile,
}

impl LayerStack {
    /// The layers lie in the order in which they are made.
    pub fn new(svg: &Element) -> Self {
        let world = append_group(svg);
        Self {
            tints: Layer::new(&world),
            spotlight_below: Tile::new(&world),
            wall: Tile::new(&world).with_class("sliding"),
            bracket: Tile::new(&world),
            selection: Tile::new(&world),
            cycles: Layer::new(&world),
            edges: Layer::new(&world),
            weights: Layer::new(&world),
            nodes: Layer::new(&world).with_class("nodes"),
            motion: Tile::new(&world),
            spotlight_above: Tile::new(&world),
            hints: Tile::new(&world),
            world,
        }
    }

    /// Redraws the stale nodes, edges and cycles.
    pub fn draw_game(&mut self, markup: &GameMarkup, stale: &StaleItems) {
        let model = markup.figure.model;
        let nodes = model.document.nodes.len();
        let edges = model.document.edges.len();
        let is_detailed = markup.extent != Extent::Overview;
        let weights = if is_detailed { edges } else { 0 };
        let cycles = match model.shape.chain() {
            Some(chain) if is_detailed => chain.m(),
            _ => 0,
        };
        let per_tile = if is_detailed {
            1 + (nodes + edges) / MAX_TILES
        } else {
            OVERVIEW_PER_TILE
        };
        let weights_per_tile = WEIGHT_TILE_FACTOR * per_tile;

        self.tints
            .draw(cycles, per_tile, &stale.tints, |out, range| {
                markup.tints(out, range)
            });
        self.cycles
            .draw(cycles, per_tile, &stale.cycles, |out, range| {
                markup.cycles(out, range)
            });
        self.weights
            .draw(weights, weights_per_tile, &stale.weights, |out, range| {
                markup.weights(out, range)
            });
        self.edges
            .draw(edges, per_tile, &stale.edges, |out, range| {
                markup.edges(out, range)
            });
        self.nodes
            .draw(nodes, per_tile, &stale.nodes, |out, range| {
                markup.nodes(out, range)
            });
    }

    /// Draws the spotlight, the selection and the hints, whose markup is made anew each time.
    pub fn draw_overlays(&mut self, subject: &Subject, figure: &Figure, shows_motion: bool) {
        self.spotlight_below
            .draw(|out| spotlight::below(out, figure));
        self.draw_chain_marks(subject, figure);
        self.motion.draw(|out| {
            if shows_motion {
                spotlight::motion(out, figure);
            }
        });
        self.spotlight_above
            .draw(|out| spotlight::above(out, figure));
        self.selection.draw(|out| {
            draw_selection(out, figure, &subject.selection);
            subject.hints.draw_handles(out, figure);
        });
        self.hints
            .draw(|out| subject.hints.draw(out, figure, subject.camera.scale));
    }

    fn draw_chain_marks(&mut self, subject: &Subject, figure: &Figure) {
        /// Pixels between a caption and the side of the canvas.
        const INSET: f64 = 3.0;

        let camera = subject.camera;
        let window = camera.view().grown(-INSET / camera.scale);
        let Some(marks) = subject
            .scene
            .chain_marks(window, (subject.min_font / camera.scale).ceil())
        else {
            self.wall.draw(|_| {});
            self.bracket.draw(|_| {});
            return;
        };
        let x = marks.wall_x();
        self.wall.set_style(&format!("translate:{x}px"));
        self.wall.draw(|out| {
            *out += &format!(r#"<g transform="translate({})">"#, -x);
            marks.draw_wall(out, figure);
            *out += "</g>";
        });
        self.bracket.draw(|out| {
            marks.draw_bracket(out);
            marks.draw_captions(out);
        });
    }
}

fn draw_selection(out: &mut String, figure: &Figure, selection: &Selection) {
    if selection.is_empty() {
        return;
    }
    let mut edges = String::new();
    for &edge in &selection.edges {
        let curve = figure.placement.curve(figure.model, edge);
        edges += &PathData(&curve.segments()).to_string();
    }
    let nodes = overview::dots(figure.placement, selection.nodes.iter().copied());
    *out += &format!(
        r#"<path class="picked edges" d="{edges}"/><path class="picked nodes" d="{nodes}"/>"#
    );
}
