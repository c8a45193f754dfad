//! Marking the questions about whole repairs.
//!
//! A repair is one iteration of Algorithm 1, which settles the first unsettled cycle. Each public
//! function marks the answer to the [`Question`](super::Question) of the same name.

use super::context::QuestionContext;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Case, Component, Grade, Grades, Table};
use crate::shape::CycleIndex;
use crate::teaching::candidate_measure::{Change, Quantity};
use crate::teaching::facts::Facts;
use crate::teaching::feedback::Feedback;
use crate::teaching::grade_rows;
use crate::teaching::laws::Repair;
use crate::words::grades::why_mu;
use crate::words::{argument, name};

/// The first repair that ends after the frame asked about.
#[derive(Clone, Copy)]
struct NextRepair<'a> {
    table: &'a Table,
    /// The row of the table that holds the grades after it.
    row: usize,
    /// The cycle that it repairs.
    j: CycleIndex,
}

impl<'a> NextRepair<'a> {
    fn after(facts: Facts<'a>) -> Result<Self> {
        let table = facts.table()?;
        let row = table.row_at(facts.frame) + 1;
        let Some(iteration) = table.rows.get(row).and_then(|row| row.iteration.as_ref()) else {
            return Err(Error::new("no repair follows this frame"));
        };
        let j = iteration.j;
        Ok(Self { table, row, j })
    }

    fn grade_before(self, j: CycleIndex) -> Grade {
        self.table.grade(self.row - 1, j)
    }
}

pub fn case(facts: Facts, answer: Case) -> Result<Feedback> {
    let repair = NextRepair::after(facts)?;
    let j = repair.j;
    let Some(case) = repair.table.case(repair.row) else {
        return Err(Error::new("the next repair is none of the three cases"));
    };
    let feedback = if case == Case::Sweep {
        let text = format!(
            "NBR is cycle {j}, and its grade is ?. Waves and catches repair only − and U−."
        );
        Feedback::new(answer == case, text)
    } else if answer == Case::Sweep {
        let grade = repair.grade_before(j);
        let text = format!("A sweep repairs a ?. NBR is cycle {j}, and its grade is {grade}.");
        Feedback::wrong(text)
    } else {
        wave_or_catch(facts, repair, case, answer)?
    };
    Ok(feedback.at_cycles([j]))
}

/// Marks the answer when the repair is a wave or a catch. The feedback tells them apart by the move
/// of the left link: the node that the repaired cycle shares with the previous cycle.
fn wave_or_catch(facts: Facts, repair: NextRepair, case: Case, answer: Case) -> Result<Feedback> {
    let model = facts.model;
    let chain = facts.chain()?;
    let is_right = answer == case;
    let first = chain.first_node(repair.j);
    let first_name = name(model, first);
    let Some(left) = repair.j.previous() else {
        let text = format!("Cycle 1 has no link on its left, so every move copies {first_name}.");
        return Ok(Feedback::new(is_right, text).at_nodes([first]));
    };

    let start = repair.table.rows[repair.row - 1].frame;
    let end = repair.table.rows[repair.row].frame;
    let moves = facts.run.steps.span(start, end);
    let link = chain.first_node(left);
    let link_name = name(model, link);
    let link_move = moves.iter().rfind(|step| step.node == link);
    if case == Case::Catch
        && let Some(link_move) = link_move
    {
        let colour = model.document.colour_name(link_move.to);
        // The link is at position 0 of the left cycle.
        let source = chain.predecessor(left, 0);
        let source_name = name(model, source);
        let text = format!(
            "The link {link_name} does not take the colour of {first_name}. It takes {colour} \
             from {source_name} on its left."
        );
        return Ok(Feedback::new(is_right, text).at_nodes([link, source]));
    }

    let link_does = if link_move.is_some() {
        "takes it too"
    } else if repair.grade_before(left) == Grade::UPlus {
        "earns already, so it does not move"
    } else {
        "does not move"
    };
    let colour = model.document.colour_name(moves[0].to);
    let text =
        format!("Every move is to the {colour} of {first_name}. The link {link_name} {link_does}.");
    Ok(Feedback::new(is_right, text).at_nodes([first, link]))
}

pub fn component(context: QuestionContext, answer: Quantity) -> Result<Feedback> {
    let facts = context.facts;
    let NextRepair { table, row, j } = NextRepair::after(facts)?;
    let Some(Change::Rose(risen)) = context.candidate.change(table, row) else {
        return Err(Error::new("the next repair raises no component"));
    };
    if answer == risen {
        let reason = argument::reason(facts.model, facts.run, row).unwrap_or_default();
        return Ok(Feedback::right(reason.to_string()));
    }

    let after = Grades::new(table.grades(row).collect());
    let printed_grades = grade_rows::printed(&after);
    let mut text = format!("Repairing cycle {j} leaves {printed_grades}. ");
    let quantities = context.candidate.quantities();
    let position = |quantity| quantities.iter().position(|&other| other == quantity);
    let name = answer.name();
    if position(risen) < position(answer) {
        text += &format!("A component before {name} changes, and the first that changes decides.");
    } else {
        text += &format!("The {name} stays {}.", answer.printed(table, row));
        if let Quantity::OfMu(component) = answer
            && component != Component::MinusNbr
        {
            text += &format!(" {}", why_mu(&after, component).verdict);
        }
    }
    Ok(Feedback::wrong(text).at_cycles([j]))
}

/// The answer is right if the candidate measure does not rise in the repair that leads into `row`.
pub fn failure(context: QuestionContext, row: usize) -> Result<Feedback> {
    let table = context.facts.table()?;
    if table.rows[row].measure.nbr.is_none() {
        let text = format!("Repair {row} ends the run, so no measure is needed there.");
        return Ok(Feedback::wrong(text));
    }
    let candidate = context.candidate;
    let from = candidate.printed(table, row - 1);
    let to = candidate.printed(table, row);
    Ok(match candidate.change(table, row) {
        Some(Change::Rose(quantity)) if candidate.quantities().len() > 1 => {
            let name = quantity.name();
            let from = quantity.printed(table, row - 1);
            let to = quantity.printed(table, row);
            Feedback::wrong(format!(
                "In repair {row} the first component that changes is {name}, and it rises from \
                 {from} to {to}."
            ))
        }
        Some(Change::Rose(_)) => {
            Feedback::wrong(format!("In repair {row} it rises, from {from} to {to}."))
        }
        Some(Change::Fell(_)) => {
            Feedback::right(format!("In repair {row} it falls, from {from} to {to}."))
        }
        Some(Change::Stayed) => Feedback::right(format!("In repair {row} it stays at {to}.")),
        None => Feedback::wrong(format!("No repair leads to row {row}.")),
    })
}

/// The answer is right if no repair could lead into `row` from the row before.
pub fn flaw(rows: &[Grades], row: usize) -> Result<Feedback> {
    let Some(repair) = Repair::between(&rows[row - 1], &rows[row]) else {
        return Err(Error::new("there is nothing to repair"));
    };
    if let Some(objection) = repair.objection(None) {
        let number = objection.law.number();
        let text = format!("It breaks fact {number}. {}", objection.text);
        return Ok(Feedback::right(text).at_cycles([objection.cycle]));
    }
    let cases = repair.case_names();
    let j = repair.cycle();
    let text = format!("Row {row} breaks no fact: a {cases} of cycle {j} could leave it.");
    Ok(Feedback::wrong(text).at_cycles([j]))
}
