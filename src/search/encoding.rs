//! "Every node plays a best response", as constraints for the solver.

use super::Monitor;
use super::sat::{Lit, Sat};
use super::system::{Choice, System, place};
use crate::game::{Amount, Arc, Colour, Deviation, Game, JointStrategy, Lists, Node};

/// Up to how many colours and neighbours the plainer encodings are used.
#[derive(Clone, Copy)]
pub struct Thresholds {
    /// A node with more colours has them compared with its payoff, and not with one another.
    pub paired: usize,
    /// With more neighbours that matter a comparison stays linear, and is not spelt out as clauses.
    pub spelt_out: usize,
}

pub const USUAL: Thresholds = Thresholds {
    paired: 8,
    spelt_out: 5,
};

/// How a neighbour can cut the lead of colour `c` over `d`: by leaving `c`, and further by taking
/// `d`. Each step is the literal that takes it and the loss so far.
type Threat = Vec<(Lit, Amount)>;

pub struct Encoding<'a> {
    pub sat: Sat<'a>,
    system: &'a System,
    thresholds: Thresholds,
    /// Per node, a literal for each of its choices; none if the solver does not see it.
    literals: Lists<Lit>,
}

impl<'a> Encoding<'a> {
    /// The models are exactly the Nash equilibria. The size is `O(l(n + |E|))` up to the digits of
    /// the weights.
    pub fn whole(system: &'a System, thresholds: Thresholds, monitor: Monitor<'a>) -> Self {
        let free = system.free_nodes();
        let mut encoding = Self::new(system, &free, thresholds, monitor);
        for i in free {
            encoding.make_content(i);
        }
        encoding
    }

    /// With a choice for each of these nodes, which are sorted, and no constraints yet.
    pub fn new(
        system: &'a System,
        nodes: &[Node],
        thresholds: Thresholds,
        monitor: Monitor<'a>,
    ) -> Self {
        let mut sat = Sat::new(monitor);
        let count = |i: Node| system.choices[i].len();
        let literals = system
            .nodes()
            .map(|i| {
                if count(i) == 1 || nodes.binary_search(&i).is_ok() {
                    one_of(&mut sat, count(i), thresholds)
                } else {
                    Vec::new()
                }
            })
            .collect();
        Self {
            sat,
            system,
            thresholds,
            literals,
        }
    }

    /// The literal for "node `i` holds this colour".
    pub fn holds(&self, i: Node, colour: Colour) -> Lit {
        let i = self.system.leader[i];
        place(&self.system.choices[i], colour).map_or(!self.sat.yes, |at| self.literals[i][at])
    }

    /// Demands that the node plays a best response.
    pub fn make_content(&mut self, i: Node) {
        let choices = &self.system.choices[i];
        if choices.len() <= self.thresholds.paired {
            for (c, d) in choices
                .iter()
                .flat_map(|c| choices.iter().map(move |d| (c, d)))
                .filter(|(c, d)| c.colour != d.colour)
            {
                self.no_worse(i, c, d);
            }
        } else if self.system.incoming[i].len() <= self.thresholds.spelt_out {
            self.by_ladder(i);
        } else {
            self.by_digits(i);
        }
    }

    /// The neighbours that can hold the colour, as their literals and weights.
    fn support(&self, i: Node, colour: Colour) -> Vec<(Lit, Amount)> {
        let terms = self.system.incoming[i]
            .iter()
            .map(|arc| (self.holds(arc.node, colour), arc.weight));
        terms
            .filter(|&(literal, _)| literal != !self.sat.yes)
            .collect()
    }

    /// If `i` holds `c`, then `d` would pay it no more.
    fn no_worse(&mut self, i: Node, c: &Choice, d: &Choice) {
        let guard = self.holds(i, c.colour);
        let most = self
            .support(i, c.colour)
            .iter()
            .map(|term| term.1)
            .sum::<Amount>();
        let Some(slack) = (c.bonus + most).checked_sub(d.bonus) else {
            return self.sat.clause([!guard]);
        };
        let threat = |arc: &Arc| -> Threat {
            let steps = [
                !self.holds(arc.node, c.colour),
                self.holds(arc.node, d.colour),
            ];
            match steps.map(|step| Some(step).filter(|step| step.var() != self.sat.yes.var())) {
                [Some(leaves), Some(takes)] if leaves == takes => vec![(takes, 2 * arc.weight)],
                [Some(leaves), Some(takes)] => vec![(leaves, arc.weight), (takes, 2 * arc.weight)],
                [one, other] => one
                    .or(other)
                    .map(|step| (step, arc.weight))
                    .into_iter()
                    .collect(),
            }
        };
        let others = self.system.incoming[i].iter().filter(|arc| arc.node != i);
        let mut threats: Vec<Threat> = others
            .map(threat)
            .filter(|threat| !threat.is_empty())
            .collect();
        if threats.len() <= self.thresholds.spelt_out {
            threats.sort_by_cached_key(|threat| std::cmp::Reverse(threat[threat.len() - 1].1));
            spell_out(
                &mut self.sat,
                &threats,
                slack,
                Amount::MAX,
                &mut vec![!guard],
            );
        } else {
            let terms = threats
                .iter()
                .flat_map(|threat| threat.iter().map(|&(step, _)| (step, threat[0].1)));
            self.sat.at_most_if(guard, terms.collect(), slack);
        }
    }

