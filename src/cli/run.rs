//! `coordgame run`: an improvement path, step by step.
//!
//! A run of Algorithm 1, on an open chain of cycles, also has a [`Table`]. After each iteration, a
//! row gives each cycle's *grade*, which says how settled it is, and μ, the measure of progress.

use super::arguments::{self, PlanFlags, TableFormat};
use super::input::read_game;
use super::output::{self, CommandResult, Out, Status};
use crate::display::{count, thousands};
use crate::error::{Error, Result};
use crate::paths::open_chain::{Rule, Table};
use crate::paths::{self, Algorithm, Cursor, DEFAULT_MAX_STEPS, Outcome, Plan, Run};
use crate::report;
use crate::shape::Model;
use crate::words::{self, argument, components, story};
use crate::writing::grade_table;
use std::io::{self, Write};

/// In text output, a row of the table shows the grades of at most this many cycles.
const MAX_GRADES: usize = 60;
/// A summary lists at most this many components.
pub const MAX_LISTED_COMPONENTS: usize = 20;

pub fn run(out: &mut Out, arguments: &arguments::Run, json: bool) -> CommandResult {
    let model = read_game(&arguments.input)?;
    // Only Algorithm 1 has a table.
    let default = if arguments.table.is_some() {
        Algorithm::OpenChain
    } else {
        Algorithm::Auto
    };
    let plan = plan(&arguments.plan, default)?;
    let run = paths::run(&model, plan)?;
    if plan.algorithm == Algorithm::Auto {
        note_other_algorithms(&model, &run, plan);
    }
    if let Some(table) = &run.table {
        note_lost_guarantees(&model, table, plan);
    }
    if let Some(format) = arguments.table {
        out.write_all(table_as(format, &run)?.as_bytes())?;
    } else if json {
        output::json(out, &report::run(&model, &run, arguments.summary))?;
    } else {
        print_run(out, &model, &run, plan, arguments.summary)?;
    }
    if run.outcome == Outcome::Limit && arguments.plan.max_steps.is_none() {
        output::note("the step limit was reached; --max-steps raises it");
        return Ok(Status::Stopped);
    }
    Ok(Status::Answered)
}

/// The plan that the flags describe. `default` stands in for `auto`, unless `--anyway` asks for
/// Algorithm 1.
pub fn plan(flags: &PlanFlags, default: Algorithm) -> Result<Plan> {
    let algorithm = match Algorithm::named(&flags.algorithm)? {
        Algorithm::Auto if flags.anyway => Algorithm::OpenChain,
        Algorithm::Auto => default,
        named => named,
    };
    if flags.anyway && algorithm != Algorithm::OpenChain {
        let cause = "only open-chain can be run outside its conditions";
        return Err(Error::at("--anyway", cause));
    }
    Ok(Plan {
        algorithm,
        strong: flags.strong,
        rule: Rule::amended_if(flags.amended),
        anyway: flags.anyway,
        seed: flags.seed,
        max_steps: flags.max_steps.unwrap_or(DEFAULT_MAX_STEPS),
    })
}

/// Notes why `auto` did not choose Algorithm 1 for an open chain. If it chose round robin, which
/// has no bound on its steps, notes whether `--algorithm components` has one.
fn note_other_algorithms(model: &Model, run: &Run, plan: Plan) {
    if model.shape.chain().is_some()
        && let Err(why) = Algorithm::OpenChain.check(model)
    {
        output::note(format!(
            "the graph is an open chain, but Algorithm 1 does not apply: {why}"
        ));
    }
    if run.algorithm == Algorithm::RoundRobin
        && let Some(bound) = Algorithm::Components.bound(model, plan.strong)
    {
        let bound = thousands(bound);
        output::note(format!(
            "--algorithm components settles this game within {bound} steps"
        ));
    }
}

