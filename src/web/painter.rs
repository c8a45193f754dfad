//! Keeps the canvas in step with the studio, touching only the parts that changed.
//!
//! Yew draws the rest of the page, but comparing a virtual tree of the whole graph would cost a pass over it per step.

use super::browser::document;
use crate::drawing::shapes::{self, Xy};
use crate::drawing::{Curve, Figure, Rect, Shown, overview, spotlight, svg};
use crate::game::{Colour, Node};
use crate::studio::Studio;
use crate::studio::camera::LEGIBLE;
use crate::studio::gesture::Gesture;
use std::collections::BTreeSet;
use std::ops::Range;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::Element;

/// Games with at most this many nodes and edges are always drawn whole and in full detail.
const SMALL: usize = 200;
/// How far a node's labels can reach.
const REACH: f64 = 130.0;

fn group(parent: &Element) -> Element {
    let group = document().create_element_ns(Some("http://www.w3.org/2000/svg"), "g").unwrap_throw();
    _ = parent.append_child(&group);
    group
}

/// A group, with the markup that it holds.
struct Tile(Element, String);

impl Tile {
    fn new(parent: &Element) -> Self {
        Self(group(parent), String::new())
    }

    fn draw(&mut self, content: impl FnOnce(&mut String)) {
        let mut markup = String::new();
        content(&mut markup);
        if markup != self.1 {
            self.0.set_inner_html(&markup);
            self.1 = markup;
        }
    }
}

/// The nodes, the edges or the cycles, in runs of consecutive ones.
struct Layer(Element, Vec<Tile>);

impl Layer {
    /// Redraws the tiles that hold the `dirty` items, or with `None` all of them.
    fn draw(&mut self, count: usize, run: usize, dirty: Option<&[usize]>, content: &dyn Fn(&mut String, Range<usize>)) {
        let tiles = count.div_ceil(run);
        self.1.drain(tiles.min(self.1.len())..).for_each(|tile| tile.0.remove());
        self.1.resize_with(tiles, || Tile::new(&self.0));
        let stale: BTreeSet<usize> = dirty.map_or_else(
            || (0..tiles).collect(),
            |dirty| dirty.iter().filter(|&&item| item < count).map(|item| item / run).collect(),
        );
        stale
            .into_iter()
            .for_each(|tile| self.1[tile].draw(|out| content(out, tile * run..count.min((tile + 1) * run))));
    }
}

/// How much of the game is drawn.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Whole,
    Window(Rect),
    Overview,
}

pub struct Painter {
    pub canvas: Element,
    world: Element,
    tints: Layer,
    below: Tile,
    picked: Tile,
    cycles: Layer,
    edges: Layer,
    weights: Layer,
    nodes: Layer,
    motion: Tile,
    above: Tile,
    /// What the layers show.
    painted: Option<(u64, Shown, Extent)>,
    s: Vec<Colour>,
    dragged: Vec<Node>,
    view: String,
}

impl Painter {
    pub fn new(canvas: Element) -> Self {
        let world = group(&canvas);
        let layer = || Layer(group(&world), Vec::new());
        let (tints, below, picked) = (layer(), Tile::new(&world), Tile::new(&world));
        let (cycles, edges, weights, nodes) = (layer(), layer(), layer(), layer());
        let (motion, above) = (Tile::new(&world), Tile::new(&world));
        let (s, dragged, view) = (Vec::new(), Vec::new(), String::new());
        Self {
            canvas,
            world,
            tints,
            below,
            picked,
            cycles,
            edges,
            weights,
            nodes,
            motion,
            above,
            painted: None,
            s,
            dragged,
            view,
        }
    }

    fn extent(&self, studio: &Studio) -> Extent {
        let (document, view) = (&studio.model.document, studio.camera.view());
        match self.painted {
            _ if document.nodes.len() + document.edges.len() <= SMALL => Extent::Whole,
            _ if studio.camera.scale < LEGIBLE => Extent::Overview,
            Some((.., Extent::Window(window))) if window.covers(view) => Extent::Window(window),
            _ => Extent::Window(view.grown(0.1 * view.size().x)),
        }
    }

    pub fn paint(&mut self, studio: &Studio) {
        let (camera, extent, spotlight) = (studio.camera, self.extent(studio), studio.spotlight());
        let figure = studio.figure(&spotlight);
        let view = format!("translate({}) scale({})", Xy(camera.to_screen(Default::default())), camera.scale);
        if view != self.view {
            _ = self.world.set_attribute("transform", &view);
            // In steps, since changing it restyles every element.
            let pixel = 2f64.powi((1.0 / camera.scale.min(1.0)).log2().round() as i32);
            _ = self.world.set_attribute("style", &format!("--pixel:{pixel}px"));
            self.view = view;
        }
        let is_dragging = matches!(studio.hands.gesture, Gesture::Dragging { .. });
        let mut moved =
            std::mem::replace(&mut self.dragged, if is_dragging { studio.selection.nodes.clone() } else { Vec::new() });
        moved.extend(&self.dragged);
        let state = Some((studio.revision, figure.shown, extent));
        let recoloured = (std::mem::replace(&mut self.painted, state) == state).then(|| {
            let blocks = self.s.chunks(256).zip(figure.s.chunks(256)).enumerate().filter(|(_, (old, new))| old != new);
            blocks
                .flat_map(|(block, (old, new))| {
                    (0..old.len()).filter(|&at| old[at] != new[at]).map(move |at| 256 * block + at)
                })
                .collect()
        });
        figure.s.clone_into(&mut self.s);
        self.paint_game(&figure, extent, recoloured, &moved);
        self.below.draw(|out| spotlight::below(out, &figure));
        self.motion.draw(|out| {
            if !is_dragging && extent != Extent::Overview {
                spotlight::motion(out, &figure)
            }
        });
        self.above.draw(|out| spotlight::above(out, &figure));
        self.picked.draw(|out| picked(out, studio));
    }

