//! The improvement graph, to pan, zoom and walk in.

use crate::game::Point;
use crate::search::reach;
use crate::studio::canvas::Camera;
use crate::studio::improvement_graph::ImprovementGraph;
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Studio};
use crate::web::dispatch::use_dispatch;
use crate::web::gestures::{Touch, use_gestures};
use crate::web::measure::use_size;
use crate::web::widgets::{Button, Icon, IconButton, Picture, strategies};
use crate::words;
use yew::prelude::*;

/// So many of the moves from this step have a button.
const MAX_MOVES: usize = 8;
/// A graph that would be smaller than this is not shown whole at first.
const READABLE: f64 = 0.62;
/// Pixels that an arrow key pans.
const STRIDE: f64 = 60.0;

pub fn view(studio: &Studio) -> Html {
    html! { <Explorer scene={studio.scene()} can_go_back={studio.playback().detours().can_undo()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    can_go_back: bool,
}

#[component]
fn Explorer(Props { scene, can_go_back }: &Props) -> Html {
    let dispatch = use_dispatch();
    let frame = use_node_ref();
    let redraw = use_force_update();
    let wants_whole = use_state(|| true);
    let graph = use_memo((scene.clone(), *wants_whole), |(scene, whole)| {
        ImprovementGraph::new(scene, *whole)
    });
    let camera = use_mut_ref(Camera::default);
    let bounds = graph.picture.bounds;
    let aim = {
        let camera = camera.clone();
        move |change: &dyn Fn(&mut Camera)| {
            change(&mut camera.borrow_mut());
            redraw.force_update();
        }
    };
    let size = use_state_eq(Point::default);
    use_size(
        frame.clone(),
        Callback::from({
            let size = size.setter();
            move |measured| size.set(measured)
        }),
    );
    use_effect_with((bounds, *size), {
        let aim = aim.clone();
        let here = graph.here;
        move |&(bounds, size)| {
            aim(&|camera| {
                camera.resize(size, bounds);
                camera.fit(bounds);
                camera.magnify_to(READABLE, here, bounds);
            })
        }
    });
    use_gestures(
        frame.clone(),
        true,
        Callback::from({
            let aim = aim.clone();
            let camera = camera.clone();
            let graph = graph.clone();
            move |touch| match touch {
                Touch::Drag(by) => aim(&|camera| camera.pan(by)),
                Touch::Zoom { at, factor } => aim(&|camera| camera.zoom(at, factor)),
                Touch::Click(at) => {
                    let point = camera.borrow().to_world(at);
                    if let Some(vertex) = graph.vertex_at(point) {
                        dispatch.send(PlaybackMessage::Visit(vec![
                            graph.picture.graph.vertices[vertex].clone(),
                        ]));
                    }
                }
            }
        }),
    );
    let button = |icon: Icon, label: &'static str, factor: Option<f64>| {
        let aim = aim.clone();
        let onclick = move |_| {
            aim(&|camera| match factor {
                Some(factor) => camera.zoom(camera.size * 0.5, factor),
                None => camera.fit(bounds),
            })
        };
        html! { <button type="button" class="icon" aria-label={label} title={label} {onclick}>{ icon.draw() }</button> }
    };
    let buttons = [
        button(Icon::MINUS, "Zoom out", Some(0.8)),
        button(Icon::PLUS, "Zoom in", Some(1.25)),
        button(Icon::FIT, "Fit to view", None),
    ];
    let onkeydown = move |event: KeyboardEvent| {
        let ways = [
            ("ArrowLeft", 1.0, 0.0),
            ("ArrowRight", -1.0, 0.0),
            ("ArrowUp", 0.0, 1.0),
            ("ArrowDown", 0.0, -1.0),
        ];
        if let Some((_, x, y)) = ways.into_iter().find(|(key, ..)| *key == event.key()) {
            event.prevent_default();
            aim(&|camera| camera.pan(Point::new(x, y) * STRIDE));
        }
    };
    let model = &*scene.model;
    let s = scene.frame.s();
    let camera = *camera.borrow();
    let corner = camera.to_screen(bounds.min);
    let style = format!(
        "left:{}px;top:{}px;width:{}px",
        corner.x,
        corner.y,
        bounds.size().x * camera.scale
    );
    let toggle = {
        let wants_whole = wants_whole.clone();
        move |_| wants_whole.set(!*wants_whole)
    };
    html! {
        <section class="explorer">
            <p class="hint">
                { graph.extent(scene) }
                { " Arrows are profitable moves, and the heavy ones are the run from here. Click a pill to go there." }
            </p>
            <div class="row">
                { strategies(scene, Some(&graph.picture.graph.columns), &[(s, "this step".into())]) }
                for (i, colour) in reach::moves(&model.game, s).take(MAX_MOVES) {
                    <Button message={PlaybackMessage::MoveNode(i, colour)}>
                        { format!("{} → {}", words::name(model, i), model.document.colour_name(colour)) }
                    </Button>
                }
                <div class="camera">
                    <IconButton icon={Icon::UNDO} label="Go back" off={!can_go_back} message={PlaybackMessage::Undo} />
                    if graph.can_be_whole {
                        <label class="check">
                            <input type="checkbox" checked={!graph.is_whole} onclick={toggle} />{ "Only from here" }
                        </label>
                    }
                    { for buttons }
                </div>
            </div>
            <div class="viewport" ref={frame} tabindex="0" role="group" aria-label="The graph. The arrow keys pan it." {onkeydown}>
                <div {style}><Picture svg={graph.svg.clone()} /></div>
            </div>
        </section>
    }
}
