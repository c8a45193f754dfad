//! Mermaid's flowcharts. The text on a link is its weight, if that is a number.

use super::dot_lexer::plain_label;
use super::{Fit, lines, on_line};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Exact, Node};
use crate::reading::draft::{Draft, EdgeFacts};
use std::collections::HashSet;

/// Statements that begin so only say how the chart looks.
const LOOKS: [&str; 9] = [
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
/// What `a & b --> c & d` may multiply out to.
const MAX_FAN: usize = 2_500;

/// Without the front matter and the comments.
fn chart(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut all = lines(text).peekable();
    if all.next_if(|&(_, line)| line == "---").is_some() {
        all.find(|&(_, line)| line == "---");
    }
    all.filter(|(_, line)| !line.starts_with("%%"))
}

/// What follows the keyword and the direction.
fn after_heading(line: &str) -> Option<&str> {
    let (heading, rest) = line.split_once(';').unwrap_or((line, ""));
    let words: Vec<&str> = heading.split_whitespace().collect();
    matches!(
        words[..],
        ["flowchart" | "graph"] | ["flowchart" | "graph", "TB" | "TD" | "BT" | "LR" | "RL"]
    )
    .then_some(rest)
}

pub fn fit(text: &str) -> Fit {
    Fit::Sure.when(
        chart(text)
            .next()
            .and_then(|(_, line)| after_heading(line))
            .is_some(),
    )
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let mut all = chart(text);
    let mut groups = HashSet::new();
    let mut has_doubted = false;
    let first = all
        .next()
        .and_then(|(number, line)| Some((number, after_heading(line)?)));
    for (number, mut rest) in [first.ok_or(Error::new("expected a first line like flowchart LR"))?]
        .into_iter()
        .chain(all)
    {
        while let Some(word) = rest
            .split(|c: char| c.is_whitespace() || c == ';')
            .find(|word| !word.is_empty())
        {
            rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ';');
            if word == "subgraph" {
                groups.insert(
                    rest[word.len()..]
                        .trim_start()
                        .split(|c| !is_in_id(c))
                        .next()
                        .unwrap_or_default(),
                );
            }
            rest = match word {
                _ if word.starts_with("%%") => "",
                _ if word == "subgraph" || LOOKS.contains(&word) => {
                    rest.split_once(';').map_or("", |(_, after)| after)
                }
                _ => on_line(number, statement(draft, rest, &mut has_doubted))?,
            };
        }
    }
    if let Some(group) = draft
        .document
        .nodes
        .iter()
        .find(|node| groups.contains(node.id.as_str()))
    {
        draft.doubt(format!(
            "the group {} has links of its own, so it was kept as a node beside its members",
            quote(&group.id)
        ));
    }
    Ok(())
}

fn is_in_id(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn expected(wanted: &str, rest: &str) -> Error {
    Error::new(format!(
        "expected {wanted}, but found {}",
        if rest.is_empty() {
            "the end of the line".into()
        } else {
            quote(rest)
        }
    ))
}

/// Returns what is left of the line.
fn statement<'a>(draft: &mut Draft, line: &'a str, has_doubted: &mut bool) -> Result<&'a str> {
    let (mut sources, mut rest) = nodes(draft, line)?;
    while !rest.is_empty() && !rest.starts_with([';', '%']) {
        let (link, after) = Link::read(rest).ok_or_else(|| expected("a link like -->", rest))?;
        let (targets, after) = nodes(draft, after)?;
        if sources.len().saturating_mul(targets.len()) > MAX_FAN {
            return Err(Error::new("this link joins too many nodes at once"));
        }
        let facts = if Exact::is_numeral(link.text) {
            draft.weighed(link.text)?
        } else {
            EdgeFacts::default()
        };
        if !Exact::is_numeral(link.text)
            && link.text.contains(|c: char| c.is_ascii_digit())
            && !*has_doubted
        {
            *has_doubted = true;
            draft.doubt(format!(
                "the link {} got weight 1, but could mean another; write only the number",
                quote(link.text)
            ));
        }
        for (&source, &target) in sources
            .iter()
            .flat_map(|source| targets.iter().map(move |target| (source, target)))
        {
            if link.is_visible {
                draft.edge(source, target, facts, link.is_directed)?;
            }
        }
        sources = targets;
        rest = after;
    }
    Ok(if rest.starts_with('%') { "" } else { rest })
}

