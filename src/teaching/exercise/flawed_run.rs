//! A random run on paper in which one repair breaks one law, and the others break none.

use crate::paths::open_chain::{Grade, Grades};
use crate::random::Random;
use crate::shape::CycleIndex;
use crate::teaching::laws::{Law, allows};

const CYCLES: usize = 5;
const REPAIRS: usize = 4;

/// How many repairs are proposed before a run is given up for one with another start.
const MAX_PROPOSALS: usize = 60;

/// The rows of such a run.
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

/// `None` if the run ends too soon, or too few of the proposed repairs are fit for it.
fn try_run(law: Law, flawed_row: usize, random: &mut Random) -> Option<Vec<Grades>> {
    let start = (0..CYCLES).map(|_| draw_grade(random)).collect();
    let mut rows = vec![Grades::new(start)];
    for _ in 0..MAX_PROPOSALS {
        let before = rows.last()?;
        let after = propose_repair(before, random)?;
        let is_fit = if rows.len() == flawed_row {
            breaks_only(law, before, &after)
        } else {
            allows(before, &after, None)
        };
        if is_fit {
            rows.push(after);
        }
        if rows.len() > REPAIRS {
            return Some(rows);
        }
    }
    None
}

/// Settles NBR, and gives random grades to its left neighbour and to one cycle no further right
/// than its right neighbour. `None` if there is nothing to repair.
fn propose_repair(before: &Grades, random: &mut Random) -> Option<Grades> {
    let nbr = before.nbr()?;
    let mut after = before.clone();

    let cycles_in_reach = nbr.next().number().min(CYCLES);
    let any_cycle = CycleIndex::new(random.below(cycles_in_reach));
    after.set(any_cycle, draw_grade(random));

    // This is drawn even where there is no left neighbour. Released seeds depend on it.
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
