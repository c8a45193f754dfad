//! The facts that a lesson may show, ask for or claim. Each is computed from the game;
//! docs/lessons.md lists them.

use super::markup::{Rich, render};
use super::rows;
use crate::display::{quote, thousands};
use crate::error::{Error, Result};
use crate::game::{JointStrategy, Node, profitable_coalition};
use crate::paths::open_chain::{Case, Component, Grades, Mu, Row, Rule, Table};
use crate::paths::{Cursor, Run};
use crate::search::{Space, UNWATCHED};
use crate::shape::{Chain, CycleIndex, Model};
use crate::words;

/// A run of a game, and the frame that a fact speaks of unless it names another.
#[derive(Clone, Copy)]
pub struct Facts<'a> {
    pub model: &'a Model,
    pub run: &'a Run,
    pub frame: usize,
}

impl<'a> Facts<'a> {
    /// `payoff 2 red`, `grade 3 @end`.
    pub fn get(&self, expression: &str) -> Result<String> {
        let (words, when) = expression
            .rsplit_once(" @")
            .map_or((expression, None), |(words, when)| (words, Some(when)));
        let words: Vec<&str> = words.split_whitespace().collect();
        let frame = when.map_or(Ok(self.frame), |when| self.frame_named(when));
        frame
            .and_then(|frame| Self { frame, ..*self }.evaluate(&words))
            .map_err(|error| error.within(format!("fact {}", quote(expression))))
    }

    /// `3` for a step, `i3` for the end of an iteration, or `end`.
    pub fn frame_named(&self, when: &str) -> Result<usize> {
        let frame = match when.strip_prefix('i') {
            _ if when == "end" => Some(self.run.len()),
            Some(row) => row
                .parse()
                .ok()
                .and_then(|row: usize| Some(self.run.table.as_ref()?.rows.get(row)?.after)),
            None => when.parse().ok().filter(|&frame| frame <= self.run.len()),
        };
        frame.ok_or_else(|| Error::new(format!("the run has no frame {}", quote(when))))
    }

    pub fn node(&self, id: &str) -> Result<Node> {
        self.model
            .document
            .node(id)
            .ok_or_else(|| Error::new(format!("there is no node {}", quote(id))))
    }

    /// Reads the markup, and fills in the facts.
    pub fn render(&self, text: &str) -> Result<Rich> {
        render(text, |fact| self.get(fact))
    }

    pub fn s(&self) -> JointStrategy {
        let mut cursor = Cursor::new(self.run);
        cursor.seek(self.run, self.frame);
        cursor.s
    }

    pub fn chain(&self) -> Result<(&'a Chain, &'a Table)> {
        let both = self.model.shape.chain().zip(self.run.table.as_ref());
        both.ok_or_else(|| Error::new("it needs a run of Algorithm 1"))
    }

    pub fn grades(&self) -> Result<Grades> {
        let (chain, table) = self.chain()?;
        let s = self.s();
        Ok(Grades::of(&self.model.game, chain, &s, table.rule))
    }

    /// The frame at which the next repair ends; in another algorithm, the whole run.
    pub fn end_of_repair(&self) -> usize {
        let row = self
            .run
            .table
            .as_ref()
            .and_then(|table| table.rows.get(table.row_at(self.frame) + 1));
        row.map_or(self.run.len(), |row| row.after)
    }

