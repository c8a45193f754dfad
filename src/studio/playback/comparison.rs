//! Two runs that are stepped together, and the first step at which they differ.

use super::frame::Stride;
use super::recording::Recording;
use crate::display::printable;
use crate::error::{Error, Result};
use crate::game::{Colour, Node};
use crate::paths::open_chain::{Rule, Table};
use crate::paths::{Plan, Run};
use crate::shape::{CycleIndex, Model};
use crate::studio::shared::Shared;
use crate::words;
use crate::writing::text;

/// Larger games are not compared, since both pictures are drawn anew at each step.
pub const MAX_NODES: usize = 300;

/// What the run is compared with.
#[derive(Clone, Debug, PartialEq)]
pub enum Rival {
    /// The same game, run by Algorithm 1 under both the published and the amended [`Rule`].
    Rule,
    /// The game as it was before an edit.
    Game(Shared<Model>),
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
    pub(super) fn new(comparison: Comparison) -> Self {
        Self {
            comparison: Shared::new(comparison),
            frame: 0,
            furthest: 0,
        }
    }

    /// The next frame, or the next at which either run ends an iteration.
    pub(super) fn next(&self, stride: Stride) -> usize {
        let next_step = self.frame + 1;
        if stride == Stride::Step {
            return next_step;
        }
        let ends = self.comparison.iteration_ends();
        let next_end = ends.filter(|&end| end > self.frame).min();
        next_end.unwrap_or(next_step)
    }

    /// The previous frame, or the last before this one at which either run ends an iteration.
    pub(super) fn previous(&self, stride: Stride) -> usize {
        let previous_step = self.frame.saturating_sub(1);
        if stride == Stride::Step {
            return previous_step;
        }
        let ends = self.comparison.iteration_ends();
        let previous_end = ends.filter(|&end| end < self.frame).max();
        previous_end.unwrap_or(previous_step)
    }

    pub(super) fn seek(&mut self, frame: usize) {
        self.frame = frame.min(self.comparison.length());
        self.furthest = self.furthest.max(self.frame);
    }
}

/// Two runs, each from its game's initial joint strategy.
#[derive(Debug)]
pub struct Comparison {
    pub rival: Rival,
    /// The left side, then the right side.
    pub sides: [Side; 2],
    /// The first difference, if there is any.
    pub difference: Option<Difference>,
}

impl Comparison {
    pub fn new(model: &Model, plan: Plan, rival: Rival) -> Result<Self> {
        let sides = match &rival {
            Rival::Rule => under_both_rules(model, plan)?,
            Rival::Game(earlier) => [
                Side::new("Before the edit", earlier, model, plan)?,
                Side::new("After the edit", model, earlier, plan)?,
            ],
        };
        let [left, right] = &sides;
        let difference = (0..=length(&sides)).find_map(|frame| Difference::at(frame, left, right));
        Ok(Self {
            rival,
            sides,
            difference,
        })
    }

    /// The number of steps in the longer run.
    pub fn length(&self) -> usize {
        length(&self.sides)
    }

    /// The frames at which either run ends an iteration.
    fn iteration_ends(&self) -> impl Iterator<Item = usize> {
        self.sides
            .iter()
            .filter_map(|side| side.run.table.as_ref())
            .flat_map(|table| &table.rows)
            .map(|row| row.frame)
    }
}

fn length([left, right]: &[Side; 2]) -> usize {
    left.run.len().max(right.run.len())
}

fn under_both_rules(model: &Model, plan: Plan) -> Result<[Side; 2]> {
    let side = |name, rule| Side::new(name, model, model, plan.with_rule(rule));
    let published = side("The published rule", Rule::Published)?;
    let amended = side("The amended rule", Rule::Amended)?;
    if published.run.table.is_none() {
        return Err(Error::not_applicable(
            "the two rules differ only for Algorithm 1, which is not running",
        ));
    }
    Ok([published, amended])
}

/// One of the two games that are compared, with its run.
#[derive(Debug)]
pub struct Side {
    pub name: &'static str,
    /// The lines of this game's text format that the other game's lacks.
    pub own_lines: Vec<String>,
    pub model: Model,
    pub run: Run,
}

/// A node and a colour by their names, since an edit may change their indices.
#[derive(PartialEq)]
struct NamedChoice<'a> {
    node: &'a str,
    colour: &'a str,
}

