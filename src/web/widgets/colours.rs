//! Colours and joint strategies, outside the canvas.

use super::buttons::Button;
use crate::display::{count, printable};
use crate::drawing::Swatch;
use crate::game::{Colour, Node};
use crate::studio::Scene;
use crate::studio::playback::PlaybackMessage;
use yew::prelude::*;

const MAX_IN_FULL: usize = 16;
const MAX_COLUMNS: usize = 40;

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

/// Joint strategies with their remarks, as rows of chips under the nodes' names. A click shows one
/// on the canvas.
///
/// Without `columns`, a small game has one for each node, and a larger one for those in which the
/// rows differ.
pub fn strategies(scene: &Scene, columns: Option<&[Node]>, rows: &[(&[Colour], String)]) -> Html {
    let (model, Some((first, _))) = (&*scene.model, rows.first()) else {
        return Html::default();
    };
    let is_small = model.game.n() <= MAX_IN_FULL;
    let is_telling = |&i: &Node| {
        is_small
            || rows.iter().any(|(s, _)| s[i] != first[i])
            || (rows.len() == 1 && model.game.offers(i).len() > 1)
    };
    let chosen: Vec<Node> = model
        .game
        .nodes()
        .filter(is_telling)
        .take(MAX_COLUMNS)
        .collect();
    let nodes = columns.unwrap_or(&chosen);
    let names: Vec<String> = nodes
        .iter()
        .map(|&i| printable(&model.document.nodes[i].id))
        .collect();
    let row = |(s, remark): &(&[Colour], String)| {
        let pairs = names
            .iter()
            .zip(nodes)
            .map(|(name, &i)| format!("{name}={} ", model.document.colour_name(s[i])));
        html! {
            <Button class="strategy" label={format!("Show {}{remark}", pairs.collect::<String>())}
                pressed={*s == scene.frame.s()} message={PlaybackMessage::Visit(vec![s.to_vec()])}>
                for &i in nodes {
                    <Chip swatch={scene.layout.placement.palette[s[i]].clone()} />
                }
                <span>{ remark }</span>
            </Button>
        }
    };
    html! {
        <>
            <div class="strategies">
                <div class={classes!("columns", names.iter().any(|name| name.chars().count() > 2).then_some("long"))}>
                    for name in &names {
                        <span title={name.clone()}>{ name }</span>
                    }
                </div>
                { for rows.iter().map(row) }
            </div>
            if columns.is_none() && nodes.len() < model.game.n() {
                <p class="hint">
                    { format!("{} of the {} have a column", nodes.len(), count(model.game.n(), "node")) }
                    { if nodes.len() < MAX_COLUMNS { "; the others never change colour here" } else { "" } }
                    { ". Click a row to see them all on the canvas." }
                </p>
            }
        </>
    }
}
