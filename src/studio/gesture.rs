//! Mouse, pen and fingers on the canvas, as explicit states. Positions come in pixels from the canvas's corner.

use super::{Edit, Focus, Selection, Studio};
use crate::drawing::{RADIUS, Rect};
use crate::error::Result;
use crate::game::{Node, Point};
use crate::shape::Model;
use std::rc::Rc;

/// A press that moves fewer pixels than this is a click.
const SLOP: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Select,
    Box,
    Node,
    Edge,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    Down { id: i32, at: Point, shift: bool },
    Move { id: i32, at: Point },
    Up { id: i32, at: Point },
    Cancel,
    Double(Point),
    Wheel { at: Point, factor: f64 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    Node(Node),
    Edge(usize),
    Grade(usize),
    Nothing,
}

#[derive(Clone, Default)]
pub enum Gesture {
    #[default]
    Idle,
    Pressed {
        origin: Point,
        hit: Hit,
        shift: bool,
    },
    Panning,
    /// `grip` is where the nodes were seized, and `before` the game as it was then.
    Dragging {
        grip: Point,
        before: Rc<Model>,
    },
    Boxing {
        from: Point,
        to: Point,
        shift: bool,
    },
    Connecting {
        source: Node,
        to: Point,
    },
}

#[derive(Default)]
pub struct Hands {
    pub gesture: Gesture,
    /// With the edge tool, the node that was clicked as the source of the next edge.
    pub armed: Option<Node>,
    /// The pointers that are down, and where each was last.
    touches: Vec<(i32, Point)>,
}

impl Studio {
    pub(super) fn pick_tool(&mut self, tool: Tool) {
        self.abandon_gesture();
        self.tool = if self.is_editable() { tool } else { Tool::Select };
    }

    /// Undoes what an unfinished gesture has done, and says whether there was one.
    pub(super) fn abandon_gesture(&mut self) -> bool {
        let was_armed = self.hands.armed.take().is_some();
        match std::mem::take(&mut self.hands.gesture) {
            Gesture::Idle => return was_armed,
            Gesture::Dragging { before, .. } => {
                self.model = before;
                self.refresh();
            }
            _ => {}
        }
        true
    }

    pub fn hit(&self, pixel: Point) -> Hit {
        let (model, at, slack) = (&*self.model, self.camera.to_world(pixel), 1.0 / self.camera.scale);
        let nearest = |distances: &mut dyn Iterator<Item = (usize, f64)>, within: f64| {
            distances
                .filter(|&(_, distance)| distance <= within)
                .min_by(|a, b| a.1.total_cmp(&b.1))
                .map(|(index, _)| index)
        };
        let mut nodes = model.game.nodes().map(|i| (i, (model.document.position(i) - at).length()));
        let curves = (0..model.document.edges.len()).map(|edge| (edge, self.placement.curve(model, edge)));
        let mut edges = curves
            .filter(|(_, curve)| curve.bounds().grown(12.0 * slack).contains(at))
            .map(|(edge, curve)| (edge, curve.distance(at)));
        let cycles =
            model.shape.chain().filter(|_| self.shown().grades.is_some() && self.tool == Tool::Select).into_iter();
        let mut grades = cycles
            .flat_map(|chain| (0..chain.m()).map(move |j| (j, (self.placement.middle(chain.cycle(j)) - at).length())));
        nearest(&mut nodes, f64::max(RADIUS + 5.0, 14.0 * slack))
            .map(Hit::Node)
            .or_else(|| nearest(&mut grades, 28.0).map(Hit::Grade))
            .or_else(|| nearest(&mut edges, 12.0 * slack).filter(|_| self.is_editable()).map(Hit::Edge))
            .unwrap_or(Hit::Nothing)
    }

    pub(super) fn point(&mut self, pointer: Pointer) -> Result<()> {
        match pointer {
            Pointer::Down { id, at, shift } => {
                self.hands.touches.retain(|&(other, _)| other != id);
                self.hands.touches.push((id, at));
                if self.hands.touches.len() == 1 {
                    self.hands.gesture = Gesture::Pressed { origin: at, hit: self.hit(at), shift };
                } else {
                    self.abandon_gesture();
                    self.hands.gesture = Gesture::Panning;
                }
            }
            Pointer::Move { id, at } => self.drag(id, at),
            Pointer::Up { id, at } => {
                self.drag(id, at);
                self.hands.touches.retain(|&(other, _)| other != id);
                if self.hands.touches.is_empty() {
                    return self.release(at);
                }
            }
            Pointer::Cancel => {
                self.hands.touches.clear();
                self.abandon_gesture();
            }
            Pointer::Double(at) if self.tool == Tool::Select && self.hit(at) == Hit::Nothing => {
                return self.edit(Edit::AddNode(self.camera.to_world(at)));
            }
            Pointer::Double(_) => {}
            Pointer::Wheel { at, factor } => self.camera.zoom(at, factor),
        }
        Ok(())
    }

