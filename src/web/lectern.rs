//! The lecturer's controls. They choose the example and the algorithm, what is hidden from the
//! class, what the class is asked, and what the run is compared with.

use super::plan::{self, RuleCheck};
use super::widgets::{Check, Choice, Labelled};
use crate::error::Error;
use crate::gallery::Example;
use crate::studio::chrome::Mode;
use crate::studio::navigation::{NavigationMessage, Source};
use crate::studio::playback::{Pause, Rival, Setup, Staging};
use crate::studio::{Message, Studio};
use yew::prelude::*;

const NO_EDIT: &str = "there is no edit to compare with: change the game first";

/// While presenting there are no details, so the example and the algorithm are chosen here too.
pub fn view(studio: &Studio) -> Html {
    if studio.chrome().mode() == Mode::Embedded || !studio.learning().activity().is_free() {
        return Html::default();
    }
    let Setup {
        plan,
        staging,
        rival,
    } = studio.playback().setup();
    let runs_algorithm_1 = studio.playback().frame().run().table.is_some();
    let last_edit = studio.playback().last_edit();
    let earlier = match &rival {
        Some(Rival::Game(_)) => rival.clone(),
        _ => last_edit.map(|edit| Rival::Game(edit.model_before.clone())),
    };
    html! {
        <div class="lectern" role="group" aria-label="Lecture">
            <hr />
            if !studio.is_editable() {
                <ExampleChoice source={studio.navigation().source().clone()}
                    own_game={studio.navigation().own_game().cloned()} />
                { plan::algorithm(studio) }
                if runs_algorithm_1 && rival != Some(Rival::Rule) {
                    <RuleCheck {plan} />
                }
            }
            <StagingChoice {staging} {runs_algorithm_1} />
            <RivalChoice {earlier} {rival} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ExampleProps {
    source: Source,
    /// The latest game that was no example. It stays on the list, to come back to.
    own_game: Option<Source>,
}

#[component]
fn ExampleChoice(ExampleProps { source, own_game }: &ExampleProps) -> Html {
    let titles = use_memo((), |_| example_titles());

    let mut options = Vec::new();
    let mut sources = Vec::new();
    if let Some(own_game) = own_game.clone() {
        options.push("Your game".to_string());
        sources.push(own_game);
    }
    for (example, title) in Example::all().into_iter().zip(titles.iter()) {
        options.push(title.clone());
        sources.push(Source::Example(example.name.into()));
    }
    let chosen = sources
        .iter()
        .position(|other| other == source)
        .unwrap_or(0);
    let message = move |index: usize| NavigationMessage::Go(sources[index].clone()).into();
    html! {
        <Labelled text="Example"><Choice label="Example" {options} {chosen} {message} /></Labelled>
    }
}

fn example_titles() -> Vec<String> {
    let title = |example: Example| match example.model() {
        Ok(model) => model.document.title,
        Err(_) => example.name.into(),
    };
    Example::all().into_iter().map(title).collect()
}

#[derive(PartialEq, Properties)]
struct StagingProps {
    staging: Staging,
    runs_algorithm_1: bool,
}

/// Whether the rest of the run is hidden, and what the class is asked before each step.
#[component]
fn StagingChoice(
    &StagingProps {
        staging,
        runs_algorithm_1,
    }: &StagingProps,
) -> Html {
    let toggle_hiding = NavigationMessage::Stage(Staging {
        hides: !staging.conceals(),
        pause: None,
    });

    let mut options = vec!["No question".to_string()];
    let mut pauses = vec![None];
    for pause in Pause::ALL {
        // Only Algorithm 1 has grades and μ to ask about. The chosen question is always listed.
        if runs_algorithm_1 || pause == Pause::Mover || staging.pause == Some(pause) {
            options.push(pause.title().into());
            pauses.push(Some(pause));
        }
    }
    let chosen = pauses
        .iter()
        .position(|&pause| pause == staging.pause)
        .unwrap_or(0);
    let choose_pause = move |index: usize| {
        let pause = pauses[index];
        NavigationMessage::Stage(Staging { pause, ..staging }).into()
    };
    html! {
        <>
            <Check label="Hide what comes next" checked={staging.conceals()}
                message={toggle_hiding} />
            <Labelled text="Question">
                <Choice label="Question before each step" {options} {chosen}
                    message={choose_pause} />
            </Labelled>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct RivalProps {
    rival: Option<Rival>,
    /// The game to compare with, if that option is chosen.
    earlier: Option<Rival>,
}

/// What the run is compared with.
#[component]
fn RivalChoice(RivalProps { rival, earlier }: &RivalProps) -> Html {
    const ONE_RUN: usize = 0;
    const OTHER_RULE: usize = 1;
    const EARLIER_GAME: usize = 2;

    let redraw = use_force_update();
    let options = vec![
        "One run".to_string(),
        "Compare the two rules".to_string(),
        "Compare with before my last edit".to_string(),
    ];
    let chosen = match rival {
        None => ONE_RUN,
        Some(Rival::Rule) => OTHER_RULE,
        Some(Rival::Game(_)) => EARLIER_GAME,
    };
    let earlier = earlier.clone();
    let message = move |index: usize| -> Message {
        // If the studio refuses the choice, no prop changes. The list must still be redrawn, to
        // show the old choice again.
        redraw.force_update();
        match index {
            ONE_RUN => NavigationMessage::Compare(None).into(),
            OTHER_RULE => NavigationMessage::Compare(Some(Rival::Rule)).into(),
            _ => match earlier.clone() {
                Some(game) => NavigationMessage::Compare(Some(game)).into(),
                None => Error::new(NO_EDIT).into(),
            },
        }
    };
    html! {
        <Labelled text="Compare"><Choice label="Compare" {options} {chosen} {message} /></Labelled>
    }
}