impl Side {
    fn new(name: &'static str, model: &Model, other: &Model, plan: Plan) -> Result<Self> {
        if model.game.n() > MAX_NODES {
            return Err(Error::too_large(format!(
                "runs are compared for games of up to {MAX_NODES} nodes"
            )));
        }
        let other_text = text::write(&other.document);
        let own_lines = text::write(&model.document)
            .lines()
            .filter(|&line| other_text.lines().all(|other_line| other_line != line))
            .map(String::from)
            .collect();
        let recording = Recording::new(model, plan, &model.document.start(), Vec::new())?;
        Ok(Self {
            name,
            own_lines,
            model: model.clone(),
            run: recording.run,
        })
    }

    fn named(&self, i: Node, colour: Colour) -> NamedChoice<'_> {
        let document = &self.model.document;
        NamedChoice {
            node: &document.nodes[i].id,
            colour: &document.colours[colour.index()],
        }
    }

    /// Every node, with the colour on which it starts.
    fn start(&self) -> Vec<NamedChoice<'_>> {
        let colours = self.run.start.iter().enumerate();
        colours.map(|(i, &colour)| self.named(i, colour)).collect()
    }

    /// The movers of the step into this frame, with the colours that they take.
    fn moves_into(&self, frame: usize) -> Vec<NamedChoice<'_>> {
        if frame > self.run.len() {
            return Vec::new();
        }
        let moves = self.run.steps[frame - 1].iter();
        moves.map(|step| self.named(step.node, step.to)).collect()
    }

    fn describe_step_into(&self, frame: usize) -> String {
        if frame > self.run.len() {
            return "the run has ended".into();
        }
        let moves = &self.run.steps[frame - 1];
        let colour = self.model.document.colour_name(moves[0].to);
        let movers: Vec<_> = moves.iter().map(|step| step.node).collect();
        let movers = words::node_phrase(&self.model, &movers);
        format!("{colour} is taken by {movers}")
    }

    /// Algorithm 1's table of grades, with the index of the row that is completed at exactly this
    /// frame.
    fn row_ending_at(&self, frame: usize) -> Option<(&Table, usize)> {
        let table = self.run.table.as_ref()?;
        let row = table.row_at(frame);
        (table.rows[row].frame == frame).then_some((table, row))
    }
}

/// How the two runs differ at one frame.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    pub frame: usize,
    pub text: String,
    /// The cycles whose grades differ.
    pub cycles: Vec<CycleIndex>,
}

impl Difference {
    /// The difference at this frame, if any. If both the colours and the grades differ, the colours
    /// are reported.
    fn at(frame: usize, left: &Side, right: &Side) -> Option<Self> {
        let in_colours = if frame == 0 {
            Self::in_start(left, right)
        } else {
            Self::in_moves(frame, left, right)
        };
        in_colours.or_else(|| Self::in_grades(frame, left, right))
    }

    /// Finds a node that starts on different colours. Nodes that only one side has are ignored.
    fn in_start(left: &Side, right: &Side) -> Option<Self> {
        let right_start = right.start();
        let recoloured = left.start().into_iter().find(|own| {
            right_start
                .iter()
                .any(|other| other.node == own.node && other.colour != own.colour)
        })?;
        let name = printable(recoloured.node);
        Some(Self {
            frame: 0,
            text: format!("Node {name} starts on another colour."),
            cycles: Vec::new(),
        })
    }

    fn in_moves(frame: usize, left: &Side, right: &Side) -> Option<Self> {
        let left_moves = left.moves_into(frame);
        let right_moves = right.moves_into(frame);
        let are_same = left_moves.len() == right_moves.len()
            && left_moves.iter().all(|own| right_moves.contains(own));
        if are_same {
            return None;
        }
        let left_step = left.describe_step_into(frame);
        let right_step = right.describe_step_into(frame);
        Some(Self {
            frame,
            text: format!("On the left {left_step}; on the right {right_step}."),
            cycles: Vec::new(),
        })
    }

    /// Grades are compared only where both runs complete a row.
    fn in_grades(frame: usize, left: &Side, right: &Side) -> Option<Self> {
        let (left_table, left_row) = left.row_ending_at(frame)?;
        let (right_table, right_row) = right.row_ending_at(frame)?;
        let cycles: Vec<CycleIndex> = CycleIndex::all(left_table.m().min(right_table.m()))
            .filter(|&j| left_table.grade(left_row, j) != right_table.grade(right_row, j))
            .collect();
        let j = *cycles.first()?;
        let left_grade = left_table.grade(left_row, j);
        let right_grade = right_table.grade(right_row, j);
        Some(Self {
            frame,
            text: format!("Cycle {j} is {left_grade} on the left, and {right_grade} on the right."),
            cycles,
        })
    }
}
