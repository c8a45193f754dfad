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
    base: Option<String>,
}

fn compose(sheet: Result<Sheet>) -> Message {
    sheet.map_or_else(Message::from, |sheet| {
        LearningMessage::Compose(sheet).into()
    })
}

#[component]
fn Homework(Props { sheet, base }: &Props) -> Html {
    let count = sheet.count();
    let seed = sheet.seed();
    let has = |kind: Kind| sheet.kinds().contains(&kind);
    let toggled = |kind| {
        Kind::ALL
            .into_iter()
            .filter(|&other| has(other) != (other == kind))
            .collect()
    };
    let kinds = sheet.kinds().to_vec();
    let same_kinds = sheet.kinds().to_vec();
    let set_count = move |text: String| {
        compose(
            whole_number("exercises", &text)
                .and_then(|count| Sheet::new(kinds.clone(), count, seed)),
        )
    };
    let set_seed = move |text: String| {
        compose(
            whole_number("seed", &text)
                .and_then(|seed| Sheet::new(same_kinds.clone(), count, seed)),
        )
    };
    let source = Source::Sheet(sheet.clone());
    let print = |printout| ChromeMessage::Mode(Mode::Printing(printout));
    html! {
        <>
            <Section title="The sheet">
                <div class="row">
                    for kind in Kind::ALL {
                        <Check label={kind.title()} checked={has(kind)}
                            message={compose(Sheet::new(toggled(kind), count, seed))} />
                    }
                </div>
                <div class="row excerpt">
                    <Labelled text="Exercises">
                        <Field label="Exercises" value={count.to_string()} message={set_count} />
                    </Labelled>
                    <Labelled text="Seed"><Field label="Seed" value={seed.to_string()} message={set_seed} /></Labelled>
                    <p class="hint">{ "The kinds take turns. Another seed gives other games." }</p>
                </div>
                <div class="row">
                    <Button message={print(Printout::Sheet)}>{ "Print the sheet" }</Button>
                    <Button message={print(Printout::Key)}>{ "Print the answer key" }</Button>
                    <Button message={NavigationMessage::Go(source.clone())}>{ "Try it" }</Button>
                </div>
            </Section>
            <Section title="As one link">
                <SharedLink base={base.clone()} fragment={Route { source, ..Route::default() }.fragment()} />
                <BaseAddress base={base.clone()} />
            </Section>
            <Section title="Handing in">
                <p>
                    { "A student who finishes gets a short result to paste into your hand-in box. " }
                    <strong>{ "It is no proof against cheating: " }</strong>
                    { "there is no server, so anyone can start afresh, make this answer key, or forge a result." }
                </p>
                <div class="row"><Button message={ChromeMessage::Open(Dialog::Marking)}>{ "Mark results" }</Button></div>
            </Section>
        </>
    }
}
