//! A fill and a letter for each colour, so that nothing is told by hue alone.

use crate::game::{Colour, Document, Rgb};

/// Colours that are called after a hue get it, in a shade that colour-blind people can tell from
/// the others.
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

/// Okabe and Ito's palette, then darker and lighter shades. Each has the named hue that it would
/// clash with.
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Swatch {
    /// `#rrggbb`.
    pub fill: String,
    /// Black or white, whichever reads better on the fill.
    pub ink: &'static str,
    /// One or two characters that no other colour of the game has.
    pub letter: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Palette(Vec<Swatch>);

impl std::ops::Index<Colour> for Palette {
    type Output = Swatch;

    fn index(&self, colour: Colour) -> &Swatch {
        &self.0[colour.index()]
    }
}

impl Palette {
    pub fn iter(&self) -> impl Iterator<Item = &Swatch> {
        self.0.iter()
    }

    pub fn new(document: &Document) -> Self {
        let names = &document.colours;
        let is_taken = |hue: &str| names.iter().any(|name| name.eq_ignore_ascii_case(hue));
        let mut spare = UNNAMED
            .iter()
            .filter(|(_, hue)| !is_taken(hue))
            .map(|&(rgb, _)| rgb)
            .cycle();
        // A name of one or two characters is its own letter, so no other colour may take it.
        let is_short = |name: &String| {
            name.chars().count() <= 2
                && !name.contains(|c: char| c.is_whitespace() || c.is_control())
        };
        let mut letters: std::collections::HashSet<String> = names
            .iter()
            .filter(|name| is_short(name))
            .cloned()
            .collect();
        let swatch = |(index, name): (usize, &String)| {
            // A spare shade is used up even so, or picking one would change those of the later
            // colours.
            let usual = hue_of(name).or_else(|| spare.next()).unwrap_or_default();
            let rgb = document.shade(name).map_or(usual, |Rgb(picked)| picked);
            let mut characters = name
                .chars()
                .filter(|c| !c.is_whitespace() && !c.is_control());
            let first = characters.next().unwrap_or('?');
            let pairs = characters.map(|second| format!("{first}{second}"));
            let mut options = std::iter::once(first.to_string()).chain(pairs);
            let letter = match truth_letter(name).filter(|letter| letters.insert(letter.clone())) {
                None if is_short(name) => Some(name.clone()),
                None => options.find(|option| letters.insert(option.clone())),
                letter => letter,
            };
            let letter = letter.unwrap_or_else(|| format!("{first}{index}"));
            Swatch {
                fill: Rgb(rgb).to_string(),
                ink: if luminance(rgb) > 0.18 {
                    "#000"
                } else {
                    "#fff"
                },
                letter,
            }
        };
        Self(names.iter().enumerate().map(swatch).collect())
    }
}

/// On a small chip, ⊤ and ⊥ are too thin to tell apart.
fn truth_letter(name: &str) -> Option<String> {
    [("⊤", "T"), ("⊥", "F")]
        .into_iter()
        .find(|&(symbol, _)| symbol == name)
        .map(|(_, letter)| letter.into())
}

fn hue_of(name: &str) -> Option<u32> {
    let hex = Rgb::parse(name).map(|Rgb(rgb)| rgb);
    hex.or_else(|| {
        NAMED
            .iter()
            .find(|(hue, _)| hue.eq_ignore_ascii_case(name))
            .map(|&(_, rgb)| rgb)
    })
}

/// Relative luminance, with sRGB's curve taken as a plain power.
fn luminance(rgb: u32) -> f64 {
    let channel = |shift: u32| (f64::from(rgb >> shift & 255) / 255.0).powf(2.2);
    0.2126 * channel(16) + 0.7152 * channel(8) + 0.0722 * channel(0)
}
