//! Exercises on a lecturer's own game. They share its graph and its colours on offer, and differ in
//! the colours that the nodes start on.

use super::chains::has_tie;
use super::{Exercise, Kind};
use crate::drawing::fill_positions;
use crate::error::{Error, Result};
use crate::game::{Document, Game, JointStrategy, profitable_coalition};
use crate::paths::open_chain::{Grades, Rule};
use crate::paths::{self, Algorithm, Cursor, Plan};
use crate::random::Random;
use crate::shape::{CycleIndex, Model};

/// A larger game is too much to work out by hand, and makes a student's result too long.
const MAX_NODES: usize = 40;
/// How many starts are tried for one exercise.
const MAX_TRIES: usize = 500;
/// A run is followed for at most this many steps.
const MAX_STEPS: usize = 2_000;

/// Which start is tried first.
#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    AsGiven,
    Random,
}

/// What a sheet keeps of a game. A chain is shown straight, so it needs no positions.
pub fn essentials(model: &Model) -> Result<Document> {
    check_size(model)?;
    let mut document = model.document.clone();
    document.description.clear();
    if model.shape.chain().is_some() {
        for node in &mut document.nodes {
            node.position = None;
        }
    }
    Ok(document)
}

fn check_size(model: &Model) -> Result<()> {
    let n = model.game.n();
    if !(1..=MAX_NODES).contains(&n) {
        let cause = format!("a sheet takes a game of 1 to {MAX_NODES} nodes, and this has {n}");
        return Err(Error::new(cause));
    }
    Ok(())
}

/// The exercise, and the game with the start that it asks about.
pub fn exercise(
    kind: Kind,
    seed: u64,
    mut model: Model,
    first: Start,
) -> Result<(Exercise, Model)> {
    check_size(&model)?;
    let place = format!("“{}”", kind.title());
    if kind != Kind::Coalition && Algorithm::OpenChain.check(&model).is_err() {
        return Err(Error::at(
            place,
            "it needs an open chain without bonuses or weights",
        ));
    }
    fill_positions(&mut model);

    let random = &mut Random::new(seed);
    for attempt in 0..MAX_TRIES {
        if attempt > 0 || first == Start::Random {
            let s = draw_start(&mut model, kind, random)?;
            model.document.set_start(&s);
        }
        if let Some(exercise) = ask(Exercise::new(kind, seed), &model, random)? {
            return Ok((exercise, model));
        }
    }
    let cause = format!("none of {MAX_TRIES} starts of this game makes a fair question");
    Err(Error::at(place, cause))
}

fn plan() -> Plan {
    Plan {
        max_steps: MAX_STEPS,
        ..Plan::default()
    }
}

fn draw_colours(game: &Game, random: &mut Random) -> JointStrategy {
    let mut s = Vec::new();
    for i in game.nodes() {
        let offers = game.offers(i);
        s.push(offers[random.below(offers.len())].colour);
    }
    s
}

/// Random colours leave nearly every cycle `?`, so this goes some way along the run from them. A
/// coalition is sought at its end.
fn draw_start(model: &mut Model, kind: Kind, random: &mut Random) -> Result<JointStrategy> {
    let colours = draw_colours(&model.game, random);
    model.document.set_start(&colours);
    let run = paths::run(model, plan())?;
    let frame = match &run.table {
        Some(table) if kind != Kind::Coalition => table.rows[random.below(table.rows.len())].frame,
        _ => run.len(),
    };
    let mut cursor = Cursor::new(&run);
    cursor.seek(&run, frame);
    Ok(cursor.s)
}

/// Completes the exercise for the game's start. `None` if that makes no fair question.
fn ask(mut exercise: Exercise, model: &Model, random: &mut Random) -> Result<Option<Exercise>> {
    let game = &model.game;
    let s = model.document.start();
    let is_fair = match exercise.kind {
        Kind::Coalition => game.is_nash(&s) && profitable_coalition(game, &s).is_some(),
        Kind::NextMove | Kind::Mu => !game.is_nash(&s),
        Kind::Case | Kind::Component => can_predict_repair(model)?,
        Kind::Grade | Kind::Recolour => choose_cycle(&mut exercise, model, random),
        Kind::Flaw => false,
    };
    Ok(is_fair.then_some(exercise))
}

/// Whether the first repair is one of the proof's cases, and leaves no node a choice.
fn can_predict_repair(model: &Model) -> Result<bool> {
    const ROW: usize = 1;

    let run = paths::run(model, plan())?;
    let Some(table) = run.table.as_ref().filter(|table| table.rows.len() > ROW) else {
        return Ok(false);
    };
    Ok(table.case(ROW).is_some() && !has_tie(&model.game, &run, table, ROW))
}

/// Chooses the cycle to ask about, and the grade that it has or is to get. Returns false if the
/// cycle of a recolouring has that grade already.
fn choose_cycle(exercise: &mut Exercise, model: &Model, random: &mut Random) -> bool {
    let Some(chain) = model.shape.chain() else {
        return false;
    };
    let j = CycleIndex::new(random.below(chain.m()));
    let grade_at = |s: &JointStrategy| Grades::of(&model.game, chain, s, Rule::Published)[j];
    let present_grade = grade_at(&model.document.start());
    exercise.cycle = j;
    if exercise.kind == Kind::Grade {
        exercise.target = present_grade;
        return true;
    }
    exercise.sample_solution = draw_colours(&model.game, random);
    exercise.target = grade_at(&exercise.sample_solution);
    exercise.target != present_grade
}
