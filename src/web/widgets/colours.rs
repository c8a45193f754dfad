//! Colours and joint strategies, outside the canvas.

use super::buttons::Button;
use crate::display::{count, printable};
use crate::drawing::Swatch;
use crate::game::{Colour, Node};
use crate::shape::Model;
use crate::studio::Scene;
use crate::studio::playback::PlaybackMessage;
use yew::prelude::*;

/// In a table of joint strategies, every node has a column if there are at most this many.
const MAX_NODES_ALL_SHOWN: usize = 16;
/// In a larger game, at most this many nodes are chosen to have a column.
const MAX_COLUMNS: usize = 40;
/// If a node's name has more characters than this, the headings get the style for long names.
const MAX_SHORT_NAME: usize = 2;

#[derive(PartialEq, Properties)]
pub struct ChipProps {
    pub swatch: Swatch,
}

/// A small swatch of a colour, marked with the colour's letter.
#[component]
pub fn Chip(props: &ChipProps) -> Html {
    let swatch = &props.swatch;
    let style = format!("background:{};color:{}", swatch.fill, swatch.ink);
    // The style sheet writes the letter, so that it is no part of the name of a button round it.
    html! { <span class="chip" aria-hidden="true" data-letter={swatch.letter.clone()} {style} /> }
}

#[derive(PartialEq, Properties)]
pub struct ColourNameProps {
    swatch: Swatch,
    name: AttrValue,
}

/// A colour as its chip and its name.
#[component]
pub fn ColourName(props: &ColourNameProps) -> Html {
    // A name that is just the chip's letter is there for screen readers only.
    let is_letter = props.name == props.swatch.letter;
    html! {
        <span class="colour">
            <Chip swatch={props.swatch.clone()} />
            <span class={classes!(is_letter.then_some("unseen"))}>{ &props.name }</span>
        </span>
    }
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
/// `columns` lists the nodes to show. If it is `None`, `default_columns` chooses them.
pub fn strategies(scene: &Scene, columns: Option<&[Node]>, rows: &[(&[Colour], String)]) -> Html {
    if rows.is_empty() {
        return Html::default();
    }
    let model = &*scene.model;
    let nodes = match columns {
        Some(columns) => columns.to_vec(),
        None => default_columns(model, rows),
    };
    let names: Vec<String> = nodes
        .iter()
        .map(|&i| printable(&model.document.nodes[i].id))
        .collect();
    let has_long_names = names
        .iter()
        .any(|name| name.chars().count() > MAX_SHORT_NAME);
    let omits_nodes = columns.is_none() && nodes.len() < model.game.n();
    let buttons = rows
        .iter()
        .map(|(s, remark)| strategy_row(scene, &nodes, &names, s, remark));
    html! {
        <>
            <div class="strategies">
                <div class={classes!("columns", has_long_names.then_some("long"))}>
                    for name in &names {
                        <span title={name.clone()}>{ name }</span>
                    }
                </div>
                { for buttons }
            </div>
            if omits_nodes {
                { omitted_nodes_hint(nodes.len(), model.game.n()) }
            }
        </>
    }
}

/// All the nodes of a small game. Of a larger one, those in which the rows differ; or, for a single
/// row, those that have a choice of colour.
fn default_columns(model: &Model, rows: &[(&[Colour], String)]) -> Vec<Node> {
    let game = &model.game;
    let needs_column = |&i: &Node| match rows {
        [] => false,
        [_] => game.offers(i).len() > 1,
        [(first, _), others @ ..] => others.iter().any(|(s, _)| s[i] != first[i]),
    };
    if game.n() <= MAX_NODES_ALL_SHOWN {
        game.nodes().collect()
    } else {
        game.nodes()
            .filter(needs_column)
            .take(MAX_COLUMNS)
            .collect()
    }
}

/// A button that shows `s` on the canvas. `names` are those of `nodes`, for screen readers.
fn strategy_row(
    scene: &Scene,
    nodes: &[Node],
    names: &[String],
    s: &[Colour],
    remark: &str,
) -> Html {
    let mut label = "Show ".to_string();
    for (name, &i) in names.iter().zip(nodes) {
        let colour = scene.model.document.colour_name(s[i]);
        label += &format!("{name}={colour} ");
    }
    label += remark;
    let is_on_show = s == scene.frame.s();
    let message = PlaybackMessage::Visit(vec![s.to_vec()]);
    let palette = &scene.layout.placement.palette;
    html! {
        <Button class="strategy" {label} pressed={is_on_show} {message}>
            for &i in nodes {
                <Chip swatch={palette[s[i]].clone()} />
            }
            <span>{ remark }</span>
        </Button>
    }
}

fn omitted_nodes_hint(columns: usize, nodes: usize) -> Html {
    let share = format!("{columns} of the {} have a column", count(nodes, "node"));
    let others = if columns < MAX_COLUMNS {
        "; the others never change colour here"
    } else {
        ""
    };
    html! {
        <p class="hint">
            { share }
            { others }
            { ". Click a row to see them all on the canvas." }
        </p>
    }
}
