//! The keys of a file that mean nothing to a game. They are counted, since one of them may have
//! been meant.

use super::keys::Scope;
use crate::display::{count, quote};
use std::collections::BTreeMap;

const MAX_LISTED: usize = 20;
/// Numbers that edges carry, and that nobody takes for weights.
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

#[derive(Default)]
pub struct Unused(BTreeMap<(Scope, String), Usage>);

#[derive(Default)]
struct Usage {
    times: usize,
    numbers: usize,
}

impl Unused {
    pub fn count(&mut self, scope: Scope, name: &str, is_number: bool) {
        let usage = self.0.entry((scope, name.into())).or_default();
        (usage.times, usage.numbers) = (usage.times + 1, usage.numbers + usize::from(is_number));
    }

    pub fn edge_keys(&self) -> impl Iterator<Item = &str> {
        self.0
            .keys()
            .filter(|(scope, _)| *scope == Scope::Edge)
            .map(|(_, name)| name.as_str())
            .take(MAX_LISTED)
    }

    /// The keys of edges that always hold a number.
    pub fn like_weights(&self) -> impl Iterator<Item = &str> {
        let numeric = self
            .0
            .iter()
            .filter(|(_, usage)| usage.numbers == usage.times)
            .map(|((_, name), _)| name.as_str());
        numeric.filter(|name| {
            !NOT_WEIGHTS
                .iter()
                .any(|other| other.eq_ignore_ascii_case(name))
        })
    }

    /// Labels of edges are for drawing, and this project's own DOT has them.
    pub fn note(&self) -> Option<String> {
        let told = || {
            self.0
                .iter()
                .filter(|((scope, name), _)| (*scope, name.as_str()) != (Scope::Edge, "label"))
        };
        let listed = told().take(MAX_LISTED).map(|((scope, key), usage)| {
            format!("{} {} ({})", scope.name(), quote(key), usage.times)
        });
        let names = listed.collect::<Vec<_>>();
        let all = told().count();
        (all > 0).then(|| {
            format!(
                "{} not used: {}{}",
                count(all, "key"),
                names.join(", "),
                if all > names.len() { ", …" } else { "" }
            )
        })
    }
}
