//! What a question is asked about.

use crate::paths::open_chain::Grades;
use crate::teaching::candidate_measure::CandidateMeasure;
use crate::teaching::facts::Facts;

/// All that is needed to list a question's answers and to mark them.
#[derive(Clone, Copy)]
pub struct QuestionContext<'a> {
    /// The run, at the frame at which the question is asked.
    pub facts: Facts<'a>,
    /// The measure of progress that is on show.
    pub candidate: CandidateMeasure,
    /// The run on paper (rows of grades with no game behind them), if one is shown.
    pub rows: &'a [Grades],
}
