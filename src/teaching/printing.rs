//! An exercise for the printer: its wording, its picture, and its solution for the answer key.

use super::exercise::{Answer, Kind, PREFIX_IN_MU};
use super::lesson::Part;
use super::markup::{Rich, plain};
use super::problem::Problem;
use crate::drawing::pen::MinFontSize;
use crate::drawing::strip::Strip;
use crate::drawing::{Detail, Figure, Placement, parts};
use crate::game::profitable_coalition;
use crate::paths::open_chain::{Component, Grades};
use crate::slides::handout::{MIN_FONT, PAGE};
use crate::slides::tiles::Tile;
use crate::words;
use crate::words::grades::why_mu;

/// CSS pixels to a unit of the drawing, if the page has room.
const SCALE: f64 = 0.7;

/// An entry of the answer key.
pub struct Solution {
    pub answer: String,
    pub reason: Rich,
}

impl Problem {
    /// The exercise's prompt, reworded if it refers to clicking or to what the screen shows.
    pub fn wording(&self) -> String {
        let j = self.exercise.cycle;
        let target = self.exercise.target;
        match self.exercise.kind {
            Kind::Mu => format!("What is μ for these grades? {PREFIX_IN_MU}"),
            Kind::Recolour => format!(
                "Change some colours, so that cycle {j} has the grade {target}. The moves need not \
                 be profitable."
            ),
            _ => self.exercise.prompt(),
        }
    }

    /// The rows of grades to print, for an exercise that needs no picture.
    pub fn rows(&self) -> Vec<Grades> {
        if self.exercise.kind == Kind::Mu
            && let Ok(grades) = self.facts().grades()
        {
            vec![grades]
        } else {
            self.exercise.rows.clone()
        }
    }

    /// The picture of the game, unless rows of grades stand in for it.
    pub fn picture(&self) -> Option<Tile> {
        if !self.rows().is_empty() {
            return None;
        }
        let model = &self.model;
        let placement = match model.shape.chain() {
            Some(chain) => Strip::place(model, chain).1,
            None => Placement::new(model),
        };

        let s = model.document.start();
        let mut figure = Figure::still(model, &placement, &s);
        if !self.exercise.shows_from_start(Part::Grades) {
            figure.shown.grades = None;
        }
        // Paper cannot be pointed at, and may be black and white.
        figure.shown.detail = Detail::Full;
        figure.shown.marks = self.exercise.shows_marks();
        let width = parts::bounds(&figure).size().x;
        let scale = SCALE.min(PAGE.x / width);
        figure.shown.min_font = MinFontSize(MIN_FONT / scale);
        Some(Tile {
            svg: parts::to_svg(&figure),
            width: width * scale,
        })
    }

    pub fn solution(&self) -> Option<Solution> {
        match self.exercise.kind {
            Kind::Mu => self.solve_mu(),
            Kind::Recolour => self.solve_recolouring(),
            Kind::Coalition => self.solve_coalition(),
            Kind::NextMove | Kind::Grade | Kind::Case | Kind::Component | Kind::Flaw => {
                self.solve_question()
            }
        }
    }

    fn solve_question(&self) -> Option<Solution> {
        let question = self.exercise.question()?;
        let context = self.question_context();
        for pick in question.picks(context) {
            if let Ok(feedback) = question.mark(context, pick)
                && feedback.right
            {
                return Some(Solution {
                    answer: pick.label(&self.model),
                    reason: feedback.text,
                });
            }
        }
        None
    }

    fn solve_mu(&self) -> Option<Solution> {
        let grades = self.facts().grades().ok()?;
        let reasons = Component::ALL.map(|component| why_mu(&grades, component).verdict);
        Some(Solution {
            answer: grades.measure().mu.to_string(),
            reason: plain(reasons.join(" ")),
        })
    }

    fn solve_recolouring(&self) -> Option<Solution> {
        let model = &self.model;
        let start = model.document.start();

        // Take back each change of the sample solution that is not needed.
        let sample = &self.exercise.sample_solution;
        let mut s = sample.clone();
        for i in model.game.nodes() {
            s[i] = start[i];
            if !self.mark(&s, &Answer::Colours)?.right {
                s[i] = sample[i];
            }
        }

        Some(Solution {
            answer: format!("For example, {}", self.changes(&s)),
            reason: self.mark(&s, &Answer::Colours)?.text,
        })
    }

    fn solve_coalition(&self) -> Option<Solution> {
        let start = self.model.document.start();
        let coalition = profitable_coalition(&self.model.game, &start)?;
        let members = words::names(&self.model, coalition.members.iter().copied());
        let colour = self.model.document.colour_name(coalition.colour);
        Some(Solution {
            answer: format!("For example, {members} to {colour}"),
            reason: self.mark(&start, &Answer::Coalition(coalition))?.text,
        })
    }
}
