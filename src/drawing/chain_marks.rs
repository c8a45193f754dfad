//! The marks that show how far Algorithm 1 has come on a chain that lies straight.
//!
//! The wall stands after the guard, the last cycle that the algorithm is done with. The bracket
//! spans the prefix. [`Measure`] defines both.

use super::class;
use super::figure::Figure;
use super::geometry::{RADIUS, Rect};
use super::label::{NAME_HEIGHT, NAME_SIZE, text_width};
use super::pen::{Anchor, INK, Paint, Pen, Segment, Shape, Text};
use super::strip::Strip;
use crate::game::Point;
use crate::paths::open_chain::Measure;
use crate::shape::CycleIndex;

// Lengths are in ems of the captions, so that the marks keep their size in an overview.
const WALL_WIDTH: f64 = 0.375;
const BRACKET_WIDTH: f64 = 0.1;
const BRACKET_FOOT: f64 = 0.6;
/// From the top of the chain to the bracket.
const BRACKET_RISE: f64 = 0.6;
/// From the bracket to the middle of the captions.
const CAPTION_RISE: f64 = 0.85;
/// From the middle of the captions to the top of their letters.
const CAPTION_REACH: f64 = 0.3;
/// The least room between the two captions.
const CAPTION_GAP: f64 = 0.8;

#[derive(Clone, Copy)]
pub struct ChainMarks {
    pub strip: Strip,
    pub measure: Measure,
    /// The part of the picture that is in view. The captions stay inside it.
    pub window: Rect,
    /// The least font size that can be read.
    pub min_font: f64,
    pub shows_wall: bool,
    /// Whether the wall has its caption.
    pub shows_guard: bool,
    pub shows_prefix: bool,
    pub shows_promise: bool,
}

impl ChainMarks {
    pub fn draw(self, pen: &mut impl Pen, figure: &Figure) {
        self.draw_wall(pen, figure);
        self.draw_bracket(pen);
        self.draw_captions(pen);
    }

    fn em(self) -> f64 {
        self.min_font.max(NAME_SIZE)
    }

    /// The height of the bracket, and of the top of the wall.
    fn top(self) -> f64 {
        self.strip.body.min.y - BRACKET_RISE * self.em()
    }

    pub fn wall_x(self) -> f64 {
        self.strip.width_of(self.measure.wall())
    }

    fn prefix_end(self) -> f64 {
        self.strip.width_of(self.measure.prefix)
    }

    fn has_bracket(self) -> bool {
        self.shows_prefix && self.measure.nbr.is_some()
    }

    fn is_in_view(self, x: f64) -> bool {
        (self.window.min.x..=self.window.max.x).contains(&x)
    }

    /// Draws the wall, with a gap for the link node that it stands on and for that node's label.
    pub fn draw_wall(self, pen: &mut impl Pen, figure: &Figure) {
        let x = self.wall_x();
        if !self.shows_wall || !self.is_in_view(x) {
            return;
        }
        let mut path = vec![Segment::Move(Point::new(x, self.top()))];
        let mut bottom = self.strip.body.max.y;
        if let Some(gap) = self.gap_in_wall(figure) {
            bottom = bottom.max(gap.max.y);
            path.push(Segment::Line(Point::new(x, gap.min.y)));
            path.push(Segment::Move(Point::new(x, gap.max.y)));
        }
        path.push(Segment::Line(Point::new(x, bottom)));
        let paint = Paint::stroke(INK, WALL_WIDTH * self.em());
        pen.shape(class::WALL, Shape::Path(&path), paint);
    }

    fn gap_in_wall(self, figure: &Figure) -> Option<Rect> {
        const MARGIN: f64 = 6.0;

        let j = CycleIndex::from_number(self.measure.wall())?;
        let i = figure.model.shape.chain()?.first_node(j);
        let link = figure.placement.nodes[i];
        let mut gap = Rect::square(link.centre, 2.0 * RADIUS);
        let mut label = link.label_rect();
        if figure.shows_second_name(i) {
            label = label.grown(NAME_HEIGHT);
        }
        if (label.min.x..=label.max.x).contains(&link.centre.x) {
            gap = gap.union(label);
        }
        Some(gap.grown(MARGIN))
    }

