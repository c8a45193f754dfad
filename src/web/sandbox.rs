//! The grade sandbox, in a dialog or a lesson. The user sets the grade of each cycle of a chain,
//! and sees the value of μ, Algorithm 1's measure of progress, that follows from them.

use super::grades::{CycleHeadings, Legend, Marks};
use super::widgets::{Button, Facts, Field, Labelled, Section};
use crate::paths::open_chain::{Component, Grades, Measure};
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
    let measure = grades.measure();
    let cells = grades.cycle_indices().map(|j| cell(sandbox, &measure, j));
    let figure_rows = (1usize..)
        .zip(FIGURE_9)
        .map(|(number, text)| preset(sandbox, number.to_string(), text));
    html! {
        <Section title="Try any grades">
            <p class="hint">{ "Click a grade to change it, or type a sequence." }</p>
            <div class="grades loose">
                <table>
                    <thead><tr><CycleHeadings cycles={0..grades.len()} /></tr></thead>
                    <tbody><tr>{ for cells }</tr></tbody>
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
                { preset(sandbox, "first".into(), EXAMPLE_13[0]) }
                { preset(sandbox, "second".into(), EXAMPLE_13[1]) }
            </div>
            <div class="row tight">
                <span class="lead">{ "Figure 9, row" }</span>
                { for figure_rows }
            </div>
            <p class="hint">
                { "Figure 9 is a schematic: its μ follows from its grades, " }
                { "but no run passes from its third row to its fourth." }
            </p>
        </Section>
    }
}

/// The grade of cycle `j`, as a button that changes it to the next.
fn cell(sandbox: &Sandbox, measure: &Measure, j: CycleIndex) -> Html {
    let marks = Marks::ALL.on(measure, j);
    html! {
        <td class={marks.classes()} title={marks.description()}>
            <Button class="cell" message={LearningMessage::Sandbox(sandbox.with_next_grade(j))}>
                { sandbox.grades()[j].symbol() }
            </Button>
        </td>
    }
}

/// A button that loads the grades in `text`.
fn preset(sandbox: &Sandbox, name: String, text: &str) -> Html {
    html! { <Button pressed={sandbox.text() == text} message={load(text)}>{ name }</Button> }
}

/// The message that puts these grades in the sandbox, or says why they cannot be read.
fn load(text: &str) -> Message {
    match Sandbox::parse(text) {
        Ok(sandbox) => LearningMessage::Sandbox(sandbox).into(),
        Err(error) => error.into(),
    }
}

/// Each [`Component`] of μ, with the reason for its value. NBR is the first unsettled cycle; if
/// there is none, only that is said.
fn reasons(grades: &Grades) -> Vec<Fact> {
    let measure = grades.measure();
    let why = |component| why_mu(grades, component).verdict;
    let Some(nbr) = measure.nbr else {
        return vec![Fact {
            name: "NBR",
            value: format!("None. {}", why(Component::Guard)),
        }];
    };
    let promise = if measure.promise.is_some() { 1 } else { 0 };
    let fact = |name, value: usize, component| Fact {
        name,
        value: format!("= {value}. {}", why(component)),
    };
    vec![
        fact("NBR", nbr.number(), Component::MinusNbr),
        fact("Guard", measure.guard_number(), Component::Guard),
        fact("Promise", promise, Component::Promise),
        fact("Prefix", measure.prefix, Component::Prefix),
    ]
}
