//! Simple cycles: the schedules of Theorems 3, 5, 7 and 9, and the coalition of Theorem 19.
//!
//! The four proofs all give turns clockwise (along the edges) from player 1, and on a tie prefer
//! the predecessor's colour, called `inner` here. They differ in the one or two *special* nodes
//! that they single out, as the table shows. `MB(i)` is the set of colours for which node `i` has
//! its maximal bonus.
//!
//! | theorem | special nodes | renamed to | the others choose from `MB(i)` | steps |
//! | --- | --- | --- | --- | --- |
//! | 3 | at most one, with bonuses | `n` | no | `2n − 1` |
//! | 5 | at most one, with a weight into it | `n` | yes | `3n − 1` |
//! | 7 | two, with bonuses | `1` and `k` | no | `3n` |
//! | 9 | two, with weights into them | `k` and `n` | yes | `4n − 1` |

use super::algorithm::Algorithm;
use super::clockwise::{Turn, clockwise};
use super::loops::LoopDetector;
use super::recorder::{Ending, Reason, Recorder, Update};
use crate::game::{Amount, Colour, Deviation, Game, Node, Offer};
use std::cmp::Reverse;

/// Whether the theorem singles the node out: for its bonuses, or for the weight into it.
pub fn is_special(game: &Game, theorem: Algorithm, i: Node) -> bool {
    match theorem {
        Algorithm::Theorem5 | Algorithm::Theorem9 => game.is_weighted(i),
        _ => game.has_bonus(i),
    }
}

/// The cycle as the theorem's proof renames it: players `1` … `n`.
pub fn renaming(
    order: &[Node],
    theorem: Algorithm,
    is_special: impl Fn(Node) -> bool,
) -> Vec<Node> {
    let first_special = || order.iter().position(|&i| is_special(i));
    let last_special = || order.iter().rposition(|&i| is_special(i));
    let player_1 = match theorem {
        Algorithm::Theorem7 => first_special(),
        // A special node becomes player `n`, so player 1 is the node after it.
        Algorithm::Theorem3 | Algorithm::Theorem5 | Algorithm::Theorem9 => {
            last_special().map(|player_n| player_n + 1)
        }
        _ => None,
    };
    let mut players = order.to_vec();
    players.rotate_left(player_1.unwrap_or(0));
    players
}

/// Whether the theorem makes the node choose from `MB(i)`, its colours with the maximal bonus.
pub fn obeys_mb(theorem: Algorithm, is_special: bool) -> bool {
    matches!(theorem, Algorithm::Theorem5 | Algorithm::Theorem9) && !is_special
}

/// A phase of a proof's schedule. Only the proof of Theorem 5 has a third phase.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    First,
    Second,
    Third,
}

impl Phase {
    /// The phase of the turn that has this number, counted from 0, on a cycle of `n` nodes.
    fn of(theorem: Algorithm, n: usize, turn: usize) -> Self {
        let turns_in_first = match theorem {
            Algorithm::Theorem3 | Algorithm::Theorem5 => n - 1,
            Algorithm::Theorem7 => n,
            _ => 2 * n - 1,
        };
        if turn < turns_in_first {
            Self::First
        } else if theorem == Algorithm::Theorem5 && turn >= turns_in_first + n {
            Self::Third
        } else {
            Self::Second
        }
    }

    fn number(self) -> u8 {
        match self {
            Self::First => 1,
            Self::Second => 2,
            Self::Third => 3,
        }
    }
}

/// Follows the theorem's path on the cycle of these nodes, and if `strong` adds the coalition's
/// step of Theorem 19. It takes `O(nl)` time for `l` colours (Theorem 30). `theorem` may also be
/// [`Algorithm::Clockwise`], whose path may loop.
///
/// Nodes that are not on the cycle stay as they are, and their edges into it count as bonuses.
pub(super) fn run(
    path: &mut Recorder,
    order: &[Node],
    theorem: Algorithm,
    is_special: &impl Fn(Node) -> bool,
    strong: bool,
) -> Ending {
    let players = renaming(order, theorem, is_special);
    if theorem == Algorithm::Clockwise {
        without_theorem(path, &players)?;
    } else {
        follow_proof(path, &players, theorem, is_special)?;
    }
    if strong && let Some(deviation) = theorem_19(path.game, &path.s, &players) {
        path.deviate(&deviation, Reason::Coalition)?;
    }
    Ok(())
}

