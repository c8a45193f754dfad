//! 3-SAT formulas, as people type them and as DIMACS files.

use crate::display::quote;
use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal {
    pub variable: usize,
    pub positive: bool,
}

/// A conjunction of clauses. Shorter clauses are padded by repeating their last literal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Formula {
    pub variables: Vec<String>,
    pub clauses: Vec<[Literal; 3]>,
}

const MAX_VARIABLES: usize = 1_000_000;

impl Formula {
    /// Reads DIMACS if there is a `p cnf` line, and otherwise text like `(x | !y | z) & (y | z)`.
    pub fn parse(text: &str) -> Result<Self> {
        let formula = if Self::is_dimacs(text) {
            Self::dimacs(text)?
        } else {
            Self::typed(text)?
        };
        if formula.clauses.is_empty() {
            Err(Error::new("the formula has no clauses"))
        } else {
            Ok(formula)
        }
    }

    pub fn is_dimacs(text: &str) -> bool {
        let first = text
            .lines()
            .map(str::trim)
            .find(|line| !line.is_empty() && !line.starts_with('c'));
        first.is_some_and(|line| line.split_whitespace().take(2).eq(["p", "cnf"]))
    }

    fn add_clause(&mut self, literals: &[Literal]) -> Result<()> {
        if !(1..=3).contains(&literals.len()) {
            let cause = format!(
                "it has {} literals, and the reduction takes one to three",
                literals.len()
            );
            return Err(Error::at(
                format!("clause {}", self.clauses.len() + 1),
                cause,
            ));
        }
        self.clauses
            .push([0, 1, 2].map(|at: usize| literals[at.min(literals.len() - 1)]));
        Ok(())
    }

    fn dimacs(text: &str) -> Result<Self> {
        let mut formula = Self::default();
        let mut clause = Vec::new();
        let mut promised = 0;
        // SATLIB ends its files with a line `%`.
        for (number, line) in (1..).zip(text.lines().map(str::trim).take_while(|&line| line != "%"))
        {
            let place = format!("line {number}");
            if line.starts_with('p') {
                let counts: Vec<usize> = line
                    .split_whitespace()
                    .filter_map(|word| word.parse().ok())
                    .collect();
                let [variables @ 0..=MAX_VARIABLES, clauses] = counts[..] else {
                    return Err(Error::at(
                        place,
                        "expected `p cnf VARIABLES CLAUSES`, with a million variables at most",
                    ));
                };
                formula.variables = (1..=variables).map(|index| format!("x{index}")).collect();
                promised = clauses;
            } else if !line.starts_with('c') {
                for word in line.split_whitespace() {
                    match word.parse::<i64>() {
                        Ok(0) => formula
                            .add_clause(&std::mem::take(&mut clause))
                            .map_err(|e| e.within(&place))?,
                        Ok(value) if value.unsigned_abs() <= formula.variables.len() as u64 => {
                            clause.push(Literal {
                                variable: value.unsigned_abs() as usize - 1,
                                positive: value > 0,
                            });
                        }
                        _ => {
                            return Err(Error::at(
                                place,
                                format!("{} is no literal of the `p cnf` line", quote(word)),
                            ));
                        }
                    }
                }
            }
        }
        if !clause.is_empty() {
            formula.add_clause(&clause)?;
        }
        match formula.clauses.len() {
            found if found == promised => Ok(formula),
            found => Err(Error::new(format!(
                "the `p cnf` line promises {promised} clauses, but there are {found}"
            ))),
        }
    }

    fn typed(text: &str) -> Result<Self> {
        let spaced: String = text.chars().flat_map(spaced_operator).collect();
        let words =
            spaced
                .split_whitespace()
                .map(|word| match word.to_ascii_lowercase().as_str() {
                    "and" | "∧" => "&",
                    "or" | "∨" => "|",
                    "not" | "¬" | "~" | "-" => "!",
                    _ => word,
                });
        let mut words: Vec<&str> = words.collect();
        words.dedup_by(|a, b| a == b && matches!(*a, "&" | "|"));
        let mut formula = Self::default();
        let mut clauses = Vec::new();
        for (number, clause) in (1..).zip(
            words
                .split(|&word| word == "&")
                .filter(|_| !words.is_empty()),
        ) {
            let inner = if let ["(", inner @ .., ")"] = clause {
                inner
            } else {
                clause
            };
            let literal = |words: &[&str]| {
                let negations = words.iter().take_while(|&&word| word == "!").count();
                match words[negations..] {
                    [name] if name.chars().all(|c| c.is_alphanumeric() || c == '_') => {
                        Ok((name.to_string(), negations % 2 == 0))
                    }
                    _ => Err(Error::at(
                        format!("clause {number}"),
                        format!(
                            "{} is not a literal; write clauses like (x | !y | z) & (y | z)",
                            quote(&words.join(" "))
                        ),
                    )),
                }
            };
            clauses.push(
                inner
                    .split(|&word| word == "|")
                    .map(literal)
                    .collect::<Result<Vec<_>>>()?,
            );
        }
        // By length first, so that x2 comes before x10.
        let mut names = std::collections::BTreeSet::new();
        names.extend(clauses.iter().flatten().map(|(name, _)| (name.len(), name)));
        formula.variables = names.into_iter().map(|(_, name)| name.clone()).collect();
        for clause in &clauses {
            let index = |name: &String| {
                formula
                    .variables
                    .partition_point(|other| (other.len(), other) < (name.len(), name))
            };
            let literals: Vec<_> = clause
                .iter()
                .map(|(name, positive)| Literal {
                    variable: index(name),
                    positive: *positive,
                })
                .collect();
            formula.add_clause(&literals)?;
        }
        Ok(formula)
    }
}

fn spaced_operator(c: char) -> Vec<char> {
    if "()&|!~-¬∧∨".contains(c) {
        vec![' ', c, ' ']
    } else {
        vec![c]
    }
}
