//! The parts of statements in the text form that can be read without knowing the game, and the
//! looking ahead that tells statements apart.

use super::lexer::Line;
use crate::error::{Error, Result};
use crate::game::Exact;
use crate::reading::draft::NodeFacts;
use std::borrow::Cow;

/// The characters that end a word inside brackets. The backslash is that of LaTeX's `\}`.
pub const ITEM_END: &str = ",)]\\";
const ELLIPSES: [&str; 4] = ["...", "…", "\\ldots", "\\dots"];

/// The left side of a definition: `V`, `C(1)` or `w(1, 2)`.
pub struct Head<'a> {
    pub name: Cow<'a, str>,
    pub arguments: Vec<Cow<'a, str>>,
}

/// Moves past the left side of a definition and its `=`, if they come next.
pub fn definition_head<'a>(line: &mut Line<'a>) -> Option<Head<'a>> {
    let mut ahead = *line;
    let head = head(&mut ahead)?;
    // The arrow `=>` begins with the same mark.
    if ahead.is_at_arrow() || !ahead.accept_any(&["=", ":="]) {
        return None;
    }
    *line = ahead;
    Some(head)
}

/// A name and its arguments, or `None` if the text does not parse as such. `C_1` and `s_1` stand
/// for `C(1)` and `s(1)`.
fn head<'a>(line: &mut Line<'a>) -> Option<Head<'a>> {
    let mut name = line.word("(=").ok()?;
    let mut arguments = Vec::new();
    if !line.is_at_space() && line.accept("(") {
        while !line.accept(")") {
            arguments.push(line.word(ITEM_END).ok()?);
            line.accept(",");
        }
    } else if let Some((letter @ ("C" | "s"), node)) = name.split_once('_') {
        arguments.push(node.to_string().into());
        name = letter.to_string().into();
    }
    Some(Head { name, arguments })
}

pub fn begins_definition(mut line: Line) -> bool {
    definition_head(&mut line).is_some()
}

/// Whether a name and then an arrow come next.
pub fn begins_edge(mut line: Line) -> bool {
    line.name().is_ok() && line.is_at_arrow()
}

/// Whether a name and then an arrow or a colon come next.
pub fn begins_statement(mut line: Line) -> bool {
    line.name().is_ok() && (line.is_at_arrow() || line.is_at(":"))
}

/// Whether a name, a colon and a number come next, as they do at the end of `1 -> 2, 3 : 5`.
pub fn begins_weighted_target(mut line: Line) -> bool {
    line.name().is_ok()
        && line.accept(":")
        && line.name().is_ok_and(|word| Exact::is_numeral(&word))
}

/// `a` or `{a, b}`. The result is never empty.
pub fn name_or_set<'a>(line: &mut Line<'a>) -> Result<Vec<Cow<'a, str>>> {
    if !line.accept("{") {
        return Ok(vec![line.name()?]);
    }
    // In `{1,2}` the comma separates two members. In `{1,2 3,4}` the space does, and the commas are
    // part of the names.
    let members = line.rest.split('}').next().unwrap_or_default();
    let is_separated_by_spaces = members.trim().contains(' ');
    let mut names = Vec::new();
    while !line.accept("}") {
        let name = if is_separated_by_spaces {
            line.name()?
        } else {
            line.word(",")?
        };
        names.push(name);
        line.accept_any(&[",", ";"]);
    }
    if names.is_empty() {
        return Err(Error::new("the set is empty"));
    }
    Ok(names)
}

/// A set or a list in any brackets, of which `read_item` reads each member.
pub fn bracketed_list<'a>(
    line: &mut Line<'a>,
    mut read_item: impl FnMut(&mut Line<'a>) -> Result<()>,
) -> Result<()> {
    let Some(close) = line.open_bracket() else {
        return Err(line.expected("a set in braces"));
    };
    while !line.accept(close) {
        if ELLIPSES.iter().any(|dots| line.is_at(dots)) {
            return Err(Error::new("write out all the members, without dots"));
        }
        read_item(line)?;
        line.accept(",");
    }
    Ok(())
}

/// The weight after an edge, if it has one: `: 2`, `= 2`, `(2)` or `[weight=2]`.
pub fn trailing_weight<'a>(line: &mut Line<'a>) -> Result<Option<Cow<'a, str>>> {
    if line.accept_any(&[":", "="]) {
        return line.name().map(Some);
    }
    // A bracket may also begin the name in another statement, as in `(1,2) -> (1,3)`.
    if line.is_at_bracket() && begins_edge(*line) {
        return Ok(None);
    }
    let Some(close) = line.open_bracket() else {
        return Ok(None);
    };
    if line.accept_any(&["weight", "w"]) {
        line.accept_any(&["=", ":"]);
    }
    let weight = line.word(")]")?;
    line.require(close)?;
    Ok(Some(weight))
}

/// `red* blue+2` or `{red*, blue+2}`: a node's colours, with its strategy and its bonuses.
pub fn colour_list<'a>(line: &mut Line<'a>, facts: &mut NodeFacts<'a>) -> Result<()> {
    let names = match line.open_bracket() {
        Some(close) => bracketed_colours(line, close, facts)?,
        None => bare_colours(line, facts)?,
    };
    facts.colours = Some(names);
    Ok(())
}

/// The colours up to and including the bracket `close`.
fn bracketed_colours<'a>(
    line: &mut Line<'a>,
    close: &str,
    facts: &mut NodeFacts<'a>,
) -> Result<Vec<Cow<'a, str>>> {
    let mut names = Vec::new();
    loop {
        line.accept(",");
        if line.accept(close) {
            return Ok(names);
        }
        if line.is_at_end() {
            return Err(line.expected(close));
        }
        names.push(colour(line, ITEM_END, facts)?);
    }
}

/// The colours up to the end of the line, a semicolon or another statement.
fn bare_colours<'a>(line: &mut Line<'a>, facts: &mut NodeFacts<'a>) -> Result<Vec<Cow<'a, str>>> {
    let mut names = Vec::new();
    loop {
        let mut ahead = *line;
        ahead.accept(",");
        // The first word is always taken as a colour.
        let is_at_next_statement = !names.is_empty() && begins_statement(ahead);
        if ahead.is_at_end() || ahead.is_at(";") || is_at_next_statement {
            return Ok(names);
        }
        *line = ahead;
        names.push(colour(line, ",", facts)?);
    }
}

/// A colour's name. The `*` and the `+bonus` that may follow it go into `facts`.
fn colour<'a>(
    line: &mut Line<'a>,
    terminators: &str,
    facts: &mut NodeFacts<'a>,
) -> Result<Cow<'a, str>> {
    let name = line.word(terminators)?;
    loop {
        if line.accept("+") {
            let bonus = line.word(terminators)?;
            facts.bonuses.push((name.clone(), bonus));
        } else if line.accept("*") {
            if facts.strategy.is_some() {
                let cause = "only one colour can have the * that marks where the node starts";
                return Err(Error::new(cause));
            }
            facts.strategy = Some(name.clone());
        } else {
            return Ok(name);
        }
    }
}
