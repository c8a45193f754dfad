//! The panel with the paper's Figures 4 to 8. Each row of a figure is a transition: one way in
//! which repairing cycle j can change the [grades](crate::paths::open_chain::Grade) of cycles j −
//! 1, j and j + 1. The row that the current iteration took is highlighted.

use crate::paths::open_chain::transitions::{ANY_SCENARIO, After, Change, TRANSITIONS, matching};
use crate::studio::Studio;
use crate::studio::chrome::Tab;
use crate::studio::navigation::{NavigationMessage, Route, Source};
use crate::teaching::lesson::Part;
use crate::web::browser;
use crate::web::widgets::{Button, Marked, Section};
use yew::prelude::*;

const FIRST_FIGURE: u8 = 4;
const LAST_FIGURE: u8 = 8;

pub fn panel(studio: &Studio) -> Option<Html> {
    if !studio.shows(Tab::Theorems, Part::Figures) {
        return None;
    }
    let frame = studio.playback().frame();
    // While the rest of the run is hidden, an iteration is not shown until it has ended.
    let (table, row) = if frame.is_concealed() {
        frame.completed_row()?
    } else {
        frame.current_row()?
    };
    let is_iteration = table.rows[row].iteration.is_some();
    let is_in_lesson = !studio.learning().activity().is_free();
    let taken = matching(table, row);
    Some(html! { <Figures {row} {is_iteration} {is_in_lesson} {taken} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    /// The current row of the table of grades.
    row: usize,
    /// Whether an iteration led to that row, rather than the start, a coalition or a move by hand.
    is_iteration: bool,
    is_in_lesson: bool,
    /// The transition that its iteration took, as an index into `TRANSITIONS`.
    taken: Option<usize>,
}

#[component]
fn Figures(props: &Props) -> Html {
    // The figure that the user chose to see, until the run goes on.
    let chosen = use_state_eq(|| None::<u8>);
    let setter = chosen.setter();
    use_effect_with((props.row, props.taken), move |_| setter.set(None));
    let figure_taken = props.taken.map(|index| TRANSITIONS[index].figure);
    let figure = chosen.or(figure_taken).unwrap_or(FIRST_FIGURE);
    let tab = |number: u8| {
        let setter = chosen.setter();
        let onclick = move |_| setter.set(Some(number));
        html! {
            <button type="button" aria-pressed={(number == figure).to_string()} {onclick}>
                { format!("Fig. {number}") }
            </button>
        }
    };
    html! {
        <Section title="How a repair changes the grades">
            <div class="tabs small">{ for (FIRST_FIGURE..=LAST_FIGURE).map(tab) }</div>
            { figure_table(props, figure) }
            if props.is_iteration && props.taken.is_none() {
                <p class="callout">{ "This iteration matches no row of these figures." }</p>
            }
            <p class="hint">
                { "A scenario spells the moves of the link nodes, and in the last cycle those of \
                   [m,1] too: " }
                { "i to the colour from inside the cycle, o to the one from outside. " }
                { "The row that the current iteration took is lit. The three cases sum these up: a \
                   repair of a ? is " }
                { "a sweep, and the other rows are waves and catches." }
            </p>
        </Section>
    }
}

fn figure_table(props: &Props, figure: u8) -> Html {
    let transitions = TRANSITIONS
        .iter()
        .enumerate()
        .filter(|(_, transition)| transition.figure == figure);
    html! {
        <table class="plain transitions">
            <caption>{ caption(figure) }</caption>
            <thead><tr>
                for text in ["scenario", "cycle $j − 1$", "cycle $j$", "$j + 1$", "example"] {
                    <th><Marked {text} /></th>
                }
            </tr></thead>
            <tbody>
                for (index, transition) in transitions {
                    <tr aria-current={(props.taken == Some(index)).then_some("step")}>
                        <td>{ scenario_text(transition.scenario) }</td>
                        <td>{ transition.below.map(change_text) }</td>
                        <td>{ change_text(transition.own) }</td>
                        <td>{ transition.above.map(after_text) }</td>
                        <td>{ example_link(index, props.is_in_lesson) }</td>
                    </tr>
                }
            </tbody>
        </table>
    }
}

/// A link to a game that takes this transition. From a lesson, it opens in a tab of its own.
fn example_link(transition: usize, is_in_lesson: bool) -> Html {
    let source = Source::Transition(transition);
    if is_in_lesson {
        let route = Route {
            source,
            ..Route::default()
        };
        let href = browser::link(&route.fragment());
        html! { <a {href} target="_blank" rel="noopener">{ "show me ↗" }</a> }
    } else {
        let message = NavigationMessage::Go(source);
        html! { <Button class="link" {message}>{ "show me" }</Button> }
    }
}

fn caption(figure: u8) -> &'static str {
    match figure {
        4 => "The first cycle",
        5 => "A middle cycle graded U−",
        6 => "A middle cycle graded −",
        7 => "A middle cycle graded ?",
        _ => "The last cycle",
    }
}

/// A scenario has a letter for each move of a node that two cycles share, as the hint in the panel
/// explains. It is empty if the row holds whatever the moves are.
fn scenario_text(letters: &str) -> String {
    if letters == ANY_SCENARIO {
        "any".into()
    } else {
        format!("[{letters}]")
    }
}

fn change_text(change: Change) -> String {
    format!("{} → {}", change.from.symbol(), after_text(change.to))
}

fn after_text(after: After) -> String {
    match after {
        // There are five grades, and the only list of four in the figures leaves out `?`.
        After::OneOf(grades) if grades.len() == 4 => "not ?".into(),
        After::OneOf(grades) => {
            let symbols: Vec<&str> = grades.iter().map(|grade| grade.symbol()).collect();
            symbols.join(" or ")
        }
        After::Same => "stays".into(),
        After::Any => "any".into(),
    }
}
