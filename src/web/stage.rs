//! The canvas, with its title above and its caption below.

use super::editing::palette;
use super::widgets::{Button, Icon, IconButton, NoticeBox, Prose};
use super::{browser, callouts, canvas, chain};
use crate::shape::near_chain::NearChain;
use crate::studio::canvas::{CanvasMessage, Tool, View};
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::editor::Edit;
use crate::studio::{Scene, Studio, narration};
use crate::teaching::lesson::Part;
use crate::words;
use yew::prelude::*;

const UNSAVED: &str = "This browser's storage is full or switched off, so your changes last only as long as this tab. \
                       Export JSON to keep them.";

pub fn view(studio: &Studio) -> Html {
    let scene = studio.scene();
    let chrome = studio.chrome();
    let pace = studio.playback().pace();
    let full_page = (chrome.mode() == Mode::Embedded).then(|| {
        browser::link(&studio.navigation().fragment(
            &studio.playback().setup(),
            &scene.activity,
            false,
        ))
    });
    let is_free = scene.activity.is_free();
    let lane = studio.canvas().lane();
    let is_straight = studio.canvas().is_straight();
    let is_repairing = is_straight && narration::is_repairing(&scene);
    let class = classes!(
        "stage",
        is_straight.then_some("straight"),
        is_repairing.then_some("repairing"),
        (!scene.activity.shows(Part::Cases)).then_some("terse")
    );
    let board = classes!(
        "board",
        scene.activity.is_about_rows().then_some("tallied"),
        scene.activity.shows(Part::Odometer).then_some("counted")
    );
    html! {
        <div {class}>
            <Heading title={scene.title().to_string()} {full_page}
                follows={studio.canvas().camera().follows} is_presenting={chrome.mode() == Mode::Presenting}
                is_straight={(studio.can_straighten() && is_free).then_some(is_straight)}>
                <div class="hint">{ hint(studio) }</div>
                { palette::view(studio).unwrap_or_default() }
            </Heading>
            if studio.navigation().has_unsaved_games() {
                <p class="warning" role="alert">{ UNSAVED }</p>
            }
            if let Some(callouts) = (is_straight && is_free).then(|| callouts::view(studio)).flatten() {
                <div class="callouts">{ callouts }</div>
            }
            <div class={board} style={lane.map(|lane| chain::style(studio, lane))}>
                <div class="lane">
                    { lane.map(|_| chain::marks(studio)).unwrap_or_default() }
                    { canvas::view(studio) }
                </div>
                { lane.map(|lane| chain::argument(studio, lane)).unwrap_or_default() }
            </div>
            <Caption scene={scene.clone()} is_spoken={!pace.playing || pace.speed <= 1.0} />
            if let Some(notice) = chrome.notice().filter(|_| chrome.dialog().is_none()) {
                <NoticeBox notice={notice.clone()} />
            }
        </div>
    }
}

/// What is in the way of a chain, how to use the tool in hand, or else the game's own description.
fn hint(studio: &Studio) -> Html {
    let canvas = studio.canvas();
    let model = studio.editor().model();
    let text = match (canvas.tool(), studio.near_chain()) {
        _ if canvas.armed().is_some() => {
            "Click where the edge ends. By keyboard, comma and full stop pick a node, and Enter ends it; A makes a new one."
        }
        (Tool::Cycle, _) => {
            "Click empty space for a triangle, or a node to link it there. Drag for a larger cycle."
        }
        (_, Some(near)) => {
            let (covered, mend) = match studio.playback().frame().run().bound {
                Some(_) => ("A theorem covers this game as it is. ", "Make it a chain"),
                None => ("", "Mend it"),
            };
            return html! {
                <p class="near" role="status">
                    { covered }
                    { words::near_chain::sentence(model, near) }{ " " }
                    if let NearChain::But(faults) = near {
                        <Button class="link" message={Edit::Mend(faults.clone())}>{ mend }</Button>
                    }
                </p>
            };
        }
        (Tool::Node, _) => {
            "Click empty space to add a node. Drag from a node's rim to draw an edge."
        }
        (Tool::Edge, _) => {
            "Drag from a node to another, or click one and then the other. Ending on empty space adds a node."
        }
        (Tool::Box, _) => "Drag a box round the nodes to select.",
        _ if !studio.learning().activity().is_free() => "",
        _ if model.document.description.is_empty()
            && studio.is_editable()
            && !canvas.is_straight() =>
        {
            "Drag from a rim to draw an edge. Double-click to edit or to add a node; right-click or hold for a menu."
        }
        _ if model.document.description.is_empty() && canvas.is_straight() => {
            "The chain lies straight, over its history. “As drawn” shows where you put the nodes."
        }
        _ => &model.document.description,
    };
    html! { text }
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    title: AttrValue,
    follows: bool,
    is_presenting: bool,
    /// `None` if there is no choice.
    is_straight: Option<bool>,
    /// Inside another page, the address of the same game on its own.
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
                    <Button pressed={is_straight} message={CanvasMessage::View(View::Straight)}>{ "Straight" }</Button>
                    <Button pressed={!is_straight} message={CanvasMessage::View(View::AsDrawn)}>{ "As drawn" }</Button>
                </div>
            }
            <div class="camera">
                <IconButton icon={Icon::MINUS} label="Zoom out" message={CanvasMessage::Zoom(0.8)} />
                <IconButton icon={Icon::PLUS} label="Zoom in" message={CanvasMessage::Zoom(1.25)} />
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

/// For a stage without a canvas.
#[component]
pub fn PlainHeading(props: &PlainHeadingProps) -> Html {
    html! {
        <div class="heading">
            <h1>{ &props.title }</h1>
            if props.mode == Mode::Presenting {
                <IconButton icon={Icon::CLOSE} label="Stop presenting" message={ChromeMessage::Mode(Mode::Normal)} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CaptionProps {
    scene: Scene,
    /// A screen reader could not keep up with a run that plays fast.
    is_spoken: bool,
}

#[component]
fn Caption(props: &CaptionProps) -> Html {
    let scene = &props.scene;
    let caption = narration::caption(&props.scene);
    let argument = (scene.tells_reason() && scene.focus.is_none())
        .then(|| narration::argument(scene))
        .flatten();
    html! {
        <div class="caption" role="status" tabindex="0" aria-atomic="false"
            aria-live={if props.is_spoken { "polite" } else { "off" }}>
            if let Some(question) = scene.pause.and_then(|pause| pause.question(&scene.frame)) {
                <p class="question">{ question }</p>
            } else if let Some(argument) = argument {
                if argument.is_past {
                    <p class="headline">{ &caption.headline }{ " " }{ caption.details.join(" ") }</p>
                }
                <chain::Reason argument={argument.clone()} />
                if !argument.is_past {
                    <p class="hint move">{ caption.headline }{ " " }{ caption.details.join(" ") }</p>
                }
            } else {
                <p class="headline"><Prose text={caption.headline} /></p>
                <p class="hint"><Prose text={caption.details.join(" ")} /></p>
            }
        </div>
    }
}
