//! Marking the questions that a node answers.

use crate::error::{Error, Result};
use crate::game::Node;
use crate::paths::Move;
use crate::shape::CycleIndex;
use crate::teaching::facts::Facts;
use crate::teaching::feedback::Feedback;
use crate::words::called;
use crate::words::grades::response;

fn moves_to_come<'a>(facts: Facts<'a>) -> Result<&'a [Move]> {
    Some(facts.run.steps.span(facts.frame, facts.end_of_repair()))
        .filter(|moves| !moves.is_empty())
        .ok_or_else(|| Error::new("the run has no move after this frame"))
}

/// The cycle that the next step repairs, counted from 0, and whether that step is the repair's
/// first.
fn repair(facts: Facts) -> Option<(CycleIndex, bool)> {
    let table = facts.run.table.as_ref()?;
    let row = &table.rows[table.row_at(facts.frame)];
    Some((row.measure.nbr?, row.after == facts.frame))
}

pub fn mover(facts: Facts, said: Node) -> Result<Feedback> {
    let model = facts.model;
    let s = facts.s();
    let mover = moves_to_come(facts)?[0].node;
    let who = called(model, [said].into_iter(), true);
    let gain = response(model, &s, said);
    if model.game.plays_best_response(&s, said) && said != mover {
        return Ok(Feedback::wrong(format!("{gain} So it is skipped.")).at_nodes([said]));
    }
    let Some(((j, is_first), chain)) = repair(facts).zip(model.shape.chain()) else {
        let text = if said == mover {
            gain
        } else {
            format!("{who} can do better, but another's turn comes first.")
        };
        return Ok(Feedback::new(said == mover, text).at_nodes([said]));
    };
    let from = if is_first {
        chain.cycle(j)[usize::from(j == CycleIndex::FIRST)]
    } else {
        facts.run.steps[facts.frame - 1][0].node
    };
    let turns = format!(
        "Its turns follow the arrows from {}",
        called(model, [from].into_iter(), false)
    );
    let text = match chain.cycle(j).contains(&said) {
        _ if said == mover => format!("Cycle {j} is under repair. {turns}. {gain}"),
        true => {
            format!("The cycle is right. {turns}, and another node that can do better comes first.")
        }
        false => {
            format!("{who} can do better, but only the nodes of cycle {j} move in this repair.")
        }
    };
    Ok(Feedback::new(said == mover, text)
        .at_nodes([said])
        .at_cycles([j]))
}

pub fn last_mover(facts: Facts, said: Node) -> Result<Feedback> {
    let model = facts.model;
    let moves = moves_to_come(facts)?;
    let name = |i: Node, capital| called(model, [i].into_iter(), capital);
    let takes = |step: Move| {
        format!(
            "{} takes {}",
            name(step.node, true),
            model.document.colour_name(step.to)
        )
    };
    let cycle = repair(facts)
        .zip(model.shape.chain())
        .map(|((j, _), chain)| (j, chain.cycle(j)));
    Ok(
        match (moves.iter().rposition(|step| step.node == said), cycle) {
            (Some(at), _) if at + 1 == moves.len() => Feedback::new(
                true,
                format!("{}, and then no turn is left to take.", takes(moves[at])),
            )
            .at_nodes([said]),
            (Some(at), _) => {
                let next = moves[at + 1].node;
                Feedback::wrong(format!(
                    "{}, but after that {} can do better.",
                    takes(moves[at]),
                    name(next, false)
                ))
                .at_nodes([said, next])
            }
            (None, Some((j, cycle))) if !cycle.contains(&said) => {
                Feedback::wrong(format!("Only the nodes of cycle {j} move in this repair."))
                    .at_cycles([j])
            }
            (None, _) => {
                let s = Facts {
                    frame: facts.end_of_repair(),
                    ..facts
                }
                .s();
                let payer = model
                    .game
                    .incoming(said)
                    .iter()
                    .map(|arc| arc.node)
                    .find(|&from| s[from] == s[said]);
                let at_end = response(model, &s, said)
                    + &payer.map_or(String::new(), |from| {
                        format!(" It is paid by {}.", name(from, false))
                    });
                Feedback::wrong(format!(
                    "{} does not move from here on. In the end {at_end}",
                    name(said, true)
                ))
                .at_nodes([said])
            }
        },
    )
}
