//! Results as data, for `--json` and for JavaScript. They are written as they are read, never built
//! in memory.
//!
//! Programs depend on these keys: add to them freely, rename none.

use crate::game::{Colour, Deviation, Document, Node, profitable_coalition};
use crate::paths::components::{Cover, Part, Theorem};
use crate::paths::open_chain::transitions::{TRANSITIONS, matching};
use crate::paths::open_chain::{Case, Table};
use crate::paths::{Outcome, Run};
use crate::search::{End, Found, welfare};
use crate::shape::{CycleIndex, Model};
use serde::{Serialize, Serializer};

/// A list, made afresh each time that it is written.
pub struct Seq<F>(pub F);

impl<F: Fn() -> I, I: IntoIterator<Item: Serialize>> Serialize for Seq<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// The same for an object.
pub struct Map<F>(pub F);

impl<F: Fn() -> I, I: IntoIterator<Item = (K, V)>, K: Serialize, V: Serialize> Serialize
    for Map<F>
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0())
    }
}

/// `{ID: COLOUR}`.
pub fn strategy<'a>(document: &'a Document, s: &'a [Colour]) -> impl Serialize + 'a {
    Map(move || {
        document
            .nodes
            .iter()
            .zip(s)
            .map(move |(node, &colour)| (&node.id, &document.colours[colour.index()]))
    })
}

pub fn run<'a>(model: &'a Model, run: &'a Run, summary: bool) -> impl Serialize + 'a {
    #[derive(Serialize)]
    struct Step<M> {
        moves: M,
    }
    #[derive(Serialize)]
    struct Report<S, F, I, P> {
        algorithm: &'static str,
        construction: &'static str,
        outcome: &'static str,
        length: usize,
        /// As text, since it can pass what a double holds.
        bound: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        loops_to: Option<usize>,
        #[serde(skip_serializing_if = "Option::is_none")]
        steps: Option<S>,
        r#final: F,
        #[serde(skip_serializing_if = "Option::is_none")]
        iterations: Option<I>,
        #[serde(skip_serializing_if = "Option::is_none")]
        mu_rises: Option<bool>,
        #[serde(skip_serializing_if = "Option::is_none")]
        components: Option<P>,
    }
    let document = &model.document;
    let step = move |moves: &'a [crate::paths::Move]| Step {
        moves: Map(move || {
            moves.iter().map(move |step| {
                (
                    &document.nodes[step.node].id,
                    &document.colours[step.to.index()],
                )
            })
        }),
    };
    Report {
        algorithm: run.algorithm.family().name(),
        construction: run.algorithm.name(),
        outcome: run.outcome.name(),
        length: run.len(),
        bound: run.bound.map(|bound| bound.to_string()),
        loops_to: if let Outcome::Loop { since } = run.outcome {
            Some(since)
        } else {
            None
        },
        steps: (!summary).then_some(Seq(move || run.steps.iter().map(step))),
        r#final: strategy(document, &run.last),
        iterations: run
            .table
            .as_ref()
            .filter(|_| !summary)
            .map(|table| Seq(move || (0..table.rows.len()).map(move |row| iteration(table, row)))),
        mu_rises: run
            .table
            .as_ref()
            .map(|table| table.failures().next().is_none()),
        components: (!summary && !run.parts.is_empty()).then(|| parts(model, &run.parts)),
    }
}

pub fn parts<'a>(model: &'a Model, parts: &'a [Part]) -> impl Serialize + 'a {
    #[derive(Serialize)]
    struct Report<'a> {
        nodes: Vec<&'a str>,
        construction: Option<&'static str>,
        bound: Option<String>,
        every_start: bool,
        reason: Option<&'a String>,
    }
    let construction = |cover: &Cover| match cover.theorem {
        Theorem::OneNode => "node",
        Theorem::Cycle(theorem, _) => theorem.name(),
        Theorem::TwoColours => "two-colours",
        Theorem::Chain => "open-chain",
        Theorem::Symmetric => "symmetric",
    };
    Seq(move || {
        parts.iter().map(move |part| Report {
            nodes: ids(&model.document, part.nodes.iter().copied()),
            construction: part.cover.as_ref().ok().map(construction),
            bound: part
                .cover
                .as_ref()
                .ok()
                .and_then(|cover| cover.bound)
                .map(|bound| bound.to_string()),
            every_start: part.is_certain,
            reason: part.cover.as_ref().err(),
        })
    })
}

