//! What stands beside a node: its name, and below that a chip for each colour on offer.

use crate::game::{Node, Offer, Player, Point};
use crate::shape::Model;

pub const NAME_SIZE: f64 = 16.0;
pub const CHIP: f64 = 18.0;
const LINE: f64 = 20.0;
const CHIPS_PER_LINE: usize = 5;
const MAX_CHIPS: usize = 15;
const MAX_NAME: usize = 18;

/// A generous guess at the width of a text, since exports have no browser to measure with.
pub fn text_width(text: &str, size: f64) -> f64 {
    let em = |c: char| match c {
        '[' | ']' | ',' | '.' | ' ' | 'i' | 'l' | '!' | '/' => 0.36,
        'A'..='Z' | 'm' | 'w' => 0.8,
        '\u{2e80}'.. => 1.05,
        _ => 0.63,
    };
    text.chars().map(em).sum::<f64>() * size
}

/// Positions are relative to the label's centre.
pub struct Label {
    pub names: Vec<(String, Point)>,
    pub chips: Vec<(Offer, Point)>,
    /// Where to say that there are more colours than chips.
    pub more: Option<Point>,
    pub size: Point,
}

fn shortened(name: &str) -> String {
    let name = crate::display::printable(name);
    if name.chars().count() > MAX_NAME {
        name.chars().take(MAX_NAME - 1).chain(['…']).collect()
    } else {
        name
    }
}

/// In a chain, a line for each of the node's labels `[j,k]`, after its id unless that says the
/// same.
pub fn names(model: &Model, i: Node) -> Vec<String> {
    let Player { id, label, .. } = &model.document.nodes[i];
    let short = label.as_ref().map_or_else(
        || shortened(id),
        |label| format!("{} ({})", shortened(label), shortened(id)),
    );
    let Some(chain) = model.shape.chain() else {
        return vec![short];
    };
    let labels: Vec<String> = chain.places(i).map(|place| place.to_string()).collect();
    let own = (label.is_some() || !labels.contains(&format!("[{id}]"))).then_some(short);
    let mut lines: Vec<String> = own.into_iter().chain(labels).collect();
    if lines.len() > chain.places(i).count() {
        let label = lines.remove(1);
        lines[0] += &format!(" {label}");
    }
    lines
}

impl Label {
    pub fn new(model: &Model, i: Node) -> Self {
        let names = names(model, i);
        let offers = model.game.offers(i);
        let shown = &offers[..if offers.len() > MAX_CHIPS {
            MAX_CHIPS - 1
        } else {
            offers.len()
        }];
        let height = LINE * (names.len() + shown.len().div_ceil(CHIPS_PER_LINE)) as f64;
        let line = |index: usize| (index as f64 + 0.5) * LINE - height / 2.0;
        let mut width = names
            .iter()
            .map(|name| text_width(name, NAME_SIZE))
            .fold(0.0, f64::max);
        let mut chips = Vec::new();
        let mut more = None;
        for (index, row) in shown.chunks(CHIPS_PER_LINE).enumerate() {
            let bonus_width = |offer: &Offer| {
                if offer.bonus > 0 {
                    text_width(&format!("+{}", offer.bonus), 13.0) + 2.0
                } else {
                    0.0
                }
            };
            let cut_short = shown.len() < offers.len() && row.len() < CHIPS_PER_LINE;
            let row_width = row
                .iter()
                .map(|offer| CHIP + 1.0 + bonus_width(offer))
                .sum::<f64>()
                + if cut_short { CHIP } else { 0.0 };
            let mut at = Point::new((CHIP + 1.0 - row_width) / 2.0, line(names.len() + index));
            for offer in row {
                chips.push((*offer, at));
                at.x += CHIP + 1.0 + bonus_width(offer);
            }
            more = cut_short.then_some(at);
            width = width.max(row_width);
        }
        let names = names
            .into_iter()
            .enumerate()
            .map(|(index, name)| (name, Point::new(0.0, line(index))))
            .collect();
        Self {
            names,
            chips,
            more,
            size: Point::new(width, height),
        }
    }
}
