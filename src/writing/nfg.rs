//! Gambit's strategic-form file, in its payoff version.

use crate::display::thousands;
use crate::error::{Error, Result};
use crate::shape::Model;
use std::collections::HashSet;
use std::fmt::Write;

/// The most payoffs that are written: joint strategies times players.
const MAX_PAYOFFS: usize = 20_000_000;

/// Gambit's labels are printable ASCII without backslashes or doubled spaces, and differ within one
/// list.
fn labels<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let mut taken = HashSet::new();
    let label = |name: &str| {
        let plain = |c: char| match c {
            '"' => "'".to_string(),
            ' '..='~' if c != '\\' => c.to_string(),
            _ => format!("U+{:04X}", u32::from(c)),
        };
        let base = name
            .chars()
            .map(plain)
            .collect::<String>()
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        let mut label = if base.is_empty() { "_".into() } else { base };
        while !taken.insert(label.clone()) {
            label.push('_');
        }
        format!("\"{label}\"")
    };
    names.map(label).collect::<Vec<_>>().join(" ")
}

/// A line per joint strategy, with player 1 varying fastest. Fails if the table would be too large.
pub fn write(model: &Model) -> Result<String> {
    let Model { document, game, .. } = model;
    if game.n() == 0 {
        return Err(Error::new("a Gambit file needs at least one player"));
    }
    let payoffs = game
        .nodes()
        .try_fold(game.n(), |size, i| size.checked_mul(game.offers(i).len()));
    if payoffs.is_none_or(|payoffs| payoffs > MAX_PAYOFFS) {
        return Err(Error::new(format!(
            "the game is too large for a Gambit table, which lists every joint strategy: it would have more than {} payoffs",
            thousands(MAX_PAYOFFS as u128)
        )));
    }
    let title = labels(
        [if document.title.is_empty() {
            "Coordination game"
        } else {
            &document.title
        }]
        .into_iter(),
    );
    let mut out = format!(
        "NFG 1 R {title} {{ {} }}\n{{",
        labels(document.nodes.iter().map(|node| node.id.as_str()))
    );
    for node in &document.nodes {
        out += &format!(
            " {{ {} }}",
            labels(
                node.offers
                    .iter()
                    .map(|offer| document.colours[offer.colour.index()].as_str())
            )
        );
    }
    out += " }\n\"\"\n\n";
    let mut digits = vec![0; game.n()];
    loop {
        let s: Vec<_> = game
            .nodes()
            .map(|i| game.offers(i)[digits[i]].colour)
            .collect();
        for i in game.nodes() {
            _ = write!(
                out,
                "{}{}",
                game.exact_payoff(&s, i),
                if i + 1 < game.n() { ' ' } else { '\n' }
            );
        }
        let Some(i) = game.nodes().find(|&i| digits[i] + 1 < game.offers(i).len()) else {
            return Ok(out);
        };
        digits[..i].fill(0);
        digits[i] += 1;
    }
}
