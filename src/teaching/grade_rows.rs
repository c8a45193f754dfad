//! Rows of grades with no game behind them: reading, printing and listing them.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Grade, Grades};

/// The most grades that a row may have.
const MAX_CYCLES: usize = 40;

/// Reads a row such as `+ U+ -`. Commas and parentheses count as spaces.
pub fn parse(text: &str) -> Result<Grades> {
    let grades: Vec<Grade> = text
        .split(|c: char| c.is_whitespace() || ",()".contains(c))
        .filter(|word| !word.is_empty())
        .map(parse_grade)
        .collect::<Result<_>>()?;
    if !(2..=MAX_CYCLES).contains(&grades.len()) {
        return Err(Error::new(format!(
            "a row takes 2 to {MAX_CYCLES} grades, with spaces between them"
        )));
    }
    Ok(Grades::new(grades))
}

fn parse_grade(word: &str) -> Result<Grade> {
    Grade::parse(word).ok_or_else(|| {
        let word = quote(word);
        Error::new(format!("{word} is no grade; they are U+, +, U-, - and ?"))
    })
}

/// Reads a run on paper: rows of grades, each of which is claimed to result from the previous one
/// by an iteration of Algorithm 1. The claim is not checked here.
pub fn parse_run(texts: &[String]) -> Result<Vec<Grades>> {
    let mut rows = Vec::new();
    for (number, text) in (1..).zip(texts) {
        let row = parse_next_row(text, rows.last())
            .map_err(|error| error.within(format!("row {number}")))?;
        rows.push(row);
    }
    Ok(rows)
}

fn parse_next_row(text: &str, previous: Option<&Grades>) -> Result<Grades> {
    let row = parse(text)?;
    if let Some(previous) = previous {
        if previous.len() != row.len() {
            return Err(Error::new("it is not as long as the row before"));
        }
        if previous.nbr().is_none() {
            return Err(Error::new("the row before leaves nothing to repair"));
        }
    }
    Ok(row)
}

/// The row as it is shown, with true minus signs.
pub fn printed(row: &Grades) -> String {
    let symbols: Vec<&str> = row.iter().map(|grade| grade.symbol()).collect();
    symbols.join(" ")
}

/// Each grade of the row as it is typed, with hyphens.
pub fn ascii(row: &Grades) -> Vec<&'static str> {
    row.iter().map(|grade| grade.ascii()).collect()
}

/// All `5^m` rows of `m` grades.
pub fn all(m: usize) -> Vec<Grades> {
    // The grades of row number `code` are its digits in base 5.
    let base = Grade::ALL.len();
    let m = m as u32;
    let row = |code: usize| {
        let digits = (0..m).map(|j| code / base.pow(j) % base);
        Grades::new(digits.map(|digit| Grade::ALL[digit]).collect())
    };
    (0..base.pow(m)).map(row).collect()
}
