//! The fields that edit the selected nodes: the name, and the offers, which are the colours that a
//! node may choose and its bonuses for them. The inspector panel also shows payoffs and moves.

use crate::game::{Colour, Node};
use crate::shape::Model;
use crate::studio::editor::Edit;
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Selection, narration};
use crate::web::widgets::{Button, ColourName, Field, Labelled, Tick};
use yew::prelude::*;

/// At most this many colours are listed.
const MAX_COLOURS: usize = 40;

/// The table of the selected nodes' colours.
#[derive(Clone, Copy)]
pub struct Offers<'a> {
    pub scene: &'a Scene,
    pub selection: &'a Selection,
    pub is_editable: bool,
    /// Whether a column shows what the nodes would earn with each colour.
    pub has_payoffs: bool,
}

impl Offers<'_> {
    /// Whether a column has buttons that move the nodes to each colour.
    fn has_moves(self) -> bool {
        self.has_payoffs && self.scene.activity.is_playable()
    }

    pub fn view(self) -> Html {
        let is_editable = self.is_editable;
        let model = &*self.scene.model;
        let nodes = &self.selection.nodes;
        let is_offered = |colour| nodes.iter().any(|&i| model.game.allows(i, colour));
        let rows = model
            .document
            .all_colours()
            .filter(|&colour| is_editable || is_offered(colour))
            .take(MAX_COLOURS)
            .map(|colour| self.row(colour));
        html! {
            <>
                if is_editable && nodes.len() == 1 {
                    { name_fields(model, nodes[0]) }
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
                    <tbody>{ for rows }</tbody>
                </table>
            </>
        }
    }

    fn row(self, colour: Colour) -> Html {
        let scene = self.scene;
        let name = scene.model.document.colour_name(colour);
        // What would happen if the selected nodes moved to this colour.
        let prospect = narration::prospect(&scene.model, scene.frame.s(), self.selection, colour);
        html! {
            <tr key={colour.index()}>
                <th>{ ColourName::of(scene, colour) }</th>
                if self.is_editable {
                    { self.editing_cells(colour) }
                }
                if self.has_payoffs {
                    <td>{ prospect.text }</td>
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

    /// Whether the nodes are offered the colour, their bonus for it, and whether they start on it.
    fn editing_cells(self, colour: Colour) -> Html {
        let document = &self.scene.model.document;
        let name = document.colour_name(colour);
        let nodes = || self.selection.nodes.iter().map(|&i| &document.nodes[i]);
        let is_offered = nodes().all(|node| node.offer(colour).is_some());
        let is_start = nodes().all(|node| node.strategy == colour);

        let bonuses = nodes().map(|node| node.offer(colour).map_or(0, |offer| offer.bonus));
        let bonus = common_value(bonuses);
        // The field is empty if the bonuses differ. A bonus of 0 is shown only as a placeholder.
        let placeholder = (bonus == Some(0)).then_some("0");
        let value = match bonus {
            None | Some(0) => String::new(),
            Some(bonus) => bonus.to_string(),
        };
        let set_bonus = move |text: String| Edit::Bonus(colour, text).into();
        html! {
            <>
                <td>
                    <Tick label={format!("Offer {name}")} checked={is_offered}
                        message={Edit::Offer(colour, !is_offered)} />
                </td>
                <td>
                    <Field label={format!("Bonus for {name}")} {placeholder} {value}
                        message={set_bonus} />
                </td>
                <td>
                    <Tick radio=true label={format!("Start on {name}")} checked={is_start}
                        message={Edit::Start(colour)} />
                </td>
            </>
        }
    }
}

/// The node's name, and its label if it has one.
fn name_fields(model: &Model, i: Node) -> Html {
    let node = &model.document.nodes[i];
    let rename = |id: String| Edit::Rename(id).into();
    let relabel = |text: String| Edit::Label(text).into();
    html! {
        <>
            <Labelled text="Name">
                <Field label="Node name" value={node.id.clone()} message={rename} />
            </Labelled>
            if let Some(label) = node.label.as_deref() {
                <Labelled text="Label">
                    <Field label="Node label" value={label.to_string()} message={relabel} />
                </Labelled>
            }
        </>
    }
}

/// The weight of the selected edges, or the empty string if they differ.
pub fn weight(model: &Model, selection: &Selection) -> String {
    let weights = selection
        .edges
        .iter()
        .map(|&edge| model.document.edges[edge].weight);
    match common_value(weights) {
        Some(weight) => weight.to_string(),
        None => String::new(),
    }
}

/// The value that all have, or `None` if they differ.
fn common_value<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    let first = values.next()?;
    let all_agree = values.all(|other| other == first);
    all_agree.then_some(first)
}