    /// With `recoloured` as `None`, everything is redrawn.
    fn paint_game(&mut self, figure: &Figure, extent: Extent, recoloured: Option<Vec<Node>>, moved: &[Node]) {
        let Figure { model, placement, .. } = figure;
        let (document, chain, is_far) = (&model.document, model.shape.chain(), extent == Extent::Overview);
        let edges_at = |nodes: &[Node]| nodes.iter().flat_map(|&i| &placement.incident[i]).copied().collect::<Vec<_>>();
        let cycles_at = |nodes: &[Node]| {
            nodes
                .iter()
                .flat_map(|&i| chain.into_iter().flat_map(move |chain| chain.places(i)))
                .map(|(j, _)| j)
                .collect::<Vec<_>>()
        };
        let nodes = recoloured.as_ref().map(|nodes| {
            nodes.iter().flat_map(|&i| model.game.affected(i)).chain(moved.iter().copied()).collect::<Vec<_>>()
        });
        let shifted = recoloured.as_ref().map(|_| edges_at(moved));
        let edges = recoloured.as_ref().map(|nodes| edges_at(&[if is_far { &[] } else { &nodes[..] }, moved].concat()));

        let node_box = |i: Node| Rect::holding([document.position(i)]);
        let edge_box = |edge: usize| placement.curve(model, edge).bounds();
        let cycle_box =
            |j: usize| Rect::holding(chain.iter().flat_map(|chain| chain.cycle(j)).map(|&i| document.position(i)));
        let each = |out: &mut String,
                    range: Range<usize>,
                    bounds: &dyn Fn(usize) -> Rect,
                    draw: fn(&mut String, &Figure, usize)| {
            let is_seen = |&item: &usize| {
                if let Extent::Window(window) = extent { window.meets(bounds(item).grown(REACH)) } else { true }
            };
            range.filter(is_seen).for_each(|item| draw(out, figure, item));
        };
        let (n, e) = (document.nodes.len(), document.edges.len());
        let run = if is_far { 64 } else { 1 + (n + e) / 600 };
        let (m, weighted) = if is_far { (0, 0) } else { (chain.map_or(0, |chain| chain.m()), e) };
        self.tints.draw(m, run, recoloured.as_ref().map(|_| cycles_at(moved)).as_deref(), &|out, range| {
            each(out, range, &cycle_box, svg::tint)
        });
        self.cycles.draw(m, run, nodes.as_deref().map(cycles_at).as_deref(), &|out, range| {
            each(out, range, &cycle_box, svg::cycle)
        });
        self.weights
            .draw(weighted, 8 * run, shifted.as_deref(), &|out, range| each(out, range, &edge_box, svg::weight));
        self.edges.draw(e, run, edges.as_deref(), &|out, range| {
            if is_far { overview::edges(out, figure, range) } else { each(out, range, &edge_box, svg::edge) }
        });
        self.nodes.draw(n, run, nodes.as_deref(), &|out, range| {
            if is_far { overview::nodes(out, figure, range) } else { each(out, range, &node_box, svg::node) }
        });
    }
}

/// The selection, and the box or the edge that is being drawn.
fn picked(out: &mut String, studio: &Studio) {
    let (model, selection) = (&studio.model, &studio.selection);
    if !selection.is_empty() {
        let edges: String =
            selection.edges.iter().map(|&edge| shapes::path(studio.placement.curve(model, edge))).collect();
        let nodes = overview::dots(&studio.placement, selection.nodes.iter().copied());
        *out += &format!(r#"<path class="picked edges" d="{edges}"/><path class="picked nodes" d="{nodes}"/>"#);
    }
    match studio.hands.gesture {
        Gesture::Boxing { from, to, .. } => {
            let area = Rect::holding([from, to]);
            *out += &format!(
                r#"<rect class="band" {} {}/>"#,
                Xy(area.min).pair("x", "y"),
                Xy(area.size()).pair("width", "height")
            );
        }
        Gesture::Connecting { source, to } => {
            shapes::arrow(
                out,
                "pays draft",
                Curve { to, ..Curve::between(model.document.position(source), to, 0.0) },
                shapes::INK,
                2.0,
            );
        }
        _ => {}
    }
}
