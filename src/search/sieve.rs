//! Ruling out colours that no Nash equilibrium uses, before the solver starts.

use crate::game::{Colour, Game, Node};

/// Per node, the colours still possible.
pub type Domains = Vec<Vec<Colour>>;

/// The most by which `c` can pay node `i` more than `d` does, when its neighbours keep to their domains.
pub fn best_lead(game: &Game, domains: &Domains, i: Node, c: Colour, d: Colour) -> i128 {
    let lead = |arc: &crate::game::Arc| match &domains[arc.node][..] {
        domain if domain.contains(&c) => arc.weight as i128,
        domain if domain == [d] => -(arc.weight as i128),
        _ => 0,
    };
    game.bonus(i, c) as i128 - game.bonus(i, d) as i128 + game.incoming(i).iter().map(lead).sum::<i128>()
}

/// Iterated removal of strictly dominated colours. It never empties a domain, as dominance has no cycles.
pub fn undominated(game: &Game) -> Domains {
    let mut domains: Domains =
        game.nodes().map(|i| game.offers(i).iter().map(|offer| offer.colour).collect()).collect();
    let mut pending: Vec<Node> = game.nodes().rev().collect();
    let mut is_pending = vec![true; game.n()];
    while let Some(i) = pending.pop() {
        is_pending[i] = false;
        let beaten = |&c: &Colour| domains[i].iter().any(|&d| d != c && best_lead(game, &domains, i, c, d) < 0);
        if domains[i].iter().any(beaten) {
            domains[i] = domains[i].iter().copied().filter(|c| !beaten(c)).collect();
            let successors = game.outgoing(i).iter().map(|arc| arc.node);
            pending.extend(successors.filter(|&next| !std::mem::replace(&mut is_pending[next], true)));
        }
    }
    domains
}
