//! The Game and Text tabs: editing the game as a whole, and without a pointer.

use super::icons::Icon;
use super::widgets::{View, all, chip, hint, input, labelled, remarks, row, section, when};
use crate::error::Error;
use crate::formats::text;
use crate::studio::{Action, Edit};
use crate::words;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

const MAX_LISTED: usize = 60;

pub fn game(view: View) -> Html {
    let studio = view.studio;
    let document = &studio.model.document;
    let edit = |label, edit| view.button(label, Action::Edit(edit));
    let colours = document.colours.iter().enumerate().take(MAX_LISTED).map(|(colour, name)| {
        let rename = view.field(&format!("Name of colour {}", colour + 1), name, move |name| {
            Action::Edit(Edit::RenameColour(colour, name))
        });
        row([
            chip(&studio.placement.palette[colour]),
            rename,
            view.icon(Icon::TRASH, &format!("Remove {name}"), true, Action::Edit(Edit::RemoveColour(colour))),
        ])
    });
    let ends = all([labelled("From", input("from", "Edge from", "")), labelled("to", input("to", "Edge to", ""))]);
    all([
        chain(view),
        section(
            "Nodes and edges",
            [
                row([
                    edit("Add a node", Edit::AddNodeNear(studio.camera.centre)),
                    edit("Start from here", Edit::StartAt(studio.playback.s().to_vec())),
                ]),
                view.form("row", ends, "Add edge", |text| {
                    Ok(Action::Edit(Edit::ConnectNamed(text("from"), text("to"))))
                }),
                view.form("row", labelled("Node", input("node", "Node to select", "")), "Select", |text| {
                    Ok(Action::SelectNamed(text("node")))
                }),
                row([edit("Replace weights by nodes", Edit::Unweight)]),
            ],
        ),
        section(
            "Colours",
            [
                all(colours),
                view.form("row", input("colour", "New colour", ""), "Add colour", |text| {
                    Ok(Action::Edit(Edit::AddColour(text("colour"))))
                }),
                hint("A new colour is offered to the selected nodes, or to all if none is selected."),
            ],
        ),
        section(
            "About",
            [
                labelled("Title", view.field("Title", &document.title, |title| Action::Edit(Edit::Title(title)))),
                labelled(
                    "Note",
                    view.field("Note", &document.description, |note| Action::Edit(Edit::Description(note))),
                ),
            ],
        ),
    ])
}

fn chain(view: View) -> Html {
    let model = &view.studio.model;
    let Some(chain) = model.shape.chain() else { return Html::default() };
    let mut heads: Vec<_> = chain.possible_heads().take(MAX_LISTED).collect();
    heads.sort_unstable();
    let current = heads.iter().position(|&i| i == chain.cycle(chain.m() - 1)[0]).unwrap_or(0);
    let options = heads.iter().map(|&i| (words::name(model, i), true)).collect();
    section(
        "The chain",
        [
            view.form(
                "row",
                labelled("Nodes in it", input("size", "Nodes in the new cycle", "3")),
                "Add a cycle to this chain",
                |text| {
                    Ok(Action::Edit(Edit::AddCycle(
                        text("size").trim().parse().map_err(|_| Error::new("a new cycle has 3 to 100 nodes"))?,
                    )))
                },
            ),
            row([
                view.button("Flip the chain", Action::Edit(Edit::Flip)),
                labelled(
                    "[m,1] is",
                    view.choice("[m,1] is", options, current, move |at| Action::Edit(Edit::Head(heads[at]))),
                ),
            ]),
            hint(
                "Either end can be cycle 1, and any node of the last cycle but its link can be [m,1]. The grades depend on both.",
            ),
        ],
    )
}

pub fn text(view: View) -> Html {
    let typed = view.studio.typed.as_ref();
    let value = typed.map_or_else(|| text::write(&view.studio.model.document), |typed| typed.text.clone());
    let oninput = view
        .send
        .reform(|event: InputEvent| Action::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value()));
    let said = typed.and_then(|typed| typed.remarks.as_ref());
    html! {
        <section class="text">
            <p class="hint">
                <code>{ "1: red* blue+2" }</code>{ " is a node that starts on red and has a bonus for blue. " }
                <code>{ "1 -> 2 -> 3" }</code>{ " are edges, and " }<code>{ "1 <-> 2 : 1/2" }</code>{ " is a weighted pair." }
            </p>
            <textarea aria-label="The game as text" {value} {oninput} spellcheck="false" autocapitalize="off" />
            { when(said.is_some(), || all(said.map(remarks))) }
        </section>
    }
}
