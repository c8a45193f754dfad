//! Algorithm 1's table of grades, with its progress measure μ, as CSV and as LaTeX in the style of
//! the paper's Figure 9.

use crate::display::thousands;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Grade, Table};

const MAX_GRADES: usize = 5_000_000;

/// A line for each row of the table, with all the parts of its measure.
pub fn csv(table: &Table) -> Result<String> {
    check_size(table)?;
    let cycles: String = (1..=table.m()).map(|j| format!("C{j},")).collect();
    let mut out = format!("row,steps,{cycles}nbr,guard,prefix,mu1,mu2,mu3,mu4\n");
    for (index, row) in table.rows.iter().enumerate() {
        let steps = row.frame;
        let grades: String = table.grades(index).map(csv_cell).collect();
        let nbr = match row.measure.nbr {
            Some(nbr) => nbr.to_string(),
            None => String::new(),
        };
        let guard = row.measure.guard_number();
        let prefix = row.measure.prefix;
        let [mu1, mu2, mu3, mu4] = row.measure.mu.to_array();
        out += &format!("{index},{steps},{grades}{nbr},{guard},{prefix},{mu1},{mu2},{mu3},{mu4}\n");
    }
    Ok(out)
}

/// A grade and the comma after it. It is in words, since a spreadsheet would take `+` and `-` for
/// the start of a formula.
fn csv_cell(grade: Grade) -> &'static str {
    match grade {
        Grade::UPlus => "U plus,",
        Grade::Plus => "plus,",
        Grade::UMinus => "U minus,",
        Grade::Minus => "minus,",
        Grade::Query => "?,",
    }
}

/// A `tabular` that needs no package.
pub fn latex(table: &Table) -> Result<String> {
    check_size(table)?;
    let alignments = "c".repeat(table.m());
    let cycles: String = (1..=table.m())
        .map(|j| format!(" & $\\mathcal{{C}}_{{{j}}}$"))
        .collect();
    let mut out = format!("\\begin{{tabular}}{{r|{alignments}|l}}\n");
    out += &format!("steps{cycles} & $\\mu(s)$ \\\\\n");
    out += "\\hline\n";
    for (index, row) in table.rows.iter().enumerate() {
        let grades: String = table.grades(index).map(latex_cell).collect();
        let mu = row.measure.mu.to_string().replace('−', "-");
        out += &format!("{}{grades} & ${mu}$", row.frame);
        if table.fails_to_rise(index) {
            out += " (does not rise)";
        }
        out += " \\\\\n";
    }
    Ok(out + "\\end{tabular}\n")
}

/// A grade and the `&` before it.
fn latex_cell(grade: Grade) -> &'static str {
    match grade {
        Grade::UPlus => " & \\textsc{u}$+$",
        Grade::Plus => " & $+$",
        Grade::UMinus => " & \\textsc{u}$-$",
        Grade::Minus => " & $-$",
        Grade::Query => " & ?",
    }
}

fn check_size(table: &Table) -> Result<()> {
    if table.rows.len().saturating_mul(table.m()) > MAX_GRADES {
        let limit = thousands(MAX_GRADES as u128);
        let cause = format!("the table has more than {limit} grades");
        return Err(Error::too_large(cause));
    }
    Ok(())
}