/// Says where a run of Algorithm 1 was outside its conditions, and whether μ failed to rise.
fn note_lost_guarantees(model: &Model, table: &Table, plan: Plan) {
    for breach in &table.breaches {
        output::note(format!("no bound holds: {}", breach.error(&model.document)));
    }
    let failures = table.failures().count();
    if failures > 0 {
        let mut note = format!("μ does not rise in {}", count(failures, "iteration"));
        if plan.rule == Rule::Published && table.breaches.is_empty() {
            note += "; try --amended";
        }
        output::note(note);
    }
}

fn table_as(format: TableFormat, run: &Run) -> Result<String> {
    let Some(table) = &run.table else {
        return Err(Error::not_applicable(
            "only Algorithm 1 has a table of grades",
        ));
    };
    match format {
        TableFormat::Csv => grade_table::csv(table),
        TableFormat::Latex => grade_table::latex(table),
    }
}

fn print_run(out: &mut Out, model: &Model, run: &Run, plan: Plan, summary: bool) -> io::Result<()> {
    let shape = words::shape(model);
    let algorithm = words::algorithm_title(run.algorithm);
    writeln!(
        out,
        "{shape}. {algorithm}: {}.",
        guarantee(model, run, plan)
    )?;

    let most_components = if summary {
        MAX_LISTED_COMPONENTS
    } else {
        usize::MAX
    };
    for (number, part) in components::numbered(&run.parts).take(most_components) {
        let line = components::line(model, number, part, plan.strong);
        writeln!(out, "  {line}")?;
    }
    if let Some(singles) = components::singles(&run.parts) {
        writeln!(out, "  {singles}")?;
    }
    if !summary {
        print_steps(out, model, run)?;
    }
    writeln!(out, "{}", story::outcome(run))?;
    writeln!(out, "{}", words::colours_of(model, &run.last))
}

/// What is known beforehand about the length of the run.
fn guarantee(model: &Model, run: &Run, plan: Plan) -> String {
    if let Some(bound) = run.bound {
        format!("at most {} steps", thousands(bound))
    } else if !plan.strong && paths::components::has_potential(&model.game) {
        "every improvement path is finite".into()
    } else {
        "no bound is known for this schedule".into()
    }
}

/// Prints each step, and between them the rows of Algorithm 1's table.
fn print_steps(out: &mut Out, model: &Model, run: &Run) -> io::Result<()> {
    let mut cursor = Cursor::new(run);
    // A frame is the state after that many steps, so frame 0 is the start.
    for frame in 0..=run.len() {
        cursor.seek(run, frame);
        if frame > 0 {
            let step = story::step(model, run, frame, &cursor.s);
            write!(out, "{frame:>5}  {step}")?;
            if let Some(reason) = story::reason(model, run, frame) {
                write!(out, " {reason}")?;
            }
            writeln!(out)?;
        }
        if let Some(table) = &run.table {
            let row = table.row_at(frame);
            if table.rows[row].frame == frame {
                print_row(out, model, run, table, row)?;
            }
        }
    }
    Ok(())
}

fn print_row(out: &mut Out, model: &Model, run: &Run, table: &Table, row: usize) -> io::Result<()> {
    // As wide as a step's number and the two spaces after it.
    const INDENT: &str = "       ";
    if let Some(iteration) = story::iteration(table, row) {
        writeln!(out, "{INDENT}{iteration}")?;
    }
    let grades = table.grades(row).take(MAX_GRADES);
    let symbols: Vec<_> = grades.map(|grade| grade.symbol()).collect();
    let more = if table.m() > MAX_GRADES { " …" } else { "" };
    let mu = table.rows[row].measure.mu;
    writeln!(out, "grades {}{more}   μ = {mu}", symbols.join(" "))?;
    if let Some(reason) = argument::reason(model, run, row) {
        match table.case(row) {
            // The case is "sweep", "wave" or "catch".
            Some(case) => writeln!(out, "{INDENT}A {case}. {reason}")?,
            None => writeln!(out, "{INDENT}{reason}")?,
        }
    }
    Ok(())
}
