//! Mermaid's flowcharts. The text on a link, which is Mermaid's term for an edge, is its weight if
//! that text is a number.

mod lexer;

use super::dot::plain_label;
use super::{Fit, numbered_lines, on_line};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Exact, Node};
use crate::reading::draft::{Draft, EdgeFacts};
use lexer::{Line, Link};
use std::collections::HashSet;

/// Statements that begin with these words only say how the chart looks.
const IGNORED_KEYWORDS: [&str; 9] = [
    "end",
    "direction",
    "style",
    "classDef",
    "class",
    "linkStyle",
    "click",
    "accTitle:",
    "accDescr:",
];
/// The most edges that one link, as in `a & b --> c & d`, may stand for.
const MAX_EDGES_PER_LINK: usize = 2_500;

struct Parser<'a, 'd> {
    draft: &'d mut Draft,
    /// The ids of the subgraphs.
    groups: HashSet<&'a str>,
    /// Only the first link whose text may be a weight gets a doubt.
    has_doubted_weight: bool,
}

pub fn fit(text: &str) -> Fit {
    let first = chart_lines(text).next();
    Fit::Sure.when(first.is_some_and(|(_, line)| after_heading(line).is_some()))
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let mut lines = chart_lines(text);
    let no_heading = || Error::new("expected a first line like flowchart LR");
    let (first_number, first_line) = lines.next().ok_or_else(no_heading)?;
    let first_statements = after_heading(first_line).ok_or_else(no_heading)?;
    let mut parser = Parser {
        draft,
        groups: HashSet::new(),
        has_doubted_weight: false,
    };
    on_line(first_number, parser.line(first_statements))?;
    for (number, line) in lines {
        on_line(number, parser.line(line))?;
    }
    parser.doubt_linked_group();
    Ok(())
}

/// The numbered lines, without the comments and the front matter between two `---`.
fn chart_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut lines = numbered_lines(text).peekable();
    if let Some((_, "---")) = lines.peek() {
        lines.next();
        for (_, line) in lines.by_ref() {
            if line == "---" {
                break;
            }
        }
    }
    lines.filter(|(_, line)| !line.starts_with("%%"))
}

/// The rest of a line that begins like `flowchart LR;`, or `None` for any other line.
fn after_heading(line: &str) -> Option<&str> {
    let (heading, rest) = line.split_once(';').unwrap_or((line, ""));
    let words: Vec<&str> = heading.split_whitespace().collect();
    match words[..] {
        ["flowchart" | "graph"] => Some(rest),
        ["flowchart" | "graph", "TB" | "TD" | "BT" | "LR" | "RL"] => Some(rest),
        _ => None,
    }
}

impl<'a> Parser<'a, '_> {
    /// Statements with semicolons between them.
    fn line(&mut self, text: &'a str) -> Result<()> {
        let mut line = Line::new(text);
        while let Some(first_word) = line.next_statement() {
            if first_word == "subgraph" {
                self.groups.insert(line.subgraph_id().unwrap_or_default());
                line.skip_statement();
            } else if IGNORED_KEYWORDS.contains(&first_word) {
                line.skip_statement();
            } else {
                self.path(&mut line)?;
            }
        }
        Ok(())
    }

    /// Nodes, and any number of links to further nodes.
    fn path(&mut self, line: &mut Line) -> Result<()> {
        let mut sources = self.node_list(line)?;
        while !line.is_at_end_of_statement() {
            let link = line.link()?;
            let targets = self.node_list(line)?;
            self.join(&sources, &link, &targets)?;
            sources = targets;
        }
        line.skip_trailing_comment();
        Ok(())
    }

    /// Nodes with `&` between them.
    fn node_list(&mut self, line: &mut Line) -> Result<Vec<Node>> {
        let mut nodes = vec![self.node(line)?];
        while line.accept("&") {
            nodes.push(self.node(line)?);
        }
        Ok(nodes)
    }

    /// `a`, `a[Label]` or `a((Label)):::class`.
    fn node(&mut self, line: &mut Line) -> Result<Node> {
        let id = line.id()?;
        let node = self.draft.mention(id)?;
        let label = plain_label(line.label()?, id);
        if !label.is_empty() && label != id {
            self.draft.document.nodes[node].label = Some(label.into());
        }
        line.skip_class();
        Ok(node)
    }

    /// Adds an edge from each source to each target.
    fn join(&mut self, sources: &[Node], link: &Link, targets: &[Node]) -> Result<()> {
        if sources.len().saturating_mul(targets.len()) > MAX_EDGES_PER_LINK {
            return Err(Error::too_large("this link joins too many nodes at once"));
        }
        let facts = self.weight(link.text)?;
        if link.is_visible {
            for &source in sources {
                for &target in targets {
                    self.draft.edge(source, target, facts, link.is_directed)?;
                }
            }
        }
        Ok(())
    }

    /// The weight of a link with this text on it.
    fn weight(&mut self, text: &str) -> Result<EdgeFacts> {
        if Exact::is_numeral(text) {
            return self.draft.facts_from_weight(text);
        }
        if !self.has_doubted_weight && text.contains(|c: char| c.is_ascii_digit()) {
            self.has_doubted_weight = true;
            self.draft.doubt(format!(
                "the link {} got weight 1, but could mean another; write only the number",
                quote(text)
            ));
        }
        Ok(EdgeFacts::default())
    }

    /// A link to a subgraph makes a node of it, which the user may not have meant.
    fn doubt_linked_group(&mut self) {
        let mut ids = self
            .draft
            .document
            .nodes
            .iter()
            .map(|node| node.id.as_str());
        if let Some(id) = ids.find(|id| self.groups.contains(id)) {
            self.draft.doubt(format!(
                "the group {} has links of its own, so it was kept as a node beside its members",
                quote(id)
            ));
        }
    }
}
