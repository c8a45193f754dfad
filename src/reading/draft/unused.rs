//! The keys of a file that mean nothing to a game. They are counted and reported, since the user
//! may have expected one of them to be read.

use super::keys::Scope;
use super::value::Value;
use crate::display::{count, quote};
use crate::game::Exact;
use std::collections::BTreeMap;

/// The most keys that a message or a menu names.
const MAX_LISTED: usize = 20;
/// Attributes of edges that may hold numbers, but are not weights.
const NOT_WEIGHTS: [&str; 21] = [
    "id",
    "key",
    "index",
    "suid",
    "time",
    "timestamp",
    "date",
    "year",
    "start",
    "end",
    "fontsize",
    "labelfontsize",
    "arrowsize",
    "minlen",
    "len",
    "penwidth",
    "labelangle",
    "labeldistance",
    "samehead",
    "sametail",
    "color",
];

/// The unknown keys that were met so far.
#[derive(Default)]
pub struct Unused {
    keys: BTreeMap<(Scope, String), Usage>,
}

#[derive(Default)]
struct Usage {
    times: usize,
    /// How often the value was a number. This is counted only on edges.
    numbers: usize,
}

impl Unused {
    pub fn count(&mut self, scope: Scope, name: &str) {
        self.usage(scope, name).times += 1;
    }

    /// Counts a key of an edge, and whether its value could be a weight.
    pub fn count_on_edge(&mut self, name: &str, value: Value) {
        let usage = self.usage(Scope::Edge, name);
        usage.times += 1;
        // The number may have a decimal comma.
        if let Ok(text) = value.text()
            && Exact::is_numeral(&text.replacen(',', ".", 1))
        {
            usage.numbers += 1;
        }
    }

    fn usage(&mut self, scope: Scope, name: &str) -> &mut Usage {
        self.keys.entry((scope, name.into())).or_default()
    }

    pub fn edge_keys(&self) -> impl Iterator<Item = &str> {
        self.keys
            .keys()
            .filter(|(scope, _)| *scope == Scope::Edge)
            .map(|(_, name)| name.as_str())
            .take(MAX_LISTED)
    }

    /// The first key of edges that always holds a number, and is not known to be something else.
    pub fn likely_weight_key(&self) -> Option<&str> {
        self.keys
            .iter()
            .filter(|((scope, _), _)| *scope == Scope::Edge)
            .filter(|(_, usage)| usage.numbers == usage.times)
            .map(|((_, name), _)| name.as_str())
            .find(|name| !NOT_WEIGHTS.iter().any(|key| key.eq_ignore_ascii_case(name)))
    }

    /// The note that lists the keys, if there are any.
    pub fn note(&self) -> Option<String> {
        let mut total = 0;
        let mut listed = Vec::new();
        for ((scope, name), usage) in &self.keys {
            // Labels of edges are only for drawing. Our own DOT export has them, and should be read
            // back without a note.
            if *scope == Scope::Edge && name == "label" {
                continue;
            }
            total += 1;
            if total <= MAX_LISTED {
                listed.push(format!(
                    "{} {} ({})",
                    scope.name(),
                    quote(name),
                    usage.times
                ));
            }
        }
        if total == 0 {
            return None;
        }
        if total > MAX_LISTED {
            listed.push("…".into());
        }
        Some(format!(
            "{} not used: {}",
            count(total, "key"),
            listed.join(", ")
        ))
    }
}
