//! The improvement graph of a small game: a vertex per joint strategy, an edge per profitable
//! deviation.

use super::deviations::each_deviation;
use super::{Monitor, Progress, Stopped};
use crate::display::thousands;
use crate::error::{Error, Result};
use crate::game::{Colour, Game, JointStrategy, Node, profitable_coalition};
use crate::paths::components::has_potential;
use std::collections::{HashMap, VecDeque};
use std::ops::ControlFlow::{Break, Continue};

/// The most joint strategies that are analysed.
pub const MAX_JOINT_STRATEGIES: usize = 1 << 21;

/// Joint strategies, each a profitable deviation from the one before.
pub type Walk = Vec<JointStrategy>;

/// Each property holds if there is no witness against it.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Analysis {
    pub joint_strategies: usize,
    /// Against the FIP: an improvement path that ends where it began.
    pub cycle: Option<Walk>,
    /// Against the c-FIP: the same with coalitions.
    pub c_cycle: Option<Walk>,
    /// Against weak acyclicity: a joint strategy from which no improvement path ends.
    pub trap: Option<JointStrategy>,
    /// Against c-weak acyclicity: the same with coalitions.
    pub c_trap: Option<JointStrategy>,
    /// A shortest improvement path from the given joint strategy to a Nash equilibrium.
    pub shortest: Option<Walk>,
}

/// The joint strategies of a game, numbered in mixed radix with the first node varying fastest.
pub struct Space<'a> {
    game: &'a Game,
    /// The nodes with a choice, and the place value of each.
    free: Vec<Node>,
    strides: Vec<usize>,
    pub size: usize,
    monitor: Monitor<'a>,
}

impl<'a> Space<'a> {
    pub fn new(game: &'a Game, monitor: Monitor<'a>) -> Result<Self> {
        let free = game.free_nodes();
        let mut strides = Vec::new();
        let mut size = 1usize;
        for &i in &free {
            strides.push(size);
            size = size.checked_mul(game.offers(i).len()).filter(|&size| size <= MAX_JOINT_STRATEGIES).ok_or_else(
                || {
                    let limit = thousands(MAX_JOINT_STRATEGIES as u128);
                    let known = if has_potential(game) { "; but by its symmetric weights, it has the FIP" } else { "" };
                    Error::new(format!(
                        "the game has more than {limit} joint strategies, the most that can be analysed{known}"
                    ))
                },
            )?;
        }
        Ok(Self {
            game,
            free,
            strides,
            size,
            monitor,
        })
    }

    pub fn strategy(&self, mut index: usize) -> JointStrategy {
        let mut s: JointStrategy = self
            .game
            .nodes()
            .map(|i| self.game.offers(i)[0].colour)
            .collect();
        for &i in &self.free {
            let offers = self.game.offers(i);
            s[i] = offers[index % offers.len()].colour;
            index /= offers.len();
        }
        s
    }

    pub fn index(&self, s: &[Colour]) -> usize {
        let digit = |i: Node| {
            self.game
                .offers(i)
                .iter()
                .position(|offer| offer.colour == s[i])
                .unwrap_or(0)
        };
        self.free
            .iter()
            .zip(&self.strides)
            .map(|(&i, stride)| digit(i) * stride)
            .sum()
    }

    /// The joint strategies that differ in one node whose payoff there compares to its payoff here
    /// as `wanted`.
    fn neighbours(&self, index: usize, wanted: std::cmp::Ordering) -> Vec<usize> {
        let game = self.game;
        let s = self.strategy(index);
        let mut found = Vec::new();
        for (&i, &stride) in self.free.iter().zip(&self.strides) {
            let offers = game.offers(i);
            let now = game.payoff(&s, i);
            let base = index - index / stride % offers.len() * stride;
            let digits = (0..offers.len())
                .filter(|&digit| game.payoff_for(&s, i, offers[digit].colour).cmp(&now) == wanted);
            found.extend(digits.map(|digit| base + digit * stride));
        }
        found
    }

    /// Where single players' profitable deviations lead.
    pub fn successors(&self, index: usize) -> Vec<usize> {
        self.neighbours(index, std::cmp::Ordering::Greater)
    }

    /// Where coalitions' profitable deviations lead; just one of them if it is `enough`.
    fn c_successors(&self, index: usize, enough: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut found = Vec::new();
        let end = each_deviation(self.game, &self.free, &self.strategy(index), &mut |s| {
            let next = self.index(s);
            found.push(next);
            if enough(next) {
                Break(next)
            } else {
                Continue(())
            }
        });
        end.break_value().map_or(found, |next| vec![next])
    }

    fn tick(&self, what: &'static str, done: usize) -> std::result::Result<(), Stopped> {
        let progress = Progress::of(what, done, self.size);
        if !done.is_multiple_of(1024) || (self.monitor)(progress) {
            Ok(())
        } else {
            Err(Stopped)
        }
    }

