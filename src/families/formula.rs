//! 3-SAT formulas, as people type them and as DIMACS files.

use crate::display::quote;
use crate::error::{Error, Result};
use std::collections::BTreeSet;

/// The most variables that a DIMACS file may declare.
const MAX_VARIABLES: usize = 1_000_000;
/// The characters that are tokens of a typed formula even with no spaces around them.
const OPERATORS: &str = "()&|!~-¬∧∨";

/// A variable or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal {
    /// An index into [`Formula::variables`].
    pub variable: usize,
    pub positive: bool,
}

/// A conjunction of clauses. Shorter clauses are padded by repeating their last literal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Formula {
    pub variables: Vec<String>,
    pub clauses: Vec<[Literal; 3]>,
}

impl Formula {
    /// Reads DIMACS if there is a `p cnf` line, and otherwise text like `(x | !y | z) & (y | z)`.
    pub fn parse(text: &str) -> Result<Self> {
        let formula = if Self::is_dimacs(text) {
            parse_dimacs(text)?
        } else {
            parse_typed(text)?
        };
        if formula.clauses.is_empty() {
            return Err(Error::new("the formula has no clauses"));
        }
        Ok(formula)
    }

    /// Whether the first line after the comments (lines that start with `c`) starts with `p cnf`.
    pub fn is_dimacs(text: &str) -> bool {
        let first = text
            .lines()
            .map(str::trim)
            .find(|line| !line.is_empty() && !line.starts_with('c'));
        first.is_some_and(|line| line.split_whitespace().take(2).eq(["p", "cnf"]))
    }

    /// Adds a clause of one to three literals, padded to three.
    fn add_clause(&mut self, literals: &[Literal]) -> Result<()> {
        let padded = match *literals {
            [a] => [a, a, a],
            [a, b] => [a, b, b],
            [a, b, c] => [a, b, c],
            _ => {
                let place = format!("clause {}", self.clauses.len() + 1);
                let count = literals.len();
                let cause =
                    format!("it has {count} literals, and the reduction takes one to three");
                return Err(Error::at(place, cause));
            }
        };
        self.clauses.push(padded);
        Ok(())
    }
}

fn parse_dimacs(text: &str) -> Result<Formula> {
    // SATLIB ends its files with a line `%`.
    let lines = text.lines().map(str::trim).take_while(|&line| line != "%");
    let mut reader = DimacsReader::default();
    for (number, line) in (1..).zip(lines) {
        reader
            .read_line(line)
            .map_err(|error| error.within(format!("line {number}")))?;
    }
    reader.finish()
}

/// The state between the lines of a DIMACS file.
#[derive(Default)]
struct DimacsReader {
    formula: Formula,
    /// The literals since the last `0`. A clause may span lines.
    open_clause: Vec<Literal>,
    /// The number of clauses that the `p cnf` line gives.
    declared_clauses: usize,
}

impl DimacsReader {
    fn read_line(&mut self, line: &str) -> Result<()> {
        if line.starts_with('p') {
            self.read_header(line)?;
        } else if !line.starts_with('c') {
            for word in line.split_whitespace() {
                self.read_word(word)?;
            }
        }
        Ok(())
    }

    fn read_header(&mut self, line: &str) -> Result<()> {
        let counts: Vec<usize> = line
            .split_whitespace()
            .filter_map(|word| word.parse().ok())
            .collect();
        let expected = "expected `p cnf VARIABLES CLAUSES`, with a million variables at most";
        let [variables, clauses] = counts[..] else {
            return Err(Error::new(expected));
        };
        if variables > MAX_VARIABLES {
            return Err(Error::too_large(expected));
        }
        self.formula.variables = (1..=variables).map(|number| format!("x{number}")).collect();
        self.declared_clauses = clauses;
        Ok(())
    }

