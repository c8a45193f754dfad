//! The attribute names that the readers know, and the catching of misspelt ones.

use crate::display::quote;

/// What an attribute belongs to.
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
        if let Some(key) = self.exact_key(name) {
            return Ok(Some(key));
        }
        let lowercase = name.trim().to_ascii_lowercase();
        let standard = match lowercase.as_str() {
            "colors" => "colours",
            "links" => "edges",
            other => other,
        };
        if let Some(key) = self.exact_key(standard) {
            return Ok(Some(key));
        }
        if let Some(key) = self.keys().iter().find(|key| is_misspelt(key, standard)) {
            let name = quote(name);
            return Err(format!(
                "the key {name} is not known; did you mean \"{key}\"?"
            ));
        }
        Ok(None)
    }

    fn exact_key(self, name: &str) -> Option<&'static str> {
        self.keys().iter().copied().find(|&key| key == name)
    }
}

/// Ignoring one of these keys would change the game, so a typo in one is an error. A typo in any
/// other key is only noted as an unused key.
const ESSENTIAL_KEYS: [&str; 7] = [
    "weight", "colours", "strategy", "bonuses", "directed", "nodes", "edges",
];
/// Words that are one typo away from an essential key, and are not typos.
const REAL_WORDS: [&str; 10] = [
    "weigh", "weighs", "weighty", "wight", "wright", "notes", "noses", "nods", "edged", "edger",
];
/// Misspellings that are more than one typo away from a key, each paired with that key.
const KNOWN_MISSPELLINGS: [(&str, &str); 4] = [
    ("bonus", "bonuses"),
    ("strategies", "strategy"),
    ("colrs", "colours"),
    ("colros", "colours"),
];
/// A name this long is far from every key, so its distance need not be computed.
const LONG_NAME: usize = 16;

fn is_misspelt(key: &str, name: &str) -> bool {
    if !ESSENTIAL_KEYS.contains(&key) {
        return false;
    }
    KNOWN_MISSPELLINGS.contains(&(name, key))
        || has_first_letters_swapped(key, name)
        || (has_one_typo(key, name) && !REAL_WORDS.contains(&name))
}

fn has_first_letters_swapped(key: &str, name: &str) -> bool {
    match (key.as_bytes(), name.as_bytes()) {
        ([a, b, key_rest @ ..], [c, d, name_rest @ ..]) => {
            a == d && b == c && key_rest == name_rest
        }
        _ => false,
    }
}

/// Whether `name` is one edit away from `key`. The first letter must match, since changing it makes
/// other real words, like `height`.
fn has_one_typo(key: &str, name: &str) -> bool {
    name.len() < LONG_NAME && name.starts_with(&key[..1]) && strsim::osa_distance(key, name) == 1
}
