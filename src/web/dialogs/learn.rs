//! The lessons, the exercises and the glossary.

use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Dialog};
use crate::studio::navigation::{NavigationMessage, Source};
use crate::teaching::exercise::Kind;
use crate::teaching::glossary::Term;
use crate::teaching::lesson::{BUILT_IN, BuiltIn, Lesson};
use crate::web::widgets::{Button, Card, Section};
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let cards = BUILT_IN
        .into_iter()
        .filter_map(|lesson| card(studio, lesson));
    html! { <Learn>{ for cards }</Learn> }
}

/// A card that opens the lesson where the reader left off.
fn card(studio: &Studio, built_in: BuiltIn) -> Option<Html> {
    let lesson = Lesson::built_in(built_in.name).ok()?;
    let progress = studio.learning().progress_in(&lesson);
    let description = match progress.screens_done() {
        0 => lesson.summary,
        done => format!(
            "{} You have done {done} of {} screens.",
            lesson.summary,
            progress.screen_count()
        ),
    };
    let message = NavigationMessage::Resume {
        lesson: built_in.name,
        screen: progress.at.unwrap_or(0),
    };
    Some(html! { <Card title={lesson.title} {description} {message} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    /// A card for each lesson.
    children: Html,
}

#[component]
fn Learn(props: &Props) -> Html {
    let first_seed = 1;
    let first_exercise = |kind| NavigationMessage::Go(Source::Exercise(kind, first_seed));
    let open = ChromeMessage::Open;
    html! {
        <>
            <Section title="Lessons">
                <div class="cards">
                    { props.children.clone() }
                    <Card title="Grade sandbox" message={open(Dialog::Sandbox)}
                        description="Change a sequence of grades, and see NBR, guard, prefix and μ \
                                     respond." />
                </div>
                <p class="hint">
                    { "To run a lesson of your own, open its file as you would a game." }
                </p>
            </Section>
            <Section title="Exercises">
                <div class="row">
                    for kind in Kind::ALL {
                        <Button message={first_exercise(kind)}>{ kind.title() }</Button>
                    }
                </div>
            </Section>
            <Section title="For lecturers">
                <div class="row">
                    <Button message={open(Dialog::Homework)}>{ "Set homework" }</Button>
                    <Button message={open(Dialog::Marking)}>{ "Mark results" }</Button>
                </div>
            </Section>
            <Section title="Terms">
                <div class="row terms">
                    for term in Term::all() {
                        <Button class="link" message={ChromeMessage::Define(term)}>
                            { &term.entry().name }
                        </Button>
                    }
                </div>
            </Section>
        </>
    }
}
