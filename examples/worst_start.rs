//! Tries every joint strategy of the paper's Figure 3 as the start, and finds where Algorithm 1
//! takes longest.

use coordgame::{Game, Plan, Result};

fn main() -> Result<()> {
    let game = Game::example("figure-3")?;

    let mut starts = vec![game.start()];
    for node in game.nodes() {
        for mut s in std::mem::take(&mut starts) {
            for colour in game.colours_of(node) {
                s.set(node, colour)?;
                starts.push(s.clone());
            }
        }
    }

    let mut worst = game.start();
    let mut most = 0;
    for s in &starts {
        let steps = game.run_from(s, Plan::default())?.steps().len();
        if steps > most {
            worst = s.clone();
            most = steps;
        }
    }
    println!(
        "Of {} starts, the worst takes {most} steps: {worst}",
        starts.len()
    );
    Ok(())
}
