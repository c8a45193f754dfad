//! The stage: the canvas, with its title above and its caption below.
//!
//! The canvas shows a game as the user drew it, or "straight": an open chain with its cycles laid
//! out in a row.

use super::editing::palette;
use super::widgets::{Button, Icon, IconButton, NoticeBox, Prose};
use super::{browser, callouts, canvas, chain};
use crate::shape::near_chain::NearChain;
use crate::studio::canvas::{CanvasMessage, Tool, View};
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::editor::Edit;
use crate::studio::shortcuts::{ZOOM_IN, ZOOM_OUT};
use crate::studio::{Scene, Studio, narration};
use crate::teaching::lesson::Part;
use crate::words;
use yew::prelude::*;

/// A screen reader could not keep up with the captions of a run that plays faster than this.
const MAX_SPOKEN_SPEED: f64 = 1.0;

const UNSAVED: &str = "This browser's storage is full or switched off, so your changes last only \
                       as long as this tab. Export JSON to keep them.";

pub fn view(studio: &Studio) -> Html {
    let scene = studio.scene();
    let is_straight = studio.canvas().is_straight();
    let is_repairing = is_straight && narration::is_repairing(&scene);
    // The caption needs less room if a lesson leaves out the explanation of each iteration.
    let is_terse = !scene.activity.shows(Part::Cases);
    let class = classes!(
        "stage",
        is_straight.then_some("straight"),
        is_repairing.then_some("repairing"),
        is_terse.then_some("terse")
    );
    let callouts = if is_straight && scene.activity.is_free() {
        callouts::view(studio)
    } else {
        None
    };
    let pace = studio.playback().pace();
    let is_spoken = !pace.playing || pace.speed <= MAX_SPOKEN_SPEED;
    html! {
        <div {class}>
            { heading(studio, &scene) }
            if studio.navigation().has_unsaved_games() {
                <p class="warning" role="alert">{ UNSAVED }</p>
            }
            if let Some(callouts) = callouts {
                <div class="callouts">{ callouts }</div>
            }
            { board(studio, &scene) }
            <Caption scene={scene.clone()} {is_spoken} />
            { notice(studio) }
        </div>
    }
}

/// The latest notice, unless a dialog is open and shows it itself.
pub fn notice(studio: &Studio) -> Html {
    let chrome = studio.chrome();
    if chrome.dialog().is_none()
        && let Some(notice) = chrome.notice()
    {
        html! { <NoticeBox notice={notice.clone()} /> }
    } else {
        Html::default()
    }
}

/// The canvas. A straight chain also gets marks drawn on it, the measure of progress μ beside it,
/// and the history of its grades below.
fn board(studio: &Studio, scene: &Scene) -> Html {
    let asks_about_history = scene.activity.is_about_rows();
    let lists_values_of_mu = scene.activity.shows(Part::Odometer);
    let class = classes!(
        "board",
        asks_about_history.then_some("tallied"),
        lists_values_of_mu.then_some("counted")
    );
    // The lane says where a straight chain lies on the screen. Other games have none.
    let lane = studio.canvas().lane();
    let style = lane.map(|lane| chain::style(studio, lane));
    html! {
        <div {class} {style}>
            <div class="lane">
                if lane.is_some() {
                    { chain::marks(studio) }
                }
                { canvas::view(studio) }
            </div>
            if let Some(lane) = lane {
                { chain::argument(studio, lane) }
            }
        </div>
    }
}

fn heading(studio: &Studio, scene: &Scene) -> Html {
    let mode = studio.chrome().mode();
    let full_page = if mode == Mode::Embedded {
        Some(full_page_address(studio, scene))
    } else {
        None
    };
    let has_choice_of_view = studio.can_straighten() && scene.activity.is_free();
    let is_straight = has_choice_of_view.then_some(studio.canvas().is_straight());
    html! {
        <Heading title={scene.title().to_string()} follows={studio.canvas().camera().follows}
            is_presenting={mode == Mode::Presenting} {is_straight} {full_page}>
            <div class="hint">{ hint(studio) }</div>
            { palette::view(studio).unwrap_or_default() }
        </Heading>
    }
}

fn full_page_address(studio: &Studio, scene: &Scene) -> String {
    let setup = studio.playback().setup();
    let is_embedded = false;
    let fragment = studio
        .navigation()
        .fragment(&setup, &scene.activity, is_embedded);
    browser::link(&fragment)
}

/// The line under the title. It says how to finish an edge, why the game is not quite a chain, or
/// how to use the chosen tool. Otherwise it is the game's description.
fn hint(studio: &Studio) -> Html {
    let canvas = studio.canvas();
    let text = if canvas.edge_source().is_some() {
        "Click where the edge ends. By keyboard, comma and full stop pick a node, and Enter ends \
         it; A makes a new one."
    } else if canvas.tool() != Tool::Cycle
        && let Some(near) = studio.near_chain()
    {
        return near_chain_hint(studio, near);
    } else {
        tool_hint(canvas.tool()).unwrap_or_else(|| general_hint(studio))
    };
    html! { text }
}

