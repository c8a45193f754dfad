//! Results as data, for `--json` and for JavaScript. Long lists are serialised straight from the
//! results, and never built in memory.
//!
//! Programs depend on these keys: add to them freely, rename none. `docs/command-line.md` lists
//! them.

use crate::game::{Colour, Deviation, Document, Node, profitable_coalition};
use crate::paths::components::{Part, Theorem};
use crate::paths::open_chain::transitions::{TRANSITIONS, matching};
use crate::paths::open_chain::{Case, Table};
use crate::paths::{Move, Outcome, Run};
use crate::search::{End, Found, Prices, Witness, welfare};
use crate::shape::{CycleIndex, Model};
use num_bigint::BigUint;
use serde::{Serialize, Serializer};

/// Serialises as a list. It wraps a function that returns the items, since serialising takes
/// `&self` and so cannot consume an iterator.
struct Seq<F>(F);

impl<F, I> Serialize for Seq<F>
where
    F: Fn() -> I,
    I: IntoIterator<Item: Serialize>,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(items) = self;
        serializer.collect_seq(items())
    }
}

/// Serialises as an object. Like [`Seq`], it wraps a function, which returns the keys and values.
pub struct Map<F>(pub F);

impl<F, I, K, V> Serialize for Map<F>
where
    F: Fn() -> I,
    I: IntoIterator<Item = (K, V)>,
    K: Serialize,
    V: Serialize,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(entries) = self;
        serializer.collect_map(entries())
    }
}

/// The ids of these nodes.
pub fn ids(document: &Document, nodes: impl IntoIterator<Item = Node>) -> Vec<&str> {
    nodes
        .into_iter()
        .map(|i| document.nodes[i].id.as_str())
        .collect()
}

/// A joint strategy, as `{ID: COLOUR}`.
pub fn strategy<'a>(document: &'a Document, s: &'a [Colour]) -> impl Serialize + 'a {
    Map(move || {
        let choices = s.iter().enumerate();
        choices.map(|(node, &colour)| choice(document, node, colour))
    })
}

/// The entry `ID: COLOUR`.
fn choice(document: &Document, node: Node, colour: Colour) -> (&str, &str) {
    (&document.nodes[node].id, &document.colours[colour.index()])
}

#[derive(Serialize)]
struct RunReport<Steps, Strategy, Iterations, Components> {
    /// The algorithm, with the four theorems on cycles all under one name.
    algorithm: &'static str,
    /// The algorithm, with each theorem on cycles under its own name.
    construction: &'static str,
    outcome: &'static str,
    length: usize,
    /// The most steps that the run could take. It is text, since it can be too large for a
    /// JavaScript number.
    bound: Option<String>,
    /// If the run ended in a loop, the number of steps after which it first reached the joint
    /// strategy that it repeated.
    #[serde(skip_serializing_if = "Option::is_none")]
    loops_to: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Steps>,
    r#final: Strategy,
    #[serde(skip_serializing_if = "Option::is_none")]
    iterations: Option<Iterations>,
    /// For Algorithm 1, whether every iteration raised μ, its measure of progress.
    #[serde(skip_serializing_if = "Option::is_none")]
    mu_rises: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    components: Option<Components>,
}

/// The report of a run. If `summary` is true, it leaves out the steps, the iterations and the
/// components.
pub fn run<'a>(model: &'a Model, run: &'a Run, summary: bool) -> impl Serialize + 'a {
    let document = &model.document;
    let table = run.table.as_ref();
    let loops_to = match run.outcome {
        Outcome::Loop { since } => Some(since),
        _ => None,
    };
    let mut report = RunReport {
        algorithm: run.algorithm.family().name(),
        construction: run.algorithm.name(),
        outcome: run.outcome.name(),
        length: run.len(),
        bound: run.bound.map(|bound| bound.to_string()),
        loops_to,
        steps: None,
        r#final: strategy(document, &run.last),
        iterations: None,
        mu_rises: table.map(|table| table.failures().next().is_none()),
        components: None,
    };
    if !summary {
        report.steps = Some(steps(document, run));
        report.iterations = table.map(iterations);
        if !run.parts.is_empty() {
            report.components = Some(parts(model, &run.parts));
        }
    }
    report
}

