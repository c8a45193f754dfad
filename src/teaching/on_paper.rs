//! An exercise for the printer: its wording, its picture, and its answer for the key.

use super::exercise::{Answer, Kind};
use super::hand_in::Problem;
use super::lesson::Part;
use super::markup::Rich;
use crate::drawing::pen::LeastType;
use crate::drawing::strip::Strip;
use crate::drawing::{Figure, parts};
use crate::game::{Colour, profitable_coalition};
use crate::paths::open_chain::{Component, Grades};
use crate::slides::handout::{LEAST_TYPE, PAGE};
use crate::slides::tiles::Tile;
use crate::words::grades::why_mu;
use crate::words::{self, list};

/// CSS pixels to a unit, if the page has room.
const SCALE: f64 = 0.7;

pub struct Solution {
    pub answer: String,
    pub reason: Rich,
}

impl Problem {
    pub fn wording(&self) -> String {
        let j = self.exercise.cycle;
        let target = self.exercise.target;
        match self.exercise.kind {
            Kind::Mu => "What is μ for these grades?".into(),
            Kind::Recolour => format!(
                "Change some colours, so that cycle {j} has the grade {target}. The moves need not be profitable."
            ),
            _ => self.exercise.prompt(),
        }
    }

    /// Rows of grades, where those are all that is needed.
    pub fn rows(&self) -> Vec<Grades> {
        if self.exercise.kind == Kind::Mu {
            self.facts().grades().into_iter().collect()
        } else {
            self.exercise.rows.clone()
        }
    }

    pub fn picture(&self) -> Option<Tile> {
        let model = &self.model;
        let s = self.model.document.start();
        let (_, placement) = Strip::place_with_labels(
            model,
            model.shape.chain().filter(|_| self.rows().is_empty())?,
        );
        let width = placement.bounds(model).grown(16.0).size().x;
        let mut figure = Figure::still(model, &placement, &s);
        let scale = SCALE.min(PAGE.x / width);
        figure.shown.grades = figure
            .shown
            .grades
            .filter(|_| self.exercise.shows(Part::Grades, false));
        figure.shown.marks = self.exercise.shows_marks();
        figure.shown.least_type = LeastType(LEAST_TYPE / scale);
        Some(Tile {
            svg: parts::to_svg(&figure),
            width: width * scale,
        })
    }

    pub fn solution(&self) -> Option<Solution> {
        let exercise = &self.exercise;
        let model = &self.model;
        let start = self.model.document.start();
        if let Some(question) = exercise.question() {
            let subject = exercise.subject(self.facts());
            let mut marked = question
                .picks(subject)
                .into_iter()
                .filter_map(|pick| Some((pick, question.mark(subject, pick).ok()?)));
            let (pick, feedback) = marked.find(|(_, feedback)| feedback.right)?;
            return Some(Solution {
                answer: pick.label(model),
                reason: feedback.text,
            });
        }
        Some(match exercise.kind {
            Kind::Mu => {
                let grades = self.facts().grades().ok()?;
                let reason = Component::ALL
                    .map(|component| why_mu(&grades, component).verdict)
                    .join(" ");
                Solution {
                    answer: grades.measure().mu.to_string(),
                    reason: super::markup::plain(reason),
                }
            }
            Kind::Recolour => {
                // Changes that are not needed are taken back.
                let (mut s, mark) = (exercise.solved.clone(), |s: &[Colour]| {
                    exercise.mark(model, s, &Answer::Colours).ok()
                });
                for i in model.game.nodes() {
                    let changed = std::mem::replace(&mut s[i], start[i]);
                    if !mark(&s)?.right {
                        s[i] = changed;
                    }
                }
                let change = |i| {
                    format!(
                        "{} to {}",
                        words::name(model, i),
                        model.document.colour_name(s[i])
                    )
                };
                let changes: Vec<_> = model
                    .game
                    .nodes()
                    .filter(|&i| s[i] != start[i])
                    .map(change)
                    .collect();
                Solution {
                    answer: format!("For example, {}", list(changes.into_iter())),
                    reason: mark(&s)?.text,
                }
            }
            _ => {
                let feedback = exercise.mark(
                    model,
                    &start,
                    &Answer::Coalition(profitable_coalition(&model.game, &start)?),
                );
                Solution {
                    answer: "For example".into(),
                    reason: feedback.ok()?.text,
                }
            }
        })
    }
}
