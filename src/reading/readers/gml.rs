//! GML: nested lists of keys and values.

use super::Fit;
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Value};
use crate::reading::place::place;
use std::borrow::Cow;

const MAX_DEPTH: usize = 64;
/// NetworkX puts this before the only item of a list.
const LIST_MARK: &str = "_networkx_list_start";

struct Entry<'a> {
    key: &'a str,
    offset: usize,
    /// Empty for a list.
    text: Cow<'a, str>,
    list: Vec<Entry<'a>>,
}

impl Entry<'_> {
    fn all(&self, key: &'static str) -> impl Iterator<Item = &Self> {
        self.list
            .iter()
            .filter(move |entry| entry.key.eq_ignore_ascii_case(key))
    }

    fn get(&self, key: &'static str) -> Result<&str> {
        self.all(key)
            .next()
            .map(|entry| &*entry.text)
            .ok_or_else(|| Error::new(format!("this {} has no {key}", self.key)))
    }
}

struct Tokens<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Iterator for Tokens<'a> {
    /// A string has its quotes still.
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        let mut rest = self.text[self.at..].trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n')?.1.trim_start();
        }
        let length = match rest.chars().next()? {
            '[' | ']' => 1,
            '"' => rest[1..].find('"').map_or(rest.len(), |end| end + 2),
            _ => rest
                .find(|c: char| c.is_whitespace() || "[]\"".contains(c))
                .unwrap_or(rest.len()),
        };
        let start = self.text.len() - rest.len();
        self.at = start + length;
        Some((start, &rest[..length]))
    }
}

pub fn fit(text: &str) -> Fit {
    let words: Vec<&str> = Tokens { text, at: 0 }
        .take(12)
        .map(|(_, word)| word)
        .collect();
    Fit::Sure.when(
        words
            .chunks(2)
            .any(|pair| matches!(pair, [key, "["] if key.eq_ignore_ascii_case("graph"))),
    )
}

/// The entries up to the bracket that closes the list, or at depth 0 up to the end.
fn entries<'a>(tokens: &mut Tokens<'a>, depth: usize) -> Result<Vec<Entry<'a>>> {
    let text = tokens.text;
    let mut list = Vec::new();
    let fault = |offset, cause: &str| Err(Error::at(place(text, offset), cause));
    loop {
        let (offset, key) = match tokens.next() {
            None if depth == 0 => return Ok(list),
            None => return fault(text.len(), "a [ is never closed; is the file cut off?"),
            Some((_, "]")) if depth > 0 => return Ok(list),
            Some((offset, key)) if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                (offset, key)
            }
            Some((offset, other)) => {
                return fault(
                    offset,
                    &format!("expected a key, but found {}", quote(other)),
                );
            }
        };
        let (text, inner) = match tokens.next().map(|(_, value)| value) {
            Some("[") if depth == MAX_DEPTH => {
                return fault(
                    offset,
                    &format!("lists are nested more than {MAX_DEPTH} deep"),
                );
            }
            Some("[") => ("".into(), entries(tokens, depth + 1)?),
            None | Some("]") => return fault(offset, &format!("{} has no value", quote(key))),
            Some(value) => (unescape(value.trim_matches('"')), Vec::new()),
        };
        list.push(Entry {
            key,
            offset,
            text,
            list: inner,
        });
    }
}

/// Reads the entities `&quot;` and `&#233;`.
pub fn unescape(text: &str) -> Cow<'_, str> {
    let character = |name: &str| match (name, name.strip_prefix("#x"), name.strip_prefix('#')) {
        (_, Some(hex), _) => char::from_u32(u32::from_str_radix(hex, 16).ok()?),
        (_, _, Some(decimal)) => char::from_u32(decimal.parse().ok()?),
        _ => [
            ("quot", '"'),
            ("amp", '&'),
            ("lt", '<'),
            ("gt", '>'),
            ("apos", '\''),
            ("nbsp", ' '),
        ]
        .into_iter()
        .find(|entity| entity.0 == name)
        .map(|entity| entity.1),
    };
    let mut parts = text.split('&');
    let before = Cow::from(parts.next().unwrap_or_default());
    parts.fold(before, |text, part| {
        match part
            .split_once(';')
            .and_then(|(name, rest)| Some((character(name)?, rest)))
        {
            Some((character, rest)) => {
                (text.into_owned() + character.encode_utf8(&mut [0; 4]) + rest).into()
            }
            None => (text.into_owned() + "&" + part).into(),
        }
    })
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let file = Entry {
        key: "file",
        offset: 0,
        text: "".into(),
        list: entries(&mut Tokens { text, at: 0 }, 0)?,
    };
    let at = |entry: &Entry, error: Error| error.within(place(text, entry.offset));
    let graph = match file.all("graph").collect::<Vec<_>>()[..] {
        [graph] => graph,
        [] => return Err(Error::new("this is not GML: it has no graph [ … ]")),
        [_, second, ..] => {
            return Err(at(second, Error::new("the file holds more than one graph")));
        }
    };
    draft.document.title = graph
        .get("title")
        .or(graph.get("label"))
        .or(graph.get("name"))
        .unwrap_or_default()
        .into();
    let (groups, nodes): (Vec<_>, Vec<_>) = graph
        .all("node")
        .partition(|node| node.get("isGroup") == Ok("1"));
    if !groups.is_empty() {
        draft.note(format!(
            "{} left out: a group is no player",
            count(groups.len(), "group")
        ));
    }
    nodes
        .into_iter()
        .try_for_each(|entry| node(draft, entry).map_err(|error| at(entry, error)))?;
    let directed = graph.get("directed").is_ok_and(|flag| flag != "0");
    graph
        .all("edge")
        .try_for_each(|entry| edge(draft, entry, directed).map_err(|error| at(entry, error)))
}

/// A list is a key that is given several times.
fn node(draft: &mut Draft, entry: &Entry) -> Result<()> {
    let node = draft.declare(entry.get("id")?)?;
    let mut facts = NodeFacts::default();
    let mut colours = Vec::new();
    for Entry {
        key, text, list, ..
    } in entry
        .list
        .iter()
        .filter(|entry| entry.text != LIST_MARK && entry.key != "graphics")
    {
        draft.node_attribute(&mut facts, key, Value::Text(text))?;
        colours.extend(facts.colours.take().unwrap_or_default());
        if *key == "bonuses" {
            facts.bonuses.extend(
                list.iter()
                    .map(|bonus| (bonus.key.into(), Cow::from(&*bonus.text))),
            );
        }
    }
    draft.describe(
        node,
        NodeFacts {
            colours: Some(colours).filter(|colours| !colours.is_empty()),
            ..facts
        },
    )
}

fn edge(draft: &mut Draft, entry: &Entry, directed: bool) -> Result<()> {
    let source = draft.known(entry.get("source")?)?;
    let target = draft.known(entry.get("target")?)?;
    let mut facts = EdgeFacts::default();
    entry.list.iter().try_for_each(|Entry { key, text, .. }| {
        draft.edge_attribute(&mut facts, key, Value::Text(text))
    })?;
    draft.edge(
        source,
        target,
        facts,
        entry.get("directed").map_or(directed, |flag| flag != "0"),
    )
}
