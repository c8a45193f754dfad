//! An exercise, and the controls that answer it.

use crate::game::Deviation;
use crate::studio::canvas::CanvasMessage;
use crate::studio::learning::{Activity, Homework, LearningMessage};
use crate::studio::navigation::{NavigationMessage, Source};
use crate::studio::playback::PlaybackMessage;
use crate::studio::{Scene, Selection, Shared, Studio};
use crate::teaching::exercise::{Answer, Exercise, Kind};
use crate::teaching::facts::Facts;
use crate::web::editing;
use crate::web::picks::Picks;
use crate::web::widgets::{
    Button, ColourName, Field, Form, Labelled, Prose, Response, Texts, nothing,
};
use crate::words;
use yew::prelude::*;

/// The labels of the fields for the four components of [μ](crate::paths::open_chain::Mu).
const MU_LABELS: [&str; 4] = ["guard", "promise", "prefix", "−NBR"];

const HOW_HOMEWORK_GOES: &str = "This is homework. Your answers stay in this browser, and at the \
    end you get a result to hand in.";

pub fn panel(studio: &Studio) -> Option<Html> {
    let learning = studio.learning();
    if !matches!(**learning.activity(), Activity::Exercise { .. }) {
        return None;
    }
    let selection = studio.canvas().selection();
    let homework = learning.homework().cloned();
    Some(html! {
        <ExercisePanel scene={studio.scene()} {selection} {homework}>
            { editing::moves::view(studio) }
        </ExercisePanel>
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    selection: Shared<Selection>,
    homework: Option<Homework>,
    /// The moves of the selected nodes.
    children: Html,
}

#[component]
fn ExercisePanel(props: &Props) -> Html {
    let Activity::Exercise {
        exercise,
        feedback,
        place: sheet_page,
        ..
    } = &*props.scene.activity
    else {
        return nothing();
    };
    let navigation = if let Some(page) = sheet_page
        && let Some(homework) = &props.homework
    {
        sheet_navigation(exercise, page.index, homework)
    } else {
        practice_navigation(exercise, props.scene.activity.is_solved())
    };
    // Each exercise has its own key, so that Yew makes new, empty fields for it.
    let key = format!("{} {}", exercise.kind.name(), exercise.seed);
    html! {
        <section class="lesson" {key}>
            <h2>{ exercise.kind.title() }</h2>
            <p class="task"><Prose text={exercise.prompt()} /></p>
            { props.children.clone() }
            { controls(exercise, &props.scene, &props.selection) }
            <Response feedback={feedback.clone()} />
            { navigation }
            if sheet_page.as_ref().is_some_and(|page| page.index == 0) {
                <p class="hint">{ HOW_HOMEWORK_GOES }</p>
            }
        </section>
    }
}

/// The buttons that lead to the previous and the next exercise of a homework sheet.
fn sheet_navigation(exercise: &Exercise, index: usize, homework: &Homework) -> Html {
    let count = homework.sheet.count();
    let is_answered = homework.is_answered(index);
    let rule = if is_answered {
        "Your first answer is noted."
    } else {
        "Only your first answer counts."
    };
    let back = LearningMessage::TurnTo(index.saturating_sub(1));
    let next = LearningMessage::TurnTo(index + 1);
    // What has been typed or moved is no answer until it is checked.
    let would_drop_work = !is_answered && exercise.question().is_none();
    let next_text = if would_drop_work {
        "Skip"
    } else if index + 1 < count {
        "Next"
    } else {
        "Finish"
    };
    html! {
        <div class="row turn">
            <Button off={index == 0} message={back}>{ "Back" }</Button>
            <p class="hint">{ format!("{} of {count}. {rule}", index + 1) }</p>
            <Button class={classes!(is_answered.then_some("primary"))} message={next}>
                { next_text }
            </Button>
        </div>
    }
}

/// For an exercise that is not homework, the button that opens another of the same kind.
fn practice_navigation(exercise: &Exercise, is_solved: bool) -> Html {
    let seed = exercise.seed;
    let another = NavigationMessage::Go(Source::Exercise(exercise.kind, seed.wrapping_add(1)));
    html! {
        <div class="row turn">
            <p class="hint">{ format!("Number {seed}. Share gives a link to this very one.") }</p>
            <Button class={classes!(is_solved.then_some("primary"))} message={another}>
                { "Another one" }
            </Button>
        </div>
    }
}

/// The buttons or fields that the answer is given with.
fn controls(exercise: &Exercise, scene: &Scene, selection: &Selection) -> Html {
    match exercise.kind {
        Kind::NextMove | Kind::Grade | Kind::Case | Kind::Component | Kind::Flaw => {
            pick_buttons(exercise, scene)
        }
        Kind::Mu => mu_form(),
        Kind::Recolour => recolour_buttons(),
        Kind::Coalition => coalition_buttons(scene, selection),
    }
}

/// A button for each possible answer. The question is about the start of the run, frame 0.
fn pick_buttons(exercise: &Exercise, scene: &Scene) -> Html {
    let facts = Facts {
        model: &scene.model,
        run: scene.frame.run(),
        frame: 0,
    };
    let subject = exercise.question_context(facts);
    let picks = match exercise.question() {
        Some(question) => question.picks(subject),
        None => Vec::new(),
    };
    html! { <Picks scene={scene.clone()} {picks} /> }
}

fn mu_form() -> Html {
    let read = |texts: Texts| {
        let typed = MU_LABELS.map(|name| texts.get(name));
        Ok(LearningMessage::Answer(Answer::Mu(typed)).into())
    };
    html! {
        <Form class="grid" submit="Check" {read}>
            for name in MU_LABELS {
                <Labelled text={name}><Field label={name} /></Labelled>
            }
        </Form>
    }
}

fn recolour_buttons() -> Html {
    let check = LearningMessage::Answer(Answer::Colours);
    html! {
        <div class="row">
            <Button class="primary" message={check}>{ "Check" }</Button>
            <Button message={PlaybackMessage::Rerun}>{ "Start over" }</Button>
        </div>
    }
}

/// A button for each node, to select the coalition, and one for each colour that it could move to.
fn coalition_buttons(scene: &Scene, selection: &Selection) -> Html {
    let model = &*scene.model;
    let toggle = |i| CanvasMessage::Select(selection.toggled(&Selection::node(i)));
    let answer = |colour| {
        let members = selection.nodes.clone();
        LearningMessage::Answer(Answer::Coalition(Deviation { colour, members }))
    };
    html! {
        <>
            <div class="row">
                for i in model.game.nodes() {
                    <Button pressed={selection.nodes.contains(&i)} message={toggle(i)}>
                        { words::name(model, i) }
                    </Button>
                }
            </div>
            <div class="row">
                for colour in model.game.colours_used() {
                    <Button message={answer(colour)}>
                        { "Move to " }{ ColourName::of(scene, colour) }
                    </Button>
                }
            </div>
        </>
    }
}
