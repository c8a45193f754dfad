//! The panel that edits the game as a whole: its colours, title and note. It also has forms that
//! add and select things by keyboard.

use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::Tab;
use crate::studio::editor::Edit;
use crate::studio::{Scene, Studio};
use crate::web::editing::colours::Colours;
use crate::web::widgets::{Button, Field, Form, Labelled, Section, Texts};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    if studio.tab() != Some(Tab::Game) {
        return None;
    }
    Some(html! { <GamePanel scene={studio.scene()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
}

#[component]
fn GamePanel(Props { scene }: &Props) -> Html {
    let document = &scene.model.document;
    let connect =
        |texts: Texts| Ok(Edit::ConnectNamed(texts.get("Edge from"), texts.get("Edge to")).into());
    let select = |texts: Texts| Ok(CanvasMessage::SelectNamed(texts.get("Node to select")).into());
    let start_here = Edit::StartAt(scene.frame.s().to_vec());
    let set_title = |title: String| Edit::Title(title).into();
    let set_note = |note: String| Edit::Description(note).into();
    html! {
        <>
            <Section title="Nodes and edges">
                <div class="row">
                    <Button message={CanvasMessage::AddNode}>{ "Add a node" }</Button>
                    <Button message={start_here}>{ "Start from here" }</Button>
                </div>
                <Form class="row" submit="Add edge" read={connect}>
                    <Labelled text="From"><Field label="Edge from" /></Labelled>
                    <Labelled text="to"><Field label="Edge to" /></Labelled>
                </Form>
                <Form class="row" submit="Select" read={select}>
                    <Labelled text="Node"><Field label="Node to select" /></Labelled>
                </Form>
                <div class="row">
                    <Button message={Edit::Tidy}>{ "Tidy layout" }</Button>
                    <Button message={Edit::Unweight}>{ "Replace weights by nodes" }</Button>
                </div>
            </Section>
            <Section title="Colours"><Colours scene={scene.clone()} /></Section>
            <Section title="About">
                <Labelled text="Title">
                    <Field label="Title" value={document.title.clone()} message={set_title} />
                </Labelled>
                <Labelled text="Note">
                    <Field label="Note" value={document.description.clone()} message={set_note} />
                </Labelled>
            </Section>
        </>
    }
}
