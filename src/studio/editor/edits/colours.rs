//! The game's colours, and those on offer to a node.

use super::graph::fresh;
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Node, Offer, Player, Rgb};

pub fn withdraw(document: &mut Document, i: Node, colour: Colour) -> Result<()> {
    document.nodes[i]
        .offers
        .retain(|offer| offer.colour != colour);
    let Some(first) = document.nodes[i].offers.first().copied() else {
        return Err(Error::at(
            document.node_place(i),
            format!("{} is its only colour", document.colour_name(colour)),
        ));
    };
    if document.nodes[i].strategy == colour {
        document.nodes[i].strategy = first.colour;
    }
    Ok(())
}

/// The node's offer of this colour, made now if need be.
pub fn offer(node: &mut Player, colour: Colour) -> &mut Offer {
    let at = node
        .offers
        .iter()
        .position(|offer| offer.colour == colour)
        .unwrap_or_else(|| {
            let at = node
                .offers
                .iter()
                .position(|offer| offer.colour > colour)
                .unwrap_or(node.offers.len());
            node.offers.insert(at, Offer::plain(colour));
            at
        });
    &mut node.offers[at]
}

/// The colour is offered too, if need be.
pub fn start_on(node: &mut Player, colour: Colour) {
    node.strategy = offer(node, colour).colour;
}

/// A name for one more colour: a hue, unless the game's colours are letters.
pub fn spare_name(document: &Document) -> String {
    const HUES: [&str; 9] = [
        "red", "blue", "green", "yellow", "purple", "orange", "cyan", "pink", "brown",
    ];
    let are_letters =
        !document.colours.is_empty() && document.colours.iter().all(|name| name.len() == 1);
    let letters = ('a'..='z').filter(|_| are_letters).map(String::from);
    let mut names = letters
        .chain(HUES.map(String::from))
        .chain((1..).map(|number| format!("c{number}")));
    names
        .find(|name| document.colour(name).is_none())
        .unwrap_or_default()
}

pub fn add(document: &mut Document, name: &str) -> Result<Colour> {
    document
        .colours
        .push(fresh(name, "colour", |name| document.colour(name).is_some())?.into());
    Ok(Colour::new(document.colours.len() - 1))
}

pub fn rename(document: &mut Document, colour: Colour, name: &str) -> Result<()> {
    let name = fresh(name, "colour", |name| {
        document.colour(name).is_some_and(|other| other != colour)
    })?;
    let old = std::mem::replace(&mut document.colours[colour.index()], name.into());
    if let Some((owner, _)) = document.palette.iter_mut().find(|(owner, _)| *owner == old) {
        *owner = name.into();
    }
    Ok(())
}

pub fn paint(document: &mut Document, colour: Colour, shade: Rgb) {
    let name = &document.colours[colour.index()];
    match document.palette.iter_mut().find(|(owner, _)| owner == name) {
        Some((_, old)) => *old = shade,
        None => document.palette.push((name.clone(), shade)),
    }
}

pub fn remove(document: &mut Document, colour: Colour) -> Result<()> {
    (0..document.nodes.len()).try_for_each(|i| withdraw(document, i, colour))?;
    document.colours.remove(colour.index());
    for node in &mut document.nodes {
        for other in node.colours_mut().filter(|other| **other > colour) {
            *other = Colour::new(other.index() - 1);
        }
    }
    Ok(())
}
