//! Social welfare: of one joint strategy, at its optimum, and among the Nash equilibria.

mod branch_and_bound;
mod objective;
mod order;
pub mod prices;
mod total;

pub use prices::{Prices, Witness, optimum, prices};
pub use total::welfare;
