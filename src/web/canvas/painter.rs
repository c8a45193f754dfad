//! Keeps the canvas in step with the studio, touching only the parts that changed.
//!
//! Yew draws the rest of the page, but comparing a virtual tree of the whole graph would cost a
//! pass over it per step.

use super::hints::Hints;
use super::layers::{Layer, Tile, group};
use crate::drawing::strip::{self, Badge, Strip};
use crate::drawing::svg::{PathData, Xy};
use crate::drawing::{Figure, Placement, Rect, Shown, overview, parts, spotlight};
use crate::game::{Colour, Node, Point};
use crate::shape::CycleIndex;
use crate::studio::canvas::{Camera, Gesture, LEGIBLE, Layout};
use crate::studio::{Scene, Selection, Shared};
use std::ops::Range;
use web_sys::Element;

/// Games with at most this many nodes and edges are always drawn whole and in full detail.
const SMALL: usize = 200;
/// A straight chain has no labels, and so is drawn in full down to this scale.
const BARELY_LEGIBLE: f64 = 0.24;
/// How far a node's labels can reach.
const REACH: f64 = 130.0;

/// All that the canvas shows.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub scene: Scene,
    pub camera: Camera,
    pub selection: Shared<Selection>,
    pub gesture: Gesture,
    /// In pixels: smaller type is left out.
    pub least_type: f64,
    pub hints: Hints,
}

/// How much of the game is drawn.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Whole,
    Window(Rect),
    Overview,
}

/// While this stays the same, only what moved or changed colour is redrawn.
#[derive(PartialEq)]
struct Basis {
    layout: Shared<Layout>,
    shown: Shown,
    extent: Extent,
}

/// The nodes that are being dragged, and the placement with them where the pointer has them.
struct Drag {
    nodes: Vec<Node>,
    placement: Placement,
}

pub struct Painter {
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
    hints: Tile,
    /// From here on: what the layers show.
    basis: Option<Basis>,
    s: Vec<Colour>,
    badges: Vec<Badge>,
    drag: Option<Drag>,
    transform: String,
}

impl Painter {
    /// The layers lie in the order in which they are made.
    pub fn new(svg: &Element) -> Self {
        let world = group(svg);
        Self {
            tints: Layer::new(&world),
            below: Tile::new(&world),
            picked: Tile::new(&world),
            cycles: Layer::new(&world),
            edges: Layer::new(&world),
            weights: Layer::new(&world),
            nodes: Layer::new(&world),
            motion: Tile::new(&world),
            above: Tile::new(&world),
            hints: Tile::new(&world),
            world,
            basis: None,
            s: Vec::new(),
            badges: Vec::new(),
            drag: None,
            transform: String::new(),
        }
    }

    fn extent(&self, Subject { scene, camera, .. }: &Subject) -> Extent {
        let document = &scene.model.document;
        let view = camera.view();
        match self.basis {
            _ if scene.layout.strip.is_some() && camera.scale < BARELY_LEGIBLE => Extent::Overview,
            _ if document.nodes.len() + document.edges.len() <= SMALL => Extent::Whole,
            _ if scene.layout.strip.is_none() && camera.scale < LEGIBLE => Extent::Overview,
            Some(Basis {
                extent: Extent::Window(window),
                ..
            }) if window.covers(view) => Extent::Window(window),
            _ => Extent::Window(view.grown(0.1 * view.size().x)),
        }
    }

    fn aim(&mut self, camera: Camera) {
        let transform = format!(
            "translate({}) scale({})",
            Xy(camera.to_screen(Point::default())),
            camera.scale
        );
        if transform != self.transform {
            _ = self.world.set_attribute("transform", &transform);
            // In steps, since changing it restyles every element.
            let pixel = 2f64.powi((1.0 / camera.scale.min(1.0)).log2().round() as i32);
            _ = self
                .world
                .set_attribute("style", &format!("--pixel:{pixel}px"));
            self.transform = transform;
        }
    }

