//! The social optimum, the best and the worst Nash equilibrium, and the prices of anarchy and
//! stability.

use super::backtrack::Verdict;
use super::elimination::{Elimination, Semiring};
use super::enumerate::{Effort, Enumerator};
use super::objective::{Objective, Score, Span};
use super::system::System;
use super::{Monitor, Stopped, optimum};
use crate::game::{Colour, Game, JointStrategy};
use num_bigint::BigUint;
use num_rational::Ratio;
use std::cmp::Reverse;

pub struct Witness {
    pub s: JointStrategy,
    pub welfare: Ratio<BigUint>,
}

pub struct Prices {
    pub optimum: Witness,
    /// `None` if there is no Nash equilibrium.
    pub best: Option<Witness>,
    pub worst: Option<Witness>,
}

impl Prices {
    /// `None` without an equilibrium, or if its welfare is 0.
    fn price(&self, equilibrium: &Option<Witness>) -> Option<Ratio<BigUint>> {
        let welfare = &equilibrium.as_ref()?.welfare;
        (*welfare.numer() != BigUint::ZERO).then(|| &self.optimum.welfare / welfare)
    }

    pub fn of_anarchy(&self) -> Option<Ratio<BigUint>> {
        self.price(&self.worst)
    }

    pub fn of_stability(&self) -> Option<Ratio<BigUint>> {
        self.price(&self.best)
    }
}

pub fn prices(game: &Game, monitor: Monitor) -> Result<Prices, Stopped> {
    prices_with(game, Effort::default(), monitor)
}

pub(super) fn prices_with(
    game: &Game,
    effort: Effort,
    monitor: Monitor,
) -> Result<Prices, Stopped> {
    let optimum = social_optimum(game, effort, monitor)?;
    let (best, worst) = extremes(game, effort, monitor)?.unzip();
    Ok(Prices {
        optimum,
        best,
        worst,
    })
}

fn social_optimum(game: &Game, effort: Effort, monitor: Monitor) -> Result<Witness, Stopped> {
    let system = System::whole(game);
    let objective = Objective::new(game, &system, false);
    let value = |term, s: &[Colour]| objective.value(term, s);
    let left = Elimination::new(
        &system,
        &system.free_nodes(),
        objective.scopes(),
        &value,
        effort.large_table,
        monitor,
    )?;
    let mut score = left.constant.clone().unwrap_or_default().most;
    let mut s = system.first();
    for (nodes, factors) in left.parts() {
        score += optimum::branch_and_bound(&system, &left, &nodes, &factors, &mut s, monitor)?;
    }
    left.rebuild(&mut s, most);
    Ok(Witness {
        s,
        welfare: objective.welfare(score),
    })
}

fn most(score: Score) -> Option<BigUint> {
    score.map(|span| span.most)
}

/// The span of the colourings of one part so far, and the colours of its nodes at either end.
#[derive(Clone, Default)]
struct Record {
    score: Score,
    best: Vec<Colour>,
    worst: Vec<Colour>,
}

/// The best and the worst Nash equilibrium, in one pass.
fn extremes(
    game: &Game,
    effort: Effort,
    monitor: Monitor,
) -> Result<Option<(Witness, Witness)>, Stopped> {
    let system = System::reduced(game);
    let objective = Objective::new(game, &system, true);
    let value = |term, s: &[Colour]| objective.value(term, s);
    let left = Elimination::new(
        &system,
        &system.free_nodes(),
        objective.scopes(),
        &value,
        effort.large_table,
        monitor,
    )?;
    let mut enumerator = Enumerator::new(&system, None, effort, monitor);
    let mut score = left.constant.clone();
    let mut best = system.first();
    let mut worst = system.first();
    for (nodes, factors) in left.parts() {
        if score.is_none() {
            break;
        }
        let (record, ended) = enumerator.fold(&nodes, Record::default(), &|record, s| {
            let Some(span) = left.product(factors.iter().copied(), s) else {
                return Verdict::Refused;
            };
            let colours = || nodes.iter().map(|&i| s[i]).collect();
            if record
                .score
                .as_ref()
                .is_none_or(|so_far| span.most > so_far.most)
            {
                record.best = colours();
            }
            if record
                .score
                .as_ref()
                .is_none_or(|so_far| span.least < so_far.least)
            {
                record.worst = colours();
            }
            record.score.add(Some(span));
            Verdict::Taken
        });
        ended?;
        score.multiply(&record.score);
        for (&i, colours) in nodes.iter().zip(record.best.into_iter().zip(record.worst)) {
            (best[i], worst[i]) = colours;
        }
    }
    let Some(Span {
        most: highest,
        least: lowest,
    }) = score
    else {
        return Ok(None);
    };
    left.rebuild(&mut best, most);
    left.rebuild(&mut worst, |score| score.map(|span| Reverse(span.least)));
    let witness = |mut s: JointStrategy, score| {
        system.complete(&mut s);
        Witness {
            s,
            welfare: objective.welfare(score),
        }
    };
    Ok(Some((witness(best, highest), witness(worst, lowest))))
}
