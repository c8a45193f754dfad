//! The lecturer's controls: the example and the plan, what is hidden, what is asked, and what is
//! compared.

use super::plan::{self, RuleCheck};
use super::widgets::{Check, Choice};
use crate::error::Error;
use crate::gallery::Example;
use crate::studio::chrome::Mode;
use crate::studio::navigation::{NavigationMessage, Source};
use crate::studio::playback::{Pause, Rival, Setup, Staging};
use crate::studio::{Message, Studio};
use yew::prelude::*;

const NO_EDIT: &str =
    "there is no edit to compare with: leave Present, change the game, and choose this again";

/// While presenting; and afterwards for as long as it has something switched on.
pub fn view(studio: &Studio) -> Html {
    let Setup {
        plan,
        staging,
        rival,
    } = studio.playback().setup();
    let mode = studio.chrome().mode();
    let is_in_use = mode == Mode::Normal && (staging.conceals() || rival.is_some());
    if !studio.learning().activity().is_free() || !(mode == Mode::Presenting || is_in_use) {
        return Html::default();
    }
    let has_table = studio.playback().frame().run().table.is_some();
    html! {
        <div class="lectern" role="group" aria-label="Lecture">
            if !studio.is_editable() {
                <ExampleChoice source={studio.navigation().source().clone()} />
                { plan::algorithm(studio) }
                if has_table && rival != Some(Rival::Rule) {
                    <RuleCheck {plan} />
                }
            }
            <StagingChoice {staging} {has_table} />
            <RivalChoice earlier={earlier(studio, &rival)} {rival} />
        </div>
    }
}

fn earlier(studio: &Studio, rival: &Option<Rival>) -> Option<Rival> {
    let in_use = rival.clone().filter(|rival| *rival != Rival::Rule);
    in_use.or_else(|| studio.editor().before_last_edit().cloned().map(Rival::Game))
}

#[derive(PartialEq, Properties)]
struct ExampleProps {
    source: Source,
}

#[component]
fn ExampleChoice(ExampleProps { source }: &ExampleProps) -> Html {
    let titles = use_memo((), |_| {
        let title = |example: Example| {
            example
                .model()
                .map_or(example.name.into(), |model| model.document.title)
        };
        Example::all().into_iter().map(title).collect::<Vec<_>>()
    });
    // The user's own game stays on the list, so that they can come back to it.
    let own = use_mut_ref(|| None::<Source>);
    if !matches!(source, Source::Example(_)) {
        own.replace(Some(source.clone()));
    }
    let own = own.borrow().clone();
    let examples = Example::all()
        .into_iter()
        .map(|example| Source::Example(example.name.into()));
    let options: Vec<String> = own
        .iter()
        .map(|_| "Your game".into())
        .chain(titles.iter().cloned())
        .collect();
    let sources: Vec<Source> = own.into_iter().chain(examples).collect();
    let chosen = sources
        .iter()
        .position(|other| other == source)
        .unwrap_or(0);
    html! {
        <Choice label="Example" {options} {chosen}
            message={move |at: usize| NavigationMessage::Go(sources[at].clone()).into()} />
    }
}

#[derive(PartialEq, Properties)]
struct StagingProps {
    staging: Staging,
    has_table: bool,
}

#[component]
fn StagingChoice(&StagingProps { staging, has_table }: &StagingProps) -> Html {
    let fits = |&pause: &Pause| has_table || pause == Pause::Mover || staging.pause == Some(pause);
    let pauses: Vec<Option<Pause>> = [None]
        .into_iter()
        .chain(Pause::ALL.into_iter().filter(fits).map(Some))
        .collect();
    let options: Vec<String> = pauses
        .iter()
        .map(|pause| pause.map_or("No question", Pause::title).into())
        .collect();
    let chosen = pauses
        .iter()
        .position(|&pause| pause == staging.pause)
        .unwrap_or(0);
    html! {
        <>
            <Check label="Hide what comes next" checked={staging.conceals()}
                message={NavigationMessage::Stage(Staging { hides: !staging.conceals(), pause: None })} />
            <Choice label="Question before each step" {options} {chosen}
                message={move |at: usize| NavigationMessage::Stage(Staging { pause: pauses[at], ..staging }).into()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct RivalProps {
    rival: Option<Rival>,
    earlier: Option<Rival>,
}

#[component]
fn RivalChoice(RivalProps { rival, earlier }: &RivalProps) -> Html {
    // A choice that is refused changes no prop, and the list must go back all the same.
    let redraw = use_force_update();
    let earlier = earlier.clone();
    let chosen = rival
        .as_ref()
        .map_or(0, |rival| if *rival == Rival::Rule { 1 } else { 2 });
    let message = move |at: usize| -> Message {
        redraw.force_update();
        match (at, earlier.clone()) {
            (0, _) => NavigationMessage::Compare(None).into(),
            (1, _) => NavigationMessage::Compare(Some(Rival::Rule)).into(),
            (_, None) => Error::new(NO_EDIT).into(),
            (_, earlier) => NavigationMessage::Compare(earlier).into(),
        }
    };
    let options = [
        "One run",
        "Compare the two rules",
        "Compare with before my last edit",
    ]
    .map(String::from)
    .to_vec();
    html! { <Choice label="Compare" {options} {chosen} {message} /> }
}
