//! The panel for the current screen of a lesson: its text, its task and the answers.

use crate::studio::learning::{Activity, LearningMessage, LessonScreen};
use crate::studio::{Scene, Studio};
use crate::teaching::lesson::{Challenge, Choice, Task};
use crate::teaching::markup::is_blank;
use crate::teaching::question::Pick;
use crate::web::editing;
use crate::web::picks::Picks;
use crate::web::widgets::{Button, Response, RichText, nothing};
use yew::prelude::*;

/// If the text of every choice has fewer bytes than this, the choices are laid out in one row.
const SHORT_CHOICE: usize = 22;

pub fn panel(studio: &Studio) -> Option<Html> {
    let learning = studio.learning();
    let is_in_lesson = learning.activity().screen().is_some();
    if !is_in_lesson {
        return None;
    }
    Some(html! {
        <LessonPanel scene={studio.scene()}>{ editing::moves::view(studio) }</LessonPanel>
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    /// The moves of the selected nodes.
    children: Html,
}

#[component]
fn LessonPanel(Props { scene, children }: &Props) -> Html {
    let activity: &Activity = &scene.activity;
    let Some(screen) = activity.screen() else {
        return nothing();
    };
    // A task with a board is a puzzle that is shown in place of the game, and is solved by moves.
    let is_move = screen.task().is_some_and(Task::has_board);
    html! {
        <section class="lesson">
            <div aria-live="polite">
                <h2>{ &screen.script().title }</h2>
                <p><RichText text={screen.text.clone()} /></p>
                if let Some(task) = screen.task() {
                    { prompt(screen, task) }
                }
            </div>
            if let Some(task) = screen.task() {
                { answers(scene, screen, task) }
            }
            { children.clone() }
            <Response feedback={activity.feedback().cloned()} {is_move} />
        </section>
    }
}

fn prompt(screen: &LessonScreen, task: &Task) -> Html {
    if is_blank(&task.prompt) {
        return Html::default();
    }
    let count = screen.tasks().len();
    html! {
        <p class="task">
            if count > 1 {
                <span class="count">{ format!("{} of {count} ", screen.task_number()) }</span>
            }
            <RichText text={task.prompt.clone()} />
        </p>
    }
}

fn answers(scene: &Scene, screen: &LessonScreen, task: &Task) -> Html {
    match &task.challenge {
        Challenge::Ask { picks, .. } => {
            html! { <Picks scene={scene.clone()} picks={picks.clone()} /> }
        }
        Challenge::Choose(choices) => choice_buttons(screen, choices),
        _ => Html::default(),
    }
}

fn choice_buttons(screen: &LessonScreen, choices: &[Choice]) -> Html {
    let class = if choices.iter().all(is_short) {
        "row answers"
    } else {
        "choices answers"
    };
    let is_picked = |index| screen.picked() == Some(Pick::Choice(index));
    html! {
        <div {class}>
            for (index, choice) in choices.iter().enumerate() {
                <Button pressed={is_picked(index)} off={screen.is_solved() && !is_picked(index)}
                    message={LearningMessage::Pick(Pick::Choice(index))}>
                    <RichText text={choice.text.clone()} is_label=true />
                </Button>
            }
        </div>
    }
}

fn is_short(choice: &Choice) -> bool {
    let length: usize = choice.text.iter().map(|(_, text)| text.len()).sum();
    length < SHORT_CHOICE
}
