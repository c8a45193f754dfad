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
            Self::Graph => &["format", "version", "title", "description", "colours", "chain"],
            Self::Node => &["id", "colours", "strategy", "bonuses", "x", "y"],
            Self::Edge => &["source", "target", "weight"],
        }
    }

    /// The key that `name` stands for; `None` for another tool's attribute; an error for a near miss.
    pub fn key(self, name: &str) -> Result<Option<&'static str>, String> {
        if let Some(key) = self.keys().iter().find(|&&key| key == name) {
            return Ok(Some(key));
        }
        let lower = name.trim().to_ascii_lowercase();
        let lower = match lower.as_str() {
            "colors" => "colours",
            "links" => "edges",
            // Drawing tools' attributes that happen to look like ours.
            "color" | "height" | "formats" | "tile" => return Ok(None),
            other => other,
        };
        let close = |key: &str| key.len() > 3 && strsim::osa_distance(key, lower) <= if key.len() > 5 { 2 } else { 1 };
        match self.keys().iter().find(|&&key| key == lower || (lower.len() < 16 && close(key))) {
            Some(&key) if key == lower => Ok(Some(key)),
            Some(key) => Err(format!("the key {} is not known; did you mean \"{key}\"?", quote(name))),
            None => Ok(None),
        }
    }
}
