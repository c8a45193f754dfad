//! Simple cycles: the schedules of Theorems 3, 5, 7 and 9, and the coalition of Theorem 19.

use super::choice::Algorithm;
use super::clockwise::clockwise;
use super::recorder::{Ending, Reason, Recorder, Update};
use super::visits::Visits;
use crate::game::{Colour, Deviation, Game, Node};

/// The cycle as the theorem's proof renames it: players `1` … `n`.
pub fn renaming(game: &Game, order: &[Node], theorem: Algorithm) -> Vec<Node> {
    let first = match theorem {
        Algorithm::Theorem3 => order.iter().position(|&i| game.has_bonus(i)).map(|n| n + 1),
        Algorithm::Theorem5 | Algorithm::Theorem9 => order.iter().rposition(|&i| game.is_weighted(i)).map(|n| n + 1),
        Algorithm::Theorem7 => order.iter().position(|&i| game.has_bonus(i)),
        _ => None,
    };
    let mut players = order.to_vec();
    players.rotate_left(first.unwrap_or(0));
    players
}

/// Whether the theorem makes the node choose from `MB(i)`, its colours with the maximal bonus.
pub fn obeys_mb(game: &Game, theorem: Algorithm, i: Node) -> bool {
    matches!(theorem, Algorithm::Theorem5 | Algorithm::Theorem9) && !game.is_weighted(i)
}

/// `O(nl)` (Theorem 30), except that [`Algorithm::Clockwise`] has no bound and may loop.
pub(super) fn run(path: &mut Recorder, order: &[Node], theorem: Algorithm, strong: bool) -> Ending {
    let (game, n) = (path.game, order.len());
    let players = renaming(game, order, theorem);
    let mut visits = (theorem == Algorithm::Clockwise).then(|| Visits::new(path));
    clockwise(&players, 0, |number, i, predecessor| {
        let inner = path.s[predecessor];
        let Some(mut colour) = game.improvement(&path.s, i, Some(inner)) else { return Ok(false) };
        if obeys_mb(game, theorem, i) {
            colour = from_mb(game, i, inner);
        }
        let (phase, in_scenario) = match theorem {
            Algorithm::Theorem3 => (1 + u8::from(number >= n - 1), false),
            Algorithm::Theorem5 => (1 + u8::from(number >= n - 1) + u8::from(number >= 2 * n - 1), false),
            Algorithm::Theorem7 => (1 + u8::from(number >= n), game.has_bonus(i)),
            _ => (1 + u8::from(number >= 2 * n - 1), game.is_weighted(i)),
        };
        let update = (in_scenario && phase == 2).then(|| Update::of(colour == inner));
        path.play(i, colour, if visits.is_some() { Reason::Turn } else { Reason::Phase(phase, update) })?;
        visits.as_mut().map_or(Ok(()), |visits| visits.record(path, i, 1))?;
        Ok(true)
    })?;
    if strong {
        theorem_19(path, &players)?;
    }
    Ok(())
}

/// With a weight of 1 and integer bonuses, some colour of `MB(i)` is always a best response.
fn from_mb(game: &Game, i: Node, inner: Colour) -> Colour {
    let offers = game.offers(i).iter().rev();
    offers.max_by_key(|offer| (offer.bonus, offer.colour == inner)).map_or(inner, |offer| offer.colour)
}

/// From a Nash equilibrium only all players together can deviate (Proposition 21). Of the colours that profit
/// them all, they take one for which player 1 has the greatest bonus, and that is a strong equilibrium.
fn theorem_19(path: &mut Recorder, players: &[Node]) -> Ending {
    let (game, s) = (path.game, &path.s);
    let profits_all = |colour| {
        let together = |i| game.bonus(i, colour) + game.support(i, |_| true);
        game.nodes().all(|i| game.allows(i, colour) && together(i) > game.payoff(s, i))
    };
    let candidates = game.offers(players[0]).iter().rev().filter(|offer| profits_all(offer.colour));
    candidates.max_by_key(|offer| offer.bonus).map_or(Ok(()), |offer| {
        path.deviate(&Deviation { colour: offer.colour, members: game.nodes().collect() }, Reason::Coalition)
    })
}
