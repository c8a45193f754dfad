//! `coordgame check`: the payoffs of the initial joint strategy, and whether it is an equilibrium.

use super::arguments::Input;
use super::input::read_game;
use super::output::{self, CommandResult, Out, Status};
use super::progress::with_progress_bar;
use crate::display::{count, printable};
use crate::game::{Colour, Deviation, profitable_coalition};
use crate::report;
use crate::search::{self, UNWATCHED, welfare};
use crate::shape::Model;
use crate::words::{self, answers};
use std::io::{self, Write};

pub fn check(out: &mut Out, input: &Input, k: Option<usize>, json: bool) -> CommandResult {
    let model = read_game(input)?;
    let game = &model.game;
    let s = model.document.start();
    // If `-k` was given: that size, and a profitable coalition within it if there is one.
    let mut within_k = None;
    if let Some(k) = k {
        let search = with_progress_bar(|monitor| search::coalition_within(game, &s, k, monitor));
        let Ok(deviation) = search else {
            return Ok(Status::Stopped);
        };
        within_k = Some((k, deviation));
    }
    if json {
        output::json(out, &report::check(&model, within_k))?;
        return Ok(Status::Answered);
    }
    let edges = count(model.document.edges.len(), "edge");
    writeln!(out, "{}; {edges}.", words::shape(&model))?;
    print_payoffs(out, &model, &s)?;

    let by_one_node = search::coalition_within(game, &s, 1, UNWATCHED).unwrap_or_default();
    let nash = verdict(&model, &s, by_one_node);
    writeln!(out, "Nash equilibrium: {nash}")?;
    if let Some((k, deviation)) = within_k {
        writeln!(out, "{k}-equilibrium: {}", verdict(&model, &s, deviation))?;
    }
    let strong = verdict(&model, &s, profitable_coalition(game, &s));
    writeln!(out, "Strong equilibrium: {strong}")?;
    Ok(Status::Answered)
}

fn print_payoffs(out: &mut Out, model: &Model, s: &[Colour]) -> io::Result<()> {
    for (i, node) in model.document.nodes.iter().enumerate() {
        let id = printable(&node.id);
        let colour = model.document.colour_name(s[i]);
        let payoff = model.game.exact_payoff(s, i);
        write!(out, "{id}\t{colour}\t{payoff}")?;
        if !model.game.plays_best_response(s, i) {
            write!(out, "\tnot a best response")?;
        }
        writeln!(out)?;
    }
    writeln!(out, "Social welfare: {}", welfare(&model.game, s))
}

/// Says whether `s` is an equilibrium, given the profitable deviation that was found, if any.
fn verdict(model: &Model, s: &[Colour], deviation: Option<Deviation>) -> String {
    match deviation {
        Some(deviation) => {
            let deviation = answers::deviation(model, s, &deviation);
            format!("no; this move profits: {deviation}")
        }
        None => "yes".into(),
    }
}
