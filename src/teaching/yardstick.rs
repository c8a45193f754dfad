//! Ways to measure the progress of Algorithm 1: μ, and the simpler ones that a reader may try first.

use crate::paths::open_chain::{Component, Grade, Table};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;
use serde::Deserialize;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Yardstick {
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

/// One number of a yardstick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gauge {
    /// How many cycles are settled.
    Settled,
    Nbr,
    /// Of the prefix, with a promise or without.
    Length,
    Of(Component),
}

impl Gauge {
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
            Self::Settled => table.grades(row).filter(|&grade| Grade::is_settled(grade)).count() as i64,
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

/// What an iteration did to a yardstick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Rose(Gauge),
    Fell(Gauge),
    Stayed,
}

impl Change {
    /// The first gauge that changed: it decides.
    pub fn gauge(self) -> Option<Gauge> {
        match self {
            Self::Rose(gauge) | Self::Fell(gauge) => Some(gauge),
            Self::Stayed => None,
        }
    }
}

impl Yardstick {
    /// From the most significant to the least.
    pub fn gauges(self) -> &'static [Gauge] {
        use {Component::*, Gauge::Of};
        match self {
            Self::None => &[],
            Self::Settled => &[Gauge::Settled],
            Self::Nbr => &[Gauge::Nbr],
            Self::Guard => &[Of(Guard)],
            Self::GuardPrefixNbr => &[Of(Guard), Gauge::Length, Of(MinusNbr)],
            Self::Mu => &[Of(Guard), Of(Promise), Of(Prefix), Of(MinusNbr)],
        }
    }

    /// Only the gauges of μ itself have an explanation.
    pub fn component(self, gauge: Gauge) -> Option<Component> {
        if let (Self::Mu, Gauge::Of(component)) = (self, gauge) { Some(component) } else { None }
    }

    /// `None` if no iteration leads into this row.
    pub fn change(self, table: &Table, row: usize) -> Option<Change> {
        table.rows[row].iteration.as_ref()?;
        let change = |&gauge: &Gauge| match gauge.value(table, row).cmp(&gauge.value(table, row - 1)) {
            Ordering::Greater => Some(Change::Rose(gauge)),
            Ordering::Less => Some(Change::Fell(gauge)),
            Ordering::Equal => None,
        };
        Some(self.gauges().iter().find_map(change).unwrap_or(Change::Stayed))
    }

    pub fn printed(self, table: &Table, row: usize) -> String {
        match &self.gauges().iter().map(|gauge| gauge.printed(table, row)).collect::<Vec<_>>()[..] {
            [one] => one.clone(),
            many => format!("({})", many.join(", ")),
        }
    }
}
