//! Tests of each claim of docs/proof.md on real runs of Algorithm 1. That the measure of progress
//! rises is also tested on every short sequence of grades that the proof's cases allow.

mod cases;
mod classroom;
mod iteration;
mod printed;
mod rise;
