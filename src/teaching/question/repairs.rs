//! Marking the questions about whole repairs.

use super::Subject;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Case, Component, Grade, Grades, Table};
use crate::shape::CycleIndex;
use crate::teaching::candidate_measure::{Change, Quantity};
use crate::teaching::facts::Facts;
use crate::teaching::feedback::Feedback;
use crate::teaching::laws::Repair;
use crate::teaching::rows;
use crate::words::grades::why_mu;
use crate::words::{argument, name};

/// The table, the row of the next repair, and the cycle that it repairs.
fn next<'a>(facts: Facts<'a>) -> Result<(&'a Table, usize, CycleIndex)> {
    let (_, table) = facts.chain()?;
    let row = table.row_at(facts.frame) + 1;
    let iteration = table.rows.get(row).and_then(|row| row.iteration.as_ref());
    Ok((
        table,
        row,
        iteration
            .ok_or_else(|| Error::new("no repair follows this frame"))?
            .j,
    ))
}

pub fn case(facts: Facts, said: Case) -> Result<Feedback> {
    let (table, row, j) = next(facts)?;
    let (chain, _) = facts.chain()?;
    let model = facts.model;
    let case = table
        .case(row)
        .ok_or_else(|| Error::new("the next repair is none of the three cases"))?;
    let grade = table.grade(row - 1, j);
    let first = chain.cycle(j)[0];
    let moves = facts
        .run
        .steps
        .span(table.rows[row - 1].after, table.rows[row].after);
    let colour = |colour| model.document.colour_name(colour);
    let left = j.previous();
    let link = left.map(|left| chain.cycle(left)[0]);
    let link_move = moves.iter().rfind(|step| Some(step.node) == link);
    let feedback = |text: String| Feedback::new(said == case, text).at_cycles([j]);
    Ok(match (case, link, link_move) {
        (Case::Sweep, ..) => feedback(format!(
            "NBR is cycle {j}, and its grade is ?. Waves and catches repair only − and U−."
        )),
        _ if said == Case::Sweep => feedback(format!(
            "A sweep repairs a ?. NBR is cycle {j}, and its grade is {grade}."
        )),
        (Case::Catch, _, Some(step)) => {
            let link = name(model, step.node);
            let behind = chain.predecessor(left.expect("a link on the left"), 0);
            let text = format!(
                "The link {link} does not take the colour of {}. It takes {} from {} on its left.",
                name(model, first),
                colour(step.to),
                name(model, behind)
            );
            feedback(text).at_nodes([step.node, behind])
        }
        (_, None, _) => feedback(format!(
            "Cycle 1 has no link on its left, so every move copies {}.",
            name(model, first)
        ))
        .at_nodes([first]),
        (_, Some(link), step) => {
            let does = match step {
                Some(_) => "takes it too",
                None if left.is_some_and(|left| table.grade(row - 1, left) == Grade::UPlus) => {
                    "earns already, so it does not move"
                }
                None => "does not move",
            };
            let c = colour(moves[0].to);
            let from = name(model, first);
            feedback(format!(
                "Every move is to the {c} of {from}. The link {} {does}.",
                name(model, link)
            ))
            .at_nodes([first, link])
        }
    })
}

pub fn component(
    Subject {
        facts, candidate, ..
    }: Subject,
    said: Quantity,
) -> Result<Feedback> {
    let (table, row, j) = next(facts)?;
    let Some(Change::Rose(risen)) = candidate.change(table, row) else {
        return Err(Error::new("the next repair raises no component"));
    };
    if said == risen {
        return Ok(Feedback::new(
            true,
            argument::reason(facts.model, facts.run, row)
                .unwrap_or_default()
                .to_string(),
        ));
    }
    let after = Grades::new(table.grades(row).collect());
    let leaves = format!("Repairing cycle {j} leaves {}.", rows::printed(&after));
    let rank = |quantity| {
        candidate
            .quantities()
            .iter()
            .position(|&other| other == quantity)
    };
    let name = said.name();
    let value = said.printed(table, row);
    let text = match said {
        _ if rank(said) > rank(risen) => {
            format!(
                "{leaves} A component before {name} changes, and the first that changes decides."
            )
        }
        Quantity::Of(component @ (Component::Guard | Component::Promise | Component::Prefix)) => {
            format!(
                "{leaves} The {name} stays {value}. {}",
                why_mu(&after, component).verdict
            )
        }
        _ => format!("{leaves} The {name} stays {value}."),
    };
    Ok(Feedback::wrong(text).at_cycles([j]))
}

pub fn failure(
    Subject {
        facts, candidate, ..
    }: Subject,
    row: usize,
) -> Result<Feedback> {
    let (_, table) = facts.chain()?;
    let from = candidate.printed(table, row - 1);
    let to = candidate.printed(table, row);
    let step = |quantity: Quantity| {
        format!(
            "from {} to {}",
            quantity.printed(table, row - 1),
            quantity.printed(table, row)
        )
    };
    Ok(match candidate.change(table, row) {
        _ if table.rows[row].measure.nbr.is_none() => Feedback::wrong(format!(
            "Repair {row} ends the run, so no measure is needed there."
        )),
        Some(Change::Rose(quantity)) if candidate.quantities().len() > 1 => {
            Feedback::wrong(format!(
                "In repair {row} the first component that changes is {}, and it rises {}.",
                quantity.name(),
                step(quantity)
            ))
        }
        Some(Change::Rose(_)) => {
            Feedback::wrong(format!("In repair {row} it rises, from {from} to {to}."))
        }
        Some(Change::Fell(_)) => Feedback::new(
            true,
            format!("In repair {row} it falls, from {from} to {to}."),
        ),
        Some(Change::Stayed) => Feedback::new(true, format!("In repair {row} it stays at {to}.")),
        None => Feedback::wrong(format!("No repair leads to row {row}.")),
    })
}

pub fn flaw(rows: &[Grades], row: usize) -> Result<Feedback> {
    let repair = Repair::between(&rows[row - 1], &rows[row])
        .ok_or_else(|| Error::new("there is nothing to repair"))?;
    let nbr = rows[row - 1].nbr().unwrap_or_default();
    Ok(match repair.objection(None) {
        Some(objection) => Feedback::new(
            true,
            format!(
                "It breaks fact {}. {}",
                objection.law.number(),
                objection.text
            ),
        )
        .at_cycles([objection.cycle]),
        None => Feedback::wrong(format!(
            "Row {row} breaks no fact: a {} of cycle {nbr} could leave it.",
            repair.case_names()
        ))
        .at_cycles([nbr]),
    })
}
