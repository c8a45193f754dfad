//! Figures 4 to 8, with the current iteration's row lit.

use super::widgets::{Button, View, all, hint, marked, section, tag, when};
use crate::paths::open_chain::Grade;
use crate::paths::open_chain::transitions::{After, TRANSITIONS, matching};
use crate::studio::Action;
use crate::studio::route::Source;
use yew::prelude::*;

const SUBJECTS: [&str; 5] = [
    "The first cycle",
    "A middle cycle graded U−",
    "A middle cycle graded −",
    "A middle cycle graded ?",
    "The last cycle",
];

fn after(after: After) -> String {
    match after {
        After::OneOf(grades) if grades.len() == 4 => "not ?".into(),
        After::OneOf(grades) => grades.iter().map(|grade| grade.symbol()).collect::<Vec<_>>().join(" or "),
        After::Same => "stays".into(),
        After::Any => "any".into(),
    }
}

pub fn figures(view: View) -> Html {
    let Some((table, row)) = view.studio.playback.row() else { return Html::default() };
    let current = matching(table, row);
    let figure = view.studio.figure.or(current.map(|at| TRANSITIONS[at].figure)).unwrap_or(4);
    let change = |change: Option<(Grade, After)>| {
        tag("td", "", change.map_or(String::new(), |(from, to)| format!("{} → {}", from.symbol(), after(to))))
    };
    let rows =
        TRANSITIONS.iter().enumerate().filter(|(_, transition)| transition.figure == figure).map(|(at, transition)| {
            let case = if transition.case.is_empty() { "any".into() } else { format!("[{}]", transition.case) };
            let show = view.custom(
                Button { label: "show me", class: "link", ..Button::default() },
                Action::Go(Source::Transition(at)),
            );
            let cells = [
                tag("td", "", case),
                change(transition.below),
                change(Some(transition.own)),
                tag("td", "", transition.above.map_or(String::new(), after)),
                tag("td", "", show),
            ];
            html! { <tr aria-current={(current == Some(at)).then_some("step")}>{ all(cells) }</tr> }
        });
    let headings =
        ["case", "cycle $j − 1$", "cycle $j$", "$j + 1$", "example"].map(|heading| tag("th", "", marked(heading)));
    section(
        "How a repair changes the grades",
        [
            tag(
                "div",
                "tabs small",
                all((4..=8)
                    .map(|number| view.toggle(&format!("Fig. {number}"), number == figure, Action::Figure(number)))),
            ),
            html! { <table class="plain transitions"><caption>{ SUBJECTS[usize::from(figure - 4)] }</caption><thead><tr>{ all(headings) }</tr></thead><tbody>{ all(rows) }</tbody></table> },
            when(current.is_none() && table.rows[row].iteration.is_some(), || {
                tag("p", "callout", "This iteration matches no row of these figures.")
            }),
            hint(
                "A case spells the moves of the link nodes: i to the colour from inside the cycle, o to the one from outside.",
            ),
        ],
    )
}