    pub fn is_touched(&self) -> bool {
        !self.hands.touches.is_empty()
    }

    /// What a press becomes once it moves.
    fn begin(&mut self, origin: Point, hit: Hit, shift: bool) -> Gesture {
        let world = self.camera.to_world(origin);
        match hit {
            Hit::Node(source) if self.tool == Tool::Edge => Gesture::Connecting { source, to: world },
            Hit::Node(i) if self.is_editable() => {
                if !self.selection.nodes.contains(&i) {
                    self.select(Selection::node(i));
                }
                self.camera.hold();
                Gesture::Dragging { grip: world, before: self.model.clone() }
            }
            _ if shift || self.tool == Tool::Box => Gesture::Boxing { from: world, to: world, shift },
            _ => Gesture::Panning,
        }
    }

    fn drag(&mut self, id: i32, at: Point) {
        let Some(index) = self.hands.touches.iter().position(|&(other, _)| other == id) else { return };
        let last = std::mem::replace(&mut self.hands.touches[index].1, at);
        if let Gesture::Pressed { origin, hit, shift } = self.hands.gesture
            && (at - origin).length() > SLOP
        {
            self.hands.gesture = self.begin(origin, hit, shift);
        }
        let world = self.camera.to_world(at);
        match (&mut self.hands.gesture, &self.hands.touches[..]) {
            (Gesture::Panning, &[a, b]) => {
                let other = if index == 0 { b.1 } else { a.1 };
                self.camera.pan((at - last) * 0.5);
                self.camera.zoom((at + other) * 0.5, (at - other).length().max(1.0) / (last - other).length().max(1.0));
            }
            (Gesture::Panning, _) => self.camera.pan(at - last),
            (Gesture::Boxing { to, .. } | Gesture::Connecting { to, .. }, _) => *to = world,
            (Gesture::Dragging { grip, before }, _) => {
                let nodes = &mut Rc::make_mut(&mut self.model).document.nodes;
                for &i in &self.selection.nodes {
                    nodes[i].position = Some((before.document.position(i) + world - *grip).rounded());
                    self.placement.nodes[i].centre = nodes[i].position.unwrap_or_default();
                }
            }
            (Gesture::Idle | Gesture::Pressed { .. }, _) => {}
        }
    }

    fn release(&mut self, at: Point) -> Result<()> {
        let world = self.camera.to_world(at);
        match std::mem::take(&mut self.hands.gesture) {
            Gesture::Idle | Gesture::Panning => {}
            Gesture::Pressed { hit, shift, .. } => return self.click(hit, world, shift || self.gathering),
            Gesture::Dragging { before, .. } => {
                self.history.record(before);
                return self.replace(self.model.clone());
            }
            Gesture::Boxing { from, to, shift } => {
                let (document, area) = (&self.model.document, Rect::holding([from, to]));
                let inside = |i: Node| area.contains(document.position(i));
                let edges = (0..document.edges.len())
                    .filter(|&edge| inside(document.edges[edge].source) && inside(document.edges[edge].target));
                let boxed = Selection {
                    nodes: self.model.game.nodes().filter(|&i| inside(i)).collect(),
                    edges: edges.collect(),
                };
                self.select(if shift { self.selection.toggled(&boxed) } else { boxed });
            }
            Gesture::Connecting { source, .. } => match self.hit(at) {
                Hit::Node(target) if target == source => {}
                Hit::Node(target) => return self.edit(Edit::Connect(source, target)),
                _ => return self.edit(Edit::ConnectToNew(source, world)),
            },
        }
        Ok(())
    }

    fn click(&mut self, hit: Hit, world: Point, extend: bool) -> Result<()> {
        let picked = match (self.tool, hit, self.hands.armed.take()) {
            (Tool::Edge, Hit::Node(target), Some(source)) if source != target => {
                return self.edit(Edit::Connect(source, target));
            }
            (Tool::Edge, Hit::Node(source), None) => {
                self.hands.armed = Some(source);
                Selection::node(source)
            }
            (Tool::Node, Hit::Nothing | Hit::Edge(_), _) => return self.edit(Edit::AddNode(world)),
            (_, Hit::Grade(j), _) => {
                self.explain(self.playback.frame(), Some(Focus::Grade(j)));
                return Ok(());
            }
            (_, Hit::Node(i), _) => Selection::node(i),
            (_, Hit::Edge(edge), _) => Selection::edge(edge),
            (_, Hit::Nothing, _) => Selection::default(),
        };
        self.select(if extend && !picked.is_empty() { self.selection.toggled(&picked) } else { picked });
        Ok(())
    }
}
