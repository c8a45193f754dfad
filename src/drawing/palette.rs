//! A fill and a letter for each colour, so that nothing is told by hue alone.

use crate::game::{Colour, Document, Rgb};
use std::collections::HashSet;
use std::ops::Range;

/// The fills for colours whose name is a hue. The shades are ones that colour-blind people can tell
/// apart.
const NAMED: [(&str, u32); 17] = [
    ("red", 0xd23b22),
    ("blue", 0x1464b4),
    ("green", 0x2fb58c),
    ("yellow", 0xf0e442),
    ("orange", 0xe69f00),
    ("purple", 0x7b3fa0),
    ("violet", 0x9467d6),
    ("pink", 0xf2a7c8),
    ("brown", 0x7d5226),
    ("black", 0x1b1b1b),
    ("white", 0xffffff),
    ("grey", 0xa0a0a0),
    ("gray", 0xa0a0a0),
    ("cyan", 0x66d4ee),
    ("magenta", 0xb52a86),
    ("⊤", 0xfbf3c8),
    ("⊥", 0x3a3a44),
];

/// The spare fills for all other colours: Okabe and Ito's palette, then darker and lighter shades.
/// Each is paired with the hue that it resembles, or with `""` if there is none. It is skipped if
/// the game has a colour of that name.
const UNNAMED: [(u32, &str); 12] = [
    (0xe69f00, "orange"),
    (0x0b6bae, "blue"),
    (0x2fb58c, "green"),
    (0xd98ab8, "pink"),
    (0xf0e442, "yellow"),
    (0x8ccdf2, "cyan"),
    (0xb8480a, "red"),
    (0x5b3a94, "purple"),
    (0xb9b9b9, "grey"),
    (0x14594a, ""),
    (0x7a1f45, ""),
    (0xe3d0a8, ""),
];

/// The fill if every spare shade would clash.
const BLACK: Rgb = Rgb(0);
/// On a fill with more luminance than this, black reads better than white.
const LIGHT: f64 = 0.18;
/// A fill whose luminance is outside this range is hard to see on a dark or a light page.
const VISIBLE_ON_ANY_PAGE: Range<f64> = 0.05..0.7;

/// How one colour of a game is drawn.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Swatch {
    /// `#rrggbb`.
    pub fill: String,
    /// Black or white, whichever reads better on the fill.
    pub ink: &'static str,
    /// One or two characters that no other colour of the game has.
    pub letter: String,
    /// Whether the fill is so light or so dark that it could vanish on the page.
    pub needs_outline: bool,
}

/// The swatch of each colour of a game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Palette(Vec<Swatch>);

impl std::ops::Index<Colour> for Palette {
    type Output = Swatch;

    fn index(&self, colour: Colour) -> &Swatch {
        &self.0[colour.index()]
    }
}

impl Palette {
    pub fn new(document: &Document) -> Self {
        let swatches = fills(document)
            .into_iter()
            .zip(letters(&document.colours))
            .map(|(fill, letter)| Swatch::new(fill, letter));
        Self(swatches.collect())
    }

    pub fn iter(&self) -> impl Iterator<Item = &Swatch> {
        self.0.iter()
    }
}

impl Swatch {
    fn new(fill: Rgb, letter: String) -> Self {
        let ink = if luminance(fill) > LIGHT {
            "#000"
        } else {
            "#fff"
        };
        Self {
            fill: fill.to_string(),
            ink,
            letter,
            needs_outline: !VISIBLE_ON_ANY_PAGE.contains(&luminance(fill)),
        }
    }
}

/// For each colour, the shade that the user picked, or that it is named after, or a spare one.
fn fills(document: &Document) -> Vec<Rgb> {
    let names = &document.colours;
    let is_taken = |hue: &str| names.iter().any(|name| name.eq_ignore_ascii_case(hue));
    let mut spare = UNNAMED
        .iter()
        .filter(|(_, hue)| !is_taken(hue))
        .map(|&(rgb, _)| Rgb(rgb))
        .cycle();
    let mut fills = Vec::new();
    for name in names {
        // A colour with a picked shade still uses up its spare one, so that picking a shade does
        // not change those of the later colours.
        let usual = match named_shade(name) {
            Some(shade) => shade,
            None => spare.next().unwrap_or(BLACK),
        };
        fills.push(document.shade(name).unwrap_or(usual));
    }
    fills
}

/// The shade of a colour whose name is a hue, or is in hexadecimal.
fn named_shade(name: &str) -> Option<Rgb> {
    if let Some(shade) = Rgb::parse(name) {
        return Some(shade);
    }
    NAMED
        .iter()
        .find(|(hue, _)| hue.eq_ignore_ascii_case(name))
        .map(|&(_, rgb)| Rgb(rgb))
}

/// Relative luminance, with sRGB's curve taken as a plain power.
fn luminance(Rgb(rgb): Rgb) -> f64 {
    const GAMMA: f64 = 2.2;
    let linear = |channel: u8| (f64::from(channel) / 255.0).powf(GAMMA);
    let [_, red, green, blue] = rgb.to_be_bytes();
    // The weights are those of ITU-R BT.709.
    0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}

/// The letter of each colour. If no letter is free for a colour, it gets its initial followed by
/// its index.
fn letters(names: &[String]) -> Vec<String> {
    let mut taken: HashSet<String> = names
        .iter()
        .filter(|name| is_own_letter(name))
        .cloned()
        .collect();
    let mut letters = Vec::new();
    for (index, name) in names.iter().enumerate() {
        match free_letter(name, &taken) {
            Some(letter) => {
                taken.insert(letter.clone());
                letters.push(letter);
            }
            None => letters.push(format!("{}{index}", initial(name))),
        }
    }
    letters
}

/// The name's initial if that is free, or else the initial with one of the later characters.
fn free_letter(name: &str, taken: &HashSet<String>) -> Option<String> {
    if let Some(letter) = truth_letter(name)
        && !taken.contains(letter)
    {
        return Some(letter.into());
    }
    if is_own_letter(name) {
        return Some(name.into());
    }
    let initial = initial(name);
    let later = name.chars().filter(|&c| is_visible(c)).skip(1);
    let pairs = later.map(|second| format!("{initial}{second}"));
    std::iter::once(initial.to_string())
        .chain(pairs)
        .find(|letter| !taken.contains(letter))
}

fn initial(name: &str) -> char {
    name.chars().find(|&c| is_visible(c)).unwrap_or('?')
}

/// A name of one or two characters is its own letter, so no other colour may take it.
fn is_own_letter(name: &str) -> bool {
    name.chars().count() <= 2 && name.chars().all(is_visible)
}

fn is_visible(c: char) -> bool {
    !c.is_whitespace() && !c.is_control()
}

/// The letter for a truth value. The signs ⊤ and ⊥ themselves are too thin to tell apart when
/// small.
fn truth_letter(name: &str) -> Option<&'static str> {
    match name {
        "⊤" => Some("T"),
        "⊥" => Some("F"),
        _ => None,
    }
}
