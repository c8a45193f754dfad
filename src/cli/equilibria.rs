//! The commands about all equilibria of a game: their list, their number, and their welfare.

use super::arguments::{Equilibria, Input};
use super::input::read_game;
use super::output::{self, CommandResult, Out, Status};
use super::progress::with_progress_bar;
use crate::report;
use crate::search::{self, End, Query, welfare};
use crate::words::{self, answers};
use std::io::Write;

/// `coordgame equilibria`.
pub fn list(out: &mut Out, arguments: &Equilibria, json: bool) -> CommandResult {
    let model = read_game(&arguments.input)?;
    let query = Query {
        strong: arguments.strong,
        limit: arguments.limit,
    };
    let found = with_progress_bar(|monitor| search::equilibria(&model, query, monitor));
    let verdict = answers::equilibria(found.equilibria.len(), found.end, arguments.strong);
    if json {
        output::json(out, &report::equilibria(&model, &found))?;
    } else {
        for s in &found.equilibria {
            let colours = words::colours_of(&model, s);
            writeln!(out, "{colours}\twelfare {}", welfare(&model.game, s))?;
        }
        writeln!(out, "{verdict}")?;
    }
    if matches!(found.end, End::Complete | End::Limit) {
        return Ok(Status::Answered);
    }
    // The list was cut short, which is said on standard error too.
    output::note(verdict);
    Ok(Status::Stopped)
}

/// `coordgame equilibria --count`.
pub fn count(out: &mut Out, arguments: &Equilibria, json: bool) -> CommandResult {
    let model = read_game(&arguments.input)?;
    let strong = arguments.strong;
    let Ok(count) = with_progress_bar(|monitor| search::count(&model.game, strong, monitor)) else {
        return Ok(Status::Stopped);
    };
    if json {
        output::json(out, &report::count(&count))?;
    } else {
        writeln!(out, "{}", answers::counted(&count.to_string(), strong))?;
    }
    Ok(Status::Answered)
}

/// `coordgame welfare`.
pub fn prices(out: &mut Out, input: &Input, json: bool) -> CommandResult {
    let model = read_game(input)?;
    let Ok(prices) = with_progress_bar(|monitor| search::prices(&model.game, monitor)) else {
        return Ok(Status::Stopped);
    };
    if json {
        output::json(out, &report::prices(&model, &prices))?;
        return Ok(Status::Answered);
    }
    for (name, witness) in answers::witnesses(&prices) {
        let welfare = answers::with_decimal(&witness.welfare);
        let colours = words::colours_of(&model, &witness.s);
        writeln!(out, "Welfare {welfare}, {name}: {colours}")?;
    }
    writeln!(out, "{}", answers::prices(&prices))?;
    Ok(Status::Answered)
}
