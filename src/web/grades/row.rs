//! A row of the table of a run: the [grades](crate::paths::open_chain::Grade) of the cycles after
//! one iteration, and [μ](crate::paths::open_chain::Mu), the measure of progress.

use super::marks::{Marks, Trend};
use crate::paths::open_chain::Table;
use crate::shape::CycleIndex;
use crate::studio::Shared;
use crate::studio::learning::{Activity, LearningMessage};
use crate::studio::playback::{Focus, PlaybackMessage, Recording, Step};
use crate::teaching::candidate_measure::{CandidateMeasure, Change, Quantity};
use crate::teaching::lesson::Part;
use crate::teaching::question::{Pick, Target};
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::widgets::nothing;
use std::ops::Range;
use yew::prelude::*;

/// The CSS class of the text in a grade's cell.
const GRADE_CLASS: &str = "cell";
/// The CSS class of the text in the cell of a case or of a quantity.
const VALUE_CLASS: &str = "part";

/// Which columns a table has, and what their cells show.
#[derive(Clone, PartialEq)]
pub struct Columns {
    /// The indices of the cycles that have a column.
    pub cycles: Range<usize>,
    /// Those of them whose text is all in view.
    pub uncut: Range<usize>,
    pub marks: Marks,
    /// The measure whose quantities have columns: μ, or a simpler one that a lesson tries out.
    pub candidate: CandidateMeasure,
    /// Whether a column names the case of the proof that each iteration falls under.
    pub has_case: bool,
    /// Whether cells show grades. If not, a cell says only whether its cycle is settled.
    pub has_grades: bool,
    /// The cycles whose cells are left blank, to hide their grades.
    pub blanks: Vec<CycleIndex>,
    /// The kind of thing that the user must click to answer the open question, if there is one.
    pub target: Option<Target>,
    /// Whether a click on a quantity of the measure may answer it.
    pub takes_quantities: bool,
}

