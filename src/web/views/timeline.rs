//! Stepping, playing and scrubbing.

use super::icons::Icon;
use super::widgets::{Button, View, all, tag, when};
use crate::display::thousands;
use crate::studio::playback::Pace;
use crate::studio::{Action, Step};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const SPEEDS: [(&str, f64); 5] = [("½×", 0.5), ("1×", 1.0), ("2×", 2.0), ("4×", 4.0), ("16×", 16.0)];
/// More marks than this would run together.
const MAX_MARKS: usize = 120;

pub fn timeline(view: View) -> Html {
    let (playback, pace) = (&view.studio.playback, view.studio.pace);
    let (run, frame) = (&playback.run, playback.frame());
    let step = |icon, label, step| view.icon(icon, label, true, Action::Step(step));
    let (icon, label) = if pace.playing { (Icon::PAUSE, "Pause") } else { (Icon::PLAY, "Play") };
    let buttons = [
        step(Icon::FIRST, "First step", Step::To(0)),
        step(Icon::PREVIOUS, "Previous step", Step::Previous),
        view.custom(
            Button { label, class: "icon primary", content: Some(icon.draw()), ..Button::default() },
            Action::Step(Step::Toggle),
        ),
        step(Icon::NEXT, "Next step", Step::Next),
        step(Icon::LAST, "Last step", Step::Last),
    ];
    // One path in a box that is as wide as the run is long. The mark of a fall of μ is taller.
    let tables = run.table.iter().filter(|table| table.rows.len() <= MAX_MARKS);
    let marks: String = tables
        .flat_map(|table| {
            (1..table.rows.len()).map(move |row| {
                format!("M{} {}", table.rows[row].after, if table.fails_to_rise(row) { "0v28" } else { "8v12" })
            })
        })
        .collect();
    let oninput = view.send.reform(|event: InputEvent| {
        Action::Step(Step::To(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize))
    });
    let position = format!("step {} of {}", thousands(frame as u128), thousands(run.len() as u128));
    let bound = run
        .bound
        .filter(|_| matches!(view.studio.activity, crate::studio::Activity::Free))
        .map_or(String::new(), |bound| format!(" (bound {})", thousands(bound)));
    let options = |names: &[&str]| names.iter().map(|name| (name.to_string(), true)).collect();
    let speed = SPEEDS.iter().position(|&(_, speed)| speed == pace.speed).unwrap_or(1);
    html! {
        <div class="timeline">
            { tag("div", "transport", all(buttons)) }
            <div class="scrubber">
                <svg class="marks" viewBox={format!("0 0 {} 28", run.len().max(1))} preserveAspectRatio="none" aria-hidden="true">
                    <path d={marks} />
                </svg>
                <input type="range" aria-label="Step" aria-valuetext={position.clone()} min="0" max={run.len().to_string()} value={frame.to_string()} {oninput} />
            </div>
            { tag("span", "position", all([position.into(), tag("span", "hint", bound)])) }
            <div class="pace">
                { when(run.table.is_some(), || view.choice("Step by", options(&["by move", "by iteration"]), pace.by_iteration.into(), move |at| Action::Pace(Pace { by_iteration: at == 1, ..pace }))) }
                { view.choice("Speed", options(&SPEEDS.map(|speed| speed.0)), speed, move |at| Action::Pace(Pace { speed: SPEEDS[at].1, ..pace })) }
            </div>
        </div>
    }
}
