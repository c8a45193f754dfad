//! Tries every joint strategy of the paper's Figure 3 as the start, and finds where Algorithm 1
//! takes longest.

use coordgame::{Game, JointStrategy, Plan, Result};

fn main() -> Result<()> {
    let game = Game::example("figure-3")?;
    let starts = all_joint_strategies(&game)?;

    let mut worst = &starts[0];
    let mut most_steps = 0;
    for s in &starts {
        let steps = game.run_from(s, Plan::default())?.steps().len();
        if steps > most_steps {
            worst = s;
            most_steps = steps;
        }
    }
    let count = starts.len();
    println!("Of {count} starts, the worst takes {most_steps} steps: {worst}");
    Ok(())
}

/// Lists every joint strategy. For each node in turn, every entry of the list is replaced by one
/// copy for each colour of that node.
fn all_joint_strategies(game: &Game) -> Result<Vec<JointStrategy<'_>>> {
    let mut all = vec![game.start()];
    for node in game.nodes() {
        let mut varied = Vec::new();
        for mut s in all {
            for colour in game.colours_of(node) {
                s.set(node, colour)?;
                varied.push(s.clone());
            }
        }
        all = varied;
    }
    Ok(all)
}
