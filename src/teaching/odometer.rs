//! All the values of μ, laid out in rising order as the wheels of an odometer would run through
//! them.

use super::laws::all_rows;
use crate::paths::open_chain::Mu;

/// More would not fit on a screen.
pub const MAX_CYCLES: usize = 4;

/// A place for each setting of the wheels, whether or not any grades give it.
#[derive(Clone, Debug, PartialEq)]
pub struct Odometer {
    m: usize,
    values: Vec<Mu>,
}

/// Promise and prefix together make one wheel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Middle {
    Prefix(usize),
    Promise,
}

impl Odometer {
    pub fn new(m: usize) -> Self {
        let mut values: Vec<Mu> = all_rows(m).iter().map(|row| row.measure().mu).collect();
        values.sort_unstable();
        values.dedup();
        Self { m, values }
    }

    pub fn middles(&self) -> impl Iterator<Item = Middle> + use<> {
        (1..=self.m).map(Middle::Prefix).chain([Middle::Promise])
    }

    /// `None` if no grades give this setting.
    pub fn value(&self, guard: usize, middle: Middle, nbr: usize) -> Option<Mu> {
        let (promise, prefix) = if let Middle::Prefix(length) = middle {
            (0, length as i64)
        } else {
            (1, 0)
        };
        self.values()
            .find(|mu| mu.to_array() == [guard as i64, promise, prefix, -(nbr as i64)])
    }

    /// In rising order.
    pub fn values(&self) -> impl Iterator<Item = Mu> {
        self.values.iter().copied()
    }

    /// That of an equilibrium.
    pub fn top(&self) -> Option<Mu> {
        self.values.last().copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn read_like_a_page_it_holds_every_value_once_in_rising_order() {
        for m in 2..=MAX_CYCLES {
            let odometer = Odometer::new(m);
            let mut read = Vec::new();
            for guard in 0..m {
                for middle in odometer.middles() {
                    read.extend(
                        (1..=m)
                            .rev()
                            .filter_map(|nbr| odometer.value(guard, middle, nbr)),
                    );
                }
            }
            read.extend(odometer.top());
            assert!(read.is_sorted_by(|a, b| a < b));
            assert!(read.len() == 1 + m * (m + 1) * (m + 5) / 6);
        }
    }
}
