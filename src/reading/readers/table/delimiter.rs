//! Detecting the delimiter between the cells of a table.

use super::row::is_number;
use crate::reading::readers::numbered_lines;

/// How many lines are examined to detect the delimiter.
const SAMPLED_LINES: usize = 50;

/// What stands between two cells of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Delimiter {
    /// Any run of white space.
    Space,
    /// One ASCII character.
    Mark(u8),
}

impl Delimiter {
    pub const COMMA: Self = Self::Mark(b',');
    pub const SEMICOLON: Self = Self::Mark(b';');
    pub const BAR: Self = Self::Mark(b'|');

    /// The mark that a first line like `sep=;` declares, or else one that at least half of the
    /// first lines have outside quotes and brackets.
    pub fn detect(text: &str) -> Self {
        let first_line = text.lines().next().unwrap_or_default();
        if let &[b's', b'e', b'p', b'=', mark] = first_line.as_bytes() {
            return Self::Mark(mark);
        }
        let sample = without_enclosed_text(sampled_lines(text));
        let sample: Vec<&str> = sample.lines().collect();
        for mark in [b'\t', b';', b'|', b','] {
            if separates_cells(mark, &sample) {
                return Self::Mark(mark);
            }
        }
        Self::Space
    }

    pub fn matches(self, c: char) -> bool {
        match self {
            Self::Space => c.is_whitespace(),
            Self::Mark(mark) => c == char::from(mark),
        }
    }

    /// The delimiter to give to the CSV parser.
    pub fn byte(self) -> u8 {
        match self {
            Self::Space => b' ',
            Self::Mark(mark) => mark,
        }
    }
}

/// Whether a trimmed line begins like a comment, a declaration of the delimiter, or DOS's mark for
/// the end of a file.
pub fn looks_like_comment(line: &str) -> bool {
    line.starts_with(['#', '%', '\u{1a}']) || line.starts_with("//") || line.starts_with("sep=")
}

/// The first lines that are not blank. Those like comments count only if there are no others.
fn sampled_lines(text: &str) -> impl Iterator<Item = &str> {
    let has_only_comments = numbered_lines(text).all(|(_, line)| looks_like_comment(line));
    text.lines()
        .filter(|line| !line.trim().is_empty())
        .filter(move |line| has_only_comments || !looks_like_comment(line.trim_start()))
        .take(SAMPLED_LINES)
}

/// The lines as one text, without what is inside double quotes, parentheses or braces. Only quotes
/// reach past the end of a line.
fn without_enclosed_text<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let mut outside = String::new();
    let mut is_quoted = false;
    for line in lines {
        let mut depth: usize = 0;
        for c in line.chars() {
            match c {
                '"' => is_quoted = !is_quoted,
                '(' | '{' if !is_quoted => depth += 1,
                ')' | '}' if !is_quoted => depth = depth.saturating_sub(1),
                _ => {}
            }
            if !is_quoted && depth == 0 {
                outside.push(c);
            }
        }
        if !is_quoted {
            outside.push('\n');
        }
    }
    outside
}

/// Whether at least half of the lines have the mark, and it serves as a delimiter in them.
fn separates_cells(mark: u8, sample: &[&str]) -> bool {
    let with_mark = sample.iter().filter(|line| line.as_bytes().contains(&mark));
    if 2 * with_mark.count() < sample.len() {
        return false;
    }
    match mark {
        b',' => !sample.iter().all(|line| has_commas_only_in_cells(line)),
        b';' => sample.iter().any(|line| has_inner_semicolon(line)),
        _ => true,
    }
}

/// Whether the line is like `1,1 1,2` or `a b 0,5`, where spaces separate the cells and the commas
/// are inside them.
fn has_commas_only_in_cells(line: &str) -> bool {
    let has_several_words = line.split_whitespace().nth(1).is_some();
    let mut with_comma = line.split_whitespace().filter(|word| word.contains(','));
    has_several_words && with_comma.all(is_pair_of_numbers)
}

fn is_pair_of_numbers(word: &str) -> bool {
    let pair = word.trim_matches(['[', ']']).split_once(',');
    pair.is_some_and(|(left, right)| is_number(left) && is_number(right))
}

/// A semicolon at the end, as in `a,b;`, only ends a statement.
fn has_inner_semicolon(line: &str) -> bool {
    line.trim_end().trim_end_matches(';').contains(';')
}
