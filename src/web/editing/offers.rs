//! The selected nodes' name and colours, as fields. The inspector adds their payoffs and moves.

use crate::game::Colour;
use crate::shape::Model;
use crate::studio::editor::Edit;
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Selection, narration};
use crate::web::widgets::{Button, ColourName, Field, Labelled, Tick};
use yew::prelude::*;

/// Of a game's colours, this many are listed.
const MAX_COLOURS: usize = 40;

#[derive(Clone, Copy)]
pub struct Offers<'a> {
    pub scene: &'a Scene,
    pub selection: &'a Selection,
    pub is_editable: bool,
    pub has_payoffs: bool,
}

impl Offers<'_> {
    fn has_moves(self) -> bool {
        self.has_payoffs && self.scene.activity.is_playable()
    }

    pub fn view(self) -> Html {
        let Self { is_editable, .. } = self;
        let model = &*self.scene.model;
        let nodes = &self.selection.nodes;
        let listed = model
            .document
            .all_colours()
            .filter(|&colour| is_editable || nodes.iter().any(|&i| model.game.allows(i, colour)));
        html! {
            <>
                if is_editable && nodes.len() == 1 {
                    <Labelled text="Name">
                        <Field label="Node name" value={model.document.nodes[nodes[0]].id.clone()}
                            message={|id| Edit::Rename(id).into()} />
                    </Labelled>
                    if let Some(label) = model.document.nodes[nodes[0]].label.as_deref() {
                        <Labelled text="Label">
                            <Field label="Node label" value={label.to_string()} message={|text| Edit::Label(text).into()} />
                        </Labelled>
                    }
                }
                <table class="plain offers">
                    <thead><tr>
                        <th>{ "colour" }</th>
                        if is_editable {
                            <th>{ "offered" }</th><th>{ "bonus" }</th><th>{ "start" }</th>
                        }
                        if self.has_payoffs {
                            <th>{ "payoff" }</th>
                        }
                        if self.has_moves() {
                            <th>{ "by hand" }</th>
                        }
                    </tr></thead>
                    <tbody>{ for listed.take(MAX_COLOURS).map(|colour| self.row(colour)) }</tbody>
                </table>
            </>
        }
    }

    fn row(self, colour: Colour) -> Html {
        let Self {
            scene, selection, ..
        } = self;
        let document = &self.scene.model.document;
        let name = document.colour_name(colour);
        let players = || selection.nodes.iter().map(|&i| &document.nodes[i]);
        let is_offered = players().all(|node| node.offer(colour).is_some());
        let bonus = shared(players().map(|node| node.offer(colour).map_or(0, |offer| offer.bonus)));
        let prospect = narration::prospect(&scene.model, scene.frame.s(), selection, colour);
        html! {
            <tr key={colour.index()}>
                <th>{ ColourName::of(scene, colour) }</th>
                if self.is_editable {
                    <td>
                        <Tick label={format!("Offer {name}")} checked={is_offered}
                            message={Edit::Offer(colour, !is_offered)} />
                    </td>
                    <td>
                        <Field label={format!("Bonus for {name}")} placeholder={(bonus == "0").then_some("0")}
                            value={if bonus == "0" { String::new() } else { bonus.clone() }}
                            message={move |text| Edit::Bonus(colour, text).into()} />
                    </td>
                    <td>
                        <Tick radio=true label={format!("Start on {name}")} message={Edit::Start(colour)}
                            checked={players().all(|node| node.strategy == colour)} />
                    </td>
                }
                if self.has_payoffs {
                    <td>{ prospect.said }</td>
                }
                if self.has_moves() {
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
}

/// The weight of the selected edges, or nothing if they differ.
pub fn weight(model: &Model, selection: &Selection) -> String {
    shared(
        selection
            .edges
            .iter()
            .map(|&edge| model.document.edges[edge].weight),
    )
}

/// The value that all have, or nothing if they differ.
fn shared<T: PartialEq + ToString>(mut values: impl Iterator<Item = T>) -> String {
    values
        .next()
        .filter(|first| values.all(|other| other == *first))
        .map_or(String::new(), |value| value.to_string())
}
