//! The grade sandbox.

use super::table::{cell, cycle_heading, legend, marks};
use super::widgets::{View, all, facts, hint, labelled, row, section, tag};
use crate::gallery::{EXAMPLE_13, FIGURE_9};
use crate::paths::open_chain::Component;
use crate::studio::Action;
use crate::teaching::sandbox::Sandbox;
use crate::words::grades::why_mu;
use yew::prelude::*;

fn load(text: &str) -> Action {
    Sandbox::parse(text).map_or_else(Action::Fail, Action::Sandbox)
}

pub fn sandbox(view: View) -> Html {
    let sandbox = &view.studio.sandbox;
    let (grades, measure) = (&sandbox.0, sandbox.0.measure());
    let cells = grades.iter().enumerate().map(|(j, &grade)| {
        let mut turned = sandbox.clone();
        turned.turn(j);
        cell(grade, marks(&measure, j + 1, [true; 3]), |button| view.custom(button, Action::Sandbox(turned)))
    });
    let preset = |label: &str, text: &str| view.toggle(label, sandbox.text() == text, load(text));
    let why = |component| why_mu(grades, component).verdict;
    let reasons = match measure.nbr {
        None => vec![("NBR", format!("None. {}", why(Component::Guard)))],
        Some(nbr) => vec![
            ("NBR", format!("= {nbr}. {}", why(Component::MinusNbr))),
            ("Guard", format!("= {}. {}", measure.guard, why(Component::Guard))),
            ("Promise", format!("= {}. {}", measure.mu.get(Component::Promise), why(Component::Promise))),
            ("Prefix", format!("= {}. {}", measure.prefix, why(Component::Prefix))),
        ],
    };
    section(
        "Try any grades",
        [
            hint("Click a grade to change it, or type a sequence."),
            tag(
                "div",
                "grades loose",
                tag(
                    "table",
                    "",
                    all([
                        tag("thead", "", tag("tr", "", all((0..grades.len()).map(cycle_heading)))),
                        tag("tbody", "", tag("tr", "", all(cells))),
                    ]),
                ),
            ),
            tag(
                "div",
                "titled",
                all([
                    html! { <p class="measure" role="status">{ format!("μ = {}", measure.mu) }</p> },
                    legend([true; 3]),
                ]),
            ),
            facts(reasons),
            labelled("Grades", view.field("Grades", &sandbox.text(), |text| load(&text))),
            row([tag("span", "lead", "Example 13"), preset("first", EXAMPLE_13[0]), preset("second", EXAMPLE_13[1])]),
            tag(
                "div",
                "row tight",
                all([
                    tag("span", "lead", "Figure 9, row"),
                    all(FIGURE_9.iter().enumerate().map(|(at, text)| preset(&(at + 1).to_string(), text))),
                ]),
            ),
            hint(
                "Figure 9 is a schematic: its μ follows from its grades, but no run passes from its third row to its fourth.",
            ),
        ],
    )
}
