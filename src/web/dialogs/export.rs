//! The files that can be downloaded.

use crate::formats::Format;
use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::export::Export;
use crate::web::widgets::{Card, Section};
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    html! { <Exports has_table={studio.playback().frame().run().table.is_some()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    has_table: bool,
}

#[component]
fn Exports(props: &Props) -> Html {
    let game = Export::Game;
    html! {
        <>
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
            <Section title="A picture of this step">
                <div class="cards">
                    <Card title="SVG" description="Sharp at any size" message={game(Format::Svg)} />
                    <Card title="PNG" description="For slides and chat" message={Export::Png} />
                    <Card title="TikZ" description="In the paper's style" message={game(Format::Tikz)} />
                </div>
            </Section>
            <Section title="The run">
                <div class="cards">
                    <Card title="Handout" description="A picture per iteration, to print"
                        message={ChromeMessage::Mode(Mode::Handout)} />
                    if props.has_table {
                        <Card title="Grades as LaTeX" description="A tabular like Figure 9"
                            message={Export::TableLatex} />
                        <Card title="Grades as CSV" description="For a spreadsheet" message={Export::TableCsv} />
                    }
                </div>
            </Section>
        </>
    }
}
