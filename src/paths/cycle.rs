//! Simple cycles: the schedules of Theorems 3, 5, 7 and 9, and the coalition of Theorem 19.

use super::choice::Algorithm;
use super::clockwise::clockwise;
use super::recorder::{Ending, Reason, Recorder, Update};
use super::visits::Visits;
use crate::game::{Amount, Colour, Deviation, Game, Node, Offer};

/// Whether the theorem singles the node out: for its bonuses, or for the weight into it.
pub fn is_special(game: &Game, theorem: Algorithm, i: Node) -> bool {
    if matches!(theorem, Algorithm::Theorem5 | Algorithm::Theorem9) {
        game.is_weighted(i)
    } else {
        game.has_bonus(i)
    }
}

/// The cycle as the theorem's proof renames it: players `1` … `n`.
pub fn renaming(
    order: &[Node],
    theorem: Algorithm,
    is_special: &dyn Fn(Node) -> bool,
) -> Vec<Node> {
    let first = match theorem {
        Algorithm::Theorem3 => order.iter().position(|&i| is_special(i)).map(|n| n + 1),
        Algorithm::Theorem5 | Algorithm::Theorem9 => {
            order.iter().rposition(|&i| is_special(i)).map(|n| n + 1)
        }
        Algorithm::Theorem7 => order.iter().position(|&i| is_special(i)),
        _ => None,
    };
    let mut players = order.to_vec();
    players.rotate_left(first.unwrap_or(0));
    players
}

/// Whether the theorem makes the node choose from `MB(i)`, its colours with the maximal bonus.
pub fn obeys_mb(theorem: Algorithm, is_special: bool) -> bool {
    matches!(theorem, Algorithm::Theorem5 | Algorithm::Theorem9) && !is_special
}

/// `O(nl)` (Theorem 30), except that [`Algorithm::Clockwise`] has no bound and may loop.
///
/// Nodes that are not on the cycle stay as they are, and their edges into it count as bonuses.
pub(super) fn run(
    path: &mut Recorder,
    order: &[Node],
    theorem: Algorithm,
    is_special: &dyn Fn(Node) -> bool,
    strong: bool,
) -> Ending {
    let game = path.game;
    let n = order.len();
    let players = renaming(order, theorem, is_special);
    let mut visits = (theorem == Algorithm::Clockwise).then(|| Visits::new(path));
    clockwise(&players, 0, |number, i, predecessor| {
        let inner = path.s[predecessor];
        let Some(mut colour) = game.improvement(&path.s, i, Some(inner)) else {
            return Ok(false);
        };
        if obeys_mb(theorem, is_special(i)) {
            colour = from_mb(game, &path.s, i, predecessor);
        }
        let (phase, in_scenario) = match theorem {
            Algorithm::Theorem3 => (1 + u8::from(number >= n - 1), false),
            Algorithm::Theorem5 => (
                1 + u8::from(number >= n - 1) + u8::from(number >= 2 * n - 1),
                false,
            ),
            Algorithm::Theorem7 => (1 + u8::from(number >= n), is_special(i)),
            _ => (1 + u8::from(number >= 2 * n - 1), is_special(i)),
        };
        let update = (in_scenario && phase == 2).then(|| Update::of(colour == inner));
        path.play(
            i,
            colour,
            if visits.is_some() {
                Reason::Turn
            } else {
                Reason::Phase(phase, update)
            },
        )?;
        visits
            .as_mut()
            .map_or(Ok(()), |visits| visits.record(path, i, 1))?;
        Ok(true)
    })?;
    if strong {
        theorem_19(path, &players)?;
    }
    Ok(())
}

/// What a colour pays the node apart from the edge of the cycle.
fn bonus(game: &Game, s: &[Colour], i: Node, predecessor: Node, offer: &Offer) -> Amount {
    game.bonus_of(i, offer) + game.support(i, |j| j != predecessor && s[j] == offer.colour)
}

/// Where no lesser bonus comes within the edge's weight of the greatest, some colour of `MB(i)` is
/// a best response.
fn from_mb(game: &Game, s: &[Colour], i: Node, predecessor: Node) -> Colour {
    let offers = game.offers(i).iter().rev();
    let inner = s[predecessor];
    offers
        .max_by_key(|offer| (bonus(game, s, i, predecessor, offer), offer.colour == inner))
        .map_or(inner, |offer| offer.colour)
}

/// From a Nash equilibrium only all players together can deviate (Proposition 21). Of the colours
/// that profit them all, they take one for which player 1 has the greatest bonus, and that is a
/// strong equilibrium.
fn theorem_19(path: &mut Recorder, players: &[Node]) -> Ending {
    let game = path.game;
    let s = &path.s;
    let last = players[players.len() - 1];
    let profits_all = |colour| {
        let together = |i, predecessor| {
            game.bonus(i, colour) + game.support(i, |j| j == predecessor || s[j] == colour)
        };
        let mut pairs = players.iter().zip([&last].into_iter().chain(players));
        pairs.all(|(&i, &predecessor)| {
            game.allows(i, colour) && together(i, predecessor) > game.payoff(s, i)
        })
    };
    let candidates = game
        .offers(players[0])
        .iter()
        .rev()
        .filter(|offer| profits_all(offer.colour));
    let Some(offer) = candidates.max_by_key(|offer| bonus(game, s, players[0], last, offer)) else {
        return Ok(());
    };
    let mut members = players.to_vec();
    members.sort_unstable();
    path.deviate(
        &Deviation {
            colour: offer.colour,
            members,
        },
        Reason::Coalition,
    )
}
