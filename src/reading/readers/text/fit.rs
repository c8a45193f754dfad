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
    /// Like `1: red` or `1:{red}`.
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
    tally.verdict(text)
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
        } else if line.is_at_end() {
            // `1,2` parses as one name, but is more likely a row of a table.
            let is_table_row = names[0].contains(',');
            if !is_table_row {
                self.bare_names += 1;
            }
        }
    }

    /// Counts a line with a colon after its names, unless it looks like a row of a table.
    fn add_colon(&mut self, names: Vec<Cow<'a, str>>, after_colon: Line) {
        let rest = after_colon.rest;
        let is_spaced = after_colon.is_at_space() || rest.starts_with(['{', '[']);
        if is_spaced {
            let is_table_row = rest.trim_start().contains('\t');
            if !is_table_row {
                self.spaced_colons += 1;
            }
            return;
        }
        // A second colon suggests cells like `GO:1 GO:2`.
        let is_table_row = rest.contains([':', '\t']);
        if is_table_row {
            return;
        }
        let is_new = self.before_tight_colons.insert(names);
        if is_new {
            self.tight_colons += 1;
        }
    }

    /// How well the text fits, given its tally. The first case that applies decides.
    fn verdict(&self, text: &str) -> Fit {
        if self.is_list_of_arrows() {
            return Fit::Sure;
        }

        let is_lone_definition = self.lines == 1 && self.definitions == 1;
        if is_lone_definition {
            // `A = [[0, 1], [1, 0]]` is a table that was given a name.
            let is_named_table = text.contains(['(', '[']);
            return Fit::Possible.when(!is_named_table);
        }

        // Tight colons and bare names also occur in tables, so they are weaker evidence.
        let clear_statements = self.arrows + self.spaced_colons + self.definitions;
        if clear_statements == 0 {
            let has_only_tight_colons = self.lines > 0 && self.tight_colons == self.lines;
            return Fit::Possible.when(has_only_tight_colons);
        }

        let statements = clear_statements + self.tight_colons + self.bare_names;
        let most_lines_are_statements = 2 * statements > self.lines;
        if !most_lines_are_statements {
            let a_third_are_arrows = 3 * self.arrows >= self.lines;
            return Fit::Faulty.when(a_third_are_arrows);
        }

        // `1: 2 3` could also be an adjacency list, but that has no arrows or definitions, no `*`
        // for a strategy and no `+` for a bonus.
        let has_own_syntax = self.arrows > 0 || self.definitions > 0 || text.contains(['*', '+']);
        if has_own_syntax {
            Fit::Sure
        } else {
            Fit::Likely
        }
    }

    /// Whether the first line has an arrow, and so do at least half of the lines that do not
    /// describe a node.
    fn is_list_of_arrows(&self) -> bool {
        let node_lines = self.spaced_colons + self.tight_colons + self.bare_names;
        let other_lines = self.lines - node_lines;
        self.opens_with_arrow && 2 * self.arrows >= other_lines
    }
}
