//! Gambit's strategic-form file, in its payoff version.

use crate::display::thousands;
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Game};
use crate::shape::Model;
use std::collections::HashSet;
use std::fmt::Write;

/// The most payoffs that are written: joint strategies times players.
const MAX_PAYOFFS: usize = 20_000_000;

/// A line per joint strategy, with player 1 varying fastest. Fails if the table would be too large.
pub fn write(model: &Model) -> Result<String> {
    let game = &model.game;
    check_size(game)?;
    let mut out = header(&model.document);
    // For each node, the index of its current colour among its own colours.
    let mut choices = vec![0; game.n()];
    loop {
        write_payoffs(&mut out, game, &choices);
        let has_next = advance(game, &mut choices);
        if !has_next {
            return Ok(out);
        }
    }
}

fn check_size(game: &Game) -> Result<()> {
    if game.n() == 0 {
        let cause = "a Gambit file needs at least one player";
        return Err(Error::not_applicable(cause));
    }
    let payoffs = game
        .nodes()
        .map(|i| game.offers(i).len())
        .fold(game.n(), usize::saturating_mul);
    if payoffs > MAX_PAYOFFS {
        return Err(Error::too_large(format!(
            "the game is too large for a Gambit table, which lists every joint strategy: \
             it would have more than {} payoffs",
            thousands(MAX_PAYOFFS as u128)
        )));
    }
    Ok(())
}

/// The title, the players, the strategies of each, and an empty comment.
fn header(document: &Document) -> String {
    let title = if document.title.is_empty() {
        label("Coordination game")
    } else {
        label(&document.title)
    };
    let players = label_list(document.nodes.iter().map(|node| node.id.as_str()));
    // `NFG 1 R` opens every such file: it names the format and its version.
    let mut out = format!("NFG 1 R \"{title}\" {players}\n{{");
    for node in &document.nodes {
        let colours = node.offers.iter().map(|offer| offer.colour);
        let names = colours.map(|colour| document.colours[colour.index()].as_str());
        out.push(' ');
        out += &label_list(names);
    }
    out + " }\n\"\"\n\n"
}

/// `{ "a" "b" }`. Gambit wants the labels of one list to differ.
fn label_list<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let mut out = String::from("{");
    let mut taken = HashSet::new();
    for name in names {
        let mut label = label(name);
        while taken.contains(&label) {
            label.push('_');
        }
        out += &format!(" \"{label}\"");
        taken.insert(label);
    }
    out + " }"
}

/// A name as Gambit allows it: not empty, in printable ASCII, without backslashes, double quotes or
/// doubled spaces.
fn label(name: &str) -> String {
    let mut ascii = String::new();
    for c in name.chars() {
        match c {
            '"' => ascii.push('\''),
            ' '..='~' if c != '\\' => ascii.push(c),
            _ => ascii += &format!("U+{:04X}", u32::from(c)),
        }
    }
    let words: Vec<&str> = ascii.split_whitespace().collect();
    if words.is_empty() {
        "_".into()
    } else {
        words.join(" ")
    }
}

/// Adds the line of one joint strategy.
fn write_payoffs(out: &mut String, game: &Game, choices: &[usize]) {
    let s: Vec<Colour> = game
        .nodes()
        .map(|i| game.offers(i)[choices[i]].colour)
        .collect();
    for i in game.nodes() {
        let separator = if i + 1 < game.n() { ' ' } else { '\n' };
        write!(out, "{}{separator}", game.exact_payoff(&s, i)).expect("a string takes any text");
    }
}

/// Goes on to the next joint strategy, as an odometer does. Returns false after the last.
fn advance(game: &Game, choices: &mut [usize]) -> bool {
    for i in game.nodes() {
        choices[i] += 1;
        if choices[i] < game.offers(i).len() {
            return true;
        }
        choices[i] = 0;
    }
    false
}
