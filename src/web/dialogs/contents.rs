//! The chapters and screens of the open lesson, with those that are done ticked off.

use crate::studio::learning::{LearningMessage, Standing};
use crate::studio::{Effect, Shared, Studio};
use crate::teaching::lesson::Lesson;
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let Some(screen) = studio.learning().activity().screen() else {
        return Html::default();
    };
    html! { <Contents lesson={&screen.lesson} index={screen.index} standing={studio.learning().standing()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    lesson: Shared<Lesson>,
    index: usize,
    standing: Shared<Standing>,
}

#[component]
fn Contents(
    Props {
        lesson,
        index,
        standing,
    }: &Props,
) -> Html {
    let screen = |at: usize| {
        let title = &lesson.screens[at].title;
        let is_done = standing.done.get(at) == Some(&true);
        html! {
            <li class={classes!(is_done.then_some("done"))}>
                <Button pressed={(at == *index).then_some(true)} message={LearningMessage::TurnTo(at)}>
                    <span class="tick" role="img" aria-label={if is_done { "done:" } else { "to do:" }} />
                    { if title.is_empty() { format!("Screen {}", at + 1) } else { title.clone() } }
                </Button>
            </li>
        }
    };
    let afresh = Effect::Confirm {
        question: "Take off all the ticks, and start this lesson again?".into(),
        then: Box::new(LearningMessage::StartAfresh.into()),
    };
    html! {
        <section>
            <div class="contents">
                for (number, chapter) in (1..).zip(lesson.chapters()) {
                    <div>
                        if !chapter.title.is_empty() {
                            <h2>{ format!("{number}. {}", chapter.title) }</h2>
                        }
                        <ul>{ for chapter.screens.map(screen) }</ul>
                    </div>
                }
            </div>
            <div class="titled">
                <p class="hint">
                    { format!("{} of {} done. ", standing.screens_done(), standing.done.len()) }
                    { "This browser remembers where you are." }
                </p>
                <Button class="link" message={afresh}>{ "Start afresh" }</Button>
            </div>
        </section>
    }
}
