//! Exercises made from a seed, and the marking of answers. A kind and a seed always give the same
//! exercise.

use super::candidate_measure::CandidateMeasure;
use super::facts::Facts;
use super::feedback::Feedback;
use super::lesson::Part;
use super::puzzles;
use super::question::{Question, QuestionContext};
use crate::display::quote;
use crate::error::{Error, Result, by_name};
use crate::families::{Family, Recipe};
use crate::game::{Colour, Deviation, Document, Node, profitable_coalition};
use crate::paths::open_chain::{Component, Grade, Grades, Rule};
use crate::paths::{self, Plan};
use crate::random::Random;
use crate::shape::{Chain, CycleIndex, Model};
use crate::words::grades::{definition, why_grade, why_mu};
use crate::words::{answers, name, story};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    NextMove,
    Grade,
    Mu,
    Recolour,
    Coalition,
    Case,
    Component,
    Flaw,
}

impl Kind {
    pub const ALL: [Self; 8] = [
        Self::NextMove,
        Self::Grade,
        Self::Mu,
        Self::Recolour,
        Self::Case,
        Self::Component,
        Self::Flaw,
        Self::Coalition,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::NextMove => "next-move",
            Self::Grade => "grade",
            Self::Mu => "mu",
            Self::Recolour => "recolour",
            Self::Coalition => "coalition",
            Self::Case => "case",
            Self::Component => "component",
            Self::Flaw => "flaw",
        }
    }

    /// As in a student's result.
    pub fn letter(self) -> char {
        match self {
            Self::NextMove => 'n',
            Self::Grade => 'g',
            Self::Mu => 'm',
            Self::Recolour => 'r',
            Self::Coalition => 'c',
            Self::Case => 's',
            Self::Component => 'p',
            Self::Flaw => 'f',
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::NextMove => "Who moves next?",
            Self::Grade => "Grade this cycle",
            Self::Mu => "Compute μ",
            Self::Recolour => "Recolour to reach a grade",
            Self::Coalition => "Find the profitable coalition",
            Self::Case => "Which case is this?",
            Self::Component => "Which component rises?",
            Self::Flaw => "Find the flaw in this run",
        }
    }

    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "exercise", name)
    }
}

/// To an exercise that no pick answers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Mu([String; 4]),
    /// The colours as they now stand.
    Colours,
    Coalition(Deviation),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub kind: Kind,
    pub seed: u64,
    /// The cycle asked about, and the grade that it has or is to get.
    pub cycle: CycleIndex,
    pub target: Grade,
    /// A run on paper.
    pub rows: Vec<Grades>,
    /// For recolouring: colours that give the grade.
    pub solved: Vec<Colour>,
}

fn grades(model: &Model, chain: &Chain, s: &[Colour]) -> Grades {
    Grades::of(&model.game, chain, s, Rule::Published)
}

impl Exercise {
    pub fn generate(kind: Kind, seed: u64) -> Result<(Self, Model)> {
        let random = &mut Random::new(seed);
        let mut exercise = Self {
            kind,
            seed,
            cycle: CycleIndex::FIRST,
            target: Grade::Query,
            rows: Vec::new(),
            solved: Vec::new(),
        };
        let mut model = match kind {
            Kind::Case => puzzles::chain_with_case(random)?,
            Kind::Component => puzzles::chain_with_component(random)?,
            Kind::Flaw => {
                exercise.rows = puzzles::flawed_run(random);
                Model::new(Document::default())?
            }
            _ => exercise.stirred_chain(random)?,
        };
        model.document.title = format!("Exercise: {}", kind.title());
        Ok((exercise, model))
    }

    /// Draws chains until one makes a fair question. Each grade is as likely as any other to be the
    /// target.
    fn stirred_chain(&mut self, random: &mut Random) -> Result<Model> {
        let kind = self.kind;
        let cycles = if kind == Kind::Mu { 5 } else { 3 };
        self.cycle = CycleIndex::new(random.below(cycles));
        self.target = Grade::ALL[random.below(5)];
        loop {
            let (colours, offered) = if kind == Kind::Coalition {
                (4, Some(2))
            } else {
                (3, None)
            };
            let recipe = Recipe {
                sizes: (3, 4),
                colours,
                offered,
                ..Recipe::new(Family::Chain, cycles, random.below(1 << 30) as u64)
            };
            let mut model = Model::new(recipe.generate(99)?)?;
            let mut s = if matches!(kind, Kind::Coalition | Kind::Mu | Kind::NextMove) {
                paths::run(&model, Plan::default())?.last
            } else {
                model.document.start()
            };
            let chain = model
                .shape
                .chain()
                .ok_or(Error::new("the generator made no chain"))?;
            let reached = grades(&model, chain, &s)[self.cycle] == self.target;
            self.solved.clone_from(&s);
            let stirred = match kind {
                Kind::NextMove => 4,
                Kind::Mu => 5,
                Kind::Recolour => 12,
                _ => 0,
            };
            for i in random.sample(stirred, s.len()) {
                s[i] = model.game.offers(i)[random.below(model.game.offers(i).len())].colour;
            }
            let now = grades(&model, chain, &s);
            let is_fair = match kind {
                Kind::NextMove => model.game.unsettled(&s).count() > 2,
                Kind::Grade => reached,
                Kind::Mu => now.nbr().is_some_and(|nbr| {
                    nbr > CycleIndex::FIRST
                        && (now[nbr] != Grade::Query || self.target == Grade::Query)
                }),
                Kind::Recolour => reached && now[self.cycle] != self.target,
                _ => profitable_coalition(&model.game, &s).is_some(),
            };
            if is_fair {
                model.document.set_start(&s);
                return Ok(model);
            }
        }
    }

