//! What the tests compare the product with. It shares no code with the product: the two meet only
//! in game files.
//!
//! The tests beside the modules in `src` include this folder too.

#![allow(dead_code, reason = "each of the two sets of tests uses a part")]

pub mod naive;
pub mod plain;
pub mod samples;