#[derive(Serialize)]
struct StepReport<Moves> {
    moves: Moves,
}

fn steps<'a>(document: &'a Document, run: &'a Run) -> impl Serialize + 'a {
    Seq(move || run.steps.iter().map(move |moves| step(document, moves)))
}

fn step<'a>(document: &'a Document, moves: &'a [Move]) -> impl Serialize + 'a {
    let new_colour = move |change: &Move| choice(document, change.node, change.to);
    StepReport {
        moves: Map(move || moves.iter().map(new_colour)),
    }
}

/// One row of Algorithm 1's table.
#[derive(Serialize)]
struct IterationReport<'a, Grades> {
    /// The number of steps so far.
    after: usize,
    /// Per cycle, its grade, which says how settled it is.
    grades: Grades,
    /// The four components of μ.
    mu: [i64; 4],
    /// The first cycle graded `−`, `U−` or `?`, which is the next to be repaired.
    nbr: Option<usize>,
    /// The last cycle graded `U+` before `nbr`, or 0 if there is none.
    guard: usize,
    /// The length of the paper's `prefix(s)`.
    prefix: usize,
    /// The cycle that the iteration repaired.
    cycle: Option<usize>,
    /// The updates of that cycle's link nodes, which it shares with its neighbours, as letters.
    scenario: Option<&'a str>,
    /// The paper's figure that lists this change of grades.
    figure: Option<u8>,
    /// The case of the proof that covers the iteration.
    case: Option<&'static str>,
}

/// The rows of Algorithm 1's table.
fn iterations(table: &Table) -> impl Serialize + '_ {
    Seq(move || (0..table.rows.len()).map(move |index| iteration(table, index)))
}

fn iteration(table: &Table, index: usize) -> impl Serialize + '_ {
    let row = &table.rows[index];
    let iteration = row.iteration.as_ref();
    IterationReport {
        after: row.frame,
        grades: Seq(move || table.grades(index).map(|grade| grade.ascii())),
        mu: row.measure.mu.to_array(),
        nbr: row.measure.nbr.map(CycleIndex::number),
        guard: row.measure.guard_number(),
        prefix: row.measure.prefix,
        cycle: iteration.map(|iteration| iteration.j.number()),
        scenario: iteration.map(|iteration| iteration.scenario.as_str()),
        figure: matching(table, index).map(|transition| TRANSITIONS[transition].figure),
        case: table.case(index).map(Case::name),
    }
}

/// One strongly connected component.
#[derive(Serialize)]
struct PartReport<'a> {
    nodes: Vec<&'a str>,
    construction: Option<&'static str>,
    bound: Option<String>,
    /// Whether the theorem applies from every initial joint strategy, and not only from this one.
    every_start: bool,
    /// Why no theorem covers the component.
    reason: Option<&'a String>,
}

/// The game's components, each with the theorem that covers it.
pub fn parts<'a>(model: &'a Model, parts: &'a [Part]) -> impl Serialize + 'a {
    Seq(move || parts.iter().map(|part| part_report(&model.document, part)))
}

fn part_report<'a>(document: &'a Document, part: &'a Part) -> PartReport<'a> {
    let cover = part.cover.as_ref().ok();
    let bound = cover.and_then(|cover| cover.bound);
    PartReport {
        nodes: ids(document, part.nodes.iter().copied()),
        construction: cover.map(|cover| construction_name(&cover.theorem)),
        bound: bound.map(|bound| bound.to_string()),
        every_start: part.is_certain,
        reason: part.cover.as_ref().err(),
    }
}

fn construction_name(theorem: &Theorem) -> &'static str {
    match theorem {
        Theorem::OneNode => "node",
        Theorem::Cycle(theorem, _) => theorem.name(),
        Theorem::TwoColours => "two-colours",
        Theorem::Chain => "open-chain",
        Theorem::Symmetric => "symmetric",
    }
}

#[derive(Serialize)]
struct CheckReport<'a, Payoffs> {
    nodes: usize,
    edges: usize,
    payoffs: Payoffs,
    nash: bool,
    strong: bool,
    welfare: String,
    coalition: Option<CoalitionReport<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    within: Option<WithinReport<'a>>,
}

