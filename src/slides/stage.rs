//! A game in its place, which can be drawn at any frame of its run.

use super::lettered;
use super::lettering::Lettering;
use crate::drawing::pen::{MinFontSize, Pen};
use crate::drawing::strip::Strip;
use crate::drawing::{
    BADGE_SIZE, Badge, ChainMarks, Detail, Figure, Placement, Rect, Shown, Spotlight, parts, ring,
};
use crate::game::JointStrategy;
use crate::paths::open_chain::Table;
use crate::paths::{Cursor, Run};
use crate::shape::{CycleIndex, Model};

/// How the text in the picture of a game is set.
#[derive(Clone, Copy)]
pub enum Type<'a> {
    /// As on the page: text that is too small is enlarged a little, or left out.
    Usual {
        min_font: MinFontSize,
        has_ring_letters: bool,
    },
    /// At the lettering's size, in the places that it has found.
    Lettered(&'a Lettering),
}

impl Type<'_> {
    pub const fn plain(min_font: MinFontSize) -> Self {
        Self::Usual {
            min_font,
            has_ring_letters: false,
        }
    }

    pub fn min_font(self) -> MinFontSize {
        match self {
            Self::Usual { min_font, .. } => min_font,
            Self::Lettered(lettering) => MinFontSize(lettering.em),
        }
    }
}

#[derive(Clone)]
pub struct Stage<'a> {
    pub run: &'a Run,
    pub placement: Placement,
    /// `None` unless the game is a chain that lies straight.
    pub strip: Option<Strip>,
}

impl<'a> Stage<'a> {
    /// The strip and the table of grades, if the game is a chain that lies straight.
    pub fn straight(&self) -> Option<(Strip, &'a Table)> {
        self.strip.zip(self.run.table.as_ref())
    }

    /// Draws the wall and the bracket of a straight chain, with captions no smaller than `em`.
    pub fn draw_marks(
        &self,
        pen: &mut impl Pen,
        model: &Model,
        frame: usize,
        window: Rect,
        em: f64,
    ) {
        let Some((strip, table)) = self.straight() else {
            return;
        };
        let marks = ChainMarks {
            strip,
            measure: table.rows[table.row_at(frame)].measure,
            window,
            min_font: em,
            shows_wall: true,
            shows_guard: true,
            shows_prefix: true,
            shows_promise: true,
        };
        let s = strategy_at(self.run, frame);
        marks.draw(pen, &self.figure(model, &s, MinFontSize(em)));
    }

    /// Draws the part of the game that lies in the window.
    pub fn draw_game(
        &self,
        pen: &mut impl Pen,
        model: &Model,
        frame: usize,
        window: Rect,
        text: Type,
    ) {
        let s = strategy_at(self.run, frame);
        let spotlight = self.spotlight(frame);
        let figure = Figure {
            spotlight: Some(&spotlight),
            ..self.figure(model, &s, text.min_font())
        };
        let draw_middle = |pen: &mut _, figure: &Figure, j| {
            self.draw_grade(pen, figure, frame, j, text);
        };
        match text {
            Type::Lettered(lettering) => lettered::all(pen, &figure, lettering, draw_middle),
            Type::Usual {
                has_ring_letters, ..
            } => {
                parts::all(pen, &figure, window, draw_middle);
                if has_ring_letters {
                    draw_ring_letters(pen, &figure, window);
                }
            }
        }
    }

    fn figure<'b>(
        &'b self,
        model: &'b Model,
        s: &'b JointStrategy,
        min_font: MinFontSize,
    ) -> Figure<'b> {
        Figure {
            model,
            placement: &self.placement,
            s,
            shown: Shown {
                grades: self.run.table.as_ref().map(|table| table.rule),
                marks: true,
                detail: Detail::Plain,
                min_font,
            },
            spotlight: None,
        }
    }

    /// In a straight chain, the grades are those of the last row that the frame has reached.
    fn draw_grade(
        &self,
        pen: &mut impl Pen,
        figure: &Figure,
        frame: usize,
        j: CycleIndex,
        text: Type,
    ) {
        let (Some((_, table)), Some(chain)) = (self.straight(), figure.model.shape.chain()) else {
            parts::cycle(pen, figure, j);
            return;
        };
        let size = match text {
            Type::Usual { .. } => BADGE_SIZE,
            Type::Lettered(lettering) => lettering.em.max(BADGE_SIZE),
        };
        let at = self.placement.middle(chain.cycle(j));
        badge(table, table.row_at(frame), j).draw(pen, at, size, text.min_font());
    }

    /// Highlights the step that led to the frame, and the cycle that it repairs.
    fn spotlight(&self, frame: usize) -> Spotlight {
        let mut spotlight = Spotlight::default();
        if frame > 0 {
            spotlight.moves = self.run.steps[frame - 1].to_vec();
        }
        if let Some(j) = cycle_under_repair(self.run, frame) {
            spotlight.cycles.push(j);
        }
        spotlight
    }
}

fn draw_ring_letters(pen: &mut impl Pen, figure: &Figure, window: Rect) {
    let placement = figure.placement;
    for i in figure.model.game.nodes() {
        if window.contains(placement.position(i)) {
            for (colour, at) in ring::chips(figure.model, placement, i) {
                pen.chip(at, &placement.palette[colour], figure.shown.min_font);
            }
        }
    }
}

/// The grade of cycle `j` in a row of the table.
pub fn badge(table: &Table, row: usize, j: CycleIndex) -> Badge {
    let is_nbr = table.rows[row].measure.nbr == Some(j);
    Badge::of(table.grade(row, j), is_nbr)
}

pub fn strategy_at(run: &Run, frame: usize) -> JointStrategy {
    let mut cursor = Cursor::new(run);
    cursor.seek(run, frame);
    cursor.s
}

/// The cycle that Algorithm 1 was repairing in the step that led to this frame.
pub fn cycle_under_repair(run: &Run, frame: usize) -> Option<CycleIndex> {
    let table = run.table.as_ref()?;
    let row_before = table.row_at(frame.checked_sub(1)?);
    let iteration = table.rows.get(row_before + 1)?.iteration.as_ref()?;
    Some(iteration.j)
}
