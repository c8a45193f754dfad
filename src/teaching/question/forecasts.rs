//! Marking the questions about where the trouble and the wall are after the next repair. The first
//! course asks them, so the feedback does without the proof's terms.

use crate::error::{Error, Result};
use crate::paths::open_chain::{Grade, Grades};
use crate::shape::CycleIndex;
use crate::teaching::facts::Facts;
use crate::teaching::feedback::Feedback;

/// The next repair, which must not be the last.
struct Forecast {
    repaired: CycleIndex,
    before: Grades,
    after: Grades,
    /// The first unsettled cycle after it.
    nbr: CycleIndex,
}

impl Forecast {
    fn new(facts: Facts) -> Result<Self> {
        let before = facts.grades()?;
        let after = facts.at(facts.end_of_repair()).grades()?;
        let (Some(repaired), Some(nbr)) = (before.nbr(), after.nbr()) else {
            return Err(Error::new("every cycle is settled after the next repair"));
        };
        Ok(Self {
            repaired,
            before,
            after,
            nbr,
        })
    }

    /// Why cycle `k`, which the repair leaves settled, has no trouble then.
    fn why_settled(&self, k: CycleIndex) -> String {
        let j = self.repaired;
        if k == j {
            format!("The repair of cycle {j} goes on until it has no trouble left.")
        } else if k.next() == j && self.before[k] == Grade::UPlus {
            format!("The link [{k},1] earns already, from inside cycle {k}. It does not switch.")
        } else if k.next() < j {
            format!("Repairing cycle {j} moves no node of cycle {k}, which has no trouble.")
        } else {
            format!("After the repair of cycle {j}, no node of cycle {k} will want to switch.")
        }
    }
}

pub fn next_nbr(facts: Facts, answer: CycleIndex) -> Result<Feedback> {
    let forecast = Forecast::new(facts)?;
    let j = forecast.repaired;
    if answer == forecast.nbr {
        let text =
            format!("After the repair of cycle {j}, the first trouble is in cycle {answer}.");
        return Ok(Feedback::right(text));
    }
    if forecast.after[answer].is_settled() {
        return Ok(Feedback::wrong(forecast.why_settled(answer)).at_cycles([answer]));
    }
    let text = format!("Cycle {answer} will have trouble, but so will one further left.");
    let Some(left) = j.previous().filter(|_| forecast.nbr < j) else {
        return Ok(Feedback::wrong(text).at_cycles([answer]));
    };
    let link = facts.chain()?.first_node(left);
    let text = format!("{text} The link [{left},1] will switch: where do its arrows lead?");
    Ok(Feedback::wrong(text).at_nodes([link]))
}

/// `answer` is `None` if the reader says that there will be no guard.
pub fn next_guard(facts: Facts, answer: Option<CycleIndex>) -> Result<Feedback> {
    let Forecast { after, nbr, .. } = Forecast::new(facts)?;
    if answer == after.measure().guard {
        return Ok(Feedback::right(match answer {
            Some(k) => format!("Cycle {k} is then the last U+ with no trouble on its left."),
            None => "No U+ comes before the first trouble then.".into(),
        }));
    }
    let Some(k) = answer else {
        return Ok(Feedback::wrong(
            "There will be a U+ with no trouble on its left.",
        ));
    };
    let text = if after[k] != Grade::UPlus {
        format!("Cycle {k} will be {}, and only a U+ is a wall.", after[k])
    } else if k > nbr {
        format!("Cycle {k} will be U+, but there will be trouble on its left.")
    } else {
        format!("Cycle {k} will be a wall, but so will one further right, before any trouble.")
    };
    Ok(Feedback::wrong(text).at_cycles([k]))
}
