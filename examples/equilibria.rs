//! Builds a ring of friends in code, and says of each Nash equilibrium whether a coalition can
//! upset it.

use coordgame::{GameBuilder, Query, Result};

const FRIENDS: usize = 4;

fn main() -> Result<()> {
    let mut builder = GameBuilder::new();
    for friend in 1..=FRIENDS {
        let next = friend % FRIENDS + 1;
        builder
            .node(friend, ["tea", "coffee"])
            .edge(friend, next)
            .edge(next, friend);
    }
    let game = builder.build()?;

    for s in game.equilibria(Query::nash()).iter() {
        let Some(coalition) = s.profitable_coalition() else {
            println!("{s}: strong");
            continue;
        };
        let members: Vec<&str> = coalition
            .members()
            .map(|node| game.node_name(node))
            .collect();
        let colour = game.colour_name(coalition.colour());
        println!("{s}: {} gain by taking {colour}", members.join(" and "));
    }
    Ok(())
}