    pub fn prompt(&self) -> String {
        let j = self.cycle;
        match self.kind {
            Kind::NextMove => "Algorithm 1 is about to start. Which node moves first?".into(),
            Kind::Grade => format!(
                "What is the grade of cycle {j}? Work out who can do better, then compare its last node with [{j},1]."
            ),
            Kind::Mu => "Each cycle shows its grade. What are the four components of μ?".into(),
            Kind::Recolour => format!(
                "Give cycle {j} the grade {}. Click nodes and move them; the moves need not be profitable.",
                self.target
            ),
            Kind::Coalition => "No node gains by moving alone. Choose some nodes and a colour, so that every one of \
                                them gains by moving to it together."
                .into(),
            Kind::Case => "Play the next repair in your head. Is it a sweep, a wave or a catch?".into(),
            Kind::Component => "Play the next repair in your head. Which component of μ is the first to change?".into(),
            Kind::Flaw => "Someone claims that Algorithm 1 went through these grades. In one row, the repair \
                           breaks one of the six facts. In which?"
                .into(),
        }
    }

    /// If it is answered by a pick.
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

    pub fn subject<'a>(&'a self, facts: Facts<'a>) -> QuestionContext<'a> {
        QuestionContext {
            facts,
            candidate: CandidateMeasure::Mu,
            rows: &self.rows,
        }
    }

    /// It hides what would give its answer away.
    pub fn shows(&self, part: Part, is_solved: bool) -> bool {
        use Part::*;
        match self.kind {
            Kind::Case | Kind::Component => {
                matches!(
                    part,
                    Straight | Steps | Grades | Nbr | Guard | Prefix | Mu | Cases
                )
            }
            Kind::Mu => matches!(part, Straight | Grades),
            _ => part == Straight || (part == Grades && is_solved),
        }
    }

    /// Whether the nodes that can do better are marked from the start.
    pub fn shows_marks(&self) -> bool {
        !matches!(self.kind, Kind::Grade | Kind::NextMove)
    }

    /// `s` is the joint strategy on the screen.
    pub fn mark(&self, model: &Model, s: &[Colour], answer: &Answer) -> Result<Feedback> {
        let chain = model
            .shape
            .chain()
            .ok_or(Error::new("the game is no chain"))?;
        match answer {
            Answer::Colours => {
                let why = why_grade(model, chain, s, self.cycle, Rule::Published);
                let right = grades(model, chain, s)[self.cycle] == self.target;
                let lead = if right {
                    format!("{}.", why.title)
                } else {
                    format!("{} But look:", definition(self.target))
                };
                Ok(Feedback::new(right, format!("{lead} {}", why.verdict))
                    .at_nodes(why.nodes)
                    .at_cycles(why.cycles))
            }
            Answer::Mu(said) => mu(&grades(model, chain, s), said),
            Answer::Coalition(deviation) => Ok(coalition(model, s, deviation)),
        }
    }
}

fn mu(grades: &Grades, said: &[String; 4]) -> Result<Feedback> {
    let mu = grades.measure().mu;
    for (component, text) in Component::ALL.into_iter().zip(said) {
        let number = text.trim().replace('−', "-").parse::<i64>();
        let number = number.map_err(|_| {
            Error::at(
                format!("component {}", component.number()),
                format!("{} is not a whole number", quote(text)),
            )
        })?;
        if number != mu.get(component) {
            let why = why_mu(grades, component);
            let text = format!(
                "Component {} is not {}. {} {}",
                component.number(),
                text.trim(),
                why.definition,
                why.verdict
            );
            return Ok(Feedback::wrong(text).at_cycles(why.cycles));
        }
    }
    Ok(Feedback::new(true, format!("μ = {mu}.")))
}

fn coalition(model: &Model, s: &[Colour], deviation: &Deviation) -> Feedback {
    let wrong = |text: String, nodes: Vec<Node>| Feedback::wrong(text).at_nodes(nodes);
    let colour = model.document.colour_name(deviation.colour);
    if deviation.members.is_empty() {
        return wrong("Choose the members first.".into(), Vec::new());
    }
    if let Some(&i) = deviation
        .members
        .iter()
        .find(|&&i| !model.game.allows(i, deviation.colour))
    {
        return wrong(
            format!("{} cannot choose {colour}.", name(model, i)),
            vec![i],
        );
    }
    if let Some(&i) = deviation
        .members
        .iter()
        .find(|&&i| s[i] == deviation.colour)
    {
        return wrong(
            format!(
                "{} has the colour {colour} already, so it does not deviate.",
                name(model, i)
            ),
            vec![i],
        );
    }
    let losers: Vec<Node> = deviation
        .payoffs(&model.game, s)
        .into_iter()
        .filter(|change| !change.is_gain())
        .map(|change| change.node)
        .collect();
    let text = format!(
        "{}. {}",
        answers::deviation(model, s, deviation),
        story::profitable(model, &losers)
    );
    Feedback {
        right: losers.is_empty(),
        ..wrong(text, losers)
    }
}
