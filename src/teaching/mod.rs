//! Lessons, exercises, the grade sandbox, and a small game for each row of Figures 4 to 8.

pub mod exercise;
pub mod facts;
pub mod lesson;
pub mod markup;
pub mod sandbox;
pub mod specimens;
