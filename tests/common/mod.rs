//! A brute-force reference implementation and random games, which the tests compare the crate with.
//! They share no code with the crate, and exchange games with it only as JSON.
//!
//! The tests beside the modules in `src` include this folder too.

#![allow(dead_code, reason = "each of the two sets of tests uses a part")]

pub mod naive;
pub mod plain;
pub mod samples;
