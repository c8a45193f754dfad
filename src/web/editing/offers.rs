//! The colours on offer to the selected nodes: their bonuses, what each would earn, and what
//! choosing one does.

use crate::game::Colour;
use crate::shape::Model;
use crate::studio::canvas::Intent;
use crate::studio::editor::{Edit, spare_name};
use crate::studio::narration::{self, Prospect};
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Selection};
use crate::web::widgets::{Button, Chip, ColourName, Field, Icon, IconButton};
use yew::prelude::*;

/// At most this many colours are listed.
const MAX_COLOURS: usize = 40;

#[derive(Clone, Copy)]
pub struct Offers<'a> {
    pub scene: &'a Scene,
    pub selection: &'a Selection,
    /// What choosing a colour does.
    pub intent: Option<Intent>,
    pub is_editable: bool,
}

impl Offers<'_> {
    pub fn view(self) -> Html {
        let model = &*self.scene.model;
        let is_offered = |&colour: &Colour| {
            self.selection
                .nodes
                .iter()
                .any(|&i| model.game.allows(i, colour))
        };
        let offered: Vec<Colour> = model.document.all_colours().filter(is_offered).collect();
        let can_withdraw = self.is_editable && offered.len() > 1;
        let rows = offered.iter().take(MAX_COLOURS);
        html! {
            <>
                <table class="offers">
                    <thead><tr>
                        <th scope="col">{ self.first_heading() }</th>
                        if self.is_editable {
                            <th scope="col">{ "bonus" }</th>
                        }
                        <th scope="col">{ "would earn" }</th>
                        <td />
                    </tr></thead>
                    <tbody>{ for rows.map(|&colour| self.row(colour, can_withdraw)) }</tbody>
                </table>
                <p class="hint">{ self.consequence() }</p>
                if self.is_editable {
                    { self.other_colours() }
                }
            </>
        }
    }

    fn first_heading(self) -> &'static str {
        match self.intent {
            Some(Intent::Start) => "starts on",
            Some(Intent::Move) => "moves to",
            None => "colour",
        }
    }

    /// What choosing a colour will do.
    fn consequence(self) -> String {
        let step = self.scene.frame.number();
        match self.intent {
            Some(Intent::Start) => "Choosing a colour changes how the game starts.".into(),
            Some(Intent::Move) => {
                format!("Choosing a colour makes a move of your own, after step {step}.")
            }
            None => String::new(),
        }
    }

    fn row(self, colour: Colour, can_withdraw: bool) -> Html {
        let scene = self.scene;
        let s = scene.frame.s();
        let name = scene.model.document.colour_name(colour);
        let is_current = self.selection.nodes.iter().all(|&i| s[i] == colour);
        let prospect = narration::prospect(&scene.model, s, self.selection, colour);
        // At the start a choice edits the game, so a move that pays needs a button of its own.
        let offers_move = self.intent == Some(Intent::Start) && prospect.profits;
        html! {
            <tr key={colour.index()} class={classes!(is_current.then_some("chosen"))}>
                <th scope="row">{ self.choice(colour, is_current, &prospect) }</th>
                if self.is_editable {
                    <td>{ self.bonus_field(colour) }</td>
                }
                <td>
                    <strong>{ &prospect.text }</strong>
                    if offers_move {
                        <Button class="link" label={format!("Move to {name}")}
                            message={PlaybackMessage::Move(colour)}>
                            { "Move" }
                        </Button>
                    }
                </td>
                <td>
                    if can_withdraw {
                        <IconButton icon={Icon::CLOSE} label={format!("Withdraw {name}")}
                            message={Edit::Offer(colour, false)} />
                    }
                </td>
            </tr>
        }
    }

    /// The colour's name, as a button if it can be chosen.
    fn choice(self, colour: Colour, is_current: bool, prospect: &Prospect) -> Html {
        let name = self.scene.model.document.colour_name(colour);
        let face = ColourName::of(self.scene, colour);
        match self.intent {
            Some(Intent::Start) => html! {
                <Button label={format!("Start on {name}")} pressed={is_current}
                    message={Edit::Start(colour)}>
                    { face }
                </Button>
            },
            Some(Intent::Move) => html! {
                <Button label={format!("Move to {name}")} pressed={is_current}
                    off={!prospect.possible} message={PlaybackMessage::Move(colour)}>
                    { face }
                </Button>
            },
            None => face,
        }
    }

    /// The field is empty if the nodes' bonuses differ. A bonus of 0 is only a placeholder.
    fn bonus_field(self, colour: Colour) -> Html {
        let document = &self.scene.model.document;
        let offers = self
            .selection
            .nodes
            .iter()
            .map(|&i| document.nodes[i].offer(colour));
        let bonus = common_value(offers.map(|offer| offer.map_or(0, |offer| offer.bonus)));
        let placeholder = (bonus == Some(0)).then_some("0");
        let value = match bonus {
            None | Some(0) => String::new(),
            Some(bonus) => bonus.to_string(),
        };
        let label = format!("Bonus for {}", document.colour_name(colour));
        let message = move |text: String| Edit::Bonus(colour, text).into();
        html! { <Field {label} {placeholder} {value} {message} /> }
    }

    /// A button for each colour that some selected node lacks, and one for a new colour.
    fn other_colours(self) -> Html {
        let model = &*self.scene.model;
        let palette = &self.scene.layout.placement.palette;
        let is_lacking = |&colour: &Colour| {
            self.selection
                .nodes
                .iter()
                .any(|&i| !model.game.allows(i, colour))
        };
        let lacking = model
            .document
            .all_colours()
            .filter(is_lacking)
            .take(MAX_COLOURS);
        let new_name = spare_name(&model.document);
        html! {
            <div class="row further">
                for colour in lacking {
                    <Button label={format!("Offer {}", model.document.colour_name(colour))}
                        message={Edit::Offer(colour, true)}>
                        { "Offer" }<Chip swatch={palette[colour].clone()} />
                    </Button>
                }
                <Button message={Edit::AddColour(new_name)}>{ "New colour" }</Button>
            </div>
        }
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
