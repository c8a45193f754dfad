//! A run on paper: a picture per iteration, beside its grades and μ.

use super::grades::{CycleHeadings, Legend, Marks};
use super::widgets::{Button, Picture};
use crate::paths::open_chain::Table;
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::pictures::{self, MAX_PICTURES};
use crate::studio::{Effect, Scene, Studio};
use crate::words::{self, story};
use yew::prelude::*;

const MAX_COLUMNS: usize = 12;

pub fn view(studio: &Studio) -> Html {
    html! { <Handout scene={studio.scene()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
}

#[component]
fn Handout(Props { scene }: &Props) -> Html {
    let (run, pictures) = (scene.frame.run(), pictures::handout(scene));
    let is_cut = pictures.last().is_some_and(|picture| picture.frame < run.len());
    html! {
        <main class="handout">
            <div class="titled">
                <h1>{ scene.title() }</h1>
                <div class="row">
                    <Button class="primary" message={Effect::Print}>{ "Print" }</Button>
                    <Button message={ChromeMessage::Mode(Mode::Normal)}>{ "Back" }</Button>
                </div>
            </div>
            <div class="titled">
                <p class="hint">{ format!("{}. {}", words::algorithm_title(run.algorithm), story::outcome(run)) }</p>
                if run.table.is_some() {
                    <Legend marks={Marks::ALL} />
                }
            </div>
            for pictures::Picture { frame, s, svg } in pictures {
                <section key={frame}>
                    <Picture {svg} />
                    <div>
                        <h2>{ if frame == 0 { "At the start".into() } else { format!("After step {frame}") } }</h2>
                        if let Some(table) = &run.table {
                            { grades(table, table.row_at(frame)) }
                        } else if frame > 0 {
                            <p>{ story::step(&scene.model, run, frame, &s) }</p>
                        }
                    </div>
                </section>
            }
            if is_cut {
                <p class="hint">
                    { format!("The run goes on. A handout has at most {MAX_PICTURES} pictures, ") }
                    { "and fewer of a large game." }
                </p>
            }
        </main>
    }
}

fn grades(table: &Table, row: usize) -> Html {
    let (cycles, measure) = (0..table.m().min(MAX_COLUMNS), table.rows[row].measure);
    html! {
        <>
            <div class="grades loose">
                <table>
                    <thead><tr><CycleHeadings cycles={cycles.clone()} /></tr></thead>
                    <tbody><tr>
                        for j in cycles {
                            <td class={Marks::ALL.on(&measure, j).classes()}>
                                <span class="cell">{ table.grade(row, j).symbol() }</span>
                            </td>
                        }
                    </tr></tbody>
                </table>
            </div>
            <p class="measure">{ format!("μ = {}", measure.mu) }</p>
            if let Some(iteration) = story::iteration(table, row) {
                <p class="hint">{ format!("{iteration} {}", story::progress(table, row)) }</p>
            }
        </>
    }
}