/// Why the game is not quite an open chain, with a button that makes it one.
fn near_chain_hint(studio: &Studio, near: &NearChain) -> Html {
    let has_theorem = studio.playback().frame().run().bound.is_some();
    let lead = if has_theorem {
        "A theorem covers this game as it is. "
    } else {
        ""
    };
    let action = if has_theorem {
        "Make it a chain"
    } else {
        "Mend it"
    };
    html! {
        <p class="near" role="status">
            { lead }
            { words::near_chain::sentence(studio.editor().model(), near) }{ " " }
            if let NearChain::Faults(faults) = near {
                <Button class="link" message={Edit::Mend(faults.clone())}>{ action }</Button>
            }
        </p>
    }
}

fn tool_hint(tool: Tool) -> Option<&'static str> {
    let text = match tool {
        Tool::Select => return None,
        Tool::Box => "Drag a box round the nodes to select.",
        Tool::Node => "Click empty space to add a node. Drag from a node's rim to draw an edge.",
        Tool::Edge => {
            "Drag from a node to another, or click one and then the other. Ending on empty space \
             adds a node."
        }
        Tool::Cycle => {
            "Click empty space for a triangle, or a node to link it there. Drag for a larger cycle."
        }
    };
    Some(text)
}

/// The game's description or, if it has none, advice on the canvas. A lesson has neither.
fn general_hint(studio: &Studio) -> &str {
    let description = &studio.editor().model().document.description;
    if !studio.learning().activity().is_free() {
        ""
    } else if !description.is_empty() {
        description
    } else if studio.canvas().is_straight() {
        "The chain lies straight, over its history. “As drawn” shows where you put the nodes."
    } else if studio.is_editable() {
        "Drag from a rim to draw an edge. Double-click to edit or to add a node; right-click or \
         hold for a menu."
    } else {
        ""
    }
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    title: AttrValue,
    /// Whether the camera follows the moves.
    follows: bool,
    is_presenting: bool,
    /// `None` if there is no choice between the straight view and the drawn one.
    is_straight: Option<bool>,
    /// If this page is embedded in another, the address that opens the same game on its own.
    full_page: Option<String>,
    children: Html,
}

#[component]
fn Heading(props: &HeadingProps) -> Html {
    html! {
        <div class="heading">
            <h1>{ &props.title }</h1>
            if let Some(is_straight) = props.is_straight {
                <div class="switch" role="group" aria-label="How the chain is shown">
                    <Button pressed={is_straight} message={CanvasMessage::View(View::Straight)}>
                        { "Straight" }
                    </Button>
                    <Button pressed={!is_straight} message={CanvasMessage::View(View::AsDrawn)}>
                        { "As drawn" }
                    </Button>
                </div>
            }
            <div class="camera">
                <IconButton icon={Icon::MINUS} label="Zoom out"
                    message={CanvasMessage::Zoom(ZOOM_OUT)} />
                <IconButton icon={Icon::PLUS} label="Zoom in"
                    message={CanvasMessage::Zoom(ZOOM_IN)} />
                <IconButton icon={Icon::FIT} label="Fit to view" message={CanvasMessage::Fit} />
                <IconButton icon={Icon::FOLLOW} label="Follow the moves" pressed={props.follows}
                    message={CanvasMessage::Follow(!props.follows)} />
                if props.is_presenting {
                    <IconButton icon={Icon::CLOSE} label="Stop presenting"
                        message={ChromeMessage::Mode(Mode::Normal)} />
                }
                if let Some(address) = &props.full_page {
                    <a href={address.clone()} target="_blank" rel="noopener">{ "Open in full" }</a>
                }
            </div>
            <div class="byline">{ props.children.clone() }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct PlainHeadingProps {
    pub title: AttrValue,
    pub mode: Mode,
}

/// The heading of a stage without a canvas.
#[component]
pub fn PlainHeading(props: &PlainHeadingProps) -> Html {
    html! {
        <div class="heading">
            <h1>{ &props.title }</h1>
            if props.mode == Mode::Presenting {
                <IconButton icon={Icon::CLOSE} label="Stop presenting"
                    message={ChromeMessage::Mode(Mode::Normal)} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CaptionProps {
    scene: Scene,
    /// Whether screen readers announce each new caption.
    is_spoken: bool,
}

/// The text under the canvas: the lecturer's question if there is one, and otherwise what happened
/// in this step. For a straight chain it also says why μ rose.
#[component]
fn Caption(props: &CaptionProps) -> Html {
    let scene = &props.scene;
    let question = scene.pause.and_then(|pause| pause.question(&scene.frame));
    let argument = if scene.tells_reason() && scene.focus.is_none() {
        narration::argument(scene)
    } else {
        None
    };
    let caption = narration::caption(scene);
    let details = caption.details.join(" ");
    let live = if props.is_spoken { "polite" } else { "off" };
    html! {
        <div class="caption" role="status" tabindex="0" aria-atomic="false" aria-live={live}>
            if let Some(question) = question {
                <p class="question">{ question }</p>
            } else if let Some(argument) = argument {
                if argument.is_past {
                    <p class="headline">{ &caption.headline }{ " " }{ &details }</p>
                }
                <chain::Reason argument={argument.clone()} />
                if !argument.is_past {
                    <p class="hint move">{ caption.headline }{ " " }{ details }</p>
                }
            } else {
                <p class="headline"><Prose text={caption.headline} /></p>
                <p class="hint"><Prose text={details} /></p>
            }
        </div>
    }
}
