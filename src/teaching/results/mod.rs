//! Homework results: a student's answers encoded as one string without spaces, and the marking of
//! many such strings.

mod answers;
mod marking;
mod result;

pub use super::problem::Problem;
pub use answers::{MarkedAnswer, encode_answer, encode_pick};
pub use marking::{Class, Marking, Student, mark};
pub use result::encode_result;
