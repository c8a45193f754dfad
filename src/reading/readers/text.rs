//! The text form, for typing a game quickly. It also takes what a mathematician or a programmer
//! would type.
//!
//! ```text
//! # a node, its colours, a * on the one it starts with, and bonuses
//! 1: red* blue+2
//! # edges, with a weight after a colon
//! 1 -> 2 -> 3; 3 <-> 1 : 1/2
//! V = {4, 5}; E = {(4, 5)}; C(4) = {red, blue}; s(4) = blue; w(4, 5) = 2; β(4, red) = 1
//! ```

use super::text_lexer::{Direction, Line};
use super::{Fit, on_line};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Exact, Node};
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts};
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

/// So many lines decide whether a text is in this form.
const SAMPLED: usize = 200;
/// What `{a, b} -> {c, d}` may multiply out to.
const MAX_FAN: usize = 2_500;
/// What ends a word inside brackets.
const IN_LIST: &str = ",)]\\";

struct Edge {
    source: Node,
    target: Node,
    facts: EdgeFacts,
    directed: bool,
}

struct Parser<'a, 'd> {
    draft: &'d mut Draft,
    /// What has been said about each node, with the line where that began. `s(1)` may come after
    /// `C(1)`.
    nodes: Vec<(Node, usize, NodeFacts<'a>)>,
    places: HashMap<Node, usize>,
    edges: Vec<Edge>,
    /// Those given by `w(i, j)`.
    weights: HashMap<(Node, Node), (usize, EdgeFacts)>,
    /// The names with a comma that were not in quotes.
    with_comma: Vec<Node>,
    number: usize,
}

/// With their numbers. A set that a `=` opens may go on over several lines.
fn lines(text: &str) -> impl Iterator<Item = (usize, Line<'_>)> {
    let mut rest = text;
    let mut number = 1;
    let all = std::iter::from_fn(move || {
        let first = rest.split_inclusive('\n').next()?;
        let opened = |line: &str| {
            line.matches(['{', '[']).count() as i64 - line.matches(['}', ']']).count() as i64
        };
        let is_set = !first.contains(['"', '#'])
            && first
                .split_once('=')
                .is_some_and(|(_, value)| value.trim_start().starts_with(['{', '[']));
        let mut depth = 0;
        let mut length = 0;
        let start = number;
        for line in rest.split_inclusive('\n') {
            depth += if is_set { opened(line) } else { 0 };
            length += line.len();
            number += 1;
            if depth <= 0 {
                break;
            }
        }
        let line;
        (line, rest) = rest.split_at(length);
        Some((start, Line(line)))
    });
    all.filter(|(_, line)| !line.is_done())
}

pub fn fit(text: &str) -> Fit {
    let mut all = 0;
    let mut arrows = 0;
    let mut colons = 0;
    let mut tight = 0;
    let mut definitions = 0;
    let mut bare = 0;
    let mut heads = HashSet::new();
    let mut opens_with_arrow = false;
    for (_, mut line) in lines(text).take(SAMPLED) {
        all += 1;
        if head(&mut line.clone()).is_some() {
            definitions += line.0.matches('=').count();
            continue;
        }
        let Ok(names) = names(&mut line) else {
            continue;
        };
        if line.arrow().is_some() {
            arrows += 1;
            opens_with_arrow = opens_with_arrow || all == 1;
        } else if line.accept(":") {
            // Not `GO:1 GO:2`, and not the end of `a,b,{'weight': 2}`.
            let is_spaced =
                line.0.starts_with(char::is_whitespace) || line.0.starts_with(['{', '[']);
            colons += usize::from(is_spaced && !line.0.trim_start().contains('\t'));
            tight +=
                usize::from(!is_spaced && !line.0.contains([':', '\t']) && heads.insert(names));
        } else {
            bare += usize::from(line.is_done() && !names[0].contains(','));
        }
    }
    match arrows + colons + definitions {
        _ if opens_with_arrow && 2 * arrows >= all - colons - tight - bare => Fit::Sure,
        // One definition alone is a table in brackets.
        1 if definitions == 1 && all == 1 => Fit::Possible.when(!text.contains(['(', '['])),
        0 => Fit::Possible.when(all > 0 && tight == all),
        sure if 2 * (sure + tight + bare) > all
            && (arrows > 0 || definitions > 0 || text.contains(['*', '+'])) =>
        {
            Fit::Sure
        }
        sure if 2 * (sure + tight + bare) > all => Fit::Likely,
        _ => Fit::Faulty.when(arrows > 0 && 3 * arrows >= all),
    }
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    draft.allow_empty();
    let (nodes, places, edges, weights, with_comma) = Default::default();
    let mut parser = Parser {
        draft,
        nodes,
        places,
        edges,
        weights,
        with_comma,
        number: 0,
    };
    for (number, mut line) in lines(text) {
        parser.number = number;
        while !line.is_done() {
            if !(line.accept(";") || line.accept(",")) {
                on_line(number, parser.statement(&mut line))?;
            }
        }
    }
    parser.finish()
}

/// The name and the arguments before a `=`, as in `C(1) =` or `C_1 =`.
fn head<'a>(line: &mut Line<'a>) -> Option<(Cow<'a, str>, Vec<Cow<'a, str>>)> {
    let mut name = line.word("(=").ok()?;
    let mut arguments = Vec::new();
    if line.0.starts_with('(') {
        line.accept("(");
        while !line.accept(")") {
            arguments.push(line.word(IN_LIST).ok()?);
            line.accept(",");
        }
    } else if let Some((letter @ ("C" | "s"), node)) = name.split_once('_') {
        arguments = vec![node.to_string().into()];
        name = letter.to_string().into();
    }
    (line.clone().arrow().is_none() && (line.accept("=") || line.accept(":=")))
        .then_some((name, arguments))
}

