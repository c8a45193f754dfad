//! The menu at the end of the timeline: the pace, the view, and the lecturer's controls.

use super::lectern;
use super::widgets::{Button, Check, Choice, Dropdown, Icon, IconButton, Labelled};
use crate::studio::canvas::{CanvasMessage, View};
use crate::studio::playback::{Pace, PlaybackMessage, Step};
use crate::studio::shortcuts::{ZOOM_IN, ZOOM_OUT};
use crate::studio::{Effect, Studio};
use yew::prelude::*;

const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];
/// The index of 1× in `SPEEDS`.
const NORMAL_SPEED: usize = 1;

pub fn view(studio: &Studio) -> Html {
    let frame = studio.playback().frame();
    let canvas = studio.canvas();
    let is_free = studio.learning().activity().is_free();
    let can_straighten = is_free && studio.can_straighten();
    html! {
        <Dropdown class="icon" label="More" face={Icon::MORE.draw()}>
            <PaceControls pace={studio.playback().pace()}
                has_iterations={frame.run().table.is_some() && !frame.has_horizon()} />
            <hr />
            <ViewControls is_straight={can_straighten.then_some(canvas.is_straight())}
                has_whole_run={studio.can_show_whole_run()} follows={canvas.camera().follows}
                shows_details={canvas.shows_details()} />
            { lectern::view(studio) }
        </Dropdown>
    }
}

#[derive(PartialEq, Properties)]
struct PaceProps {
    pace: Pace,
    has_iterations: bool,
}

#[component]
fn PaceControls(
    &PaceProps {
        pace,
        has_iterations,
    }: &PaceProps,
) -> Html {
    let speeds = SPEEDS.map(speed_label).to_vec();
    let speed = SPEEDS
        .iter()
        .position(|&speed| speed == pace.speed)
        .unwrap_or(NORMAL_SPEED);
    let choose_speed = move |index: usize| {
        let speed = SPEEDS[index];
        PlaybackMessage::Pace(Pace { speed, ..pace }).into()
    };
    let toggle_stride = PlaybackMessage::Pace(Pace {
        by_iteration: !pace.by_iteration,
        ..pace
    });
    html! {
        <>
            <Button message={Step::To(0)}>{ "First step" }</Button>
            <Button message={Step::Last}>{ "Last step" }</Button>
            <Labelled text="Speed">
                <Choice label="Speed" options={speeds} chosen={speed} message={choose_speed} />
            </Labelled>
            if has_iterations {
                <Check label="Step by whole repairs" checked={pace.by_iteration}
                    message={toggle_stride} />
            }
        </>
    }
}

fn speed_label(speed: f64) -> String {
    if speed < 1.0 {
        "½×".into()
    } else {
        format!("{speed}×")
    }
}

#[derive(PartialEq, Properties)]
struct ViewProps {
    /// `None` if there is no choice between the straight view and the drawn one.
    is_straight: Option<bool>,
    has_whole_run: bool,
    /// Whether the camera follows the moves.
    follows: bool,
    shows_details: bool,
}

#[component]
fn ViewControls(props: &ViewProps) -> Html {
    html! {
        <>
            <div class="labelled">
                <span>{ "Zoom" }</span>
                <IconButton icon={Icon::MINUS} label="Zoom out"
                    message={CanvasMessage::Zoom(ZOOM_OUT)} />
                <IconButton icon={Icon::PLUS} label="Zoom in"
                    message={CanvasMessage::Zoom(ZOOM_IN)} />
            </div>
            <Button message={CanvasMessage::Fit}>{ "Fit to view" }</Button>
            if props.has_whole_run {
                <Button message={CanvasMessage::WholeRun(true)}>{ "Whole run" }</Button>
            }
            if let Some(is_straight) = props.is_straight {
                <Button message={CanvasMessage::View(View::straight_if(!is_straight))}>
                    { if is_straight { "As drawn" } else { "Straight" } }
                </Button>
            }
            <Button message={Effect::ToggleTheme}>{ "Light or dark" }</Button>
            <Check label="Payoffs and ring letters" checked={props.shows_details}
                message={CanvasMessage::ShowDetails(!props.shows_details)} />
            <Check label="Follow the moves" checked={props.follows}
                message={CanvasMessage::Follow(!props.follows)} />
        </>
    }
}
