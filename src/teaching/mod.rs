//! Lessons, exercises, the glossary, the grade sandbox, and a small game for each row of Figures 4 to 8.

pub mod exercise;
pub mod facts;
pub mod glossary;
pub mod lesson;
pub mod markup;
pub mod rows;
pub mod sandbox;
pub mod specimens;
