//! The current activity (free play, a lesson, an exercise or a homework result), which decides what
//! the page shows and hides.

use super::screen::LessonScreen;
use crate::paths::open_chain::Grades;
use crate::shape::CycleIndex;
use crate::teaching::adversary::Adversary;
use crate::teaching::assembly::Assembly;
use crate::teaching::candidate_measure::CandidateMeasure;
use crate::teaching::exercise::{Exercise, Kind};
use crate::teaching::feedback::Feedback;
use crate::teaching::lesson::{Challenge, Paragraph, Part, Task};
use crate::teaching::question::{Pick, Question, Target};
use crate::teaching::sheet::Sheet;

/// What the reader is doing.
#[derive(Clone, Debug, Default)]
pub enum Activity {
    /// Neither a lesson nor an exercise is open.
    #[default]
    Free,
    Lesson(Box<LessonScreen>),
    Exercise {
        exercise: Exercise,
        /// The last answer, if it was a pick.
        picked: Option<Pick>,
        /// The response to the last answer.
        feedback: Option<Feedback>,
        /// The page of the homework sheet that the exercise is on, if any.
        place: Option<SheetPage>,
    },
    /// The last page of a homework sheet, which shows the result that the student submits.
    ResultPage(Sheet),
}

/// A page of a homework sheet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SheetPage {
    pub sheet: Sheet,
    /// The index of the exercise. The result page has the index after the last exercise.
    pub index: usize,
}

