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
    has_table: bool,
    length: usize,
}

#[component]
fn Exports(&Props { has_table, length }: &Props) -> Html {
    let first = use_state(|| "0".to_string());
    let last = use_state(|| length.to_string());
    let by_iteration = use_state(|| false);
    let is_grey = use_state(|| false);
    let excerpt = excerpt(&first, &last, *by_iteration);
    let of_run =
        |message: &dyn Fn(Excerpt) -> Message| excerpt.clone().map_or_else(Message::from, message);
    let pictures = |format| of_run(&|excerpt| Export::Pictures(format, excerpt).into());
    let handout = excerpt.clone().map(|excerpt| Excerpt {
        by_iteration: true,
        ..excerpt
    });
    let game = Export::Game;
    html! {
        <>
            <Section title="The run">
                <div class="row excerpt">
                    { number("From step", &first) }
                    { number("to step", &last) }
                    { has_table.then(|| check("One picture per iteration", &by_iteration)) }
                    { check("LaTeX in black and white", &is_grey) }
                </div>
                <div class="cards">
                    <Card title="Beamer slides" description="A LaTeX file, with an overlay per picture"
                        message={of_run(&|excerpt| Export::Beamer { excerpt, is_grey: *is_grey }.into())} />
                    <Card title="Numbered SVGs" description="A zip, for any slide program"
                        message={pictures(PictureFormat::Svg)} />
                    <Card title="Numbered PNGs" description="The same in pixels"
                        message={pictures(PictureFormat::Png)} />
                    <Card title="Handout" description="A picture per iteration, to print"
                        message={handout.map_or_else(Message::from, |excerpt| {
                            ChromeMessage::Mode(Mode::Printing(Printout::Handout(excerpt))).into()
                        })} />
                    if has_table {
                        <Card title="Grades as LaTeX" description="The whole run, like Figure 9"
                            message={Export::TableLatex} />
                        <Card title="Grades as CSV" description="For a spreadsheet" message={Export::TableCsv} />
                    }
                </div>
            </Section>
            <Section title="A picture of this step">
                <div class="cards">
                    <Card title="SVG" description="Sharp at any size" message={Export::Picture(PictureFormat::Svg)} />
                    <Card title="PNG" description="For slides and chat" message={Export::Picture(PictureFormat::Png)} />
                    <Card title="TikZ" description="With styles that you can change"
                        message={Export::Tikz { is_grey: *is_grey }} />
                </div>
            </Section>
            <Section title="The game, with its starting colours">
                <div class="cards">
                    <Card title="JSON" description="Opens here, and in NetworkX" message={game(Format::Json)} />
                    <Card title="DOT" description="For Graphviz; reads back" message={game(Format::Dot)} />
                    <Card title="GraphML" description="For graph tools; reads back" message={game(Format::GraphMl)} />
                    <Card title="Text" description="As in the Text tab" message={game(Format::Text)} />
                    <Card title="Gambit" description="The whole payoff table, as .nfg" message={game(Format::Nfg)} />
                    <Card title="Polymatrix" description="A matrix per edge (Theorem 38)"
                        message={game(Format::Polymatrix)} />
                </div>
            </Section>
        </>
    }
}

fn excerpt(first: &str, last: &str, by_iteration: bool) -> Result<Excerpt> {
    Ok(Excerpt {
        first: whole_number("from step", first)?,
        last: Some(whole_number("to step", last)?),
        by_iteration,
    })
}

fn number(label: &'static str, text: &UseStateHandle<String>) -> Html {
    let typed = text.setter();
    let oninput = move |event: InputEvent| {
        typed.set(event.target_unchecked_into::<HtmlInputElement>().value())
    };
    html! {
        <Labelled text={label}>
            <input type="text" inputmode="numeric" value={(**text).clone()} {oninput} />
        </Labelled>
    }
}

fn check(label: &'static str, state: &UseStateHandle<bool>) -> Html {
    let checked = **state;
    let state = state.setter();
    html! {
        <label class="check">
            <input type="checkbox" {checked} onclick={move |_| state.set(!checked)} />{ label }
        </label>
    }
}
