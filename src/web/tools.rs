//! The drawing tools, beside the canvas.

use super::widgets::{Button, Icon, IconButton};
use crate::studio::Command;
use crate::studio::Studio;
use crate::studio::canvas::{CanvasMessage, Tool};
use crate::studio::editor::Edit;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let editor = studio.editor();
    let canvas = studio.canvas();
    let detours = studio.playback().detours();
    let can_undo = editor.can_undo() || detours.can_undo();
    let can_redo = editor.can_redo() || detours.can_redo();
    let has_selection = !canvas.selection().is_empty();
    html! { <Tools tool={canvas.tool()} {can_undo} {can_redo} {has_selection} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    tool: Tool,
    can_undo: bool,
    can_redo: bool,
    has_selection: bool,
}

#[component]
fn Tools(props: &Props) -> Html {
    let tool = |icon: Icon, name: &'static str, tool: Tool| {
        html! {
            <Button class="icon tool" label={format!("{name} tool")} pressed={props.tool == tool}
                message={CanvasMessage::Tool(tool)}>
                { icon.draw() }<span>{ name }</span>
            </Button>
        }
    };
    html! {
        <div class="tools">
            { tool(Icon::SELECT, "Select", Tool::Select) }
            { tool(Icon::BOX, "Box", Tool::Box) }
            { tool(Icon::NODE, "Node", Tool::Node) }
            { tool(Icon::EDGE, "Edge", Tool::Edge) }
            { tool(Icon::CYCLE, "Cycle", Tool::Cycle) }
            <span class="gap" />
            <IconButton icon={Icon::UNDO} label="Undo" off={!props.can_undo}
                message={Command::Undo} />
            <IconButton icon={Icon::REDO} label="Redo" off={!props.can_redo}
                message={Command::Redo} />
            <IconButton icon={Icon::TRASH} label="Delete the selection" off={!props.has_selection}
                message={Edit::Delete} />
            <IconButton icon={Icon::TIDY} label="Tidy layout" message={Edit::Tidy} />
        </div>
    }
}
