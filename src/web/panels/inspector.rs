//! The selection: its payoffs, moves by hand, and the fields that edit it.

use crate::display::count;
use crate::game::Colour;
use crate::shape::Model;
use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::Tab;
use crate::studio::editor::Edit;
use crate::studio::learning::Activity;
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Selection, Shared, Studio, narration};
use crate::teaching::exercise::Kind;
use crate::web::widgets::{Button, ColourName, Field, Icon, IconButton, Labelled, Tick};
use crate::words;
use yew::prelude::*;

/// Of a game's colours, the inspector lists this many.
const MAX_COLOURS: usize = 40;

pub fn panel(studio: &Studio) -> Option<Html> {
    let (scene, selection) = (studio.scene(), studio.canvas().selection());
    // In this exercise the selection is the answer, and its payoffs would give that away.
    let is_answer = matches!(&*scene.activity, Activity::Exercise { exercise, .. } if exercise.kind == Kind::Coalition);
    (!selection.is_empty() && !is_answer && studio.tab() != Some(Tab::Text)).then(|| {
        html! {
            <Inspector {scene} {selection} is_editable={studio.is_editable()}
                is_gathering={studio.canvas().is_gathering()} />
        }
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    selection: Shared<Selection>,
    is_editable: bool,
    is_gathering: bool,
}

#[component]
fn Inspector(props: &Props) -> Html {
    let (model, selection) = (&*props.scene.model, &*props.selection);
    let weight = shared(selection.edges.iter().map(|&edge| model.document.edges[edge].weight));
    html! {
        <section class="inspector">
            <div class="titled">
                <h2>{ title(model, selection) }</h2>
                <IconButton icon={Icon::CLOSE} label="Deselect" message={CanvasMessage::Select(Selection::default())} />
            </div>
            if !selection.nodes.is_empty() {
                { nodes(props) }
            }
            if !selection.edges.is_empty() && props.is_editable {
                <div class="row">
                    <Labelled text="Weight">
                        <Field label="Weight" value={weight} message={|text| Edit::Weigh(text).into()} />
                    </Labelled>
                    <Button message={Edit::Reverse}>{ "Reverse" }</Button>
                </div>
            }
        </section>
    }
}

fn title(model: &Model, selection: &Selection) -> String {
    match (&selection.nodes[..], &selection.edges[..]) {
        (&[i], []) => format!("Node {}", words::name(model, i)),
        ([], &[edge]) => {
            let edge = model.document.edges[edge];
            format!("Edge {} → {}", words::name(model, edge.source), words::name(model, edge.target))
        }
        (nodes, []) => format!("Nodes {}", words::names(model, nodes.iter().copied())),
        (nodes, edges) => format!("{}, {}", count(nodes.len(), "node"), count(edges.len(), "edge")),
    }
}

fn nodes(props: &Props) -> Html {
    let &Props { is_editable, is_gathering, .. } = props;
    let (model, nodes, is_playable) = (&*props.scene.model, &props.selection.nodes, props.scene.activity.is_playable());
    let listed = (0..model.document.colours.len())
        .filter(|&colour| is_editable || nodes.iter().any(|&i| model.game.allows(i, colour)));
    html! {
        <>
            if is_editable && nodes.len() == 1 {
                <Labelled text="Name">
                    <Field label="Node name" value={model.document.nodes[nodes[0]].id.clone()}
                        message={|id| Edit::Rename(id).into()} />
                </Labelled>
            }
            <table class="plain offers">
                <thead><tr>
                    <th>{ "colour" }</th>
                    if is_editable {
                        <th>{ "offered" }</th><th>{ "bonus" }</th><th>{ "start" }</th>
                    }
                    <th>{ "payoff" }</th>
                    if is_playable {
                        <th>{ "by hand" }</th>
                    }
                </tr></thead>
                <tbody>{ for listed.take(MAX_COLOURS).map(|colour| offer(props, colour)) }</tbody>
            </table>
            <div class="row">
                if is_playable {
                    <Button pressed={is_gathering} message={CanvasMessage::Gather(!is_gathering)}>
                        { "Select more nodes" }
                    </Button>
                }
                if is_editable && nodes.len() > 1 {
                    <Button message={Edit::JoinInCycle}>{ "Join in a cycle" }</Button>
                }
                if is_editable {
                    <Button message={Edit::Duplicate}>{ "Duplicate" }</Button>
                }
            </div>
            if is_gathering {
                <p class="hint">{ "Click more nodes to add them." }</p>
            }
        </>
    }
}

fn offer(Props { scene, selection, is_editable, .. }: &Props, colour: Colour) -> Html {
    let document = &scene.model.document;
    let (name, players) = (document.colour_name(colour), || selection.nodes.iter().map(|&i| &document.nodes[i]));
    let is_offered = players().all(|node| node.offer(colour).is_some());
    let bonus = shared(players().map(|node| node.offer(colour).map_or(0, |offer| offer.bonus)));
    let prospect = narration::prospect(&scene.model, scene.frame.s(), selection, colour);
    html! {
        <tr key={colour}>
            <th>{ ColourName::of(scene, colour) }</th>
            if *is_editable {
                <td>
                    <Tick label={format!("Offer {name}")} checked={is_offered}
                        message={Edit::Offer(colour, !is_offered)} />
                </td>
                <td>
                    <Field label={format!("Bonus for {name}")} value={bonus}
                        message={move |text| Edit::Bonus(colour, text).into()} />
                </td>
                <td>
                    <Tick radio=true label={format!("Start on {name}")} message={Edit::Start(colour)}
                        checked={players().all(|node| node.strategy == colour)} />
                </td>
            }
            <td>{ prospect.said }</td>
            if scene.activity.is_playable() {
                <td>
                    if prospect.possible {
                        <Button label={format!("Move to {name}")}
                            class={classes!(prospect.profits.then_some("primary"))}
                            message={PlaybackMessage::Move(colour)}>
                            { "Move" }
                        </Button>
                    }
                </td>
            }
        </tr>
    }
}

/// The value that all have, or nothing if they differ.
fn shared<T: PartialEq + ToString>(mut values: impl Iterator<Item = T>) -> String {
    values.next().filter(|first| values.all(|other| other == *first)).map_or(String::new(), |value| value.to_string())
}
