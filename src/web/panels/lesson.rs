//! The panel for the current screen of a lesson: its text, its task, and the buttons that go on.

use crate::studio::chrome::{ChromeMessage, Dialog};
use crate::studio::learning::{Activity, LearningMessage, LessonProgress, LessonScreen};
use crate::studio::{Message, Scene, Shared, Studio};
use crate::teaching::lesson::{Challenge, Choice, Task};
use crate::teaching::markup::is_blank;
use crate::teaching::question::Pick;
use crate::web::picks::Picks;
use crate::web::widgets::{Button, Response, RichText};
use yew::prelude::*;

/// If the text of every choice has fewer bytes than this, the choices are laid out in one row.
const SHORT_CHOICE: usize = 22;

pub fn panel(studio: &Studio) -> Option<Html> {
    let learning = studio.learning();
    let is_in_lesson = learning.activity().screen().is_some();
    if !is_in_lesson {
        return None;
    }
    Some(html! { <LessonPanel scene={studio.scene()} progress={learning.lesson_progress()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    progress: Shared<LessonProgress>,
}

#[component]
fn LessonPanel(Props { scene, progress }: &Props) -> Html {
    let activity: &Activity = &scene.activity;
    let Some(screen) = activity.screen() else {
        return Html::default();
    };
    // A task with a board is a puzzle that is shown in place of the game, and is solved by moves.
    let is_move = screen.task().is_some_and(Task::has_board);
    html! {
        <section class="lesson">
            { progress_button(screen, progress) }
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
            <Response feedback={activity.feedback().cloned()} {is_move} />
            { navigation(screen) }
        </section>
    }
}

/// A button that opens the table of contents. It shows the current chapter, and a progress bar with
/// a stroke for each screen.
fn progress_button(screen: &LessonScreen, progress: &LessonProgress) -> Html {
    let chapters = screen.lesson.chapters();
    let position = chapters
        .iter()
        .position(|chapter| chapter.screens.contains(&screen.index));
    let text = match position {
        Some(index) if !chapters[index].title.is_empty() => {
            format!(
                "{} of {}: {}",
                index + 1,
                chapters.len(),
                chapters[index].title
            )
        }
        _ => format!("{} of {}", screen.index + 1, screen.lesson.screens.len()),
    };
    let stroke = |index: usize| {
        let is_done = progress.done.get(index) == Some(&true);
        let is_here = index == screen.index;
        html! { <i class={classes!(is_done.then_some("done"), is_here.then_some("here"))} /> }
    };
    html! {
        <Button class="whereabouts" message={ChromeMessage::Open(Dialog::Contents)}>
            <span>{ text }</span>
            <u>{ "Contents" }</u>
            <span class="strokes">
                for chapter in &chapters {
                    <span style={format!("flex:{}", chapter.screens.len())}>
                        { for chapter.screens.clone().map(stroke) }
                    </span>
                }
            </span>
        </Button>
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

fn navigation(screen: &LessonScreen) -> Html {
    let index = screen.index;
    let back = LearningMessage::TurnTo(index.saturating_sub(1));
    html! {
        <div class="row turn">
            <Button off={index == 0} message={back}>{ "Back" }</Button>
            <Button message={LearningMessage::TurnTo(index)}>{ "Start over" }</Button>
            { forward_button(screen) }
        </div>
    }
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
    } else if screen.is_last() {
        button("More to learn", ChromeMessage::Open(Dialog::Learn).into())
    } else if !screen.is_solved() && screen.script().conceals_run() {
        button("Skip", next_screen.into())
    } else {
        button("Continue", next_screen.into())
    }
}
