//! NBR, guard, prefix and the progress measure μ. Here cycles count from 1, as in the paper.

use super::Grade;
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
    /// The length of the prefix, or 0 under a promise.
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
    /// μ for any sequence of grades, whether or not a game has it.
    ///
    /// ```
    /// use coordgame::{Grade::*, Mu};
    ///
    /// // The first half of Example 13.
    /// assert_eq!(Mu::of([Plus, UPlus, UPlus, Plus, Minus, UMinus, Query]).to_array(), [3, 0, 5, -5]);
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
        Component::ALL.into_iter().find(|&component| self.get(component) != other.get(component))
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
        f.pad(&format!("({})", Component::ALL.map(|component| self.printed(component)).join(", ")))
    }
}

/// What a sequence of grades says about progress.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measure {
    /// The first cycle graded `−`, `U−` or `?`; `None` at a Nash equilibrium.
    pub nbr: Option<usize>,
    /// The last `U+` before NBR, or 0.
    pub guard: usize,
    /// `|prefix(s)|`.
    pub prefix: usize,
    /// The cycle that makes the second component of μ a 1: a `U−` at NBR, or a `U+` after a `−`.
    pub promise: Option<usize>,
    pub mu: Mu,
}

impl Measure {
    /// The number of cycles behind the wall: the guard, or at an equilibrium all of them.
    pub fn wall(&self) -> usize {
        if self.nbr.is_some() { self.guard } else { self.prefix }
    }
}

/// `grade(s)`, indexed so that a change and a query each take `O(log m)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Grades {
    all: Vec<Grade>,
    unsettled: BTreeSet<usize>,
    u_plus: BTreeSet<usize>,
}

impl std::ops::Deref for Grades {
    type Target = [Grade];

    fn deref(&self) -> &[Grade] {
        &self.all
    }
}

impl Grades {
    pub fn new(all: Vec<Grade>) -> Self {
        let cycles = |test: fn(Grade) -> bool| (1..=all.len()).filter(|j| test(all[j - 1])).collect();
        Self { unsettled: cycles(|grade| !grade.is_settled()), u_plus: cycles(|grade| grade == Grade::UPlus), all }
    }

    /// Sets the grade at `index`, counted from 0, and says whether it changed.
    pub fn set(&mut self, index: usize, grade: Grade) -> bool {
        if std::mem::replace(&mut self.all[index], grade) == grade {
            return false;
        }
        for (set, member) in [(&mut self.unsettled, !grade.is_settled()), (&mut self.u_plus, grade == Grade::UPlus)] {
            if member {
                set.insert(index + 1)
            } else {
                set.remove(&(index + 1))
            };
        }
        true
    }

    pub fn nbr(&self) -> Option<usize> {
        self.unsettled.first().copied()
    }

    fn guard(&self) -> usize {
        self.u_plus.range(..self.nbr().unwrap_or(usize::MAX)).next_back().copied().unwrap_or(0)
    }

    /// The prefix stops after a `?`, or before a second unsettled cycle.
    fn prefix(&self) -> usize {
        match self.nbr() {
            Some(nbr) if self.all[nbr - 1] == Grade::Query => nbr,
            _ => self.unsettled.iter().nth(1).map_or(self.all.len(), |second| second - 1),
        }
    }

    pub fn measure(&self) -> Measure {
        let nbr = self.nbr();
        let guard = self.guard();
        let prefix = self.prefix();
        let promise = nbr.and_then(|nbr| match self.all[nbr - 1] {
            Grade::UMinus => Some(nbr),
            _ => self.u_plus.range(nbr..=prefix).next().copied(),
        });
        let mu = match (nbr, promise) {
            (None, _) => Mu { guard: self.all.len() as i64 + 1, promise: 0, prefix: 0, minus_nbr: 0 },
            (Some(nbr), Some(_)) => Mu { guard: guard as i64, promise: 1, prefix: 0, minus_nbr: -(nbr as i64) },
            (Some(nbr), None) => {
                Mu { guard: guard as i64, promise: 0, prefix: prefix as i64, minus_nbr: -(nbr as i64) }
            }
        };
        Measure { nbr, guard, prefix, promise, mu }
    }
}