impl Columns {
    pub fn new(cycles: Range<usize>, uncut: Range<usize>, activity: &Activity) -> Self {
        Self {
            cycles,
            uncut,
            marks: Marks::shown_in(activity),
            candidate: activity.candidate(),
            has_case: activity.asks_for(Part::Cases),
            has_grades: activity.shows(Part::Grades),
            blanks: activity.hidden_grades(),
            target: activity.target(),
            takes_quantities: activity.takes_answers_on_marks(),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    /// The row's index in the table. Row 0 is the start of the run.
    pub index: usize,
    pub columns: Columns,
    pub is_current: bool,
    /// Whether its iteration has yet to end.
    pub is_ahead: bool,
    /// What is being explained in this row.
    pub focus: Option<Focus>,
}

#[component]
pub fn Row(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let Some(table) = &props.recording.run.table else {
        return nothing();
    };
    let index = props.index;
    let columns = &props.columns;
    let cells = Cells {
        props,
        table,
        dispatch: &dispatch,
    };

    let is_pickable = columns.target == Some(Target::Row) && index > 0;
    let fails_to_rise = matches!(cells.change(), Some(Change::Fell(_) | Change::Stayed));
    // Apart from row 0, a row that no iteration led to follows a coalition or a move by hand, after
    // which Algorithm 1 starts again.
    let is_restart = index > 0 && table.rows[index].iteration.is_none();
    let class = classes!(
        props.is_current.then_some("current"),
        props.is_ahead.then_some("ahead"),
        is_pickable.then_some("pickable"),
        fails_to_rise.then_some("falls"),
        is_restart.then_some("restart")
    );
    let onclick = is_pickable.then(|| dispatch.on(LearningMessage::Pick(Pick::Row(index))));
    // ARIA counts from 1, and the headings come first.
    let aria_index = (index + 2).to_string();
    // The grade cells are collected separately, since Yew uses the keys in a list only if every
    // item has one.
    let grades: Html = columns
        .cycles
        .clone()
        .map(|j| cells.grade(CycleIndex::new(j)))
        .collect();
    let quantities = columns
        .candidate
        .quantities()
        .iter()
        .map(|&quantity| cells.quantity(quantity));
    html! {
        <tr {class} aria-rowindex={aria_index} aria-current={props.is_current.then_some("step")}
            {onclick}>
            { cells.heading() }
            { grades }
            if columns.has_case {
                { cells.case() }
            }
            { for quantities }
        </tr>
    }
}

/// Draws the cells of one row.
struct Cells<'a> {
    props: &'a Props,
    table: &'a Table,
    dispatch: &'a Dispatch,
}

impl Cells<'_> {
    /// The Tab key stops only in the current row.
    fn tabindex(&self) -> Option<&'static str> {
        if self.props.is_current {
            None
        } else {
            Some("-1")
        }
    }

    /// How the measure changed in this row. It is `None` while a question asks the user to pick a
    /// row, since marking the change would give the answer away.
    fn change(&self) -> Option<Change> {
        let columns = &self.props.columns;
        if columns.candidate == CandidateMeasure::None || columns.target == Some(Target::Row) {
            return None;
        }
        columns.candidate.change(self.table, self.props.index)
    }

    /// The text of a cell, as a button that explains `focus`. While a question is open, nothing is
    /// explained: a click may be an answer, and the explanation might give one away.
    fn content(&self, focus: Option<Focus>, class: &'static str, text: AttrValue) -> Html {
        let is_asking = self.props.columns.target.is_some();
        let focus = match focus {
            Some(focus) if !is_asking => focus,
            _ => return html! { <span {class}>{ text }</span> },
        };
        let frame = self.table.rows[self.props.index].frame;
        let onclick = self
            .dispatch
            .on(PlaybackMessage::ExplainAt { frame, focus });
        let is_explained = self.props.focus == Some(focus);
        html! {
            <button type="button" {class} tabindex={self.tabindex()} {onclick}
                aria-pressed={is_explained.then_some("true")}>
                { text }
            </button>
        }
    }

    /// The row's name, as a button that goes to the end of its iteration.
    fn heading(&self) -> Html {
        let index = self.props.index;
        let frame = self.table.rows[index].frame;
        let name = if index == 0 {
            "start".into()
        } else {
            index.to_string()
        };
        let onclick = self.dispatch.on(Step::To(frame));
        html! {
            <th scope="row">
                <button type="button" class="when" tabindex={self.tabindex()} {onclick}>
                    { name }
                </button>
            </th>
        }
    }

    fn grade(&self, j: CycleIndex) -> Html {
        let columns = &self.props.columns;
        let measure = &self.table.rows[self.props.index].measure;
        let grade = self.table.grade(self.props.index, j);
        let cell_marks = columns.marks.on(measure, j);

        let is_blank = columns.blanks.contains(&j);
        let is_cut = !columns.uncut.contains(&j.index());
        let is_pickable = columns.target == Some(Target::Cycle) && self.props.is_current;

        // The guard's mark is a wall after the cycles that Algorithm 1 is done with. If there are
        // none yet, the first cell carries it.
        let is_unguarded = columns.marks.guard && j == CycleIndex::FIRST && measure.wall() == 0;
        let class = classes!(
            "cycle",
            cell_marks.classes(),
            is_blank.then_some("asked"),
            is_cut.then_some("cut"),
            is_pickable.then_some("pickable"),
            is_unguarded.then_some("unguarded")
        );
        let text = if is_blank {
            ""
        } else if columns.has_grades {
            grade.symbol()
        } else if grade.is_settled() {
            "✓"
        } else {
            "!"
        };

        let onclick = is_pickable.then(|| self.dispatch.on(LearningMessage::Pick(Pick::Cycle(j))));
        let shows_grade = columns.has_grades && !is_blank;
        let focus = shows_grade.then_some(Focus::Grade(j));
        html! {
            <td key={j.index()} {class} style={format!("--j:{}", j.index())}
                title={cell_marks.description()} {onclick}>
                { self.content(focus, GRADE_CLASS, text.into()) }
            </td>
        }
    }

    fn case(&self) -> Html {
        html! {
            <td class="case">
                if let Some(case) = self.table.case(self.props.index) {
                    { self.content(Some(Focus::Case(case)), VALUE_CLASS, case.name().into()) }
                }
            </td>
        }
    }

    /// The cell for one quantity of the measure. It is marked if it decides the measure's change.
    fn quantity(&self, quantity: Quantity) -> Html {
        let columns = &self.props.columns;
        let trend = Trend::of(self.change(), columns.candidate, quantity);
        let focus = columns.candidate.component(quantity).map(Focus::Mu);
        let value = quantity.printed(self.table, self.props.index);
        let is_pickable = columns.target == Some(Target::Quantity)
            && columns.takes_quantities
            && self.props.is_current;
        let pick = LearningMessage::Pick(Pick::Quantity(quantity));
        let onclick = is_pickable.then(|| self.dispatch.on(pick));
        let class = classes!(
            "mu",
            trend.map(Trend::class),
            is_pickable.then_some("pickable")
        );
        html! {
            <td {class} title={trend.map(Trend::title)} {onclick}>
                { self.content(focus, VALUE_CLASS, value.into()) }
            </td>
        }
    }
}
