//! Colours and joint strategies, outside the canvas.

use super::buttons::Button;
use crate::drawing::Swatch;
use crate::game::{Colour, JointStrategy};
use crate::studio::Scene;
use crate::studio::playback::PlaybackMessage;
use crate::words;
use yew::prelude::*;

/// A joint strategy is spelt out for this many nodes.
const MAX_CHIPS: usize = 40;

#[derive(PartialEq, Properties)]
pub struct ChipProps {
    pub swatch: Swatch,
}

#[component]
pub fn Chip(ChipProps { swatch }: &ChipProps) -> Html {
    let style = format!("background:{};color:{}", swatch.fill, swatch.ink);
    html! { <span class="chip" aria-hidden="true" {style}>{ &swatch.letter }</span> }
}

#[derive(PartialEq, Properties)]
pub struct ColourNameProps {
    swatch: Swatch,
    name: AttrValue,
}

/// A colour as its chip and its name.
#[component]
pub fn ColourName(props: &ColourNameProps) -> Html {
    html! { <span class="colour"><Chip swatch={props.swatch.clone()} />{ &props.name }</span> }
}

impl ColourName {
    pub fn of(scene: &Scene, colour: Colour) -> Html {
        let swatch = scene.layout.placement.palette[colour].clone();
        html! { <ColourName {swatch} name={scene.model.document.colour_name(colour)} /> }
    }
}

#[derive(PartialEq, Properties)]
pub struct StrategyProps {
    s: JointStrategy,
    swatches: Vec<Swatch>,
    label: AttrValue,
    remark: AttrValue,
    is_shown: bool,
}

/// A joint strategy as a row of chips, which shows it on the canvas.
#[component]
pub fn Strategy(props: &StrategyProps) -> Html {
    html! {
        <Button class="strategy" label={props.label.clone()} pressed={props.is_shown}
            message={PlaybackMessage::Visit(vec![props.s.clone()])}>
            <span class="chips">
                for swatch in &props.swatches {
                    <Chip swatch={swatch.clone()} />
                }
                if props.s.len() > props.swatches.len() {
                    { "…" }
                }
            </span>
            <span>{ &props.remark }</span>
        </Button>
    }
}

impl Strategy {
    pub fn of(scene: &Scene, s: &[Colour], remark: &str) -> Html {
        let first = &s[..s.len().min(MAX_CHIPS)];
        let swatches: Vec<_> = first.iter().map(|&colour| scene.layout.placement.palette[colour].clone()).collect();
        let label = format!("Show {} {remark}", words::colours_of(&scene.model, first));
        html! {
            <Strategy s={s.to_vec()} {swatches} {label} remark={remark.to_string()}
                is_shown={s == scene.frame.s()} />
        }
    }
}
