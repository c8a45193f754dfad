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
    pub marks: Marks,
    /// The measure whose quantities have columns: μ, or a simpler one that a lesson tries out.
    pub candidate: CandidateMeasure,
    /// Whether a column names the case of the proof that each iteration falls under.
    pub has_case: bool,
    /// Whether cells show grades. If not, a cell says only whether its cycle is settled.
    pub has_grades: bool,
    /// Whether a row is headed by its own number, rather than by the number of steps so far.
    pub is_numbered: bool,
    /// The cycles whose cells are left blank, to hide their grades.
    pub blanks: Vec<CycleIndex>,
    /// The kind of thing that the user must click to answer the open question, if there is one.
    pub target: Option<Target>,
}

impl Columns {
    /// For the table in the side panel, used while the chain is shown as it was drawn.
    pub fn beside(cycles: Range<usize>, activity: &Activity) -> Self {
        Self {
            cycles,
            marks: Marks::shown_in(activity),
            candidate: activity.candidate(),
            has_case: false,
            has_grades: true,
            is_numbered: false,
            blanks: activity.hidden_grades(),
            target: activity.target(),
        }
    }

    /// For the table beneath a chain that is laid out in a straight line.
    pub fn beneath(cycles: Range<usize>, activity: &Activity) -> Self {
        Self {
            has_case: activity.shows(Part::Cases),
            has_grades: activity.shows(Part::Grades),
            is_numbered: true,
            ..Self::beside(cycles, activity)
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
    /// A reference to attach to the cell of NBR, the first unsettled cycle, so that the table can
    /// scroll to it.
    pub nbr_cell: Option<NodeRef>,
}

#[component]
pub fn Row(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let Some(table) = &props.recording.run.table else {
        return Html::default();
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
        } else if self.props.columns.is_numbered {
            index.to_string()
        } else {
            format!("step {frame}")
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
        let looks_unsettled = is_blank || !grade.is_settled();
        let is_pickable = columns.target == Some(Target::Cycle) && self.props.is_current;
        let prefix_length = measure.prefix;
        let ends_prefix = cell_marks.prefix && j.number() == prefix_length;
        // The guard's mark is a wall after the cycles that Algorithm 1 is done with. If there are
        // none yet, the first cell carries it.
        let is_unguarded = columns.marks.guard && j == CycleIndex::FIRST && measure.wall() == 0;
        let class = classes!(
            "cycle",
            cell_marks.classes(),
            looks_unsettled.then_some("unsettled"),
            is_pickable.then_some("pickable"),
            ends_prefix.then_some("last"),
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
        let node_ref = match &self.props.nbr_cell {
            Some(nbr_cell) if cell_marks.nbr => nbr_cell.clone(),
            _ => NodeRef::default(),
        };
        let onclick = is_pickable.then(|| self.dispatch.on(LearningMessage::Pick(Pick::Cycle(j))));
        let shows_grade = columns.has_grades && !is_blank;
        let focus = shows_grade.then_some(Focus::Grade(j));
        html! {
            <td key={j.index()} {class} style={format!("--j:{}", j.index())}
                title={cell_marks.description()} ref={node_ref} {onclick}>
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
        let candidate = self.props.columns.candidate;
        let is_last = candidate.quantities().last() == Some(&quantity);
        let trend = match self.change() {
            Some(Change::Rose(deciding)) if deciding == quantity => Some(Trend::Rose),
            Some(Change::Fell(deciding)) if deciding == quantity => Some(Trend::Fell),
            Some(Change::Stayed) if is_last => Some(Trend::Stayed),
            _ => None,
        };
        let focus = candidate.component(quantity).map(Focus::Mu);
        let value = quantity.printed(self.table, self.props.index);
        html! {
            <td class={classes!("mu", trend.map(Trend::class))} title={trend.map(Trend::title)}
                data-name={quantity.name()}>
                { self.content(focus, VALUE_CLASS, value.into()) }
            </td>
        }
    }
}
