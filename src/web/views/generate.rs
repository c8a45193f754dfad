//! The Generate dialog: seeded random games, and the game of a formula.

use super::widgets::{Texts, View, all, hint, input, labelled, section};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::families::{Family, Recipe};
use crate::studio::Action;
use yew::prelude::*;

fn number<T: std::str::FromStr>(texts: Texts, name: &str) -> Result<T> {
    texts(name).trim().parse().map_err(|_| Error::at(name, format!("{} is not a whole number", quote(&texts(name)))))
}

fn chain(texts: Texts) -> Result<Action> {
    let recipe = Recipe::new(Family::Chain, number(texts, "Cycles")?, number(texts, "Seed")?);
    Ok(Action::Generate(Recipe {
        sizes: Recipe::parse_sizes(&texts("Sizes"))?,
        colours: number(texts, "Colours")?,
        ..recipe
    }))
}

fn other(texts: Texts) -> Result<Action> {
    Ok(Action::Generate(Recipe {
        colours: number(texts, "Colours")?,
        in_degree: number(texts, "In-degree")?,
        weighted: number(texts, "Weighted edges")?,
        bonuses: number(texts, "Nodes with a bonus")?,
        ..Recipe::new(Family::named(&texts("Family"))?, number(texts, "Nodes")?, number(texts, "Seed")?)
    }))
}

pub fn generate(view: View) -> Html {
    let inputs = |fields: &[(&'static str, &str)]| {
        all(fields.iter().map(|&(name, value)| labelled(name, input(name, name, value))))
    };
    let families = Family::ALL[1..].iter().map(|&family| html! { <option value={family.name()} selected={family == Family::Cycle}>{ family.title() }</option> });
    let family = labelled("Family", html! { <select name="Family">{ for families }</select> });
    let graph = inputs(&[
        ("Nodes", "8"),
        ("Colours", "3"),
        ("In-degree", "2"),
        ("Weighted edges", "0"),
        ("Nodes with a bonus", "0"),
        ("Seed", "1"),
    ]);
    all([
        section(
            "An open chain",
            [view.form(
                "grid",
                inputs(&[("Cycles", "4"), ("Sizes", "3-5"), ("Colours", "3"), ("Seed", "1")]),
                "New open chain",
                chain,
            )],
        ),
        section("Another family", [view.form("grid", all([family, graph]), "New random game", other)]),
        section(
            "A 3-SAT formula, as in Theorem 36",
            [
                view.form("row", input("formula", "Formula", "(x | !y | z) & (!x | y)"), "Build the game", |texts| {
                    Ok(Action::Reduce(texts("formula")))
                }),
                hint("Write & for and, | for or, ! for not. Open takes a DIMACS file too."),
            ],
        ),
    ])
}