/// Whether no coalition of at most `k` nodes can gain.
#[derive(Serialize)]
struct WithinReport<'a> {
    k: usize,
    equilibrium: bool,
    coalition: Option<CoalitionReport<'a>>,
}

/// Nodes that all gain by taking one colour together.
#[derive(Serialize)]
struct CoalitionReport<'a> {
    colour: &'a str,
    members: Vec<&'a str>,
}

/// The facts of the initial joint strategy. `within` is a size `k` that was asked about, with a
/// profitable coalition of at most that size if there is one.
pub fn check<'a>(
    model: &'a Model,
    within: Option<(usize, Option<Deviation>)>,
) -> impl Serialize + 'a {
    let document = &model.document;
    let game = &model.game;
    let s = document.start();
    let deviation = profitable_coalition(game, &s);
    let within = within.map(|(k, small_deviation)| WithinReport {
        k,
        equilibrium: small_deviation.is_none(),
        coalition: small_deviation.map(|deviation| coalition(document, &deviation)),
    });
    CheckReport {
        nodes: game.n(),
        edges: document.edges.len(),
        payoffs: initial_payoffs(model),
        nash: game.is_nash(&s),
        strong: deviation.is_none(),
        welfare: welfare(game, &s),
        coalition: deviation.map(|deviation| coalition(document, &deviation)),
        within,
    }
}

/// The payoffs in the initial joint strategy, as `{ID: PAYOFF}`.
fn initial_payoffs(model: &Model) -> impl Serialize + '_ {
    Map(move || {
        let s = model.document.start();
        model.game.nodes().map(move |i| {
            let payoff = model.game.exact_payoff(&s, i);
            (&model.document.nodes[i].id, payoff.to_string())
        })
    })
}

fn coalition<'a>(document: &'a Document, deviation: &Deviation) -> CoalitionReport<'a> {
    CoalitionReport {
        colour: &document.colours[deviation.colour.index()],
        members: ids(document, deviation.members.iter().copied()),
    }
}

#[derive(Serialize)]
struct EquilibriaReport<Strategies, Welfares> {
    equilibria: Strategies,
    complete: bool,
    welfare: Welfares,
}

/// The equilibria that a search found, and the social welfare of each.
pub fn equilibria<'a>(model: &'a Model, found: &'a Found) -> impl Serialize + 'a {
    let equilibria = &found.equilibria;
    EquilibriaReport {
        equilibria: Seq(move || equilibria.iter().map(|s| strategy(&model.document, s))),
        complete: found.end == End::Complete,
        welfare: Seq(move || equilibria.iter().map(|s| welfare(&model.game, s))),
    }
}

#[derive(Serialize)]
struct CountReport {
    /// As text, since it can have any length.
    count: String,
}

/// The number of equilibria.
pub fn count(count: &BigUint) -> impl Serialize + use<> {
    CountReport {
        count: count.to_string(),
    }
}

#[derive(Serialize)]
struct PricesReport<Strategy> {
    optimum: WitnessReport<Strategy>,
    best: Option<WitnessReport<Strategy>>,
    worst: Option<WitnessReport<Strategy>>,
    price_of_anarchy: Option<String>,
    price_of_stability: Option<String>,
}

#[derive(Serialize)]
struct WitnessReport<Strategy> {
    welfare: String,
    strategy: Strategy,
}

/// The social optimum, the best and the worst equilibrium, and the ratios between them.
pub fn prices<'a>(model: &'a Model, prices: &'a Prices) -> impl Serialize + 'a {
    let report = |witness: &'a Witness| WitnessReport {
        welfare: witness.welfare.to_string(),
        strategy: strategy(&model.document, &witness.s),
    };
    PricesReport {
        optimum: report(&prices.optimum),
        best: prices.best.as_ref().map(report),
        worst: prices.worst.as_ref().map(report),
        price_of_anarchy: prices.of_anarchy().map(|price| price.to_string()),
        price_of_stability: prices.of_stability().map(|price| price.to_string()),
    }
}
