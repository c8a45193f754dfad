//! Splits the text form into lines. A set that follows a `=` counts as part of that line, even if
//! it spans several.

use super::lexer::Line;

/// The lines that are neither blank nor comments, each with the number that it starts on.
pub struct Lines<'a> {
    rest: &'a str,
    /// The number of the first line of `rest`.
    number: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text,
            number: 1,
        }
    }

    /// Takes the next line; if that opens a set, also those up to the end of the set.
    fn take_line(&mut self) -> Line<'a> {
        let mut length = 0;
        let mut opened = 0;
        let mut closed = 0;
        for line in self.rest.split_inclusive('\n') {
            let is_in_set = opened > closed;
            if is_in_set || opens_set(line) {
                opened += line.matches(['{', '[']).count();
                closed += line.matches(['}', ']']).count();
            }
            length += line.len();
            self.number += 1;
            let set_continues = opened > closed;
            if !set_continues {
                break;
            }
        }
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        Line { rest: taken }
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = (usize, Line<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            let number = self.number;
            let line = self.take_line();
            if !line.is_at_end() {
                return Some((number, line));
            }
        }
        None
    }
}

/// Whether a bracket follows the line's first `=`. A line with a quote or a comment never counts,
/// since brackets inside those would be miscounted.
fn opens_set(line: &str) -> bool {
    let Some((_, value)) = line.split_once('=') else {
        return false;
    };
    value.trim_start().starts_with(['{', '[']) && !line.contains(['"', '#'])
}
