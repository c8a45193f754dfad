//! `coordgame guarantees`: which results of the paper's Table 1 apply to one game, and what holds
//! for each of its strongly connected components.

use super::arguments::Input;
use super::input::read_game;
use super::output::{self, CommandResult, Out, Status};
use super::run::MAX_LISTED_COMPONENTS;
use crate::paths::{Bound, Guarantee, TABLE_1, components};
use crate::report;
use crate::shape::Model;
use crate::words::{self, answers};
use serde_json::{Value, json};
use std::io::{self, Write};

pub fn guarantees(out: &mut Out, input: &Input, json: bool) -> CommandResult {
    let model = read_game(input)?;
    // The components are surveyed for a path to a Nash equilibrium.
    let strong = false;
    let parts = components::survey_from(&model.game, &model.document.start(), strong);
    let has_potential = components::has_potential(&model.game);
    if json {
        let rows: Vec<Value> = TABLE_1.iter().map(|row| row_report(&model, row)).collect();
        let report = json!({
            "guarantees": rows,
            "components": report::parts(&model, &parts),
            "has_potential": has_potential,
        });
        output::json(out, &report)?;
        return Ok(Status::Answered);
    }
    for row in &TABLE_1 {
        print_row(out, &model, row)?;
    }
    for (number, part) in words::components::numbered(&parts).take(MAX_LISTED_COMPONENTS) {
        let line = words::components::line(&model, number, part, strong);
        writeln!(out, "  {line}")?;
    }
    // Only a cycle puts several nodes into one component.
    let has_cycle = parts.len() < model.game.n();
    if has_potential && has_cycle {
        writeln!(out, "{}", words::components::FINITE)?;
    }
    Ok(Status::Answered)
}

fn row_report(model: &Model, row: &Guarantee) -> Value {
    let bounds = row.algorithm.bounds(model);
    let reason = bounds.as_ref().err().map(|why| why.to_string());
    let bounds = bounds.unwrap_or_default();
    json!({
        "algorithm": row.algorithm.name(),
        "applies": reason.is_none(),
        "reason": reason,
        "bound": bounds.nash.map(|steps| steps.to_string()),
        "strong_bound": bounds.strong.map(|steps| steps.to_string()),
    })
}

fn print_row(out: &mut Out, model: &Model, row: &Guarantee) -> io::Result<()> {
    let bounds = match row.algorithm.bounds(model) {
        Ok(bounds) => bounds,
        Err(why) => return writeln!(out, "{}: no ({why})", row.class),
    };
    writeln!(out, "{}: yes", row.class)?;
    for (strong, steps) in [(false, bounds.nash), (true, bounds.strong)] {
        if let Some(steps) = steps {
            let Bound { source, formula } = row.bound(strong);
            let goal = if strong { "strong" } else { "Nash" };
            let no_delimiter = "";
            let within = answers::bound(row.algorithm, formula, steps, no_delimiter);
            writeln!(out, "  {source}: a {goal} equilibrium within {within}")?;
        }
    }
    Ok(())
}
