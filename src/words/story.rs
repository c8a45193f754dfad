//! Telling a run: who moved and why, what an iteration did, and how it all ended.

use super::{called, list};
use crate::display::{count, thousands};
use crate::game::{Colour, Dropout, Game, Node, PayoffChange};
use crate::paths::cycle::{is_special, obeys_mb};
use crate::paths::open_chain::Table;
use crate::paths::open_chain::transitions::{TRANSITIONS, matching};
use crate::paths::open_chain::{Component, Rule};
use crate::paths::{Algorithm, Move, Outcome, Reason, Run, Update};
use crate::shape::{CycleIndex, Model};

/// A mover's payoff before and after a step. `s` is the joint strategy after it; `moves` are sorted
/// by node.
fn payoffs(game: &Game, s: &[Colour], moves: &[Move], step: Move) -> PayoffChange {
    let before = |j: Node| {
        moves
            .binary_search_by_key(&j, |other| other.node)
            .map_or(s[j], |at| moves[at].from)
    };
    let before =
        game.bonus(step.node, step.from) + game.support(step.node, |j| before(j) == step.from);
    PayoffChange {
        node: step.node,
        before,
        after: game.payoff(s, step.node),
    }
}

/// The step into `frame`, at which the joint strategy is `s`.
pub fn step(model: &Model, run: &Run, frame: usize, s: &[Colour]) -> String {
    let game = &model.game;
    let moves = &run.steps[frame - 1];
    let colour = |colour| model.document.colour_name(colour);
    let change = |step: Move| {
        let PayoffChange { before, after, .. } = payoffs(game, s, moves, step);
        format!(
            "{} → {}",
            game.exact(step.node, before),
            game.exact(step.node, after)
        )
    };
    let told = if let &[step] = moves {
        let matched: Vec<Node> = game
            .incoming(step.node)
            .iter()
            .map(|arc| arc.node)
            .filter(|&j| s[j] == step.to)
            .collect();
        let why = match (matched.is_empty(), game.bonus(step.node, step.to) > 0) {
            (true, true) => " for its bonus".into(),
            (true, false) => String::new(),
            (false, bonus) => {
                format!(
                    " to match {}{}",
                    called(model, matched.into_iter(), false),
                    if bonus { ", with a bonus" } else { "" }
                )
            }
        };
        format!(
            "{} moves {} → {}{why}: payoff {}.",
            called(model, [step.node].into_iter(), true),
            colour(step.from),
            colour(step.to),
            change(step)
        )
    } else {
        let members = list(moves.iter().map(|&step| {
            format!(
                "{} for {}",
                change(step),
                called(model, [step.node].into_iter(), false)
            )
        }));
        format!(
            "A coalition moves to {}: payoff {members}.",
            colour(moves[0].to)
        )
    };
    if run.reasons[frame - 1] != Reason::Hand {
        return told;
    }
    let gains = |step: Move| payoffs(game, s, moves, step).is_gain();
    let losers: Vec<Node> = moves
        .iter()
        .filter(|&&step| !gains(step))
        .map(|step| step.node)
        .collect();
    format!("{told} {}", profitable(model, &losers))
}

/// The verdict on a deviation, given the members who do not gain.
pub fn profitable(model: &Model, losers: &[Node]) -> String {
    match losers.len() {
        0 => "That is profitable.".into(),
        number => format!(
            "That is not profitable: {} {} not gain.",
            called(model, losers.iter().copied(), false),
            if number == 1 { "does" } else { "do" }
        ),
    }
}

/// Where the step into `frame` stands in the proof.
pub fn reason(model: &Model, run: &Run, frame: usize) -> Option<String> {
    let step = run.steps[frame - 1][0];
    let update = |update| match update {
        Update::Inner => "an inner update (i), to its predecessor's colour",
        Update::Outer => "an outer update (o), to the colour of its bonus",
    };
    match run.reasons[frame - 1] {
        Reason::Hand => None,
        _ if run.algorithm == Algorithm::Components => super::components::step(run, frame),
        Reason::Turn | Reason::Repair(None) => None,
        Reason::Repair(Some(kind))
            if model
                .shape
                .chain()
                .is_some_and(|chain| chain.places(step.node).count() == 1) =>
        {
            Some(format!(
                "The last cycle's first node makes {}.",
                update(kind)
            ))
        }
        Reason::Repair(Some(kind)) => Some(format!("A link node makes {}.", update(kind))),
        Reason::Coalition => Some("No node could gain alone, so a coalition deviates.".into()),
        Reason::Phase(phase, _) if run.algorithm == Algorithm::TwoColours => Some(format!(
            "Phase {phase}: only moves to {}.",
            model.document.colour_name(step.to)
        )),
        Reason::Phase(phase, kind) => {
            let mb = if obeys_mb(
                run.algorithm,
                is_special(&model.game, run.algorithm, step.node),
            ) {
                " It chooses from MB, its colours with the greatest bonus."
            } else {
                ""
            };
            Some(format!(
                "Phase {phase}.{mb}{}",
                kind.map_or(String::new(), |kind| format!(" This is {}.", update(kind)))
            ))
        }
    }
}

