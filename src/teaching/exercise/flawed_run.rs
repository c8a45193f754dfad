//! A random run on paper (rows of grades with no game behind them) in which one repair breaks one
//! [`Law`], and the others break none.

use crate::paths::open_chain::{Grade, Grades};
use crate::random::Random;
use crate::shape::CycleIndex;
use crate::teaching::laws::{Law, allows};

const CYCLES: usize = 5;
const REPAIRS: usize = 4;

/// How many repairs are proposed before a run is given up for one with another start.
const MAX_PROPOSALS: usize = 60;

/// Draws the rows of a run with exactly one flaw.
pub fn draw(random: &mut Random) -> Vec<Grades> {
    // Any law but the first, since every proposed repair settles its cycle.
    let law = Law::ALL[random.between(1, Law::ALL.len() - 1)];
    let flawed_row = random.between(1, REPAIRS);
    loop {
        if let Some(rows) = try_run(law, flawed_row, random) {
            return rows;
        }
    }
}

/// Tries to draw a run in which only the repair into `flawed_row` breaks `law`. `None` if the run
/// ends too soon, or too few of the proposed repairs are suitable.
fn try_run(law: Law, flawed_row: usize, random: &mut Random) -> Option<Vec<Grades>> {
    let start = (0..CYCLES).map(|_| draw_grade(random)).collect();
    let mut rows = vec![Grades::new(start)];
    for _ in 0..MAX_PROPOSALS {
        let before = rows.last()?;
        let after = propose_repair(before, random)?;
        let is_suitable = if rows.len() == flawed_row {
            breaks_only(law, before, &after)
        } else {
            allows(before, &after, None)
        };
        if is_suitable {
            rows.push(after);
        }
        if rows.len() > REPAIRS {
            return Some(rows);
        }
    }
    None
}

/// Settles the first unsettled cycle (NBR). Gives random grades to its left neighbour, and to one
/// cycle no further right than its right neighbour. `None` if there is nothing to repair.
fn propose_repair(before: &Grades, random: &mut Random) -> Option<Grades> {
    let nbr = before.nbr()?;
    let mut after = before.clone();

    let cycles_in_reach = nbr.next().number().min(CYCLES);
    let any_cycle = CycleIndex::new(random.below(cycles_in_reach));
    after.set(any_cycle, draw_grade(random));

    // The grade is drawn even if there is no left neighbour, so that a seed keeps giving the same
    // exercise.
    let left_grade = draw_grade(random);
    if let Some(left) = nbr.previous() {
        after.set(left, left_grade);
    }

    let settled = [Grade::Plus, Grade::UPlus];
    after.set(nbr, settled[random.below(settled.len())]);
    Some(after)
}

fn breaks_only(law: Law, before: &Grades, after: &Grades) -> bool {
    allows(before, after, Some(law)) && !allows(before, after, None)
}

fn draw_grade(random: &mut Random) -> Grade {
    Grade::ALL[random.below(Grade::ALL.len())]
}
