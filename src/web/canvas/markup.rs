//! The SVG for a range of the game's nodes, edges or cycles.

use super::extent::Extent;
use crate::drawing::strip::{self, Badge, Strip};
use crate::drawing::{Figure, Rect, overview, parts};
use crate::shape::CycleIndex;
use std::ops::Range;

/// Writes the markup for each layer, leaving out what is beyond the extent.
pub struct GameMarkup<'a> {
    pub figure: &'a Figure<'a>,
    pub extent: Extent,
    /// The chain's dimensions, if the game is a chain whose cycles are laid out in a straight row.
    pub strip: Option<Strip>,
    /// The grade of each cycle of a straight chain.
    pub badges: &'a [Badge],
}

impl GameMarkup<'_> {
    /// Shades the inside of these cycles.
    pub fn tints(&self, out: &mut String, cycles: Range<usize>) {
        for j in self.included_cycles(cycles) {
            parts::tint(out, self.figure, j);
        }
    }

    pub fn cycles(&self, out: &mut String, cycles: Range<usize>) {
        let min_font = self.figure.shown.min_font;
        for j in self.included_cycles(cycles) {
            match self.strip {
                Some(strip) => strip.badge(out, j, self.badges[j.index()], min_font),
                None => parts::cycle(out, self.figure, j),
            }
        }
    }

    pub fn weights(&self, out: &mut String, edges: Range<usize>) {
        for edge in self.included_edges(edges) {
            parts::weight(out, self.figure, edge);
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
            if self.strip.is_some() {
                strip::node(out, self.figure, i);
            } else {
                parts::node(out, self.figure, i);
            }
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