    fn evaluate(&self, words: &[&str]) -> Result<String> {
        let Self { model, run, frame } = *self;
        let Model { document, game, .. } = model;
        let s = &self.s();
        let verdict = |holds: bool| if holds { "yes" } else { "no" }.to_string();
        let colour = |name: &str| {
            document
                .colour(name)
                .ok_or_else(|| Error::new(format!("there is no colour {}", quote(name))))
        };
        Ok(match *words {
            ["name", id] => words::name(model, self.node(id)?),
            ["colour", id] => document.colour_name(s[self.node(id)?]),
            ["payoff", id] => game.exact_payoff(s, self.node(id)?).to_string(),
            ["payoff", id, name] => game
                .exact(
                    self.node(id)?,
                    game.payoff_for(s, self.node(id)?, colour(name)?),
                )
                .to_string(),
            ["support", id, from] => {
                let i = self.node(id)?;
                let from = self.node(from)?;
                game.exact(i, game.support(i, |j| j == from && s[j] == s[i]))
                    .to_string()
            }
            ["coalition", name] => crate::game::algorithm_2(game, s, colour(name)?)
                .0
                .members
                .len()
                .to_string(),
            ["content", id] => verdict(game.plays_best_response(s, self.node(id)?)),
            ["unsettled"] => words::names(model, game.unsettled(s).collect::<Vec<_>>().into_iter()),
            ["nash"] => verdict(game.is_nash(s)),
            ["strong"] => verdict(profitable_coalition(game, s).is_none()),
            ["assignment"] => words::answers::assignment(model, s).unwrap_or_default(),
            ["n"] => game.n().to_string(),
            ["colourings"] => thousands(Space::new(game, UNWATCHED)?.size as u128),
            ["equilibria"] => {
                let space = Space::new(game, UNWATCHED)?;
                thousands(
                    (0..space.size)
                        .filter(|&index| game.is_nash(&space.strategy(index)))
                        .count() as u128,
                )
            }
            ["step"] => frame.to_string(),
            ["length"] => run.len().to_string(),
            ["ended"] => verdict(frame == run.len()),
            ["outcome"] => run.outcome.name().into(),
            ["bound"] => run.bound.map_or("none".into(), thousands),
            _ => return self.of_chain(words),
        })
    }

    fn of_chain(&self, words: &[&str]) -> Result<String> {
        let unknown = || Error::new("there is no such fact, or it needs a run of Algorithm 1");
        let (chain, table) = self.chain().map_err(|_| unknown())?;
        let grades = self.grades()?;
        let measure = grades.measure();
        let index = |word: &str, count: usize| {
            let index = word
                .parse()
                .ok()
                .filter(|number| (1..=count).contains(number))
                .map(|number: usize| number - 1);
            index.ok_or_else(|| Error::new(format!("{} is not between 1 and {count}", quote(word))))
        };
        let so_far = |value: fn(&Row) -> Option<usize>| {
            let rows = &table.rows[..=table.row_at(self.frame)];
            rows.iter()
                .filter_map(value)
                .map(|value| value.to_string())
                .collect::<Vec<_>>()
                .join(", ")
        };
        Ok(match *words {
            ["m"] => chain.m().to_string(),
            ["v"] => chain.v().to_string(),
            ["grade", j] => grades[CycleIndex::new(index(j, chain.m())?)]
                .symbol()
                .into(),
            ["grades"] => rows::printed(&grades),
            ["nbr"] => measure.nbr.map_or("none".into(), |nbr| nbr.to_string()),
            ["guard"] => measure.guard_number().to_string(),
            ["prefix"] => measure.prefix.to_string(),
            ["mu"] => measure.mu.to_string(),
            ["mu", component] => measure.mu.printed(Component::ALL[index(component, 4)?]),
            ["nbrs"] => so_far(|row| row.measure.nbr.map(CycleIndex::number)),
            ["guards"] => so_far(|row| Some(row.measure.guard_number())),
            ["iterations"] => table.row_at(self.frame).to_string(),
            ["case"] => table
                .case(table.row_at(self.frame))
                .map_or("none", Case::name)
                .into(),
            ["values"] => thousands(Mu::values(chain.m() as u128)),
            ["rises"] => if table.failures().next().is_none() {
                "yes"
            } else {
                "no"
            }
            .into(),
            ["rule"] => if table.rule == Rule::Amended {
                "amended"
            } else {
                "published"
            }
            .into(),
            _ => return Err(unknown()),
        })
    }
}

/// Authors may type a hyphen for a minus sign.
pub fn agrees(value: &str, written: &str) -> bool {
    value.replace('−', "-") == written.replace('−', "-")
}
