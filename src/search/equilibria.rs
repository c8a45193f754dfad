//! Finding one or all Nash or strong equilibria.

use super::coalitions::core_of;
use super::encoding::{Encoding, SPELT_OUT};
use super::local;
use super::sat::Lit;
use super::sieve::undominated;
use super::sinks::Sink;
use super::{Monitor, Progress, Stopped};
use crate::game::{Game, JointStrategy, Node, profitable_coalition};
use crate::shape::{Model, components};

/// Without a limit, the list stops at this many colours in all, to stay within memory.
const MAX_CELLS: usize = 20_000_000;
/// When the limit is reached in a game up to this size, one more solve tells whether the list is complete.
const SMALL: usize = 64;
/// The solver slows as it is told to avoid more equilibria, so after this many the search splits in two.
const SPLIT_AT: usize = 512;

/// Which equilibria to list, and how many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Query {
    pub(crate) strong: bool,
    pub(crate) limit: Option<usize>,
}

impl Query {
    /// All joint strategies from which no node gains by moving alone. This is the default.
    pub fn nash() -> Self {
        Self::default()
    }

    /// All joint strategies from which no coalition gains.
    pub fn strong() -> Self {
        Self { strong: true, limit: None }
    }

    /// Stops after so many. With 1, the search decides whether one exists.
    pub fn with_limit(self, limit: usize) -> Self {
        Self { limit: Some(limit), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// There are no others. Only this says, with an empty list, that none exists.
    Complete,
    /// The caller's limit was reached.
    Limit,
    /// The list grew too large to hold.
    TooMany,
    /// The monitor stopped the search.
    Stopped,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// Sorted.
    pub equilibria: Vec<JointStrategy>,
    pub end: End,
}

pub fn equilibria(model: &Model, query: Query, monitor: Monitor) -> Found {
    if query.limit == Some(1) && model.game.n() > SMALL {
        let one = |s| Found { equilibria: vec![s], end: End::Limit };
        if let Some(s) = local::by_construction(model, query.strong) {
            return one(s);
        }
        let components = components(&model.game);
        if let Some(s) = local::by_components(model, &components, query.strong) {
            return one(s);
        }
        // A strong equilibrium is a Nash equilibrium, so "none" settles both questions.
        let nash = one_without_sinks(&model.game, components, monitor);
        if !query.strong || nash.equilibria.iter().all(|s| profitable_coalition(&model.game, s).is_none()) {
            return nash;
        }
    }
    by_solver(&model.game, query, SPELT_OUT, monitor)
}

/// One Nash equilibrium, with the small sinks kept from the solver.
fn one_without_sinks(game: &Game, components: Vec<Vec<Node>>, monitor: Monitor) -> Found {
    let domains = undominated(game);
    let sinks: Vec<Sink> = components.into_iter().filter_map(|nodes| Sink::new(game, &domains, nodes)).collect();
    let mut frozen = domains.clone();
    for &i in sinks.iter().flat_map(|sink| &sink.nodes) {
        frozen[i].truncate(1);
    }
    let mut encoding = Encoding::new(game, frozen, SPELT_OUT, monitor);
    let mut s: JointStrategy = domains.iter().map(|domain| domain[0]).collect();
    for sink in &sinks {
        for colours in sink.dead_ends(game, &domains, &mut s) {
            let differs: Vec<Lit> =
                sink.inputs.iter().zip(colours).map(|(&j, colour)| !encoding.holds(j, colour)).collect();
            encoding.sat.clause(differs);
        }
    }
    let (equilibria, end) = match encoding.sat.solve(&[]) {
        Ok(true) => {
            s = encoding.model();
            for sink in &sinks {
                sink.settle(game, &domains, &mut s);
            }
            (vec![s], End::Limit)
        }
        Ok(false) => (Vec::new(), End::Complete),
        Err(Stopped) => (Vec::new(), End::Stopped),
    };
    Found { equilibria, end }
}

fn by_solver(game: &Game, query: Query, spelt_out: usize, monitor: Monitor) -> Found {
    let limit = query.limit.unwrap_or(MAX_CELLS / game.n().max(20));
    let wanted = limit.saturating_add(usize::from(game.n() <= SMALL));
    let mut found = Vec::new();
    let encoding = Encoding::new(game, undominated(game), spelt_out, monitor);
    let end = match enumerate(game, encoding, query.strong, wanted, &mut found, monitor) {
        Err(Stopped) if found.len() < limit => End::Stopped,
        Ok(()) if found.len() < wanted => End::Complete,
        _ if query.limit.is_some() => End::Limit,
        _ => End::TooMany,
    };
    found.truncate(limit);
    found.sort_unstable();
    Found { equilibria: found, end }
}

/// Adds equilibria to `found` until there are `wanted` or no more.
fn enumerate(
    game: &Game,
    mut encoding: Encoding,
    strong: bool,
    wanted: usize,
    found: &mut Vec<JointStrategy>,
    monitor: Monitor,
) -> Result<(), Stopped> {
    // Each part of the space: the literals that mark it off, and the equilibria already found in it.
    let mut parts: Vec<(Vec<Lit>, Vec<usize>)> = vec![(Vec::new(), Vec::new())];
    while let Some((fixed, mut known)) = parts.pop() {
        let scope = encoding.sat.literal();
        let assumptions = [&[scope], &fixed[..]].concat();
        for &index in &known {
            encoding.exclude(&found[index], scope);
        }
        while known.len() < SPLIT_AT && found.len() < wanted && encoding.sat.solve(&assumptions)? {
            let s = encoding.model();
            if let Some(deviation) = strong.then(|| profitable_coalition(game, &s)).flatten() {
                encoding.exclude_deviation(&s, &core_of(game, &s, deviation));
            } else {
                encoding.exclude(&s, scope);
                known.push(found.len());
                found.push(s);
            }
            if !monitor(Progress { what: "equilibria", done: found.len() as u64, total: None }) {
                return Err(Stopped);
            }
        }
        encoding.sat.clause([!scope]);
        if known.len() == SPLIT_AT && found.len() < wanted {
            let sample = &found[known[0]];
            let agreeing = |i: Node| known.iter().filter(|&&index| found[index][i] == sample[i]).count();
            // Never all of them, as they differ; and never none, as the sample agrees with itself.
            let i = game.nodes().min_by_key(|&i| agreeing(i).abs_diff(SPLIT_AT / 2)).unwrap_or(0);
            let literal = encoding.holds(i, sample[i]);
            let (with, without) = known.iter().partition(|&&index| found[index][i] == sample[i]);
            parts.extend(
                [(literal, with), (!literal, without)].map(|(side, known)| ([&fixed[..], &[side]].concat(), known)),
            );
        }
    }
    Ok(())
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::game::Player;
    use crate::search::UNWATCHED;
    use crate::testing::{any_game, as_plain, example, naive};

    #[test]
    fn keeping_sinks_from_the_solver_gives_what_brute_force_gives() {
        let mut without = 0;
        for seed in 0..600 {
            // A random game, which some nodes of Example 6 listen to.
            let (mut document, random) = (any_game(seed, 5).document, &mut crate::random::Random::new(seed));
            let (n, gadget) = (document.nodes.len(), example("example-6").document);
            document.colours = crate::families::colour_names(4);
            document.nodes.extend(gadget.nodes.into_iter().map(|node| Player { id: format!("g{}", node.id), ..node }));
            document.edges.extend(gadget.edges.iter().map(|edge| crate::game::Edge {
                source: n + edge.source,
                target: n + edge.target,
                ..*edge
            }));
            document
                .edges
                .extend(random.sample(2, 3).into_iter().map(|i| crate::game::Edge::unit(random.below(n), n + i)));
            let game = Game::new(&document).unwrap();
            let (found, all) =
                (one_without_sinks(&game, components(&game), UNWATCHED), naive::nash_equilibria(&as_plain(&document)));
            assert!(
                found.equilibria.len() == all.len().min(1) && found.equilibria.iter().all(|s| all.contains(s)),
                "seed {seed}"
            );
            without += usize::from(all.is_empty());
        }
        assert!((20..580).contains(&without), "{without}");
    }

    #[test]
    fn linear_constraints_give_what_brute_force_gives() {
        for seed in 0..600 {
            let model = any_game(seed, 7);
            let found = by_solver(&model.game, Query::default(), 0, UNWATCHED);
            assert_eq!(found.equilibria, naive::nash_equilibria(&as_plain(&model.document)), "seed {seed}");
        }
    }

    #[test]
    fn linear_constraints_and_clauses_agree_on_games_too_large_for_brute_force() {
        use crate::families::{Family, Recipe};
        for seed in 0..40 {
            let base = Recipe::new(Family::BoundedInDegree, 40, seed);
            let recipe = Recipe { colours: 4, offered: Some(2), in_degree: 7, weighted: 999, max_weight: 50, ..base };
            let game = Game::new(&recipe.generate(99).unwrap()).unwrap();
            let [linear, clauses] = [0, 7].map(|spelt_out| by_solver(&game, Query::default(), spelt_out, UNWATCHED));
            assert_eq!(linear, clauses, "seed {seed}");
            assert!(linear.equilibria.iter().all(|s| game.is_nash(s)));
        }
    }
}
