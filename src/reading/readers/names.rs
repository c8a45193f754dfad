//! Names that give away a misreading.

use crate::display::quote;
use crate::game::Document;
use crate::reading::remarks::Doubt;
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

/// `is_loose` says that the format has no syntax to keep punctuation out of names.
pub fn doubts(document: &Document, is_loose: bool) -> Vec<Doubt> {
    let ids: Vec<&str> = document.nodes.iter().map(|node| node.id.as_str()).collect();
    let colours: Vec<&str> = document.colours.iter().map(String::as_str).collect();
    let mut said = Vec::new();
    for (noun, names) in [("node", ids), ("colour", colours)] {
        said.extend(twins(&names).map(|(a, b)| {
            let how = if a.nfd().eq(b.nfd()) {
                "Unicode form"
            } else {
                "case, spacing, punctuation or Unicode form"
            };
            format!(
                "{} and {} were read as two {noun}s, but differ only in {how}",
                quote(a),
                quote(b)
            )
        }));
        let first = |is_odd: fn(&str) -> bool| {
            names
                .iter()
                .find(|name| is_odd(name))
                .map(|name| quote(name))
        };
        said.extend(first(is_garbled).map(|name| {
            format!("the {noun} {name} looks garbled, as if it was saved in the wrong encoding")
        }));
        if is_loose {
            said.extend(
                first(has_punctuation)
                    .map(|name| format!("the {noun} {name} has punctuation left in its name")),
            );
            said.extend(
                first(is_no_name)
                    .map(|name| format!("{name} was read as a {noun}, but may not be a name")),
            );
        }
    }
    let is_node = |colour: &String| {
        document
            .nodes
            .iter()
            .any(|node| colour.split('(').next() == Some(&node.id))
    };
    if is_loose
        && document.edges.is_empty()
        && !document.colours.is_empty()
        && document.colours.iter().take(20).all(is_node)
    {
        said.push(
            "the game has no edges, and its colours look like its nodes, as in an adjacency list"
                .into(),
        );
    }
    said.into_iter().map(|what| Doubt::new(what, "")).collect()
}

fn twins<'a>(names: &[&'a str]) -> Option<(&'a str, &'a str)> {
    let is_plain = |name: &&str| {
        name.bytes()
            .all(|byte| byte.is_ascii_graphic() && !byte.is_ascii_uppercase() && byte != b'.')
    };
    if names.iter().all(is_plain) {
        return None;
    }
    let is_seen = |c: &char| {
        !c.is_whitespace() && !matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}' | '\u{ad}')
    };
    // Full-width letters and digits. The other compatibility forms are rare in names, and their
    // tables are large.
    let narrow = |c: char| {
        if ('！'..='～').contains(&c) {
            char::from((c as u32 - 0xfee0) as u8)
        } else {
            c
        }
    };
    let mut seen = HashMap::with_capacity(names.len());
    names.iter().find_map(|&name| {
        // Spreadsheets write a whole number as 1.0 in one column and as 1 in the next.
        let stem = name
            .strip_suffix(".0")
            .filter(|stem| stem.parse::<u64>().is_ok())
            .unwrap_or(name.trim_end_matches('.'));
        let folded: String = stem
            .nfd()
            .map(narrow)
            .filter(is_seen)
            .flat_map(char::to_lowercase)
            .collect();
        Some((seen.insert(folded, name)?, name))
    })
}

/// UTF-8 that was once read as Windows-1252, or characters that were lost.
fn is_garbled(name: &str) -> bool {
    let mut pairs = name.chars().zip(name.chars().skip(1));
    pairs.any(|pair| {
        matches!(
            pair,
            ('Ã' | 'Â' | 'Ð' | 'Ñ', '\u{80}'..='\u{bf}') | ('â', '€')
        )
    }) || name.contains('\u{fffd}')
}

/// A missing value, a word of a sentence, or a range or pair of small numbers like `1-3`.
fn is_no_name(name: &str) -> bool {
    let is_small = |digits: &str| {
        digits.parse::<u8>().is_ok() && (digits.len() == 1 || !digits.starts_with('0'))
    };
    matches!(
        name,
        "NA" | "N/A"
            | "#N/A"
            | "NaN"
            | "nan"
            | "null"
            | "NULL"
            | "None"
            | "..."
            | "…"
            | "or"
            | "and"
            | "to"
    ) || ["-", "–", ".."].iter().any(|mark| {
        name.split_once(mark)
            .is_some_and(|(a, b)| is_small(a) && is_small(b))
    })
}

fn has_punctuation(name: &str) -> bool {
    let is_unmatched =
        |(open, close): (char, char)| name.matches(open).count() != name.matches(close).count();
    let is_quoted = name.starts_with(['\'', '"', '“', '‘', '`']) || name.ends_with(['"', '”']);
    is_quoted
        || name.ends_with([',', ':'])
        || name.contains(';')
        || (name.ends_with(['.', '!', '?']) && name.split(' ').count() > 3)
        || name.starts_with([',', ':', '{'])
        || name.contains(char::is_control)
        || ["->", "<-", "→"].iter().any(|arrow| name.contains(arrow))
        || matches!(name, "-" | "--" | "=" | ">" | "|")
        || [('(', ')'), ('[', ']'), ('{', '}')]
            .into_iter()
            .any(is_unmatched)
}
