//! A run that is laid out once, so that a picture can be made of any frame. Frame `k` is the state
//! after `k` steps.

use super::history;
use super::stage::{Stage, Type};
use crate::drawing::pen::MinFontSize;
use crate::drawing::strip::Strip;
use crate::drawing::{
    NAME_SIZE, Placement, Rect, SPACING, fill_positions, least_distance, parts, svg,
};
use crate::game::Point;
use crate::paths::Run;
use crate::shape::Model;

/// The height of the line under a straight chain that names its cycles.
const CYCLE_NAMES_HEIGHT: f64 = 40.0;

/// How the game is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum View {
    /// The nodes stand where the document has them.
    Drawn,
    /// A chain is laid out in a straight line, with marks that show how far Algorithm 1 has come.
    /// Any other game is shown as with `Drawn`.
    Straight,
    /// Like `Straight`, with the latest rows of the table of grades, μ and a caption.
    WithHistory,
}

/// The pictures of a run. All have the same bounds, so that nothing jumps from one to the next.
pub struct Deck<'a> {
    pub(super) model: Model,
    pub(super) run: &'a Run,
    pub(super) stage: Stage<'a>,
    pub(super) shows_history: bool,
    /// The bounds of the game, without history or caption.
    pub(super) bounds: Rect,
}

impl<'a> Deck<'a> {
    pub fn new(model: &Model, run: &'a Run, view: View) -> Self {
        let mut model = model.clone();
        let (strip, placement) = if view != View::Drawn
            && run.table.is_some()
            && let Some(chain) = model.shape.chain()
        {
            let (strip, placement) = Strip::place(&model, chain);
            (Some(strip), placement)
        } else {
            fill_positions(&mut model);
            shrink_if_sparse(&mut model);
            (None, Placement::new(&model))
        };
        let bounds = match strip {
            Some(strip) => {
                let mut bounds = strip.bounds();
                bounds.max.y += CYCLE_NAMES_HEIGHT;
                bounds
            }
            None => placement.bounds(&model),
        };
        Self {
            model,
            run,
            stage: Stage {
                run,
                placement,
                strip,
            },
            shows_history: view == View::WithHistory && strip.is_some(),
            bounds: bounds.grown(parts::MARGIN),
        }
    }

    /// An `svg` element that shows the rectangle `view`, with only what lies in `window` drawn.
    pub(super) fn svg_of_part(&self, frame: usize, window: Rect, view: Rect, text: Type) -> String {
        let mut body = String::new();
        let MinFontSize(min_font) = text.min_font();
        let stage = &self.stage;
        stage.draw_marks(&mut body, &self.model, frame, window, min_font);
        stage.draw_game(&mut body, &self.model, frame, window, text);
        if let Some(strip) = stage.strip {
            let y = strip.body.max.y + CYCLE_NAMES_HEIGHT / 2.0;
            history::draw_cycle_names(&mut body, strip, window, y, min_font.max(NAME_SIZE));
        }
        svg::wrap(view, svg::title(&self.model), &body)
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
