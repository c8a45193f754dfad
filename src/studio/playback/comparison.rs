//! Two runs that are stepped together, and the first step at which they differ.

use super::recording::Recording;
use crate::error::{Error, Result};
use crate::game::Colour;
use crate::paths::open_chain::{Rule, Table};
use crate::paths::{Plan, Run};
use crate::shape::{CycleIndex, Model};
use crate::studio::shared::Shared;
use crate::words;
use crate::writing::text;

/// Both pictures are drawn anew at each step.
const MAX_NODES: usize = 300;

/// What the run is set beside.
#[derive(Clone, Debug, PartialEq)]
pub enum Rival {
    /// The same game under the other rule.
    Rule,
    /// The game as it was before an edit.
    Game(Shared<Model>),
}

#[derive(Debug)]
pub struct Side {
    pub name: &'static str,
    /// The lines of its text form that the other side lacks.
    pub own_lines: Vec<String>,
    pub model: Model,
    pub run: Run,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    pub frame: usize,
    pub text: String,
    /// The cycles whose grades differ, counted from 0.
    pub cycles: Vec<CycleIndex>,
}

#[derive(Debug)]
pub struct Comparison {
    pub rival: Rival,
    pub sides: [Side; 2],
    pub difference: Option<Difference>,
}

impl Comparison {
    pub fn new(model: &Model, plan: Plan, rival: Rival) -> Result<Self> {
        let side = |name, model: &Model, other: &Model, plan| {
            if model.game.n() > MAX_NODES {
                return Err(Error::new(format!(
                    "runs are compared for games of up to {MAX_NODES} nodes"
                )));
            }
            let own = text::write(&model.document);
            let others = text::write(&other.document);
            let own_lines = own
                .lines()
                .filter(|&line| others.lines().all(|other| other != line))
                .map(String::from)
                .collect();
            Ok(Side {
                own_lines,
                name,
                run: Recording::new(model, plan, &model.document.start(), Vec::new())?.run,
                model: model.clone(),
            })
        };
        let sides = match &rival {
            Rival::Rule => [
                side(
                    "The published rule",
                    model,
                    model,
                    plan.with_rule(Rule::Published),
                )?,
                side(
                    "The amended rule",
                    model,
                    model,
                    plan.with_rule(Rule::Amended),
                )?,
            ],
            Rival::Game(earlier) => [
                side("Before the edit", earlier, model, plan)?,
                side("After the edit", model, earlier, plan)?,
            ],
        };
        if rival == Rival::Rule && sides[0].run.table.is_none() {
            return Err(Error::new(
                "the two rules differ only for Algorithm 1, which is not running",
            ));
        }
        let difference = (0..=length(&sides)).find_map(|frame| difference(&sides, frame));
        Ok(Self {
            rival,
            sides,
            difference,
        })
    }

    /// Of the longer run.
    pub fn length(&self) -> usize {
        length(&self.sides)
    }

    /// The frames at which either run ends an iteration.
    pub fn ends(&self) -> impl Iterator<Item = usize> {
        self.sides
            .iter()
            .flat_map(|side| &side.run.table)
            .flat_map(|table| &table.rows)
            .map(|row| row.after)
    }
}

fn length(sides: &[Side; 2]) -> usize {
    sides[0].run.len().max(sides[1].run.len())
}

impl Side {
    /// By name, since an edit may number the nodes and colours anew: all of them at the start, and
    /// later the movers.
    fn colours_taken(&self, frame: usize) -> Vec<(&str, &str)> {
        let document = &self.model.document;
        let named = |(i, colour): (usize, Colour)| {
            (
                document.nodes[i].id.as_str(),
                document.colours[colour.index()].as_str(),
            )
        };
        match frame {
            0 => self
                .run
                .start
                .iter()
                .copied()
                .enumerate()
                .map(named)
                .collect(),
            _ if frame > self.run.len() => Vec::new(),
            _ => self.run.steps[frame - 1]
                .iter()
                .map(|step| named((step.node, step.to)))
                .collect(),
        }
    }

    fn row_ending_at(&self, frame: usize) -> Option<(&Table, usize)> {
        let table = self.run.table.as_ref()?;
        Some((table, table.row_at(frame))).filter(|&(_, row)| table.rows[row].after == frame)
    }

    fn step(&self, frame: usize) -> String {
        if frame > self.run.len() {
            return "the run has ended".into();
        }
        let moves = &self.run.steps[frame - 1];
        let who = words::called(&self.model, moves.iter().map(|step| step.node), false);
        format!(
            "{} is taken by {who}",
            self.model.document.colour_name(moves[0].to)
        )
    }
}

fn difference([left, right]: &[Side; 2], frame: usize) -> Option<Difference> {
    let old = left.colours_taken(frame);
    let new = right.colours_taken(frame);
    let said = |text, cycles| {
        Some(Difference {
            frame,
            text,
            cycles,
        })
    };
    if frame > 0 && (old.len() != new.len() || old.iter().any(|taken| !new.contains(taken))) {
        return said(
            format!(
                "On the left {}; on the right {}.",
                left.step(frame),
                right.step(frame)
            ),
            Vec::new(),
        );
    }
    if let Some((id, _)) = old.iter().find(|(id, colour)| {
        new.iter()
            .any(|(same, other)| same == id && other != colour)
    }) {
        return said(
            format!(
                "Node {} starts on another colour.",
                crate::display::printable(id)
            ),
            Vec::new(),
        );
    }
    let ((old, old_row), (new, new_row)) =
        left.row_ending_at(frame).zip(right.row_ending_at(frame))?;
    let cycles: Vec<CycleIndex> = CycleIndex::all(old.m().min(new.m()))
        .filter(|&j| old.grade(old_row, j) != new.grade(new_row, j))
        .collect();
    let j = *cycles.first()?;
    said(
        format!(
            "Cycle {j} is {} on the left, and {} on the right.",
            old.grade(old_row, j),
            new.grade(new_row, j)
        ),
        cycles,
    )
}

/// A comparison, and where the user is in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Compared {
    pub comparison: Shared<Comparison>,
    pub frame: usize,
    /// The last frame that has been on show.
    pub furthest: usize,
}

impl Compared {
    pub fn new(comparison: Comparison) -> Self {
        Self {
            comparison: Shared::new(comparison),
            frame: 0,
            furthest: 0,
        }
    }

    pub fn next(&self, by_iteration: bool) -> usize {
        self.comparison
            .ends()
            .filter(|&end| by_iteration && end > self.frame)
            .min()
            .unwrap_or(self.frame + 1)
    }

    pub fn previous(&self, by_iteration: bool) -> usize {
        let end = self
            .comparison
            .ends()
            .filter(|&end| by_iteration && end < self.frame)
            .max();
        end.unwrap_or(self.frame.saturating_sub(1))
    }

    pub fn seek(&mut self, frame: usize) {
        self.frame = frame.min(self.comparison.length());
        self.furthest = self.furthest.max(self.frame);
    }
}
