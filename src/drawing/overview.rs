//! A large game from afar, and other marks that come in thousands: many of them to one SVG path.

use super::svg::Xy;
use super::{Figure, Placement};
use crate::game::Node;
use std::fmt::Write;
use std::ops::Range;

/// Path data with a stroke of no length at each node. With round caps, these are discs as wide as
/// the stroke.
pub fn dots(placement: &Placement, nodes: impl IntoIterator<Item = Node>) -> String {
    nodes.into_iter().fold(String::new(), |mut data, i| {
        _ = write!(data, "M{}h0", Xy(placement.position(i)));
        data
    })
}

/// A dot per node, with a rim round those that can do better. The page's style sheet sets the
/// widths.
pub fn nodes(out: &mut String, figure: &Figure, range: Range<Node>) {
    let Figure {
        model,
        placement,
        s,
        ..
    } = figure;
    let unsettled = range
        .clone()
        .filter(|&i| figure.shown.marks && !model.game.plays_best_response(s, i));
    *out += &format!(r#"<path class="rims" d="{}"/>"#, dots(placement, unsettled));
    let mut by_colour = Vec::from_iter(range);
    by_colour.sort_by_key(|&i| s[i]);
    for nodes in by_colour.chunk_by(|&i, &j| s[i] == s[j]) {
        *out += &format!(
            r#"<path class="dots" stroke="{}" d="{}"/>"#,
            placement.palette[s[nodes[0]]].fill,
            dots(placement, nodes.iter().copied())
        );
    }
}

pub fn edges(out: &mut String, figure: &Figure, range: Range<usize>) {
    let document = &figure.model.document;
    *out += r#"<path class="threads" d=""#;
    for edge in &document.edges[range] {
        _ = write!(
            out,
            "M{}L{}",
            Xy(figure.placement.position(edge.source)),
            Xy(figure.placement.position(edge.target))
        );
    }
    *out += r#""/>"#;
}
