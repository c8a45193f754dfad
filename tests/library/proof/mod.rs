//! Each claim of docs/proof.md, on real runs; and its last part, on all the grades that the cases
//! allow.

mod cases;
mod classroom;
mod iteration;
mod rise;
