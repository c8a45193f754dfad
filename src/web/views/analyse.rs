//! The Analyse tab: searches, Algorithm 2, and Table 1 for the game on screen.

use super::widgets::{Button, View, all, hint, marked, row, section, tag, when};
use crate::display::thousands;
use crate::game::algorithm_2;
use crate::paths::{Plan, TABLE_1};
use crate::search::{Analysis, MAX_JOINT_STRATEGIES};
use crate::studio::inquiry::{Question, Reply};
use crate::studio::{Action, Dialog, Focus, Selection};
use crate::words::answers;
use yew::prelude::*;

/// Of a witness, this many joint strategies are listed.
const MAX_LISTED: usize = 12;

pub fn analyse(view: View) -> Html {
    let limit = format!(
        "FIP, weak acyclicity and the shortest path, for up to {} joint strategies.",
        thousands(MAX_JOINT_STRATEGIES as u128)
    );
    all([
        equilibria(view),
        section(
            "This step",
            [
                row([view.button("Is it a Nash, k- or strong equilibrium?", Action::Ask(Question::Strength))]),
                reply(view, |question| question == Question::Strength),
            ],
        ),
        coalition(view),
        section(
            "All improvement paths",
            [
                hint(&limit),
                row([
                    view.button("Analyse the paths", Action::Ask(Question::Analysis)),
                    view.button("Draw the improvement graph", Action::Dialog(Some(Dialog::ImprovementGraph))),
                ]),
                reply(view, |question| question == Question::Analysis),
            ],
        ),
        guarantees(view),
    ])
}

pub fn equilibria(view: View) -> Html {
    let line = |strong, kind: &str| {
        let ask = |all, text: &str| {
            view.custom(
                Button { label: &format!("{text}: {kind}"), content: Some(text.into()), ..Button::default() },
                Action::Ask(Question::Equilibria { strong, all }),
            )
        };
        row([tag("span", "lead", kind), ask(false, "Find one"), ask(true, "Find all")])
    };
    section(
        "Equilibria",
        [
            line(false, "Nash"),
            line(true, "Strong"),
            reply(view, |question| matches!(question, Question::Equilibria { .. })),
        ],
    )
}

/// The latest word on the question, if it is one of these.
fn reply(view: View, is_ours: fn(Question) -> bool) -> Html {
    let studio = view.studio;
    let reply = studio.inquiry.asked.as_ref().filter(|(question, _)| is_ours(*question)).map(|(_, reply)| reply);
    let (verdict, rest) = match reply {
        None => (String::new(), Html::default()),
        Some(Reply::Progress { said, share }) => {
            let bar = html! { <progress aria-label="Progress" value={share.map(|share| share.to_string())} /> };
            ("Searching…".into(), all([row([bar, view.button("Cancel", Action::Cancel)]), hint(said)]))
        }
        Some(Reply::Failed(why)) => (why.clone(), Html::default()),
        Some(Reply::Equilibria { verdict, listed, more }) => {
            let shown = listed.iter().find(|(s, _)| s == studio.playback.s()).or(listed.first());
            let assignment = shown
                .and_then(|(s, _)| answers::assignment(&studio.model, s))
                .map(|values| hint(&format!("The formula is satisfied by {values}.")));
            let list = tag(
                "div",
                "strategies",
                all(listed.iter().map(|(s, welfare)| view.strategy(s, &format!("welfare {welfare}")))),
            );
            (
                verdict.clone(),
                all([
                    all(assignment),
                    list,
                    when(*more > 0, || {
                        hint(&format!("And {} more; the command line lists them all.", thousands(*more as u128)))
                    }),
                ]),
            )
        }
        Some(Reply::Strength { verdict, witness }) => {
            let select = witness.iter().map(|witness| {
                view.button(
                    "Select that coalition",
                    Action::Select(Selection { nodes: witness.members.clone(), edges: Vec::new() }),
                )
            });
            (verdict.clone(), all([view.strategy(&studio.inquiry.s, "was asked about"), row(select)]))
        }
        Some(Reply::Analysis(analysis)) => {
            (format!("{} joint strategies.", thousands(analysis.joint_strategies as u128)), properties(view, analysis))
        }
    };
    html! { <div class="reply"><p class="verdict" role="status">{ verdict }</p>{ rest }</div> }
}