    pub fn paint(&mut self, subject: &Subject) {
        let scene = &subject.scene;
        let extent = self.extent(subject);
        self.aim(subject.camera);
        let shown = Shown {
            least_type: subject.camera.least_type(subject.least_type),
            ..scene.shown()
        };
        let basis = Some(Basis {
            layout: scene.layout.clone(),
            shown,
            extent,
        });
        let is_patch = basis == self.basis;
        self.basis = basis;

        let mut moved = self
            .drag
            .as_ref()
            .map_or(Vec::new(), |drag| drag.nodes.clone());
        let drag = dragged(subject, self.drag.take().filter(|_| is_patch));
        moved.extend(drag.iter().flat_map(|drag| &drag.nodes));
        let spotlight = scene.spotlight();
        let placement = drag
            .as_ref()
            .map_or(&scene.layout.placement, |drag| &drag.placement);
        let figure = Figure {
            placement,
            shown,
            ..scene.figure(&spotlight)
        };

        let recoloured = is_patch.then(|| differences(&self.s, figure.s));
        figure.s.clone_into(&mut self.s);
        let badges = if scene.layout.strip.is_some() && extent != Extent::Overview {
            scene.badges()
        } else {
            Vec::new()
        };
        let regraded = if is_patch {
            differences(&self.badges, &badges)
        } else {
            Vec::new()
        };
        self.badges = badges;
        self.paint_game(
            &figure,
            scene.layout.strip,
            extent,
            recoloured,
            &regraded,
            &moved,
        );
        self.below.draw(|out| spotlight::below(out, &figure));
        self.motion.draw(|out| {
            if drag.is_none() && extent != Extent::Overview {
                spotlight::motion(out, &figure)
            }
        });
        self.above.draw(|out| spotlight::above(out, &figure));
        self.picked.draw(|out| {
            picked(out, &figure, &subject.selection);
            subject.hints.draw_handles(out, &figure);
        });
        self.hints
            .draw(|out| subject.hints.draw(out, &figure, subject.camera.scale));
        self.drag = drag;
    }

