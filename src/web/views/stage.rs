//! The canvas, with its tools beside it, its title above and its caption below.

use super::icons::Icon;
use super::widgets::{Button, View, all, remarks, tag, when};
use crate::studio::gesture::Tool;
use crate::studio::{Action, Activity, Edit, Mode};
use crate::web::browser;
use crate::words;
use yew::prelude::*;

const UNSAVED: &str = "This browser's storage is full or switched off, so your changes last only as long as this tab. Export JSON to keep them.";

fn switch(view: View, icon: Icon, label: &str, pressed: bool, action: Action) -> Html {
    view.custom(
        Button { label, class: "icon", content: Some(icon.draw()), pressed: Some(pressed), ..Button::default() },
        action,
    )
}

pub fn tools(view: View) -> Html {
    let studio = view.studio;
    let tool = |icon: Icon, label: &str, tool| {
        let content = Some(all([icon.draw(), tag("span", "", label)]));
        let label = &format!("{label} tool");
        view.custom(
            Button { label, class: "icon tool", content, pressed: Some(studio.tool == tool), ..Button::default() },
            Action::Tool(tool),
        )
    };
    let buttons = [
        tool(Icon::SELECT, "Select", Tool::Select),
        tool(Icon::BOX, "Box", Tool::Box),
        tool(Icon::NODE, "Node", Tool::Node),
        tool(Icon::EDGE, "Edge", Tool::Edge),
        tag("span", "gap", ""),
        view.icon(Icon::UNDO, "Undo", studio.history.can_undo(), Action::Undo),
        view.icon(Icon::REDO, "Redo", studio.history.can_redo(), Action::Redo),
        view.icon(Icon::TRASH, "Delete the selection", !studio.selection.is_empty(), Action::Edit(Edit::Delete)),
        view.icon(Icon::TIDY, "Tidy layout", true, Action::Edit(Edit::Tidy)),
    ];
    tag("div", "tools", all(buttons))
}

pub fn notice(view: View) -> Html {
    let close = || view.icon(Icon::CLOSE, "Dismiss", true, Action::Inform(Vec::new()));
    all(view.studio.notice.iter().map(|notice| tag("div", "notice", all([remarks(notice), close()]))))
}

pub fn stage(view: View, canvas: &NodeRef) -> Html {
    let studio = view.studio;
    let caption = studio.caption();
    let description = match studio.tool {
        Tool::Node => "Click empty space to add a node.",
        Tool::Edge => {
            "Drag from a node to another, or click one and then the other. Ending on empty space adds a node."
        }
        Tool::Box => "Drag a box round the nodes to select.",
        Tool::Select if matches!(studio.activity, Activity::Free) => &studio.model.document.description,
        Tool::Select => "",
    };
    let exit = match studio.mode {
        Mode::Presenting => view.icon(Icon::CLOSE, "Stop presenting", true, Action::Mode(Mode::Normal)),
        Mode::Embedded => {
            html! { <a href={browser::link(&studio.fragment(false))} target="_blank" rel="noopener">{ "Open in full" }</a> }
        }
        _ => Html::default(),
    };
    let camera = [
        view.icon(Icon::MINUS, "Zoom out", true, Action::Zoom(0.8)),
        view.icon(Icon::PLUS, "Zoom in", true, Action::Zoom(1.25)),
        view.icon(Icon::FIT, "Fit to view", true, Action::Fit),
        switch(view, Icon::FOLLOW, "Follow the moves", studio.camera.follows, Action::Follow(!studio.camera.follows)),
        exit,
    ];
    let label = format!(
        "{}. Comma and full stop select nodes; the Text tab lists the whole game.",
        words::shape(&studio.model)
    );
    html! {
        <div class="stage">
            <div class="heading">
                { tag("h1", "", super::title(studio)) }
                { tag("div", "camera", all(camera)) }
                { tag("div", "hint", description) }
            </div>
            { when(studio.shelf.is_failing(), || html! { <p class="warning" role="alert">{ UNSAVED }</p> }) }
            <div class="canvas" ref={canvas} role="img" aria-label={label} tabindex="0" data-tool={format!("{:?}", studio.tool)}>
                <svg text-anchor="middle" aria-hidden="true" style={format!("--speed:{}", studio.pace.speed)} />
            </div>
            <div class="caption" role="status" tabindex="0" aria-live={if studio.pace.playing && studio.pace.speed > 1.0 { "off" } else { "polite" }}>
                { tag("p", "headline", caption.headline) }
                { tag("p", "hint", caption.details.join(" ")) }
            </div>
            { when(studio.dialog.is_none(), || notice(view)) }
        </div>
    }
}
