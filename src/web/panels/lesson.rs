//! A screen of a lesson.

use crate::studio::chrome::{ChromeMessage, Dialog};
use crate::studio::learning::{Activity, LearningMessage, LessonScreen};
use crate::studio::{Shared, Studio};
use crate::web::widgets::{Button, Choice, Response, RichText, Verdict};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let activity = studio.learning().activity();
    activity.screen().map(|_| html! { <LessonPanel {activity} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    activity: Shared<Activity>,
}

#[component]
fn LessonPanel(props: &Props) -> Html {
    let Some(screen) = props.activity.screen() else { return Html::default() };
    let (script, index, screens) = (screen.script(), screen.index, &screen.lesson.screens);
    let has_task = screen.task.iter().any(|(_, text)| !text.is_empty());
    let onwards = classes!((screen.praise.is_some() || !has_task).then_some("primary"));
    let titles: Vec<String> =
        (1..).zip(screens).map(|(number, screen)| format!("{number} of {}: {}", screens.len(), screen.title)).collect();
    html! {
        <section class="lesson">
            <Choice label="Screen" options={titles} chosen={index} message={|at| LearningMessage::TurnTo(at).into()} />
            <div aria-live="polite">
                <h2>{ &script.title }</h2>
                <p><RichText text={screen.text.clone()} /></p>
                if has_task {
                    <p class="task"><RichText text={screen.task.clone()} /></p>
                }
            </div>
            <div class="row">
                for option in &script.options {
                    <Button pressed={screen.chosen.as_ref() == Some(option)}
                        message={LearningMessage::Choose(option.clone())}>
                        { option }
                    </Button>
                }
            </div>
            <Response verdict={verdict(screen)} />
            <div class="row turn">
                <Button off={index == 0} message={LearningMessage::TurnTo(index.saturating_sub(1))}>{ "Back" }</Button>
                <Button message={LearningMessage::TurnTo(index)}>{ "Start over" }</Button>
                if screen.is_last() {
                    <Button class={onwards} message={ChromeMessage::Open(Dialog::Learn)}>{ "More to learn" }</Button>
                } else {
                    <Button class={onwards} message={LearningMessage::TurnTo(index + 1)}>{ "Continue" }</Button>
                }
            </div>
        </section>
    }
}

fn verdict(screen: &LessonScreen) -> Option<Verdict> {
    match (&screen.praise, &screen.chosen) {
        (Some(praise), _) => Some(Verdict { is_right: true, lead: "", text: praise.clone() }),
        (None, Some(_)) => Some(Verdict { is_right: false, lead: "Not quite. ", text: screen.hint.clone() }),
        (None, None) => None,
    }
}
