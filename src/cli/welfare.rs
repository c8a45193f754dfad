//! The commands that sum up all equilibria: their number, and their welfare.

use super::arguments::Input;
use super::io::{self, Done, Status};
use crate::report;
use crate::search;
use crate::words::{self, answers};
use std::io::Write;

pub fn count(out: &mut io::Out, input: &Input, strong: bool, json: bool) -> Done {
    let model = io::game(input)?;
    let Ok(count) = io::watched(|monitor| search::count(&model.game, strong, monitor)) else {
        return Ok(Status::Stopped);
    };
    match json {
        true => io::json(out, &report::count(&count))?,
        false => writeln!(out, "{}", answers::counted(&count.to_string(), strong))?,
    }
    Ok(Status::Answered)
}

pub fn prices(out: &mut io::Out, input: &Input, json: bool) -> Done {
    let model = io::game(input)?;
    let Ok(prices) = io::watched(|monitor| search::prices(&model.game, monitor)) else {
        return Ok(Status::Stopped);
    };
    if json {
        io::json(out, &report::prices(&model, &prices))?;
        return Ok(Status::Answered);
    }
    for (name, witness) in answers::witnesses(&prices) {
        writeln!(
            out,
            "Welfare {}, {name}: {}",
            answers::with_decimal(&witness.welfare),
            words::colours_of(&model, &witness.s)
        )?;
    }
    writeln!(out, "{}", answers::prices(&prices))?;
    Ok(Status::Answered)
}
