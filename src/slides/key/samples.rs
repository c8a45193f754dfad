//! A sample of each mark, in the colours of the game.

use super::words::Mark;
use crate::drawing::pen::{EDGE, FAINT, INK, MinFontSize, Paint, Pen, Segment, Shape};
use crate::drawing::tikz::Tikz;
use crate::drawing::{Badge, Curve, Figure, RADIUS, Rect, class, text_width};
use crate::game::Node;
use crate::game::Point;
use crate::paths::open_chain::Grade;
use crate::slides::deck::Deck;
use crate::slides::lettered;
use crate::slides::lettering::along_ring;
use crate::slides::stage::strategy_at;

/// The size of an em, in the units that the marks are drawn in.
pub const EM: f64 = 22.0;

/// Draws the mark, centred on a point.
pub fn draw(pen: &mut Tikz, mark: Mark, at: Point, deck: &Deck, is_grey: bool) {
    const PILL_SIZE: f64 = 1.2 * EM;
    const MU_SIZE: f64 = 1.6 * EM;
    let any_size = MinFontSize::default();
    match mark {
        Mark::Colour | Mark::Ring | Mark::CanDoBetter | Mark::Mover | Mark::Bonus => {
            draw_on_node(pen, mark, at, deck, is_grey);
        }
        Mark::Edge => draw_edge(pen, at),
        Mark::Place => pen.text(class::FAINT, at, EM, FAINT, "[2,1]"),
        Mark::Grades => draw_grades(pen, at),
        Mark::Nbr => Badge::Nbr(Grade::Minus).draw(pen, at, PILL_SIZE, any_size),
        Mark::Wall => draw_wall(pen, at),
        Mark::Bracket => draw_bracket(pen, at),
        Mark::Mu => pen.text(class::NAME, at, MU_SIZE, INK, "μ ="),
    }
}

/// Draws a mark that belongs to a node.
fn draw_on_node(pen: &mut Tikz, mark: Mark, at: Point, deck: &Deck, is_grey: bool) {
    const MARK_OFFSET: Point = Point::new(26.0, 17.0);
    const MOVER_RADIUS: f64 = RADIUS + 3.5;
    const MOVER_WIDTH: f64 = 2.5;

    let Some(i) = sample_node(deck) else {
        return;
    };
    let mut placement = deck.stage.placement.clone();
    placement.nodes[i].centre = at;
    let s = strategy_at(deck.run, 0);
    let figure = Figure::still(&deck.model, &placement, &s);
    let swatch = figure.swatch(i);
    match mark {
        Mark::Colour => pen.disc(class::DISC, at, RADIUS, swatch, MinFontSize(EM)),
        Mark::Bonus => {
            let text = format!("{} +1", swatch.letter);
            let size = Point::new(text_width(&text, EM) + EM, 1.5 * EM);
            let outline = if swatch.needs_outline {
                EDGE
            } else {
                &swatch.fill
            };
            lettered::draw_bonus(pen, at, size, outline, EM, &text);
        }
        _ => lettered::draw_node(pen, &figure, i, EM),
    }
    match mark {
        Mark::Ring if is_grey => draw_ring_letters(pen, &figure, i),
        Mark::CanDoBetter => lettered::draw_mark(pen, at + MARK_OFFSET, EM),
        Mark::Mover => {
            let radius = MOVER_RADIUS;
            let paint = Paint::stroke(INK, MOVER_WIDTH);
            pen.shape(class::MOVER, Shape::Circle { at, radius }, paint);
        }
        _ => {}
    }
}

/// The node that stands for all: one with a simple ring, if any has a ring.
fn sample_node(deck: &Deck) -> Option<Node> {
    let game = &deck.model.game;
    game.nodes().min_by_key(|&i| {
        let colours = game.offers(i).len();
        let is_ringless = colours == 1;
        (is_ringless, colours)
    })
}

fn draw_ring_letters(pen: &mut Tikz, figure: &Figure, i: Node) {
    let placement = figure.placement;
    let offers = figure.model.game.offers(i);
    for (k, offer) in offers.iter().enumerate() {
        let direction = along_ring(k, offers.len(), 0.5);
        let at = placement.position(i) + direction * (RADIUS + 0.6 * EM);
        lettered::draw_ring_letter(pen, at, EM, &placement.palette[offer.colour].letter);
    }
}

fn draw_edge(pen: &mut Tikz, at: Point) {
    const HALF_LENGTH: Point = Point::new(RADIUS + 1.7 * EM, 0.0);
    const WIDTH: f64 = 2.6;
    let curve = Curve::between(at - HALF_LENGTH, at + HALF_LENGTH, 0.0);
    pen.arrow(class::PAYING_EDGE, curve, INK, WIDTH);
}

fn draw_grades(pen: &mut Tikz, at: Point) {
    const OFFSETS: [(Grade, Point); 5] = [
        (Grade::Plus, Point::new(-1.0, -1.2)),
        (Grade::UPlus, Point::new(1.0, -1.2)),
        (Grade::Minus, Point::new(-1.0, 0.0)),
        (Grade::UMinus, Point::new(1.0, 0.0)),
        (Grade::Query, Point::new(-1.0, 1.2)),
    ];
    for (grade, offset) in OFFSETS {
        Badge::Plain(grade).draw(pen, at + offset * EM, EM, MinFontSize::default());
    }
}

fn draw_wall(pen: &mut Tikz, at: Point) {
    const HALF_HEIGHT: Point = Point::new(0.0, 1.5 * EM);
    const WIDTH: f64 = 0.375 * EM;
    let paint = Paint::stroke(INK, WIDTH);
    pen.line(class::WALL, at - HALF_HEIGHT, at + HALF_HEIGHT, paint);
}

fn draw_bracket(pen: &mut Tikz, at: Point) {
    const SIZE: Point = Point::new(3.6 * EM, 0.6 * EM);
    const WIDTH: f64 = 0.1 * EM;
    let rect = Rect::around(at, SIZE);
    let path = [
        Segment::Move(Point::new(rect.min.x, rect.max.y)),
        Segment::Line(rect.min),
        Segment::Line(Point::new(rect.max.x, rect.min.y)),
        Segment::Line(rect.max),
    ];
    pen.shape(
        class::BRACKET,
        Shape::Path(&path),
        Paint::stroke(INK, WIDTH),
    );
}
