//! The label beside a node: its name, and below that its bonuses.

use super::geometry::Rect;
use super::palette::Palette;
use crate::display::printable;
use crate::game::{Colour, Node, Point};
use crate::shape::Model;

/// The font size of a node's name.
pub const NAME_SIZE: f64 = 16.0;
/// The font size of a bonus.
pub const BONUS_SIZE: f64 = 15.0;
pub const NAME_HEIGHT: f64 = 20.0;

const BONUS_HEIGHT: f64 = 24.0;
/// The room in a bonus's pill for its round ends.
const BONUS_PADDING: f64 = 16.0;
const BONUS_GAP: f64 = 3.0;
const BONUSES_PER_LINE: usize = 2;
const MAX_BONUSES: usize = 8;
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

/// A node's label. Places are relative to its centre.
pub struct Label {
    pub name: String,
    pub name_at: Point,
    pub bonuses: Vec<Bonus>,
    pub size: Point,
}

/// A pill that reads like `r +2`.
pub struct Bonus {
    /// `None` for the pill that counts the bonuses that there is no room for.
    pub colour: Option<Colour>,
    pub text: String,
    pub rect: Rect,
}

impl Label {
    pub fn new(model: &Model, palette: &Palette, i: Node) -> Self {
        let name = name(model, i);
        let mut bonuses = bonuses(model, palette, i);
        let lines = bonuses.len().div_ceil(BONUSES_PER_LINE);
        let height = NAME_HEIGHT + lines as f64 * (BONUS_GAP + BONUS_HEIGHT);
        let mut width = text_width(&name, NAME_SIZE);

        let mut top = NAME_HEIGHT + BONUS_GAP - height / 2.0;
        for line in bonuses.chunks_mut(BONUSES_PER_LINE) {
            width = width.max(arrange_in_line(line, top));
            top += BONUS_HEIGHT + BONUS_GAP;
        }
        Self {
            name,
            name_at: Point::new(0.0, (NAME_HEIGHT - height) / 2.0),
            bonuses,
            size: Point::new(width, height),
        }
    }
}

impl Bonus {
    /// A pill with its top left corner at the origin.
    fn new(colour: Option<Colour>, text: String) -> Self {
        let width = text_width(&text, BONUS_SIZE) + BONUS_PADDING;
        let rect = Rect::holding([Point::default(), Point::new(width, BONUS_HEIGHT)]);
        Self { colour, text, rect }
    }
}

fn bonuses(model: &Model, palette: &Palette, i: Node) -> Vec<Bonus> {
    let mut bonuses = Vec::new();
    for offer in model.game.offers(i) {
        if offer.bonus > 0 {
            let text = format!("{} +{}", palette[offer.colour].letter, offer.bonus);
            bonuses.push(Bonus::new(Some(offer.colour), text));
        }
    }
    if bonuses.len() > MAX_BONUSES {
        let left_out = bonuses.split_off(MAX_BONUSES - 1);
        bonuses.push(Bonus::new(None, format!("{} more", left_out.len())));
    }
    bonuses
}

/// Puts the pills side by side, centred on `x = 0`. Returns the width of the line.
fn arrange_in_line(line: &mut [Bonus], top: f64) -> f64 {
    let with_gaps: f64 = line
        .iter()
        .map(|bonus| bonus.rect.size().x + BONUS_GAP)
        .sum();
    let width = with_gaps - BONUS_GAP;
    let mut left = -width / 2.0;
    for bonus in line {
        bonus.rect = bonus.rect.shifted(Point::new(left, top));
        left = bonus.rect.max.x + BONUS_GAP;
    }
    width
}

/// A node's name. In a chain its place `[j,k]` follows, as node `k` of cycle `j`, unless the name
/// is just one of its places.
fn name(model: &Model, i: Node) -> String {
    let node = &model.document.nodes[i];
    let own_name = match &node.label {
        Some(label) => format!("{} ({})", shortened(label), shortened(&node.id)),
        None => shortened(&node.id),
    };
    let Some(chain) = model.shape.chain() else {
        return own_name;
    };
    let places: Vec<String> = chain.places(i).map(|place| place.to_string()).collect();
    let is_named_by_place = node.label.is_none() && places.contains(&format!("[{}]", node.id));
    if is_named_by_place {
        places[0].clone()
    } else {
        format!("{own_name} {}", places[0])
    }
}

/// The place of a link node in the later of the two cycles that share it.
pub fn second_name(model: &Model, i: Node) -> Option<String> {
    let place = model.shape.chain()?.places(i).nth(1)?;
    Some(place.to_string())
}

fn shortened(name: &str) -> String {
    let name = printable(name);
    if name.chars().count() <= MAX_NAME_LENGTH {
        return name;
    }
    let start: String = name.chars().take(MAX_NAME_LENGTH - 1).collect();
    start + "…"
}
