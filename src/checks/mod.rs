//! Tests of the core against things that do not share its code: brute force, and the paper's own values.

mod bad_input;
mod chains;
mod constructions;
mod drawing;
mod formats;
pub mod naive;
mod paper;
mod paths;
pub mod samples;
mod searches;
