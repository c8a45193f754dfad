//! A row of the table of grades and μ.

use super::marks::Marks;
use crate::paths::open_chain::Table;
use crate::shape::CycleIndex;
use crate::studio::Shared;
use crate::studio::learning::{Activity, LearningMessage};
use crate::studio::playback::{Focus, PlaybackMessage, Recording, Step};
use crate::teaching::candidate_measure::{CandidateMeasure, Change, Quantity};
use crate::teaching::lesson::Part;
use crate::teaching::question::{Pick, Target};
use crate::web::dispatch::{Dispatch, use_dispatch};
use std::ops::Range;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Columns {
    pub cycles: Range<usize>,
    pub marks: Marks,
    pub candidate: CandidateMeasure,
    pub has_case: bool,
    /// Without them, a cell says only whether its cycle is settled.
    pub has_grades: bool,
    /// Whether rows go by their number, and not by their step.
    pub is_numbered: bool,
    /// The cycles whose grades are kept back.
    pub blanks: Vec<CycleIndex>,
    /// What a click answers.
    pub target: Option<Target>,
}

impl Columns {
    /// For the table beneath a straight chain, or else beside a drawing.
    pub fn new(cycles: Range<usize>, activity: &Activity, is_beneath: bool) -> Self {
        Self {
            cycles,
            marks: Marks::shown_in(activity),
            candidate: activity.candidate(),
            has_case: is_beneath && activity.shows(Part::Cases),
            has_grades: !is_beneath || activity.shows(Part::Grades),
            is_numbered: is_beneath,
            blanks: activity.blanks(),
            target: activity.target(),
        }
    }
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
    let Some(table) = &props.recording.run.table else {
        return Html::default();
    };
    let Props {
        index,
        is_current,
        ref columns,
        ..
    } = *props;
    let row = &table.rows[index];
    let cells = Cells {
        props,
        table,
        dispatch: &dispatch,
    };
    let is_pickable = columns.target == Some(Target::Row) && index > 0;
    let class = classes!(
        is_current.then_some("current"),
        props.is_ahead.then_some("ahead"),
        is_pickable.then_some("pickable"),
        matches!(cells.change(), Some(Change::Fell(_) | Change::Stayed)).then_some("falls"),
        (index > 0 && row.iteration.is_none()).then_some("restart")
    );
    let when = match index {
        0 => "start".into(),
        _ if columns.is_numbered => index.to_string(),
        _ => format!("step {}", row.after),
    };
    html! {
        <tr {class} aria-rowindex={(index + 2).to_string()} aria-current={is_current.then_some("step")}
            onclick={is_pickable.then(|| dispatch.on(LearningMessage::Pick(Pick::Row(index))))}>
            <th scope="row">
                <button type="button" class="when" tabindex={cells.tabindex()}
                    onclick={dispatch.on(Step::To(row.after))}>
                    { when }
                </button>
            </th>
            { columns.cycles.clone().map(|j| cells.grade(CycleIndex::new(j))).collect::<Html>() }
            if columns.has_case {
                <td class="case">
                    if let Some(case) = table.case(index) {
                        { cells.explained(Some(Focus::Case(case)), "part", case.name().into()) }
                    }
                </td>
            }
            { for columns.candidate.quantities().iter().map(|&quantity| cells.quantity(quantity)) }
        </tr>
    }
}

struct Cells<'a> {
    props: &'a Props,
    table: &'a Table,
    dispatch: &'a Dispatch,
}

impl Cells<'_> {
    fn tabindex(&self) -> Option<&'static str> {
        (!self.props.is_current).then_some("-1")
    }

    /// It is not shown while the reader is to find a row by it.
    fn change(&self) -> Option<Change> {
        let Columns {
            candidate, target, ..
        } = self.props.columns;
        let is_shown = candidate != CandidateMeasure::None && target != Some(Target::Row);
        candidate
            .change(self.table, self.props.index)
            .filter(|_| is_shown)
    }

    /// While a question is open, nothing is explained: a click may be an answer, or the explanation
    /// might be.
    fn explained(&self, focus: Option<Focus>, class: &'static str, text: AttrValue) -> Html {
        let Some(focus) = focus.filter(|_| self.props.columns.target.is_none()) else {
            return html! { <span {class}>{ text }</span> };
        };
        let message = PlaybackMessage::ExplainAt {
            frame: self.table.rows[self.props.index].after,
            focus,
        };
        html! {
            <button type="button" {class} tabindex={self.tabindex()} onclick={self.dispatch.on(message)}
                aria-pressed={(self.props.focus == Some(focus)).then_some("true")}>
                { text }
            </button>
        }
    }

    fn grade(&self, j: CycleIndex) -> Html {
        let Props {
            index, ref columns, ..
        } = *self.props;
        let measure = &self.table.rows[index].measure;
        let grade = self.table.grade(index, j);
        let marks = columns.marks.on(measure, j);
        let is_blank = columns.blanks.contains(&j);
        let is_pickable = columns.target == Some(Target::Cycle) && self.props.is_current;
        let class = classes!(
            "cycle",
            marks.classes(),
            (is_blank || !grade.is_settled()).then_some("unsettled"),
            is_pickable.then_some("pickable"),
            (marks.prefix && j.number() == measure.prefix).then_some("last"),
            (columns.marks.guard && j == CycleIndex::FIRST && measure.wall() == 0)
                .then_some("unguarded")
        );
        let text = match grade.is_settled() {
            _ if is_blank => "",
            _ if columns.has_grades => grade.symbol(),
            true => "✓",
            false => "!",
        };
        html! {
            <td key={j.index()} {class} style={format!("--j:{}", j.index())} title={marks.description()}
                ref={self.props.nbr.clone().filter(|_| marks.nbr).unwrap_or_default()}
                onclick={is_pickable.then(|| self.dispatch.on(LearningMessage::Pick(Pick::Cycle(j))))}>
                { self.explained((columns.has_grades && !is_blank).then_some(Focus::Grade(j)), "cell", text.into()) }
            </td>
        }
    }

    fn quantity(&self, quantity: Quantity) -> Html {
        let is_last = self.props.columns.candidate.quantities().last() == Some(&quantity);
        let (change, said) = match self.change() {
            Some(Change::Rose(decides)) if decides == quantity => (Some("rose"), Some("rises")),
            Some(Change::Fell(decides)) if decides == quantity => (Some("fell"), Some("falls")),
            Some(Change::Stayed) if is_last => (Some("fell stayed"), Some("stays")),
            _ => (None, None),
        };
        let focus = self
            .props
            .columns
            .candidate
            .component(quantity)
            .map(Focus::Mu);
        html! {
            <td class={classes!("mu", change)} title={said} data-name={quantity.name()}>
                { self.explained(focus, "part", quantity.printed(self.table, self.props.index).into()) }
            </td>
        }
    }
}