    /// With a literal "the payoff is at least this" for each value that it can have: no colour pays
    /// more than the payoff, and the node's own pays no less.
    fn by_ladder(&mut self, i: Node) {
        let supports: Vec<_> = self.system.choices[i]
            .iter()
            .map(|choice| (choice, self.support(i, choice.colour)))
            .collect();
        let is_in = |subset: usize, at: usize| subset >> at & 1 == 1;
        let value = |choice: &Choice, support: &[(Lit, Amount)], subset| {
            choice.bonus
                + (0..support.len())
                    .filter(|&at| is_in(subset, at))
                    .map(|at| support[at].1)
                    .sum::<Amount>()
        };
        let cases = || {
            supports.iter().flat_map(|(choice, support)| {
                (0..1 << support.len()).map(move |subset| (choice, support, subset))
            })
        };
        let mut values: Vec<Amount> = cases()
            .map(|(choice, support, subset)| value(choice, support, subset))
            .collect();
        values.sort_unstable();
        values.dedup();
        let at_least: Vec<Lit> = values.iter().map(|_| self.sat.literal()).collect();
        for pair in at_least.windows(2) {
            self.sat.clause([pair[0], !pair[1]]);
        }
        for (choice, support, subset) in cases() {
            let rung = values.partition_point(|&other| other < value(choice, support, subset));
            let those = |inside: bool| {
                (0..support.len())
                    .filter(move |&at| is_in(subset, at) == inside)
                    .map(|at| support[at].0)
            };
            self.sat
                .clause(those(true).map(|literal| !literal).chain([at_least[rung]]));
            if let Some(&above) = at_least.get(rung + 1) {
                let own = self.holds(i, choice.colour);
                self.sat.clause(those(false).chain([!own, !above]));
            }
        }
    }

    /// The same with the payoff in binary, where it can have too many values.
    fn by_digits(&mut self, i: Node) {
        let choices = &self.system.choices[i];
        let arcs = &self.system.incoming[i];
        let most = choices.iter().map(|choice| choice.bonus).max().unwrap_or(0)
            + arcs.iter().map(|arc| arc.weight).sum::<Amount>();
        let digits: Vec<(Lit, Amount)> = (0..Amount::BITS - most.leading_zeros())
            .map(|k| (self.sat.literal(), 1 << k))
            .collect();
        let negated = |terms: &[(Lit, Amount)]| {
            terms
                .iter()
                .map(|&(literal, weight)| (!literal, weight))
                .collect::<Vec<_>>()
        };
        let total = |terms: &[(Lit, Amount)]| terms.iter().map(|term| term.1).sum::<Amount>();
        for choice in choices {
            let support = self.support(i, choice.colour);
            let always = self.sat.yes;
            self.sat.at_most_if(
                always,
                [support.clone(), negated(&digits)].concat(),
                total(&digits) - choice.bonus,
            );
            self.sat.at_most_if(
                self.holds(i, choice.colour),
                [negated(&support), digits.clone()].concat(),
                choice.bonus + total(&support),
            );
        }
    }

    /// Copies have the colours of their leaders, and nodes that the solver does not see their
    /// first.
    pub fn model(&self) -> JointStrategy {
        let colour = |i: Node| {
            self.literals[i]
                .iter()
                .position(|&literal| self.sat.holds(literal))
                .unwrap_or(0)
        };
        self.system
            .leader
            .iter()
            .map(|&i| self.system.choices[i][colour(i)].colour)
            .collect()
    }

    /// Rules out these colours for these nodes together, in the solves that assume `scope`.
    pub fn exclude(&mut self, nodes: &[Node], colours: &[Colour], scope: Lit) {
        let differs: Vec<Lit> = nodes
            .iter()
            .zip(colours)
            .map(|(&i, &colour)| !self.holds(i, colour))
            .collect();
        self.sat.clause(differs.into_iter().chain([!scope]));
    }

    /// Rules out every joint strategy from which this deviation profits for the same reason as from
    /// `s`: the members are as in `s`, no better supported where they are, and no worse where they
    /// go.
    pub fn exclude_deviation(&mut self, game: &Game, s: &[Colour], deviation: &Deviation) {
        let mut escapes = Vec::new();
        for &i in &deviation.members {
            escapes.push(!self.holds(i, s[i]));
            let neighbours = game.incoming(i).iter().map(|arc| arc.node);
            for j in
                neighbours.filter(|j| deviation.members.binary_search(j).is_err() && s[*j] != s[i])
            {
                escapes.push(if s[j] == deviation.colour {
                    !self.holds(j, s[j])
                } else {
                    self.holds(j, s[i])
                });
            }
        }
        self.sat.clause(escapes);
    }
}

/// Literals of which exactly one is true.
fn one_of(sat: &mut Sat, count: usize, thresholds: Thresholds) -> Vec<Lit> {
    match count {
        1 => vec![sat.yes],
        2 => {
            let first = sat.literal();
            vec![first, !first]
        }
        _ => {
            let literals: Vec<Lit> = (0..count).map(|_| sat.literal()).collect();
            sat.clause(literals.iter().copied());
            // Each excludes those before it. A long run of those is summed up in one literal.
            let mut before: Vec<Lit> = Vec::new();
            for &one in &literals {
                if before.len() >= thresholds.paired.max(2) {
                    let any = sat.literal();
                    for other in std::mem::replace(&mut before, vec![any]) {
                        sat.clause([!other, any]);
                    }
                }
                for &other in &before {
                    sat.clause([!one, !other]);
                }
                before.push(one);
            }
            literals
        }
    }
}

/// Adds a clause for each minimal set of threats whose losses pass `slack`. `least` is the smallest
/// step taken yet.
fn spell_out(
    sat: &mut Sat,
    threats: &[Threat],
    slack: Amount,
    least: Amount,
    clause: &mut Vec<Lit>,
) {
    let Some((threat, rest)) = threats.split_first() else {
        return;
    };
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
