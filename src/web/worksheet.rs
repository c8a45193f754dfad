//! A sheet of exercises on paper, and its answer key.

use super::boards::Laws;
use super::grades::{Marks, PaperRun};
use super::handout::Printed;
use super::widgets::{RichText, Tiles};
use crate::teaching::exercise::Kind;
use crate::teaching::results::Problem;
use crate::teaching::sheet::Sheet;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: Sheet,
}

#[component]
pub fn Worksheet(Props { sheet }: &Props) -> Html {
    let problems = Problem::all(sheet).unwrap_or_default();
    let needs_laws = problems
        .iter()
        .any(|problem| problem.exercise.kind == Kind::Flaw);
    html! {
        <Printed title={format!("Exercises on Algorithm 1, sheet {}", sheet.heading())}>
            <p class="blank">{ "Name:" }</p>
            <p class="hint">
                { "A node's letter is its colour, its ring has the colours that it may take, and \
                   the number on its rim is its payoff. A ! marks a node that can do better, \
                   unless that would give the answer away." }
            </p>
            for (number, problem) in (1..).zip(&problems) {
                { problem_section(number, problem) }
            }
            if needs_laws {
                <section><Laws /></section>
            }
        </Printed>
    }
}

fn problem_section(number: usize, problem: &Problem) -> Html {
    let tiles: Vec<_> = problem.picture().into_iter().collect();
    let rows = problem.rows();
    html! {
        <section class="problem">
            <p><strong>{ format!("{number}. ") }</strong>{ problem.wording() }</p>
            <Tiles {tiles} />
            if !rows.is_empty() {
                <PaperRun {rows} marks={Marks::NONE} />
            }
            <p class="blank">{ "Answer:" }</p>
        </section>
    }
}

#[component]
pub fn AnswerKey(Props { sheet }: &Props) -> Html {
    let problems = Problem::all(sheet).unwrap_or_default();
    html! {
        <Printed title={format!("Answers to sheet {}", sheet.heading())}>
            for (number, problem) in (1..).zip(&problems) {
                { solution_section(number, problem) }
            }
        </Printed>
    }
}

fn solution_section(number: usize, problem: &Problem) -> Html {
    let Some(solution) = problem.solution() else {
        return Html::default();
    };
    html! {
        <section>
            <p>
                <strong>{ format!("{number}. {}", solution.answer) }</strong>{ " — " }
                <RichText text={solution.reason} is_label=true />
            </p>
        </section>
    }
}
