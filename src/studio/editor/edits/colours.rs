//! The game's colours, and those on offer to a node.

use super::names::checked_name;
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Exact, Node, Offer, Player, Rgb};

/// Names for new colours, in the order in which they are given out.
const HUES: [&str; 9] = [
    "red", "blue", "green", "yellow", "purple", "orange", "cyan", "pink", "brown",
];

/// Offers the colour to the node if need be, and returns that offer.
pub fn offer(node: &mut Player, colour: Colour) -> &mut Offer {
    let offers = &mut node.offers;
    if let Some(index) = offers.iter().position(|offer| offer.colour == colour) {
        return &mut offers[index];
    }
    let first_later = offers.iter().position(|offer| offer.colour > colour);
    let index = first_later.unwrap_or(offers.len());
    offers.insert(index, Offer::plain(colour));
    &mut offers[index]
}

pub fn offer_to_all(document: &mut Document, nodes: &[Node], colour: Colour) {
    for &i in nodes {
        offer(&mut document.nodes[i], colour);
    }
}

/// Withdraws the colour from node `i`. If the node started on it, it starts on its first remaining
/// colour instead. Fails if no colour remains.
fn withdraw(document: &mut Document, i: Node, colour: Colour) -> Result<()> {
    let node = &mut document.nodes[i];
    node.offers.retain(|offer| offer.colour != colour);
    let Some(first) = node.offers.first() else {
        let cause = format!("{} is its only colour", document.colour_name(colour));
        return Err(Error::at(document.node_place(i), cause));
    };
    if node.strategy == colour {
        node.strategy = first.colour;
    }
    Ok(())
}

pub fn withdraw_from_all(document: &mut Document, nodes: &[Node], colour: Colour) -> Result<()> {
    for &i in nodes {
        withdraw(document, i, colour)?;
    }
    Ok(())
}

/// Gives the nodes the bonus in `text` for this colour, and offers them the colour if need be.
/// Blank text means a bonus of 0.
pub fn set_bonuses(
    document: &mut Document,
    nodes: &[Node],
    colour: Colour,
    text: &str,
) -> Result<()> {
    let bonus = if text.trim().is_empty() {
        0
    } else {
        Exact::bonus(text)?
    };
    for &i in nodes {
        offer(&mut document.nodes[i], colour).bonus = bonus;
    }
    Ok(())
}

/// Makes this the node's initial colour, and offers it to the node if need be.
pub fn start_on(node: &mut Player, colour: Colour) {
    offer(node, colour);
    node.strategy = colour;
}

/// Makes this the initial colour of all these nodes. An index just past the game's last colour adds
/// a new colour.
pub fn start_all_on(document: &mut Document, nodes: &[Node], colour: Colour) {
    if colour.index() == document.colours.len() {
        add_spare(document);
    }
    for &i in nodes {
        start_on(&mut document.nodes[i], colour);
    }
}

/// A name for one more colour: a hue, unless the game's colours are letters. When those run out it
/// is `c1`, `c2` and so on.
pub fn spare_name(document: &Document) -> String {
    let are_letters =
        !document.colours.is_empty() && document.colours.iter().all(|name| name.len() == 1);
    let is_free = |name: &String| document.colour(name).is_none();
    if are_letters && let Some(letter) = ('a'..='z').map(String::from).find(is_free) {
        return letter;
    }
    let hues = HUES.into_iter().map(String::from);
    let numbered = (1..).map(|number| format!("c{number}"));
    hues.chain(numbered).find(is_free).unwrap_or_default()
}

/// Adds a colour with a [spare name](spare_name), and offers it to no node.
pub fn add_spare(document: &mut Document) {
    document.colours.push(spare_name(document));
}

/// Adds a colour, and offers it to these nodes, or if there are none to every node.
pub fn add_and_offer(document: &mut Document, nodes: &[Node], name: &str) -> Result<()> {
    let name = checked_name(name, "colour", |name| document.colour(name).is_some())?;
    let colour = Colour::new(document.colours.len());
    document.colours.push(name);
    if nodes.is_empty() {
        for node in &mut document.nodes {
            offer(node, colour);
        }
    } else {
        offer_to_all(document, nodes, colour);
    }
    Ok(())
}

/// Renames the colour. A shade that was picked for it is kept.
pub fn rename(document: &mut Document, colour: Colour, name: &str) -> Result<()> {
    let is_taken = |name: &str| document.colour(name).is_some_and(|other| other != colour);
    let name = checked_name(name, "colour", is_taken)?;
    if let Some((palette_name, _)) = palette_entry(document, colour) {
        *palette_name = name.clone();
    }
    document.colours[colour.index()] = name;
    Ok(())
}

pub fn paint(document: &mut Document, colour: Colour, shade: Rgb) {
    if let Some((_, old_shade)) = palette_entry(document, colour) {
        *old_shade = shade;
    } else {
        let name = document.colours[colour.index()].clone();
        document.palette.push((name, shade));
    }
}

/// The colour's name and shade in the palette, if a shade has been picked for it.
fn palette_entry(document: &mut Document, colour: Colour) -> Option<&mut (String, Rgb)> {
    let name = &document.colours[colour.index()];
    document.palette.iter_mut().find(|(other, _)| other == name)
}

/// Withdraws the colour from every node, and renumbers the later ones.
pub fn remove(document: &mut Document, colour: Colour) -> Result<()> {
    for i in 0..document.nodes.len() {
        withdraw(document, i, colour)?;
    }
    document.colours.remove(colour.index());
    for node in &mut document.nodes {
        for other in node.colours_mut() {
            if *other > colour {
                *other = Colour::new(other.index() - 1);
            }
        }
    }
    Ok(())
}
