//! One answer as a result holds it: numbers with commas between them.
//!
//! | answer | numbers |
//! | --- | --- |
//! | a pick | its position among the question's picks |
//! | μ | its four components |
//! | a recolouring | the index of each node's colour |
//! | a coalition | the index of its colour, then its members in rising order |

use crate::game::{Colour, Deviation, JointStrategy};
use crate::shape::Model;
use crate::teaching::exercise::{Answer, Kind, parse_integer};
use crate::teaching::feedback::Feedback;
use crate::teaching::problem::Problem;
use crate::teaching::question::Pick;
use crate::words;

/// Encodes `pick` as its position in `picks`, the list of all answers to the question. A pick that
/// is not listed gets a position past the end, which is marked wrong.
pub fn encode_pick(picks: &[Pick], pick: Pick) -> String {
    let position = picks.iter().position(|&other| other == pick);
    position.unwrap_or(picks.len()).to_string()
}

/// Encodes an answer that is not a pick. `s` is the joint strategy on the screen.
pub fn encode_answer(answer: &Answer, s: &[Colour]) -> String {
    let numbers: Vec<String> = match answer {
        Answer::Mu(components) => components.iter().map(|text| encode_typed(text)).collect(),
        Answer::Colours => s.iter().map(|colour| colour.index().to_string()).collect(),
        Answer::Coalition(deviation) => {
            let mut numbers = vec![deviation.colour.index().to_string()];
            numbers.extend(deviation.members.iter().map(|i| i.to_string()));
            numbers
        }
    };
    numbers.join(",")
}

/// Text that is no number becomes `?`, so that it cannot bring a separator into the result.
fn encode_typed(text: &str) -> String {
    match parse_integer(text) {
        Some(number) => number.to_string(),
        None => "?".into(),
    }
}

/// An answer in words, with its mark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MarkedAnswer {
    pub text: String,
    pub is_right: bool,
}

/// Marks an encoded answer. Text that is no answer to the problem at all is wrong.
pub fn mark_answer(problem: &Problem, encoded: &str) -> MarkedAnswer {
    match decode_and_mark(problem, encoded) {
        Some((text, feedback)) => MarkedAnswer {
            text,
            is_right: feedback.right,
        },
        None => MarkedAnswer {
            text: "unreadable".into(),
            is_right: false,
        },
    }
}

/// The answer in words, and the response to it.
fn decode_and_mark(problem: &Problem, encoded: &str) -> Option<(String, Feedback)> {
    let model = &problem.model;
    let start = model.document.start();
    match problem.exercise.kind {
        Kind::Mu => {
            let components = decode_mu(encoded)?;
            let text = format!("({})", components.join(", ")).replace('-', "−");
            Some((text, problem.mark(&start, &Answer::Mu(components))?))
        }
        Kind::Recolour => {
            let s = decode_colours(model, encoded)?;
            Some((problem.changes(&s), problem.mark(&s, &Answer::Colours)?))
        }
        Kind::Coalition => {
            let coalition = decode_coalition(model, encoded)?;
            let members = words::names(model, coalition.members.iter().copied());
            let text = format!(
                "{members} to {}",
                model.document.colour_name(coalition.colour)
            );
            Some((text, problem.mark(&start, &Answer::Coalition(coalition))?))
        }
        Kind::NextMove | Kind::Grade | Kind::Case | Kind::Component | Kind::Flaw => {
            let question = problem.exercise.question()?;
            let context = problem.question_context();
            let position: usize = encoded.parse().ok()?;
            let pick = *question.picks(context).get(position)?;
            Some((pick.label(model), question.mark(context, pick).ok()?))
        }
    }
}

fn decode_mu(text: &str) -> Option<[String; 4]> {
    let components: Vec<String> = text.split(',').map(String::from).collect();
    components.try_into().ok()
}

/// `None` unless the colours are a joint strategy of the game.
fn decode_colours(model: &Model, text: &str) -> Option<JointStrategy> {
    let game = &model.game;
    let s: JointStrategy = decode_indices(text)?.into_iter().map(Colour::new).collect();
    if s.len() == game.n() && game.nodes().all(|i| game.allows(i, s[i])) {
        Some(s)
    } else {
        None
    }
}

/// `None` unless the game has the colour and the members, and no member is repeated.
fn decode_coalition(model: &Model, text: &str) -> Option<Deviation> {
    let indices = decode_indices(text)?;
    let (&colour, members) = indices.split_first()?;
    let is_sound = colour < model.document.colours.len()
        && members.iter().all(|&i| i < model.game.n())
        && members.is_sorted_by(|a, b| a < b);
    if !is_sound {
        return None;
    }
    Some(Deviation {
        colour: Colour::new(colour),
        members: members.to_vec(),
    })
}

fn decode_indices(text: &str) -> Option<Vec<usize>> {
    text.split(',').map(|word| word.parse().ok()).collect()
}
