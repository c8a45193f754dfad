//! Marking the questions about who moves.
//!
//! A repair is one iteration of Algorithm 1, which settles the first unsettled cycle.

use crate::error::{Error, Result};
use crate::game::Node;
use crate::paths::Move;
use crate::shape::{CycleIndex, Model};
use crate::teaching::facts::Facts;
use crate::teaching::feedback::Feedback;
use crate::words::grades::response;
use crate::words::{node_phrase, opening_node_phrase};

/// Marks the answer to "Who moves next?".
pub fn mover(facts: Facts, answer: Node) -> Result<Feedback> {
    let model = facts.model;
    let is_right = answer == moves_to_come(facts)?[0].node;
    let s = facts.joint_strategy();
    let best_response = response(model, &s, answer);
    if !is_right && model.game.plays_best_response(&s, answer) {
        let text = format!("{best_response} So it is skipped.");
        return Ok(Feedback::wrong(text).at_nodes([answer]));
    }

    let node = capitalised_name(model, answer);
    let Some(repair) = CurrentRepair::at(facts) else {
        let text = if is_right {
            best_response
        } else {
            format!("{node} can do better, but another's turn comes first.")
        };
        return Ok(Feedback::new(is_right, text).at_nodes([answer]));
    };

    let j = repair.j;
    let from = name(model, repair.turns_from);
    let turns = format!("Its turns follow the arrows from {from}");
    let text = if is_right {
        format!("Cycle {j} is under repair. {turns}. {best_response}")
    } else if repair.cycle.contains(&answer) {
        format!("The cycle is right. {turns}, and another node that can do better comes first.")
    } else {
        format!("{node} can do better, but only the nodes of cycle {j} move in this repair.")
    };
    let feedback = Feedback::new(is_right, text);
    Ok(feedback.at_nodes([answer]).at_cycles([j]))
}

/// Marks the answer to "Who moves last in this repair?".
pub fn last_mover(facts: Facts, answer: Node) -> Result<Feedback> {
    let model = facts.model;
    let moves = moves_to_come(facts)?;
    let Some(last_move_of_answer) = moves.iter().rposition(|step| step.node == answer) else {
        return Ok(does_not_move(facts, answer));
    };
    let node = capitalised_name(model, answer);
    let colour = model.document.colour_name(moves[last_move_of_answer].to);
    if let Some(next) = moves.get(last_move_of_answer + 1) {
        let other = name(model, next.node);
        let text = format!("{node} takes {colour}, but after that {other} can do better.");
        return Ok(Feedback::wrong(text).at_nodes([answer, next.node]));
    }
    let text = format!("{node} takes {colour}, and then no turn is left to take.");
    Ok(Feedback::right(text).at_nodes([answer]))
}

/// Says why node `i` makes no move in the rest of the repair.
fn does_not_move(facts: Facts, i: Node) -> Feedback {
    if let Some(repair) = CurrentRepair::at(facts)
        && !repair.cycle.contains(&i)
    {
        let j = repair.j;
        let text = format!("Only the nodes of cycle {j} move in this repair.");
        return Feedback::wrong(text).at_cycles([j]);
    }
    let model = facts.model;
    let s = facts.at(facts.end_of_repair()).joint_strategy();
    let mut text = format!(
        "{} does not move from here on. In the end {}",
        capitalised_name(model, i),
        response(model, &s, i)
    );
    let incoming = model.game.incoming(i);
    if let Some(arc) = incoming.iter().find(|arc| s[arc.node] == s[i]) {
        text += &format!(" It is paid by {}.", name(model, arc.node));
    }
    Feedback::wrong(text).at_nodes([i])
}

/// The moves from this frame to the end of the repair. There is at least one.
fn moves_to_come(facts: Facts<'_>) -> Result<&[Move]> {
    let moves = facts.run.steps.span(facts.frame, facts.end_of_repair());
    if moves.is_empty() {
        return Err(Error::new("the run has no move after this frame"));
    }
    Ok(moves)
}

/// The repair that the next step belongs to.
struct CurrentRepair<'a> {
    j: CycleIndex,
    /// The nodes of cycle `j`.
    cycle: &'a [Node],
    /// The node from which the turns continue round the cycle: the one that has just moved, or else
    /// the one at which the repair starts.
    turns_from: Node,
}

impl<'a> CurrentRepair<'a> {
    /// `None` at an equilibrium, and if the run is not one of Algorithm 1.
    fn at(facts: Facts<'a>) -> Option<Self> {
        let table = facts.table().ok()?;
        let row = &table.rows[table.row_at(facts.frame)];
        let j = row.measure.nbr?;
        let cycle = facts.chain().ok()?.cycle(j);
        let has_begun = facts.frame != row.frame;
        let turns_from = if has_begun {
            facts.run.first_move(facts.frame - 1).node
        } else if j == CycleIndex::FIRST {
            // Algorithm 1 starts the first cycle at `[1,2]`, and any other at `[j,1]`.
            cycle[1]
        } else {
            cycle[0]
        };
        Some(Self {
            j,
            cycle,
            turns_from,
        })
    }
}

/// `node 3` or `[2,1]`, for the middle of a sentence.
fn name(model: &Model, i: Node) -> String {
    node_phrase(model, &[i])
}

/// `Node 3` or `[2,1]`, for the start of a sentence.
fn capitalised_name(model: &Model, i: Node) -> String {
    opening_node_phrase(model, &[i])
}
