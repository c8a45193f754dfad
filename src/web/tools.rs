//! The drawing tools, beside the canvas. On a phone they fold into one button.

use super::widgets::{Button, Icon, IconButton};
use crate::studio::canvas::{CanvasMessage, Tool};
use crate::studio::{Command, Studio};
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let editor = studio.editor();
    let detours = studio.playback().detours();
    let can_undo = editor.can_undo() || detours.can_undo();
    let can_redo = editor.can_redo() || detours.can_redo();
    html! { <Tools tool={studio.canvas().tool()} {can_undo} {can_redo} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    tool: Tool,
    can_undo: bool,
    can_redo: bool,
}

#[component]
fn Tools(props: &Props) -> Html {
    let is_unfolded = use_state(|| false);
    let has_history = props.can_undo || props.can_redo;
    let is_in_use = *is_unfolded || has_history || props.tool != Tool::Select;
    let unfold = move |_| is_unfolded.set(true);
    let tool = |tool: Tool, icon: Icon, name: &'static str, label: &'static str| {
        html! {
            <Button class="icon tool" {label} pressed={props.tool == tool}
                message={CanvasMessage::Tool(tool)}>
                { icon.draw() }<span>{ name }</span>
            </Button>
        }
    };
    html! {
        <div class={classes!("tools", is_in_use.then_some("in-use"))}>
            <button type="button" class="unfold" onclick={unfold}>{ "Edit" }</button>
            { tool(Tool::Select, Icon::SELECT, "Select", "Select") }
            { tool(Tool::Node, Icon::NODE, "Node", "Node tool") }
            { tool(Tool::Cycle, Icon::CYCLE, "Cycle", "Cycle tool") }
            // These two are taken from the canvas's menu, or by their keys.
            if props.tool == Tool::Edge {
                { tool(Tool::Edge, Icon::EDGE, "Edge", "Edge tool") }
            }
            if props.tool == Tool::Box {
                { tool(Tool::Box, Icon::BOX, "Box", "Box tool") }
            }
            if has_history {
                <hr />
                <IconButton icon={Icon::UNDO} label="Undo" off={!props.can_undo}
                    message={Command::Undo} />
                <IconButton icon={Icon::REDO} label="Redo" off={!props.can_redo}
                    message={Command::Redo} />
            }
        </div>
    }
}
