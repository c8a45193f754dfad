//! The selection: its payoffs, moves by hand, and the fields that edit it.

use super::icons::Icon;
use super::widgets::{Button, View, all, hint, labelled, row, tag, when};
use crate::display::count;
use crate::game::Colour;
use crate::studio::{Action, Edit, Selection};
use crate::words;
use yew::prelude::*;

/// Of a game's colours, the inspector lists this many.
const MAX_COLOURS: usize = 40;

pub fn inspector(view: View) -> Html {
    let studio = view.studio;
    let (model, selection) = (&*studio.model, &studio.selection);
    let edits = studio.is_editable();
    let title = match (&selection.nodes[..], &selection.edges[..]) {
        ([], []) => return Html::default(),
        (&[i], []) => format!("Node {}", words::name(model, i)),
        ([], &[edge]) => format!(
            "Edge {} → {}",
            words::name(model, model.document.edges[edge].source),
            words::name(model, model.document.edges[edge].target)
        ),
        (nodes, []) => format!("Nodes {}", words::names(model, nodes.iter().copied())),
        (nodes, edges) => format!("{}, {}", count(nodes.len(), "node"), count(edges.len(), "edge")),
    };
    let heading = tag(
        "div",
        "titled",
        all([tag("h2", "", title), view.icon(Icon::CLOSE, "Deselect", true, Action::Select(Selection::default()))]),
    );
    tag(
        "section",
        "inspector",
        all([
            heading,
            when(!selection.nodes.is_empty(), || nodes(view, edits)),
            when(!selection.edges.is_empty() && edits, || edges(view)),
        ]),
    )
}

fn nodes(view: View, edits: bool) -> Html {
    let studio = view.studio;
    let (document, nodes) = (&studio.model.document, &studio.selection.nodes);
    let listed = (0..document.colours.len())
        .filter(|&colour| edits || nodes.iter().any(|&i| studio.model.game.allows(i, colour)));
    let headings = [
        ("colour", true),
        ("offered", edits),
        ("bonus", edits),
        ("start", edits),
        ("payoff", true),
        ("by hand", studio.is_playable()),
    ];
    let headings = headings.into_iter().filter(|&(_, shown)| shown).map(|(heading, _)| tag("th", "", heading));
    let head = tag("thead", "", tag("tr", "", all(headings)));
    let body = tag("tbody", "", all(listed.take(MAX_COLOURS).map(|colour| offer(view, colour, edits))));
    all([
        when(edits && nodes.len() == 1, || {
            labelled("Name", view.field("Node name", &document.nodes[nodes[0]].id, |id| Action::Edit(Edit::Rename(id))))
        }),
        tag("table", "plain offers", all([head, body])),
        row([
            when(studio.is_playable(), || {
                view.toggle("Select more nodes", studio.gathering, Action::Gather(!studio.gathering))
            }),
            when(edits && nodes.len() > 1, || view.button("Join in a cycle", Action::Edit(Edit::JoinInCycle))),
            when(edits, || view.button("Duplicate", Action::Edit(Edit::Duplicate))),
        ]),
        when(studio.gathering, || hint("Click more nodes to add them.")),
    ])
}

fn offer(view: View, colour: Colour, edits: bool) -> Html {
    let studio = view.studio;
    let (document, name) = (&studio.model.document, studio.model.document.colour_name(colour));
    let players = || studio.selection.nodes.iter().map(|&i| &document.nodes[i]);
    let offered = players().all(|node| node.offer(colour).is_some());
    let bonus = shared(players().map(|node| node.offer(colour).map_or(0, |offer| offer.bonus)));
    let cell = |content| tag("td", "", content);
    let editors = when(edits, || {
        all([
            cell(view.tick("checkbox", &format!("Offer {name}"), offered, Action::Edit(Edit::Offer(colour, !offered)))),
            cell(view.field(&format!("Bonus for {name}"), &bonus, move |text| Action::Edit(Edit::Bonus(colour, text)))),
            cell(view.tick(
                "radio",
                &format!("Start on {name}"),
                players().all(|node| node.strategy == colour),
                Action::Edit(Edit::Start(colour)),
            )),
        ])
    });
    let prospect = studio.prospect(colour);
    let label = &format!("Move to {name}");
    let mover = view.custom(
        Button {
            label,
            class: if prospect.profits { "primary" } else { "" },
            content: Some("Move".into()),
            ..Button::default()
        },
        Action::Move(colour),
    );
    let by_hand = when(studio.is_playable(), || cell(when(prospect.possible, || mover)));
    tag("tr", "", all([tag("th", "", view.colour(colour)), editors, cell(prospect.said.into()), by_hand]))
}

/// The value that all have, or nothing if they differ.
fn shared<T: PartialEq + ToString>(mut values: impl Iterator<Item = T>) -> String {
    values.next().filter(|first| values.all(|other| other == *first)).map_or(String::new(), |value| value.to_string())
}

fn edges(view: View) -> Html {
    let weight = shared(view.studio.selection.edges.iter().map(|&edge| view.studio.model.document.edges[edge].weight));
    row([
        labelled("Weight", view.field("Weight", &weight, |text| Action::Edit(Edit::Weigh(text)))),
        view.button("Reverse", Action::Edit(Edit::Reverse)),
    ])
}
