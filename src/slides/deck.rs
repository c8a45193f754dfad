//! A run that is laid out once, so that a picture and a caption can be made of any frame. Frame `k`
//! is the state after `k` steps.

use super::straight_chain::StraightChain;
use crate::drawing::pen::{MinFontSize, Pen};
use crate::drawing::strip::Strip;
use crate::drawing::tikz::{self, Tikz};
use crate::drawing::{
    Detail, Figure, Placement, Rect, SPACING, Shown, Spotlight, fill_positions, least_distance,
    parts, svg,
};
use crate::game::{JointStrategy, Point};
use crate::paths::{Cursor, Run};
use crate::shape::{CycleIndex, Model};
use crate::words::{argument, story};

/// In points: the text area of LaTeX's `article`.
pub const ARTICLE_PAGE: Point = Point::new(340.0, 530.0);
/// In points: the minimum font size at which a picture keeps all its details.
pub const DETAILED_FONT: f64 = 3.4;

/// How the game is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum View {
    /// The nodes stand where the document has them.
    Drawn,
    /// A chain is laid out in a straight line, with marks that show how far Algorithm 1 has come.
    /// Any other game is shown as with `Drawn`.
    Straight,
    /// Like `Straight`, with the latest rows of the table of grades below the chain.
    WithHistory,
}

/// The pictures of a run. All have the same bounds, so that nothing jumps from one to the next.
pub struct Deck<'a> {
    pub(super) model: Model,
    pub(super) run: &'a Run,
    pub(super) placement: Placement,
    /// `None` unless the game is a chain that lies straight.
    pub(super) straight: Option<StraightChain<'a>>,
    pub(super) bounds: Rect,
}

impl<'a> Deck<'a> {
    pub fn new(model: &Model, run: &'a Run, view: View) -> Self {
        let mut model = model.clone();
        if view != View::Drawn
            && let Some(chain) = model.shape.chain()
            && let Some(table) = &run.table
        {
            let (strip, placement) = Strip::place(&model, chain);
            let mut straight = StraightChain::new(strip, placement.bounds(&model), table);
            if view == View::WithHistory {
                straight.show_history();
            }
            return Self {
                model,
                run,
                placement,
                straight: Some(straight),
                bounds: straight.bounds(),
            };
        }
        fill_positions(&mut model);
        shrink_if_sparse(&mut model);
        let placement = Placement::new(&model);
        let bounds = placement.bounds(&model).grown(parts::MARGIN);
        Self {
            model,
            run,
            placement,
            straight: None,
            bounds,
        }
    }

    /// The frame as an `svg` element.
    pub fn svg(&self, frame: usize, min_font: MinFontSize) -> String {
        self.svg_of_part(frame, self.bounds, self.bounds, min_font)
    }

    /// An `svg` element that shows the rectangle `view`, with only what lies in `window` drawn.
    pub(super) fn svg_of_part(
        &self,
        frame: usize,
        window: Rect,
        view: Rect,
        min_font: MinFontSize,
    ) -> String {
        let mut body = String::new();
        self.draw(&mut body, frame, window, min_font);
        svg::wrap(view, svg::title(&self.model), &body)
    }

    /// The frame as a TikZ picture that fits on a page.
    pub fn tikz(&self, frame: usize, is_grey: bool) -> String {
        let mut pen = Tikz::new(&self.placement.palette, self.bounds, ARTICLE_PAGE, is_grey);
        let min_font = pen.min_font(DETAILED_FONT);
        self.draw(&mut pen, frame, self.bounds, min_font);
        let advice = tikz::ADVICE;
        let definitions = pen.definitions();
        let picture = pen.take_picture();
        format!("% Needs \\usepackage{{tikz}}.\n{advice}\n{definitions}{picture}\n")
    }

    /// The caption of a frame. `previous` is the frame of the picture before it. The caption tells
    /// of the step, if just one was taken since then; of why the progress measure μ rose, if an
    /// iteration of Algorithm 1 ends here; and of the outcome, if the run ends here.
    pub fn caption(&self, previous: Option<usize>, frame: usize) -> String {
        let mut sentences = Vec::new();
        let is_one_step = frame > 0 && previous.is_none_or(|previous| previous + 1 == frame);
        if is_one_step {
            let s = self.strategy_at(frame);
            sentences.push(story::step(&self.model, self.run, frame, &s));
        }
        if let Some(argument) = self.argument(frame) {
            sentences.push(argument);
        }
        if frame == self.run.len() {
            sentences.push(story::outcome(self.run));
        }
        sentences.join(" ")
    }

    /// Why μ rose, if an iteration ends at this frame.
    fn argument(&self, frame: usize) -> Option<String> {
        let table = self.run.table.as_ref()?;
        let row = table.row_at(frame);
        if table.rows[row].frame != frame {
            return None;
        }
        let reason = argument::reason(&self.model, self.run, row)?;
        match table.case(row) {
            Some(case) => Some(format!("A {case}. {reason}")),
            None => Some(reason.to_string()),
        }
    }

    /// Draws what lies in the window.
    pub(super) fn draw(
        &self,
        pen: &mut impl Pen,
        frame: usize,
        window: Rect,
        min_font: MinFontSize,
    ) {
        let s = self.strategy_at(frame);
        let spotlight = self.spotlight(frame);
        let shown = Shown {
            grades: self.run.table.as_ref().map(|table| table.rule),
            marks: true,
            detail: Detail::Plain,
            min_font,
        };
        let figure = Figure {
            model: &self.model,
            placement: &self.placement,
            s: &s,
            shown,
            spotlight: Some(&spotlight),
        };
        match self.straight {
            Some(straight) => straight.draw(pen, &figure, window, frame),
            None => parts::all(pen, &figure, window, parts::cycle),
        }
    }

    fn strategy_at(&self, frame: usize) -> JointStrategy {
        let mut cursor = Cursor::new(self.run);
        cursor.seek(self.run, frame);
        cursor.s
    }

    /// Highlights the step that led to the frame, and the cycle that it repairs.
    fn spotlight(&self, frame: usize) -> Spotlight {
        let mut spotlight = Spotlight::default();
        if frame > 0 {
            spotlight.moves = self.run.steps[frame - 1].to_vec();
        }
        if let Some(j) = self.cycle_under_repair(frame) {
            spotlight.cycles.push(j);
        }
        spotlight
    }

    /// The cycle that Algorithm 1 was repairing in the step that led to this frame.
    pub(super) fn cycle_under_repair(&self, frame: usize) -> Option<CycleIndex> {
        let table = self.run.table.as_ref()?;
        let row_before = table.row_at(frame.checked_sub(1)?);
        let iteration = table.rows.get(row_before + 1)?.iteration.as_ref()?;
        Some(iteration.j)
    }
}

/// Brings the nodes closer if all are far apart, since on paper that would be nothing but edges.
fn shrink_if_sparse(model: &mut Model) {
    /// Every pair is measured, so a larger game is left alone.
    const MAX_NODES: usize = 2_000;
    /// A game is sparse if even its two nearest nodes are further apart than this.
    const SPARSE: f64 = 3.0 * SPACING;

    if !(2..=MAX_NODES).contains(&model.game.n()) {
        return;
    }
    let position = |i| model.document.position(i);
    let points: Vec<Point> = model.game.nodes().map(position).collect();
    let nearest = least_distance(&points);
    if nearest > SPARSE {
        for (node, point) in model.document.nodes.iter_mut().zip(points) {
            node.position = Some(point * (SPACING / nearest));
        }
    }
}
