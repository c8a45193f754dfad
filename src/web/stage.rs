//! The canvas, with its title above and its caption below.

use super::widgets::{Icon, IconButton, NoticeBox};
use super::{browser, canvas};
use crate::studio::canvas::{CanvasMessage, Tool};
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::{Scene, Studio, narration};
use yew::prelude::*;

const UNSAVED: &str = "This browser's storage is full or switched off, so your changes last only as long as this tab. \
                       Export JSON to keep them.";

pub fn view(studio: &Studio) -> Html {
    let (scene, chrome, pace) = (studio.scene(), studio.chrome(), studio.playback().pace());
    let description = match studio.canvas().tool() {
        Tool::Node => "Click empty space to add a node.",
        Tool::Edge => {
            "Drag from a node to another, or click one and then the other. Ending on empty space adds a node."
        }
        Tool::Box => "Drag a box round the nodes to select.",
        Tool::Select if scene.activity.is_free() => &scene.model.document.description,
        Tool::Select => "",
    };
    let full_page = (chrome.mode() == Mode::Embedded)
        .then(|| browser::link(&studio.navigation().fragment(studio.playback().plan(), &scene.activity, false)));
    html! {
        <div class="stage">
            <Heading title={scene.title().to_string()} description={description.to_string()} {full_page}
                follows={studio.canvas().camera().follows} is_presenting={chrome.mode() == Mode::Presenting} />
            if studio.navigation().has_unsaved_games() {
                <p class="warning" role="alert">{ UNSAVED }</p>
            }
            { canvas::view(studio) }
            <Caption scene={scene.clone()} is_spoken={!pace.playing || pace.speed <= 1.0} />
            if let Some(notice) = chrome.notice().filter(|_| chrome.dialog().is_none()) {
                <NoticeBox notice={notice.clone()} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    title: AttrValue,
    description: AttrValue,
    follows: bool,
    is_presenting: bool,
    /// Inside another page, the address of the same game on its own.
    full_page: Option<String>,
}

#[component]
fn Heading(props: &HeadingProps) -> Html {
    html! {
        <div class="heading">
            <h1>{ &props.title }</h1>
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
            <div class="hint">{ &props.description }</div>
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
    let caption = narration::caption(&props.scene);
    html! {
        <div class="caption" role="status" tabindex="0" aria-live={if props.is_spoken { "polite" } else { "off" }}>
            <p class="headline">{ caption.headline }</p>
            <p class="hint">{ caption.details.join(" ") }</p>
        </div>
    }
}
