//! The last page of a homework sheet, with the result that the student copies and submits.

use crate::studio::Effect;
use crate::studio::learning::{Homework, LearningMessage};
use crate::teaching::results::Student;
use crate::teaching::sheet::Sheet;
use crate::web::dispatch::use_dispatch;
use crate::web::links::copyable;
use crate::web::widgets::{Button, Labelled, marked_answer};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub homework: Homework,
}

#[component]
pub fn ResultPage(Props { homework }: &Props) -> Html {
    let oninput = use_dispatch().with(|event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        LearningMessage::SetStudentName(input.value())
    });
    let student = use_memo(homework.answers().to_vec(), |_| homework.marked());
    let start_afresh = Effect::Confirm {
        question: "Forget this name and these answers, and start the sheet again?".into(),
        then: Box::new(LearningMessage::StartAfresh.into()),
    };
    html! {
        <section>
            if let Some(student) = &*student {
                { score(student, &homework.sheet) }
            }
            <Labelled text="Your name">
                <input type="text" maxlength="60" value={homework.name().to_string()} {oninput} />
            </Labelled>
            if homework.name().trim().is_empty() {
                <p>{ "Type your name, and your result will appear here." }</p>
            } else {
                <p>
                    { "Paste this into your course's hand-in box. Nothing has been sent anywhere." }
                </p>
                { copyable("Result", homework.result()) }
            }
            <p class="hint">
                { "The result holds your first answers, which your lecturer's page marks again. " }
                { "There is no server, so it is no proof against cheating." }
            </p>
            <div class="row">
                <Button class="link" message={start_afresh}>{ "Start afresh" }</Button>
            </div>
        </section>
    }
}

/// The number of right answers, and each answer with the way back to its exercise.
fn score(student: &Student, sheet: &Sheet) -> Html {
    let unanswered = student
        .answers
        .iter()
        .filter(|answer| answer.is_none())
        .count();
    html! {
        <>
            <h2 class="score">{ format!("{} of {} right", student.score(), sheet.count()) }</h2>
            if unanswered > 0 {
                <p class="callout">
                    { format!("{unanswered} not answered yet. You can still go back to them.") }
                </p>
            }
            <table class="plain">
                for (index, answer) in student.answers.iter().enumerate() {
                    <tr>
                        <th scope="row">
                            <Button class="link" message={LearningMessage::TurnTo(index)}>
                                { format!("Exercise {}", index + 1) }
                            </Button>
                        </th>
                        <td>{ sheet.kind(index).title() }</td>
                        <td>{ marked_answer(answer.as_ref()) }</td>
                    </tr>
                }
            </table>
        </>
    }
}
