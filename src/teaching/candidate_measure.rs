//! Ways to measure the progress of Algorithm 1: μ, and the simpler ones that a reader may try
//! first.
//!
//! NBR is the number of the first unsettled cycle. [`Component`] defines the guard, the promise and
//! the prefix.

use crate::paths::open_chain::{Component, Table};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;
use serde::Deserialize;
use std::cmp::Ordering;

/// A measure that might rise with every repair: a tuple of quantities, ordered lexicographically.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CandidateMeasure {
    /// No measure is shown.
    #[default]
    #[serde(skip)]
    None,
    /// The number of settled cycles.
    Settled,
    /// NBR alone.
    Nbr,
    /// The guard alone.
    Guard,
    /// μ without its promise.
    GuardPrefixNbr,
    Mu,
}

/// One number of a candidate measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    /// How many cycles are settled.
    Settled,
    Nbr,
    /// The length of the prefix. μ replaces it by 0 when there is a promise, but this does not.
    PrefixLength,
    OfMu(Component),
}

impl Quantity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Settled => "settled",
            Self::Nbr => "NBR",
            Self::PrefixLength => "prefix",
            Self::OfMu(component) => component_name(component),
        }
    }

    /// Its value in this row. At an equilibrium, NBR is taken to be past the end of the chain.
    pub fn value(self, table: &Table, row: usize) -> i64 {
        let measure = &table.rows[row].measure;
        match self {
            Self::Settled => table.grades(row).filter(|grade| grade.is_settled()).count() as i64,
            Self::Nbr => measure.nbr.map_or(table.m() + 1, CycleIndex::number) as i64,
            Self::PrefixLength if measure.nbr.is_none() => 0,
            Self::PrefixLength => measure.prefix as i64,
            Self::OfMu(component) => measure.mu.get(component),
        }
    }

    /// Its value as it is shown: with a true minus sign, or a dash where there is no NBR.
    pub fn printed(self, table: &Table, row: usize) -> String {
        if self == Self::Nbr && table.rows[row].measure.nbr.is_none() {
            return "–".into();
        }
        self.value(table, row).to_string().replace('-', "−")
    }
}

/// What an iteration did to a candidate measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Rose(Quantity),
    Fell(Quantity),
    Stayed,
}

impl CandidateMeasure {
    /// The measure's quantities, from the most significant to the least.
    pub fn quantities(self) -> &'static [Quantity] {
        match self {
            Self::None => &[],
            Self::Settled => &[Quantity::Settled],
            Self::Nbr => &[Quantity::Nbr],
            Self::Guard => &[Quantity::OfMu(Component::Guard)],
            Self::GuardPrefixNbr => &[
                Quantity::OfMu(Component::Guard),
                Quantity::PrefixLength,
                Quantity::OfMu(Component::MinusNbr),
            ],
            Self::Mu => &[
                Quantity::OfMu(Component::Guard),
                Quantity::OfMu(Component::Promise),
                Quantity::OfMu(Component::Prefix),
                Quantity::OfMu(Component::MinusNbr),
            ],
        }
    }

    /// The quantity as a component of μ. `None` unless this measure is μ itself, since the page can
    /// explain no other.
    pub fn component(self, quantity: Quantity) -> Option<Component> {
        match quantity {
            Quantity::OfMu(component) if self == Self::Mu => Some(component),
            _ => None,
        }
    }

    /// How the iteration that leads into this row changed the measure. `None` if no iteration leads
    /// into it.
    pub fn change(self, table: &Table, row: usize) -> Option<Change> {
        table.rows[row].iteration.as_ref()?;
        for &quantity in self.quantities() {
            let before = quantity.value(table, row - 1);
            let after = quantity.value(table, row);
            match after.cmp(&before) {
                Ordering::Greater => return Some(Change::Rose(quantity)),
                Ordering::Less => return Some(Change::Fell(quantity)),
                Ordering::Equal => {}
            }
        }
        Some(Change::Stayed)
    }

    /// Its value in this row: one number, or several in parentheses.
    pub fn printed(self, table: &Table, row: usize) -> String {
        let values: Vec<String> = self
            .quantities()
            .iter()
            .map(|quantity| quantity.printed(table, row))
            .collect();
        match &values[..] {
            [value] => value.clone(),
            _ => format!("({})", values.join(", ")),
        }
    }
}