    pub fn analyse(&self, from: &[Colour]) -> std::result::Result<Analysis, Stopped> {
        let distances = self.distances()?;
        let cycle = self.cycle("joint strategies checked for the FIP", |index| {
            self.successors(index)
        })?;
        let c_cycle = match &cycle {
            Some(cycle) => Some(cycle.clone()),
            // Theorem 18.
            None if crate::shape::components(self.game).len() == self.game.n() => None,
            None => self.cycle("joint strategies checked for the c-FIP", |index| {
                self.c_successors(index, |_| false)
            })?,
        };
        let downhill = |&index: &usize| {
            let nearer = distances[index]?.checked_sub(1)?;
            self.successors(index)
                .into_iter()
                .find(|&next| distances[next] == Some(nearer))
        };
        let start = Some(self.index(from)).filter(|&index| distances[index].is_some());
        Ok(Analysis {
            joint_strategies: self.size,
            trap: match start {
                None => Some(from.to_vec()),
                Some(_) => distances
                    .iter()
                    .position(Option::is_none)
                    .map(|index| self.strategy(index)),
            },
            c_trap: if c_cycle.is_some() {
                self.c_trap(self.index(from))?
            } else {
                None
            },
            shortest: start.map(|_| {
                std::iter::successors(start, downhill)
                    .map(|index| self.strategy(index))
                    .collect()
            }),
            cycle,
            c_cycle,
        })
    }

    /// Per joint strategy, the length of its shortest improvement path to a Nash equilibrium.
    pub fn distances(&self) -> std::result::Result<Vec<Option<u32>>, Stopped> {
        let mut distances = vec![None; self.size];
        self.spread(&mut distances, self.select(|s| self.game.is_nash(s))?)?;
        Ok(distances)
    }

    fn select(&self, test: impl Fn(&[Colour]) -> bool) -> std::result::Result<Vec<usize>, Stopped> {
        let mut selected = Vec::new();
        for index in 0..self.size {
            self.tick("joint strategies tested", index)?;
            selected.extend(test(&self.strategy(index)).then_some(index));
        }
        Ok(selected)
    }

    /// Marks the goals, and breadth first everything unmarked from which single moves lead to one.
    fn spread(
        &self,
        distances: &mut [Option<u32>],
        goals: Vec<usize>,
    ) -> std::result::Result<(), Stopped> {
        for &goal in &goals {
            distances[goal] = Some(0);
        }
        let mut queue = VecDeque::from(goals);
        let mut done = 0;
        while let Some(index) = queue.pop_front() {
            done += 1;
            self.tick("joint strategies traced back", done)?;
            for before in self.neighbours(index, std::cmp::Ordering::Less) {
                if distances[before].is_none() {
                    distances[before] = distances[index].map(|distance| distance + 1);
                    queue.push_back(before);
                }
            }
        }
        Ok(())
    }

    /// A joint strategy from which no c-improvement path ends; `first` is tried first.
    pub fn c_trap(&self, first: usize) -> std::result::Result<Option<JointStrategy>, Stopped> {
        let mut ends = vec![None; self.size];
        self.spread(
            &mut ends,
            self.select(|s| self.game.is_nash(s) && profitable_coalition(self.game, s).is_none())?,
        )?;
        for (done, start) in std::iter::once(first).chain(0..self.size).enumerate() {
            self.tick("joint strategies checked for a way out", done)?;
            if ends[start].is_some() {
                continue;
            }
            let mut parents = HashMap::from([(start, None)]);
            let mut stack = vec![start];
            let way_out = loop {
                let Some(index) = stack.pop() else {
                    return Ok(Some(self.strategy(start)));
                };
                if ends[index].is_some() {
                    break index;
                }
                self.tick("joint strategies checked for a way out", parents.len())?;
                for next in self.c_successors(index, |next| ends[next].is_some()) {
                    parents.entry(next).or_insert_with(|| {
                        stack.push(next);
                        Some(index)
                    });
                }
            };
            self.spread(
                &mut ends,
                std::iter::successors(Some(way_out), |index| parents[index]).collect(),
            )?;
        }
        Ok(None)
    }

    /// A closed walk, by depth-first search.
    fn cycle(
        &self,
        what: &'static str,
        successors: impl Fn(usize) -> Vec<usize>,
    ) -> std::result::Result<Option<Walk>, Stopped> {
        let mut seen = vec![false; self.size];
        let mut on_path = vec![false; self.size];
        let mut done = 0;
        let mut roots = 0..self.size;
        let mut path: Vec<(usize, Vec<usize>)> = Vec::new();
        loop {
            let next = match path.last_mut() {
                Some((_, ahead)) => ahead.pop(),
                None if roots.is_empty() => return Ok(None),
                None => roots.next(),
            };
            match next {
                Some(index) if on_path[index] => {
                    let around = path
                        .iter()
                        .map(|&(index, _)| index)
                        .skip_while(|&other| other != index);
                    return Ok(Some(
                        around
                            .chain([index])
                            .map(|index| self.strategy(index))
                            .collect(),
                    ));
                }
                Some(index) if seen[index] => {}
                Some(index) => {
                    seen[index] = true;
                    on_path[index] = true;
                    done += 1;
                    self.tick(what, done)?;
                    path.push((index, successors(index)));
                }
                None => {
                    if let Some((index, _)) = path.pop() {
                        on_path[index] = false;
                    }
                }
            }
        }
    }
}
