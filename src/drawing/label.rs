//! The label beside a node: its name, and below that a chip (a small disc) for each colour that it
//! can choose.

use crate::display::printable;
use crate::game::{Node, Offer, Point};
use crate::shape::Model;

/// The font size of a node's name.
pub const NAME_SIZE: f64 = 16.0;
/// The font size of the bonus after a chip.
pub const BONUS_SIZE: f64 = 13.0;
/// The width and height of a chip, with its rim.
pub const CHIP_SIZE: f64 = 18.0;
pub const CHIP_RADIUS: f64 = CHIP_SIZE / 2.0 - 0.5;
/// From the centre of one chip to that of the next.
pub const CHIP_PITCH: f64 = CHIP_SIZE + 1.0;
const BONUS_PADDING: f64 = 2.0;
const LINE_HEIGHT: f64 = 20.0;
const CHIPS_PER_LINE: usize = 5;
const MAX_CHIPS: usize = 15;
/// A name of more characters than this is shortened.
const MAX_NAME_LENGTH: usize = 18;

/// A generous guess at the width of a text, since exports have no browser to measure with.
pub fn text_width(text: &str, size: f64) -> f64 {
    text.chars().map(width_in_ems).sum::<f64>() * size
}

fn width_in_ems(c: char) -> f64 {
    const FIRST_EAST_ASIAN: char = '\u{2e80}';
    match c {
        '[' | ']' | ',' | '.' | ' ' | 'i' | 'l' | '!' | '/' => 0.36,
        'A'..='Z' | 'm' | 'w' => 0.8,
        FIRST_EAST_ASIAN.. => 1.05,
        _ => 0.63,
    }
}

/// The contents of a node's label, each with its centre relative to that of the label.
pub struct Label {
    pub names: Vec<(String, Point)>,
    pub chips: Vec<(Offer, Point)>,
    /// Where an ellipsis goes, if there are more colours than chips.
    pub ellipsis: Option<Point>,
    pub size: Point,
}

impl Label {
    pub fn new(model: &Model, i: Node) -> Self {
        let names = name_lines(model, i);
        let offers = model.game.offers(i);
        let is_cut_short = offers.len() > MAX_CHIPS;
        let shown = if is_cut_short {
            &offers[..MAX_CHIPS - 1]
        } else {
            offers
        };

        let lines = names.len() + shown.len().div_ceil(CHIPS_PER_LINE);
        let mut label = Self {
            names: Vec::new(),
            chips: Vec::new(),
            ellipsis: None,
            size: Point::new(0.0, LINE_HEIGHT * lines as f64),
        };
        for (line, name) in names.into_iter().enumerate() {
            label.add_name(line, name);
        }
        for (line, row) in (label.names.len()..).zip(shown.chunks(CHIPS_PER_LINE)) {
            let has_ellipsis = is_cut_short && line + 1 == lines;
            label.add_chips(line, row, has_ellipsis);
        }
        label
    }

    /// The `y` of the middle of a line.
    fn line_y(&self, line: usize) -> f64 {
        (line as f64 + 0.5) * LINE_HEIGHT - self.size.y / 2.0
    }

    fn add_name(&mut self, line: usize, name: String) {
        self.size.x = self.size.x.max(text_width(&name, NAME_SIZE));
        self.names.push((name, Point::new(0.0, self.line_y(line))));
    }

    fn add_chips(&mut self, line: usize, offers: &[Offer], has_ellipsis: bool) {
        let mut width: f64 = offers.iter().map(offer_width).sum();
        if has_ellipsis {
            width += CHIP_SIZE;
        }
        self.size.x = self.size.x.max(width);

        let mut at = Point::new((CHIP_PITCH - width) / 2.0, self.line_y(line));
        for offer in offers {
            self.chips.push((*offer, at));
            at.x += offer_width(offer);
        }
        if has_ellipsis {
            self.ellipsis = Some(at);
        }
    }
}

/// What is written after the offer's chip, if it has a bonus.
pub fn bonus_text(offer: &Offer) -> Option<String> {
    (offer.bonus > 0).then(|| format!("+{}", offer.bonus))
}

/// The width of a chip with its bonus.
fn offer_width(offer: &Offer) -> f64 {
    match bonus_text(offer) {
        Some(bonus) => CHIP_PITCH + (text_width(&bonus, BONUS_SIZE) + BONUS_PADDING),
        None => CHIP_PITCH,
    }
}

/// The lines of a node's name. In a chain there is a line for each place `[j,k]` that it has, as
/// node `k` of cycle `j`. The first line begins with the node's own name, unless that is just one
/// of its places.
pub fn name_lines(model: &Model, i: Node) -> Vec<String> {
    let node = &model.document.nodes[i];
    let own_name = match &node.label {
        Some(label) => format!("{} ({})", shortened(label), shortened(&node.id)),
        None => shortened(&node.id),
    };
    let Some(chain) = model.shape.chain() else {
        return vec![own_name];
    };
    let mut lines: Vec<String> = chain.places(i).map(|place| place.to_string()).collect();
    let is_named_by_place = node.label.is_none() && lines.contains(&format!("[{}]", node.id));
    if !is_named_by_place {
        lines[0] = format!("{own_name} {}", lines[0]);
    }
    lines
}

fn shortened(name: &str) -> String {
    let name = printable(name);
    if name.chars().count() <= MAX_NAME_LENGTH {
        return name;
    }
    let start: String = name.chars().take(MAX_NAME_LENGTH - 1).collect();
    start + "…"
}
