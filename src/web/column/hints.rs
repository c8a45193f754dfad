//! Advice on what the user is in the middle of drawing, or has switched on.

use crate::shape::near_chain::NearChain;
use crate::studio::Studio;
use crate::studio::canvas::Tool;
use crate::studio::editor::Edit;
use crate::studio::navigation::NavigationMessage;
use crate::studio::playback::Staging;
use crate::web::widgets::Button;
use crate::words;
use yew::prelude::*;

const HOW_TO_END_AN_EDGE: &str = "Click where the edge ends. By keyboard, comma and full stop pick \
    a node, and Enter ends it; A makes a new one.";

/// How to finish an edge, why the game is not quite a chain, or how to use the chosen tool.
pub fn view(studio: &Studio) -> Html {
    let canvas = studio.canvas();
    let is_blank = studio.editor().model().game.n() == 0;
    if canvas.edge_source().is_some() {
        html! { <p class="hint">{ HOW_TO_END_AN_EDGE }</p> }
    } else if canvas.tool() != Tool::Cycle
        && let Some(near) = studio.near_chain()
    {
        near_chain(studio, near)
    } else if !is_blank && let Some(text) = how_to_use(canvas.tool()) {
        html! { <p class="hint">{ text }</p> }
    } else {
        Html::default()
    }
}

/// Says that the lecturer's settings hide the run, since they outlast a presentation.
pub fn hidden_run(studio: &Studio) -> Html {
    if !studio.is_editable() || !studio.playback().setup().staging.conceals() {
        return Html::default();
    }
    html! {
        <p class="callout hidden-run">
            <span>{ "What comes next is hidden, for a class." }</span>
            <Button message={NavigationMessage::Stage(Staging::default())}>{ "Show it" }</Button>
        </p>
    }
}

/// Why the game is not quite an open chain, with a button that makes it one.
fn near_chain(studio: &Studio, near: &NearChain) -> Html {
    let has_theorem = studio.playback().frame().run().bound.is_some();
    let action = if has_theorem {
        "Make it a chain"
    } else {
        "Mend it"
    };
    html! {
        <p class="callout near" role="status">
            <span>
                { words::near_chain::sentence(studio.editor().model(), near) }
                if has_theorem {
                    { " Another theorem covers the game as it is." }
                }
            </span>
            if let NearChain::Faults(faults) = near {
                <Button message={Edit::Mend(faults.clone())}>{ action }</Button>
            }
        </p>
    }
}

fn how_to_use(tool: Tool) -> Option<&'static str> {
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
