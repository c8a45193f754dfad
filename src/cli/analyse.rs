//! `coordgame analyse`: the properties of a small game's improvement graph.

use super::arguments::Input;
use super::input::read_game;
use super::output::{self, CommandResult, Out, Status};
use super::progress::with_progress_bar;
use crate::display::thousands;
use crate::paths::{self, Plan};
use crate::report;
use crate::search::{Analysis, Space, Stopped, Walk};
use crate::shape::Model;
use crate::words::{self, answers, story};
use serde_json::{Value, json};
use std::io::{self, Write};

pub fn analyse(out: &mut Out, input: &Input, json: bool) -> CommandResult {
    let model = read_game(input)?;
    // The outer error is that the game is too large, and the inner that the search was stopped.
    let result = with_progress_bar(|monitor| {
        let space = Space::new(&model.game, monitor);
        space.map(|space| space.analyse(&model.document.start()))
    });
    let analysis = match result {
        Ok(Ok(analysis)) => analysis,
        Ok(Err(Stopped)) => return Ok(Status::Stopped),
        Err(too_large) => {
            output::error(too_large);
            return Ok(Status::Stopped);
        }
    };
    if json {
        output::json(out, &report(&model, &analysis))?;
        return Ok(Status::Answered);
    }
    let run = paths::run(&model, Plan::default())?;
    print_analysis(out, &model, &analysis)?;
    let algorithm = words::algorithm_title(run.algorithm);
    writeln!(out, "{algorithm}: {}", story::outcome(&run))?;
    Ok(Status::Answered)
}

fn report(model: &Model, analysis: &Analysis) -> Value {
    let mut report = json!({
        "joint_strategies": analysis.joint_strategies,
        "shortest": analysis.shortest.as_ref().map(|walk| walk_report(model, walk)),
    });
    for property in answers::properties(analysis) {
        report[property.key] = json!({
            "holds": property.witness.is_empty(),
            "witness": walk_report(model, &property.witness),
        });
    }
    report
}

fn walk_report(model: &Model, walk: &Walk) -> Value {
    walk.iter()
        .map(|s| json!(report::strategy(&model.document, s)))
        .collect()
}

fn print_analysis(out: &mut Out, model: &Model, analysis: &Analysis) -> io::Result<()> {
    let joint_strategies = thousands(analysis.joint_strategies as u128);
    writeln!(out, "{joint_strategies} joint strategies.")?;
    for property in answers::properties(analysis) {
        writeln!(out, "{}? {}", property.name, property.verdict)?;
        print_walk(out, model, &property.witness)?;
    }
    writeln!(
        out,
        "{}",
        answers::distance_to_equilibrium(analysis.shortest.as_ref())
    )?;
    if let Some(walk) = &analysis.shortest {
        print_walk(out, model, walk)?;
    }
    Ok(())
}

fn print_walk(out: &mut Out, model: &Model, walk: &Walk) -> io::Result<()> {
    for s in walk {
        writeln!(out, "  {}", words::colours_of(model, s))?;
    }
    Ok(())
}
