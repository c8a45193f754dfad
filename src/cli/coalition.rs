//! `coordgame coalition`: Algorithm 2, step by step.

use super::arguments::Input;
use super::input::read_game;
use super::output::{self, CommandResult, Out, Status};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::{Colour, algorithm_2};
use crate::report::ids;
use crate::shape::Model;
use crate::words::{answers, story};
use serde_json::{Value, json};
use std::io::{self, Write};

pub fn coalition(out: &mut Out, input: &Input, colour: Option<&str>, json: bool) -> CommandResult {
    let model = read_game(input)?;
    let s = model.document.start();
    let colours = match colour {
        Some(name) => vec![colour_named(&model, name)?],
        None => model.game.colours_used(),
    };
    if json {
        let reports: Vec<Value> = colours
            .iter()
            .map(|&colour| report(&model, &s, colour))
            .collect();
        output::json(out, &json!({"coalitions": reports}))?;
    } else {
        for colour in colours {
            print_steps(out, &model, &s, colour)?;
        }
    }
    Ok(Status::Answered)
}

fn colour_named(model: &Model, name: &str) -> Result<Colour> {
    let unknown = || Error::new(format!("the game has no colour {}", quote(name)));
    model.document.colour(name).ok_or_else(unknown)
}

fn report(model: &Model, s: &[Colour], colour: Colour) -> Value {
    let document = &model.document;
    let (deviation, dropouts) = algorithm_2(&model.game, s, colour);
    json!({
        "colour": document.colours[colour.index()],
        "dropouts": ids(document, dropouts.iter().map(|dropout| dropout.node)),
        "members": ids(document, deviation.members),
    })
}

fn print_steps(out: &mut Out, model: &Model, s: &[Colour], colour: Colour) -> io::Result<()> {
    let (deviation, dropouts) = algorithm_2(&model.game, s, colour);
    let name = model.document.colour_name(colour);
    let candidates = count(deviation.members.len() + dropouts.len(), "candidate");
    writeln!(out, "To {name}: {candidates}.")?;
    for dropout in dropouts {
        writeln!(out, "  {}", story::dropout(model, s, colour, dropout))?;
    }
    if deviation.members.is_empty() {
        writeln!(out, "  Nobody is left.")
    } else {
        let deviation = answers::deviation(model, s, &deviation);
        writeln!(out, "  This move profits: {deviation}.")
    }
}
