//! Still pictures of a run, for slides and paper. All frames of a run have the same bounds, so that
//! none jumps.

mod beamer;
mod chain;
pub mod handout;
#[cfg(test)]
mod tests;
pub mod tiles;

use crate::display::{count, thousands};
use crate::drawing::pen::{LeastType, Pen};
use crate::drawing::strip::Strip;
use crate::drawing::tikz::{self, Tikz};
use crate::drawing::{
    Figure, Placement, Rect, SPACING, Shown, Spotlight, fill_positions, parts, svg,
};
use crate::error::{Error, Result};
use crate::game::{JointStrategy, Point};
use crate::paths::{Cursor, Run};
use crate::shape::Model;
use crate::words::{argument, story};
use chain::Lane;

/// A file of slides has at most this many.
const MAX_SLIDES: usize = 1_000;
/// In points: the text of LaTeX's `article`, and the smallest type of a picture that keeps its
/// details.
const PAGE: Point = Point::new(340.0, 530.0);
const TYPE: f64 = 3.4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum View {
    /// Where the document has the nodes.
    Drawn,
    /// A chain lies straight, with its wall and its bracket; any other game is as drawn.
    Straight,
    /// The same, over the last few rows of its history.
    WithHistory,
}

/// Which frames of a run to show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Excerpt {
    pub first: usize,
    /// `None` for the end of the run.
    pub last: Option<usize>,
    /// Only the ends of iterations, if the run has any.
    pub by_iteration: bool,
}

pub struct Deck<'a> {
    model: Model,
    run: &'a Run,
    placement: Placement,
    lane: Option<Lane>,
    bounds: Rect,
}

pub fn check_frame(run: &Run, frame: usize) -> Result<usize> {
    let beyond = || {
        Error::new(format!(
            "the run has {}, so there is no step {frame}",
            count(run.len(), "step")
        ))
    };
    (frame <= run.len()).then_some(frame).ok_or_else(beyond)
}

impl Excerpt {
    pub fn frames(self, run: &Run) -> Result<Vec<usize>> {
        let first = check_frame(run, self.first)?;
        let last = check_frame(run, self.last.unwrap_or(run.len()))?;
        if first > last {
            return Err(Error::new(format!(
                "the first step, {first}, comes after the last, {last}"
            )));
        }
        let mut frames: Vec<usize> = match run.table.as_ref().filter(|_| self.by_iteration) {
            Some(table) => table
                .rows
                .iter()
                .map(|row| row.after)
                .filter(|after| (first..last).contains(after))
                .collect(),
            None => (first..last).take(MAX_SLIDES).collect(),
        };
        frames.insert(0, first);
        frames.push(last);
        frames.dedup();
        if frames.len() > MAX_SLIDES {
            let most = thousands(MAX_SLIDES as u128);
            return Err(Error::new(format!(
                "that would be more than {most} pictures; choose fewer steps"
            )));
        }
        Ok(frames)
    }
}

/// Draws a sparse layout together, since on paper it would be all edges.
fn draw_together(model: &mut Model) {
    const MAX_NODES: usize = 2_000;
    let points: Vec<Point> = model
        .game
        .nodes()
        .take(MAX_NODES + 1)
        .map(|i| model.document.position(i))
        .collect();
    let distances = (0..points.len())
        .flat_map(|i| (0..i).map(move |j| (i, j)))
        .map(|(i, j)| (points[i] - points[j]).length());
    if let Some(nearest) = distances
        .reduce(f64::min)
        .filter(|&nearest| nearest > 3.0 * SPACING && points.len() <= MAX_NODES)
    {
        for (node, point) in model.document.nodes.iter_mut().zip(points) {
            node.position = Some(point * (SPACING / nearest));
        }
    }
}

impl<'a> Deck<'a> {
    pub fn new(model: &Model, run: &'a Run, view: View) -> Self {
        let mut model = model.clone();
        if let Some((chain, table)) = model
            .shape
            .chain()
            .zip(run.table.as_ref())
            .filter(|_| view != View::Drawn)
        {
            let (strip, placement) = Strip::place_with_labels(&model, chain);
            let lane = Lane::new(
                strip,
                placement.bounds(&model),
                table,
                view == View::WithHistory,
            );
            return Self {
                bounds: lane.bounds(),
                lane: Some(lane),
                model,
                run,
                placement,
            };
        }
        fill_positions(&mut model);
        draw_together(&mut model);
        let placement = Placement::new(&model);
        Self {
            bounds: placement.bounds(&model).grown(16.0),
            lane: None,
            model,
            run,
            placement,
        }
    }

    fn s(&self, frame: usize) -> JointStrategy {
        let mut cursor = Cursor::new(self.run);
        cursor.seek(self.run, frame);
        cursor.s
    }

    /// The step into the frame, and the cycle that it repairs.
    fn spotlight(&self, frame: usize) -> Spotlight {
        let Some(step) = frame.checked_sub(1) else {
            return Spotlight::default();
        };
        let row = self
            .run
            .table
            .as_ref()
            .and_then(|table| table.rows.get(table.row_at(step) + 1));
        let cycles = row
            .and_then(|row| row.iteration.as_ref())
            .map(|iteration| iteration.j)
            .into_iter()
            .collect();
        Spotlight {
            moves: self.run.steps[step].to_vec(),
            cycles,
            ..Spotlight::default()
        }
    }

    fn draw(&self, pen: &mut impl Pen, frame: usize, window: Rect, least_type: LeastType) {
        let s = self.s(frame);
        let spotlight = self.spotlight(frame);
        let table = self.run.table.as_ref();
        let shown = Shown {
            grades: table.map(|table| table.rule),
            marks: true,
            least_type,
        };
        let figure = Figure {
            model: &self.model,
            placement: &self.placement,
            s: &s,
            shown,
            spotlight: Some(&spotlight),
        };
        match self.lane.zip(table) {
            Some((lane, table)) => lane.draw(pen, &figure, window, table, table.row_at(frame)),
            None => parts::all(pen, &figure, window, parts::cycle),
        }
    }

    pub fn svg(&self, frame: usize, least_type: LeastType) -> String {
        let mut body = String::new();
        self.draw(&mut body, frame, self.bounds, least_type);
        svg::wrap(self.bounds, svg::title(&self.model), &body)
    }

    pub fn tikz(&self, frame: usize, is_grey: bool) -> String {
        let mut pen = Tikz::new(&self.placement.palette, self.bounds, PAGE, is_grey);
        let least_type = pen.least_type(TYPE);
        self.draw(&mut pen, frame, self.bounds, least_type);
        format!(
            "% Needs \\usepackage{{tikz}}.\n{}\n{}{}\n",
            tikz::ADVICE,
            pen.definitions(),
            pen.take_picture()
        )
    }

    /// What happened between the two frames: the step, if it was just one, and why μ rose.
    pub fn caption(&self, before: Option<usize>, frame: usize) -> String {
        let model = &self.model;
        let run = self.run;
        let is_one_step = frame > 0 && before.is_none_or(|before| before + 1 == frame);
        let table = run
            .table
            .as_ref()
            .filter(|table| table.rows[table.row_at(frame)].after == frame);
        let reason = table.and_then(|table| {
            let row = table.row_at(frame);
            let reason = argument::reason(model, run, table.row_at(frame))?;
            Some(
                table
                    .case(row)
                    .map_or(reason.to_string(), |case| format!("A {case}. {reason}")),
            )
        });
        let step = is_one_step.then(|| story::step(model, run, frame, &self.s(frame)));
        let said = [
            step,
            reason,
            (frame == run.len()).then(|| story::outcome(run)),
        ];
        said.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }
}
