//! The game as a polymatrix game (Theorem 38): a matrix of partial payoffs `a^{ij}` for each edge
//! `j → i`.

use super::json::{lines, list, quoted};
use crate::game::{Document, Exact};

/// Bonuses depend on no opponent, so they are a vector per player; it is zero in the theorem's
/// games.
pub fn write(document: &Document) -> String {
    let players = document.nodes.iter().map(|node| {
        let strategies = list(
            node.offers
                .iter()
                .map(|offer| quoted(&document.colours[offer.colour.index()])),
        );
        let bonuses = list(
            node.offers
                .iter()
                .map(|offer| format!("\"{}\"", offer.bonus)),
        );
        format!(
            "{{\"id\": {}, \"strategies\": {strategies}, \"bonuses\": {bonuses}}}",
            quoted(&node.id)
        )
    });
    let matrices = document.edges.iter().map(|edge| {
        let player = &document.nodes[edge.target];
        let opponent = &document.nodes[edge.source];
        let cell = |same: bool| format!("\"{}\"", if same { edge.weight } else { Exact::whole(0) });
        let row = |own: &crate::game::Offer| {
            list(
                opponent
                    .offers
                    .iter()
                    .map(|other| cell(own.colour == other.colour)),
            )
        };
        let payoffs = list(player.offers.iter().map(row));
        format!(
            "{{\"player\": {}, \"opponent\": {}, \"payoffs\": {payoffs}}}",
            quoted(&player.id),
            quoted(&opponent.id)
        )
    });
    format!(
        "{{\n  \"players\": {},\n  \"matrices\": {}\n}}\n",
        lines(players),
        lines(matrices)
    )
}
