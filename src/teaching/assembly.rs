//! Putting a proof together from its steps, among which some are false.

use super::feedback::Feedback;
use super::markup::{Rich, plain};
use crate::error::{Error, Result};
use crate::random::Random;

#[derive(Clone, Debug, PartialEq)]
pub struct ProofStep {
    pub text: Rich,
    /// The steps that it rests on, counted from 0.
    pub needs: Vec<usize>,
    /// Why it is false, if it is.
    pub refutation: Option<Rich>,
}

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
    /// A step may rest only on true steps before it, so there is always a way through.
    pub fn new(steps: Vec<ProofStep>) -> Result<Self> {
        for (at, step) in steps.iter().enumerate() {
            if step
                .needs
                .iter()
                .any(|&need| need >= at || steps[need].refutation.is_some())
            {
                return Err(Error::at(
                    format!("step {}", at + 1),
                    "it may need only true steps that come before it",
                ));
            }
        }
        if steps.iter().all(|step| step.refutation.is_some()) {
            return Err(Error::new("a proof needs a true step"));
        }
        let mut pile: Vec<usize> = (0..steps.len()).collect();
        let mut random = Random::new(1);
        for at in 1..pile.len() {
            pile.swap(at, random.below(at + 1));
        }
        Ok(Self {
            steps,
            placed: Vec::new(),
            pile,
            refuted: Vec::new(),
        })
    }

    /// How many true steps are still in the pile.
    pub fn missing(&self) -> usize {
        self.pile
            .iter()
            .filter(|&&step| self.steps[step].refutation.is_none())
            .count()
    }

    /// Adds the step to the proof, or says why not.
    pub fn place(&mut self, step: usize) -> Option<Feedback> {
        let at = self.pile.iter().position(|&other| other == step)?;
        let ProofStep {
            needs, refutation, ..
        } = &self.steps[step];
        let text = match (
            refutation,
            needs.iter().find(|need| !self.placed.contains(need)),
        ) {
            (Some(refutation), _) => {
                self.refuted.push(step);
                [plain("That step is false. "), refutation.clone()].concat()
            }
            (None, Some(&need)) => [
                plain("That is true, but it rests on a step that your proof lacks: “"),
                self.steps[need].text.clone(),
                plain("”"),
            ]
            .concat(),
            (None, None) => {
                self.placed.push(self.pile.remove(at));
                return None;
            }
        };
        Some(Feedback {
            text,
            ..Feedback::default()
        })
    }
}