fn iteration(table: &Table, index: usize) -> impl Serialize + '_ {
    #[derive(Serialize)]
    struct Report<'a, G> {
        after: usize,
        grades: G,
        mu: [i64; 4],
        nbr: Option<usize>,
        guard: usize,
        prefix: usize,
        cycle: Option<usize>,
        scenario: Option<&'a str>,
        figure: Option<u8>,
        case: Option<&'static str>,
    }
    let row = &table.rows[index];
    Report {
        after: row.after,
        grades: Seq(move || table.grades(index).map(|grade| grade.ascii())),
        mu: row.measure.mu.to_array(),
        nbr: row.measure.nbr.map(CycleIndex::number),
        guard: row.measure.guard_number(),
        prefix: row.measure.prefix,
        cycle: row.iteration.as_ref().map(|iteration| iteration.j.number()),
        scenario: row
            .iteration
            .as_ref()
            .map(|iteration| iteration.scenario.as_str()),
        figure: matching(table, index).map(|at| TRANSITIONS[at].figure),
        case: table.case(index).map(Case::name),
    }
}

#[derive(Serialize)]
pub struct Coalition<'a> {
    colour: &'a str,
    members: Vec<&'a str>,
}

pub fn ids(document: &Document, nodes: impl IntoIterator<Item = Node>) -> Vec<&str> {
    nodes
        .into_iter()
        .map(|i| document.nodes[i].id.as_str())
        .collect()
}

pub fn coalition<'a>(document: &'a Document, deviation: &Deviation) -> Coalition<'a> {
    Coalition {
        colour: &document.colours[deviation.colour.index()],
        members: ids(document, deviation.members.iter().copied()),
    }
}

/// The facts of the initial joint strategy. `within` is a number `k`, with a profitable coalition
/// that small.
pub fn check<'a>(
    model: &'a Model,
    within: Option<(usize, Option<Deviation>)>,
) -> impl Serialize + 'a {
    #[derive(Serialize)]
    struct Within<'a> {
        k: usize,
        equilibrium: bool,
        coalition: Option<Coalition<'a>>,
    }
    #[derive(Serialize)]
    struct Report<'a, P> {
        nodes: usize,
        edges: usize,
        payoffs: P,
        nash: bool,
        strong: bool,
        welfare: String,
        coalition: Option<Coalition<'a>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        within: Option<Within<'a>>,
    }
    let Model { document, game, .. } = model;
    let s = document.start();
    let witness = profitable_coalition(game, &s).map(|deviation| coalition(document, &deviation));
    Report {
        nodes: game.n(),
        edges: document.edges.len(),
        payoffs: Map(move || {
            let s = document.start();
            game.nodes()
                .map(move |i| (&document.nodes[i].id, game.exact_payoff(&s, i).to_string()))
        }),
        nash: game.is_nash(&s),
        strong: witness.is_none(),
        welfare: welfare(game, &s),
        coalition: witness,
        within: within.map(|(k, found)| Within {
            k,
            equilibrium: found.is_none(),
            coalition: found.map(|found| coalition(document, &found)),
        }),
    }
}

pub fn equilibria<'a>(model: &'a Model, found: &'a Found) -> impl Serialize + 'a {
    #[derive(Serialize)]
    struct Report<E, W> {
        equilibria: E,
        complete: bool,
        welfare: W,
    }
    Report {
        equilibria: Seq(move || {
            found
                .equilibria
                .iter()
                .map(move |s| strategy(&model.document, s))
        }),
        complete: found.end == End::Complete,
        welfare: Seq(move || {
            found
                .equilibria
                .iter()
                .map(move |s| welfare(&model.game, s))
        }),
    }
}

/// As text, since it can have any length.
pub fn count(count: &num_bigint::BigUint) -> impl Serialize + use<> {
    #[derive(Serialize)]
    struct Report {
        count: String,
    }
    Report {
        count: count.to_string(),
    }
}

pub fn prices<'a>(model: &'a Model, prices: &'a crate::search::Prices) -> impl Serialize + 'a {
    #[derive(Serialize)]
    struct Shown<S> {
        welfare: String,
        strategy: S,
    }
    #[derive(Serialize)]
    struct Report<W> {
        optimum: W,
        best: Option<W>,
        worst: Option<W>,
        price_of_anarchy: Option<String>,
        price_of_stability: Option<String>,
    }
    let shown = |witness: &'a crate::search::Witness| Shown {
        welfare: witness.welfare.to_string(),
        strategy: strategy(&model.document, &witness.s),
    };
    Report {
        optimum: shown(&prices.optimum),
        best: prices.best.as_ref().map(shown),
        worst: prices.worst.as_ref().map(shown),
        price_of_anarchy: prices.of_anarchy().map(|price| price.to_string()),
        price_of_stability: prices.of_stability().map(|price| price.to_string()),
    }
}
