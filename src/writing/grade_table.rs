//! The table of grades and μ, as CSV and as LaTeX in the style of Figure 9.

use crate::display::thousands;
use crate::error::{Error, Result};
use crate::paths::open_chain::{Grade, Table};

const MAX_CELLS: usize = 5_000_000;

fn check_size(table: &Table) -> Result<()> {
    if table.rows.len().saturating_mul(table.m()) > MAX_CELLS {
        return Err(Error::new(format!(
            "the table has more than {} grades",
            thousands(MAX_CELLS as u128)
        )));
    }
    Ok(())
}

/// Grades are spelt out, since a spreadsheet would take `+` and `-` for the start of a formula.
pub fn csv(table: &Table) -> Result<String> {
    check_size(table)?;
    let cycles: String = (1..=table.m()).map(|j| format!("C{j},")).collect();
    let mut out = format!("row,steps,{cycles}nbr,guard,prefix,mu1,mu2,mu3,mu4\n");
    for (index, row) in table.rows.iter().enumerate() {
        let word = |grade| match grade {
            Grade::UPlus => "U plus,",
            Grade::Plus => "plus,",
            Grade::UMinus => "U minus,",
            Grade::Minus => "minus,",
            Grade::Query => "?,",
        };
        let grades: String = table.grades(index).map(word).collect();
        let measure = row.measure;
        let nbr = measure.nbr.map_or(String::new(), |nbr| nbr.to_string());
        let mu = measure
            .mu
            .to_array()
            .map(|component| component.to_string())
            .join(",");
        out += &format!(
            "{index},{},{grades}{nbr},{},{},{mu}\n",
            row.after,
            measure.guard_number(),
            measure.prefix
        );
    }
    Ok(out)
}

/// A `tabular` that needs no package.
pub fn latex(table: &Table) -> Result<String> {
    check_size(table)?;
    let cycles: String = (1..=table.m())
        .map(|j| format!(" & $\\mathcal{{C}}_{{{j}}}$"))
        .collect();
    let mut out = format!(
        "\\begin{{tabular}}{{r|{}|l}}\nsteps{cycles} & $\\mu(s)$ \\\\\n\\hline\n",
        "c".repeat(table.m())
    );
    for (index, row) in table.rows.iter().enumerate() {
        let cell = |grade| match grade {
            Grade::UPlus => " & \\textsc{u}$+$",
            Grade::Plus => " & $+$",
            Grade::UMinus => " & \\textsc{u}$-$",
            Grade::Minus => " & $-$",
            Grade::Query => " & ?",
        };
        let grades: String = table.grades(index).map(cell).collect();
        let mark = if table.fails_to_rise(index) {
            " (does not rise)"
        } else {
            ""
        };
        out += &format!(
            "{}{grades} & ${}${mark} \\\\\n",
            row.after,
            row.measure.mu.to_string().replace('−', "-")
        );
    }
    Ok(out + "\\end{tabular}\n")
}
