//! The progress measure μ, and the values that it is made of. All follow from the [`Grade`] of each
//! cycle. A cycle is *settled* if its grade is `+` or `U+`.
//!
//! - *NBR* is the first unsettled cycle, which Algorithm 1 repairs next.
//! - The *guard* is the last `U+` before NBR.
//! - The *prefix* is the longest initial run of cycles that has at most one unsettled cycle, and
//!   nothing after a `?`.
//! - A *promise* is a `U−` in the prefix, or a `U+` after a `−` there.

use super::grade::{Grade, Rule, grade};
use crate::game::{Colour, Game};
use crate::shape::{Chain, CycleIndex};
use std::collections::BTreeSet;
use std::fmt;

/// `μ(s)`, the measure of progress of Algorithm 1. Values are ordered lexicographically.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mu {
    guard: i64,
    promise: i64,
    prefix: i64,
    minus_nbr: i64,
}

/// One of the four components of [`Mu`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Component {
    /// The last `U+` before the first unsettled cycle, or 0. At an equilibrium it is `m + 1`.
    Guard,
    /// 1 if the prefix holds a `U−`, or a `U+` somewhere after a `−`; otherwise 0.
    Promise,
    /// The length of the prefix, or 0 if the promise is 1. The prefix is the longest initial run of
    /// cycles that has at most one unsettled cycle, and nothing after a `?`.
    Prefix,
    /// Minus the number of the first unsettled cycle.
    MinusNbr,
}

impl Component {
    /// From the most significant to the least.
    pub(crate) const ALL: [Self; 4] = [Self::Guard, Self::Promise, Self::Prefix, Self::MinusNbr];

    /// Its place in μ, counted from 1.
    pub(crate) fn number(self) -> usize {
        match self {
            Self::Guard => 1,
            Self::Promise => 2,
            Self::Prefix => 3,
            Self::MinusNbr => 4,
        }
    }
}

impl Mu {
    /// `(guard, 1, 0, −nbr)` with a promise, and `(guard, 0, prefix, −nbr)` without one.
    fn new(guard: Option<CycleIndex>, has_promise: bool, prefix: usize, nbr: CycleIndex) -> Self {
        Self {
            guard: guard.map_or(0, CycleIndex::number) as i64,
            promise: if has_promise { 1 } else { 0 },
            prefix: if has_promise { 0 } else { prefix as i64 },
            minus_nbr: -(nbr.number() as i64),
        }
    }

    /// `(m + 1, 0, 0, 0)`, the greatest value on `m` cycles.
    fn at_equilibrium(m: usize) -> Self {
        Self {
            guard: m as i64 + 1,
            promise: 0,
            prefix: 0,
            minus_nbr: 0,
        }
    }

    /// μ for any sequence of grades, whether or not a game has it.
    ///
    /// ```
    /// use coordgame::{Grade::*, Mu};
    ///
    /// // The first half of Example 13.
    /// let mu = Mu::of([Plus, UPlus, UPlus, Plus, Minus, UMinus, Query]);
    /// assert_eq!(mu.to_array(), [3, 0, 5, -5]);
    /// ```
    pub fn of(grades: impl IntoIterator<Item = Grade>) -> Self {
        Grades::new(grades.into_iter().collect()).measure().mu
    }

    /// The value of one component.
    pub fn get(self, component: Component) -> i64 {
        match component {
            Component::Guard => self.guard,
            Component::Promise => self.promise,
            Component::Prefix => self.prefix,
            Component::MinusNbr => self.minus_nbr,
        }
    }

    /// All four components, as the paper writes them: guard, promise, prefix, −NBR.
    pub fn to_array(self) -> [i64; 4] {
        Component::ALL.map(|component| self.get(component))
    }

    /// The first component in which the two differ: it decides their order.
    pub fn deciding_component(self, other: Self) -> Option<Component> {
        Component::ALL
            .into_iter()
            .find(|&component| self.get(component) != other.get(component))
    }

    /// One component as printed, with a true minus sign.
    pub(crate) fn printed(self, component: Component) -> String {
        self.get(component).to_string().replace('-', "−")
    }

    /// How many values μ can take on `m` cycles (the proof of Theorem 15).
    pub(crate) fn values(m: u128) -> u128 {
        1 + m * (m + 1) * (m + 5) / 6
    }
}

impl fmt::Display for Mu {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let components = Component::ALL.map(|component| self.printed(component));
        f.pad(&format!("({})", components.join(", ")))
    }
}

/// What a sequence of grades says about progress.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measure {
    /// The first cycle graded `−`, `U−` or `?`; `None` at a Nash equilibrium.
    pub nbr: Option<CycleIndex>,
    /// The last `U+` before NBR.
    pub guard: Option<CycleIndex>,
    /// The number of cycles in the prefix.
    pub prefix: usize,
    /// The cycle that makes the second component of μ a 1: a `U−` at NBR, or a `U+` after a `−`.
    pub promise: Option<CycleIndex>,
    pub mu: Mu,
}

