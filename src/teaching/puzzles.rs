//! The exercises on the three cases: a chain whose next repair is to be foretold, and a run on
//! paper with a flaw.

use super::laws::{Law, Repair, allows};
use crate::error::Result;
use crate::families::{Family, Recipe};
use crate::paths::open_chain::{Case, Component, Grade, Grades, Table};
use crate::paths::{self, Cursor, Move, Plan, Run};
use crate::random::Random;
use crate::shape::{CycleIndex, Model};

const CYCLES: usize = 4;
const PAPER_CYCLES: usize = 5;
const PAPER_REPAIRS: usize = 4;

pub fn chain_with_case(random: &mut Random) -> Result<Model> {
    let case = [Case::Sweep, Case::Wave, Case::Catch][random.below(3)];
    chain(random, |table, row| table.case(row) == Some(case))
}

pub fn chain_with_component(random: &mut Random) -> Result<Model> {
    let component = Component::ALL[random.below(4)];
    chain(random, |table, row| {
        table.deciding_component(row) == Some(component)
    })
}

/// Draws chains until one has a fitting repair that is not its last, and starts the game just
/// before that repair.
///
/// No link is a second node, so the published and the amended rule agree.
fn chain(random: &mut Random, fits: impl Fn(&Table, usize) -> bool) -> Result<Model> {
    loop {
        let seed = random.below(1 << 30) as u64;
        let mut model = Model::new(
            Recipe {
                sizes: (3, 4),
                ..Recipe::new(Family::Chain, CYCLES, seed)
            }
            .generate(99)?,
        )?;
        if model
            .shape
            .chain()
            .is_none_or(|chain| chain.cycle_indices().any(|j| chain.down_link(j) == Some(1)))
        {
            continue;
        }
        let run = paths::run(&model, Plan::default())?;
        let Some(table) = &run.table else { continue };
        if let Some(row) = (1..table.rows.len() - 1)
            .rfind(|&row| fits(table, row) && !has_tie(&model, &run, table, row))
        {
            let mut cursor = Cursor::new(&run);
            cursor.seek(&run, table.rows[row - 1].after);
            model.document.set_start(&cursor.s);
            model.document.colours = ["red", "blue", "green"].map(String::from).into();
            return Ok(model);
        }
    }
}

/// Whether, in the repair into this row, a link has two colours to choose from.
fn has_tie(model: &Model, run: &Run, table: &Table, row: usize) -> bool {
    let mut cursor = Cursor::new(run);
    (table.rows[row - 1].after..table.rows[row].after).any(|frame| {
        cursor.seek(run, frame);
        let Move { node, to, .. } = run.steps[frame][0];
        model
            .game
            .incoming(node)
            .iter()
            .any(|arc| cursor.s[arc.node] != to && model.game.allows(node, cursor.s[arc.node]))
    })
}

/// One repair breaks one fact, and the others break none.
pub fn flawed_run(random: &mut Random) -> Vec<Grades> {
    let law = Law::ALL[random.between(1, 5)];
    let flawed = random.between(1, PAPER_REPAIRS);
    let grade = |random: &mut Random| Grade::ALL[random.below(5)];
    loop {
        let mut rows = vec![Grades::new(
            (0..PAPER_CYCLES).map(|_| grade(random)).collect(),
        )];
        for _ in 0..60 {
            let before = &rows[rows.len() - 1];
            let Some(nbr) = before.nbr() else { break };
            let mut after = before.clone();
            after.set(
                CycleIndex::new(random.below(PAPER_CYCLES.min(nbr.number() + 1))),
                grade(random),
            );
            after.set(nbr.previous().unwrap_or(nbr), grade(random));
            after.set(nbr, [Grade::Plus, Grade::UPlus][random.below(2)]);
            let lifted = (rows.len() == flawed).then_some(law);
            let breaks =
                |law| Repair::between(before, &after).is_some_and(|repair| repair.breaks(law));
            if allows(before, &after, lifted) && lifted.is_none_or(breaks) {
                rows.push(after);
            }
            if rows.len() > PAPER_REPAIRS {
                return rows;
            }
        }
    }
}
