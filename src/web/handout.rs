//! A run laid out for printing: a picture per iteration, with the grades of the chain's cycles and
//! μ, the measure of progress.

use super::grades::{CycleHeadings, Legend, Marks};
use super::widgets::{Button, Remarks, Tiles};
use crate::paths::open_chain::Table;
use crate::shape::CycleIndex;
use crate::slides::handout::{Entry, entries};
use crate::slides::{Excerpt, View};
use crate::studio::chrome::{ChromeMessage, Mode, Notice};
use crate::studio::{Effect, Scene, Studio};
use crate::words;
use std::ops::Range;
use yew::prelude::*;

/// The grades of a chain with more cycles than this take several lines.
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
    let is_straight = scene.layout.strip.is_some();
    let view = if is_straight {
        View::Straight
    } else {
        View::Drawn
    };
    let sections: Html = match entries(&scene.model, run, *excerpt, view) {
        Ok(entries) => entries
            .into_iter()
            .map(|entry| section(entry, run.table.as_ref()))
            .collect(),
        Err(error) => html! { <Remarks notice={Notice::error(&error)} /> },
    };
    html! {
        <Printed title={scene.title().to_string()}>
            <div class="titled">
                <p class="hint">{ words::algorithm_title(run.algorithm) }</p>
                if run.table.is_some() {
                    <Legend marks={Marks::ALL} />
                }
            </div>
            { sections }
        </Printed>
    }
}

/// One picture, with its grades and its caption beside it.
fn section(entry: Entry, table: Option<&Table>) -> Html {
    let title = match entry.frame {
        0 => "At the start".into(),
        frame => format!("After step {frame}"),
    };
    html! {
        <section key={entry.frame}>
            <div class="beside-picture">
                <h2>{ title }</h2>
                if let Some(table) = table {
                    { grades_and_mu(table, table.row_at(entry.frame)) }
                }
                <p>{ entry.caption }</p>
            </div>
            <Tiles tiles={entry.tiles} />
        </section>
    }
}

fn grades_and_mu(table: &Table, row: usize) -> Html {
    let m = table.m();
    let lines = (0..m)
        .step_by(COLUMNS)
        .map(|first| first..m.min(first + COLUMNS));
    html! {
        <>
            for cycles in lines {
                { line_of_grades(table, row, cycles) }
            }
            <p class="measure">{ format!("μ = {}", table.rows[row].measure.mu) }</p>
        </>
    }
}

fn line_of_grades(table: &Table, row: usize, cycles: Range<usize>) -> Html {
    let measure = &table.rows[row].measure;
    html! {
        <div class="grades loose">
            <table>
                <thead><tr><CycleHeadings cycles={cycles.clone()} /></tr></thead>
                <tbody><tr>
                    for j in cycles.map(CycleIndex::new) {
                        <td class={Marks::ALL.on(measure, j).classes()}>
                            <span class="cell">{ table.grade(row, j).symbol() }</span>
                        </td>
                    }
                </tr></tbody>
            </table>
        </div>
    }
}
