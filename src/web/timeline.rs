//! Stepping, playing and scrubbing.

use super::dispatch::use_dispatch;
use super::widgets::{Choice, Icon, IconButton};
use crate::display::thousands;
use crate::studio::playback::{Pace, PlaybackMessage, Position, Recording, Step};
use crate::studio::{Shared, Studio};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];
/// More marks than this would run together.
const MAX_MARKS: usize = 120;

pub fn view(studio: &Studio) -> Html {
    let frame = studio.playback().frame();
    let pace = studio.playback().pace();
    let position = studio.playback().position();
    let bound = frame
        .run()
        .bound
        .filter(|_| studio.learning().activity().is_free() && !frame.s().is_empty());
    html! {
        <div class={classes!("timeline", (frame.has_horizon() && position.end == 0).then_some("waiting"))}>
            <Transport is_playing={pace.playing} />
            <Scrubber recording={frame.recording()} {position} {bound}
                is_waiting={frame.has_horizon() && position.end == 0} />
            <PaceChoice {pace} has_iterations={frame.run().table.is_some() && !frame.has_horizon()} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TransportProps {
    is_playing: bool,
}

#[component]
fn Transport(props: &TransportProps) -> Html {
    let (icon, label) = if props.is_playing {
        (Icon::PAUSE, "Pause")
    } else {
        (Icon::PLAY, "Play")
    };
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
    /// Whether a lesson lets none of the run be seen yet.
    is_waiting: bool,
    bound: Option<u128>,
}

#[component]
fn Scrubber(props: &ScrubberProps) -> Html {
    let Position {
        frame,
        shown: length,
        end,
    } = props.position;
    let marks = use_memo((props.recording.clone(), length), |(recording, length)| {
        marks(recording, *length)
    });
    let oninput = use_dispatch().with(|event: InputEvent| {
        Step::To(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as usize,
        )
    });
    let so_far = if length < end.max(props.recording.run.len()) {
        " so far"
    } else {
        ""
    };
    let position = match length {
        _ if props.is_waiting => "the run waits for your answer".into(),
        _ => format!(
            "step {} of {}{so_far}",
            thousands(frame as u128),
            thousands(length as u128)
        ),
    };
    html! {
        <>
            <div class="scrubber">
                <svg class="marks" viewBox={format!("0 0 {} 28", length.max(1))} preserveAspectRatio="none"
                    aria-hidden="true">
                    <path d={&*marks} />
                </svg>
                <input type="range" aria-label="Step" aria-valuetext={position.clone()} min="0"
                    max={length.to_string()} value={frame.to_string()} {oninput} />
            </div>
            <span class="position">
                { position }
                if let Some(bound) = props.bound {
                    <span class="hint">{ format!(" (bound {})", thousands(bound)) }</span>
                }
            </span>
        </>
    }
}

/// A stroke at the end of each iteration, in a box as wide as the run is long. That of a fall of μ
/// is taller.
fn marks(recording: &Recording, length: usize) -> AttrValue {
    let Some(table) = recording
        .run
        .table
        .as_ref()
        .filter(|table| table.rows.len() <= MAX_MARKS)
    else {
        return AttrValue::default();
    };
    let mark = |row: usize| {
        format!(
            "M{} {}",
            table.rows[row].after,
            if table.fails_to_rise(row) {
                "0v28"
            } else {
                "8v12"
            }
        )
    };
    (1..=table.row_at(length))
        .map(mark)
        .collect::<String>()
        .into()
}

#[derive(PartialEq, Properties)]
struct PaceProps {
    pace: Pace,
    has_iterations: bool,
}

#[component]
fn PaceChoice(
    &PaceProps {
        pace,
        has_iterations,
    }: &PaceProps,
) -> Html {
    let speeds = SPEEDS.map(|speed| {
        if speed < 1.0 {
            "½×".into()
        } else {
            format!("{speed}×")
        }
    });
    html! {
        <div class="pace">
            if has_iterations {
                <Choice label="Step by" options={vec!["by move".to_string(), "by iteration".to_string()]}
                    chosen={usize::from(pace.by_iteration)}
                    message={move |at| PlaybackMessage::Pace(Pace { by_iteration: at == 1, ..pace }).into()} />
            }
            <Choice label="Speed" options={speeds.to_vec()}
                chosen={SPEEDS.iter().position(|&speed| speed == pace.speed).unwrap_or(1)}
                message={move |at: usize| PlaybackMessage::Pace(Pace { speed: SPEEDS[at], ..pace }).into()} />
        </div>
    }
}
