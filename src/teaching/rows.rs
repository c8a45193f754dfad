//! Rows of grades with no game behind them, as they are typed.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Grade, Grades};

const MAX_CYCLES: usize = 40;

/// `+ U+ -`.
pub fn parse(text: &str) -> Result<Grades> {
    let words = text
        .split(|c: char| c.is_whitespace() || ",()".contains(c))
        .filter(|word| !word.is_empty());
    let grade = |word| {
        Grade::parse(word).ok_or_else(|| {
            Error::new(format!(
                "{} is no grade; they are U+, +, U-, - and ?",
                quote(word)
            ))
        })
    };
    let grades: Vec<Grade> = words.map(grade).collect::<Result<_>>()?;
    if !(2..=MAX_CYCLES).contains(&grades.len()) {
        return Err(Error::new(format!(
            "a row takes 2 to {MAX_CYCLES} grades, with spaces between them"
        )));
    }
    Ok(Grades::new(grades))
}

/// The rows of a run, each of which follows a repair of the one before.
pub fn parse_run(texts: &[impl AsRef<str>]) -> Result<Vec<Grades>> {
    let mut rows: Vec<Grades> = Vec::new();
    for (number, text) in (1..).zip(texts) {
        let row = parse(text.as_ref()).and_then(|row| match rows.last() {
            Some(last) if last.len() != row.len() => {
                Err(Error::new("it is not as long as the row before"))
            }
            Some(last) if last.nbr().is_none() => {
                Err(Error::new("the row before leaves nothing to repair"))
            }
            _ => Ok(row),
        });
        rows.push(row.map_err(|error| error.within(format!("row {number}")))?);
    }
    Ok(rows)
}

/// With true minus signs.
pub fn printed(grades: &Grades) -> String {
    grades
        .iter()
        .map(|grade| grade.symbol())
        .collect::<Vec<_>>()
        .join(" ")
}
