//! The names of nodes on a straight chain. They keep their size, so they are left out where there
//! is no room.

use crate::game::Node;
use crate::studio::canvas::Camera;
use crate::studio::commands::{Command, Intent};
use crate::studio::{Scene, Selection, Shared, narration};
use crate::web::dispatch::use_dispatch;
use crate::web::widgets::Chip;
use crate::words;
use std::collections::BTreeSet;
use yew::prelude::*;

/// From this scale on, every node in view has its name and its colours; from the next, those that
/// matter to the step.
const ROOM_FOR_ALL: f64 = 0.5;
const ROOM_FOR_SOME: f64 = 0.3;
const MAX_NAMES: usize = 60;
const MAX_CHIPS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
    pub camera: Camera,
    pub selection: Shared<Selection>,
    /// Large type needs more room.
    pub is_large: bool,
    pub intent: Option<Intent>,
}

#[component]
pub fn NodeNames(
    Props {
        scene,
        camera,
        selection,
        is_large,
        intent,
    }: &Props,
) -> Html {
    let dispatch = use_dispatch();
    let model = &*scene.model;
    let placement = &scene.layout.placement;
    let spotlight = scene.spotlight();
    let scale = if *is_large {
        camera.scale / 1.35
    } else {
        camera.scale
    };
    // A task cannot be done without them.
    let is_roomy = scale
        >= if scene.activity.is_free() {
            ROOM_FOR_ALL
        } else {
            ROOM_FOR_SOME
        };
    let movers = spotlight.moves.iter().map(|step| step.node);
    let lit: BTreeSet<Node> = spotlight
        .nodes
        .iter()
        .chain(&selection.nodes)
        .copied()
        .chain(movers)
        .collect();
    // A class that is asked about the next move must be able to name the nodes.
    let candidates = scene.pause.map(|_| scene.frame.unsettled());
    let is_candidate = |i: Node| candidates.is_some_and(|nodes| nodes.contains(&i));
    let named: Vec<Node> = match scale {
        _ if is_roomy => model.game.nodes().collect(),
        ROOM_FOR_SOME.. => model
            .game
            .nodes()
            .filter(|i| lit.contains(i) || is_candidate(*i) || model.game.has_bonus(*i))
            .collect(),
        _ => Vec::new(),
    };
    let second_name = |i: Node| {
        let place = model.shape.chain()?.places(i).nth(1).filter(|_| {
            scene
                .activity
                .screen()
                .is_some_and(|screen| screen.light.contains(&i))
        });
        place.map(|place| format!(" = {place}"))
    };
    let name = |i: Node| {
        let at = placement.position(i);
        let offers = model.game.offers(i);
        let shows_all = (is_roomy || is_candidate(i)) && offers.len() <= MAX_CHIPS;
        let is_above = scene
            .layout
            .strip
            .is_some_and(|strip| strip.is_named_above(model, placement, i));
        let pixel = camera.to_screen(at);
        let style = format!("left:{:.0}px;top:{:.0}px", pixel.x, pixel.y);
        html! {
            <div key={i} class={classes!(is_above.then_some("above"), lit.contains(&i).then_some("lit"))} {style}>
                <span>{ words::name(model, i) }{ second_name(i) }</span>
                <span class="chips">
                    for offer in offers.iter().filter(|offer| offer.bonus > 0 || shows_all) {
                        <span class={classes!((offer.bonus > 0).then_some("bonus"))}
                            title={intent.map(|intent| narration::taking(model, scene.frame.s(), i, offer.colour, intent))}
                            onclick={dispatch.on(Command::TakeAt(i, offer.colour))}>
                            <Chip swatch={placement.palette[offer.colour].clone()} />
                            if offer.bonus > 0 {
                                { format!("+{}", offer.bonus) }
                            }
                        </span>
                    }
                </span>
            </div>
        }
    };
    let in_view = named
        .into_iter()
        .filter(|&i| camera.view().contains(placement.position(i)));
    html! {
        <div class="node-names" aria-hidden="true" style={format!("--scale:{:.3}", camera.scale)}>
            { in_view.take(MAX_NAMES).map(name).collect::<Html>() }
        </div>
    }
}
