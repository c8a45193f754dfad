//! The improvement graph, whose vertices are joint strategies and whose arrows are profitable
//! moves. The user can pan, zoom, and click a vertex to go there.

use crate::drawing::Rect;
use crate::game::Point;
use crate::search::reach;
use crate::studio::canvas::Camera;
use crate::studio::improvement_graph::ImprovementGraph;
use crate::studio::playback::PlaybackMessage;
use crate::studio::shortcuts::{ZOOM_IN, ZOOM_OUT};
use crate::studio::{Scene, Studio};
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::gestures::{Touch, use_gestures};
use crate::web::measure::use_size;
use crate::web::widgets::{Button, Icon, IconButton, Picture, strategies};
use crate::words;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// At most this many of the profitable moves get a button.
const MAX_MOVES: usize = 8;
/// The smallest scale at which the graph is first shown. If it does not fit at this scale, only a
/// part is in view.
const READABLE_SCALE: f64 = 0.62;
/// How far an arrow key pans, in pixels.
const PAN_STEP: f64 = 60.0;

const HOW_TO_READ: &str = " Arrows are profitable moves, and the heavy ones are the run from here. \
                           Click a pill to go there.";

pub fn view(studio: &Studio) -> Html {
    let can_go_back = studio.playback().detours().can_undo();
    html! { <Explorer scene={studio.scene()} {can_go_back} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    can_go_back: bool,
}

#[component]
fn Explorer(Props { scene, can_go_back }: &Props) -> Html {
    let dispatch = use_dispatch();
    let viewport = use_node_ref();
    let redraw = use_force_update();
    let wants_whole = use_state(|| true);
    let graph = use_memo((scene.clone(), *wants_whole), |(scene, whole)| {
        ImprovementGraph::new(scene, *whole)
    });
    let camera = use_mut_ref(Camera::default);
    let camera = CameraHandle { camera, redraw };
    let size = use_state_eq(Point::default);
    let size_setter = size.setter();
    use_size(
        viewport.clone(),
        Callback::from(move |size| size_setter.set(size)),
    );

    let bounds = graph.picture.bounds;
    use_effect_with((bounds, *size), {
        let camera = camera.clone();
        let here = graph.here;
        move |&(bounds, size)| camera.reset(size, bounds, here)
    });
    let wheel_zooms = true;
    let ontouch = touch_handler(camera.clone(), graph.clone(), dispatch);
    use_gestures(viewport.clone(), wheel_zooms, ontouch);

    let this_step = [(scene.frame.s(), "this step".into())];
    html! {
        <section class="explorer">
            <p class="hint">{ graph.caption(scene) }{ HOW_TO_READ }</p>
            <div class="row">
                { strategies(scene, Some(&graph.picture.graph.columns), &this_step) }
                { move_buttons(scene) }
                <div class="camera">
                    <IconButton icon={Icon::UNDO} label="Go back" off={!can_go_back}
                        message={PlaybackMessage::Undo} />
                    if graph.can_be_whole {
                        { only_from_here_check(&graph, wants_whole) }
                    }
                    { camera_buttons(&camera, bounds) }
                </div>
            </div>
            <div class="viewport" ref={viewport} tabindex="0" role="group"
                aria-label="The graph. The arrow keys pan it."
                onkeydown={key_handler(camera.clone())}>
                <div style={camera.style(bounds)}><Picture svg={graph.svg.clone()} /></div>
            </div>
        </section>
    }
}

/// The explorer's own camera. Each change to it redraws the explorer.
#[derive(Clone)]
struct CameraHandle {
    camera: Rc<RefCell<Camera>>,
    redraw: UseForceUpdateHandle,
}

impl CameraHandle {
    fn update(&self, change: impl FnOnce(&mut Camera)) {
        change(&mut self.camera.borrow_mut());
        self.redraw.force_update();
    }

    /// Shows the whole graph or, if that would be too small to read, the part round `here`.
    fn reset(&self, size: Point, bounds: Rect, here: Point) {
        self.update(|camera| {
            camera.resize(size, bounds);
            camera.fit(bounds);
            camera.magnify_to(READABLE_SCALE, here, bounds);
        });
    }

    fn to_world(&self, pixel: Point) -> Point {
        self.camera.borrow().to_world(pixel)
    }

    /// The style that puts a picture with these bounds where the camera sees it.
    fn style(&self, bounds: Rect) -> String {
        let camera = self.camera.borrow();
        let corner = camera.to_screen(bounds.min);
        let width = bounds.size().x * camera.scale;
        format!("left:{}px;top:{}px;width:{width}px", corner.x, corner.y)
    }
}

/// Pans, zooms, or goes to the joint strategy that is clicked.
fn touch_handler(
    camera: CameraHandle,
    graph: Rc<ImprovementGraph>,
    dispatch: Dispatch,
) -> Callback<Touch> {
    Callback::from(move |touch| match touch {
        Touch::Drag(by) => camera.update(|camera| camera.pan(by)),
        Touch::Zoom { at, factor } => camera.update(|camera| camera.zoom(at, factor)),
        Touch::Click(at) => {
            if let Some(vertex) = graph.vertex_at(camera.to_world(at)) {
                let s = graph.picture.graph.vertices[vertex].clone();
                dispatch.send(PlaybackMessage::Visit(vec![s]));
            }
        }
    })
}

/// Pans with the arrow keys.
fn key_handler(camera: CameraHandle) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        let direction = match event.key().as_str() {
            "ArrowLeft" => Point::new(-1.0, 0.0),
            "ArrowRight" => Point::new(1.0, 0.0),
            "ArrowUp" => Point::new(0.0, -1.0),
            "ArrowDown" => Point::new(0.0, 1.0),
            _ => return,
        };
        event.prevent_default();
        let picture_shift = direction * -PAN_STEP;
        camera.update(|camera| camera.pan(picture_shift));
    })
}

