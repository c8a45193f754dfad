//! The colours of a game being read: their names, each node's offers, and the defaults. An
//! [`Offer`] is a colour that a node may choose, with its bonus for that colour.

use super::{Draft, NodeFacts};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::{Colour, Exact, Node, Offer};
use std::borrow::Cow;

pub const MAX_COLOURS: usize = 10_000;
/// A node that lists no colours gets at most this many of the game's.
const MAX_DEFAULT_COLOURS: usize = 26;
/// These are added where the file names too few colours for a choice.
const FALLBACK_COLOURS: [&str; 3] = ["a", "b", "c"];

/// The colours that a file names for one node.
#[derive(Default)]
pub struct NodeColours {
    offers: Vec<Offer>,
    strategy: Option<Colour>,
    /// Whether the file lists the node's colours, so that it may name no others.
    is_listed: bool,
}

impl Draft {
    /// The colour with this name, which is added to the game if it is new.
    pub fn mention_colour(&mut self, name: &str) -> Result<Colour> {
        if let Some(&colour) = self.colours.get(name) {
            return Ok(colour);
        }
        if name.is_empty() {
            return Err(Error::new("a colour's name is empty"));
        }
        if self.colours.len() == MAX_COLOURS {
            let most = count(MAX_COLOURS, "colour");
            return Err(Error::too_large(format!("a game may have {most} at most")));
        }
        let colour = Colour::new(self.document.colours.len());
        self.colours.insert(name.into(), colour);
        self.document.colours.push(name.into());
        Ok(colour)
    }

    /// Gives a node its colours, bonuses and strategy. If it lists no colours, its bonuses and
    /// strategy are set aside until the default colours are known.
    pub(super) fn give_colours(&mut self, node: Node, facts: &NodeFacts) -> Result<()> {
        let mut own = NodeColours::default();
        if let Some(names) = &facts.colours {
            own.offers = self.listed_offers(names)?;
            own.is_listed = true;
        }
        if let Some(name) = &facts.strategy {
            let offer = self.offer_of(&mut own, name, "the strategy")?;
            own.strategy = Some(offer.colour);
        }
        for (name, bonus) in &facts.bonuses {
            let offer = self.offer_of(&mut own, name, "the bonus's colour")?;
            offer.bonus = Exact::bonus(bonus)?;
        }
        if own.is_listed {
            let player = &mut self.document.nodes[node];
            player.strategy = own.strategy.unwrap_or(own.offers[0].colour);
            player.offers = own.offers;
        } else if !own.offers.is_empty() {
            self.unlisted.insert(node, own);
        }
        Ok(())
    }

    fn listed_offers(&mut self, names: &[Cow<str>]) -> Result<Vec<Offer>> {
        if names.is_empty() {
            return Err(Error::new("its list of colours is empty"));
        }
        let mut offers = Vec::with_capacity(names.len());
        for name in names {
            let offer = Offer::plain(self.mention_colour(name)?);
            if offers.contains(&offer) {
                let name = quote(name);
                return Err(Error::new(format!("the colour {name} is listed twice")));
            }
            offers.push(offer);
        }
        Ok(offers)
    }

    /// The node's offer of a colour, which is added if the node has no list. `role` says, for an
    /// error, what named the colour.
    fn offer_of<'a>(
        &mut self,
        own: &'a mut NodeColours,
        name: &str,
        role: &str,
    ) -> Result<&'a mut Offer> {
        let colour = self.mention_colour(name)?;
        if let Some(index) = own.offers.iter().position(|offer| offer.colour == colour) {
            return Ok(&mut own.offers[index]);
        }
        if own.is_listed {
            let name = quote(name);
            return Err(Error::new(format!(
                "{role} {name} is not one of its colours"
            )));
        }
        let index = own.offers.len();
        own.offers.push(Offer::plain(colour));
        Ok(&mut own.offers[index])
    }

    /// Gives each node without colours those that the file names elsewhere. If the file names fewer
    /// than two, the [`FALLBACK_COLOURS`] are added first.
    pub(super) fn give_default_colours(&mut self) -> Result<()> {
        let players = &self.document.nodes;
        let colourless = players
            .iter()
            .filter(|player| player.offers.is_empty())
            .count();
        if colourless == 0 {
            return Ok(());
        }
        if self.colours.len() < 2 {
            for name in FALLBACK_COLOURS {
                self.mention_colour(name)?;
            }
        }
        let defaults = self.colours.len().min(MAX_DEFAULT_COLOURS);
        for (node, player) in self.document.nodes.iter_mut().enumerate() {
            if player.offers.is_empty() {
                let own = self.unlisted.remove(&node).unwrap_or_default();
                player.offers = with_defaults(own.offers, defaults);
                player.strategy = own.strategy.unwrap_or(Colour::FIRST);
            }
        }
        let names: Vec<String> = Colour::all(defaults)
            .map(|colour| self.document.colour_name(colour))
            .collect();
        self.note(format!(
            "{} without colours got the default set: {}",
            count(colourless, "node"),
            names.join(", ")
        ));
        Ok(())
    }

    /// Drops the palette's entries for colours that the game does not have, each with a note.
    pub(super) fn prune_palette(&mut self) {
        let palette = &mut self.document.palette;
        let strays = palette.extract_if(.., |(name, _)| !self.colours.contains_key(name));
        for (name, _) in strays {
            self.remarks.notes.push(format!(
                "the palette's {} is not a colour of the game, and was left out",
                quote(&name)
            ));
        }
    }
}

/// Offers of the game's first `defaults` colours. Each of the node's `own` offers replaces the one
/// of the same colour, or else is appended.
fn with_defaults(own: Vec<Offer>, defaults: usize) -> Vec<Offer> {
    let mut offers: Vec<Offer> = Colour::all(defaults).map(Offer::plain).collect();
    for offer in own {
        if offer.colour.index() < defaults {
            offers[offer.colour.index()] = offer;
        } else {
            offers.push(offer);
        }
    }
    offers
}
