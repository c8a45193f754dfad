//! Seeded random games, and the game of a formula.

use crate::error::Result;
use crate::families::{Family, Recipe};
use crate::studio::Message;
use crate::studio::navigation::NavigationMessage;
use crate::web::widgets::{Field, Form, Labelled, Section, Texts, whole_number};
use yew::prelude::*;

#[component]
pub fn Generate() -> Html {
    let field = |label: &'static str, value: &'static str| {
        html! { <Labelled text={label}><Field {label} {value} /></Labelled> }
    };
    let waves = |texts: Texts| Ok(NavigationMessage::Waves(number(&texts, "Length")?).into());
    let formula = |texts: Texts| Ok(NavigationMessage::Reduce(texts.get("Formula")).into());
    html! {
        <>
            <Section title="An open chain">
                <Form class="grid" submit="New open chain" read={chain}>
                    { field("Cycles", "4") }
                    { field("Sizes", "3-5") }
                    { field("Colours", "3") }
                    { field("Seed", "1") }
                </Form>
            </Section>
            <Section title="Waves">
                <Form class="row" submit="New chain of waves" read={waves}>{ field("Length", "12") }</Form>
                <p class="hint">{ "With m cycles, Algorithm 1 takes m(m + 1)/2 iterations and m² moves." }</p>
            </Section>
            <Section title="Another family">
                <Form class="grid" submit="New random game" read={other}>
                    <Labelled text="Family">
                        <select name="Family">
                            for family in Family::ALL.into_iter().filter(|&family| family != Family::Chain) {
                                <option value={family.name()} selected={family == Family::Cycle}>
                                    { family.title() }
                                </option>
                            }
                        </select>
                    </Labelled>
                    { field("Nodes", "8") }
                    { field("Colours", "3") }
                    { field("In-degree", "2") }
                    { field("Weighted edges", "0") }
                    { field("Nodes with a bonus", "0") }
                    { field("Seed", "1") }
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

fn chain(texts: Texts) -> Result<Message> {
    let usual = Recipe::new(Family::Chain, number(&texts, "Cycles")?, number(&texts, "Seed")?);
    let recipe =
        Recipe { sizes: Recipe::parse_sizes(&texts.get("Sizes"))?, colours: number(&texts, "Colours")?, ..usual };
    Ok(NavigationMessage::Generate(recipe).into())
}

fn other(texts: Texts) -> Result<Message> {
    let recipe = Recipe {
        colours: number(&texts, "Colours")?,
        in_degree: number(&texts, "In-degree")?,
        weighted: number(&texts, "Weighted edges")?,
        bonuses: number(&texts, "Nodes with a bonus")?,
        ..Recipe::new(Family::named(&texts.get("Family"))?, number(&texts, "Nodes")?, number(&texts, "Seed")?)
    };
    Ok(NavigationMessage::Generate(recipe).into())
}