/// `a`, `{a, b}`, or `a, b` where `b` begins no statement of its own.
fn names<'a>(line: &mut Line<'a>) -> Result<Vec<Cow<'a, str>>> {
    if !line.accept("{") {
        return Ok(vec![line.name()?]);
    }
    let mut names = Vec::new();
    let is_spaced = line
        .0
        .split('}')
        .next()
        .is_some_and(|set| set.trim().contains(' '));
    while !line.accept("}") {
        names.push(line.word(if is_spaced { "" } else { "," })?);
        _ = line.accept(",") || line.accept(";");
    }
    Some(names)
        .filter(|names| !names.is_empty())
        .ok_or(Error::new("the set is empty"))
}

impl<'a> Parser<'a, '_> {
    /// After an arrow, `2, 3 -> 4` is not a list: the second name begins another statement.
    fn nodes(&mut self, line: &mut Line<'a>, is_target: bool) -> Result<Vec<Node>> {
        let mut nodes = Vec::new();
        loop {
            let is_quoted = line.0.trim_start().starts_with('"');
            for name in names(line)? {
                let known = self.draft.document.nodes.len();
                nodes.push(self.draft.mention(&name)?);
                self.with_comma.extend(
                    nodes
                        .last()
                        .filter(|&&node| node == known && !is_quoted && name.contains(',')),
                );
            }
            let mut next = *line;
            let is_weighed = |mut line: Line| {
                line.name().is_ok()
                    && line.accept(":")
                    && line.name().is_ok_and(|word| Exact::is_numeral(&word))
            };
            if !next.accept(",")
                || next.is_done()
                || (is_target && next.begins_statement(!is_weighed(next)))
                || head(&mut next.clone()).is_some()
            {
                return Ok(nodes);
            }
            *line = next;
        }
    }

    fn statement(&mut self, line: &mut Line<'a>) -> Result<()> {
        let mut after = *line;
        if let Some((name, arguments)) = head(&mut after) {
            *line = after;
            return self.definition(&name, &arguments, line);
        }
        let mut sources = self.nodes(line, false)?;
        let first = self.edges.len();
        while let Some((direction, weight)) = line.arrow() {
            let targets = self.nodes(line, true)?;
            let facts = self.draft.weighed(weight.unwrap_or_default())?;
            if sources.len().min(targets.len()) > 1
                && sources.len().saturating_mul(targets.len()) > MAX_FAN
            {
                return Err(Error::new("this arrow joins too many nodes at once"));
            }
            for (&source, &target) in sources
                .iter()
                .flat_map(|source| targets.iter().map(move |target| (source, target)))
            {
                let directed = direction != Direction::Undirected;
                self.edges
                    .extend((direction != Direction::Back).then_some(Edge {
                        source,
                        target,
                        facts,
                        directed,
                    }));
                let is_back = matches!(direction, Direction::Back | Direction::Both);
                self.edges.extend(is_back.then_some(Edge {
                    source: target,
                    target: source,
                    facts,
                    directed,
                }));
            }
            sources = targets;
        }
        if self.edges.len() > first {
            if let Some(weight) = weight(line)? {
                let facts = self.draft.weighed(&weight)?;
                for edge in &mut self.edges[first..] {
                    edge.facts = facts;
                }
            }
        } else if line.accept(":") {
            let start = *line;
            for node in sources {
                *line = start;
                self.colours(node, line)?;
            }
        }
        let goes_on = line.0.trim_start().starts_with([';', ','])
            || (line.0.starts_with(char::is_whitespace)
                && line.begins_statement(self.edges.len() == first));
        if line.is_done() || goes_on {
            Ok(())
        } else {
            Err(line.expected("an arrow like ->, or a colon before colours or a weight"))
        }
    }

    fn facts(&mut self, node: Node) -> &mut NodeFacts<'a> {
        let at = *self.places.entry(node).or_insert(self.nodes.len());
        if at == self.nodes.len() {
            self.nodes.push((node, self.number, NodeFacts::default()));
        }
        &mut self.nodes[at].2
    }

    fn colours(&mut self, node: Node, line: &mut Line<'a>) -> Result<()> {
        if self.facts(node).colours.is_some() || !self.draft.document.nodes[node].offers.is_empty()
        {
            return Err(Error::new(format!(
                "{} has its colours already",
                self.draft.document.node_place(node)
            )));
        }
        let facts = self.facts(node);
        let close = line.open();
        let mut names = Vec::new();
        let ends = if close.is_some() { IN_LIST } else { "," };
        loop {
            let mut next = *line;
            next.accept(",");
            match close {
                Some(close) if next.accept(close) => break *line = next,
                Some(close) if next.is_done() => return Err(next.expected(close)),
                None if next.is_done()
                    || next.0.trim_start().starts_with(';')
                    || (!names.is_empty() && next.begins_statement(true)) =>
                {
                    break;
                }
                _ => *line = next,
            }
            let name = line.word(ends)?;
            loop {
                if line.accept("+") {
                    facts.bonuses.push((name.clone(), line.word(ends)?));
                } else if !line.accept("*") {
                    break;
                } else if facts.strategy.replace(name.clone()).is_some() {
                    return Err(Error::new(
                        "only one colour can have the * that marks where the node starts",
                    ));
                }
            }
            names.push(name);
        }
        facts.colours = Some(names);
        Ok(())
    }

    fn definition(
        &mut self,
        name: &str,
        arguments: &[Cow<'a, str>],
        line: &mut Line<'a>,
    ) -> Result<()> {
        let mut node = |at: usize| self.draft.mention(&arguments[at]);
        match (name, arguments.len()) {
            ("V" | "N" | "nodes", 0) => each(line, &mut |line| {
                self.draft.mention(&line.word(IN_LIST)?).map(drop)
            })?,
            ("E" | "edges", 0) => each(line, &mut |line| self.pair(line))?,
            ("C", 1) => node(0).and_then(|node| self.colours(node, line))?,
            ("s", 1) => {
                let node = node(0)?;
                self.facts(node).strategy = Some(line.word(",")?);
            }
            ("β" | "beta" | "\\beta" | "b", 2) => {
                let node = node(0)?;
                self.facts(node)
                    .bonuses
                    .push((arguments[1].clone(), line.word(",")?));
            }
            ("w", 2) => {
                let ends = (node(0)?, node(1)?);
                self.weights
                    .insert(ends, (self.number, self.draft.weighed(&line.word(",")?)?));
            }
            (_, 0) if line.clone().open().is_some() => self
                .draft
                .mention(name)
                .and_then(|node| self.colours(node, line))?,
            _ => {
                return Err(Error::new(format!(
                    "{} cannot be defined; V, E, C(i), s(i), w(i, j) and β(i, c) can",
                    quote(name)
                )));
            }
        }
        Ok(())
    }

    /// `(1, 2)`, `(1, 2, 5)` with a weight, or `{1, 2}` in both directions.
    fn pair(&mut self, line: &mut Line<'a>) -> Result<()> {
        let close = line
            .open()
            .ok_or_else(|| line.expected("a pair like (1, 2)"))?;
        let source = self.draft.mention(&line.word(IN_LIST)?)?;
        line.require(",")?;
        let target = self.draft.mention(&line.word(IN_LIST)?)?;
        let facts = if line.accept(",") {
            self.draft.weighed(&line.word(IN_LIST)?)?
        } else {
            EdgeFacts::default()
        };
        self.edges.push(Edge {
            source,
            target,
            facts,
            directed: !close.ends_with('}'),
        });
        line.require(close)
    }

    fn finish(self) -> Result<()> {
        let Self {
            draft,
            nodes,
            places,
            edges,
            mut weights,
            with_comma,
            ..
        } = self;
        nodes
            .into_iter()
            .try_for_each(|(node, number, facts)| on_line(number, draft.describe(node, facts)))?;
        for Edge {
            source,
            target,
            facts,
            directed,
        } in edges
        {
            draft.edge(
                source,
                target,
                weights
                    .remove(&(source, target))
                    .map_or(facts, |(_, given)| given),
                directed,
            )?;
        }
        if let Some(number) = weights.into_values().map(|(number, _)| number).min() {
            return on_line(
                number,
                Err(Error::new(
                    "this gives a weight to an edge that is not there",
                )),
            );
        }
        let is_mixed = draft
            .document
            .nodes
            .iter()
            .any(|node| !node.id.contains(','));
        if let Some(&node) = with_comma
            .iter()
            .find(|node| is_mixed && !places.contains_key(node))
        {
            let name = quote(&draft.document.nodes[node].id);
            draft.doubt(format!(
                "{name} was read as one node; for several, put a space after the comma"
            ));
        }
        Ok(())
    }
}

/// `: 2`, `= 2`, `(2)` or `[weight=2]`.
fn weight<'a>(line: &mut Line<'a>) -> Result<Option<Cow<'a, str>>> {
    if line.accept(":") || line.accept("=") {
        return line.name().map(Some);
    }
    let mut inside = *line;
    let Some(close) = inside.open().filter(|_| !line.begins_statement(false)) else {
        return Ok(None);
    };
    if inside.accept("weight") || inside.accept("w") {
        _ = inside.accept("=") || inside.accept(":");
    }
    let weight = inside.word(")]")?;
    *line = inside;
    line.require(close).map(|()| Some(weight))
}

/// The items of a set or a list.
fn each<'a>(line: &mut Line<'a>, item: &mut dyn FnMut(&mut Line<'a>) -> Result<()>) -> Result<()> {
    let close = line
        .open()
        .ok_or_else(|| line.expected("a set in braces"))?;
    while !line.accept(close) {
        if ["...", "…", "\\ldots", "\\dots"]
            .iter()
            .any(|dots| line.clone().accept(dots))
        {
            return Err(Error::new("write out all the members, without dots"));
        }
        item(line)?;
        line.accept(",");
    }
    Ok(())
}
