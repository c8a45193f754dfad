//! The buttons that turn a lesson's screens. They have a place of their own, so they never cover
//! an answer.

use crate::studio::chrome::{ChromeMessage, Dialog, Mode};
use crate::studio::learning::{LearningMessage, LessonScreen};
use crate::studio::navigation::NavigationMessage;
use crate::studio::{Message, Studio};
use crate::teaching::lesson::{COURSE, PROOF};
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let Some(screen) = studio.learning().activity().screen() else {
        return Html::default();
    };
    let back = LearningMessage::TurnTo(screen.index.saturating_sub(1));
    let can_draw = studio.chrome().mode() == Mode::Normal;
    html! {
        <div class="row turn">
            <Button off={screen.index == 0} message={back}>{ "Back" }</Button>
            if ends_course(screen) && can_draw {
                <Button message={NavigationMessage::NewChain}>{ "Draw a chain" }</Button>
            }
            { forward_button(screen) }
        </div>
    }
}

fn ends_course(screen: &LessonScreen) -> bool {
    screen.is_last() && screen.lesson.is(COURSE)
}

/// The button that leads on. It is the same element whatever its text, so that it keeps the
/// keyboard focus.
fn forward_button(screen: &LessonScreen) -> Html {
    let is_finished = screen.is_solved() || screen.task().is_none();
    let button = |text: &'static str, message: Message| {
        let class = classes!(is_finished.then_some("primary"));
        html! { <Button {class} {message}>{ text }</Button> }
    };
    let next_screen = LearningMessage::TurnTo(screen.index + 1);
    if screen.is_solved() && screen.has_next_task() {
        button("Next question", LearningMessage::NextTask.into())
    } else if ends_course(screen) {
        let proof = NavigationMessage::Resume {
            lesson: PROOF.name,
            screen: 0,
        };
        button("On to the proof", proof.into())
    } else if screen.is_last() {
        button("More to learn", ChromeMessage::Open(Dialog::Learn).into())
    } else if !is_finished && screen.script().conceals_run() {
        button("Skip", next_screen.into())
    } else {
        button("Continue", next_screen.into())
    }
}
