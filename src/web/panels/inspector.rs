//! The panel for the selected nodes and edges: their payoffs, buttons that move the nodes, and the
//! fields that edit them.

use crate::studio::canvas::{CanvasMessage, Popup};
use crate::studio::chrome::Tab;
use crate::studio::editor::Edit;
use crate::studio::learning::Activity;
use crate::studio::{Scene, Selection, Shared, Studio, narration};
use crate::teaching::exercise::Kind;
use crate::web::editing::offers::{self, Offers};
use crate::web::widgets::{Button, Field, Icon, IconButton, Labelled};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let canvas = studio.canvas();
    let selection = canvas.selection();
    if selection.is_empty() || studio.tab() == Some(Tab::Text) {
        return None;
    }
    let scene = studio.scene();
    // In this exercise the selection is the answer, and its payoffs would give that away.
    let is_answer = match &*scene.activity {
        Activity::Exercise { exercise, .. } => exercise.kind == Kind::Coalition,
        _ => false,
    };
    let is_edited_in_place = matches!(canvas.popup(), Some(Popup::Nodes | Popup::Weight(_)));
    if is_answer || is_edited_in_place {
        return None;
    }
    let is_editable = studio.is_editable();
    let extends_selection = canvas.extends_selection();
    Some(html! { <Inspector {scene} {selection} {is_editable} {extends_selection} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    selection: Shared<Selection>,
    is_editable: bool,
    /// Whether a click on a node adds it to the selection.
    extends_selection: bool,
}

#[component]
fn Inspector(props: &Props) -> Html {
    let model = &*props.scene.model;
    let selection = &*props.selection;
    let weight = offers::weight(model, selection);
    let set_weight = |text: String| Edit::Weigh(text).into();
    let deselect = CanvasMessage::Select(Selection::default());
    html! {
        <section class="inspector">
            <div class="titled">
                <h2>{ narration::selection_title(model, selection) }</h2>
                <IconButton icon={Icon::CLOSE} label="Deselect" message={deselect} />
            </div>
            if !selection.nodes.is_empty() {
                { node_controls(props) }
            }
            if !selection.edges.is_empty() && props.is_editable {
                <div class="row">
                    <Labelled text="Weight">
                        <Field label="Weight" value={weight} message={set_weight} />
                    </Labelled>
                    <Button message={Edit::Reverse}>{ "Reverse" }</Button>
                </div>
            }
        </section>
    }
}

fn node_controls(props: &Props) -> Html {
    let is_editable = props.is_editable;
    let extends_selection = props.extends_selection;
    let toggle_extending = CanvasMessage::ExtendSelection(!extends_selection);
    let nodes = &props.selection.nodes;
    let is_playable = props.scene.activity.is_playable();
    let offers = Offers {
        scene: &props.scene,
        selection: &props.selection,
        is_editable,
        has_payoffs: true,
    };
    html! {
        <>
            { offers.view() }
            <div class="row">
                if is_playable {
                    <Button pressed={extends_selection} message={toggle_extending}>
                        { "Select more nodes" }
                    </Button>
                }
                if is_editable && nodes.len() > 1 {
                    <Button message={Edit::JoinInCycle}>{ "Join in a cycle" }</Button>
                }
                if is_editable {
                    <Button message={Edit::Duplicate}>{ "Duplicate" }</Button>
                }
            </div>
            if extends_selection {
                <p class="hint">{ "Click more nodes to add them." }</p>
            }
        </>
    }
}
