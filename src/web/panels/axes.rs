//! The geometry that the plots share, in the units of their view box.

use yew::prelude::*;

pub const VIEW_BOX: &str = "0 0 400 116";

/// The x of the vertical axis.
pub const LEFT: f64 = 44.0;
/// The length of the horizontal axis.
pub const WIDTH: f64 = 346.0;
const RIGHT: f64 = LEFT + WIDTH;
/// The y of the horizontal axis.
pub const BOTTOM: f64 = 96.0;
/// The length of the vertical axis.
pub const HEIGHT: f64 = 86.0;
pub const TOP: f64 = BOTTOM - HEIGHT;

/// The radius of the dot that marks the current value, as an SVG attribute.
pub const DOT_RADIUS: &str = "4";

/// The space between the vertical axis and its labels.
const LEFT_LABEL_GAP: f64 = 6.0;
/// How far a label's baseline is below its middle.
const BASELINE_DROP: f64 = 4.0;
/// How far the baseline of the bottom labels is below the horizontal axis.
const BOTTOM_LABEL_DROP: f64 = 16.0;

/// A line has about this many points at most.
pub const MAX_POINTS: usize = 200;

/// The SVG path of the two axes.
pub fn path() -> String {
    format!("M{LEFT} {TOP}V{BOTTOM}h{WIDTH}")
}

/// A label to the left of the vertical axis, with its middle at this height.
pub fn left_label(y: f64, text: String) -> Html {
    label(LEFT - LEFT_LABEL_GAP, y + BASELINE_DROP, "end", text)
}

/// The labels under the two ends of the horizontal axis.
pub fn bottom_labels(start: String, end: String) -> Html {
    let y = BOTTOM + BOTTOM_LABEL_DROP;
    html! { <>{ label(LEFT, y, "start", start) }{ label(RIGHT, y, "end", end) }</> }
}

fn label(x: f64, y: f64, anchor: &'static str, text: String) -> Html {
    html! { <text x={x.to_string()} y={y.to_string()} text-anchor={anchor}>{ text }</text> }
}