/// A button for each profitable move from this step.
fn move_buttons(scene: &Scene) -> Html {
    let model = &*scene.model;
    let label = |i, colour| {
        let node = words::name(model, i);
        format!("{node} → {}", model.document.colour_name(colour))
    };
    html! {
        for (i, colour) in reach::moves(&model.game, scene.frame.s()).take(MAX_MOVES) {
            <Button message={PlaybackMessage::MoveNode(i, colour)}>{ label(i, colour) }</Button>
        }
    }
}

/// The checkbox that limits the graph to the joint strategies that can be reached from this step.
fn only_from_here_check(graph: &ImprovementGraph, wants_whole: UseStateHandle<bool>) -> Html {
    let onclick = move |_| wants_whole.set(!*wants_whole);
    html! {
        <label class="check">
            <input type="checkbox" checked={!graph.is_whole} {onclick} />{ "Only from here" }
        </label>
    }
}

fn camera_buttons(camera: &CameraHandle, bounds: Rect) -> Html {
    let zoom = |factor: f64| move |camera: &mut Camera| camera.zoom(camera.size * 0.5, factor);
    let fit = move |camera: &mut Camera| camera.fit(bounds);
    html! {
        <>
            { camera_button(camera, Icon::MINUS, "Zoom out", zoom(ZOOM_OUT)) }
            { camera_button(camera, Icon::PLUS, "Zoom in", zoom(ZOOM_IN)) }
            { camera_button(camera, Icon::FIT, "Fit to view", fit) }
        </>
    }
}

fn camera_button(
    camera: &CameraHandle,
    icon: Icon,
    label: &'static str,
    change: impl Fn(&mut Camera) + 'static,
) -> Html {
    let camera = camera.clone();
    let onclick = move |_| camera.update(&change);
    html! {
        <button type="button" class="icon" aria-label={label} title={label} {onclick}>
            { icon.draw() }
        </button>
    }
}