fn properties(view: View, analysis: &Analysis) -> Html {
    let properties = answers::properties(analysis).map(|property| {
        let witness = property.witness.iter().take(MAX_LISTED).map(|s| view.strategy(s, ""));
        let witness = when(!property.witness.is_empty(), || {
            tag("details", "", all([tag("summary", "", "Witness"), tag("div", "strategies", all(witness))]))
        });
        all([tag("p", "", all([tag("strong", "", format!("{}? ", property.name)), property.verdict.into()])), witness])
    });
    let shortest =
        analysis.shortest.iter().map(|walk| view.button("Step through the shortest path", Action::Visit(walk.clone())));
    all([
        all(properties),
        tag("p", "", format!("{} {}", answers::shortest(analysis), view.studio.inquiry.beside)),
        row(shortest),
    ])
}

pub fn coalition(view: View) -> Html {
    let studio = view.studio;
    let (game, frame) = (&studio.model.game, studio.playback.frame());
    let at = |colour, dropped| Action::Explain { frame, focus: Some(Focus::Coalition { colour, dropped }) };
    let current =
        if let Some(Focus::Coalition { colour, dropped }) = studio.focus { Some((colour, dropped)) } else { None };
    let colours = game.colours_used().into_iter().take(40).map(|colour| {
        view.custom(
            Button {
                content: Some(view.colour(colour)),
                pressed: Some(current.is_some_and(|(chosen, _)| chosen == colour)),
                ..Button::default()
            },
            at(colour, 0),
        )
    });
    let steps = current.map(|(colour, dropped)| {
        let (deviation, dropouts) = algorithm_2(game, studio.playback.s(), colour);
        let step =
            |label, to: usize| view.custom(Button { label, off: to == dropped, ..Button::default() }, at(colour, to));
        let select = when(dropped == dropouts.len() && !deviation.members.is_empty(), || {
            view.primary("Select them", Action::Select(Selection { nodes: deviation.members, edges: Vec::new() }))
        });
        row([
            step("Previous", dropped.saturating_sub(1)),
            step("Next drop-out", dropouts.len().min(dropped + 1)),
            step("All", dropouts.len()),
            select,
        ])
    });
    section(
        "Algorithm 2: the largest coalition",
        [hint("Choose a colour. The candidates light up, and drop out one by one."), row(colours), all(steps)],
    )
}

fn guarantees(view: View) -> Html {
    let studio = view.studio;
    let rows = TABLE_1.iter().map(|guarantee| match studio.obstacle(guarantee.algorithm) {
        Some(why) => {
            tag("li", "fails", all([tag("strong", "", guarantee.class), hint(&format!("Does not apply: {why}."))]))
        }
        None => {
            let bounds = [false, true].map(|strong| {
                let crate::paths::Bound { source, formula } = guarantee.bound(strong);
                let steps = thousands(guarantee.algorithm.bound(&studio.model, strong).unwrap_or(0));
                let text = marked(&format!(
                    "{source}: {} within ${formula}$ = {steps} steps. ",
                    if strong { "strong" } else { "Nash" }
                ));
                let run = Button {
                    label: &format!("Run {source}{}", if strong { " with coalitions" } else { "" }),
                    class: "link",
                    content: Some("Run".into()),
                    ..Button::default()
                };
                tag(
                    "p",
                    "",
                    all([
                        text,
                        view.custom(run, Action::Plan(Plan { algorithm: guarantee.algorithm, strong, ..studio.plan })),
                    ]),
                )
            });
            tag("li", "holds", all([tag("strong", "", guarantee.class), all(bounds)]))
        }
    });
    let none = TABLE_1.iter().all(|guarantee| studio.obstacle(guarantee.algorithm).is_some());
    section(
        "Table 1, for this game",
        [
            when(none, || {
                tag(
                    "p",
                    "callout",
                    "No result of the paper covers this game. It may have no equilibrium, and a path may loop.",
                )
            }),
            tag("ul", "guarantees", all(rows)),
        ],
    )
}
