//! Marking the questions about the grades at one frame.

use crate::display::count;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Component, Grade, Grades, Measure, Mu};
use crate::shape::CycleIndex;
use crate::teaching::facts::Facts;
use crate::teaching::feedback::Feedback;
use crate::teaching::odometer::Odometer;
use crate::words::grades::{definition, why_grade, why_mu};
use crate::words::{called, names};

/// The grades, what they measure, and NBR.
fn unsettled(facts: Facts) -> Result<(Grades, Measure, CycleIndex)> {
    let grades = facts.grades()?;
    let measure = grades.measure();
    let nbr = grades
        .nbr()
        .ok_or_else(|| Error::new("every cycle is settled at this frame"))?;
    Ok((grades, measure, nbr))
}

fn right(grades: &Grades, component: Component) -> Feedback {
    Feedback::new(true, why_mu(grades, component).verdict)
}

pub fn nbr(facts: Facts, said: CycleIndex) -> Result<Feedback> {
    let (grades, _, nbr) = unsettled(facts)?;
    let (chain, _) = facts.chain()?;
    let model = facts.model;
    let s = facts.s();
    let culprits: Vec<_> = chain
        .cycle(nbr)
        .iter()
        .copied()
        .filter(|&i| !model.game.plays_best_response(&s, i))
        .collect();
    Ok(match said {
        j if j == nbr => Feedback::new(
            true,
            format!(
                "No cycle before it is unsettled, and {} can do better.",
                called(model, culprits.into_iter(), false)
            ),
        ),
        j if grades[said].is_settled() => {
            Feedback::wrong(format!("Cycle {j} is settled: it needs no repair.")).at_cycles([said])
        }
        j => Feedback::wrong(format!(
            "Cycle {j} is unsettled, but so is one further left: look at {}.",
            names(model, culprits.iter().copied())
        ))
        .at_nodes(culprits),
    })
}

pub fn guard(facts: Facts, said: Option<CycleIndex>) -> Result<Feedback> {
    let (grades, measure, nbr) = unsettled(facts)?;
    let text = match said {
        _ if said == measure.guard => return Ok(right(&grades, Component::Guard)),
        None => format!("There is a U+ before cycle {nbr}, the first unsettled one."),
        Some(j) if grades[j] != Grade::UPlus => {
            format!("Cycle {j} is {}, and only a U+ is a wall.", grades[j])
        }
        Some(j) if j > nbr => {
            format!(
                "Cycle {j} is U+, but the unsettled cycle {nbr} comes before it, and a repair may yet spoil it."
            )
        }
        Some(j) => format!("Cycle {j} is U+, but it is not the last U+ before cycle {nbr}."),
    };
    Ok(Feedback::wrong(text).at_cycles(said))
}

pub fn prefix(facts: Facts, said: CycleIndex) -> Result<Feedback> {
    let (grades, measure, nbr) = unsettled(facts)?;
    let end = measure.prefix;
    let after_end = CycleIndex::new(end);
    Ok(match grades[nbr] {
        _ if said.number() == end => Feedback::new(true, format!("The prefix is {end} long.")),
        _ if said.number() < end => {
            let j = said.next();
            Feedback::wrong(format!(
                "It can take in cycle {j} too, and still hold at most one unsettled cycle."
            ))
            .at_cycles([j])
        }
        Grade::Query => Feedback::wrong(format!("Cycle {nbr} is ?, and the prefix stops at a ?."))
            .at_cycles([nbr]),
        _ => Feedback::wrong(format!(
            "That would hold two unsettled cycles, {nbr} and {after_end}."
        ))
        .at_cycles([nbr, after_end]),
    })
}

pub fn promise(facts: Facts, said: Option<CycleIndex>) -> Result<Feedback> {
    let (grades, measure, nbr) = unsettled(facts)?;
    let text = match said.map(|j| (j, grades[j])) {
        None if measure.promise.is_none() => return Ok(right(&grades, Component::Promise)),
        None => format!(
            "Look again at the prefix, from cycle {nbr} to its end at cycle {}.",
            measure.prefix
        ),
        Some((j, _)) if j.number() > measure.prefix => format!("Cycle {j} lies beyond the prefix."),
        Some((j, Grade::UPlus)) if j < nbr => {
            format!("Cycle {j} is a U+ before NBR: it is a wall already.")
        }
        Some((_, Grade::UPlus | Grade::UMinus)) => return Ok(right(&grades, Component::Promise)),
        Some((j, grade)) => {
            format!("Cycle {j} is {grade}. A promise is a U−, or a U+ after the unsettled cycle.")
        }
    };
    Ok(Feedback::wrong(text).at_cycles(said))
}

pub fn next_value(facts: Facts, said: Mu) -> Result<Feedback> {
    let (grades, Measure { mu, .. }, _) = unsettled(facts)?;
    let between = Odometer::new(grades.len())
        .values()
        .filter(|&value| mu < value && value < said)
        .count();
    Ok(match between {
        _ if said <= mu => Feedback::wrong(format!(
            "{said} is not above {mu}: compare them from the left."
        )),
        0 => Feedback::new(true, format!("No value lies between {mu} and {said}.")),
        _ => Feedback::wrong(format!(
            "{said} is higher, but skips {}.",
            count(between, "value")
        )),
    })
}

/// `when` is empty, or begins with a space.
pub fn grade(facts: Facts, j: CycleIndex, said: Grade, when: &str) -> Result<Feedback> {
    let (chain, table) = facts.chain()?;
    let grades = facts.grades()?;
    let grade = *grades
        .get(j.index())
        .ok_or_else(|| Error::new(format!("there is no cycle {j}")))?;
    let why = why_grade(facts.model, chain, &facts.s(), j, table.rule);
    let text = match grade == said {
        true => format!("{}{when}. {}", why.title, why.verdict),
        false => {
            format!(
                "{} But{when} {}",
                definition(said).replacen(':', " means that", 1),
                uncapitalised(&why.verdict)
            )
        }
    };
    Ok(Feedback::new(grade == said, text)
        .at_nodes(why.nodes)
        .at_cycles(why.cycles))
}

fn uncapitalised(sentence: &str) -> String {
    let mut characters = sentence.chars();
    characters
        .next()
        .map(|first| first.to_ascii_lowercase())
        .into_iter()
        .chain(characters)
        .collect()
}
