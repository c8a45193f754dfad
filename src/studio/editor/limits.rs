//! The size limit and the preparation that every game goes through before the page shows it.

use crate::display::count;
use crate::drawing;
use crate::error::{Error, Result};
use crate::shape::Model;

/// The most nodes that the page takes.
pub const MAX_NODES: usize = 50_000;

/// Checks a game's size, and gives every node a position.
pub fn prepared(mut model: Model) -> Result<Model> {
    if model.game.n() > MAX_NODES {
        let size = count(model.game.n(), "node");
        let most = count(MAX_NODES, "node");
        return Err(Error::too_large(format!(
            "the game has {size}, and the page takes {most}; the command line takes more"
        )));
    }
    drawing::fill_positions(&mut model);
    Ok(model)
}
