//! The statements of the text form: nodes with their colours, paths of edges, and definitions.

use super::lexer::{Arrow, Direction, Line};
use super::pending::{DefinedWeight, Edge, Pending};
use super::syntax::{self, Head, ITEM_END};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts};

/// The most edges that one arrow between sets, as in `{a, b} -> {c, d}`, may stand for.
const MAX_EDGES_PER_ARROW: usize = 2_500;

pub struct Parser<'a, 'd> {
    draft: &'d mut Draft,
    pending: Pending<'a>,
    /// The number of the line that is being read.
    line_number: usize,
}

/// Where in a statement a list of nodes stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Start,
    AfterArrow,
}

impl<'a, 'd> Parser<'a, 'd> {
    pub fn new(draft: &'d mut Draft) -> Self {
        Self {
            draft,
            pending: Pending::default(),
            line_number: 0,
        }
    }

    /// Any number of statements, with semicolons, commas or spaces between them.
    pub fn line(&mut self, number: usize, mut line: Line<'a>) -> Result<()> {
        self.line_number = number;
        while !line.is_at_end() {
            if !line.accept_any(&[";", ","]) {
                self.statement(&mut line)?;
            }
        }
        Ok(())
    }

    /// Hands all that was read to the draft.
    pub fn finish(self) -> Result<()> {
        self.pending.finish(self.draft)
    }

    /// A definition, a path, or nodes that may have a colon and colours after them.
    fn statement(&mut self, line: &mut Line<'a>) -> Result<()> {
        if let Some(head) = syntax::definition_head(line) {
            return self.definition(&head, line);
        }
        let nodes = self.node_list(line, Position::Start)?;
        if let Some(arrow) = line.arrow() {
            self.path(nodes, arrow, line)?;
            return require_end_of_statement(*line, syntax::begins_edge);
        }
        if line.accept(":") {
            // All the nodes get the same colours, so the list is parsed again for each.
            let before_colours = *line;
            for node in nodes {
                *line = before_colours;
                self.colours(node, line)?;
            }
        }
        require_end_of_statement(*line, syntax::begins_statement)
    }

    /// `a`, `a, b` or `{a, b}, c`.
    fn node_list(&mut self, line: &mut Line<'a>, position: Position) -> Result<Vec<Node>> {
        let mut nodes = Vec::new();
        loop {
            let is_quoted = line.is_at("\"");
            for name in syntax::name_or_set(line)? {
                let nodes_before = self.draft.document.nodes.len();
                let node = self.draft.mention(&name)?;
                let is_new = node == nodes_before;
                if is_new && !is_quoted && name.contains(',') {
                    self.pending.named_with_comma.push(node);
                }
                nodes.push(node);
            }
            let mut ahead = *line;
            if !ahead.accept(",") || !continues_node_list(ahead, position) {
                return Ok(nodes);
            }
            *line = ahead;
        }
    }

    /// What follows the first arrow in `1 -> 2 <-> 3 : 5`. A final weight is for all the edges.
    fn path(
        &mut self,
        start: Vec<Node>,
        first_arrow: Arrow<'a>,
        line: &mut Line<'a>,
    ) -> Result<()> {
        let first_edge = self.pending.edges.len();
        let mut left = start;
        let mut next_arrow = Some(first_arrow);
        while let Some(arrow) = next_arrow {
            let right = self.node_list(line, Position::AfterArrow)?;
            self.join(&left, &arrow, &right)?;
            left = right;
            next_arrow = line.arrow();
        }
        if let Some(weight) = syntax::trailing_weight(line)? {
            let facts = self.draft.facts_from_weight(&weight)?;
            for edge in &mut self.pending.edges[first_edge..] {
                edge.facts = facts;
            }
        }
        Ok(())
    }

    /// Adds the edges between each node to the left of an arrow and each node to its right.
    fn join(&mut self, lefts: &[Node], arrow: &Arrow, rights: &[Node]) -> Result<()> {
        let facts = self
            .draft
            .facts_from_weight(arrow.weight.unwrap_or_default())?;
        let joins_sets = lefts.len() > 1 && rights.len() > 1;
        if joins_sets && lefts.len().saturating_mul(rights.len()) > MAX_EDGES_PER_ARROW {
            return Err(Error::too_large("this arrow joins too many nodes at once"));
        }
        let directed = arrow.direction != Direction::Undirected;
        let edge = |source, target| Edge {
            source,
            target,
            facts,
            directed,
        };
        let edges = &mut self.pending.edges;
        for &left in lefts {
            for &right in rights {
                match arrow.direction {
                    Direction::Forward | Direction::Undirected => edges.push(edge(left, right)),
                    Direction::Backward => edges.push(edge(right, left)),
                    Direction::Both => edges.extend([edge(left, right), edge(right, left)]),
                }
            }
        }
        Ok(())
    }

