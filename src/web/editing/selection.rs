//! The editor of the selected nodes and edges, in the column beside the graph.

use super::offers::{self, Offers};
use crate::game::Node;
use crate::shape::Model;
use crate::studio::canvas::{CanvasMessage, Intent, Popup};
use crate::studio::chrome::Tab;
use crate::studio::editor::Edit;
use crate::studio::{Scene, Selection, Shared, Studio, narration};
use crate::web::dispatch::use_dispatch;
use crate::web::widgets::{Button, Field, Icon, IconButton, Labelled};
use web_sys::Element;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Option<Html> {
    let canvas = studio.canvas();
    let selection = canvas.selection();
    let scene = studio.scene();

    let is_edited_elsewhere =
        matches!(canvas.popup(), Some(Popup::Weight(_))) || studio.tab() == Some(Tab::Text);
    if selection.is_empty() || is_edited_elsewhere {
        return None;
    }
    Some(html! {
        <SelectionEditor {scene} {selection} intent={studio.intent()}
            is_editable={studio.is_editable()} extends_selection={canvas.extends_selection()}
            wants_focus={canvas.editor_wants_focus()} />
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    selection: Shared<Selection>,
    /// What choosing a colour does.
    intent: Option<Intent>,
    is_editable: bool,
    /// Whether a click on a node adds it to the selection.
    extends_selection: bool,
    wants_focus: bool,
}

#[component]
fn SelectionEditor(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let section = use_node_ref();
    use_effect_with((props.wants_focus, section.clone()), {
        let dispatch = dispatch.clone();
        move |(wants_focus, section)| {
            if *wants_focus && let Some(section) = section.cast::<Element>() {
                super::focus::enter(&section);
                dispatch.send(CanvasMessage::FocusEditor(false));
            }
        }
    });
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" && !event.is_composing() {
            event.prevent_default();
            dispatch.send(CanvasMessage::Focus);
        }
    };

    let model = &*props.scene.model;
    let selection = &*props.selection;
    let title = narration::selection_title(model, selection);
    let named_node = selection.only_node().filter(|_| props.is_editable);
    let offers = Offers {
        scene: &props.scene,
        selection,
        intent: props.intent,
        is_editable: props.is_editable,
    };
    html! {
        <section class="inspector" ref={section} aria-label={title.clone()} {onkeydown}>
            <div class="titled">
                if let Some(i) = named_node {
                    <h2 class="unseen">{ title }</h2>
                    { name_field(model, i) }
                } else {
                    <h2>{ title }</h2>
                }
                <IconButton icon={Icon::CLOSE} label="Deselect"
                    message={CanvasMessage::Select(Selection::default())} />
            </div>
            if let Some(i) = named_node {
                { label_field(model, i) }
            }
            if !selection.nodes.is_empty() {
                { offers.view() }
            }
            if props.is_editable && !selection.edges.is_empty() {
                { weight_field(model, selection) }
            }
            { actions(props) }
        </section>
    }
}

/// The node's name, which stands in for the heading.
fn name_field(model: &Model, i: Node) -> Html {
    let value = model.document.nodes[i].id.clone();
    let rename = |id: String| Edit::Rename(id).into();
    html! {
        <Labelled text="Node"><Field label="Node name" {value} message={rename} /></Labelled>
    }
}

/// The node's label, if it has one.
fn label_field(model: &Model, i: Node) -> Html {
    let Some(label) = model.document.nodes[i].label.as_deref() else {
        return Html::default();
    };
    let relabel = |text: String| Edit::Label(text).into();
    html! {
        <Labelled text="Label">
            <Field label="Node label" value={label.to_string()} message={relabel} />
        </Labelled>
    }
}

fn weight_field(model: &Model, selection: &Selection) -> Html {
    let set_weight = |text: String| Edit::Weigh(text).into();
    html! {
        <div class="row">
            <Labelled text="Weight">
                <Field label="Weight" value={offers::weight(model, selection)} message={set_weight} />
            </Labelled>
            <Button message={Edit::Reverse}>{ "Reverse" }</Button>
        </div>
    }
}

/// What a finger cannot do by a key. The selection's menu has the rest.
fn actions(props: &Props) -> Html {
    let can_extend = !props.selection.nodes.is_empty();
    let extends = props.extends_selection;
    html! {
        <div class="row actions">
            if can_extend {
                <Button class="link" pressed={extends}
                    message={CanvasMessage::ExtendSelection(!extends)}>
                    { "Select more nodes" }
                </Button>
            }
            if props.is_editable {
                <Button class="link" message={Edit::Delete}>{ "Delete" }</Button>
            }
        </div>
    }
}
