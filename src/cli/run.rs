//! `coordgame run`.

use super::arguments::{self, PlanFlags, TableFormat};
use super::io::{self, Done, Status};
use crate::display::{count, thousands};
use crate::error::{Error, Result};
use crate::paths::open_chain::{Rule, Table};
use crate::paths::{self, Algorithm, Cursor, DEFAULT_MAX_STEPS, Outcome, Plan, Run};
use crate::shape::Model;
use crate::words::{self, argument, components, story};
use crate::writing::grade_table;
use std::io::Write;

/// Rows for people show the grades of at most this many cycles.
const MAX_GRADES: usize = 60;
/// A summary lists this many components.
pub const MAX_PARTS: usize = 20;

/// `wants_table` makes `auto` mean Algorithm 1, as `--anyway` does.
pub fn plan(flags: &PlanFlags, wants_table: bool) -> Result<Plan> {
    let algorithm = match Algorithm::named(&flags.algorithm)? {
        Algorithm::Auto if wants_table || flags.anyway => Algorithm::OpenChain,
        algorithm => algorithm,
    };
    if flags.anyway && algorithm != Algorithm::OpenChain {
        return Err(Error::at(
            "--anyway",
            "only open-chain can be run outside its conditions",
        ));
    }
    let &PlanFlags {
        strong,
        anyway,
        seed,
        ..
    } = flags;
    let rule = Rule::amended_if(flags.amended);
    let max_steps = flags.max_steps.unwrap_or(DEFAULT_MAX_STEPS);
    Ok(Plan {
        algorithm,
        strong,
        rule,
        anyway,
        seed,
        max_steps,
    })
}

pub fn run(out: &mut io::Out, arguments: &arguments::Run, json: bool) -> Done {
    let model = io::game(&arguments.input)?;
    let plan = plan(&arguments.plan, arguments.table.is_some())?;
    let run = paths::run(&model, plan)?;
    if let (Some(_), Algorithm::Auto, Err(why)) = (
        model.shape.chain(),
        plan.algorithm,
        Algorithm::OpenChain.check(&model),
    ) {
        io::say(
            "note",
            format!("the graph is an open chain, but Algorithm 1 does not apply: {why}"),
        );
    }
    if plan.algorithm == Algorithm::Auto
        && run.algorithm == Algorithm::RoundRobin
        && let Some(bound) = Algorithm::Components.bound(&model, plan.strong)
    {
        io::say(
            "note",
            format!(
                "--algorithm components settles this game within {} steps",
                thousands(bound)
            ),
        );
    }
    for breach in run.table.iter().flat_map(|table| &table.breaches) {
        io::say(
            "note",
            format!("no bound holds: {}", breach.error(&model.document)),
        );
    }
    if let Some(table) = run
        .table
        .as_ref()
        .filter(|table| table.failures().next().is_some())
    {
        let hint = if arguments.plan.amended || !table.breaches.is_empty() {
            ""
        } else {
            "; try --amended"
        };
        io::say(
            "note",
            format!(
                "μ does not rise in {}{hint}",
                count(table.failures().count(), "iteration")
            ),
        );
    }
    match (arguments.table, &run.table) {
        (Some(_), None) => return Err(Error::new("only Algorithm 1 has a table of grades").into()),
        (Some(TableFormat::Csv), Some(table)) => {
            out.write_all(grade_table::csv(table)?.as_bytes())?
        }
        (Some(TableFormat::Latex), Some(table)) => {
            out.write_all(grade_table::latex(table)?.as_bytes())?
        }
        (None, _) if json => io::json(out, &crate::report::run(&model, &run, arguments.summary))?,
        (None, _) => tell(out, &model, &run, plan.strong, arguments.summary)?,
    }
    if run.outcome == Outcome::Limit && arguments.plan.max_steps.is_none() {
        io::say("note", "the step limit was reached; --max-steps raises it");
        return Ok(Status::Stopped);
    }
    Ok(Status::Answered)
}

fn tell(
    out: &mut io::Out,
    model: &Model,
    run: &Run,
    strong: bool,
    summary: bool,
) -> std::io::Result<()> {
    let bound = match run.bound {
        Some(bound) => format!("at most {} steps", thousands(bound)),
        None if !strong && paths::components::has_potential(&model.game) => {
            "every improvement path is finite".into()
        }
        None => "no bound is known for this schedule".into(),
    };
    writeln!(
        out,
        "{}. {}: {bound}.",
        words::shape(model),
        words::algorithm_title(run.algorithm)
    )?;
    for (number, part) in
        components::numbered(&run.parts).take(if summary { MAX_PARTS } else { usize::MAX })
    {
        writeln!(out, "  {}", components::line(model, number, part, strong))?;
    }
    if let Some(singles) = components::singles(&run.parts) {
        writeln!(out, "  {singles}")?;
    }
    let mut cursor = Cursor::new(run);
    for frame in (0..=run.len()).take_while(|_| !summary) {
        cursor.seek(run, frame);
        if frame > 0 {
            let reason = story::reason(model, run, frame)
                .map_or(String::new(), |reason| format!(" {reason}"));
            writeln!(
                out,
                "{frame:>5}  {}{reason}",
                story::step(model, run, frame, &cursor.s)
            )?;
        }
        if let Some(table) = run
            .table
            .as_ref()
            .filter(|table| table.rows[table.row_at(frame)].after == frame)
        {
            tell_row(out, model, run, table, table.row_at(frame))?;
        }
    }
    writeln!(
        out,
        "{}\n{}",
        story::outcome(run),
        words::colours_of(model, &run.last)
    )
}

fn tell_row(
    out: &mut io::Out,
    model: &Model,
    run: &Run,
    table: &Table,
    row: usize,
) -> std::io::Result<()> {
    if let Some(iteration) = story::iteration(table, row) {
        writeln!(out, "       {iteration}")?;
    }
    let grades: Vec<_> = table
        .grades(row)
        .take(MAX_GRADES)
        .map(|grade| grade.symbol())
        .collect();
    let more = if table.m() > MAX_GRADES { " …" } else { "" };
    writeln!(
        out,
        "grades {}{more}   μ = {}",
        grades.join(" "),
        table.rows[row].measure.mu
    )?;
    if let Some(reason) = argument::reason(model, run, row) {
        let case = table
            .case(row)
            .map_or(String::new(), |case| format!("A {case}. "));
        writeln!(out, "       {case}{reason}")?;
    }
    Ok(())
}
