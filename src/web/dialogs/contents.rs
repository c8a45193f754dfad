//! The chapters and screens of the open lesson, with those that are done ticked off, and what
//! else can be done with the screen that is open.

use crate::studio::chrome::{ChromeMessage, Dialog, Mode};
use crate::studio::learning::{LearningMessage, LessonProgress};
use crate::studio::navigation::NavigationMessage;
use crate::studio::{Effect, Shared, Studio};
use crate::teaching::lesson::Lesson;
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let Some(screen) = studio.learning().activity().screen() else {
        return Html::default();
    };
    let progress = studio.learning().lesson_progress();
    html! {
        <>
            <Contents lesson={&screen.lesson} index={screen.index} {progress} />
            { actions(studio, screen.index) }
        </>
    }
}

fn actions(studio: &Studio, index: usize) -> Html {
    let shows_game = studio.learning().activity().board().is_none();
    html! {
        <section>
            <div class="row">
                <Button message={LearningMessage::TurnTo(index)}>{ "Start this screen over" }</Button>
                if studio.chrome().mode() == Mode::Normal {
                    <Button message={ChromeMessage::Mode(Mode::Presenting)}>{ "Present" }</Button>
                    <Button message={ChromeMessage::Open(Dialog::Share)}>{ "Share" }</Button>
                    if shows_game {
                        <Button message={NavigationMessage::Keep}>
                            { "Edit a copy of this game" }
                        </Button>
                    }
                }
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    lesson: Shared<Lesson>,
    /// The screen that is open.
    index: usize,
    progress: Shared<LessonProgress>,
}

#[component]
fn Contents(props: &Props) -> Html {
    let progress = &props.progress;
    let start_afresh = Effect::Confirm {
        question: "Take off all the ticks, and start this lesson again?".into(),
        then: Box::new(LearningMessage::StartAfresh.into()),
    };
    html! {
        <section>
            <div class="contents">
                for (number, chapter) in (1..).zip(props.lesson.chapters()) {
                    <div>
                        if !chapter.title.is_empty() {
                            <h2>{ format!("{number}. {}", chapter.title) }</h2>
                        }
                        <ul>{ for chapter.screens.map(|index| screen_item(props, index)) }</ul>
                    </div>
                }
            </div>
            <div class="titled">
                <p class="hint">
                    { format!("{} of {} done. ", progress.screens_done(), progress.screen_count()) }
                    { "This browser remembers where you are." }
                </p>
                <Button class="link" message={start_afresh}>{ "Start afresh" }</Button>
            </div>
        </section>
    }
}

fn screen_item(props: &Props, index: usize) -> Html {
    let title = match props.lesson.screens[index].title.as_str() {
        "" => format!("Screen {}", index + 1),
        title => title.to_string(),
    };
    let is_open = index == props.index;
    let is_done = props.progress.done.get(index) == Some(&true);
    let state = if is_done { "done:" } else { "to do:" };
    html! {
        <li class={classes!(is_done.then_some("done"))}>
            <Button pressed={is_open.then_some(true)} message={LearningMessage::TurnTo(index)}>
                <span class="tick" role="img" aria-label={state} />
                { title }
            </Button>
        </li>
    }
}
