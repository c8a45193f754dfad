//! Facts: the named values, such as `payoff 2`, that a lesson may show, ask for or claim. Each is
//! computed from the game and its run; docs/lessons.md lists them.

use super::grade_rows;
use super::markup::{Rich, render};
use crate::display::{quote, thousands};
use crate::error::{Error, Result};
use crate::game::{Colour, Game, JointStrategy, Node, algorithm_2, profitable_coalition};
use crate::paths::open_chain::{Case, Component, Grades, Mu, Rule, Table};
use crate::paths::{Cursor, Run};
use crate::search::{Space, UNWATCHED};
use crate::shape::{Chain, CycleIndex, Model};
use crate::words;

/// What facts are computed from: a game, its run, and a frame (a number of steps into the run). A
/// fact is about that frame unless it names another with `@`.
#[derive(Clone, Copy)]
pub struct Facts<'a> {
    pub model: &'a Model,
    pub run: &'a Run,
    pub frame: usize,
}

impl<'a> Facts<'a> {
    /// The facts of the same run at another frame.
    pub fn at(self, frame: usize) -> Self {
        Self { frame, ..self }
    }

    /// The value of a fact such as `payoff 2 red` or `grade 3 @end`.
    pub fn get(&self, expression: &str) -> Result<String> {
        self.evaluate(expression)
            .map_err(|error| error.within(format!("fact {}", quote(expression))))
    }

    /// Reads the markup, and fills in the facts.
    pub fn render(&self, text: &str) -> Result<Rich> {
        render(text, |fact| self.get(fact))
    }

    /// Reads the name of a frame: `3` is after step 3, `i3` is after iteration 3, and `end` is the
    /// last.
    pub fn frame_named(&self, name: &str) -> Result<usize> {
        let frame = if name == "end" {
            Some(self.run.len())
        } else if let Some(number) = name.strip_prefix('i') {
            number.parse().ok().and_then(|row| self.frame_of_row(row))
        } else {
            name.parse().ok().filter(|&frame| frame <= self.run.len())
        };
        frame.ok_or_else(|| Error::new(format!("the run has no frame {}", quote(name))))
    }

    /// The frame at which the next repair (an iteration of Algorithm 1) ends. If no repair follows,
    /// this is the last frame of the run.
    pub fn end_of_repair(&self) -> usize {
        if let Some(table) = &self.run.table
            && let Some(frame) = self.frame_of_row(table.row_at(self.frame) + 1)
        {
            frame
        } else {
            self.run.len()
        }
    }

    fn frame_of_row(&self, row: usize) -> Option<usize> {
        let table = self.run.table.as_ref()?;
        Some(table.rows.get(row)?.frame)
    }

    pub fn node(&self, id: &str) -> Result<Node> {
        let node = self.model.document.node(id);
        node.ok_or_else(|| Error::new(format!("there is no node {}", quote(id))))
    }

    fn colour(&self, name: &str) -> Result<Colour> {
        let colour = self.model.document.colour(name);
        colour.ok_or_else(|| Error::new(format!("there is no colour {}", quote(name))))
    }

    /// The joint strategy at this frame.
    pub fn joint_strategy(&self) -> JointStrategy {
        let mut cursor = Cursor::new(self.run);
        cursor.seek(self.run, self.frame);
        cursor.s
    }

