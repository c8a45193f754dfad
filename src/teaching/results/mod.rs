//! Handing in homework: a student's result as one word, and the marking of many such words.

mod answers;
mod marking;
mod result;

pub use super::problem::Problem;
pub use answers::{encode_answer, encode_pick};
pub use marking::{Class, Marking, mark};
pub use result::encode_result;
