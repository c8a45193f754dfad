//! Seeded random games, and the game of a formula.

use crate::error::Result;
use crate::families::{Family, Recipe};
use crate::studio::navigation::NavigationMessage;
use crate::studio::{Message, Studio};
use crate::web::widgets::{Field, Form, Labelled, Section, Texts, whole_number};
use yew::prelude::*;

/// The fields hold the latest recipe, so that the next game is one press away.
pub fn view(studio: &Studio) -> Html {
    let field = |label: &'static str, value: &dyn ToString| {
        html! { <Labelled text={label}><Field {label} value={value.to_string()} /></Labelled> }
    };
    let seed = html! { <Labelled text="Seed"><Field label="Seed" placeholder="another each time" /></Labelled> };
    let latest = |is_chain| {
        studio
            .navigation()
            .recipe()
            .filter(|recipe| (recipe.family == Family::Chain) == is_chain)
            .cloned()
    };
    let of_chain = latest(true).unwrap_or(Recipe::new(Family::Chain, 4, 0));
    let of_other = latest(false).unwrap_or(Recipe::new(Family::Cycle, 8, 0));
    let waves = |texts: Texts| Ok(NavigationMessage::Waves(number(&texts, "Length")?).into());
    let formula = |texts: Texts| Ok(NavigationMessage::Reduce(texts.get("Formula")).into());
    html! {
        <>
            <Section title="An open chain">
                <Form class="grid" submit="New open chain" read={chain}>
                    { field("Cycles", &of_chain.count) }
                    { field("Sizes", &format!("{}-{}", of_chain.sizes.0, of_chain.sizes.1)) }
                    { field("Colours", &of_chain.colours) }
                    { seed.clone() }
                </Form>
            </Section>
            <Section title="Waves">
                <Form class="row" submit="New chain of waves" read={waves}>{ field("Length", &12) }</Form>
                <p class="hint">{ "With m cycles, Algorithm 1 takes m(m + 1)/2 iterations and m² moves." }</p>
            </Section>
            <Section title="Another family">
                <Form class="grid" submit="New random game" read={other}>
                    <Labelled text="Family">
                        <select name="Family">
                            for family in Family::ALL.into_iter().filter(|&family| family != Family::Chain) {
                                <option value={family.name()} selected={family == of_other.family}>
                                    { family.title() }
                                </option>
                            }
                        </select>
                    </Labelled>
                    { field("Nodes", &of_other.count) }
                    { field("Colours", &of_other.colours) }
                    { field("In-degree", &of_other.in_degree) }
                    { field("Weighted edges", &of_other.weighted) }
                    { field("Nodes with a bonus", &of_other.bonuses) }
                    { seed }
                </Form>
            </Section>
            <Section title="A 3-SAT formula, as in Theorem 36">
                <Form class="row" submit="Build the game" read={formula}>
                    <Field label="Formula" value="(x | !y | z) & (!x | y)" />
                </Form>
                <p class="hint">{ "Write & for and, | for or, ! for not. Open takes a DIMACS file too." }</p>
            </Section>
        </>
    }
}

fn number<T: std::str::FromStr>(texts: &Texts, label: &str) -> Result<T> {
    whole_number(label, &texts.get(label))
}

fn generate(recipe: Recipe, texts: &Texts) -> Result<Message> {
    Ok(match texts.get("Seed").trim() {
        "" => NavigationMessage::GenerateAnother(recipe).into(),
        seed => NavigationMessage::Generate(Recipe {
            seed: whole_number("Seed", seed)?,
            ..recipe
        })
        .into(),
    })
}

fn chain(texts: Texts) -> Result<Message> {
    let usual = Recipe::new(Family::Chain, number(&texts, "Cycles")?, 0);
    let recipe = Recipe {
        sizes: Recipe::parse_sizes(&texts.get("Sizes"))?,
        colours: number(&texts, "Colours")?,
        ..usual
    };
    generate(recipe, &texts)
}

fn other(texts: Texts) -> Result<Message> {
    let recipe = Recipe {
        colours: number(&texts, "Colours")?,
        in_degree: number(&texts, "In-degree")?,
        weighted: number(&texts, "Weighted edges")?,
        bonuses: number(&texts, "Nodes with a bonus")?,
        ..Recipe::new(
            Family::named(&texts.get("Family"))?,
            number(&texts, "Nodes")?,
            0,
        )
    };
    generate(recipe, &texts)
}
