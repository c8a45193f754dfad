//! The timeline: the buttons that step and play, the slider over the steps, and the choice of pace.

use super::dispatch::use_dispatch;
use super::widgets::{Choice, Icon, IconButton};
use crate::display::thousands;
use crate::studio::playback::{Pace, PlaybackMessage, Position, Recording, Step};
use crate::studio::{Shared, Studio};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];
/// The index of 1× in `SPEEDS`.
const NORMAL_SPEED: usize = 1;
/// A run with more rows in its table than this gets no iteration marks, since they would run
/// together.
const MAX_MARKS: usize = 120;
/// The height of the `viewBox` in which the iteration marks are drawn.
const MARKS_HEIGHT: usize = 28;

pub fn view(studio: &Studio) -> Html {
    let frame = studio.playback().frame();
    let pace = studio.playback().pace();
    let position = studio.playback().position();
    let has_nodes = !frame.s().is_empty();
    let shows_bound = studio.learning().activity().is_free() && has_nodes;
    let bound = if shows_bound { frame.run().bound } else { None };
    let is_limited_by_lesson = frame.has_horizon();
    let is_waiting = is_limited_by_lesson && position.end == 0;
    let has_iterations = frame.run().table.is_some() && !is_limited_by_lesson;
    html! {
        <div class={classes!("timeline", is_waiting.then_some("waiting"))}>
            <Transport is_playing={pace.playing} />
            <Scrubber recording={frame.recording()} {position} {bound} {is_waiting} />
            <PaceChoice {pace} {has_iterations} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TransportProps {
    is_playing: bool,
}

/// The buttons that step and play.
#[component]
fn Transport(&TransportProps { is_playing }: &TransportProps) -> Html {
    let icon = if is_playing { Icon::PAUSE } else { Icon::PLAY };
    let label = if is_playing { "Pause" } else { "Play" };
    html! {
        <div class="transport">
            <IconButton icon={Icon::FIRST} label="First step" message={Step::To(0)} />
            <IconButton icon={Icon::PREVIOUS} label="Previous step" message={Step::Previous} />
            <IconButton {icon} {label} class="primary" message={Step::Toggle} />
            <IconButton icon={Icon::NEXT} label="Next step" message={Step::Next} />
            <IconButton icon={Icon::LAST} label="Last step" message={Step::Last} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    recording: Shared<Recording>,
    position: Position,
    /// Whether a lesson conceals the whole run until its question is answered.
    is_waiting: bool,
    /// The most steps that a theorem allows the run.
    bound: Option<u128>,
}

/// The slider over the steps, and the number of the one on show.
#[component]
fn Scrubber(props: &ScrubberProps) -> Html {
    let length = props.position.shown;
    let marks = use_memo((props.recording.clone(), length), |(recording, length)| {
        iteration_marks(recording, *length)
    });
    let oninput = use_dispatch().with(|event: InputEvent| {
        let slider: HtmlInputElement = event.target_unchecked_into();
        Step::To(slider.value_as_number() as usize)
    });
    let view_box = format!("0 0 {} {MARKS_HEIGHT}", length.max(1));
    let text = position_text(props);
    html! {
        <>
            <div class="scrubber">
                <svg class="marks" viewBox={view_box} preserveAspectRatio="none" aria-hidden="true">
                    <path d={&*marks} />
                </svg>
                <input type="range" aria-label="Step" aria-valuetext={text.clone()} min="0"
                    max={length.to_string()} value={props.position.frame.to_string()} {oninput} />
            </div>
            <span class="position">
                { text }
                if let Some(bound) = props.bound {
                    <span class="hint">{ format!(" (bound {})", thousands(bound)) }</span>
                }
            </span>
        </>
    }
}

fn position_text(props: &ScrubberProps) -> String {
    if props.is_waiting {
        return "the run waits for your answer".into();
    }
    let position = &props.position;
    let step = thousands(position.frame as u128);
    let steps = thousands(position.shown as u128);
    let has_more = position.shown < position.end.max(props.recording.run.len());
    let so_far = if has_more { " so far" } else { "" };
    format!("step {step} of {steps}{so_far}")
}

/// An SVG path with a vertical stroke at the end of each iteration; `x` is the number of steps. The
/// stroke is taller where μ, the measure of progress, does not rise.
fn iteration_marks(recording: &Recording, length: usize) -> AttrValue {
    // Path data for a stroke: the `y` at which it starts, then `v` and its length.
    const TALL: &str = "0v28";
    const SHORT: &str = "8v12";

    let Some(table) = &recording.run.table else {
        return AttrValue::default();
    };
    if table.rows.len() > MAX_MARKS {
        return AttrValue::default();
    }
    let mut path = String::new();
    for row in 1..=table.row_at(length) {
        let x = table.rows[row].frame;
        let stroke = if table.fails_to_rise(row) {
            TALL
        } else {
            SHORT
        };
        path += &format!("M{x} {stroke}");
    }
    path.into()
}

#[derive(PartialEq, Properties)]
struct PaceProps {
    pace: Pace,
    has_iterations: bool,
}

#[component]
fn PaceChoice(props: &PaceProps) -> Html {
    const BY_MOVE: usize = 0;
    const BY_ITERATION: usize = 1;

    let pace = props.pace;
    let units = vec!["by move".to_string(), "by iteration".to_string()];
    let unit = if pace.by_iteration {
        BY_ITERATION
    } else {
        BY_MOVE
    };
    let choose_unit = move |index: usize| {
        let by_iteration = index == BY_ITERATION;
        PlaybackMessage::Pace(Pace {
            by_iteration,
            ..pace
        })
        .into()
    };

    let speeds = SPEEDS.map(speed_label).to_vec();
    let speed = SPEEDS
        .iter()
        .position(|&speed| speed == pace.speed)
        .unwrap_or(NORMAL_SPEED);
    let choose_speed = move |index: usize| {
        let speed = SPEEDS[index];
        PlaybackMessage::Pace(Pace { speed, ..pace }).into()
    };
    html! {
        <div class="pace">
            if props.has_iterations {
                <Choice label="Step by" options={units} chosen={unit} message={choose_unit} />
            }
            <Choice label="Speed" options={speeds} chosen={speed} message={choose_speed} />
        </div>
    }
}

fn speed_label(speed: f64) -> String {
    if speed < 1.0 {
        "½×".into()
    } else {
        format!("{speed}×")
    }
}
