//! What the game on screen is for, and so what the page shows and hides.

use crate::game::Node;
use crate::studio::shared::Shared;
use crate::teaching::exercise::{Exercise, Feedback, Kind};
use crate::teaching::lesson::{Lesson, Part, PreparedScreen, Screen};
use crate::teaching::markup::Rich;

#[derive(Clone, Debug, Default)]
pub enum Activity {
    #[default]
    Free,
    Lesson(Box<LessonScreen>),
    Exercise {
        exercise: Exercise,
        feedback: Option<Feedback>,
    },
}

/// A screen of a lesson, and how far the reader is with it.
#[derive(Clone, Debug)]
pub struct LessonScreen {
    pub lesson: Shared<Lesson>,
    pub index: usize,
    /// The frame at which the screen opens.
    pub frame: usize,
    pub light: Vec<Node>,
    pub text: Rich,
    pub task: Rich,
    pub hint: Rich,
    /// The answer to its question, and what is said to it.
    pub(super) answer: Option<String>,
    pub(super) then: Rich,
    /// The option last picked.
    pub chosen: Option<String>,
    /// What the screen says once its task is done.
    pub praise: Option<Rich>,
}

impl LessonScreen {
    pub fn new(lesson: Shared<Lesson>, index: usize, prepared: &PreparedScreen) -> Self {
        Self {
            lesson,
            index,
            frame: prepared.frame,
            light: prepared.light.clone(),
            text: prepared.text.clone(),
            task: prepared.task.clone(),
            hint: prepared.hint.clone(),
            answer: prepared.answer.clone(),
            then: prepared.then.clone(),
            chosen: None,
            praise: None,
        }
    }

    /// The screen as the lesson's file has it.
    pub fn script(&self) -> &Screen {
        &self.lesson.screens[self.index]
    }

    pub fn is_last(&self) -> bool {
        self.index + 1 == self.lesson.screens.len()
    }
}

impl Activity {
    pub fn is_free(&self) -> bool {
        matches!(self, Self::Free)
    }

    pub fn screen(&self) -> Option<&LessonScreen> {
        if let Self::Lesson(screen) = self { Some(screen) } else { None }
    }

    /// Whether this part of the page is on show. An exercise hides what would give its answer away.
    pub fn shows(&self, part: Part) -> bool {
        match self {
            Self::Free => true,
            Self::Lesson(screen) => screen.script().show.contains(&part),
            Self::Exercise { exercise, feedback } => {
                let is_solved = feedback.as_ref().is_some_and(|feedback| feedback.right);
                part == Part::Grades && (exercise.kind == Kind::Mu || is_solved)
            }
        }
    }

    /// Whether this is a lesson whose screen asks for the part.
    pub fn asks_for(&self, part: Part) -> bool {
        self.screen().is_some() && self.shows(part)
    }

    /// Whether something has been said to an answer.
    pub fn has_response(&self) -> bool {
        match self {
            Self::Free => false,
            Self::Lesson(screen) => screen.praise.is_some() || screen.chosen.is_some(),
            Self::Exercise { feedback, .. } => feedback.is_some(),
        }
    }

    /// Whether the nodes that can do better are marked.
    pub fn shows_marks(&self) -> bool {
        match self {
            Self::Exercise { exercise, feedback: None } => !matches!(exercise.kind, Kind::Grade | Kind::NextMove),
            _ => true,
        }
    }

    /// Whether nodes may be moved by hand.
    pub fn is_playable(&self) -> bool {
        !matches!(self, Self::Exercise { exercise, .. } if exercise.kind != Kind::Recolour)
    }
}
