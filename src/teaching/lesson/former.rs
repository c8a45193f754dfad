//! The 38 screens that `screen=N&lesson=grades` counts, and that stored progress may name. Each
//! leads to the screen of the course or of the proof that makes the same point.

use super::{BuiltIn, COURSE, PROOF};

/// The title under which progress in these screens is stored.
pub const TITLE: &str = "Why Algorithm 1 stops";

#[derive(Clone, Copy)]
pub struct FormerScreen {
    pub title: &'static str,
    /// The lesson that makes its point.
    pub lesson: BuiltIn,
    /// The title of the screen that does.
    pub successor: &'static str,
}

const fn kept(title: &'static str, lesson: BuiltIn) -> FormerScreen {
    merged(title, lesson, title)
}

const fn merged(title: &'static str, lesson: BuiltIn, successor: &'static str) -> FormerScreen {
    FormerScreen {
        title,
        lesson,
        successor,
    }
}

pub static SCREENS: [FormerScreen; 38] = [
    kept("Everyone wants to match", COURSE),
    merged("One move upsets another", COURSE, "A run to watch"),
    merged("Moves can go on for ever", COURSE, "A run to watch"),
    merged("Cycles in a chain", COURSE, "A node that earns stays put"),
    merged("Where a repair starts", PROOF, "The theorem"),
    kept("Why one repair ends", PROOF),
    kept("Three laps at most", PROOF),
    kept("Count the settled cycles", PROOF),
    kept("Follow NBR", PROOF),
    merged("Two ways to be settled", PROOF, "Five grades"),
    merged("Three ways to be unsettled", PROOF, "Five grades"),
    kept("How far the damage goes", PROOF),
    merged("U+ is a wall", COURSE, "A wall stops it"),
    merged("The guard", COURSE, "Walls only advance"),
    kept("Follow the guard", PROOF),
    kept("The prefix", PROOF),
    merged("Three numbers together", COURSE, "Keeping score"),
    kept("One run defeats it", PROOF),
    merged("The promise", PROOF, "A wave keeps a promise"),
    merged("Spot the promise", PROOF, "The measure μ"),
    kept("The measure μ", PROOF),
    kept("A wave", PROOF),
    merged("Another wave", PROOF, "A wave"),
    kept("A wave keeps a promise", PROOF),
    kept("A catch", PROOF),
    merged("A catch after a promise", PROOF, "A catch"),
    kept("A sweep", PROOF),
    kept("A chain you have not seen", COURSE),
    kept("Try to make μ fall", PROOF),
    merged("Keep it going", PROOF, "Try to make μ fall"),
    kept("Without the wall", PROOF),
    kept("If waves spilt over", PROOF),
    merged("An odometer", PROOF, "Every value of μ"),
    kept("Build the bound", PROOF),
    kept("A gap in the paper", PROOF),
    kept("The gap is closed", PROOF),
    kept("Put it together", PROOF),
    kept("The whole argument", PROOF),
];
