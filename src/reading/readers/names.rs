//! Looks through a game's names for signs that its file was misread.

use crate::display::quote;
use crate::game::Document;
use crate::reading::remarks::Doubt;
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

/// How many colours are examined to decide whether the colours look like nodes.
const SAMPLED_COLOURS: usize = 20;
/// The distance in code points from an ASCII character to its full-width form.
const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;
/// A name with this many words and final punctuation is taken for a sentence.
const MIN_SENTENCE_WORDS: usize = 4;
/// What tools write where a value is missing.
const MISSING_VALUES: [&str; 8] = ["NA", "N/A", "#N/A", "NaN", "nan", "null", "NULL", "None"];
/// What people write between the names in a list.
const CONNECTIVES: [&str; 5] = ["...", "…", "or", "and", "to"];

/// What looks wrong in the names of the nodes and colours.
///
/// A loose format, such as a table, has no syntax that keeps stray text out of names. If
/// `format_is_loose`, the names are therefore also searched for such text.
pub fn doubts(document: &Document, format_is_loose: bool) -> Vec<Doubt> {
    let ids: Vec<&str> = document.nodes.iter().map(|node| node.id.as_str()).collect();
    let colours: Vec<&str> = document.colours.iter().map(String::as_str).collect();
    let mut doubts = Vec::new();
    for (noun, names) in [("node", &ids), ("colour", &colours)] {
        doubts.extend(spelling_doubts(noun, names));
        if format_is_loose {
            doubts.extend(stray_text_doubts(noun, names));
        }
    }
    if format_is_loose && looks_like_adjacency_list(document) {
        let what =
            "the game has no edges, and its colours look like its nodes, as in an adjacency list";
        doubts.push(what.into());
    }
    doubts.into_iter().map(Doubt::without_remedy).collect()
}

/// Reports the first two names that are nearly the same, and the first name that is garbled.
fn spelling_doubts(noun: &str, names: &[&str]) -> Vec<String> {
    let mut doubts = Vec::new();
    if let Some((first, second)) = near_duplicates(names) {
        let difference = if first.nfd().eq(second.nfd()) {
            "Unicode form"
        } else {
            "case, spacing, punctuation or Unicode form"
        };
        doubts.push(format!(
            "{} and {} were read as two {noun}s, but differ only in {difference}",
            quote(first),
            quote(second)
        ));
    }
    if let Some(name) = names.iter().find(|name| is_garbled(name)) {
        doubts.push(format!(
            "the {noun} {} looks garbled, as if it was saved in the wrong encoding",
            quote(name)
        ));
    }
    doubts
}

/// Reports the first name with stray punctuation, and the first that is probably not a name at all.
fn stray_text_doubts(noun: &str, names: &[&str]) -> Vec<String> {
    let mut doubts = Vec::new();
    if let Some(name) = names.iter().find(|name| has_stray_punctuation(name)) {
        let name = quote(name);
        doubts.push(format!(
            "the {noun} {name} has punctuation left in its name"
        ));
    }
    if let Some(name) = names.iter().find(|name| is_unlikely_name(name)) {
        let name = quote(name);
        doubts.push(format!(
            "{name} was read as a {noun}, but may not be a name"
        ));
    }
    doubts
}

/// Whether lines like `1: 2 3` or `1: 2(5)` listed neighbours, and were read as listing colours.
fn looks_like_adjacency_list(document: &Document) -> bool {
    if !document.edges.is_empty() || document.colours.is_empty() {
        return false;
    }
    document.colours.iter().take(SAMPLED_COLOURS).all(|colour| {
        let without_weight = colour.split('(').next().unwrap_or_default();
        document.node(without_weight).is_some()
    })
}

/// The first two names that a person would take for one.
fn near_duplicates<'a>(names: &[&'a str]) -> Option<(&'a str, &'a str)> {
    if names.iter().all(|name| is_plainly_normalised(name)) {
        return None;
    }
    let mut by_normal_form = HashMap::with_capacity(names.len());
    for &name in names {
        if let Some(earlier) = by_normal_form.insert(normalise(name), name) {
            return Some((earlier, name));
        }
    }
    None
}

