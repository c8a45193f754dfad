//! A picture of the improvement graph: a vertex per joint strategy, spelt as a row of chips.

use super::geometry::{Curve, Rect};
use super::label::CHIP;
use super::layout::stress;
use super::palette::Palette;
use super::pen::{EDGE, INK, PAPER, Pen};
use super::svg;
use crate::game::{Game, JointStrategy, Point};

/// `path` lists the vertices that a run visits; the vertex `here` is ringed. Sinks are the Nash equilibria.
pub fn draw(
    game: &Game,
    palette: &Palette,
    vertices: &[JointStrategy],
    edges: &[(usize, usize)],
    path: &[usize],
    here: usize,
) -> String {
    let free = game.free_nodes();
    let size = Point::new((CHIP + 1.0) * free.len() as f64 + 10.0, CHIP + 10.0);
    let points = stress::layout(vertices.len(), edges, size.x + 46.0);

    let mut body = String::new();
    for &(from, to) in edges {
        let way = (points[to] - points[from]).unit();
        let rim = way * f64::min((size.x / 2.0 + 4.0) / way.x.abs(), (size.y / 2.0 + 4.0) / way.y.abs());
        let curve =
            Curve { from: points[from] + rim, control: (points[from] + points[to]) * 0.5, to: points[to] - rim };
        if path.windows(2).any(|pair| pair == [from, to]) {
            body.arrow("pays", curve, INK, 4.5)
        } else {
            body.arrow("idle", curve, EDGE, 1.0)
        }
    }
    for (index, (s, &at)) in vertices.iter().zip(&points).enumerate() {
        if index == here {
            body.pill("lit", at, size + Point::new(20.0, 20.0), "#c9c4b4", INK);
        }
        let is_sink = edges.iter().all(|&(from, _)| from != index);
        let (class, fill) = if is_sink { ("payoff loud", INK) } else { ("payoff", PAPER) };
        body.pill(class, at, size, fill, INK);
        for (k, &i) in free.iter().enumerate() {
            let offset = (CHIP + 1.0) * (k as f64 - (free.len() - 1) as f64 / 2.0);
            body.chip(at + Point::new(offset, 0.0), &palette[s[i]]);
        }
    }
    let bounds = Rect::holding(points.iter().flat_map(|&at| [at - size * 0.5, at + size * 0.5]));
    svg::wrap(bounds.grown(16.0), "The improvement graph", &body)
}
