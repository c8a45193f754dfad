//! Lessons and their tasks, exercises and homework, the glossary, the grade sandbox, and games for
//! Figures 4 to 8.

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
pub mod markup;
pub mod mu_grid;
mod printing;
mod problem;
pub mod question;
pub mod results;
pub mod sandbox;
pub mod sheet;
pub mod transition_games;
