//! Making a sheet of exercises.

use crate::error::Result;
use crate::studio::chrome::{ChromeMessage, Dialog, Mode, Printout};
use crate::studio::learning::LearningMessage;
use crate::studio::navigation::{NavigationMessage, Route, Source};
use crate::studio::{Message, Studio};
use crate::teaching::exercise::Kind;
use crate::teaching::sheet::Sheet;
use crate::web::links::{BaseAddress, SharedLink};
use crate::web::widgets::{Button, Check, Field, Labelled, Section, whole_number};
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    html! {
        <Homework sheet={studio.learning().draft().clone()}
            base={studio.navigation().base_address().map(String::from)} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    sheet: Sheet,
    /// The address that links point to, if it is not this page's.
    base: Option<String>,
}

#[component]
fn Homework(Props { sheet, base }: &Props) -> Html {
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
                <div class="row excerpt">
                    { count_field(sheet) }
                    { seed_field(sheet) }
                    <p class="hint">{ "The kinds take turns. Another seed gives other games." }</p>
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
                    { "A student who finishes gets a short result to paste into your hand-in \
                       box. " }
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
    let message = set_draft(Sheet::new(kinds, sheet.count(), sheet.seed()));
    html! { <Check label={kind.title()} {checked} {message} /> }
}

fn count_field(sheet: &Sheet) -> Html {
    let value = sheet.count().to_string();
    let sheet = sheet.clone();
    let message = move |text: String| match whole_number("exercises", &text) {
        Ok(count) => set_draft(Sheet::new(sheet.kinds().to_vec(), count, sheet.seed())),
        Err(error) => error.into(),
    };
    html! { <Labelled text="Exercises"><Field label="Exercises" {value} {message} /></Labelled> }
}

fn seed_field(sheet: &Sheet) -> Html {
    let value = sheet.seed().to_string();
    let sheet = sheet.clone();
    let message = move |text: String| match whole_number("seed", &text) {
        Ok(seed) => set_draft(Sheet::new(sheet.kinds().to_vec(), sheet.count(), seed)),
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
