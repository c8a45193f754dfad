//! Lessons and their tasks, exercises, the glossary, the grade sandbox, and a small game for each row of Figures 4 to 8.

pub mod adversary;
pub mod assembly;
pub mod exercise;
pub mod facts;
pub mod feedback;
pub mod glossary;
pub mod laws;
pub mod lesson;
pub mod markup;
pub mod odometer;
mod puzzles;
pub mod question;
pub mod rows;
pub mod sandbox;
pub mod specimens;
pub mod yardstick;
