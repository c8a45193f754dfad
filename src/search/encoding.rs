//! "Every node plays a best response", as constraints for the solver.

use super::Monitor;
use super::sat::{Lit, Sat};
use super::sieve::{Domains, best_lead};
use crate::game::{Amount, Colour, Deviation, Game, JointStrategy, Lists, Node};

/// A comparison with at most this many neighbours that matter is spelt out as clauses; larger ones stay linear.
pub const SPELT_OUT: usize = 5;

/// How a neighbour can cut the lead of colour `c` over `d`: by leaving `c`, and further by taking `d`.
/// Each step is the literal that takes it and the loss so far.
type Threat = Vec<(Lit, Amount)>;

pub struct Encoding<'a> {
    pub sat: Sat<'a>,
    game: &'a Game,
    domains: Domains,
    /// Per node, a literal for each colour of its domain.
    literals: Lists<Lit>,
}

impl<'a> Encoding<'a> {
    /// With the undominated colours as domains, the models are exactly the Nash equilibria.
    ///
    /// The size is `O(l²(n + |E|))`, whatever the weights.
    pub fn new(game: &'a Game, domains: Domains, spelt_out: usize, monitor: Monitor<'a>) -> Self {
        let mut sat = Sat::new(monitor);
        let literals = domains.iter().map(|domain| one_of(&mut sat, domain.len())).collect();
        let mut encoding = Self { sat, game, domains, literals };
        for i in game.nodes() {
            let domain = encoding.domains[i].clone();
            for &c in &domain {
                for &d in domain.iter().filter(|&&d| d != c) {
                    encoding.no_worse(i, c, d, spelt_out);
                }
            }
        }
        encoding
    }

    /// The literal for "node `i` holds this colour".
    pub fn holds(&self, i: Node, colour: Colour) -> Lit {
        self.domains[i].iter().position(|&c| c == colour).map_or(!self.sat.yes, |at| self.literals[i][at])
    }

    /// If `i` holds `c`, then `d` would pay it no more.
    fn no_worse(&mut self, i: Node, c: Colour, d: Colour, spelt_out: usize) {
        let slack = best_lead(self.game, &self.domains, i, c, d).unsigned_abs();
        let threat = |arc: &crate::game::Arc| -> Threat {
            let steps = [!self.holds(arc.node, c), self.holds(arc.node, d)];
            match steps.map(|step| Some(step).filter(|step| step.var() != self.sat.yes.var())) {
                [Some(leaves), Some(takes)] if leaves == takes => vec![(takes, 2 * arc.weight)],
                [Some(leaves), Some(takes)] => vec![(leaves, arc.weight), (takes, 2 * arc.weight)],
                [one, other] => one.or(other).map(|step| (step, arc.weight)).into_iter().collect(),
            }
        };
        let mut threats: Vec<Threat> = self.game.incoming(i).iter().map(threat).filter(|t| !t.is_empty()).collect();
        let guard = self.holds(i, c);
        if threats.len() <= spelt_out {
            threats.sort_by_key(|threat| std::cmp::Reverse(threat[threat.len() - 1].1));
            spell_out(&mut self.sat, &threats, slack, Amount::MAX, &mut vec![!guard]);
        } else {
            let terms = threats.iter().flat_map(|threat| threat.iter().map(|&(step, _)| (step, threat[0].1)));
            self.sat.at_most_if(guard, terms.collect(), slack);
        }
    }

    pub fn model(&self) -> JointStrategy {
        let colour = |i: Node| self.literals[i].iter().position(|&literal| self.sat.holds(literal)).unwrap_or(0);
        self.game.nodes().map(|i| self.domains[i][colour(i)]).collect()
    }

    /// Rules out `s` in the solves that assume `scope`.
    pub fn exclude(&mut self, s: &[Colour], scope: Lit) {
        let differs: Vec<Lit> = self.game.nodes().map(|i| !self.holds(i, s[i])).collect();
        self.sat.clause(differs.into_iter().chain([!scope]));
    }

    /// Rules out every joint strategy from which this deviation profits for the same reason as from `s`:
    /// the members are as in `s`, no better supported where they are, and no worse where they go.
    pub fn exclude_deviation(&mut self, s: &[Colour], deviation: &Deviation) {
        let mut escapes = Vec::new();
        for &i in &deviation.members {
            escapes.push(!self.holds(i, s[i]));
            let neighbours = self.game.incoming(i).iter().map(|arc| arc.node);
            for j in neighbours.filter(|j| deviation.members.binary_search(j).is_err() && s[*j] != s[i]) {
                escapes.push(if s[j] == deviation.colour { !self.holds(j, s[j]) } else { self.holds(j, s[i]) });
            }
        }
        self.sat.clause(escapes);
    }
}

/// Literals of which exactly one is true.
fn one_of(sat: &mut Sat, count: usize) -> Vec<Lit> {
    match count {
        1 => vec![sat.yes],
        2 => {
            let first = sat.literal();
            vec![first, !first]
        }
        _ => {
            let literals: Vec<Lit> = (0..count).map(|_| sat.literal()).collect();
            sat.clause(literals.iter().copied());
            for (at, &one) in literals.iter().enumerate() {
                for &other in &literals[..at] {
                    sat.clause([!one, !other]);
                }
            }
            literals
        }
    }
}

/// Adds a clause for each minimal set of threats whose losses pass `slack`. `least` is the smallest step taken yet.
fn spell_out(sat: &mut Sat, threats: &[Threat], slack: Amount, least: Amount, clause: &mut Vec<Lit>) {
    let Some((threat, rest)) = threats.split_first() else { return };
    for &(step, loss) in threat {
        let least = least.min(threat[0].1);
        clause.push(!step);
        match slack.checked_sub(loss) {
            Some(left) => spell_out(sat, rest, left, least, clause),
            None if loss - slack <= least => sat.clause(clause.iter().copied()),
            None => {}
        }
        clause.pop();
    }
    spell_out(sat, rest, slack, least, clause);
}
