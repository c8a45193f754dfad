//! Editing the game as a whole, and without a pointer.

use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::Tab;
use crate::studio::editor::Edit;
use crate::studio::{Scene, Studio};
use crate::web::widgets::{Button, Chip, Field, Form, Icon, IconButton, Labelled, Section, Texts};
use yew::prelude::*;

const MAX_COLOURS: usize = 60;

pub fn panel(studio: &Studio) -> Option<Html> {
    (studio.tab() == Some(Tab::Game)).then(|| html! { <GamePanel scene={studio.scene()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
}

#[component]
fn GamePanel(Props { scene }: &Props) -> Html {
    let document = &scene.model.document;
    let connect = |texts: Texts| Ok(Edit::ConnectNamed(texts.get("Edge from"), texts.get("Edge to")).into());
    let select = |texts: Texts| Ok(CanvasMessage::SelectNamed(texts.get("Node to select")).into());
    let add_colour = |texts: Texts| Ok(Edit::AddColour(texts.get("New colour")).into());
    html! {
        <>
            <Section title="Nodes and edges">
                <div class="row">
                    <Button message={CanvasMessage::AddNode}>{ "Add a node" }</Button>
                    <Button message={Edit::StartAt(scene.frame.s().to_vec())}>{ "Start from here" }</Button>
                </div>
                <Form class="row" submit="Add edge" read={connect}>
                    <Labelled text="From"><Field label="Edge from" /></Labelled>
                    <Labelled text="to"><Field label="Edge to" /></Labelled>
                </Form>
                <Form class="row" submit="Select" read={select}>
                    <Labelled text="Node"><Field label="Node to select" /></Labelled>
                </Form>
                <div class="row"><Button message={Edit::Unweight}>{ "Replace weights by nodes" }</Button></div>
            </Section>
            <Section title="Colours">
                for (colour, name) in document.colours.iter().enumerate().take(MAX_COLOURS) {
                    <div class="row" key={colour}>
                        <Chip swatch={scene.layout.placement.palette[colour].clone()} />
                        <Field label={format!("Name of colour {}", colour + 1)} value={name.clone()}
                            message={move |name| Edit::RenameColour(colour, name).into()} />
                        <IconButton icon={Icon::TRASH} label={format!("Remove {name}")}
                            message={Edit::RemoveColour(colour)} />
                    </div>
                }
                <Form class="row" submit="Add colour" read={add_colour}><Field label="New colour" /></Form>
                <p class="hint">{ "A new colour is offered to the selected nodes, or to all if none is selected." }</p>
            </Section>
            <Section title="About">
                <Labelled text="Title">
                    <Field label="Title" value={document.title.clone()} message={|title| Edit::Title(title).into()} />
                </Labelled>
                <Labelled text="Note">
                    <Field label="Note" value={document.description.clone()}
                        message={|note| Edit::Description(note).into()} />
                </Labelled>
            </Section>
        </>
    }
}