    /// Draws the bracket. It ends in a foot, unless the window cuts that end off.
    pub fn draw_bracket(self, pen: &mut impl Pen) {
        let left = self.window.min.x.max(0.0);
        let right = self.prefix_end().min(self.window.max.x);
        if !self.has_bracket() || right <= left {
            return;
        }
        let foot = |x: f64, end: f64| {
            let length = if self.is_in_view(end) {
                BRACKET_FOOT
            } else {
                0.0
            };
            Point::new(x, self.top() + length * self.em())
        };
        let path = [
            Segment::Move(foot(left, 0.0)),
            Segment::Line(Point::new(left, self.top())),
            Segment::Line(Point::new(right, self.top())),
            Segment::Line(foot(right, self.prefix_end())),
        ];
        let paint = Paint::stroke(INK, BRACKET_WIDTH * self.em());
        pen.shape(class::BRACKET, Shape::Path(&path), paint);
    }

    /// The guard's caption stands over the guard and ends at the wall, and the prefix's ends with
    /// the bracket. Both give way to each other and to the sides of the window, and are left out if
    /// it is too low.
    pub fn draw_captions(self, pen: &mut impl Pen) {
        let em = self.em();
        let y = self.top() - CAPTION_RISE * em;
        if y - CAPTION_REACH * em < self.window.min.y {
            return;
        }
        let guard = self.guard_caption();
        let prefix = self.prefix_caption();
        let guard_width = text_width(&guard, em);
        let mut both_width = guard_width + text_width(&prefix, em);
        if !guard.is_empty() && !prefix.is_empty() {
            both_width += CAPTION_GAP * em;
        }

        let left = self.window.min.x;
        let right = self.window.max.x;
        let wanted_start = (self.wall_x() - guard_width).max(0.0);
        let start = wanted_start.min(right - both_width).max(left);
        let end = self.prefix_end().max(start + both_width).min(right);
        let mut write = |content: &str, x: f64, anchor: Anchor| {
            if !content.is_empty() {
                let at = Point::new(x, y);
                pen.write(
                    class::STRONG,
                    Text {
                        content,
                        at,
                        anchor,
                        size: em,
                        fill: INK,
                    },
                );
            }
        };
        // The width is only a guess, so a caption is anchored at the end that matters.
        if start > left.max(0.0) {
            write(&guard, start + guard_width, Anchor::End);
        } else {
            write(&guard, start, Anchor::Start);
        }
        write(&prefix, end, Anchor::End);
    }

    /// Empty if the guard is not shown.
    fn guard_caption(self) -> String {
        if !self.shows_guard {
            return String::new();
        }
        let caption = match self.measure.nbr {
            Some(_) => format!("guard {}", self.measure.guard_number()),
            None => "all settled".into(),
        };
        self.pointing_to(self.wall_x(), caption)
    }

    /// Empty if the prefix is not shown.
    fn prefix_caption(self) -> String {
        if !self.has_bracket() {
            return String::new();
        }
        // With a promise, μ does not count the length of the prefix.
        let caption = if self.shows_promise && self.measure.promise.is_some() {
            "prefix, with a promise".into()
        } else {
            format!("prefix {}", self.measure.prefix)
        };
        self.pointing_to(self.prefix_end(), caption)
    }

    /// The caption, with an arrow if its mark at `x` is out of view.
    fn pointing_to(self, x: f64, caption: String) -> String {
        if x < self.window.min.x {
            format!("‹ {caption}")
        } else if x > self.window.max.x {
            format!("{caption} ›")
        } else {
            caption
        }
    }
}