/// `a`, or `a[Label] & b((Other)):::class`.
fn nodes<'a>(draft: &mut Draft, mut rest: &'a str) -> Result<(Vec<Node>, &'a str)> {
    let mut nodes = Vec::new();
    loop {
        rest = rest.trim_start();
        // A dash or a dot belongs to the id unless it begins a link.
        let goes_on = |at: usize| rest[at + 1..].starts_with(is_in_id);
        let end = rest.char_indices().find(|&(at, c)| {
            !(is_in_id(c) || (matches!(c, '-' | '.' | ',') && at > 0 && goes_on(at)))
        });
        let (id, after) = rest.split_at(end.map_or(rest.len(), |(at, _)| at));
        let node = draft.mention(
            Some(id)
                .filter(|id| !id.is_empty())
                .ok_or_else(|| expected("a node", rest))?,
        )?;
        let (label, after) = shape(after).ok_or_else(|| expected("a closing bracket", after))?;
        let label = plain_label(label, id);
        if !label.is_empty() && label != id {
            draft.document.nodes[node].label = Some(label.into());
        }
        nodes.push(node);
        rest = after
            .strip_prefix(":::")
            .map_or(after, |class| class.trim_start_matches(is_in_id))
            .trim_start();
        match rest.strip_prefix('&') {
            Some(more) => rest = more,
            None => return Ok((nodes, rest)),
        }
    }
}

/// The label inside a node's brackets, if it has any, and what follows them.
fn shape(text: &str) -> Option<(&str, &str)> {
    if let Some(settings) = text.strip_prefix("@{") {
        let (settings, after) = settings.split_once('}')?;
        return Some((
            settings
                .split_once("label:")
                .and_then(|(_, rest)| rest.split('"').nth(1))
                .unwrap_or_default(),
            after,
        ));
    }
    let inside = text
        .strip_prefix('>')
        .unwrap_or_else(|| text.trim_start_matches(['[', '(', '{']));
    if inside.len() == text.len() {
        return Some(("", text));
    }
    let closer = match text.as_bytes()[text.len() - inside.len() - 1] {
        b'(' => ')',
        b'{' => '}',
        _ => ']',
    };
    let (label, after) = inside
        .strip_prefix('"')
        .map_or(inside.split_once(closer), |quoted| quoted.split_once('"'))?;
    Some((
        label.trim_matches(['/', '\\', ' ', '`']),
        after.trim_start_matches([']', ')', '}']),
    ))
}

struct Link<'a> {
    text: &'a str,
    is_directed: bool,
    is_visible: bool,
}

impl<'a> Link<'a> {
    /// `-->`, `---`, `<-.->`, `==>|text|` or `-- text -->`.
    fn read(text: &'a str) -> Option<(Self, &'a str)> {
        let is_shaft = |c: char| matches!(c, '-' | '=' | '.' | '~');
        let tail = text.strip_prefix(['<', 'o', 'x']);
        let start = tail.unwrap_or(text);
        let mut rest = start.trim_start_matches(is_shaft);
        let shaft = Some(&start[..start.len() - rest.len()]).filter(|shaft| shaft.len() > 1)?;
        let mut label = "";
        if shaft.len() == 2 && !rest.starts_with(['>', 'o', 'x']) {
            let closing = match shaft {
                "-." => ".-",
                other => other,
            };
            (label, rest) = rest.split_once(closing)?;
            rest = rest.trim_start_matches(is_shaft);
        }
        let head = rest.strip_prefix(['>', 'o', 'x']);
        rest = head.unwrap_or(rest).trim_start();
        if let Some(piped) = rest.strip_prefix('|') {
            (label, rest) = piped.split_once('|')?;
        }
        let is_directed = head.is_some() && tail.is_none();
        Some((
            Self {
                text: label.trim().trim_matches('"'),
                is_directed,
                is_visible: !shaft.starts_with('~'),
            },
            rest,
        ))
    }
}
