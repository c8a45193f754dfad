//! NBR and the guard over the run.

use crate::paths::open_chain::Measure;
use crate::shape::CycleIndex;
use crate::studio::chrome::Tab;
use crate::studio::playback::Recording;
use crate::studio::{Shared, Studio};
use crate::teaching::lesson::Part;
use yew::prelude::*;

const MAX_POINTS: usize = 200;
const LEFT: f64 = 44.0;
const WIDTH: f64 = 346.0;
const BOTTOM: f64 = 96.0;
const HEIGHT: f64 = 86.0;

pub fn panel(studio: &Studio) -> Option<Html> {
    let frame = studio.playback().frame();
    let (_, current) = frame.row().filter(|(table, _)| {
        table.rows.len() > 1 && !frame.is_concealed() && studio.shows(Tab::Run, Part::Plot)
    })?;
    let has_guard = studio.learning().activity().shows(Part::Guard);
    Some(html! { <Plot recording={frame.recording()} {current} {has_guard} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    recording: Shared<Recording>,
    current: usize,
    has_guard: bool,
}

#[component]
fn Plot(props: &Props) -> Html {
    let Some(table) = &props.recording.run.table else {
        return Html::default();
    };
    let last = table.rows.len() - 1;
    let current = props.current;
    let x = |row: usize| (LEFT + WIDTH * row as f64 / last as f64) as i32;
    let y = |cycle: usize| (BOTTOM - HEIGHT * cycle as f64 / table.m() as f64) as i32;
    let line = |class: &'static str, value: fn(&Measure) -> Option<usize>| {
        let rows = (0..last).step_by(last.div_ceil(MAX_POINTS)).chain([last]);
        let points: String = rows
            .filter_map(|row| {
                Some(format!(
                    "{},{} ",
                    x(row),
                    y(value(&table.rows[row].measure)?)
                ))
            })
            .collect();
        html! {
            <g {class}>
                <polyline {points} />
                if let Some(cycle) = value(&table.rows[current].measure) {
                    <circle cx={x(current).to_string()} cy={y(cycle).to_string()} r="4" />
                }
            </g>
        }
    };
    let text = |x: i32, y: i32, anchor: &'static str, text: String| {
        html! { <text x={x.to_string()} y={y.to_string()} text-anchor={anchor}>{ text }</text> }
    };
    let axes = format!(
        "M{LEFT} {}V{BOTTOM}h{WIDTH}M{} {}V{BOTTOM}",
        y(table.m()),
        x(current),
        y(table.m())
    );
    let title = if props.has_guard {
        "NBR and guard"
    } else {
        "NBR"
    };
    html! {
        <section>
            <div class="titled">
                <h2>{ title }</h2>
                if props.has_guard {
                    <p class="legend">
                        <span><span class="solid" />{ "NBR" }</span>
                        <span><span class="dashed" />{ "guard" }</span>
                    </p>
                }
            </div>
            <svg class="plot" viewBox="0 0 400 116" role="img"
                aria-label={format!("{title} over {last} iterations; the table has the values")}>
                <path d={axes} />
                { for [0, table.m()].map(|cycle| text(x(0) - 6, y(cycle) + 4, "end", cycle.to_string())) }
                { text(x(0) - 6, 57, "end", "cycle".into()) }
                { text(x(0), 112, "start", "start".into()) }
                { text(x(last), 112, "end", format!("iteration {last}")) }
                if props.has_guard {
                    { line("dashed", |measure| Some(measure.guard_number())) }
                }
                { line("solid", |measure| measure.nbr.map(CycleIndex::number)) }
            </svg>
        </section>
    }
}