/// A quick test for names that [`normalise`] would not change. It spares most large files that
/// cost.
fn is_plainly_normalised(name: &str) -> bool {
    name.bytes()
        .all(|byte| byte.is_ascii_graphic() && !byte.is_ascii_uppercase() && byte != b'.')
}

/// The name without its differences of case, spacing, final full stops and Unicode form.
fn normalise(name: &str) -> String {
    // Spreadsheets write a whole number as 1.0 in one column and as 1 in the next.
    let stem = match name.strip_suffix(".0") {
        Some(whole) if whole.parse::<u64>().is_ok() => whole,
        _ => name.trim_end_matches('.'),
    };
    stem.nfd()
        .map(to_normal_width)
        .filter(|&c| !is_invisible(c))
        .flat_map(char::to_lowercase)
        .collect()
}

/// Turns full-width letters and digits into ASCII. The other compatibility forms are rare in names,
/// and their tables are large.
fn to_normal_width(c: char) -> char {
    if ('！'..='～').contains(&c) {
        char::from((c as u32 - FULL_WIDTH_OFFSET) as u8)
    } else {
        c
    }
}

/// White space, characters of zero width, the byte-order mark and the soft hyphen.
fn is_invisible(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}' | '\u{ad}')
}

/// Whether the name holds UTF-8 that was once decoded as Windows-1252, or the replacement
/// character.
fn is_garbled(name: &str) -> bool {
    let mut pairs = name.chars().zip(name.chars().skip(1));
    pairs.any(|(first, second)| is_misread_utf8(first, second))
        || name.contains(char::REPLACEMENT_CHARACTER)
}

/// Whether these are the first two bytes of a common UTF-8 character, as Windows-1252 shows them.
fn is_misread_utf8(first: char, second: char) -> bool {
    match first {
        'Ã' | 'Â' | 'Ð' | 'Ñ' => ('\u{80}'..='\u{bf}').contains(&second),
        'â' => second == '€',
        _ => false,
    }
}

fn is_unlikely_name(name: &str) -> bool {
    MISSING_VALUES.contains(&name) || CONNECTIVES.contains(&name) || is_range(name)
}

/// A range or a pair of small numbers, like `1-3`.
fn is_range(name: &str) -> bool {
    ["-", "–", ".."]
        .iter()
        .filter_map(|mark| name.split_once(mark))
        .any(|(from, to)| is_small_number(from) && is_small_number(to))
}

/// Whether the text is a number up to 255 without leading zeros.
fn is_small_number(digits: &str) -> bool {
    let is_padded = digits.len() > 1 && digits.starts_with('0');
    digits.parse::<u8>().is_ok() && !is_padded
}

/// Whether the name holds what was probably the syntax around it.
fn has_stray_punctuation(name: &str) -> bool {
    let has_quote = name.starts_with(['\'', '"', '“', '‘', '`']) || name.ends_with(['"', '”']);
    let has_separator =
        name.starts_with([',', ':', '{']) || name.ends_with([',', ':']) || name.contains(';');
    let is_sentence =
        name.ends_with(['.', '!', '?']) && name.split(' ').count() >= MIN_SENTENCE_WORDS;
    let has_arrow = ["->", "<-", "→"].iter().any(|arrow| name.contains(arrow));
    let is_lone_mark = matches!(name, "-" | "--" | "=" | ">" | "|");
    has_quote
        || has_separator
        || is_sentence
        || has_arrow
        || is_lone_mark
        || name.contains(char::is_control)
        || has_unmatched_bracket(name)
}

fn has_unmatched_bracket(name: &str) -> bool {
    [('(', ')'), ('[', ']'), ('{', '}')]
        .into_iter()
        .any(|(open, close)| name.matches(open).count() != name.matches(close).count())
}
