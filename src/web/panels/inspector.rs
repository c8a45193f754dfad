//! The selection: its payoffs, moves by hand, and the fields that edit it.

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
    let scene = studio.scene();
    let selection = studio.canvas().selection();
    // In this exercise the selection is the answer, and its payoffs would give that away.
    let is_answer = matches!(&*scene.activity, Activity::Exercise { exercise, .. } if exercise.kind == Kind::Coalition);
    let is_edited_in_place = matches!(
        studio.canvas().popup(),
        Some(Popup::Nodes | Popup::Weight(_))
    );
    (!selection.is_empty() && !is_answer && !is_edited_in_place && studio.tab() != Some(Tab::Text))
        .then(|| {
            html! {
                <Inspector {scene} {selection} is_editable={studio.is_editable()}
                    is_gathering={studio.canvas().is_gathering()} />
            }
        })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    selection: Shared<Selection>,
    is_editable: bool,
    is_gathering: bool,
}

#[component]
fn Inspector(props: &Props) -> Html {
    let model = &*props.scene.model;
    let selection = &*props.selection;
    let weight = offers::weight(model, selection);
    html! {
        <section class="inspector">
            <div class="titled">
                <h2>{ narration::selected(model, selection) }</h2>
                <IconButton icon={Icon::CLOSE} label="Deselect" message={CanvasMessage::Select(Selection::default())} />
            </div>
            if !selection.nodes.is_empty() {
                { nodes(props) }
            }
            if !selection.edges.is_empty() && props.is_editable {
                <div class="row">
                    <Labelled text="Weight">
                        <Field label="Weight" value={weight} message={|text| Edit::Weigh(text).into()} />
                    </Labelled>
                    <Button message={Edit::Reverse}>{ "Reverse" }</Button>
                </div>
            }
        </section>
    }
}

fn nodes(props: &Props) -> Html {
    let &Props {
        is_editable,
        is_gathering,
        ..
    } = props;
    let nodes = &props.selection.nodes;
    let is_playable = props.scene.activity.is_playable();
    html! {
        <>
            { Offers { scene: &props.scene, selection: &props.selection, is_editable, has_payoffs: true }.view() }
            <div class="row">
                if is_playable {
                    <Button pressed={is_gathering} message={CanvasMessage::Gather(!is_gathering)}>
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
            if is_gathering {
                <p class="hint">{ "Click more nodes to add them." }</p>
            }
        </>
    }
}
