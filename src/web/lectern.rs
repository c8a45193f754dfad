//! The lecturer's controls. They choose the example and the algorithm, what is hidden from the
//! class, what the class is asked, and what the run is compared with.

use super::plan::{self, RuleCheck};
use super::widgets::{Check, Choice};
use crate::error::Error;
use crate::gallery::Example;
use crate::studio::chrome::Mode;
use crate::studio::navigation::{NavigationMessage, Source};
use crate::studio::playback::{Pause, Rival, Staging};
use crate::studio::{Message, Studio};
use yew::prelude::*;

const NO_EDIT: &str =
    "there is no edit to compare with: leave Present, change the game, and choose this again";

/// The controls are shown while presenting, and afterwards for as long as one is switched on.
pub fn view(studio: &Studio) -> Html {
    let setup = studio.playback().setup();
    let staging = setup.staging;
    let rival = setup.rival;
    let is_shown = match studio.chrome().mode() {
        Mode::Presenting => true,
        Mode::Normal => staging.conceals() || rival.is_some(),
        Mode::Embedded | Mode::Printing(_) => false,
    };
    if !is_shown || !studio.learning().activity().is_free() {
        return Html::default();
    }
    let earlier = earlier_game(studio, rival.as_ref());
    let runs_algorithm_1 = studio.playback().frame().run().table.is_some();
    html! {
        <div class="lectern" role="group" aria-label="Lecture">
            if !studio.is_editable() {
                <ExampleChoice source={studio.navigation().source().clone()} />
                { plan::algorithm(studio) }
                if runs_algorithm_1 && rival != Some(Rival::Rule) {
                    <RuleCheck plan={setup.plan} />
                }
            }
            <StagingChoice {staging} {runs_algorithm_1} />
            <RivalChoice {earlier} {rival} />
        </div>
    }
}

/// The game that is being compared with, or else the one before the last edit.
fn earlier_game(studio: &Studio, rival: Option<&Rival>) -> Option<Rival> {
    match rival {
        Some(Rival::Game(_)) => rival.cloned(),
        _ => studio.editor().before_last_edit().cloned().map(Rival::Game),
    }
}

#[derive(PartialEq, Properties)]
struct ExampleProps {
    source: Source,
}

#[component]
fn ExampleChoice(ExampleProps { source }: &ExampleProps) -> Html {
    let titles = use_memo((), |_| example_titles());
    // The user's own game stays on the list, so that they can come back to it.
    let own_game = use_mut_ref(|| None::<Source>);
    if !matches!(source, Source::Example(_)) {
        own_game.replace(Some(source.clone()));
    }

    let mut options = Vec::new();
    let mut sources = Vec::new();
    if let Some(own_game) = own_game.borrow().clone() {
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
    html! { <Choice label="Example" {options} {chosen} {message} /> }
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
            <Choice label="Question before each step" {options} {chosen} message={choose_pause} />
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
    html! { <Choice label="Compare" {options} {chosen} {message} /> }
}