/// What is shown in place of a game.
#[derive(Clone, Copy)]
pub enum Board<'a> {
    /// A run on paper: rows of grades with no game behind them.
    Paper(&'a [Grades]),
    /// The game in which the reader tries to break the proof.
    Adversary(&'a Adversary),
    /// A proof to be put together from its steps.
    Assembly(&'a Assembly),
    /// A page to be printed.
    Page(&'a [Paragraph]),
    /// A row of grades that the reader can change freely.
    Sandbox,
    /// The result of a homework sheet.
    ResultPage,
}

impl Activity {
    pub fn is_free(&self) -> bool {
        matches!(self, Self::Free)
    }

    /// The screen that is open, if the activity is a lesson.
    pub fn screen(&self) -> Option<&LessonScreen> {
        match self {
            Self::Lesson(screen) => Some(screen),
            _ => None,
        }
    }

    /// The page of a homework sheet that is open.
    pub fn sheet_page(&self) -> Option<SheetPage> {
        match self {
            Self::Exercise { place, .. } => place.clone(),
            Self::ResultPage(sheet) => Some(SheetPage {
                sheet: sheet.clone(),
                index: sheet.count(),
            }),
            _ => None,
        }
    }

    /// How many rows of the history (the grades after each repair) may be shown. An exercise
    /// without steps shows only the row that it asks about, if any.
    pub fn max_history_rows(&self) -> usize {
        let Self::Exercise { exercise, .. } = self else {
            return usize::MAX;
        };
        if self.shows(Part::Steps) {
            usize::MAX
        } else if exercise.kind == Kind::Mu {
            1
        } else {
            0
        }
    }

    /// The last answer, if it was a pick.
    pub fn picked(&self) -> Option<Pick> {
        match self {
            Self::Free | Self::ResultPage(_) => None,
            Self::Lesson(screen) => screen.picked(),
            Self::Exercise { picked, .. } => *picked,
        }
    }

    /// The response to the last answer.
    pub fn feedback(&self) -> Option<&Feedback> {
        match self {
            Self::Free | Self::ResultPage(_) => None,
            Self::Lesson(screen) => screen.feedback(),
            Self::Exercise { feedback, .. } => feedback.as_ref(),
        }
    }

    /// Whether the exercise, or the lesson's task on show, is done.
    pub fn is_solved(&self) -> bool {
        match self {
            Self::Lesson(screen) => screen.is_solved(),
            _ => self.feedback().is_some_and(|feedback| feedback.right),
        }
    }

    /// The question that waits for its answer.
    pub fn question(&self) -> Option<Question> {
        if self.is_solved() {
            return None;
        }
        match self {
            Self::Free | Self::ResultPage(_) => None,
            Self::Lesson(screen) => screen.task()?.question(),
            Self::Exercise { exercise, .. } => exercise.question(),
        }
    }

    /// Whether the run waits for the reader to answer a question or finish a task.
    pub fn is_asking(&self) -> bool {
        let task_holds_run = self
            .screen()
            .is_some_and(|screen| screen.horizon().is_some() && !screen.is_solved());
        task_holds_run || self.question().is_some()
    }

    /// The kind of thing that the reader must click to answer the open question, if there is one.
    pub fn target(&self) -> Option<Target> {
        self.question().map(Question::target)
    }

    pub fn board(&self) -> Option<Board<'_>> {
        match self {
            Self::Free => None,
            Self::Lesson(screen) => board_of_screen(screen),
            Self::Exercise { exercise, .. } if exercise.rows.is_empty() => None,
            Self::Exercise { exercise, .. } => Some(Board::Paper(&exercise.rows)),
            Self::ResultPage(_) => Some(Board::ResultPage),
        }
    }

    /// Whether this part of the page is on show. An exercise hides what would give its answer away.
    pub fn shows(&self, part: Part) -> bool {
        match self {
            Self::Free => part != Part::Odometer,
            Self::ResultPage(_) => false,
            Self::Lesson(screen) => screen.shows(part),
            Self::Exercise { exercise, .. } => exercise.shows(part, self.is_solved()),
        }
    }

    /// Like [`Self::shows`], but always false outside a lesson.
    pub fn asks_for(&self, part: Part) -> bool {
        self.screen().is_some() && self.shows(part)
    }

    /// The measure of progress that is on show.
    pub fn candidate(&self) -> CandidateMeasure {
        if let Self::Lesson(screen) = self
            && screen.script().candidate() != CandidateMeasure::None
        {
            screen.script().candidate()
        } else if self.shows(Part::Mu) {
            CandidateMeasure::Mu
        } else {
            CandidateMeasure::None
        }
    }

    /// Whether a task of this screen has the reader compare the rows of the history.
    pub fn is_about_rows(&self) -> bool {
        let Self::Lesson(screen) = self else {
            return false;
        };
        let mut questions = screen.tasks().iter().filter_map(Task::question);
        questions.any(|question| question == Question::Failure)
    }

    /// Whether a click on a node or on a mark of the history may answer the question. In homework it
    /// may not: elsewhere such a click only explains, and here the first answer counts.
    pub fn takes_answers_on_marks(&self) -> bool {
        self.sheet_page().is_none()
    }

    /// The [`Self::target`], as far as the canvas is concerned.
    pub fn target_on_canvas(&self) -> Option<Target> {
        self.target()
            .filter(|&target| target != Target::Node || self.takes_answers_on_marks())
    }

    /// The cycles whose grades are left blank, since they are still to be asked for.
    pub fn hidden_grades(&self) -> Vec<CycleIndex> {
        let Self::Lesson(screen) = self else {
            return Vec::new();
        };
        let mut cycles = Vec::new();
        for task in screen.open_tasks() {
            if let Some(Question::Grade(j)) = task.question() {
                cycles.push(j);
            }
        }
        cycles
    }

    /// Whether the nodes that can do better are marked.
    pub fn shows_marks(&self) -> bool {
        match self {
            Self::Exercise {
                exercise,
                feedback: None,
                ..
            } => exercise.shows_marks(),
            _ => true,
        }
    }

    /// Whether nodes may be moved by hand.
    pub fn is_playable(&self) -> bool {
        match self {
            Self::Free => true,
            Self::ResultPage(_) => false,
            Self::Lesson(screen) => !screen.script().conceals_run(),
            Self::Exercise { exercise, .. } => exercise.kind == Kind::Recolour,
        }
    }
}

/// The current task's own board if it has one, and otherwise the screen's.
fn board_of_screen(screen: &LessonScreen) -> Option<Board<'_>> {
    match screen.task().map(|task| &task.challenge) {
        Some(Challenge::Adversary(adversary)) => return Some(Board::Adversary(adversary)),
        Some(Challenge::Proof(assembly)) => return Some(Board::Assembly(assembly)),
        _ => {}
    }
    if !screen.page.is_empty() {
        Some(Board::Page(&screen.page))
    } else if !screen.rows.is_empty() {
        Some(Board::Paper(&screen.rows))
    } else if !screen.script().has_game() {
        Some(Board::Sandbox)
    } else {
        None
    }
}
