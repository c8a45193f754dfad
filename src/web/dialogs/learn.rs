//! The lessons and the exercises.

use crate::studio::chrome::{ChromeMessage, Dialog};
use crate::studio::navigation::{NavigationMessage, Source};
use crate::teaching::exercise::Kind;
use crate::teaching::lesson::{BUILT_IN, Lesson};
use crate::web::widgets::{Button, Card, Section};
use yew::prelude::*;

#[component]
pub fn Learn() -> Html {
    html! {
        <>
            <Section title="Lessons">
                <div class="cards">
                    { for BUILT_IN.iter().filter_map(|lesson| card(lesson.name)) }
                    <Card title="Grade sandbox" message={ChromeMessage::Open(Dialog::Sandbox)}
                        description="Change a sequence of grades, and see NBR, guard, prefix and μ respond." />
                </div>
            </Section>
            <Section title="Exercises">
                <div class="row">
                    for kind in Kind::ALL {
                        <Button message={NavigationMessage::Go(Source::Exercise(kind, 1))}>{ kind.title() }</Button>
                    }
                </div>
                <p class="hint">{ "To run a lesson of your own, open its file as you would a game." }</p>
            </Section>
        </>
    }
}

fn card(name: &str) -> Option<Html> {
    let (lesson, message) = (Lesson::built_in(name).ok()?, NavigationMessage::Go(Source::Lesson(name.into())));
    Some(html! { <Card title={lesson.title} description={lesson.summary} {message} /> })
}
