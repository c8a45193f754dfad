//! Exercises made from a seed, and the marking of answers. A kind and a seed always give the same exercise.

use crate::display::quote;
use crate::error::{Error, Result, by_name};
use crate::families::{Family, Recipe};
use crate::game::{Colour, Deviation, Node, profitable_coalition};
use crate::paths::open_chain::{Component, Grade, Grades, Rule, grade};
use crate::paths::{self, Plan};
use crate::random::Random;
use crate::shape::{Chain, Model};
use crate::words::grades::{definition, response, why_grade, why_mu};
use crate::words::{answers, name, story};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    NextMove,
    Grade,
    Mu,
    Recolour,
    Coalition,
}

impl Kind {
    pub const ALL: [Self; 5] = [Self::NextMove, Self::Grade, Self::Mu, Self::Recolour, Self::Coalition];

    pub fn name(self) -> &'static str {
        match self {
            Self::NextMove => "next-move",
            Self::Grade => "grade",
            Self::Mu => "mu",
            Self::Recolour => "recolour",
            Self::Coalition => "coalition",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::NextMove => "Who moves next?",
            Self::Grade => "Grade this cycle",
            Self::Mu => "Compute μ",
            Self::Recolour => "Recolour to reach a grade",
            Self::Coalition => "Find the profitable coalition",
        }
    }

    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "exercise", name)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Node(Node),
    Grade(Grade),
    Mu([String; 4]),
    /// The colours as they now stand.
    Colours,
    Coalition(Deviation),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Feedback {
    pub right: bool,
    pub text: String,
    /// What decides it.
    pub nodes: Vec<Node>,
    pub cycles: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub kind: Kind,
    pub seed: u64,
    /// The cycle asked about, and the grade that it has or is to get.
    pub cycle: usize,
    pub target: Grade,
}

fn grades(model: &Model, chain: &Chain, s: &[Colour]) -> Grades {
    Grades::new((0..chain.m()).map(|j| grade(&model.game, chain, s, j, Rule::Published)).collect())
}

impl Exercise {
    /// Draws chains until one makes a fair question. Each grade is as likely as any other to be the target.
    pub fn generate(kind: Kind, seed: u64) -> Result<(Self, Model)> {
        let random = &mut Random::new(seed);
        let cycles = if kind == Kind::Mu { 5 } else { 3 };
        let exercise = Self { kind, seed, cycle: random.below(cycles), target: Grade::ALL[random.below(5)] };
        loop {
            let (colours, offered) = if kind == Kind::Coalition { (4, Some(2)) } else { (3, None) };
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
            let chain = model.shape.chain().ok_or(Error::new("the generator made no chain"))?;
            let reached = grades(&model, chain, &s)[exercise.cycle] == exercise.target;
            let stirred = match kind {
                Kind::NextMove => 4,
                Kind::Grade => 0,
                Kind::Mu => 5,
                Kind::Recolour => 12,
                Kind::Coalition => 0,
            };
            for i in random.sample(stirred, s.len()) {
                s[i] = model.game.offers(i)[random.below(model.game.offers(i).len())].colour;
            }
            let now = grades(&model, chain, &s);
            let is_fair = match kind {
                Kind::NextMove => model.game.unsettled(&s).count() > 2,
                Kind::Grade => reached,
                Kind::Mu => now
                    .nbr()
                    .is_some_and(|nbr| nbr > 1 && (now[nbr - 1] != Grade::Query || exercise.target == Grade::Query)),
                Kind::Recolour => reached && now[exercise.cycle] != exercise.target,
                Kind::Coalition => profitable_coalition(&model.game, &s).is_some(),
            };
            if is_fair {
                model.document.set_start(&s);
                model.document.title = format!("Exercise: {}", kind.title());
                return Ok((exercise, model));
            }
        }
    }

    pub fn question(&self) -> String {
        let j = self.cycle + 1;
        match self.kind {
            Kind::NextMove => "Algorithm 1 is about to start. Which node moves first?".into(),
            Kind::Grade => format!("What is the grade of cycle {j}? Work out who can do better, then compare its last node with [{j},1]."),
            Kind::Mu => "Each cycle shows its grade. What are the four components of μ?".into(),
            Kind::Recolour => format!("Give cycle {j} the grade {}. Click nodes and move them; the moves need not be profitable.", self.target.symbol()),
            Kind::Coalition => "No node gains by moving alone. Choose some nodes and a colour, so that every one of them gains by moving to it together.".into(),
        }
    }

