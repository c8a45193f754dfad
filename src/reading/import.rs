//! The result of reading a file.

use super::remarks::Remarks;
use crate::shape::Model;

/// A game that was read, with what the reader had to assume or leave out.
#[derive(Clone, Debug)]
pub struct Import {
    pub model: Model,
    pub remarks: Remarks,
}