/// The schedule of the theorem's proof, for players that have been renamed.
fn follow_proof(
    path: &mut Recorder,
    players: &[Node],
    theorem: Algorithm,
    is_special: &impl Fn(Node) -> bool,
) -> Ending {
    // These two proofs go by the *update scenario*: whether each move of a special node in the
    // second phase is to its predecessor's colour or to another.
    let has_scenarios = matches!(theorem, Algorithm::Theorem7 | Algorithm::Theorem9);
    clockwise(players, 0, |turn| {
        let i = turn.node;
        let inner = path.s[turn.predecessor];
        let Some(best_response) = path.game.improvement(&path.s, i, Some(inner)) else {
            return Ok(false);
        };
        let is_special = is_special(i);
        let colour = if obeys_mb(theorem, is_special) {
            choose_from_mb(path.game, &path.s, turn)
        } else {
            best_response
        };
        let phase = Phase::of(theorem, players.len(), turn.number);
        let is_in_scenario = has_scenarios && is_special && phase == Phase::Second;
        let update = is_in_scenario.then(|| Update::of(colour, inner));
        path.play(i, colour, Reason::Phase(phase.number(), update))?;
        Ok(true)
    })
}

/// Plain best responses, clockwise, as in Examples 4 and 8.
fn without_theorem(path: &mut Recorder, players: &[Node]) -> Ending {
    let mut loops = LoopDetector::new(path);
    clockwise(players, 0, |turn| {
        let inner = path.s[turn.predecessor];
        let Some(colour) = path.game.improvement(&path.s, turn.node, Some(inner)) else {
            return Ok(false);
        };
        path.play(turn.node, colour, Reason::Turn)?;
        loops.check_at_turn(path, turn.node)?;
        Ok(true)
    })
}

/// What an offer pays node `i` apart from the edge of the cycle.
fn effective_bonus(game: &Game, s: &[Colour], i: Node, predecessor: Node, offer: &Offer) -> Amount {
    game.bonus_of(i, offer) + game.support(i, |j| j != predecessor && s[j] == offer.colour)
}

/// The predecessor's colour if that is in `MB(i)`, and otherwise the first colour that is.
///
/// This is a best response, provided that no lesser bonus comes closer to the greatest than the
/// weight of the cycle's edge.
fn choose_from_mb(game: &Game, s: &[Colour], turn: Turn) -> Colour {
    let inner = s[turn.predecessor];
    let rank = |offer: &&Offer| {
        let bonus = effective_bonus(game, s, turn.node, turn.predecessor, offer);
        Reverse((bonus, offer.colour == inner))
    };
    // `min_by_key` with `Reverse` takes the first of equal maxima; `max_by_key` takes the last.
    let best = game.offers(turn.node).iter().min_by_key(rank);
    best.map_or(inner, |offer| offer.colour)
}

/// The deviation that leads from the Nash equilibrium `s` to a strong one, unless `s` is strong.
///
/// Only all players together can deviate (Proposition 21). Of the colours that profit them all,
/// they take the first for which player 1 has the greatest bonus.
fn theorem_19(game: &Game, s: &[Colour], players: &[Node]) -> Option<Deviation> {
    let player_1 = players[0];
    let player_n = players[players.len() - 1];
    let offer = game
        .offers(player_1)
        .iter()
        .filter(|offer| profits_all(game, s, players, offer.colour))
        .min_by_key(|offer| Reverse(effective_bonus(game, s, player_1, player_n, offer)))?;
    let mut members = players.to_vec();
    members.sort_unstable();
    Some(Deviation {
        colour: offer.colour,
        members,
    })
}

/// Whether every player can take the colour, and gains if they all do.
fn profits_all(game: &Game, s: &[Colour], players: &[Node], colour: Colour) -> bool {
    let mut predecessor = players[players.len() - 1];
    for &i in players {
        // The predecessor moves too. Nodes that are not on the cycle keep their colours.
        let support = game.support(i, |j| j == predecessor || s[j] == colour);
        if !game.allows(i, colour) || game.bonus(i, colour) + support <= game.payoff(s, i) {
            return false;
        }
        predecessor = i;
    }
    true
}
