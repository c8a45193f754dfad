//! A row of the table of grades and μ.

use super::marks::Marks;
use crate::paths::open_chain::Component;
use crate::studio::Shared;
use crate::studio::playback::{Focus, PlaybackMessage, Recording, Step};
use crate::web::dispatch::use_dispatch;
use crate::words::argument::component_name;
use std::ops::Range;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Columns {
    pub cycles: Range<usize>,
    pub marks: Marks,
    pub has_mu: bool,
    /// With it, rows go by their number, and not by their step.
    pub has_case: bool,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    pub index: usize,
    pub columns: Columns,
    pub is_current: bool,
    pub is_ahead: bool,
    pub focus: Option<Focus>,
    /// Is given the cell of NBR.
    pub nbr: Option<NodeRef>,
}

#[component]
pub fn Row(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let Some(table) = &props.recording.run.table else { return Html::default() };
    let Props { index, is_current, ref columns, .. } = *props;
    let (row, tabindex) = (&table.rows[index], (!is_current).then_some("-1"));
    let (frame, measure, falls) = (row.after, &row.measure, columns.has_mu && table.fails_to_rise(index));
    let explain = |focus: Focus, class: &'static str, text: AttrValue| {
        html! {
            <button type="button" {class} {tabindex} aria-pressed={(props.focus == Some(focus)).then_some("true")}
                onclick={dispatch.on(PlaybackMessage::ExplainAt { frame, focus })}>
                { text }
            </button>
        }
    };
    let grade = |j: usize| {
        let (marks, grade) = (columns.marks.on(measure, j), table.grade(index, j));
        let class = classes!(
            "cycle",
            marks.classes(),
            (!grade.is_settled()).then_some("unsettled"),
            (marks.prefix && j + 1 == measure.prefix).then_some("last"),
            (columns.marks.guard && j == 0 && measure.wall() == 0).then_some("unguarded")
        );
        html! {
            <td key={j} {class} style={format!("--j:{j}")} title={marks.description()}
                ref={props.nbr.clone().filter(|_| marks.nbr).unwrap_or_default()}>
                { explain(Focus::Grade(j), "cell", grade.symbol().into()) }
            </td>
        }
    };
    let component = |component: Component| {
        let (change, said) = match table.deciding_component(index) == Some(component) {
            true if falls => (Some("fell"), Some("falls")),
            true => (Some("rose"), Some("rises")),
            false => (None, None),
        };
        html! {
            <td class={classes!("mu", change)} title={said} data-name={component_name(component)}>
                { explain(Focus::Mu(component), "part", measure.mu.printed(component).into()) }
            </td>
        }
    };
    let class = classes!(
        is_current.then_some("current"),
        props.is_ahead.then_some("ahead"),
        falls.then_some("falls"),
        (index > 0 && row.iteration.is_none()).then_some("restart")
    );
    let when = match index {
        0 => "start".into(),
        _ if columns.has_case => index.to_string(),
        _ => format!("step {frame}"),
    };
    html! {
        <tr {class} aria-rowindex={(index + 2).to_string()} aria-current={is_current.then_some("step")}>
            <th scope="row">
                <button type="button" class="when" {tabindex} onclick={dispatch.on(Step::To(frame))}>{ when }</button>
            </th>
            { columns.cycles.clone().map(grade).collect::<Html>() }
            if columns.has_case {
                <td class="case">
                    if let Some(case) = table.case(index) {
                        { explain(Focus::Case(case), "part", case.name().into()) }
                    }
                </td>
            }
            if columns.has_mu {
                { for Component::ALL.map(component) }
            }
        </tr>
    }
}
