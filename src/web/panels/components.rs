//! The panel that lists the strongly connected components of the graph (each a [`Part`]), with the
//! theorem that covers each, that is, bounds the steps it takes to settle.

use crate::paths::components::Part;
use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::Tab;
use crate::studio::{Selection, Studio};
use crate::web::widgets::{Button, Section};
use crate::words::components;
use yew::prelude::*;

/// At most this many components are listed.
const MAX_LISTED: usize = 12;

pub fn panel(studio: &Studio) -> Option<Html> {
    let frame = studio.playback().frame();
    let recording = frame.recording();
    let parts = recording.parts();
    if studio.tab() != Some(Tab::Run) || parts.is_empty() {
        return None;
    }
    let run = &recording.run;
    // The recording also has components if the run could not go by them, because a theorem was
    // lacking for one. The run itself then has none.
    let runs_by_components = !run.parts.is_empty();
    let bound = if runs_by_components { run.bound } else { None };
    let mover = components::mover(run, frame.number());

    let listed = listed(parts);
    let unlisted = match components::numbered(parts).count() - listed.len() {
        0 => String::new(),
        more => format!("{more} more are not listed. "),
    };
    Some(html! {
        <Section title="Components">
            if let Some(bound) = bound {
                <p>{ components::guarantee(bound, recording.is_strong) }</p>
            }
            <ul class="guarantees">
                for (number, part) in listed {
                    { item(studio, number, part, mover) }
                }
            </ul>
            <p class="hint">
                { unlisted }
                { components::singles(&run.parts).unwrap_or_default() }
                if recording.is_strong && !runs_by_components && parts.len() > 1 {
                    { "With coalitions an earlier component can end on other colours, and so pay \
                       other bonuses." }
                }
            </p>
        </Section>
    })
}

/// The components to list, with their numbers; single nodes are never listed. If there are too
/// many, and some have no theorem that covers them, only those are listed.
fn listed(parts: &[Part]) -> Vec<(usize, &Part)> {
    let is_too_long = components::numbered(parts).count() > MAX_LISTED;
    let has_uncovered = components::numbered(parts).any(|(_, part)| part.cover.is_err());
    let only_uncovered = is_too_long && has_uncovered;
    components::numbered(parts)
        .filter(|(_, part)| !only_uncovered || part.cover.is_err())
        .take(MAX_LISTED)
        .collect()
}

/// `mover` is the component that takes the current step.
fn item(studio: &Studio, number: usize, part: &Part, mover: Option<&Part>) -> Html {
    let class = if part.cover.is_ok() { "holds" } else { "fails" };
    let is_moving = mover.is_some_and(|mover| std::ptr::eq(mover, part));
    let is_strong = studio.playback().frame().recording().is_strong;
    let select = CanvasMessage::Select(Selection::nodes(part.nodes.clone()));
    html! {
        <li {class} aria-current={is_moving.then_some("step")}>
            { components::line(studio.editor().model(), number, part, is_strong) }{ " " }
            <Button class="link" label={format!("Select component {number}")} message={select}>
                { "Select" }
            </Button>
        </li>
    }
}
