//! A run in words: who moved and why, what an iteration did, and how the run ended.
//!
//! Frame `k` is the state after `k` steps. A row is a row of Algorithm 1's [`Table`] of grades, and
//! μ is its progress measure, whose parts are defined at [`Component`].

use super::components;
use super::names::{list, name, node_phrase, opening_node_phrase};
use crate::display::{count, thousands};
use crate::game::{Colour, Dropout, Game, Node, PayoffChange};
use crate::paths::cycle::{is_special, obeys_mb};
use crate::paths::open_chain::transitions::{TRANSITIONS, matching};
use crate::paths::open_chain::{Breach, Component, Rule, Table};
use crate::paths::{Algorithm, Move, Outcome, Reason, Run, Update};
use crate::shape::{CycleIndex, Model};

/// Who moves in the step that leads to `frame`, and what they gain. `s` is the joint strategy at
/// that frame.
pub fn step(model: &Model, run: &Run, frame: usize, s: &[Colour]) -> String {
    let moves = &run.steps[frame - 1];
    let sentence = match *moves {
        [step] => single_move(model, s, step),
        _ => coalition_move(model, s, moves),
    };
    if run.reasons[frame - 1] != Reason::Hand {
        return sentence;
    }
    format!("{sentence} {}", verdict_on_step(model, run, frame, s))
}

/// Whether the step that leads to `frame` is profitable. `s` is the joint strategy at that frame.
pub fn verdict_on_step(model: &Model, run: &Run, frame: usize, s: &[Colour]) -> String {
    let moves = &run.steps[frame - 1];
    let losers: Vec<Node> = moves
        .iter()
        .filter(|&&step| !payoff_change(&model.game, s, moves, step).is_gain())
        .map(|step| step.node)
        .collect();
    profitable(model, &losers)
}

fn single_move(model: &Model, s: &[Colour], step: Move) -> String {
    let who = opening_node_phrase(model, &[step.node]);
    let from = model.document.colour_name(step.from);
    let to = model.document.colour_name(step.to);
    let motive = motive(model, s, step);
    let payoffs = payoff_arrow(&model.game, s, &[step], step);
    format!("{who} moves {from} → {to}{motive}: payoff {payoffs}.")
}

/// A phrase on why the new colour pays, such as " to match node 2", with its leading space. It is
/// empty if that colour pays nothing.
fn motive(model: &Model, s: &[Colour], step: Move) -> String {
    let has_bonus = model.game.bonus(step.node, step.to) > 0;
    let sources = model.game.incoming(step.node).iter().map(|arc| arc.node);
    let matched: Vec<Node> = sources.filter(|&j| s[j] == step.to).collect();
    if !matched.is_empty() {
        let with_bonus = if has_bonus { ", with a bonus" } else { "" };
        format!(" to match {}{with_bonus}", node_phrase(model, &matched))
    } else if has_bonus {
        " for its bonus".into()
    } else {
        String::new()
    }
}

fn coalition_move(model: &Model, s: &[Colour], moves: &[Move]) -> String {
    let member = |&step: &Move| {
        let payoffs = payoff_arrow(&model.game, s, moves, step);
        format!("{payoffs} for {}", node_phrase(model, &[step.node]))
    };
    let members = list(moves.iter().map(member));
    let colour = model.document.colour_name(moves[0].to);
    format!("A coalition moves to {colour}: payoff {members}.")
}

/// A [`payoff_change`] as `1 → 2`.
fn payoff_arrow(game: &Game, s: &[Colour], moves: &[Move], step: Move) -> String {
    let change = payoff_change(game, s, moves, step);
    let before = game.exact(step.node, change.before);
    let after = game.exact(step.node, change.after);
    format!("{before} → {after}")
}

