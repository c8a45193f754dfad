//! The SVG for a range of the game's nodes, edges or cycles.

use super::extent::Extent;
use crate::drawing::pen::Windowed;
use crate::drawing::{BADGE_SIZE, Badge, Figure, Rect, node, overview, parts};
use crate::shape::CycleIndex;
use std::ops::Range;

/// Writes the markup for each layer, leaving out what is beyond the extent.
pub struct GameMarkup<'a> {
    pub figure: &'a Figure<'a>,
    pub extent: Extent,
    /// Text that is not all inside this is left out.
    pub window: Option<Rect>,
    /// The grade of each cycle, if Algorithm 1 runs.
    pub badges: &'a [Badge],
}

impl GameMarkup<'_> {
    /// Shades the inside of these cycles.
    pub fn tints(&self, out: &mut String, cycles: Range<usize>) {
        for j in self.included_cycles(cycles) {
            parts::tint(out, self.figure, j);
        }
    }

    /// Under a straight chain the history names the cycles, so they show only their grades.
    pub fn cycles(&self, out: &mut String, cycles: Range<usize>) {
        let figure = self.figure;
        let Some(chain) = figure.model.shape.chain() else {
            return;
        };
        let pen = &mut self.pen(out);
        for j in self.included_cycles(cycles) {
            let badge = self.badges.get(j.index()).copied().unwrap_or(Badge::Hidden);
            if figure.placement.pitch.is_some() {
                let middle = figure.placement.middle(chain.cycle(j));
                badge.draw(pen, middle, BADGE_SIZE, figure.shown.min_font);
            } else {
                parts::graded_cycle(pen, figure, j, badge);
            }
        }
    }

    pub fn weights(&self, out: &mut String, edges: Range<usize>) {
        for edge in self.included_edges(edges) {
            parts::weight(&mut self.pen(out), self.figure, edge);
        }
    }

    pub fn edges(&self, out: &mut String, edges: Range<usize>) {
        if self.extent == Extent::Overview {
            overview::edges(out, self.figure, edges);
            return;
        }
        for edge in self.included_edges(edges) {
            parts::edge(out, self.figure, edge);
        }
    }

    pub fn nodes(&self, out: &mut String, nodes: Range<usize>) {
        if self.extent == Extent::Overview {
            overview::nodes(out, self.figure, nodes);
            return;
        }
        for i in self.included_nodes(nodes) {
            node::draw(&mut self.pen(out), self.figure, i);
        }
    }

    fn pen<'out>(&self, out: &'out mut String) -> Windowed<'out, String> {
        Windowed {
            pen: out,
            window: self.window,
        }
    }

    fn included_nodes(&self, nodes: Range<usize>) -> impl Iterator<Item = usize> {
        let bounds = |i| Rect::holding([self.figure.placement.position(i)]);
        nodes.filter(move |&i| self.extent.includes(|| bounds(i)))
    }

    fn included_edges(&self, edges: Range<usize>) -> impl Iterator<Item = usize> {
        let figure = self.figure;
        let bounds = |edge| figure.placement.curve(figure.model, edge).bounds();
        edges.filter(move |&edge| self.extent.includes(|| bounds(edge)))
    }

    fn included_cycles(&self, cycles: Range<usize>) -> impl Iterator<Item = CycleIndex> {
        let cycles = cycles.map(CycleIndex::new);
        cycles.filter(|&j| self.extent.includes(|| self.cycle_bounds(j)))
    }

    fn cycle_bounds(&self, j: CycleIndex) -> Rect {
        let nodes = match self.figure.model.shape.chain() {
            Some(chain) => chain.cycle(j),
            None => &[],
        };
        Rect::holding(nodes.iter().map(|&i| self.figure.placement.position(i)))
    }
}
