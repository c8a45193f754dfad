//! A run on paper: a picture per iteration, beside its grades and μ.

use super::table::{cycle_heading, legend, marks};
use super::widgets::{Button, View, all, hint, picture, row, tag, when};
use crate::paths::Cursor;
use crate::studio::{Action, MAX_PICTURES, Mode};
use crate::web::browser;
use crate::words::{self, story};
use yew::prelude::*;

const MAX_COLUMNS: usize = 12;

pub fn handout(view: View) -> Html {
    let (studio, run) = (view.studio, &view.studio.playback.run);
    let pictures = studio.handout();
    let is_cut = pictures.last().is_some_and(|&(frame, _)| frame < run.len());
    let mut cursor = Cursor::new(run);
    let entries = pictures.into_iter().map(|(frame, svg)| {
        cursor.seek(run, frame);
        let grades = run.table.as_ref().map(|table| {
            let (at, columns) = (table.row_at(frame), 0..table.m().min(MAX_COLUMNS));
            let measure = table.rows[at].measure;
            let cells = columns.clone().map(|j| html! { <td class={marks(&measure, j + 1, [true; 3]).0}>{ tag("span", "cell", table.grade(at, j).symbol()) }</td> });
            let said = story::iteration(table, at).map(|iteration| hint(&format!("{iteration} {}", story::progress(table, at))));
            let rows = all([tag("thead", "", tag("tr", "", all(columns.map(cycle_heading)))), tag("tbody", "", tag("tr", "", all(cells)))]);
            all([tag("div", "grades loose", tag("table", "", rows)), tag("p", "measure", format!("μ = {}", measure.mu)), all(said)])
        });
        let told = grades.unwrap_or_else(|| when(frame > 0, || tag("p", "", story::step(&studio.model, run, frame, &cursor.s))));
        let heading = if frame == 0 { "At the start".into() } else { format!("After step {frame}") };
        tag("section", "", all([picture(svg), tag("div", "", all([tag("h2", "", heading), told]))]))
    });
    let print = Button { label: "Print", class: "primary", ..Button::default() }
        .on(Callback::from(|_| _ = browser::window().print()));
    tag(
        "main",
        "handout",
        all([
            tag(
                "div",
                "titled",
                all([
                    tag("h1", "", super::title(studio)),
                    row([print, view.button("Back", Action::Mode(Mode::Normal))]),
                ]),
            ),
            tag(
                "div",
                "titled",
                all([
                    hint(&format!("{}. {}", words::algorithm_title(run.algorithm), story::outcome(run))),
                    when(run.table.is_some(), || legend([true; 3])),
                ]),
            ),
            all(entries),
            when(is_cut, || {
                hint(&format!(
                    "The run goes on. A handout has at most {MAX_PICTURES} pictures, and fewer of a large game."
                ))
            }),
        ]),
    )
}
