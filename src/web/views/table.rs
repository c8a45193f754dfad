//! The table of grades and μ. Of a long one, only the rows and columns in sight are drawn.

use super::widgets::{Button, View, all, hint, marked, tag, when};
use crate::paths::open_chain::{Component, Grade, Measure, Table};
use crate::studio::{Action, Activity, Focus, Step};
use crate::teaching::lesson::Part;
use std::ops::Range;
use web_sys::Element;
use yew::prelude::*;

/// Up to this many rows, all are drawn.
const ALL_ROWS: usize = 40;
/// The same for columns; of a longer chain, a few round the current cycle are.
const ALL_COLUMNS: usize = 24;
const FEW_COLUMNS: usize = 4;

/// Which of NBR, guard and prefix are marked.
pub type Marks = [bool; 3];

/// A cell's classes, and the same in words. `j` counts from 1.
pub fn marks(measure: &Measure, j: usize, shown: Marks) -> (String, String) {
    let holds = [measure.nbr == Some(j), measure.guard == j, measure.nbr.is_some() && j <= measure.prefix];
    let names = [("nbr", ", NBR"), ("guard", ", the guard"), ("prefix", ", in the prefix")];
    let marked = (0..3).filter(|&at| holds[at] && shown[at]).map(|at| names[at]);
    (marked.clone().map(|name| name.0).collect::<Vec<_>>().join(" "), marked.map(|name| name.1).collect())
}

pub fn legend(shown: Marks) -> Html {
    let keys =
        [("nbr", "NBR"), ("guard", "guard"), ("prefix", "prefix")].into_iter().zip(shown).filter(|&(_, shown)| shown);
    tag(
        "p",
        "legend",
        all(keys.map(|((class, name), _)| {
            tag("span", "", all([tag("span", class, tag("span", "cell", "")), name.into()]))
        })),
    )
}

pub fn cycle_heading(j: usize) -> Html {
    html! { <th scope="col">{ tag("i", "math", "C") }<sub>{ j + 1 }</sub></th> }
}

/// A cell that is read as its grade; its marks are its description.
pub fn cell(grade: Grade, (class, said): (String, String), button: impl FnOnce(Button) -> Html) -> Html {
    html! { <td {class} title={said.get(2..).map(String::from)}>{ button(Button { label: grade.symbol(), class: "cell", ..Button::default() }) }</td> }
}

pub fn table(view: View) -> Html {
    let studio = view.studio;
    let Some((table, current)) = studio.playback.row() else { return Html::default() };
    let (count, shown) = (table.rows.len(), [Part::Nbr, Part::Guard, Part::Prefix].map(|part| studio.shows(part)));
    let top = studio.scrolled.unwrap_or(current.saturating_sub(3).min(count.saturating_sub(7)));
    let rows = if count <= ALL_ROWS { 0..count } else { top.saturating_sub(2).min(count)..count.min(top + 10) };
    let centre = studio.playback.cycle().unwrap_or(0);
    let first = (centre / 2 * 2).saturating_sub(1).min(table.m().saturating_sub(FEW_COLUMNS));
    let columns = if table.m() <= ALL_COLUMNS { 0..table.m() } else { first..first + FEW_COLUMNS };
    let spacer = |rows: usize| {
        when(rows > 0, || html! { <tr aria-hidden="true" style={format!("height:calc(var(--row) * {rows})")} /> })
    };
    let onscroll = (count > ALL_ROWS).then(|| {
        let send = view.send.clone();
        Callback::from(move |event: Event| {
            let table: Element = event.target_unchecked_into();
            let row = (f64::from(table.scroll_top()) / f64::from(table.scroll_height()) * (count + 1) as f64) as usize;
            // The rows drawn reach a little beyond those in sight.
            if row.abs_diff(top) > 1 {
                send.emit(Action::Scroll(row));
            }
        })
    });
    let part =
        format!("Cycles {} to {} of {}; the columns follow the run. ", columns.start + 1, columns.end, table.m());
    let advice = if matches!(studio.activity, Activity::Free) {
        "μ must rise from row to row, not at every move. Click a grade or a component of μ for its reason."
    } else {
        ""
    };
    html! {
        <section>
            <div class="titled"><h2>{ if studio.shows(Part::Mu) { "Grades and μ" } else { "Grades" } }</h2>{ legend(shown) }</div>
            <div class={classes!("grades", (columns.len() > FEW_COLUMNS).then_some("wide"))} {onscroll}>
                <table aria-label="Grades and μ">
                    <thead><tr>
                        <th scope="col">{ "after" }</th>
                        { for columns.clone().map(cycle_heading) }
                        { when(studio.shows(Part::Mu), || html! { <th scope="col" class="mu">{ marked("$μ$") }</th> }) }
                    </tr></thead>
                    <tbody>
                        { spacer(rows.start) }
                        { all(rows.clone().map(|row| self::row(view, table, row, current, columns.clone(), shown))) }
                        { spacer(count - rows.end) }
                    </tbody>
                </table>
            </div>
            { hint(&format!("{}{advice}", if columns.len() < table.m() { &part } else { "" })) }
        </section>
    }
}

fn row(view: View, table: &Table, index: usize, current: usize, columns: Range<usize>, shown: Marks) -> Html {
    let (row, now) = (&table.rows[index], view.studio.playback.frame());
    let (frame, mu, skipped) = (row.after, row.measure.mu, index != current);
    let explain = |button: Button, focus: Focus| {
        let pressed = (frame == now && view.studio.focus.as_ref() == Some(&focus)).then_some(true);
        view.custom(Button { skipped, pressed, ..button }, Action::Explain { frame, focus: Some(focus) })
    };
    let cells = columns.map(|j| {
        cell(table.grade(index, j), marks(&row.measure, j + 1, shown), |button| explain(button, Focus::Grade(j)))
    });
    let falls = table.fails_to_rise(index) && view.studio.shows(Part::Mu);
    let deciding = row.iteration.as_ref().and_then(|_| mu.deciding_component(table.rows[index - 1].measure.mu));
    let components = Component::ALL.into_iter().flat_map(|at| {
        let class = if deciding != Some(at) {
            "part"
        } else if falls {
            "part fell"
        } else {
            "part rose"
        };
        [
            Html::from(if at == Component::Guard { "(" } else { ", " }),
            explain(Button { label: &mu.printed(at), class, ..Button::default() }, Focus::Mu(at)),
        ]
    });
    let label = match (index, &row.iteration) {
        (0, _) => "start".into(),
        _ => format!("step {frame}"),
    };
    let class = classes!(
        (index == current).then_some("current"),
        (frame > now).then_some("ahead"),
        falls.then_some("falls"),
        (index > 0 && row.iteration.is_none()).then_some("restart")
    );
    html! {
        <tr key={index} {class} aria-current={(index == current).then_some("step")}>
            <th scope="row">{ view.custom(Button { label: &label, class: "when", skipped, ..Button::default() }, Action::Step(Step::To(frame))) }</th>
            { all(cells) }
            { when(view.studio.shows(Part::Mu), || html! { <td class="mu" aria-label={format!("{mu}{}", if falls { ", does not rise" } else { "" })}>{ all(components) }{ ")" }</td> }) }
        </tr>
    }
}
