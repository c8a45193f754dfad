//! All the values that μ can take, as a grid in which they rise in reading order. Lesson files call
//! it the odometer.
//!
//! μ is `(guard, promise, prefix, −NBR)`; [`Component`](crate::paths::open_chain::Component)
//! defines each.

use super::grade_rows;
use crate::paths::open_chain::Mu;

/// The grid for a chain of more cycles than this would not fit on a screen.
pub const MAX_CYCLES: usize = 4;

/// The grid has a row for each guard and a column for each [`Middle`], and within those a cell for
/// each NBR. A cell is empty if no grades give its value.
#[derive(Clone, Debug, PartialEq)]
pub struct MuGrid {
    /// The number of cycles.
    m: usize,
    /// Every value that some row of `m` grades gives, in rising order.
    values: Vec<Mu>,
}

/// The two middle components of μ as one value. Either the promise is 0 and the prefix has a
/// length, or the promise is 1 and the prefix is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Middle {
    Prefix(usize),
    Promise,
}

impl MuGrid {
    /// The grid for a chain of `m` cycles.
    pub fn new(m: usize) -> Self {
        let rows = grade_rows::all(m);
        let mut values: Vec<Mu> = rows.iter().map(|row| row.measure().mu).collect();
        values.sort_unstable();
        values.dedup();
        Self { m, values }
    }

    /// The columns, in rising order.
    pub fn middles(&self) -> impl Iterator<Item = Middle> + use<> {
        (1..=self.m).map(Middle::Prefix).chain([Middle::Promise])
    }

    /// The value in this cell, or `None` if no grades give it.
    pub fn value(&self, guard: usize, middle: Middle, nbr: usize) -> Option<Mu> {
        let guard = guard as i64;
        let minus_nbr = -(nbr as i64);
        let components = match middle {
            Middle::Prefix(length) => [guard, 0, length as i64, minus_nbr],
            Middle::Promise => [guard, 1, 0, minus_nbr],
        };
        self.values().find(|mu| mu.to_array() == components)
    }

    /// All values of μ, in rising order.
    pub fn values(&self) -> impl Iterator<Item = Mu> {
        self.values.iter().copied()
    }

    /// The highest value, which is that of an equilibrium. It has no cell in the grid.
    pub fn highest(&self) -> Option<Mu> {
        self.values.last().copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn read_like_a_page_it_holds_every_value_once_in_rising_order() {
        for m in 2..=MAX_CYCLES {
            let grid = MuGrid::new(m);
            let mut values = Vec::new();
            for guard in 0..m {
                for middle in grid.middles() {
                    let cells = (1..=m).rev().map(|nbr| grid.value(guard, middle, nbr));
                    values.extend(cells.flatten());
                }
            }
            values.push(grid.highest().unwrap());
            assert!(values.is_sorted_by(|a, b| a < b));
            assert_eq!(values.len(), 1 + m * (m + 1) * (m + 5) / 6);
        }
    }
}
