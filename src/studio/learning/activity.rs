//! What the game on screen is for, and so what the page shows and hides.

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

#[derive(Clone, Debug, Default)]
pub enum Activity {
    #[default]
    Free,
    Lesson(Box<LessonScreen>),
    Exercise {
        exercise: Exercise,
        /// The last answer, if it was picked, and what was said to it.
        picked: Option<Pick>,
        feedback: Option<Feedback>,
        /// If it is on a sheet.
        place: Option<Place>,
    },
    /// The last page of a sheet, with the result to hand in.
    HandIn(Sheet),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub sheet: Sheet,
    /// Counted from 0.
    pub index: usize,
}

/// What takes the stage in place of a game.
#[derive(Clone, Copy)]
pub enum Board<'a> {
    /// A run on paper.
    Paper(&'a [Grades]),
    Adversary(&'a Adversary),
    Assembly(&'a Assembly),
    Page(&'a [Paragraph]),
    Sandbox,
    HandIn,
}

impl Activity {
    pub fn is_free(&self) -> bool {
        matches!(self, Self::Free)
    }

    pub fn screen(&self) -> Option<&LessonScreen> {
        if let Self::Lesson(screen) = self {
            Some(screen)
        } else {
            None
        }
    }

    /// On a sheet; its last page comes after all its exercises.
    pub fn place(&self) -> Option<Place> {
        match self {
            Self::Exercise { place, .. } => place.clone(),
            Self::HandIn(sheet) => Some(Place {
                sheet: sheet.clone(),
                index: sheet.count(),
            }),
            _ => None,
        }
    }

    /// An exercise that is not stepped through shows no more rows of the history than it is about.
    pub fn most_rows(&self) -> usize {
        match self {
            Self::Exercise { exercise, .. } if !self.shows(Part::Steps) => {
                usize::from(exercise.kind == Kind::Mu)
            }
            _ => usize::MAX,
        }
    }

    pub fn picked(&self) -> Option<Pick> {
        match self {
            Self::Free | Self::HandIn(_) => None,
            Self::Lesson(screen) => screen.picked(),
            Self::Exercise { picked, .. } => *picked,
        }
    }

    /// What has been said to the last answer.
    pub fn feedback(&self) -> Option<&Feedback> {
        match self {
            Self::Free | Self::HandIn(_) => None,
            Self::Lesson(screen) => screen.feedback(),
            Self::Exercise { feedback, .. } => feedback.as_ref(),
        }
    }

    pub fn is_solved(&self) -> bool {
        self.screen().map_or_else(
            || self.feedback().is_some_and(|feedback| feedback.right),
            LessonScreen::is_solved,
        )
    }

    /// The question that waits for its answer.
    pub fn question(&self) -> Option<Question> {
        match self {
            _ if self.is_solved() => None,
            Self::Free | Self::HandIn(_) => None,
            Self::Lesson(screen) => screen.task()?.question(),
            Self::Exercise { exercise, .. } => exercise.question(),
        }
    }

    /// Whether the run is held up for an answer.
    pub fn is_asking(&self) -> bool {
        self.question().is_some()
            || self
                .screen()
                .is_some_and(|screen| screen.horizon().is_some() && !screen.is_solved())
    }

    /// What a click on the picture answers, in place of what it usually does.
    pub fn target(&self) -> Option<Target> {
        self.question().map(Question::target)
    }

    pub fn board(&self) -> Option<Board<'_>> {
        let screen = match self {
            Self::Lesson(screen) => screen,
            Self::Exercise { exercise, .. } if !exercise.rows.is_empty() => {
                return Some(Board::Paper(&exercise.rows));
            }
            Self::HandIn(_) => return Some(Board::HandIn),
            _ => return None,
        };
        match screen.task().map(|task| &task.challenge) {
            Some(Challenge::Adversary(adversary)) => Some(Board::Adversary(adversary)),
            Some(Challenge::Proof(assembly)) => Some(Board::Assembly(assembly)),
            _ if !screen.page.is_empty() => Some(Board::Page(&screen.page)),
            _ if !screen.rows.is_empty() => Some(Board::Paper(&screen.rows)),
            _ => (!screen.script().has_game()).then_some(Board::Sandbox),
        }
    }

    /// Whether this part of the page is on show. An exercise hides what would give its answer away.
    pub fn shows(&self, part: Part) -> bool {
        match self {
            Self::Free => part != Part::Odometer,
            Self::HandIn(_) => false,
            Self::Lesson(screen) => screen.shows(part),
            Self::Exercise { exercise, .. } => exercise.shows(part, self.is_solved()),
        }
    }

    /// Whether this is a lesson whose screen asks for the part.
    pub fn asks_for(&self, part: Part) -> bool {
        self.screen().is_some() && self.shows(part)
    }

    pub fn candidate(&self) -> CandidateMeasure {
        match self {
            Self::Lesson(screen) => screen.script().candidate(),
            _ if self.shows(Part::Mu) => CandidateMeasure::Mu,
            _ => CandidateMeasure::None,
        }
    }

    /// Whether a task of this screen has the reader compare the rows of the history.
    pub fn is_about_rows(&self) -> bool {
        self.screen()
            .into_iter()
            .flat_map(LessonScreen::tasks)
            .any(|task| task.question() == Some(Question::Failure))
    }

    /// The cycles whose grades are still to be asked for.
    pub fn blanks(&self) -> Vec<CycleIndex> {
        let questions = self
            .screen()
            .into_iter()
            .flat_map(LessonScreen::open_tasks)
            .filter_map(Task::question);
        questions
            .filter_map(|question| {
                if let Question::Grade(j) = question {
                    Some(j)
                } else {
                    None
                }
            })
            .collect()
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
            Self::HandIn(_) => false,
            Self::Lesson(screen) => !screen.script().conceals_run(),
            Self::Exercise { exercise, .. } => exercise.kind == Kind::Recolour,
        }
    }
}
