//! Marking the questions about the grades at one frame.
//!
//! Each public function marks the answer to the [`Question`](super::Question) of the same name. NBR
//! is the first unsettled cycle; [`Component`] defines the guard, the promise and the prefix.

use crate::display::count;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::paths::open_chain::{Component, Grade, Grades, Mu};
use crate::shape::CycleIndex;
use crate::teaching::facts::Facts;
use crate::teaching::feedback::Feedback;
use crate::teaching::mu_grid::MuGrid;
use crate::words::grades::{definition, why_grade, why_mu};
use crate::words::{names, node_phrase};

pub fn nbr(facts: Facts, answer: CycleIndex) -> Result<Feedback> {
    let grades = facts.grades()?;
    let nbr = require_nbr(&grades)?;
    let model = facts.model;
    let s = facts.joint_strategy();
    let mut unsettled: Vec<Node> = facts.chain()?.cycle(nbr).to_vec();
    unsettled.retain(|&i| !model.game.plays_best_response(&s, i));

    if answer == nbr {
        let nodes = node_phrase(model, &unsettled);
        let text = format!("No cycle before it is unsettled, and {nodes} can do better.");
        return Ok(Feedback::right(text));
    }
    if grades[answer].is_settled() {
        let text = format!("Cycle {answer} is settled: it needs no repair.");
        return Ok(Feedback::wrong(text).at_cycles([answer]));
    }
    let nodes = names(model, unsettled.iter().copied());
    let text = format!("Cycle {answer} is unsettled, but so is one further left: look at {nodes}.");
    Ok(Feedback::wrong(text).at_nodes(unsettled))
}

/// `answer` is `None` if the reader says that there is no guard.
pub fn guard(facts: Facts, answer: Option<CycleIndex>) -> Result<Feedback> {
    let grades = facts.grades()?;
    let nbr = require_nbr(&grades)?;
    if answer == grades.measure().guard {
        return Ok(confirm(&grades, Component::Guard));
    }
    let Some(j) = answer else {
        let text = format!("There is a U+ before cycle {nbr}, the first unsettled one.");
        return Ok(Feedback::wrong(text));
    };
    let text = if grades[j] != Grade::UPlus {
        format!("Cycle {j} is {}, and only a U+ is a wall.", grades[j])
    } else if j > nbr {
        format!(
            "Cycle {j} is U+, but the unsettled cycle {nbr} comes before it, and a repair may yet \
             spoil it."
        )
    } else {
        format!("Cycle {j} is U+, but it is not the last U+ before cycle {nbr}.")
    };
    Ok(Feedback::wrong(text).at_cycles([j]))
}

/// `answer` is the cycle at which the reader says that the prefix ends.
pub fn prefix(facts: Facts, answer: CycleIndex) -> Result<Feedback> {
    let grades = facts.grades()?;
    let nbr = require_nbr(&grades)?;
    let length = grades.measure().prefix;
    if answer.number() == length {
        return Ok(Feedback::right(format!("The prefix is {length} long.")));
    }
    if answer.number() < length {
        let j = answer.next();
        let text =
            format!("It can take in cycle {j} too, and still hold at most one unsettled cycle.");
        return Ok(Feedback::wrong(text).at_cycles([j]));
    }
    if grades[nbr] == Grade::Query {
        let text = format!("Cycle {nbr} is ?, and the prefix stops at a ?.");
        return Ok(Feedback::wrong(text).at_cycles([nbr]));
    }
    let after_prefix = CycleIndex::new(length);
    let text = format!("That would hold two unsettled cycles, {nbr} and {after_prefix}.");
    Ok(Feedback::wrong(text).at_cycles([nbr, after_prefix]))
}

