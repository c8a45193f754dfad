//! The strongly connected components with their theorems, and the potential of a symmetric one.

use crate::paths::components::potential::Potential;
use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::Tab;
use crate::studio::{Scene, Selection, Studio};
use crate::web::widgets::{Button, Section};
use crate::words::components;
use yew::prelude::*;

const MAX_LISTED: usize = 12;
const MAX_POINTS: usize = 200;

pub fn panel(studio: &Studio) -> Option<Html> {
    let scene = studio.scene();
    let recording = studio.playback().frame().recording();
    let parts = recording.parts();
    let frame = scene.frame.number();
    let potential = recording
        .potentials
        .iter()
        .rfind(|potential| *potential.frames.start() <= frame)
        .or(recording.potentials.first());
    let mover = components::mover(&recording.run, frame);
    let all = components::numbered(parts).count();
    // Those that are in the way come first in a list that is cut short.
    let mut listed: Vec<_> = components::numbered(parts)
        .filter(|(_, part)| all <= MAX_LISTED || part.cover.is_err())
        .take(MAX_LISTED)
        .collect();
    if listed.is_empty() {
        listed.extend(components::numbered(parts).take(MAX_LISTED));
    }
    (studio.tab() == Some(Tab::Run)).then(|| html! {
        <>
            if !parts.is_empty() {
                <Section title="Components">
                    if let Some(bound) = recording.run.bound.filter(|_| !recording.run.parts.is_empty()) {
                        <p>{ components::promise(bound, recording.is_strong) }</p>
                    }
                    <ul class="guarantees">
                        for &(number, part) in &listed {
                            <li class={if part.cover.is_ok() { "holds" } else { "fails" }}
                                aria-current={mover.is_some_and(|mover| std::ptr::eq(mover, part)).then_some("step")}>
                                { components::line(&scene.model, number, part, recording.is_strong) }{ " " }
                                <Button class="link" label={format!("Select component {number}")}
                                    message={CanvasMessage::Select(Selection::nodes(part.nodes.clone()))}>{ "Select" }</Button>
                            </li>
                        }
                    </ul>
                    <p class="hint">
                        { if all > listed.len() { format!("{} more are not listed. ", all - listed.len()) } else { String::new() } }
                        { components::singles(&recording.run.parts).unwrap_or_default() }
                        if recording.is_strong && recording.run.parts.is_empty() && parts.len() > 1 {
                            { "With coalitions an earlier component can end on other colours, and so pay other bonuses." }
                        }
                    </p>
                </Section>
            }
            if let Some(potential) = potential.filter(|potential| potential.values.len() > 1 && !scene.frame.is_concealed()) {
                { plot(&scene, potential) }
            }
        </>
    })
}

fn plot(scene: &Scene, potential: &Potential) -> Html {
    let Potential {
        nodes,
        frames,
        values,
    } = potential;
    let frame = scene.frame.number();
    let (low, high) = values
        .iter()
        .fold((f64::MAX, f64::MIN), |(low, high), &value| {
            (low.min(value), high.max(value))
        });
    let place = |at: usize| {
        (
            44.0 + 346.0 * at as f64 / (values.len() - 1).max(1) as f64,
            96.0 - 86.0 * (values[at] - low) / (high - low).max(1e-9),
        )
    };
    let shown = (0..values.len())
        .step_by(values.len().div_ceil(MAX_POINTS))
        .chain([values.len() - 1]);
    let points: String = shown
        .map(place)
        .map(|(x, y)| format!("{x:.0},{y:.0} "))
        .collect();
    let (x, y) = place(frame.clamp(*frames.start(), *frames.end()) - frames.start());
    let rounded = |value: f64| ((value * 100.0).round() / 100.0).to_string();
    let labels = [
        (38, 14, "end", rounded(high)),
        (38, 100, "end", rounded(low)),
        (44, 112, "start", format!("step {}", frames.start())),
        (390, 112, "end", format!("step {}", frames.end())),
    ];
    let now = potential
        .at(&scene.model.game, scene.frame.s())
        .filter(|_| frames.contains(&frame));
    html! {
        <Section title={now.map_or("Potential".into(), |now| format!("Potential: {now}"))}>
            <svg class="plot" viewBox="0 0 400 116" role="img" aria-label="The potential over the run">
                <path d="M44 10V96h346" />
                for (x, y, anchor, text) in labels {
                    <text x={x.to_string()} y={y.to_string()} text-anchor={anchor}>{ text }</text>
                }
                <g class="solid"><polyline {points} /><circle cx={x.to_string()} cy={y.to_string()} r="4" /></g>
            </svg>
            <p class="hint">
                { components::potential(&scene.model, nodes) }
            </p>
        </Section>
    }
}
