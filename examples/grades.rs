//! Prints the moves of Algorithm 1, with the grades and μ after each iteration.
//!
//! `cargo run --example grades [FILE]` takes the paper's Figure 3 if no file is given.

use coordgame::{Algorithm, Game, Plan, Rule};
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let game = match std::env::args().nth(1) {
        Some(file) => Game::read(std::fs::read(file)?)?,
        None => Game::example("figure-3")?,
    };
    let run = game.run(Plan::new(Algorithm::OpenChain).with_rule(Rule::Amended))?;

    let mut steps = run.steps();
    let mut steps_printed = 0;
    for row in run.rows() {
        for step in steps.by_ref().take(row.after() - steps_printed) {
            for change in step.moves() {
                let node = game.node_name(change.node());
                let colour = game.colour_name(change.to());
                println!("    {node} takes {colour}");
            }
        }
        steps_printed = row.after();
        let grades: String = row.grades().map(|grade| format!("{grade:3}")).collect();
        println!("{grades} μ = {}", row.mu());
    }
    Ok(())
}
