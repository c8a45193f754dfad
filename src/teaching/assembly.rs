//! Putting a proof together from its steps, among which some are false.

use super::feedback::Feedback;
use super::markup::{Rich, plain};
use crate::error::{Error, Result};
use crate::random::Random;

/// Fixed, so that every reader sees the steps in the same order.
const SHUFFLE_SEED: u64 = 1;

#[derive(Clone, Debug, PartialEq)]
pub struct ProofStep {
    pub text: Rich,
    /// The indices of the steps that it rests on.
    pub needs: Vec<usize>,
    /// Why it is false, if it is.
    pub refutation: Option<Rich>,
}

impl ProofStep {
    pub fn is_true(&self) -> bool {
        self.refutation.is_none()
    }
}

/// A proof that the reader is putting together. The lists hold indices of `steps`.
#[derive(Clone, Debug, PartialEq)]
pub struct Assembly {
    pub steps: Vec<ProofStep>,
    /// The proof so far.
    pub placed: Vec<usize>,
    /// The other steps, in an order that gives nothing away.
    pub pile: Vec<usize>,
    /// The false steps that have been tried.
    pub refuted: Vec<usize>,
}

impl Assembly {
    /// Fails unless every step rests only on true steps before it, which ensures that the proof can
    /// be completed.
    pub fn new(steps: Vec<ProofStep>) -> Result<Self> {
        for (index, step) in steps.iter().enumerate() {
            let is_available = |&need: &usize| need < index && steps[need].is_true();
            if !step.needs.iter().all(is_available) {
                return Err(Error::at(
                    format!("step {}", index + 1),
                    "it may need only true steps that come before it",
                ));
            }
        }
        if !steps.iter().any(ProofStep::is_true) {
            return Err(Error::new("a proof needs a true step"));
        }
        Ok(Self {
            pile: shuffled_indices(steps.len()),
            steps,
            placed: Vec::new(),
            refuted: Vec::new(),
        })
    }

    /// How many true steps are still in the pile.
    pub fn missing(&self) -> usize {
        self.pile
            .iter()
            .filter(|&&index| self.steps[index].is_true())
            .count()
    }

    /// Moves a step from the pile to the proof. If it cannot come next, returns the reason instead.
    pub fn place(&mut self, index: usize) -> Option<Feedback> {
        let position_in_pile = self.pile.iter().position(|&other| other == index)?;
        let step = &self.steps[index];
        if let Some(refutation) = &step.refutation {
            self.refuted.push(index);
            let text = [plain("That step is false. "), refutation.clone()];
            return Some(Feedback::wrong_with_markup(text.concat()));
        }
        if let Some(&lacking) = step.needs.iter().find(|need| !self.placed.contains(need)) {
            let text = [
                plain("That is true, but it rests on a step that your proof lacks: “"),
                self.steps[lacking].text.clone(),
                plain("”"),
            ];
            return Some(Feedback::wrong_with_markup(text.concat()));
        }
        self.pile.remove(position_in_pile);
        self.placed.push(index);
        None
    }
}

/// `0..count`, after a Fisher–Yates shuffle.
fn shuffled_indices(count: usize) -> Vec<usize> {
    let mut random = Random::new(SHUFFLE_SEED);
    let mut indices: Vec<usize> = (0..count).collect();
    for last in 1..count {
        indices.swap(last, random.below(last + 1));
    }
    indices
}
