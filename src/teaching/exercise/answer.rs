//! Marking the exercises that take more than one click to answer.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::{Colour, Deviation, Node};
use crate::paths::open_chain::{Component, Grade, Grades, Rule};
use crate::shape::{Chain, CycleIndex, Model};
use crate::teaching::feedback::Feedback;
use crate::words::argument::component_name;
use crate::words::grades::{definition, why_grade, why_mu};
use crate::words::{answers, name, story};

/// An answer that takes more than one click.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The components of μ, as they were typed.
    Mu([String; 4]),
    /// The answer is the joint strategy on the screen.
    Colours,
    /// Some nodes, and the colour that they move to together.
    Coalition(Deviation),
}

impl Answer {
    /// Fails on a slip of the pen, which should not use up the one answer that counts.
    pub fn check_for_slips(&self) -> Result<()> {
        if let Self::Mu([.., minus_nbr]) = self
            && let Some(number) = parse_integer(minus_nbr)
            && number > 0
        {
            let cause = format!("it is never positive; did you mean −{number}?");
            return Err(Error::at(component_name(Component::MinusNbr), cause));
        }
        Ok(())
    }
}

/// Reads a typed number, which may have a true minus sign or a hyphen.
pub fn parse_integer(text: &str) -> Option<i64> {
    text.trim().replace('−', "-").parse().ok()
}

/// The answer is right if `s` gives cycle `j` the grade `target`.
pub fn mark_colours(
    model: &Model,
    chain: &Chain,
    s: &[Colour],
    j: CycleIndex,
    target: Grade,
) -> Feedback {
    let grades = Grades::of(&model.game, chain, s, Rule::Published);
    let why = why_grade(model, chain, s, j, Rule::Published);
    let feedback = if grades[j] == target {
        Feedback::right(format!("{}. {}", why.title, why.verdict))
    } else {
        Feedback::wrong(format!(
            "{}. {} It needs to be {}",
            why.title,
            why.verdict,
            definition(target)
        ))
    };
    feedback.at_nodes(why.nodes).at_cycles(why.cycles)
}

/// Checks the components of μ in order, and explains the first that is wrong. Fails if, before
/// that, it meets one that is not a number.
pub fn mark_mu(
    model: &Model,
    chain: &Chain,
    s: &[Colour],
    typed: &[String; 4],
) -> Result<Feedback> {
    let grades = Grades::of(&model.game, chain, s, Rule::Published);
    let mu = grades.measure().mu;
    for (component, text) in Component::ALL.into_iter().zip(typed) {
        let number = component.number();
        let Some(value) = parse_integer(text) else {
            let cause = format!("it needs a whole number, not {}", quote(text));
            return Err(Error::at(component_name(component), cause));
        };
        if value != mu.get(component) {
            let why = why_mu(&grades, component);
            let explanation = format!(
                "Component {number} is not {}. {} {}",
                text.trim(),
                why.definition,
                why.verdict
            );
            return Ok(Feedback::wrong(explanation).at_cycles(why.cycles));
        }
    }
    Ok(Feedback::right(format!("μ = {mu}.")))
}

/// The answer is right if every member can move to the colour, and gains when all of them do.
pub fn mark_coalition(model: &Model, s: &[Colour], deviation: &Deviation) -> Feedback {
    let members = &deviation.members;
    let colour = deviation.colour;
    let colour_name = model.document.colour_name(colour);
    if members.is_empty() {
        return Feedback::wrong("Choose the members first.");
    }
    if let Some(&i) = members.iter().find(|&&i| !model.game.allows(i, colour)) {
        let node = name(model, i);
        return Feedback::wrong(format!("{node} cannot choose {colour_name}.")).at_nodes([i]);
    }
    if let Some(&i) = members.iter().find(|&&i| s[i] == colour) {
        let node = name(model, i);
        let text = format!("{node} has the colour {colour_name} already, so it does not deviate.");
        return Feedback::wrong(text).at_nodes([i]);
    }
    let without_gain: Vec<Node> = deviation
        .payoffs(&model.game, s)
        .into_iter()
        .filter(|change| !change.is_gain())
        .map(|change| change.node)
        .collect();
    let text = format!(
        "{}. {}",
        answers::deviation(model, s, deviation),
        story::profitable(model, &without_gain)
    );
    Feedback::new(without_gain.is_empty(), text).at_nodes(without_gain)
}