    /// A node's colours, which it may be given only once, here or in a table of nodes.
    fn colours(&mut self, node: Node, line: &mut Line<'a>) -> Result<()> {
        let has_colours_from_table = !self.draft.document.nodes[node].offers.is_empty();
        let facts = self.pending.facts(node, self.line_number);
        if facts.colours.is_some() || has_colours_from_table {
            let place = self.draft.document.node_place(node);
            return Err(Error::new(format!("{place} has its colours already")));
        }
        syntax::colour_list(line, facts)
    }

    /// What follows the `=` of a definition in the paper's notation.
    fn definition(&mut self, head: &Head<'a>, line: &mut Line<'a>) -> Result<()> {
        match (head.name.as_ref(), head.arguments.as_slice()) {
            ("V" | "N" | "nodes", []) => syntax::bracketed_list(line, |line| {
                self.listed_node(line)?;
                Ok(())
            }),
            ("E" | "edges", []) => syntax::bracketed_list(line, |line| self.listed_edge(line)),
            ("C", [id]) => self.define_colours(id, line),
            ("s", [id]) => {
                let facts = self.facts_of(id)?;
                facts.strategy = Some(line.word(",")?);
                Ok(())
            }
            ("β" | "beta" | "\\beta" | "b", [id, colour]) => {
                let facts = self.facts_of(id)?;
                facts.bonuses.push((colour.clone(), line.word(",")?));
                Ok(())
            }
            ("w", [source, target]) => self.define_weight(source, target, line),
            // `a = {red, blue}` is short for `C(a) = {red, blue}`.
            (id, []) if line.is_at_bracket() => self.define_colours(id, line),
            (name, _) => Err(Error::new(format!(
                "{} cannot be defined; V, E, C(i), s(i), w(i, j) and β(i, c) can",
                quote(name)
            ))),
        }
    }

    fn define_colours(&mut self, id: &str, line: &mut Line<'a>) -> Result<()> {
        let node = self.draft.mention(id)?;
        self.colours(node, line)
    }

    fn define_weight(&mut self, source: &str, target: &str, line: &mut Line<'a>) -> Result<()> {
        let source = self.draft.mention(source)?;
        let target = self.draft.mention(target)?;
        let weight = DefinedWeight {
            line_number: self.line_number,
            facts: self.draft.facts_from_weight(&line.word(",")?)?,
        };
        self.pending.weights.insert((source, target), weight);
        Ok(())
    }

    fn facts_of(&mut self, id: &str) -> Result<&mut NodeFacts<'a>> {
        let node = self.draft.mention(id)?;
        Ok(self.pending.facts(node, self.line_number))
    }

    /// A node's name inside brackets.
    fn listed_node(&mut self, line: &mut Line<'a>) -> Result<Node> {
        self.draft.mention(&line.word(ITEM_END)?)
    }

    /// `(1, 2)`, `(1, 2, 5)` with a weight, or `{1, 2}` in both directions.
    fn listed_edge(&mut self, line: &mut Line<'a>) -> Result<()> {
        let Some(close) = line.open_bracket() else {
            return Err(line.expected("a pair like (1, 2)"));
        };
        let source = self.listed_node(line)?;
        line.require(",")?;
        let target = self.listed_node(line)?;
        let facts = if line.accept(",") {
            self.draft.facts_from_weight(&line.word(ITEM_END)?)?
        } else {
            EdgeFacts::default()
        };
        line.require(close)?;
        let is_set = close.ends_with('}');
        self.pending.edges.push(Edge {
            source,
            target,
            facts,
            directed: !is_set,
        });
        Ok(())
    }
}

/// Whether a list of nodes goes on after a comma, or another statement begins there.
fn continues_node_list(after_comma: Line, position: Position) -> bool {
    if after_comma.is_at_end() || syntax::begins_definition(after_comma) {
        return false;
    }
    // In `1, 2 -> 3` and `1, 2: red`, the arrow or the colon is for the whole list.
    if position == Position::Start {
        return true;
    }
    // In `1 -> 2, 3 : 5`, the `3` is a second target, and the `5` is the weight.
    if syntax::begins_weighted_target(after_comma) {
        return true;
    }
    // In `1 -> 2, 3 -> 4` and `1 -> 2, 3: red`, the `3` begins another statement.
    !syntax::begins_statement(after_comma)
}

/// A statement ends with its line, at a separator, or at a space before another statement, which
/// `begins_another` recognises.
fn require_end_of_statement(line: Line, begins_another: fn(Line) -> bool) -> Result<()> {
    let is_at_separator = line.is_at(";") || line.is_at(",");
    if line.is_at_end() || is_at_separator {
        return Ok(());
    }
    let is_at_next_statement = line.is_at_space() && begins_another(line);
    if is_at_next_statement {
        Ok(())
    } else {
        Err(line.expected("an arrow like ->, or a colon before colours or a weight"))
    }
}
