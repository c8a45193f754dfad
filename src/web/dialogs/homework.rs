//! Making a sheet of exercises.

use crate::error::Result;
use crate::shape::Model;
use crate::studio::chrome::{ChromeMessage, Dialog, Mode, Printout};
use crate::studio::learning::LearningMessage;
use crate::studio::navigation::{NavigationMessage, Route, Source};
use crate::studio::{Message, Shared, Studio};
use crate::teaching::exercise::Kind;
use crate::teaching::sheet::Sheet;
use crate::web::links::{BaseAddress, SharedLink};
use crate::web::widgets::{Button, Check, Field, Labelled, Section, whole_number};
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let model = studio.editor().model();
    let has_game = studio.learning().activity().is_free() && model.game.n() > 0;
    html! {
        <Homework sheet={studio.learning().draft().clone()} game={has_game.then(|| model.clone())}
            base={studio.navigation().base_address().map(String::from)} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    sheet: Sheet,
    /// The game that is open, if there is one.
    game: Option<Shared<Model>>,
    /// The address that links point to, if it is not this page's.
    base: Option<String>,
}

#[component]
fn Homework(Props { sheet, game, base }: &Props) -> Html {
    let route = Route {
        source: Source::Sheet(sheet.clone()),
        ..Route::default()
    };
    let try_it = NavigationMessage::Go(route.source.clone());
    let print = |printout| ChromeMessage::Mode(Mode::Printing(printout));
    let open_marking = ChromeMessage::Open(Dialog::Marking);
    html! {
        <>
            <Section title="The sheet">
                <div class="row">
                    for kind in Kind::ALL {
                        { kind_check(sheet, kind) }
                    }
                </div>
                { game_check(sheet, game.as_ref()) }
                <div class="row excerpt">
                    { count_field(sheet) }
                    { seed_field(sheet) }
                    <p class="hint">{ "The kinds take turns. Another seed gives other exercises." }</p>
                </div>
                <div class="row">
                    <Button message={print(Printout::Sheet)}>{ "Print the sheet" }</Button>
                    <Button message={print(Printout::Key)}>{ "Print the answer key" }</Button>
                    <Button message={try_it}>{ "Try it" }</Button>
                </div>
            </Section>
            <Section title="As one link">
                <SharedLink base={base.clone()} fragment={route.fragment()} />
                <BaseAddress base={base.clone()} />
            </Section>
            <Section title="Handing in">
                <p>
                    { "A student who finishes gets a result to paste into your hand-in box. " }
                    <strong>{ "It is no proof against cheating: " }</strong>
                    { "there is no server, so anyone can start afresh, make this answer key, or \
                       forge a result." }
                </p>
                <div class="row"><Button message={open_marking}>{ "Mark results" }</Button></div>
            </Section>
        </>
    }
}

/// The checkbox that puts a kind of exercise on the sheet, or takes it off.
fn kind_check(sheet: &Sheet, kind: Kind) -> Html {
    let checked = sheet.kinds().contains(&kind);
    let is_wanted = |other: &Kind| {
        if *other == kind {
            !checked
        } else {
            sheet.kinds().contains(other)
        }
    };
    let kinds = Kind::ALL.into_iter().filter(is_wanted).collect();
    let message = set_draft(sheet.with(kinds, sheet.count(), sheet.seed()));
    html! { <Check label={kind.title()} {checked} {message} /> }
}

/// The checkbox that sets the exercises on the open game, or on random ones again.
fn game_check(sheet: &Sheet, game: Option<&Shared<Model>>) -> Html {
    let checked = sheet.has_own_game();
    let other_sheet = if checked {
        Ok(sheet.on_random_games())
    } else if let Some(game) = game {
        sheet.on_game(game)
    } else {
        return Html::default();
    };
    let label = match sheet.game_title() {
        Some(title) => format!("On my own game, “{title}”"),
        None => "On my own game, the one that is open".into(),
    };
    html! {
        <>
            <Check {label} {checked} message={set_draft(other_sheet)} />
            if checked {
                <p class="hint">
                    { "Exercise 1 starts on your colours if they make a fair question. The others \
                       start on other colours, and a run with a flaw has no game. The link holds \
                       the game as it was when you ticked this." }
                </p>
            }
        </>
    }
}

fn count_field(sheet: &Sheet) -> Html {
    let value = sheet.count().to_string();
    let sheet = sheet.clone();
    let message = move |text: String| match whole_number("exercises", &text) {
        Ok(count) => set_draft(sheet.with(sheet.kinds().to_vec(), count, sheet.seed())),
        Err(error) => error.into(),
    };
    html! { <Labelled text="Exercises"><Field label="Exercises" {value} {message} /></Labelled> }
}

fn seed_field(sheet: &Sheet) -> Html {
    let value = sheet.seed().to_string();
    let sheet = sheet.clone();
    let message = move |text: String| match whole_number("seed", &text) {
        Ok(seed) => set_draft(sheet.with(sheet.kinds().to_vec(), sheet.count(), seed)),
        Err(error) => error.into(),
    };
    html! { <Labelled text="Seed"><Field label="Seed" {value} {message} /></Labelled> }
}

/// The message that replaces the draft with this sheet, or reports why the sheet is invalid.
fn set_draft(sheet: Result<Sheet>) -> Message {
    match sheet {
        Ok(sheet) => LearningMessage::SetDraftSheet(sheet).into(),
        Err(error) => error.into(),
    }
}
