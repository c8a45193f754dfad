//! A SAT solver with linear constraints, and the encoding of a game's equilibria for it.

mod best_response;
mod encoding;
mod linear;
mod solver;

pub use batsat::Lit;
pub use best_response::{encode_equilibria, require_best_response};
pub use encoding::{Encoding, Thresholds};
pub use linear::Term;
pub use solver::Sat;