/// `answer` is `None` if the reader says that there is no promise. If several cycles make a
/// promise, each is a right answer.
pub fn promise(facts: Facts, answer: Option<CycleIndex>) -> Result<Feedback> {
    let grades = facts.grades()?;
    let nbr = require_nbr(&grades)?;
    let measure = grades.measure();
    let Some(j) = answer else {
        if measure.promise.is_none() {
            return Ok(confirm(&grades, Component::Promise));
        }
        let end = measure.prefix;
        let text = format!("Look again at the prefix, from cycle {nbr} to its end at cycle {end}.");
        return Ok(Feedback::wrong(text));
    };
    let grade = grades[j];
    let text = if j.number() > measure.prefix {
        format!("Cycle {j} lies beyond the prefix.")
    } else if grade == Grade::UPlus && j < nbr {
        format!("Cycle {j} is a U+ before NBR: it is a wall already.")
    } else if !matches!(grade, Grade::UPlus | Grade::UMinus) {
        format!("Cycle {j} is {grade}. A promise is a U−, or a U+ after the unsettled cycle.")
    } else {
        return Ok(confirm(&grades, Component::Promise));
    };
    Ok(Feedback::wrong(text).at_cycles([j]))
}

pub fn next_value(facts: Facts, answer: Mu) -> Result<Feedback> {
    let grades = facts.grades()?;
    // At an equilibrium, μ has no next value.
    require_nbr(&grades)?;
    let mu = grades.measure().mu;
    if answer <= mu {
        let text = format!("{answer} is not above {mu}: compare them from the left.");
        return Ok(Feedback::wrong(text));
    }
    let skipped = MuGrid::new(grades.len())
        .values()
        .filter(|&value| mu < value && value < answer)
        .count();
    if skipped > 0 {
        let text = format!("{answer} is higher, but skips {}.", count(skipped, "value"));
        return Ok(Feedback::wrong(text));
    }
    let text = format!("No value lies between {mu} and {answer}.");
    Ok(Feedback::right(text))
}

pub fn grade(facts: Facts, j: CycleIndex, answer: Grade) -> Result<Feedback> {
    mark_grade(facts, j, answer, "")
}

pub fn next_grade(facts: Facts, j: CycleIndex, answer: Grade) -> Result<Feedback> {
    let after_repair = facts.at(facts.end_of_repair());
    mark_grade(after_repair, j, answer, " after the repair")
}

/// Marks `answer` as the grade of cycle `j`. `when` is a phrase for the feedback, which is empty or
/// begins with a space.
fn mark_grade(facts: Facts, j: CycleIndex, answer: Grade, when: &str) -> Result<Feedback> {
    let grades = facts.grades()?;
    let Some(&grade) = grades.get(j.index()) else {
        return Err(Error::new(format!("there is no cycle {j}")));
    };
    let s = facts.joint_strategy();
    let why = why_grade(facts.model, facts.chain()?, &s, j, facts.table()?.rule);
    let feedback = if answer == grade {
        Feedback::right(format!("{}{when}. {}", why.title, why.verdict))
    } else {
        // A definition begins with the grade and a colon.
        let meaning = definition(answer).replacen(':', " means that", 1);
        let verdict = uncapitalised(&why.verdict);
        Feedback::wrong(format!("{meaning} But{when} {verdict}"))
    };
    Ok(feedback.at_nodes(why.nodes).at_cycles(why.cycles))
}

/// The first unsettled cycle. Fails at an equilibrium, where these questions make no sense.
fn require_nbr(grades: &Grades) -> Result<CycleIndex> {
    grades
        .nbr()
        .ok_or_else(|| Error::new("every cycle is settled at this frame"))
}

/// Accepts an answer about this component of μ, and explains the component's value.
fn confirm(grades: &Grades, component: Component) -> Feedback {
    Feedback::right(why_mu(grades, component).verdict)
}

fn uncapitalised(sentence: &str) -> String {
    let mut characters = sentence.chars();
    match characters.next() {
        Some(first) => format!("{}{}", first.to_ascii_lowercase(), characters.as_str()),
        None => String::new(),
    }
}
