//! The attribute names that the readers know, and the catching of misspelt ones.

use crate::display::quote;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    File,
    Graph,
    Node,
    Edge,
}

impl Scope {
    pub fn name(self) -> &'static str {
        match self {
            Self::File => "top-level",
            Self::Graph => "graph",
            Self::Node => "node",
            Self::Edge => "edge",
        }
    }

    fn keys(self) -> &'static [&'static str] {
        match self {
            Self::File => &["directed", "multigraph", "graph", "nodes", "edges"],
            Self::Graph => &[
                "format",
                "version",
                "title",
                "description",
                "colours",
                "palette",
                "chain",
            ],
            Self::Node => &[
                "id", "label", "name", "colours", "strategy", "bonuses", "x", "y",
            ],
            Self::Edge => &["source", "target", "weight", "exact_weight"],
        }
    }

    /// The key that `name` stands for; `None` for another tool's attribute; an error for a near
    /// miss.
    pub fn key(self, name: &str) -> Result<Option<&'static str>, String> {
        if let Some(key) = self.keys().iter().find(|&&key| key == name) {
            return Ok(Some(key));
        }
        let lower = name.trim().to_ascii_lowercase();
        let lower = match lower.as_str() {
            "colors" => "colours",
            "links" => "edges",
            other => other,
        };
        if let Some(key) = self.keys().iter().find(|&&key| key == lower) {
            return Ok(Some(key));
        }
        match self.keys().iter().find(|key| is_misspelt(key, lower)) {
            Some(key) => Err(format!(
                "the key {} is not known; did you mean \"{key}\"?",
                quote(name)
            )),
            None => Ok(None),
        }
    }
}

/// Without one of these the game would be another, so a slip in them is refused. Slips in others
/// are only noted.
const GUARDED: [&str; 7] = [
    "weight", "colours", "strategy", "bonuses", "directed", "nodes", "edges",
];
/// Words that are one slip away from those, and meant.
const ORDINARY: [&str; 10] = [
    "weigh", "weighs", "weighty", "wight", "wright", "notes", "noses", "nods", "edged", "edger",
];
/// Forms that are further away, and yet can mean nothing else.
const INFLECTED: [(&str, &str); 4] = [
    ("bonus", "bonuses"),
    ("strategies", "strategy"),
    ("colrs", "colours"),
    ("colros", "colours"),
];

/// One slip, but not in the first letter: that makes other words, like height.
fn is_misspelt(key: &str, name: &str) -> bool {
    let is_close =
        || name.len() < 16 && name.starts_with(&key[..1]) && strsim::osa_distance(key, name) == 1;
    let is_swap = || {
        name.len() == key.len()
            && name.starts_with(&key[1..2])
            && name[1..].starts_with(&key[..1])
            && name[2..] == key[2..]
    };
    GUARDED.contains(&key)
        && (INFLECTED.contains(&(name, key))
            || is_swap()
            || (is_close() && !ORDINARY.contains(&name)))
}
