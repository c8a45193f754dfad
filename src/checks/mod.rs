//! Tests of the core against things that do not share its code: brute force, and the paper's own values.

#[cfg(not(target_arch = "wasm32"))]
mod bad_input;
mod chains;
mod constructions;
mod drawing;
#[cfg(not(target_arch = "wasm32"))]
mod formats;
pub mod naive;
mod paper;
mod paths;
pub mod samples;
#[cfg(not(target_arch = "wasm32"))]
mod searches;
