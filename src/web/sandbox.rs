//! The grade sandbox, for a dialog or a lesson.

use super::grades::{CycleHeadings, Legend, Marks};
use super::widgets::{Button, Facts, Field, Labelled, Section};
use crate::paths::open_chain::{Component, Grades};
use crate::shape::CycleIndex;
use crate::studio::Message;
use crate::studio::learning::LearningMessage;
use crate::teaching::sandbox::{EXAMPLE_13, FIGURE_9, Sandbox};
use crate::words::grades::why_mu;
use crate::words::proofs::Fact;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sandbox: Sandbox,
}

#[component]
pub fn GradeSandbox(Props { sandbox }: &Props) -> Html {
    let grades = sandbox.grades();
    let measure = sandbox.grades().measure();
    let cell = |j: CycleIndex| {
        let marks = Marks::ALL.on(&measure, j);
        html! {
            <td class={marks.classes()} title={marks.description()}>
                <Button class="cell" message={LearningMessage::Sandbox(sandbox.turned(j))}>
                    { grades[j].symbol() }
                </Button>
            </td>
        }
    };
    let preset = |name: String, text: &str| {
        html! { <Button pressed={sandbox.text() == text} message={load(text)}>{ name }</Button> }
    };
    html! {
        <Section title="Try any grades">
            <p class="hint">{ "Click a grade to change it, or type a sequence." }</p>
            <div class="grades loose">
                <table>
                    <thead><tr><CycleHeadings cycles={0..grades.len()} /></tr></thead>
                    <tbody><tr>{ for grades.cycle_indices().map(cell) }</tr></tbody>
                </table>
            </div>
            <div class="titled">
                <p class="measure" role="status">{ format!("μ = {}", measure.mu) }</p>
                <Legend marks={Marks::ALL} />
            </div>
            <Facts facts={reasons(grades)} />
            <Labelled text="Grades">
                <Field label="Grades" value={sandbox.text()} message={|text: String| load(&text)} />
            </Labelled>
            <div class="row">
                <span class="lead">{ "Example 13" }</span>
                { preset("first".into(), EXAMPLE_13[0]) }
                { preset("second".into(), EXAMPLE_13[1]) }
            </div>
            <div class="row tight">
                <span class="lead">{ "Figure 9, row" }</span>
                { for (1..).zip(FIGURE_9).map(|(row, text): (usize, _)| preset(row.to_string(), text)) }
            </div>
            <p class="hint">
                { "Figure 9 is a schematic: its μ follows from its grades, " }
                { "but no run passes from its third row to its fourth." }
            </p>
        </Section>
    }
}

fn load(text: &str) -> Message {
    Sandbox::parse(text).map_or_else(Message::from, |sandbox| {
        LearningMessage::Sandbox(sandbox).into()
    })
}

fn reasons(grades: &Grades) -> Vec<Fact> {
    let measure = grades.measure();
    let why = |component| why_mu(grades, component).verdict;
    let Some(nbr) = measure.nbr else {
        return vec![Fact {
            name: "NBR",
            value: format!("None. {}", why(Component::Guard)),
        }];
    };
    let fact = |name, value: usize, component| Fact {
        name,
        value: format!("= {value}. {}", why(component)),
    };
    vec![
        fact("NBR", nbr.number(), Component::MinusNbr),
        fact("Guard", measure.guard_number(), Component::Guard),
        fact(
            "Promise",
            measure.promise.is_some().into(),
            Component::Promise,
        ),
        fact("Prefix", measure.prefix, Component::Prefix),
    ]
}
