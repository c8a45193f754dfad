//! The kinds of value that variable elimination adds and multiplies.

use num_bigint::BigUint;

/// A commutative semiring. The sum is over a node's colours, and the product is over factors.
pub trait Semiring: Clone + PartialEq {
    fn zero() -> Self;
    fn one() -> Self;
    fn is_zero(&self) -> bool;
    fn add(&mut self, other: Self);
    fn multiply(&mut self, other: &Self);
}

/// Decides whether there is a solution.
impl Semiring for bool {
    fn zero() -> Self {
        false
    }

    fn one() -> Self {
        true
    }

    fn is_zero(&self) -> bool {
        !self
    }

    fn add(&mut self, other: Self) {
        *self |= other;
    }

    fn multiply(&mut self, other: &Self) {
        *self &= other;
    }
}

/// Counts the solutions.
impl Semiring for BigUint {
    fn zero() -> Self {
        Self::ZERO
    }

    fn one() -> Self {
        1u8.into()
    }

    fn is_zero(&self) -> bool {
        self.bits() == 0
    }

    fn add(&mut self, other: Self) {
        *self += other;
    }

    fn multiply(&mut self, other: &Self) {
        *self *= other;
    }
}