    /// With `recoloured` as `None`, everything is redrawn.
    fn paint_game(
        &mut self,
        figure: &Figure,
        strip: Option<Strip>,
        extent: Extent,
        recoloured: Option<Vec<Node>>,
        regraded: &[usize],
        moved: &[Node],
    ) {
        let Figure {
            model, placement, ..
        } = figure;
        let document = &model.document;
        let chain = model.shape.chain();
        let is_far = extent == Extent::Overview;
        let edges_at = |nodes: &[Node]| {
            nodes
                .iter()
                .flat_map(|&i| &placement.incident[i])
                .copied()
                .collect::<Vec<_>>()
        };
        let cycles_at = |nodes: &[Node]| {
            nodes
                .iter()
                .flat_map(|&i| chain.into_iter().flat_map(move |chain| chain.places(i)))
                .map(|place| place.j.index())
                .collect::<Vec<_>>()
        };
        let nodes = recoloured.as_ref().map(|nodes| {
            nodes
                .iter()
                .flat_map(|&i| model.game.affected(i))
                .chain(moved.iter().copied())
                .collect::<Vec<_>>()
        });
        let shifted = recoloured.as_ref().map(|_| edges_at(moved));
        let edges = recoloured
            .as_ref()
            .map(|nodes| edges_at(&[if is_far { &[] } else { &nodes[..] }, moved].concat()));

        let node_box = |i: Node| Rect::holding([placement.position(i)]);
        let edge_box = |edge: usize| placement.curve(model, edge).bounds();
        let cycle_box = |index: usize| {
            Rect::holding(
                chain
                    .iter()
                    .flat_map(|chain| chain.cycle(CycleIndex::new(index)))
                    .map(|&i| placement.position(i)),
            )
        };
        let each = |out: &mut String,
                    range: Range<usize>,
                    bounds: &dyn Fn(usize) -> Rect,
                    draw: &dyn Fn(&mut String, &Figure, usize)| {
            let is_seen = |&item: &usize| {
                if let Extent::Window(window) = extent {
                    window.meets(bounds(item).grown(REACH))
                } else {
                    true
                }
            };
            for item in range.filter(is_seen) {
                draw(out, figure, item);
            }
        };
        let node = if strip.is_some() {
            strip::node
        } else {
            parts::node
        };
        let cycle = |out: &mut String, figure: &Figure, index: usize| match strip {
            Some(strip) => strip.badge(
                out,
                CycleIndex::new(index),
                self.badges[index],
                figure.shown.least_type,
            ),
            None => parts::cycle(out, figure, CycleIndex::new(index)),
        };
        let n = document.nodes.len();
        let e = document.edges.len();
        let run = if is_far { 64 } else { 1 + (n + e) / 600 };
        let (m, weighted) = if is_far {
            (0, 0)
        } else {
            (chain.map_or(0, |chain| chain.m()), e)
        };
        self.tints.draw(
            m,
            run,
            recoloured.as_ref().map(|_| cycles_at(moved)).as_deref(),
            &|out, range| {
                each(out, range, &cycle_box, &|out, figure, index| {
                    parts::tint(out, figure, CycleIndex::new(index))
                })
            },
        );
        let cycles = nodes.as_deref().map(|nodes| {
            if strip.is_some() {
                regraded.to_vec()
            } else {
                cycles_at(nodes)
            }
        });
        self.cycles.draw(m, run, cycles.as_deref(), &|out, range| {
            each(out, range, &cycle_box, &cycle)
        });
        self.weights
            .draw(weighted, 8 * run, shifted.as_deref(), &|out, range| {
                each(out, range, &edge_box, &parts::weight)
            });
        self.edges.draw(e, run, edges.as_deref(), &|out, range| {
            if is_far {
                overview::edges(out, figure, range)
            } else {
                each(out, range, &edge_box, &parts::edge)
            }
        });
        self.nodes.draw(n, run, nodes.as_deref(), &|out, range| {
            if is_far {
                overview::nodes(out, figure, range)
            } else {
                each(out, range, &node_box, &node)
            }
        });
    }
}

/// The drag under way, if any. The placement is copied once, at its start.
fn dragged(
    Subject {
        scene,
        selection,
        gesture,
        ..
    }: &Subject,
    so_far: Option<Drag>,
) -> Option<Drag> {
    let Gesture::Dragging { from, to } = *gesture else {
        return None;
    };
    let mut drag = so_far
        .filter(|drag| drag.nodes == selection.nodes)
        .unwrap_or_else(|| Drag {
            nodes: selection.nodes.clone(),
            placement: scene.layout.placement.clone(),
        });
    for &i in &drag.nodes {
        drag.placement.nodes[i].centre = scene.layout.placement.position(i) + (to - from).rounded();
    }
    Some(drag)
}

/// The places at which the two differ. Whole blocks are compared first, which is much quicker.
fn differences<T: PartialEq>(old: &[T], new: &[T]) -> Vec<usize> {
    const BLOCK: usize = 256;
    let blocks = old
        .chunks(BLOCK)
        .zip(new.chunks(BLOCK))
        .enumerate()
        .filter(|(_, (old, new))| old != new);
    blocks
        .flat_map(|(block, (old, _))| BLOCK * block..BLOCK * block + old.len())
        .filter(|&i| old[i] != new[i])
        .collect()
}

fn picked(out: &mut String, figure: &Figure, selection: &Selection) {
    let Figure {
        model, placement, ..
    } = *figure;
    if !selection.is_empty() {
        let edges: String = selection
            .edges
            .iter()
            .map(|&edge| PathData(&placement.curve(model, edge).segments()).to_string())
            .collect();
        let nodes = overview::dots(placement, selection.nodes.iter().copied());
        *out += &format!(
            r#"<path class="picked edges" d="{edges}"/><path class="picked nodes" d="{nodes}"/>"#
        );
    }
}