    /// The game's open chain. Fails unless the run is one of Algorithm 1.
    pub fn chain(&self) -> Result<&'a Chain> {
        match self.model.shape.chain() {
            Some(chain) if self.run.table.is_some() => Ok(chain),
            _ => Err(needs_algorithm_1()),
        }
    }

    /// The run's table of grades. Fails unless the run is one of Algorithm 1 on an open chain.
    pub fn table(&self) -> Result<&'a Table> {
        match &self.run.table {
            Some(table) if self.model.shape.chain().is_some() => Ok(table),
            _ => Err(needs_algorithm_1()),
        }
    }

    /// The grades at this frame, which may be in the middle of a repair.
    pub fn grades(&self) -> Result<Grades> {
        let chain = self.chain()?;
        let rule = self.table()?.rule;
        let s = self.joint_strategy();
        Ok(Grades::of(&self.model.game, chain, &s, rule))
    }

    /// The value of a fact that may end in ` @` and the name of a frame.
    fn evaluate(&self, expression: &str) -> Result<String> {
        match expression.rsplit_once(" @") {
            Some((fact, frame)) => self.at(self.frame_named(frame)?).value_of(fact),
            None => self.value_of(expression),
        }
    }

    /// The value of a fact at this frame.
    fn value_of(&self, fact: &str) -> Result<String> {
        let Self { model, run, frame } = *self;
        let game = &model.game;
        let s = &self.joint_strategy();
        let parts: Vec<&str> = fact.split_whitespace().collect();
        Ok(match parts[..] {
            ["name", id] => words::name(model, self.node(id)?),
            ["colour", id] => model.document.colour_name(s[self.node(id)?]),
            ["payoff", id] => game.exact_payoff(s, self.node(id)?).to_string(),
            ["payoff", id, colour] => {
                let i = self.node(id)?;
                let payoff = game.payoff_for(s, i, self.colour(colour)?);
                game.exact(i, payoff).to_string()
            }
            ["support", id, from] => {
                let i = self.node(id)?;
                let from = self.node(from)?;
                let support = game.support(i, |j| j == from && s[j] == s[i]);
                game.exact(i, support).to_string()
            }
            ["coalition", colour] => {
                let (coalition, _) = algorithm_2(game, s, self.colour(colour)?);
                coalition.members.len().to_string()
            }
            ["content", id] => yes_or_no(game.plays_best_response(s, self.node(id)?)),
            ["unsettled"] => {
                let unsettled: Vec<Node> = game.unsettled(s).collect();
                words::names(model, unsettled.into_iter())
            }
            ["nash"] => yes_or_no(game.is_nash(s)),
            ["strong"] => yes_or_no(profitable_coalition(game, s).is_none()),
            ["assignment"] => words::answers::assignment(model, s).unwrap_or_default(),
            ["n"] => game.n().to_string(),
            ["colourings"] => thousands(Space::new(game, UNWATCHED)?.size as u128),
            ["equilibria"] => thousands(count_equilibria(game)? as u128),
            ["step"] => frame.to_string(),
            ["length"] => run.len().to_string(),
            ["ended"] => yes_or_no(frame == run.len()),
            ["outcome"] => run.outcome.name().into(),
            ["bound"] => run.bound.map_or("none".into(), thousands),
            _ => self.value_on_chain(&parts)?,
        })
    }

    /// The value of a fact that only a run of Algorithm 1 has.
    fn value_on_chain(&self, parts: &[&str]) -> Result<String> {
        let unknown = || Error::new("there is no such fact, or it needs a run of Algorithm 1");
        let chain = self.chain().map_err(|_| unknown())?;
        let table = self.table()?;
        let row = table.row_at(self.frame);
        let measures_so_far = table.rows[..=row].iter().map(|row| &row.measure);
        let grades = self.grades()?;
        let measure = grades.measure();
        Ok(match *parts {
            ["m"] => chain.m().to_string(),
            ["v"] => chain.v().to_string(),
            ["grade", number] => {
                let j = CycleIndex::new(parse_index(number, chain.m())?);
                grades[j].symbol().into()
            }
            ["grades"] => grade_rows::printed(&grades),
            ["nbr"] => measure.nbr.map_or("none".into(), |nbr| nbr.to_string()),
            ["guard"] => measure.guard_number().to_string(),
            ["prefix"] => measure.prefix.to_string(),
            ["mu"] => measure.mu.to_string(),
            ["mu", number] => {
                let index = parse_index(number, Component::ALL.len())?;
                measure.mu.printed(Component::ALL[index])
            }
            ["nbrs"] => with_commas(measures_so_far.filter_map(|measure| measure.nbr)),
            ["guards"] => with_commas(measures_so_far.map(|measure| measure.guard_number())),
            ["iterations"] => row.to_string(),
            ["case"] => table.case(row).map_or("none", Case::name).into(),
            ["values"] => thousands(Mu::values(chain.m() as u128)),
            ["rises"] => yes_or_no(table.failures().next().is_none()),
            ["rule"] => match table.rule {
                Rule::Published => "published".into(),
                Rule::Amended => "amended".into(),
            },
            _ => return Err(unknown()),
        })
    }
}

/// Whether the text that a lesson's author has written equals a fact's value. A hyphen counts as a
/// minus sign.
pub fn agrees(value: &str, written: &str) -> bool {
    value.replace('−', "-") == written.replace('−', "-")
}

fn needs_algorithm_1() -> Error {
    Error::not_applicable("it needs a run of Algorithm 1")
}

/// Tries every joint strategy, so it refuses all but small games.
fn count_equilibria(game: &Game) -> Result<usize> {
    let space = Space::new(game, UNWATCHED)?;
    let equilibria = (0..space.size).filter(|&index| game.is_nash(&space.strategy(index)));
    Ok(equilibria.count())
}

/// Reads a number from 1 to `count`, as an index from 0.
fn parse_index(word: &str, count: usize) -> Result<usize> {
    if let Ok(number) = word.parse::<usize>()
        && (1..=count).contains(&number)
    {
        return Ok(number - 1);
    }
    let word = quote(word);
    Err(Error::new(format!("{word} is not between 1 and {count}")))
}

fn yes_or_no(holds: bool) -> String {
    if holds { "yes".into() } else { "no".into() }
}

fn with_commas(values: impl Iterator<Item = impl ToString>) -> String {
    let values: Vec<String> = values.map(|value| value.to_string()).collect();
    values.join(", ")
}