    /// Reads a literal, or the `0` that ends a clause.
    fn read_word(&mut self, word: &str) -> Result<()> {
        let variables = self.formula.variables.len() as u64;
        match word.parse::<i64>() {
            Ok(0) => {
                self.formula.add_clause(&self.open_clause)?;
                self.open_clause.clear();
            }
            Ok(number) if number.unsigned_abs() <= variables => self.open_clause.push(Literal {
                variable: number.unsigned_abs() as usize - 1,
                positive: number > 0,
            }),
            _ => {
                let cause = format!("{} is no literal of the `p cnf` line", quote(word));
                return Err(Error::new(cause));
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Formula> {
        if !self.open_clause.is_empty() {
            self.formula.add_clause(&self.open_clause)?;
        }
        let declared = self.declared_clauses;
        let found = self.formula.clauses.len();
        if found != declared {
            return Err(Error::new(format!(
                "the `p cnf` line promises {declared} clauses, but there are {found}"
            )));
        }
        Ok(self.formula)
    }
}

/// A literal of a typed formula, before the variables are numbered.
struct NamedLiteral<'a> {
    name: &'a str,
    positive: bool,
}

fn parse_typed(text: &str) -> Result<Formula> {
    let spaced = with_spaces_around_operators(text);
    let mut tokens: Vec<&str> = spaced.split_whitespace().map(canonical_token).collect();
    // `&&` and `||` mean the same as `&` and `|`.
    tokens.dedup_by(|a, b| a == b && matches!(*a, "&" | "|"));
    if tokens.is_empty() {
        return Ok(Formula::default());
    }
    let mut clauses = Vec::new();
    for (number, clause) in (1..).zip(tokens.split(|&token| token == "&")) {
        let literals =
            parse_clause(clause).map_err(|error| error.within(format!("clause {number}")))?;
        clauses.push(literals);
    }
    number_variables(&clauses)
}

fn with_spaces_around_operators(text: &str) -> String {
    let mut spaced = String::new();
    for c in text.chars() {
        if OPERATORS.contains(c) {
            spaced.extend([' ', c, ' ']);
        } else {
            spaced.push(c);
        }
    }
    spaced
}

/// Turns each way of writing an operator into `&`, `|` or `!`.
fn canonical_token(word: &str) -> &str {
    match word.to_ascii_lowercase().as_str() {
        "and" | "∧" => "&",
        "or" | "∨" => "|",
        "not" | "¬" | "~" | "-" => "!",
        _ => word,
    }
}

fn parse_clause<'a>(tokens: &[&'a str]) -> Result<Vec<NamedLiteral<'a>>> {
    let inner = match tokens {
        ["(", inner @ .., ")"] => inner,
        _ => tokens,
    };
    inner
        .split(|&token| token == "|")
        .map(parse_literal)
        .collect()
}

fn parse_literal<'a>(tokens: &[&'a str]) -> Result<NamedLiteral<'a>> {
    let negations = tokens.iter().take_while(|&&token| token == "!").count();
    if let [name] = tokens[negations..]
        && name.chars().all(|c| c.is_alphanumeric() || c == '_')
    {
        let positive = negations.is_multiple_of(2);
        return Ok(NamedLiteral { name, positive });
    }
    Err(Error::new(format!(
        "{} is not a literal; write clauses like (x | !y | z) & (y | z)",
        quote(&tokens.join(" "))
    )))
}

/// The formula of these clauses, with its variables in the order of [`shortest_first`].
fn number_variables(clauses: &[Vec<NamedLiteral>]) -> Result<Formula> {
    let names: BTreeSet<&str> = clauses.iter().flatten().map(|named| named.name).collect();
    let mut names: Vec<&str> = names.into_iter().collect();
    names.sort_by_key(|name| shortest_first(name));
    let numbered = |named: &NamedLiteral| Literal {
        variable: names.partition_point(|name| shortest_first(name) < shortest_first(named.name)),
        positive: named.positive,
    };

    let mut formula = Formula {
        variables: names.iter().map(|name| name.to_string()).collect(),
        clauses: Vec::new(),
    };
    for clause in clauses {
        let literals: Vec<Literal> = clause.iter().map(numbered).collect();
        formula.add_clause(&literals)?;
    }
    Ok(formula)
}

/// A sort key by which `x2` comes before `x10`.
fn shortest_first(name: &str) -> (usize, &str) {
    (name.len(), name)
}
