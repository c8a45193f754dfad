//! Ways to measure the progress of Algorithm 1: μ, and the simpler ones that a reader may try
//! first.

use crate::paths::open_chain::{Component, Grade, Table};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;
use serde::Deserialize;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CandidateMeasure {
    #[default]
    #[serde(skip)]
    None,
    Settled,
    Nbr,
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
    /// Of the prefix, with a promise or without.
    Length,
    Of(Component),
}

impl Quantity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Settled => "settled",
            Self::Nbr => "NBR",
            Self::Length => "prefix",
            Self::Of(component) => component_name(component),
        }
    }

    /// At an equilibrium, NBR is taken to be past the end of the chain.
    pub fn value(self, table: &Table, row: usize) -> i64 {
        let measure = &table.rows[row].measure;
        match self {
            Self::Settled => table
                .grades(row)
                .filter(|&grade| Grade::is_settled(grade))
                .count() as i64,
            Self::Nbr => measure.nbr.map_or(table.m() + 1, CycleIndex::number) as i64,
            Self::Length => measure.nbr.map_or(0, |_| measure.prefix as i64),
            Self::Of(component) => measure.mu.get(component),
        }
    }

    pub fn printed(self, table: &Table, row: usize) -> String {
        match self {
            Self::Nbr if table.rows[row].measure.nbr.is_none() => "–".into(),
            _ => self.value(table, row).to_string().replace('-', "−"),
        }
    }
}

/// What an iteration did to a candidate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Rose(Quantity),
    Fell(Quantity),
    Stayed,
}

impl Change {
    /// The first quantity that changed: it decides.
    pub fn quantity(self) -> Option<Quantity> {
        match self {
            Self::Rose(quantity) | Self::Fell(quantity) => Some(quantity),
            Self::Stayed => None,
        }
    }
}

impl CandidateMeasure {
    /// From the most significant to the least.
    pub fn quantities(self) -> &'static [Quantity] {
        use {Component::*, Quantity::Of};
        match self {
            Self::None => &[],
            Self::Settled => &[Quantity::Settled],
            Self::Nbr => &[Quantity::Nbr],
            Self::Guard => &[Of(Guard)],
            Self::GuardPrefixNbr => &[Of(Guard), Quantity::Length, Of(MinusNbr)],
            Self::Mu => &[Of(Guard), Of(Promise), Of(Prefix), Of(MinusNbr)],
        }
    }

    /// Only the gauges of μ itself have an explanation.
    pub fn component(self, quantity: Quantity) -> Option<Component> {
        if let (Self::Mu, Quantity::Of(component)) = (self, quantity) {
            Some(component)
        } else {
            None
        }
    }

    /// `None` if no iteration leads into this row.
    pub fn change(self, table: &Table, row: usize) -> Option<Change> {
        table.rows[row].iteration.as_ref()?;
        let change = |&quantity: &Quantity| match quantity
            .value(table, row)
            .cmp(&quantity.value(table, row - 1))
        {
            Ordering::Greater => Some(Change::Rose(quantity)),
            Ordering::Less => Some(Change::Fell(quantity)),
            Ordering::Equal => None,
        };
        Some(
            self.quantities()
                .iter()
                .find_map(change)
                .unwrap_or(Change::Stayed),
        )
    }

    pub fn printed(self, table: &Table, row: usize) -> String {
        match &self
            .quantities()
            .iter()
            .map(|quantity| quantity.printed(table, row))
            .collect::<Vec<_>>()[..]
        {
            [one] => one.clone(),
            many => format!("({})", many.join(", ")),
        }
    }
}
