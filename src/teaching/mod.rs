//! Lessons and their tasks, exercises and homework, the glossary, the grade sandbox, and games for
//! the paper's Figures 4 to 8.
//!
//! Most of it teaches why Algorithm 1 stops on an open chain of cycles. Each cycle has a
//! [`Grade`](crate::Grade). Each iteration, or *repair*, settles the first unsettled cycle. The
//! proof argues that each repair raises the measure [`Mu`](crate::Mu).

pub mod adversary;
pub mod assembly;
pub mod candidate_measure;
pub mod exercise;
pub mod facts;
pub mod feedback;
pub mod glossary;
pub mod grade_rows;
pub mod laws;
pub mod lesson;
pub mod marks;
pub mod markup;
pub mod mu_grid;
mod printing;
mod problem;
pub mod question;
pub mod results;
pub mod sandbox;
pub mod sheet;
pub mod transition_games;
