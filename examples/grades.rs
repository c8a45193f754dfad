//! Prints the moves of Algorithm 1 on a chain of cycles. After each iteration it prints each
//! cycle's grade, which says how far the cycle is from being settled, and μ, the measure of
//! progress.
//!
//! `cargo run --example grades [FILE]` takes the paper's Figure 3 if no file is given.

use coordgame::{Algorithm, Game, Plan, Rule};
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let game = match std::env::args().nth(1) {
        Some(file) => Game::read(std::fs::read(file)?)?,
        None => Game::example("figure-3")?,
    };
    // Under the amended rule μ rises with every iteration; under the published one it can fall.
    let run = game.run(Plan::new(Algorithm::OpenChain).with_rule(Rule::Amended))?;

    let mut steps = run.steps();
    let mut steps_printed = 0;
    for row in run.rows() {
        // `row.after()` is the number of steps that the run has taken by this row.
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
