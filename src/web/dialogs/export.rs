//! The files that can be downloaded.

use crate::error::Result;
use crate::slides::Excerpt;
use crate::studio::chrome::{ChromeMessage, Mode, Printout};
use crate::studio::export::{Export, PictureFormat};
use crate::studio::{Message, Studio};
use crate::web::widgets::{Card, Labelled, Section, whole_number};
use crate::writing::Format;
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let run = studio.playback().frame().run();
    html! { <Exports has_table={run.table.is_some()} length={run.len()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    /// Whether the run has a table of grades, as a run of Algorithm 1 does.
    has_table: bool,
    /// The number of steps in the run.
    length: usize,
}

#[component]
fn Exports(&Props { has_table, length }: &Props) -> Html {
    let first = use_state(|| "0".to_string());
    let last = use_state(|| length.to_string());
    let by_iteration = use_state(|| false);
    let is_grey = use_state(|| false);
    let excerpt = read_excerpt(&first, &last, *by_iteration);
    html! {
        <>
            <Section title="The run">
                <div class="row excerpt">
                    { number_field("From step", &first) }
                    { number_field("to step", &last) }
                    if has_table {
                        { checkbox("One picture per iteration", &by_iteration) }
                    }
                    { checkbox("LaTeX in black and white", &is_grey) }
                </div>
                { run_cards(&excerpt, *is_grey, has_table) }
            </Section>
            <Section title="A picture of this step">{ picture_cards(*is_grey) }</Section>
            <Section title="The game, with its starting colours">{ game_cards() }</Section>
        </>
    }
}

fn run_cards(excerpt: &Result<Excerpt>, is_grey: bool, has_table: bool) -> Html {
    let beamer = with_excerpt(excerpt, |excerpt| Export::Beamer { excerpt, is_grey });
    let pictures = |format| with_excerpt(excerpt, |excerpt| Export::Pictures(format, excerpt));
    let handout = with_excerpt(excerpt, |excerpt| {
        let printout = Printout::Handout(Excerpt {
            by_iteration: true,
            ..excerpt
        });
        ChromeMessage::Mode(Mode::Printing(printout))
    });
    html! {
        <div class="cards">
            <Card title="Beamer slides" description="A LaTeX file, with an overlay per picture"
                message={beamer} />
            <Card title="Numbered SVGs" description="A zip, for any slide program"
                message={pictures(PictureFormat::Svg)} />
            <Card title="Numbered PNGs" description="The same in pixels"
                message={pictures(PictureFormat::Png)} />
            <Card title="Handout" description="A picture per iteration, to print"
                message={handout} />
            if has_table {
                <Card title="Grades as LaTeX" description="The whole run, like Figure 9"
                    message={Export::TableLatex} />
                <Card title="Grades as CSV" description="For a spreadsheet"
                    message={Export::TableCsv} />
            }
        </div>
    }
}

/// Makes a card's message from the excerpt (the steps to export). If the fields for the excerpt
/// could not be read, the message reports that error instead.
fn with_excerpt<M: Into<Message>>(
    excerpt: &Result<Excerpt>,
    message: impl Fn(Excerpt) -> M,
) -> Message {
    match excerpt {
        Ok(excerpt) => message(*excerpt).into(),
        Err(error) => error.clone().into(),
    }
}

fn picture_cards(is_grey: bool) -> Html {
    html! {
        <div class="cards">
            <Card title="SVG" description="Sharp at any size"
                message={Export::Picture(PictureFormat::Svg)} />
            <Card title="PNG" description="For slides and chat"
                message={Export::Picture(PictureFormat::Png)} />
            <Card title="TikZ" description="With styles that you can change"
                message={Export::Tikz { is_grey }} />
        </div>
    }
}

fn game_cards() -> Html {
    let card = |format: Format, title: &'static str, description: &'static str| {
        html! { <Card {title} {description} message={Export::Game(format)} /> }
    };
    html! {
        <div class="cards">
            { card(Format::Json, "JSON", "Opens here, and in NetworkX") }
            { card(Format::Dot, "DOT", "For Graphviz; reads back") }
            { card(Format::GraphMl, "GraphML", "For graph tools; reads back") }
            { card(Format::Text, "Text", "As in the Text tab") }
            { card(Format::Nfg, "Gambit", "The whole payoff table, as .nfg") }
            { card(Format::Polymatrix, "Polymatrix", "A matrix per edge (Theorem 38)") }
        </div>
    }
}

fn read_excerpt(first: &str, last: &str, by_iteration: bool) -> Result<Excerpt> {
    Ok(Excerpt {
        first: whole_number("from step", first)?,
        last: Some(whole_number("to step", last)?),
        by_iteration,
    })
}

fn number_field(label: &'static str, text: &UseStateHandle<String>) -> Html {
    let setter = text.setter();
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        setter.set(input.value());
    };
    html! {
        <Labelled text={label}>
            <input type="text" inputmode="numeric" value={(**text).clone()} {oninput} />
        </Labelled>
    }
}

fn checkbox(label: &'static str, state: &UseStateHandle<bool>) -> Html {
    let checked = **state;
    let setter = state.setter();
    let onclick = move |_| setter.set(!checked);
    html! { <label class="check"><input type="checkbox" {checked} {onclick} />{ label }</label> }
}
