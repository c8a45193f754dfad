//! Marking the results that students have handed in.

use crate::studio::Effect;
use crate::studio::export::Download;
use crate::studio::navigation::{Route, Source};
use crate::teaching::results::{self, Class};
use crate::web::browser;
use crate::web::widgets::{Button, Section, marked_answer};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[component]
pub fn Marking() -> Html {
    let pasted = use_state(String::new);
    let marking = use_memo((*pasted).clone(), |pasted| results::mark(pasted));
    let setter = pasted.setter();
    let oninput = move |event: InputEvent| {
        let textarea: HtmlTextAreaElement = event.target_unchecked_into();
        setter.set(textarea.value());
    };
    let holds_no_result = *marking == results::Marking::default() && !pasted.trim().is_empty();
    html! {
        <>
            <section>
                <textarea class="pasted" aria-label="Results" spellcheck="false"
                    value={(*pasted).clone()} {oninput}
                    placeholder="Paste the results here, with any text round them." />
                <p class="hint">
                    { "Each answer is marked again here. There is no server, so a result is no \
                       proof against cheating." }
                </p>
                <div role="status">
                    for fault in &marking.faults {
                        <p class="callout">{ fault }</p>
                    }
                    if holds_no_result {
                        <p class="callout">
                            { "There is no result in that text. Each begins with cg1:" }
                        </p>
                    }
                </div>
            </section>
            { for marking.classes.iter().map(class_section) }
        </>
    }
}

/// The marks of all the students who did one sheet.
fn class_section(class: &Class) -> Html {
    let code = class.sheet.name();
    let count = class.sheet.count();
    let download = Effect::Download(Download::text(format!("marks-{code}.csv"), class.csv()));
    html! {
        <Section title={format!("Sheet {}", class.sheet.heading())}>
            <div class="marked" tabindex="0">
                <table class="plain">
                    <thead><tr>
                        <th scope="col">{ "name" }</th>
                        <th scope="col">{ format!("of {count}") }</th>
                        for number in 1..=count {
                            <th scope="col">{ number }</th>
                        }
                    </tr></thead>
                    <tbody>
                        for index in 0..class.students.len() {
                            { student_row(class, index) }
                        }
                    </tbody>
                    <tfoot><tr class="hint">
                        <th scope="row" colspan="2">{ "right answers" }</th>
                        for exercise in 0..count {
                            <td>{ right_answers(class, exercise) }</td>
                        }
                    </tr></tfoot>
                </table>
            </div>
            <div class="row"><Button message={download}>{ "Download as CSV" }</Button></div>
            for index in 0..count {
                { question(class, index) }
            }
        </Section>
    }
}

/// One exercise, with a link to it, its solution, and the answer of each student.
fn question(class: &Class, index: usize) -> Html {
    let asked = &class.questions[index];
    let route = Route {
        source: Source::Sheet(class.sheet.clone()),
        screen: index,
        ..Route::default()
    };
    let href = browser::link(&route.fragment());
    html! {
        <div class="given">
            <p>
                <strong>{ format!("{}. ", index + 1) }</strong>{ &asked.wording }{ " " }
                <a {href} target="_blank" rel="noopener">{ "See it" }</a>
            </p>
            <table class="plain">
                <tr class="hint"><th scope="row">{ "Solution" }</th><td>{ &asked.solution }</td></tr>
                for student in &class.students {
                    <tr>
                        <th scope="row">{ &student.name }</th>
                        <td>{ marked_answer(student.answers[index].as_ref()) }</td>
                    </tr>
                }
            </table>
        </div>
    }
}

fn student_row(class: &Class, index: usize) -> Html {
    let student = &class.students[index];
    let symbol = |mark: Option<bool>| match mark {
        Some(true) => "✓",
        Some(false) => "✗",
        None => "–",
    };
    html! {
        <tr>
            <th scope="row">
                { &student.name }
                if class.is_repeated(student) {
                    { " (more than once)" }
                }
            </th>
            <td><strong>{ student.score() }</strong></td>
            for mark in student.marks() {
                <td>{ symbol(mark) }</td>
            }
        </tr>
    }
}

fn right_answers(class: &Class, exercise: usize) -> usize {
    class
        .students
        .iter()
        .filter(|student| student.marks()[exercise] == Some(true))
        .count()
}
