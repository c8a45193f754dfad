//! The game as a polymatrix game (Theorem 38): a matrix of partial payoffs `a^{ij}` for each edge
//! `j → i`.

use super::attributes::colour_list;
use super::json_syntax::{list, quoted, tall_list};
use crate::game::{Colour, Document, Edge, Exact, Player};

pub fn write(document: &Document) -> String {
    let players = tall_list(document.nodes.iter().map(|node| player(document, node)));
    let matrices = tall_list(document.edges.iter().map(|edge| matrix(document, edge)));
    format!("{{\n  \"players\": {players},\n  \"matrices\": {matrices}\n}}\n")
}

/// A node as a JSON object. Bonuses depend on no opponent, so each player has them as a vector. In
/// the games of the theorem that vector is zero.
fn player(document: &Document, node: &Player) -> String {
    let id = quoted(&node.id);
    let strategies = colour_list(document, node);
    let bonuses = list(
        node.offers
            .iter()
            .map(|offer| format!("\"{}\"", offer.bonus)),
    );
    format!(r#"{{"id": {id}, "strategies": {strategies}, "bonuses": {bonuses}}}"#)
}

/// What the edge's target earns from its source, with a row for each of the target's colours.
fn matrix(document: &Document, edge: &Edge) -> String {
    let player = &document.nodes[edge.target];
    let opponent = &document.nodes[edge.source];
    let colours = player.offers.iter().map(|offer| offer.colour);
    let rows = colours.map(|colour| row(colour, opponent, edge.weight));
    format!(
        r#"{{"player": {}, "opponent": {}, "payoffs": {}}}"#,
        quoted(&player.id),
        quoted(&opponent.id),
        list(rows)
    )
}

/// What `colour` earns against each of the opponent's colours.
fn row(colour: Colour, opponent: &Player, weight: Exact) -> String {
    list(opponent.offers.iter().map(|offer| {
        let payoff = if offer.colour == colour {
            weight
        } else {
            Exact::whole(0)
        };
        format!("\"{payoff}\"")
    }))
}