/// A mover's payoff before and after a step. `s` is the joint strategy after it, and `moves` are
/// all of its moves, sorted by node.
fn payoff_change(game: &Game, s: &[Colour], moves: &[Move], step: Move) -> PayoffChange {
    let colour_before = |j: Node| match moves.binary_search_by_key(&j, |other| other.node) {
        Ok(at) => moves[at].from,
        Err(_) => s[j],
    };
    let support_before = game.support(step.node, |j| colour_before(j) == step.from);
    PayoffChange {
        node: step.node,
        before: game.bonus(step.node, step.from) + support_before,
        after: game.payoff(s, step.node),
    }
}

/// The verdict on a deviation, given the members who do not gain.
pub fn profitable(model: &Model, losers: &[Node]) -> String {
    if losers.is_empty() {
        return "That is profitable.".into();
    }
    let who = node_phrase(model, losers);
    let verb = if losers.len() == 1 { "does" } else { "do" };
    format!("That is not profitable: {who} {verb} not gain.")
}

/// Says which part of the proof the step that leads to `frame` belongs to.
pub fn reason(model: &Model, run: &Run, frame: usize) -> Option<String> {
    let reason = run.reasons[frame - 1];
    if run.algorithm == Algorithm::Components && reason != Reason::Hand {
        return components::step(run, frame);
    }
    let step = run.first_move(frame - 1);
    match reason {
        Reason::Hand | Reason::Turn | Reason::Repair(None) => None,
        Reason::Repair(Some(update)) => Some(link_update(model, step.node, update)),
        Reason::Coalition => Some("No node could gain alone, so a coalition deviates.".into()),
        Reason::Phase(phase, _) if run.algorithm == Algorithm::TwoColours => {
            let colour = model.document.colour_name(step.to);
            Some(format!("Phase {phase}: only moves to {colour}."))
        }
        Reason::Phase(phase, update) => {
            let mut text = format!("Phase {phase}.");
            let is_special = is_special(&model.game, run.algorithm, step.node);
            if obeys_mb(run.algorithm, is_special) {
                text += " It chooses from MB, its colours with the greatest bonus.";
            }
            if let Some(update) = update {
                text += &format!(" This is {}.", update_phrase(update));
            }
            Some(text)
        }
    }
}

/// The sentence for an update by a link node, which is a node that two cycles share. The proof
/// treats the last cycle's first node as a link too, though it lies on just one cycle.
fn link_update(model: &Model, i: Node, update: Update) -> String {
    let update = update_phrase(update);
    if let Some(chain) = model.shape.chain()
        && chain.places(i).count() == 1
    {
        format!("The last cycle's first node makes {update}.")
    } else {
        format!("A link node makes {update}.")
    }
}

fn update_phrase(update: Update) -> &'static str {
    match update {
        Update::Inner => "an inner update (i), to its predecessor's colour",
        Update::Outer => "an outer update (o), to the colour of its bonus",
    }
}

/// The cycle whose repair loops, if the run ends in that way.
pub fn endless_repair(run: &Run) -> Option<CycleIndex> {
    let last_row = run.table.as_ref()?.rows.last()?;
    let loops = matches!(run.outcome, Outcome::Loop { .. });
    let ends_mid_repair = last_row.frame < run.len();
    if loops && ends_mid_repair {
        last_row.measure.nbr
    } else {
        None
    }
}

/// How the run ended.
pub fn outcome(run: &Run) -> String {
    let steps = count(run.len(), "step");
    match run.outcome {
        Outcome::Nash => format!("A Nash equilibrium, after {steps}."),
        Outcome::Strong => format!("A strong equilibrium, after {steps}."),
        Outcome::Loop { since } => looped(run, since),
        Outcome::Limit => format!("Stopped at the limit of {steps}, with no equilibrium yet."),
    }
}

fn looped(run: &Run, since: usize) -> String {
    let what = match endless_repair(run) {
        Some(j) => format!("The repair of cycle {j} never ends"),
        None => "The path loops".into(),
    };
    let last = thousands(run.len() as u128);
    let earlier = thousands(since as u128);
    let mut text = format!("{what}: step {last} has the colours of step {earlier} again.");
    if run.algorithm == Algorithm::Random {
        text += " Another seed might leave the loop.";
    }
    text
}

