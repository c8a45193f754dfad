//! A simplified picture of a large game that is zoomed out. To keep the SVG small, many nodes or
//! edges share one path.

use super::figure::Figure;
use super::placement::Placement;
use super::svg::Xy;
use crate::game::Node;
use std::fmt::Write;
use std::ops::Range;

/// Path data with a stroke of no length at each node. With round caps, these are discs as wide as
/// the stroke.
pub fn dots(placement: &Placement, nodes: impl IntoIterator<Item = Node>) -> String {
    let mut data = String::new();
    for i in nodes {
        let _ = write!(data, "M{}h0", Xy(placement.position(i)));
    }
    data
}

/// Draws a dot per node, with a rim round those that can do better. The page's style sheet sets the
/// widths.
pub fn nodes(out: &mut String, figure: &Figure, range: Range<Node>) {
    let marked = range.clone().filter(|&i| figure.is_marked(i));
    let rims = dots(figure.placement, marked);
    *out += &format!(r#"<path class="rims" d="{rims}"/>"#);

    let s = figure.s;
    let mut by_colour: Vec<Node> = range.collect();
    by_colour.sort_by_key(|&i| s[i]);
    for nodes in by_colour.chunk_by(|&i, &j| s[i] == s[j]) {
        let colour = &figure.swatch(nodes[0]).fill;
        let data = dots(figure.placement, nodes.iter().copied());
        *out += &format!(r#"<path class="dots" stroke="{colour}" d="{data}"/>"#);
    }
}

/// Draws each edge as a straight line without a head.
pub fn edges(out: &mut String, figure: &Figure, range: Range<usize>) {
    *out += r#"<path class="threads" d=""#;
    for edge in &figure.model.document.edges[range] {
        let from = Xy(figure.placement.position(edge.source));
        let to = Xy(figure.placement.position(edge.target));
        let _ = write!(out, "M{from}L{to}");
    }
    *out += r#""/>"#;
}