/// The cycle whose repair loops.
pub fn endless_repair(run: &Run) -> Option<CycleIndex> {
    let last = run.table.as_ref()?.rows.last()?;
    last.measure
        .nbr
        .filter(|_| matches!(run.outcome, Outcome::Loop { .. }) && last.after < run.len())
}

pub fn outcome(run: &Run) -> String {
    let steps = count(run.len(), "step");
    match run.outcome {
        Outcome::Nash => format!("A Nash equilibrium, after {steps}."),
        Outcome::Strong => format!("A strong equilibrium, after {steps}."),
        Outcome::Loop { since } => {
            let random = if run.algorithm == Algorithm::Random {
                " Another seed might leave the loop."
            } else {
                ""
            };
            let what = endless_repair(run).map_or("The path loops".into(), |j| {
                format!("The repair of cycle {j} never ends")
            });
            let now = thousands(run.len() as u128);
            let then = thousands(since as u128);
            format!("{what}: step {now} has the colours of step {then} again.{random}")
        }
        Outcome::Limit => format!("Stopped at the limit of {steps}, with no equilibrium yet."),
    }
}

/// What the iteration into this row did, and which row of Figures 4 to 8 that is.
pub fn iteration(table: &Table, row: usize) -> Option<String> {
    let iteration = table.rows[row].iteration.as_ref()?;
    let scenario = if iteration.scenario.is_empty() {
        "an empty scenario".into()
    } else {
        format!("scenario [{}]", iteration.scenario)
    };
    let figure = matching(table, row).map_or("no row of Figures 4–8".into(), |at| {
        format!("a row of Figure {}", TRANSITIONS[at].figure)
    });
    let far = table
        .far_changes(row)
        .iter()
        .map(|j| format!("; cycle {j}, two away, changed too"))
        .collect::<String>();
    Some(format!(
        "Cycle {} is repaired: {scenario}, {figure}{far}.",
        iteration.j
    ))
}

/// How μ changed in the iteration into this row.
pub fn progress(table: &Table, row: usize) -> String {
    let before = table.rows[row - 1].measure;
    let after = table.rows[row].measure;
    let cause = match before.mu.deciding_component(after.mu) {
        _ if table.fails_to_rise(row) => {
            return format!("μ does not rise: {} → {}.", before.mu, after.mu);
        }
        _ if after.nbr.is_none() => "every cycle is settled",
        Some(Component::Guard) => "the guard has moved up",
        Some(Component::Promise) => "a new U+ is now promised",
        Some(Component::Prefix) => "the prefix has grown",
        _ => "NBR has moved down",
    };
    format!("μ rises, {} → {}: {cause}.", before.mu, after.mu)
}

/// Why μ did not rise into this row.
pub fn fall(model: &Model, table: &Table, row: usize) -> String {
    let repaired = table.rows[row]
        .iteration
        .as_ref()
        .map_or(CycleIndex::FIRST, |iteration| iteration.j);
    let culprit = table
        .far_changes(row)
        .into_iter()
        .find(|&j| j < repaired)
        .zip(model.shape.chain());
    match culprit.filter(|_| table.rule == Rule::Published) {
        Some((j, chain)) => format!(
            "Repairing cycle {} unsettled {}. That node is [{},2], and it also lies on cycle {}, which turned to ?. \
             Lemma 12 assumes that only the two neighbouring cycles can change.",
            repaired,
            super::name(model, chain.cycle(j)[0]),
            j.next(),
            j
        ),
        None => {
            "This is not the known gap in Lemma 12. The game is worth keeping: export it.".into()
        }
    }
}

/// A pass of Algorithm 2's loop.
pub fn dropout(model: &Model, s: &[Colour], colour: Colour, dropout: Dropout) -> String {
    let Dropout { node, hoped } = dropout;
    let now = model.game.exact_payoff(s, node);
    let hoped = model.game.exact(node, hoped);
    let colour = model.document.colour_name(colour);
    format!(
        "{} drops out: it earns {now} now, and would earn {hoped} if all who are left moved to {colour}.",
        called(model, [node].into_iter(), true)
    )
}

/// Which conditions of Theorem 15 the game breaks, and where.
pub fn breaches(model: &Model, table: &Table) -> String {
    use crate::paths::open_chain::Breach;
    let name = |i| super::name(model, i);
    let breach = |&breach: &Breach| match breach {
        Breach::Bonus(i) => format!("Theorem 15 allows no bonuses, and {} has one.", name(i)),
        Breach::Weight { edge, usual } => format!(
            "Theorem 15 needs equal weights, and {} → {} weighs {} while another edge weighs {usual}.",
            name(edge.source),
            name(edge.target),
            edge.weight
        ),
    };
    table
        .breaches
        .iter()
        .map(breach)
        .collect::<Vec<_>>()
        .join(" ")
}
