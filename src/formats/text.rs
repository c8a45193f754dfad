//! The text form, for typing a game quickly.
//!
//! ```text
//! # a node, its colours, a * on the one it starts with, and bonuses
//! 1: red* blue+2
//! # edges, with a weight after a colon
//! 1 -> 2 -> 3
//! 3 <-> 1 : 1/2
//! ```

use super::draft::{Draft, NodeFacts};
use super::json_writer::quoted;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Document, Exact};
use std::borrow::Cow;

const ARROWS: [(&str, Direction); 7] = [
    ("<->", Direction::Both),
    ("->", Direction::Forth),
    ("<-", Direction::Back),
    ("→", Direction::Forth),
    ("←", Direction::Back),
    ("↔", Direction::Both),
    ("⇄", Direction::Both),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Forth,
    Back,
    Both,
}

/// Whether the first line that is no comment is a node with colours, or an edge with an arrow.
pub fn is_text(text: &str) -> bool {
    // NetworkX's `a,b,{'weight': 2}` has a colon after its first word too.
    let first = text.lines().map(Line).find(|line| !line.is_done()).filter(|line| !line.0.trim_end().ends_with('}'));
    first.is_some_and(|mut line| {
        line.name().is_ok()
            && (line.arrow().is_some() || (line.accept(":") && !text.contains('\t') && is_mostly_text(text)))
    })
}

/// Tells `1: a b` from a spreadsheet's title line that has a colon in it.
fn is_mostly_text(text: &str) -> bool {
    let second = text.lines().map(Line).filter(|line| !line.is_done()).nth(1);
    second.is_none_or(|mut line| {
        line.name().is_ok_and(|name| {
            line.arrow().is_some() || line.accept(":") || (line.is_done() && !name.contains([',', ';']))
        })
    })
}

/// What is left of a line.
#[derive(Clone, Copy)]
struct Line<'a>(&'a str);

fn ends_name(rest: &str) -> bool {
    rest.starts_with(|c: char| c.is_whitespace() || ":*+#\"".contains(c))
        || ARROWS.iter().any(|(arrow, _)| rest.starts_with(arrow))
}

impl<'a> Line<'a> {
    fn is_done(&self) -> bool {
        self.0.trim_start().chars().next().is_none_or(|c| c == '#')
    }

    fn accept(&mut self, mark: &str) -> bool {
        self.0.trim_start().strip_prefix(mark).map(|rest| self.0 = rest).is_some()
    }

    fn arrow(&mut self) -> Option<Direction> {
        ARROWS.into_iter().find(|(arrow, _)| self.accept(arrow)).map(|(_, direction)| direction)
    }

    fn expected(&self, wanted: &str) -> Error {
        let found = if self.is_done() { "the end of the line".into() } else { quote(self.0.trim()) };
        Error::new(format!("expected {wanted}, but found {found}"))
    }

    fn name(&mut self) -> Result<Cow<'a, str>> {
        self.word(ends_name)
    }

    /// A JSON string, or the text up to where `ends` says.
    fn word(&mut self, ends: fn(&str) -> bool) -> Result<Cow<'a, str>> {
        let rest = self.0.trim_start();
        if rest.starts_with('"') {
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            let name = strings
                .next()
                .and_then(|name| name.ok())
                .ok_or_else(|| self.expected("a name with a closing quote"))?;
            self.0 = &rest[strings.byte_offset()..];
            return Ok(name.into());
        }
        let length = rest.char_indices().find(|&(at, _)| ends(&rest[at..])).map_or(rest.len(), |(at, _)| at);
        if length == 0 {
            return Err(self.expected("a name or a number"));
        }
        self.0 = &rest[length..];
        Ok(rest[..length].into())
    }
}

pub fn read(text: &str) -> Result<(Document, Vec<String>)> {
    let mut draft = Draft::default();
    draft.allow_empty();
    for (number, line) in (1..).zip(text.lines().map(Line)).filter(|(_, line)| !line.is_done()) {
        statement(&mut draft, line).map_err(|error| error.within(format!("line {number}")))?;
    }
    draft.finish()
}

fn statement(draft: &mut Draft, mut line: Line) -> Result<()> {
    let mut node = draft.mention(&line.name()?)?;
    let mut edges = Vec::new();
    while let Some(direction) = line.arrow() {
        let next = draft.mention(&line.name()?)?;
        edges.extend((direction != Direction::Back).then_some((node, next)));
        edges.extend((direction != Direction::Forth).then_some((next, node)));
        node = next;
    }
    let mut weight = Exact::ONE;
    match (line.accept(":"), edges.is_empty()) {
        (true, true) if !draft.document.nodes[node].offers.is_empty() => {
            return Err(Error::new(format!("{} has its colours already", draft.document.node_place(node))));
        }
        (true, true) => draft.describe(node, colours(&mut line)?)?,
        (true, false) => weight = Exact::weight(&line.name()?)?,
        (false, _) => {}
    }
    if !line.is_done() {
        return Err(line.expected("an arrow like ->, or a colon before colours or a weight"));
    }
    edges.into_iter().try_for_each(|(source, target)| draft.edge(source, target, weight, true))
}

fn colours<'a>(line: &mut Line<'a>) -> Result<NodeFacts<'a>> {
    let ends = |rest: &str| ends_name(rest) || rest.starts_with(',');
    let (mut facts, mut names) = (NodeFacts::default(), Vec::new());
    while !line.is_done() {
        let name = line.word(ends)?;
        loop {
            if line.accept("+") {
                facts.bonuses.push((name.clone(), line.word(ends)?));
            } else if !line.accept("*") {
                break;
            } else if facts.strategy.replace(name.clone()).is_some() {
                return Err(Error::new("only one colour can have the * that marks where the node starts"));
            }
        }
        line.accept(",");
        names.push(name);
    }
    Ok(NodeFacts { colours: Some(names), ..facts })
}

/// The name as it is, or in quotes if it holds anything but letters, digits and the marks in `plain`.
fn spelt(name: &str, plain: &str) -> String {
    if name.chars().all(|c| c.is_alphanumeric() || plain.contains(c)) { name.into() } else { quoted(name) }
}

/// Nodes, then edges. The title, the positions and the chain labelling are left out.
pub fn write(document: &Document) -> String {
    let id = |node: usize| spelt(&document.nodes[node].id, ",._");
    let mut out = String::new();
    for (index, node) in document.nodes.iter().enumerate() {
        out += &(id(index) + ":");
        for offer in &node.offers {
            out += &format!(" {}", spelt(&document.colours[offer.colour], "._⊤⊥"));
            out.extend((offer.bonus > 0).then(|| format!("+{}", offer.bonus)));
            out.extend((offer.colour == node.strategy).then_some('*'));
        }
        out.push('\n');
    }
    for edge in &document.edges {
        out += &format!("{} -> {}", id(edge.source), id(edge.target));
        out.extend((edge.weight != Exact::ONE).then(|| format!(" : {}", edge.weight)));
        out.push('\n');
    }
    out
}
