//! An exercise, and the controls that answer it.

use crate::game::Deviation;
use crate::studio::canvas::CanvasMessage;
use crate::studio::learning::{Activity, Homework, LearningMessage};
use crate::studio::navigation::{NavigationMessage, Source};
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Selection, Shared, Studio};
use crate::teaching::exercise::{Answer, Exercise, Kind};
use crate::teaching::facts::Facts;
use crate::web::answers::Picks;
use crate::web::widgets::{Button, ColourName, Field, Form, Labelled, Prose, Response, Texts};
use crate::words;
use yew::prelude::*;

const COMPONENTS: [&str; 4] = ["guard", "promise", "prefix", "−NBR"];

pub fn panel(studio: &Studio) -> Option<Html> {
    matches!(**studio.learning().activity(), Activity::Exercise { .. }).then(|| {
        html! {
            <ExercisePanel scene={studio.scene()} selection={studio.canvas().selection()}
                homework={studio.learning().homework().cloned()} />
        }
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    selection: Shared<Selection>,
    homework: Option<Homework>,
}

#[component]
fn ExercisePanel(props: &Props) -> Html {
    let Activity::Exercise {
        exercise,
        feedback,
        place,
        ..
    } = &*props.scene.activity
    else {
        return Html::default();
    };
    let is_solved = props.scene.activity.is_solved();
    html! {
        // A new key empties the fields.
        <section class="lesson" key={format!("{} {}", exercise.kind.name(), exercise.seed)}>
            <h2>{ exercise.kind.title() }</h2>
            <p class="task"><Prose text={exercise.prompt()} /></p>
            { controls(exercise, props) }
            <Response feedback={feedback.clone()} />
            if let Some((place, homework)) = place.as_ref().zip(props.homework.as_ref()) {
                { on_sheet(place.index, homework) }
            } else {
                { alone(exercise, is_solved) }
            }
        </section>
    }
}

fn on_sheet(index: usize, homework: &Homework) -> Html {
    let count = homework.sheet.count();
    let is_answered = homework.is_answered(index);
    let rule = if is_answered {
        "Your first answer is noted."
    } else {
        "Only your first answer counts."
    };
    html! {
        <div class="row turn">
            <Button off={index == 0} message={LearningMessage::TurnTo(index.saturating_sub(1))}>{ "Back" }</Button>
            <p class="hint">{ format!("{} of {count}. {rule}", index + 1) }</p>
            <Button class={classes!(is_answered.then_some("primary"))} message={LearningMessage::TurnTo(index + 1)}>
                { if index + 1 < count { "Next" } else { "Finish" } }
            </Button>
        </div>
    }
}

fn alone(exercise: &Exercise, is_solved: bool) -> Html {
    html! {
        <div class="row turn">
            <p class="hint">{ format!("Number {}. Share gives a link to this very one.", exercise.seed) }</p>
            <Button class={classes!(is_solved.then_some("primary"))}
                message={NavigationMessage::Go(Source::Exercise(exercise.kind, exercise.seed.wrapping_add(1)))}>
                { "Another one" }
            </Button>
        </div>
    }
}

fn controls(
    exercise: &Exercise,
    Props {
        scene, selection, ..
    }: &Props,
) -> Html {
    let model = &*scene.model;
    match exercise.kind {
        Kind::NextMove | Kind::Grade | Kind::Case | Kind::Component | Kind::Flaw => {
            let subject = exercise.subject(Facts {
                model,
                run: scene.frame.run(),
                frame: 0,
            });
            let picks = exercise
                .question()
                .map(|question| question.picks(subject))
                .unwrap_or_default();
            html! { <Picks scene={scene.clone()} {picks} /> }
        }
        Kind::Mu => {
            let read = |texts: Texts| {
                Ok(
                    LearningMessage::Answer(Answer::Mu(COMPONENTS.map(|name| texts.get(name))))
                        .into(),
                )
            };
            html! {
                <Form class="grid" submit="Check" {read}>
                    for name in COMPONENTS {
                        <Labelled text={name}><Field label={name} /></Labelled>
                    }
                </Form>
            }
        }
        Kind::Recolour => html! {
            <div class="row">
                <Button class="primary" message={LearningMessage::Answer(Answer::Colours)}>{ "Check" }</Button>
                <Button message={PlaybackMessage::Rerun}>{ "Start over" }</Button>
            </div>
        },
        Kind::Coalition => {
            let deviation = |colour| {
                Answer::Coalition(Deviation {
                    colour,
                    members: selection.nodes.clone(),
                })
            };
            html! {
                <>
                    <div class="row">
                        for i in model.game.nodes() {
                            <Button pressed={selection.nodes.contains(&i)}
                                message={CanvasMessage::Select(selection.toggled(&Selection::node(i)))}>
                                { words::name(model, i) }
                            </Button>
                        }
                    </div>
                    <div class="row">
                        for colour in model.game.colours_used() {
                            <Button message={LearningMessage::Answer(deviation(colour))}>
                                { "Move to " }{ ColourName::of(scene, colour) }
                            </Button>
                        }
                    </div>
                </>
            }
        }
    }
}
