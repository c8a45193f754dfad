//! NBR and the guard over the run.

use super::widgets::{View, all, tag, when};
use crate::paths::open_chain::Measure;
use crate::teaching::lesson::Part;
use yew::prelude::*;

const MAX_POINTS: usize = 200;
const LEFT: f64 = 44.0;
const WIDTH: f64 = 346.0;
const BOTTOM: f64 = 96.0;
const HEIGHT: f64 = 86.0;

pub fn plot(view: View) -> Html {
    let Some((table, current)) = view.studio.playback.row().filter(|(table, _)| table.rows.len() > 1) else {
        return Html::default();
    };
    let (last, has_guard) = (table.rows.len() - 1, view.studio.shows(Part::Guard));
    let x = |row: usize| (LEFT + WIDTH * row as f64 / last as f64) as i32;
    let y = |cycle: usize| (BOTTOM - HEIGHT * cycle as f64 / table.m() as f64) as i32;
    let line = |class: &'static str, value: fn(&Measure) -> Option<usize>| {
        let rows = (0..last).step_by(last.div_ceil(MAX_POINTS)).chain([last]);
        let points: String =
            rows.filter_map(|row| Some(format!("{},{} ", x(row), y(value(&table.rows[row].measure)?)))).collect();
        let dot = value(&table.rows[current].measure)
            .map(|cycle| html! { <circle cx={x(current).to_string()} cy={y(cycle).to_string()} r="4" /> });
        html! { <g {class}><polyline {points} />{ all(dot) }</g> }
    };
    let text = |x: i32, y: i32, anchor: &'static str, text: String| html! { <text x={x.to_string()} y={y.to_string()} text-anchor={anchor}>{ text }</text> };
    let axes = format!("M{LEFT} {}V{BOTTOM}h{WIDTH}M{} {}V{BOTTOM}", y(table.m()), x(current), y(table.m()));
    let key = |class, name: &str| tag("span", "", all([tag("span", class, ""), name.into()]));
    let title = if has_guard { "NBR and guard" } else { "NBR" };
    html! {
        <section>
            <div class="titled"><h2>{ title }</h2>{ tag("p", "legend", when(has_guard, || all([key("solid", "NBR"), key("dashed", "guard")]))) }</div>
            <svg class="plot" viewBox="0 0 400 116" role="img" aria-label={format!("{title} over {last} iterations; the table has the values")}>
                <path d={axes} />
                { all([0, table.m()].map(|cycle| text(x(0) - 6, y(cycle) + 4, "end", cycle.to_string()))) }
                { all([text(x(0) - 6, 57, "end", "cycle".into()), text(x(0), 112, "start", "start".into()), text(x(last), 112, "end", format!("iteration {last}"))]) }
                { when(has_guard, || line("dashed", |measure| Some(measure.guard))) }
                { line("solid", |measure| measure.nbr) }
            </svg>
        </section>
    }
}
