//! Tells the text form from tables and adjacency lists, by counting the kinds of line in a text.

use super::lexer::Line;
use super::lines::Lines;
use super::syntax::{begins_definition, name_or_set};
use crate::reading::readers::Fit;
use std::borrow::Cow;
use std::collections::HashSet;

/// How many lines are examined to decide whether a text is in this form.
const SAMPLED_LINES: usize = 200;

/// How many of the sampled lines are of each kind.
#[derive(Default)]
struct Tally<'a> {
    lines: usize,
    /// Like `1 -> 2`.
    arrows: usize,
    /// Like `1: red`.
    spaced_colons: usize,
    /// Like `1:red`, which could also be one name in a table.
    tight_colons: usize,
    /// Like `V = {1, 2}`. A line counts once for each `=` in it.
    definitions: usize,
    /// A name or a set, and nothing else.
    bare_names: usize,
    opens_with_arrow: bool,
    /// The names seen before a colon with no space after it. A node is given its colours only once,
    /// so a repeated name is part of a longer one, like `GO` in `GO:1`.
    before_tight_colons: HashSet<Vec<Cow<'a, str>>>,
}

pub fn fit(text: &str) -> Fit {
    let mut tally = Tally::default();
    for (_, line) in Lines::new(text).take(SAMPLED_LINES) {
        tally.add(line);
    }
    tally.fit(text)
}

impl<'a> Tally<'a> {
    fn add(&mut self, mut line: Line<'a>) {
        self.lines += 1;
        if begins_definition(line) {
            self.definitions += line.rest.matches('=').count();
            return;
        }
        let Ok(names) = name_or_set(&mut line) else {
            return;
        };
        if line.is_at_arrow() {
            self.arrows += 1;
            if self.lines == 1 {
                self.opens_with_arrow = true;
            }
        } else if line.accept(":") {
            self.add_colon(names, line);
        } else if line.is_at_end() && !names[0].contains(',') {
            self.bare_names += 1;
        }
    }

    /// Counts a line with a colon after its names, unless it is a row of a table: one with tabs, or
    /// one like `GO:1 GO:2`.
    fn add_colon(&mut self, names: Vec<Cow<'a, str>>, after_colon: Line) {
        let rest = after_colon.rest;
        if after_colon.is_at_space() || rest.starts_with(['{', '[']) {
            if !rest.trim_start().contains('\t') {
                self.spaced_colons += 1;
            }
        } else if !rest.contains([':', '\t']) {
            let is_new = self.before_tight_colons.insert(names);
            if is_new {
                self.tight_colons += 1;
            }
        }
    }

    fn fit(&self, text: &str) -> Fit {
        let node_lines = self.spaced_colons + self.tight_colons + self.bare_names;
        let other_lines = self.lines - node_lines;
        if self.opens_with_arrow && 2 * self.arrows >= other_lines {
            return Fit::Sure;
        }
        // A lone definition with brackets, like `A = [[0, 1], [1, 0]]`, is a table that was given a
        // name.
        if self.lines == 1 && self.definitions == 1 {
            return Fit::Possible.when(!text.contains(['(', '[']));
        }
        let clear_statements = self.arrows + self.spaced_colons + self.definitions;
        if clear_statements == 0 {
            return Fit::Possible.when(self.lines > 0 && self.tight_colons == self.lines);
        }
        let statements = clear_statements + self.tight_colons + self.bare_names;
        if 2 * statements <= self.lines {
            return Fit::Faulty.when(self.arrows > 0 && 3 * self.arrows >= self.lines);
        }
        // Colons alone could be an adjacency list.
        if self.arrows > 0 || self.definitions > 0 || text.contains(['*', '+']) {
            Fit::Sure
        } else {
            Fit::Likely
        }
    }
}
