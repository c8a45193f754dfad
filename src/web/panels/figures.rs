//! Figures 4 to 8, with the current iteration's row lit.

use crate::paths::open_chain::transitions::{After, Change, TRANSITIONS, matching};
use crate::studio::Studio;
use crate::studio::chrome::Tab;
use crate::studio::navigation::{NavigationMessage, Route, Source};
use crate::teaching::lesson::Part;
use crate::web::browser;
use crate::web::widgets::{Button, Marked, Section};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let home = if studio.canvas().is_straight() {
        Tab::Figures
    } else {
        Tab::Run
    };
    let is_shown = (studio.is_editable() && studio.tab() == Some(home))
        || studio.learning().activity().asks_for(Part::Figures);
    let frame = studio.playback().frame();
    let (table, row) = if frame.is_concealed() {
        frame.completed()
    } else {
        frame.row()
    }
    .filter(|_| is_shown)?;
    Some(html! {
        <Figures {row} taken={matching(table, row)} is_iteration={table.rows[row].iteration.is_some()}
            is_in_lesson={!studio.learning().activity().is_free()} />
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    /// The current row of the table of grades.
    row: usize,
    is_iteration: bool,
    is_in_lesson: bool,
    /// The transition that its iteration took.
    taken: Option<usize>,
}

#[component]
fn Figures(
    &Props {
        row,
        is_iteration,
        is_in_lesson,
        taken,
    }: &Props,
) -> Html {
    // The figure that the user chose to see, until the run goes on.
    let chosen = use_state_eq(|| None::<u8>);
    let reset = chosen.setter();
    use_effect_with((row, taken), move |_| reset.set(None));
    let figure = chosen
        .or(taken.map(|at| TRANSITIONS[at].figure))
        .unwrap_or(4);
    let tab = |number: u8| {
        let chosen = chosen.setter();
        html! {
            <button type="button" aria-pressed={(number == figure).to_string()}
                onclick={move |_| chosen.set(Some(number))}>
                { format!("Fig. {number}") }
            </button>
        }
    };
    html! {
        <Section title="How a repair changes the grades">
            <div class="tabs small">{ for (4..=8).map(tab) }</div>
            <table class="plain transitions">
                <caption>{ subject(figure) }</caption>
                <thead><tr>
                    for text in ["scenario", "cycle $j − 1$", "cycle $j$", "$j + 1$", "example"] {
                        <th><Marked {text} /></th>
                    }
                </tr></thead>
                <tbody>
                    for (at, transition) in TRANSITIONS.iter().enumerate().filter(|(_, row)| row.figure == figure) {
                        <tr aria-current={(taken == Some(at)).then_some("step")}>
                            <td>{ scenario(transition.case) }</td>
                            <td>{ transition.below.map(change) }</td>
                            <td>{ change(transition.own) }</td>
                            <td>{ transition.above.map(after) }</td>
                            <td>{ example(at, is_in_lesson) }</td>
                        </tr>
                    }
                </tbody>
            </table>
            if is_iteration && taken.is_none() {
                <p class="callout">{ "This iteration matches no row of these figures." }</p>
            }
            <p class="hint">
                { "A scenario spells the moves of the link nodes, and in the last cycle those of [m,1] too: " }
                { "i to the colour from inside the cycle, o to the one from outside. " }
                { "The row that the current iteration took is lit. The three cases sum these up: a repair of a ? is " }
                { "a sweep, and the other rows are waves and catches." }
            </p>
        </Section>
    }
}

/// In a lesson, the game opens in a tab of its own.
fn example(transition: usize, is_in_lesson: bool) -> Html {
    let source = Source::Transition(transition);
    html! {
        if is_in_lesson {
            <a href={browser::link(&Route { source, ..Route::default() }.fragment())} target="_blank" rel="noopener">
                { "show me ↗" }
            </a>
        } else {
            <Button class="link" message={NavigationMessage::Go(source)}>{ "show me" }</Button>
        }
    }
}

fn subject(figure: u8) -> &'static str {
    match figure {
        4 => "The first cycle",
        5 => "A middle cycle graded U−",
        6 => "A middle cycle graded −",
        7 => "A middle cycle graded ?",
        _ => "The last cycle",
    }
}

fn scenario(letters: &str) -> String {
    if letters.is_empty() {
        "any".into()
    } else {
        format!("[{letters}]")
    }
}

fn change(Change { from, to }: Change) -> String {
    format!("{} → {}", from.symbol(), after(to))
}

fn after(after: After) -> String {
    match after {
        After::OneOf(grades) if grades.len() == 4 => "not ?".into(),
        After::OneOf(grades) => grades
            .iter()
            .map(|grade| grade.symbol())
            .collect::<Vec<_>>()
            .join(" or "),
        After::Same => "stays".into(),
        After::Any => "any".into(),
    }
}
