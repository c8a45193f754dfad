//! Seeded random games, and the game of a formula.

use crate::error::Result;
use crate::families::{Family, Recipe};
use crate::studio::navigation::NavigationMessage;
use crate::studio::{Message, Studio};
use crate::web::widgets::{Field, Form, Labelled, Section, Texts, whole_number};
use yew::prelude::*;

/// The number of cycles that the form for an open chain starts with.
const DEFAULT_CYCLES: usize = 4;
/// The number of nodes that the form for another family starts with.
const DEFAULT_NODES: usize = 8;
/// The number of cycles that the form for a chain of waves starts with.
const DEFAULT_WAVES_LENGTH: usize = 12;
/// A recipe's seed until the real one is read from the form, or drawn.
const PLACEHOLDER_SEED: u64 = 0;

/// The forms are filled in from the latest recipe, so that one click makes another game like it.
pub fn view(studio: &Studio) -> Html {
    let mut chain = Recipe::new(Family::Chain, DEFAULT_CYCLES, PLACEHOLDER_SEED);
    let mut other = Recipe::new(Family::Cycle, DEFAULT_NODES, PLACEHOLDER_SEED);
    if let Some(latest) = studio.navigation().recipe() {
        if latest.family == Family::Chain {
            chain = latest.clone();
        } else {
            other = latest.clone();
        }
    }
    html! {
        <>
            <Section title="An open chain">{ chain_form(&chain) }</Section>
            <Section title="Waves">
                <Form class="row" submit="New chain of waves" read={read_waves}>
                    { field("Length", DEFAULT_WAVES_LENGTH) }
                </Form>
                <p class="hint">
                    { "With m cycles, Algorithm 1 takes m(m + 1)/2 iterations and m² moves." }
                </p>
            </Section>
            <Section title="Another family">{ other_form(&other) }</Section>
            <Section title="A 3-SAT formula, as in Theorem 36">
                <Form class="row" submit="Build the game" read={read_formula}>
                    <Field label="Formula" value="(x | !y | z) & (!x | y)" />
                </Form>
                <p class="hint">
                    { "Write & for and, | for or, ! for not. Open takes a DIMACS file too." }
                </p>
            </Section>
        </>
    }
}

fn chain_form(recipe: &Recipe) -> Html {
    let (smallest, largest) = recipe.sizes;
    html! {
        <Form class="grid" submit="New open chain" read={read_chain}>
            { field("Cycles", recipe.count) }
            { field("Sizes", format!("{smallest}-{largest}")) }
            { field("Colours", recipe.colours) }
            { seed_field() }
        </Form>
    }
}

fn other_form(recipe: &Recipe) -> Html {
    let families = Family::ALL
        .into_iter()
        .filter(|&family| family != Family::Chain);
    html! {
        <Form class="grid" submit="New random game" read={read_other}>
            <Labelled text="Family">
                <select name="Family">
                    for family in families {
                        <option value={family.name()} selected={family == recipe.family}>
                            { family.title() }
                        </option>
                    }
                </select>
            </Labelled>
            { field("Nodes", recipe.count) }
            { field("Colours", recipe.colours) }
            { field("In-degree", recipe.in_degree) }
            { field("Weighted edges", recipe.weighted) }
            { field("Nodes with a bonus", recipe.bonuses) }
            { seed_field() }
        </Form>
    }
}

fn field(label: &'static str, value: impl ToString) -> Html {
    html! { <Labelled text={label}><Field {label} value={value.to_string()} /></Labelled> }
}

fn seed_field() -> Html {
    html! {
        <Labelled text="Seed"><Field label="Seed" placeholder="another each time" /></Labelled>
    }
}

fn number<T: std::str::FromStr>(texts: &Texts, label: &str) -> Result<T> {
    whole_number(label, &texts.get(label))
}

fn read_waves(texts: Texts) -> Result<Message> {
    Ok(NavigationMessage::Waves(number(&texts, "Length")?).into())
}

fn read_formula(texts: Texts) -> Result<Message> {
    Ok(NavigationMessage::Reduce(texts.get("Formula")).into())
}

fn read_chain(texts: Texts) -> Result<Message> {
    let mut recipe = Recipe::new(Family::Chain, number(&texts, "Cycles")?, PLACEHOLDER_SEED);
    recipe.sizes = Recipe::parse_sizes(&texts.get("Sizes"))?;
    recipe.colours = number(&texts, "Colours")?;
    generate(recipe, &texts)
}

fn read_other(texts: Texts) -> Result<Message> {
    let colours = number(&texts, "Colours")?;
    let in_degree = number(&texts, "In-degree")?;
    let weighted = number(&texts, "Weighted edges")?;
    let bonuses = number(&texts, "Nodes with a bonus")?;
    let family = Family::named(&texts.get("Family"))?;
    let nodes = number(&texts, "Nodes")?;
    let recipe = Recipe {
        colours,
        in_degree,
        weighted,
        bonuses,
        ..Recipe::new(family, nodes, PLACEHOLDER_SEED)
    };
    generate(recipe, &texts)
}

/// The message that makes the game: from the form's seed, or from a new one if that is left empty.
fn generate(mut recipe: Recipe, texts: &Texts) -> Result<Message> {
    let seed = texts.get("Seed");
    let seed = seed.trim();
    if seed.is_empty() {
        return Ok(NavigationMessage::GenerateAnother(recipe).into());
    }
    recipe.seed = whole_number("Seed", seed)?;
    Ok(NavigationMessage::Generate(recipe).into())
}
