//! A screen of a lesson.

use crate::studio::chrome::{ChromeMessage, Dialog};
use crate::studio::learning::{Activity, LearningMessage, LessonScreen, Standing};
use crate::studio::{Message, Scene, Shared, Studio};
use crate::teaching::lesson::{Challenge, Task};
use crate::teaching::markup::is_blank;
use crate::teaching::question::Pick;
use crate::web::answers::Picks;
use crate::web::widgets::{Button, Response, RichText};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let learning = studio.learning();
    learning
        .activity()
        .screen()
        .map(|_| html! { <LessonPanel scene={studio.scene()} standing={learning.standing()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    standing: Shared<Standing>,
}

#[component]
fn LessonPanel(Props { scene, standing }: &Props) -> Html {
    let activity: &Activity = &scene.activity;
    let Some(screen) = activity.screen() else {
        return Html::default();
    };
    html! {
        <section class="lesson">
            { whereabouts(screen, standing) }
            <div aria-live="polite">
                <h2>{ &screen.script().title }</h2>
                <p><RichText text={screen.text.clone()} /></p>
                if let Some(task) = screen.task().filter(|task| !is_blank(&task.prompt)) {
                    <p class="task">
                        if screen.tasks().len() > 1 {
                            <span class="count">
                                { format!("{} of {} ", screen.task_number(), screen.tasks().len()) }
                            </span>
                        }
                        <RichText text={task.prompt.clone()} />
                    </p>
                }
            </div>
            { screen.task().map(|task| answers(scene, screen, task)) }
            <Response feedback={activity.feedback().cloned()} is_move={screen.task().is_some_and(Task::has_board)} />
            { turning(screen) }
        </section>
    }
}

/// The chapter, and a bar with a stroke for each screen.
fn whereabouts(screen: &LessonScreen, standing: &Standing) -> Html {
    let chapters = screen.lesson.chapters();
    let index = screen.index;
    let said = match (1..)
        .zip(&chapters)
        .find(|(_, chapter)| chapter.screens.contains(&index))
    {
        Some((number, chapter)) if !chapter.title.is_empty() => {
            format!("{number} of {}: {}", chapters.len(), chapter.title)
        }
        _ => format!("{} of {}", index + 1, screen.lesson.screens.len()),
    };
    let stroke = |at: usize| {
        let is_done = standing.done.get(at) == Some(&true);
        html! { <i class={classes!(is_done.then_some("done"), (at == index).then_some("here"))} /> }
    };
    html! {
        <Button class="whereabouts" message={ChromeMessage::Open(Dialog::Contents)}>
            <span>{ said }</span>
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

fn answers(scene: &Scene, screen: &LessonScreen, task: &Task) -> Html {
    match &task.challenge {
        Challenge::Ask { picks, .. } => {
            html! { <Picks scene={scene.clone()} picks={picks.clone()} /> }
        }
        Challenge::Choose(choices) => {
            let is_short = choices.iter().all(|choice| {
                choice
                    .text
                    .iter()
                    .map(|(_, text)| text.len())
                    .sum::<usize>()
                    < 22
            });
            let is_picked = |at| screen.picked() == Some(Pick::Choice(at));
            html! {
                <div class={if is_short { "row answers" } else { "choices answers" }}>
                    for (at, choice) in choices.iter().enumerate() {
                        <Button pressed={is_picked(at)} off={screen.is_solved() && !is_picked(at)}
                            message={LearningMessage::Pick(Pick::Choice(at))}>
                            <RichText text={choice.text.clone()} is_label=true />
                        </Button>
                    }
                </div>
            }
        }
        _ => Html::default(),
    }
}

/// One button leads on, whatever it says, so that the keyboard keeps its place.
fn turning(screen: &LessonScreen) -> Html {
    let index = screen.index;
    let (text, message): (_, Message) = match screen.is_solved() {
        true if screen.has_next_task() => ("Next question", LearningMessage::NextTask.into()),
        _ if screen.is_last() => ("More to learn", ChromeMessage::Open(Dialog::Learn).into()),
        false if screen.script().conceals_run() => {
            ("Skip", LearningMessage::TurnTo(index + 1).into())
        }
        _ => ("Continue", LearningMessage::TurnTo(index + 1).into()),
    };
    html! {
        <div class="row turn">
            <Button off={index == 0} message={LearningMessage::TurnTo(index.saturating_sub(1))}>{ "Back" }</Button>
            <Button message={LearningMessage::TurnTo(index)}>{ "Start over" }</Button>
            <Button class={classes!((screen.is_solved() || screen.task().is_none()).then_some("primary"))} {message}>
                { text }
            </Button>
        </div>
    }
}
