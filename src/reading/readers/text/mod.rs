//! The text form, for typing a game quickly. It also takes what a mathematician or a programmer
//! would type.
//!
//! ```text
//! # a node, its colours, a * on the one it starts with, and bonuses
//! 1: red* blue+2
//! # edges, with a weight after a colon
//! 1 -> 2 -> 3; 3 <-> 1 : 1/2
//! V = {4, 5}; E = {(4, 5)}; C(4) = {red, blue}; s(4) = blue; w(4, 5) = 2; β(4, red) = 1
//! ```

mod fit;
mod lexer;
mod lines;
mod parser;
mod pending;
mod syntax;

pub use fit::fit;

use super::on_line;
use crate::error::Result;
use crate::reading::draft::Draft;
use lines::Lines;
use parser::Parser;

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    draft.mark_as_ours();
    let mut parser = Parser::new(draft);
    for (number, line) in Lines::new(text) {
        on_line(number, parser.line(number, line))?;
    }
    parser.finish()
}