/// What the iteration into this row did, and which row of Figures 4 to 8 that is.
pub fn iteration(table: &Table, row: usize) -> Option<String> {
    let iteration = table.rows[row].iteration.as_ref()?;
    let scenario = if iteration.scenario.is_empty() {
        "an empty scenario".into()
    } else {
        format!("scenario [{}]", iteration.scenario)
    };
    let figure = match matching(table, row) {
        Some(at) => format!("a row of Figure {}", TRANSITIONS[at].figure),
        None => "no row of Figures 4–8".into(),
    };
    let mut text = format!("Cycle {} is repaired: {scenario}, {figure}", iteration.j);
    for j in table.far_changes(row) {
        text += &format!("; cycle {j}, two away, changed too");
    }
    Some(text + ".")
}

/// How μ changed in the iteration into this row.
pub fn progress(table: &Table, row: usize) -> String {
    let before = table.rows[row - 1].measure.mu;
    let after = table.rows[row].measure.mu;
    if table.fails_to_rise(row) {
        return format!("μ does not rise: {before} → {after}.");
    }
    let cause = if table.rows[row].measure.nbr.is_none() {
        "every cycle is settled"
    } else {
        match before.deciding_component(after) {
            Some(Component::Guard) => "the guard has moved up",
            Some(Component::Promise) => "a new U+ is now promised",
            Some(Component::Prefix) => "the prefix has grown",
            Some(Component::MinusNbr) | None => "NBR has stepped left",
        }
    };
    format!("μ rises, {before} → {after}: {cause}.")
}

/// Why μ did not rise into this row.
pub fn fall(model: &Model, table: &Table, row: usize) -> String {
    known_gap(model, table, row).unwrap_or_else(|| {
        "This is not the known gap in Lemma 12. The game is worth keeping: export it.".into()
    })
}

/// The case that Lemma 12 overlooks, if that is what happened: a cycle two to the left was upset.
fn known_gap(model: &Model, table: &Table, row: usize) -> Option<String> {
    if table.rule != Rule::Published {
        return None;
    }
    let chain = model.shape.chain()?;
    let repaired = table.rows[row].iteration.as_ref()?.j;
    let upset = table.far_changes(row).into_iter().find(|&j| j < repaired)?;
    let link = name(model, chain.first_node(upset));
    let between = upset.next();
    Some(format!(
        "Repairing cycle {repaired} unsettled {link}. That node is [{between},2], and it also \
         lies on cycle {upset}, which turned to ?. Lemma 12 assumes that only the two \
         neighbouring cycles can change."
    ))
}

/// Says why a node leaves the coalition that would move to `colour`, in one pass of Algorithm 2's
/// loop.
pub fn dropout(model: &Model, s: &[Colour], colour: Colour, dropout: Dropout) -> String {
    let who = opening_node_phrase(model, &[dropout.node]);
    let now = model.game.exact_payoff(s, dropout.node);
    let if_all_moved = model.game.exact(dropout.node, dropout.payoff_after);
    let colour = model.document.colour_name(colour);
    format!(
        "{who} drops out: it earns {now} now, and would earn {if_all_moved} if all who are left \
         moved to {colour}."
    )
}

/// Which conditions of Theorem 15 the game breaks, and where.
pub fn breaches(model: &Model, table: &Table) -> String {
    let sentences: Vec<String> = table
        .breaches
        .iter()
        .map(|&each| breach(model, each))
        .collect();
    sentences.join(" ")
}

fn breach(model: &Model, breach: Breach) -> String {
    match breach {
        Breach::Bonus(i) => {
            let node = name(model, i);
            format!("Theorem 15 allows no bonuses, and {node} has one.")
        }
        Breach::Weight { edge, usual } => {
            let source = name(model, edge.source);
            let target = name(model, edge.target);
            let weight = edge.weight;
            format!(
                "Theorem 15 needs equal weights, and {source} → {target} weighs {weight} while \
                 another edge weighs {usual}."
            )
        }
    }
}
