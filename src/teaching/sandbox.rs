//! A sequence of grades to play with, with no game behind it.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::gallery::EXAMPLE_13;
use crate::paths::open_chain::{Grade, Grades};

const MAX_CYCLES: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub struct Sandbox(pub Grades);

impl Default for Sandbox {
    fn default() -> Self {
        Self(Grades::new(EXAMPLE_13[0].split(' ').filter_map(Grade::parse).collect()))
    }
}

impl Sandbox {
    pub fn parse(text: &str) -> Result<Self> {
        let words = text.split(|c: char| c.is_whitespace() || ",()".contains(c)).filter(|word| !word.is_empty());
        let grade = |word| {
            Grade::parse(word)
                .ok_or_else(|| Error::new(format!("{} is no grade; they are U+, +, U-, - and ?", quote(word))))
        };
        let grades: Vec<Grade> = words.map(grade).collect::<Result<_>>()?;
        if !(2..=MAX_CYCLES).contains(&grades.len()) {
            return Err(Error::new(format!("the sandbox takes 2 to {MAX_CYCLES} grades, with spaces between them")));
        }
        Ok(Self(Grades::new(grades)))
    }

    pub fn text(&self) -> String {
        self.0.iter().map(|grade| grade.ascii()).collect::<Vec<_>>().join(" ")
    }

    /// Gives the cycle at `index` the next of the five grades.
    pub fn turn(&mut self, index: usize) {
        let next = match self.0[index] {
            Grade::UPlus => Grade::Plus,
            Grade::Plus => Grade::UMinus,
            Grade::UMinus => Grade::Minus,
            Grade::Minus => Grade::Query,
            Grade::Query => Grade::UPlus,
        };
        self.0.set(index, next);
    }
}
