//! The names of the nodes on a chain that is laid out in a straight line, each with chips (small
//! swatches) for its colours. Names do not shrink with the zoom, so they are left out when there is
//! no room for them.

use crate::game::{Node, Offer};
use crate::studio::Command;
use crate::studio::canvas::Camera;
use crate::studio::canvas::Intent;
use crate::studio::{Scene, Selection, Shared, narration};
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::widgets::Chip;
use crate::words;
use std::collections::BTreeSet;
use yew::prelude::*;

/// From this scale on, every node in view has its name and its colours.
const ROOM_FOR_ALL: f64 = 0.5;
/// From this scale on, the nodes that matter to the step have their names.
const ROOM_FOR_SOME: f64 = 0.3;
/// How much more room a name needs in the large font.
const LARGE_FONT_FACTOR: f64 = 1.35;
/// At most this many nodes are named at once.
const MAX_NAMES: usize = 60;
/// A node with more colours than this shows only those with a bonus.
const MAX_CHIPS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
    pub camera: Camera,
    pub selection: Shared<Selection>,
    /// Whether the font is large, as it is while presenting.
    pub is_large: bool,
    /// What a click on a chip does.
    pub intent: Option<Intent>,
}

#[component]
pub fn NodeNames(props: &Props) -> Html {
    let labels = Labels::new(props, use_dispatch());
    let placement = &props.scene.layout.placement;
    let view = props.camera.view();
    let names: Html = props
        .scene
        .model
        .game
        .nodes()
        .filter(|&i| labels.is_named(i) && view.contains(placement.position(i)))
        .take(MAX_NAMES)
        .map(|i| labels.label(i))
        .collect();
    let style = format!("--scale:{:.3}", props.camera.scale);
    html! { <div class="node-names" aria-hidden="true" {style}>{ names }</div> }
}

/// Which nodes there is room to name.
#[derive(Clone, Copy, PartialEq)]
enum Named {
    All,
    /// Those that are highlighted, have a bonus, or could answer a question.
    Relevant,
    Nothing,
}

fn named_nodes(props: &Props) -> Named {
    let mut scale = props.camera.scale;
    if props.is_large {
        scale /= LARGE_FONT_FACTOR;
    }
    // A lesson or an exercise cannot be done without the names, so there all of them are shown from
    // a smaller scale on.
    let scale_for_all = if props.scene.activity.is_free() {
        ROOM_FOR_ALL
    } else {
        ROOM_FOR_SOME
    };
    if scale >= scale_for_all {
        Named::All
    } else if scale >= ROOM_FOR_SOME {
        Named::Relevant
    } else {
        Named::Nothing
    }
}

/// Draws each node's name with the chips of its colours.
struct Labels<'a> {
    props: &'a Props,
    dispatch: Dispatch,
    named: Named,
    /// The highlighted nodes: those that move, are mentioned in the explanation, or are selected.
    lit: BTreeSet<Node>,
}

impl<'a> Labels<'a> {
    fn new(props: &'a Props, dispatch: Dispatch) -> Self {
        let scene = &props.scene;
        let spotlight = scene.spotlight();
        let mut lit = BTreeSet::new();
        lit.extend(&spotlight.nodes);
        lit.extend(spotlight.moves.iter().map(|step| step.node));
        lit.extend(&props.selection.nodes);
        Self {
            props,
            dispatch,
            named: named_nodes(props),
            lit,
        }
    }

    /// Whether the run has paused to ask the audience for the next move, and this node could make
    /// it.
    fn is_possible_answer(&self, i: Node) -> bool {
        let scene = &self.props.scene;
        scene.pause.is_some() && scene.frame.unsettled().contains(&i)
    }

    fn is_named(&self, i: Node) -> bool {
        let game = &self.props.scene.model.game;
        match self.named {
            Named::All => true,
            Named::Relevant => {
                self.lit.contains(&i) || self.is_possible_answer(i) || game.has_bonus(i)
            }
            Named::Nothing => false,
        }
    }

    fn label(&self, i: Node) -> Html {
        let scene = &self.props.scene;
        let model = &*scene.model;
        let placement = &scene.layout.placement;

        let is_above = scene
            .layout
            .strip
            .is_some_and(|strip| strip.is_named_above(model, placement, i));
        let is_lit = self.lit.contains(&i);
        let class = classes!(is_above.then_some("above"), is_lit.then_some("lit"));
        let pixel = self.props.camera.to_screen(placement.position(i));
        let style = format!("left:{:.0}px;top:{:.0}px", pixel.x, pixel.y);

        let offers = model.game.offers(i);
        let wants_all = self.named == Named::All || self.is_possible_answer(i);
        let shows_all = wants_all && offers.len() <= MAX_CHIPS;
        let shown = offers.iter().filter(|offer| shows_all || offer.bonus > 0);
        html! {
            <div key={i} {class} {style}>
                <span>{ words::name(model, i) }{ second_name(scene, i) }</span>
                <span class="chips">
                    for offer in shown {
                        { self.chip(i, offer) }
                    }
                </span>
            </div>
        }
    }

    fn chip(&self, i: Node, offer: &Offer) -> Html {
        let scene = &self.props.scene;
        let colour = offer.colour;
        let has_bonus = offer.bonus > 0;
        let title = self
            .props
            .intent
            .map(|intent| narration::chip_hint(&scene.model, scene.frame.s(), i, colour, intent));
        let onclick = self.dispatch.on(Command::TakeAt(i, colour));
        html! {
            <span class={classes!(has_bonus.then_some("bonus"))} {title} {onclick}>
                <Chip swatch={scene.layout.placement.palette[colour].clone()} />
                if has_bonus {
                    { format!("+{}", offer.bonus) }
                }
            </span>
        }
    }
}

/// The second name of a link node (a node that two cycles share), as ` = [j,k]`. It is given only
/// if the lesson highlights the node.
fn second_name(scene: &Scene, i: Node) -> Option<String> {
    if !scene.activity.screen()?.light.contains(&i) {
        return None;
    }
    let place = scene.model.shape.chain()?.places(i).nth(1)?;
    Some(format!(" = {place}"))
}