impl Measure {
    /// The paper's `guard(s)`, which is 0 if no cycle is the guard.
    pub fn guard_number(&self) -> usize {
        self.guard.map_or(0, CycleIndex::number)
    }

    /// The number of cycles that Algorithm 1 is done with: those up to the guard (Lemma 11), or at
    /// an equilibrium all of them. Pictures draw a wall after them.
    pub fn wall(&self) -> usize {
        if self.nbr.is_some() {
            self.guard_number()
        } else {
            // At an equilibrium the prefix is the whole chain.
            self.prefix
        }
    }
}

/// The grades of all `m` cycles, the paper's `grade(s)`, indexed so that changing a grade and
/// computing μ each take `O(log m)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Grades {
    all: Vec<Grade>,
    /// The cycles graded `−`, `U−` or `?`.
    unsettled: BTreeSet<CycleIndex>,
    /// The cycles graded `U+`.
    u_plus: BTreeSet<CycleIndex>,
}

impl std::ops::Deref for Grades {
    type Target = [Grade];

    fn deref(&self) -> &[Grade] {
        &self.all
    }
}

impl std::ops::Index<CycleIndex> for Grades {
    type Output = Grade;

    fn index(&self, j: CycleIndex) -> &Grade {
        &self.all[j.index()]
    }
}

impl Grades {
    pub fn new(all: Vec<Grade>) -> Self {
        let cycles = CycleIndex::all(all.len());
        let unsettled = cycles
            .clone()
            .filter(|j| !all[j.index()].is_settled())
            .collect();
        let u_plus = cycles.filter(|j| all[j.index()] == Grade::UPlus).collect();
        Self {
            all,
            unsettled,
            u_plus,
        }
    }

    /// Grades every cycle of the chain in the joint strategy `s`.
    pub fn of(game: &Game, chain: &Chain, s: &[Colour], rule: Rule) -> Self {
        let grade_of = |j| grade(game, chain, s, j, rule);
        Self::new(chain.cycle_indices().map(grade_of).collect())
    }

    pub fn cycle_indices(
        &self,
    ) -> impl DoubleEndedIterator<Item = CycleIndex> + ExactSizeIterator + Clone + use<> {
        CycleIndex::all(self.all.len())
    }

    /// Sets the grade of cycle `j`, and says whether it changed.
    pub fn set(&mut self, j: CycleIndex, grade: Grade) -> bool {
        if self[j] == grade {
            return false;
        }
        self.all[j.index()] = grade;
        if grade.is_settled() {
            self.unsettled.remove(&j);
        } else {
            self.unsettled.insert(j);
        }
        if grade == Grade::UPlus {
            self.u_plus.insert(j);
        } else {
            self.u_plus.remove(&j);
        }
        true
    }

    /// `NBR(s)`: the first unsettled cycle. A Nash equilibrium has none.
    pub fn nbr(&self) -> Option<CycleIndex> {
        self.unsettled.first().copied()
    }

    /// `guard(s)`: the last `U+` that has only settled cycles before it.
    fn guard(&self) -> Option<CycleIndex> {
        match self.nbr() {
            Some(nbr) => self.u_plus.range(..nbr).next_back().copied(),
            None => self.u_plus.last().copied(),
        }
    }

    /// The length of the prefix, which stops after a `?` or before a second unsettled cycle.
    fn prefix(&self) -> usize {
        if let Some(nbr) = self.nbr()
            && self[nbr] == Grade::Query
        {
            return nbr.number();
        }
        match self.unsettled.iter().nth(1) {
            Some(second) => second.number() - 1,
            None => self.all.len(),
        }
    }

    /// The `U−` in a prefix of this length, or else its first `U+` after a `−`.
    fn promise(&self, prefix: usize) -> Option<CycleIndex> {
        let nbr = self.nbr()?;
        if self[nbr] == Grade::UMinus {
            return Some(nbr);
        }
        // NBR is a `−` or a `?`. A `?` ends the prefix, so the filter then leaves nothing.
        let next_u_plus = self.u_plus.range(nbr..).next().copied();
        next_u_plus.filter(|j| j.number() <= prefix)
    }

    pub fn measure(&self) -> Measure {
        let nbr = self.nbr();
        let guard = self.guard();
        let prefix = self.prefix();
        let promise = self.promise(prefix);
        let mu = match nbr {
            None => Mu::at_equilibrium(self.all.len()),
            Some(nbr) => Mu::new(guard, promise.is_some(), prefix, nbr),
        };
        Measure {
            nbr,
            guard,
            prefix,
            promise,
            mu,
        }
    }
}
