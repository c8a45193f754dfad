//! The panel that plots the potential of a strongly connected component with symmetric weights,
//! over the steps that its nodes take. The potential is a sum that each move raises by exactly what
//! the moving node gains.

use super::axes::{self, BOTTOM, DOT_RADIUS, HEIGHT, LEFT, MAX_POINTS, TOP, VIEW_BOX, WIDTH};
use crate::game::Point;
use crate::paths::components::potential::Potential;
use crate::studio::chrome::Tab;
use crate::studio::{Scene, Studio};
use crate::web::widgets::Section;
use crate::words::components;
use yew::prelude::*;

/// Keeps a potential that never changes from dividing by zero.
const MIN_RANGE: f64 = 1e-9;

/// Components move one after another. This shows the potential that began most recently, or the
/// first one if none has begun.
pub fn panel(studio: &Studio) -> Option<Html> {
    let frame = studio.playback().frame();
    if studio.tab() != Some(Tab::Run) || frame.is_concealed() {
        return None;
    }
    let potentials = &frame.recording().potentials;
    let potential = potentials
        .iter()
        .rfind(|potential| *potential.frames.start() <= frame.number())
        .or(potentials.first())?;
    if potential.values.len() < 2 {
        return None;
    }
    Some(section(&studio.scene(), potential))
}

fn section(scene: &Scene, potential: &Potential) -> Html {
    let frame = scene.frame.number();
    let title = match potential.at(&scene.model.game, scene.frame.s()) {
        Some(value) if potential.frames.contains(&frame) => format!("Potential: {value}"),
        _ => "Potential".into(),
    };
    html! {
        <Section {title}>
            { plot(potential, frame) }
            <p class="hint">{ components::potential(&scene.model, &potential.nodes) }</p>
        </Section>
    }
}

/// The line of the values, with a dot at `frame`, the number of steps so far. If that is outside
/// the plot, the dot is at the nearer end.
fn plot(potential: &Potential, frame: usize) -> Html {
    let values = &potential.values;
    let last = values.len() - 1;
    let low = values.iter().copied().fold(f64::MAX, f64::min);
    let high = values.iter().copied().fold(f64::MIN, f64::max);
    let point = |index: usize| {
        let x = LEFT + WIDTH * index as f64 / last as f64;
        let y = BOTTOM - HEIGHT * (values[index] - low) / (high - low).max(MIN_RANGE);
        Point::new(x, y)
    };
    let stride = values.len().div_ceil(MAX_POINTS);
    let points: String = (0..=last)
        .step_by(stride)
        .chain([last])
        .map(point)
        .map(|point| format!("{:.0},{:.0} ", point.x, point.y))
        .collect();

    let first_frame = *potential.frames.start();
    let last_frame = *potential.frames.end();
    let dot = point(frame.clamp(first_frame, last_frame) - first_frame);
    html! {
        <svg class="plot" viewBox={VIEW_BOX} role="img" aria-label="The potential over the run">
            <path d={axes::path()} />
            { axes::left_label(TOP, to_hundredths(high)) }
            { axes::left_label(BOTTOM, to_hundredths(low)) }
            { axes::bottom_labels(format!("step {first_frame}"), format!("step {last_frame}")) }
            <g class="solid">
                <polyline {points} />
                <circle cx={dot.x.to_string()} cy={dot.y.to_string()} r={DOT_RADIUS} />
            </g>
        </svg>
    }
}

fn to_hundredths(value: f64) -> String {
    ((value * 100.0).round() / 100.0).to_string()
}
