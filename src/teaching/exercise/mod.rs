//! Exercises made from a seed. A kind and a seed always give the same exercise, so the order of the
//! random draws in this folder must not change.

mod answer;
mod chains;
mod flawed_run;
mod kind;
pub mod own_game;

pub use answer::{Answer, parse_integer};
pub use chains::draw_seed;
pub use kind::Kind;

use super::candidate_measure::CandidateMeasure;
use super::facts::Facts;
use super::feedback::Feedback;
use super::lesson::Part;
use super::question::{Question, QuestionContext};
use crate::error::{Error, Result};
use crate::game::{Colour, Document};
use crate::paths::open_chain::{Grade, Grades};
use crate::random::Random;
use crate::shape::{CycleIndex, Model};

/// The parts of the page that an exercise about the next repair shows.
const REPAIR_PARTS: [Part; 8] = [
    Part::Straight,
    Part::Steps,
    Part::Grades,
    Part::Nbr,
    Part::Guard,
    Part::Prefix,
    Part::Mu,
    Part::Cases,
];

/// What an answer must give as the third component of μ.
pub const PREFIX_IN_MU: &str = "For the prefix give its length, or 0 if the promise is 1.";

/// An exercise, without its game. Each kind uses only some of the fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub kind: Kind,
    pub seed: u64,
    /// The cycle asked about.
    pub cycle: CycleIndex,
    /// The grade that this cycle has, or is to get.
    pub target: Grade,
    /// For [`Kind::Flaw`], the run to be checked: rows of grades with no game behind them.
    pub rows: Vec<Grades>,
    /// For [`Kind::Recolour`], colours that give the cycle its target.
    pub sample_solution: Vec<Colour>,
}

impl Exercise {
    fn new(kind: Kind, seed: u64) -> Self {
        Self {
            kind,
            seed,
            cycle: CycleIndex::FIRST,
            target: Grade::Query,
            rows: Vec::new(),
            sample_solution: Vec::new(),
        }
    }

    /// The exercise and its game, which is empty if it needs none.
    pub fn generate(kind: Kind, seed: u64) -> Result<(Self, Model)> {
        let random = &mut Random::new(seed);
        let mut exercise = Self::new(kind, seed);
        let mut model = match kind {
            Kind::Case => chains::for_case(random)?,
            Kind::Component => chains::for_component(random)?,
            Kind::Flaw => {
                exercise.rows = flawed_run::draw(random);
                Model::new(Document::default())?
            }
            Kind::NextMove | Kind::Grade | Kind::Mu | Kind::Recolour | Kind::Coalition => {
                let chain = chains::scrambled(kind, random)?;
                exercise.cycle = chain.cycle;
                exercise.target = chain.target;
                exercise.sample_solution = chain.unscrambled;
                chain.model
            }
        };
        model.document.title = format!("Exercise: {}", kind.title());
        Ok((exercise, model))
    }

    /// What the reader is asked to do.
    pub fn prompt(&self) -> String {
        let j = self.cycle;
        let target = self.target;
        let not_u = match target {
            Grade::Plus => ", and not U+",
            Grade::Minus => ", and not U−",
            _ => "",
        };
        match self.kind {
            Kind::NextMove => "Algorithm 1 is about to start. Which node moves first?".into(),
            Kind::Grade => format!(
                "What is the grade of cycle {j}? Work out who can do better, then compare its last \
                 node with [{j},1]."
            ),
            Kind::Mu => format!("Each cycle shows its grade. What is μ? {PREFIX_IN_MU}"),
            Kind::Recolour => format!(
                "Give cycle {j} the grade {target}{not_u}. Click nodes and move them; the moves \
                 need not be profitable."
            ),
            Kind::Coalition => String::from(
                "No node gains by moving alone. Choose some nodes and a colour, so that every one \
                 of them gains by moving to it together.",
            ),
            Kind::Case => {
                "Play the next repair in your head. Is it a sweep, a wave or a catch?".into()
            }
            Kind::Component => String::from(
                "Play the next repair in your head. Which component of μ is the first to change?",
            ),
            Kind::Flaw => String::from(
                "Someone claims that Algorithm 1 went through these grades. In one row, the repair \
                 breaks one of the six facts. In which?",
            ),
        }
    }

    /// The exercise's question, if one click answers it. Other exercises take an [`Answer`].
    pub fn question(&self) -> Option<Question> {
        match self.kind {
            Kind::NextMove => Some(Question::Mover),
            Kind::Grade => Some(Question::Grade(self.cycle)),
            Kind::Case => Some(Question::Case),
            Kind::Component => Some(Question::Component),
            Kind::Flaw => Some(Question::Flaw),
            Kind::Mu | Kind::Recolour | Kind::Coalition => None,
        }
    }

    /// The context in which the exercise's question is marked, given the facts of its game.
    pub fn question_context<'a>(&'a self, facts: Facts<'a>) -> QuestionContext<'a> {
        QuestionContext {
            facts,
            candidate: CandidateMeasure::Mu,
            rows: &self.rows,
        }
    }

    /// Whether this part of the page is on show. Solving an exercise uncovers the grades.
    pub fn shows(&self, part: Part, is_solved: bool) -> bool {
        self.shows_from_start(part) || (is_solved && part == Part::Grades)
    }

    /// Whether this part of the page can be shown without giving the answer away.
    pub fn shows_from_start(&self, part: Part) -> bool {
        match self.kind {
            Kind::Case | Kind::Component => REPAIR_PARTS.contains(&part),
            Kind::Mu => matches!(part, Part::Straight | Part::Grades),
            _ => part == Part::Straight,
        }
    }

    /// Whether the nodes that can do better are marked from the start.
    pub fn shows_marks(&self) -> bool {
        !matches!(self.kind, Kind::Grade | Kind::NextMove)
    }

    /// Judges an answer. `s` is the joint strategy on the screen.
    pub fn mark(&self, model: &Model, s: &[Colour], answer: &Answer) -> Result<Feedback> {
        let chain = || {
            model
                .shape
                .chain()
                .ok_or_else(|| Error::not_applicable("the game is no chain"))
        };
        Ok(match answer {
            Answer::Colours => answer::mark_colours(model, chain()?, s, self.cycle, self.target),
            Answer::Mu(components) => answer::mark_mu(model, chain()?, s, components)?,
            Answer::Coalition(deviation) => answer::mark_coalition(model, s, deviation),
        })
    }
}
