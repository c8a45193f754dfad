//! The last page of a homework sheet, with the result that the student copies and submits.

use crate::studio::Effect;
use crate::studio::learning::{Homework, LearningMessage};
use crate::web::dispatch::use_dispatch;
use crate::web::links::copyable;
use crate::web::widgets::{Button, Labelled};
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
    let unanswered: Vec<usize> = (0..homework.sheet.count())
        .filter(|&index| !homework.is_answered(index))
        .collect();
    let start_afresh = Effect::Confirm {
        question: "Forget this name and these answers, and start the sheet again?".into(),
        then: Box::new(LearningMessage::StartAfresh.into()),
    };
    html! {
        <section>
            if !unanswered.is_empty() {
                <div class="callout row">
                    { "Not answered yet:" }
                    for index in unanswered {
                        <Button message={LearningMessage::TurnTo(index)}>
                            { format!("Exercise {}", index + 1) }
                        </Button>
                    }
                </div>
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