    /// `s` is the joint strategy on the screen.
    pub fn mark(&self, model: &Model, s: &[Colour], answer: &Answer) -> Result<Feedback> {
        let chain = model.shape.chain().ok_or(Error::new("the game is no chain"))?;
        let of_grade = |said: Grade| {
            let why = why_grade(model, chain, s, self.cycle, Rule::Published);
            let right = grades(model, chain, s)[self.cycle] == said;
            let text = if right {
                format!("{}. {}", why.title, why.verdict)
            } else {
                format!("{} But look: {}", definition(said), why.verdict)
            };
            Feedback { right, text, nodes: why.nodes, cycles: why.cycles }
        };
        match answer {
            Answer::Node(i) => next_move(model, chain, s, *i),
            Answer::Grade(said) => Ok(of_grade(*said)),
            Answer::Colours => Ok(of_grade(self.target)),
            Answer::Mu(said) => mu(&grades(model, chain, s), said),
            Answer::Coalition(deviation) => Ok(coalition(model, s, deviation)),
        }
    }
}

fn next_move(model: &Model, chain: &Chain, s: &[Colour], said: Node) -> Result<Feedback> {
    let run = paths::run_from(model, Plan::default(), s, &[])?;
    let (j, mover) =
        (grades(model, chain, s).nbr().unwrap_or(1) - 1, run.steps.iter().flatten().next().map(|step| step.node));
    let start = name(model, chain.cycle(j)[usize::from(j == 0)]);
    let text = match mover {
        Some(mover) if mover == said => format!(
            "Cycle {} is the first unsettled one, and its turns begin at {start}. {}",
            j + 1,
            response(model, s, said)
        ),
        _ if model.game.plays_best_response(s, said) => format!("{} So it is skipped.", response(model, s, said)),
        _ if !chain.cycle(j).contains(&said) => format!(
            "{} can do better, but a lower cycle is unsettled, and Algorithm 1 repairs the first such cycle.",
            name(model, said)
        ),
        _ => format!(
            "The cycle is right. Its turns follow the arrows from {start}, and another node that can do better comes first."
        ),
    };
    Ok(Feedback {
        right: mover == Some(said),
        text,
        nodes: vec![said],
        cycles: if model.game.plays_best_response(s, said) { Vec::new() } else { vec![j] },
    })
}

fn mu(grades: &Grades, said: &[String; 4]) -> Result<Feedback> {
    let mu = grades.measure().mu;
    for (component, text) in Component::ALL.into_iter().zip(said) {
        let number = text.trim().replace('−', "-").parse::<i64>();
        let number = number.map_err(|_| {
            Error::at(format!("component {}", component.number()), format!("{} is not a whole number", quote(text)))
        })?;
        if number != mu.get(component) {
            let why = why_mu(grades, component);
            let text =
                format!("Component {} is not {}. {} {}", component.number(), text.trim(), why.definition, why.verdict);
            return Ok(Feedback { text, cycles: why.cycles, ..Feedback::default() });
        }
    }
    Ok(Feedback { right: true, text: format!("μ = {mu}."), ..Feedback::default() })
}

fn coalition(model: &Model, s: &[Colour], deviation: &Deviation) -> Feedback {
    let wrong = |text: String, nodes| Feedback { text, nodes, ..Feedback::default() };
    let colour = model.document.colour_name(deviation.colour);
    if deviation.members.is_empty() {
        return wrong("Choose the members first.".into(), Vec::new());
    }
    if let Some(&i) = deviation.members.iter().find(|&&i| !model.game.allows(i, deviation.colour)) {
        return wrong(format!("{} cannot choose {colour}.", name(model, i)), vec![i]);
    }
    if let Some(&i) = deviation.members.iter().find(|&&i| s[i] == deviation.colour) {
        return wrong(format!("{} has the colour {colour} already, so it does not deviate.", name(model, i)), vec![i]);
    }
    let losers: Vec<Node> = deviation
        .payoffs(&model.game, s)
        .into_iter()
        .filter(|change| !change.is_gain())
        .map(|change| change.node)
        .collect();
    let text = format!("{}. {}", answers::deviation(model, s, deviation), story::profitable(model, &losers));
    Feedback { right: losers.is_empty(), ..wrong(text, losers) }
}
