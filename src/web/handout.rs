//! A run on paper: a picture per iteration, with its grades and μ.

use super::grades::{CycleHeadings, Legend, Marks};
use super::widgets::{Button, Remarks, Tiles};
use crate::paths::open_chain::Table;
use crate::shape::CycleIndex;
use crate::slides::handout::{Entry, entries};
use crate::slides::{Excerpt, View};
use crate::studio::chrome::{ChromeMessage, Mode, Notice};
use crate::studio::{Effect, Scene, Studio};
use crate::words;
use yew::prelude::*;

/// The grades of a longer chain take several lines.
const COLUMNS: usize = 16;

pub fn view(studio: &Studio, excerpt: Excerpt) -> Html {
    html! { <Handout scene={studio.scene()} {excerpt} /> }
}

#[derive(PartialEq, Properties)]
pub struct PrintedProps {
    pub title: AttrValue,
    pub children: Html,
}

/// A page that is meant for the printer.
#[component]
pub fn Printed(props: &PrintedProps) -> Html {
    html! {
        <main class="handout">
            <div class="titled">
                <h1>{ &props.title }</h1>
                <div class="row">
                    <Button class="primary" message={Effect::Print}>{ "Print" }</Button>
                    <Button message={ChromeMessage::Mode(Mode::Normal)}>{ "Back" }</Button>
                </div>
            </div>
            { props.children.clone() }
        </main>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    excerpt: Excerpt,
}

#[component]
fn Handout(Props { scene, excerpt }: &Props) -> Html {
    let run = scene.frame.run();
    let view = scene.layout.strip.map_or(View::Drawn, |_| View::Straight);
    let entry = |Entry {
                     frame,
                     caption,
                     tiles,
                 }| {
        html! {
            <section key={frame}>
                <div class="beside-picture">
                    <h2>{ if frame == 0 { "At the start".into() } else { format!("After step {frame}") } }</h2>
                    { run.table.as_ref().map(|table| grades(table, table.row_at(frame))) }
                    <p>{ caption }</p>
                </div>
                <Tiles {tiles} />
            </section>
        }
    };
    html! {
        <Printed title={scene.title().to_string()}>
            <div class="titled">
                <p class="hint">{ words::algorithm_title(run.algorithm) }</p>
                if run.table.is_some() {
                    <Legend marks={Marks::ALL} />
                }
            </div>
            {
                match entries(&scene.model, run, *excerpt, view) {
                    Ok(entries) => entries.into_iter().map(entry).collect(),
                    Err(error) => html! { <Remarks notice={Notice::error(&error)} /> },
                }
            }
        </Printed>
    }
}

fn grades(table: &Table, row: usize) -> Html {
    let measure = table.rows[row].measure;
    html! {
        <>
            for cycles in (0..table.m()).step_by(COLUMNS).map(|first| first..table.m().min(first + COLUMNS)) {
                <div class="grades loose">
                    <table>
                        <thead><tr><CycleHeadings cycles={cycles.clone()} /></tr></thead>
                        <tbody><tr>
                            for j in cycles.map(CycleIndex::new) {
                                <td class={Marks::ALL.on(&measure, j).classes()}>
                                    <span class="cell">{ table.grade(row, j).symbol() }</span>
                                </td>
                            }
                        </tr></tbody>
                    </table>
                </div>
            }
            <p class="measure">{ format!("μ = {}", measure.mu) }</p>
        </>
    }
}
