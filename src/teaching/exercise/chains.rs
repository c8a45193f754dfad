//! The games of the exercises. Random chains are drawn until one makes a fair question.
//!
//! A repair is one iteration of Algorithm 1, which settles the first unsettled cycle.

use super::kind::Kind;
use crate::error::{Error, Result};
use crate::families::{Family, Recipe};
use crate::game::{Colour, Game, JointStrategy, profitable_coalition};
use crate::paths::open_chain::{Component, Grade, Grades, Rule, Table};
use crate::paths::{self, Cursor, Plan, Run};
use crate::random::Random;
use crate::shape::{Chain, CycleIndex, Model};
use crate::teaching::question::CASES;

/// The node limit that [`Recipe::generate`] requires. These chains stay far below it.
const MAX_NODES: usize = 99;

/// The number of cycles in a chain whose next repair the reader must predict.
const CYCLES_FOR_REPAIR: usize = 4;

/// Draws a seed for another random generator.
pub fn draw_seed(random: &mut Random) -> u64 {
    const SEED_LIMIT: usize = 1 << 30;
    random.below(SEED_LIMIT) as u64
}

/// The recipe for a chain of triangles and squares.
fn draw_recipe(cycles: usize, random: &mut Random) -> Recipe {
    Recipe {
        sizes: (3, 4),
        ..Recipe::new(Family::Chain, cycles, draw_seed(random))
    }
}

/// A chain whose next repair is a sweep, a wave or a catch, each with the same probability.
pub fn for_case(random: &mut Random) -> Result<Model> {
    let case = CASES[random.below(CASES.len())];
    before_repair(random, |table, row| table.case(row) == Some(case))
}

/// A chain whose next repair raises a component of μ that is drawn uniformly.
pub fn for_component(random: &mut Random) -> Result<Model> {
    let component = Component::ALL[random.below(Component::ALL.len())];
    before_repair(random, |table, row| {
        table.deciding_component(row) == Some(component)
    })
}

/// Draws chains until a run has a repair, other than its last, that `is_wanted` accepts. Returns
/// that chain with the colours just before the repair as its start. `is_wanted` is given the
/// table's row after the repair.
fn before_repair(random: &mut Random, is_wanted: impl Fn(&Table, usize) -> bool) -> Result<Model> {
    loop {
        let recipe = draw_recipe(CYCLES_FOR_REPAIR, random);
        let mut model = Model::new(recipe.generate(MAX_NODES)?)?;
        if !model.shape.chain().is_some_and(rules_agree) {
            continue;
        }
        let run = paths::run(&model, Plan::default())?;
        let Some(table) = &run.table else { continue };
        let last_row = table.rows.len() - 1;
        let is_fair =
            |&row: &usize| is_wanted(table, row) && !has_tie(&model.game, &run, table, row);
        if let Some(row) = (1..last_row).rfind(is_fair) {
            let mut cursor = Cursor::new(&run);
            cursor.seek(&run, table.rows[row - 1].frame);
            model.document.set_start(&cursor.s);
            model.document.colours = ["red", "blue", "green"].map(String::from).into();
            return Ok(model);
        }
    }
}

/// Whether the published and the amended definition of the grades are sure to agree on this chain.
fn rules_agree(chain: &Chain) -> bool {
    chain.cycle_indices().all(|j| !chain.rules_can_differ_on(j))
}

/// Whether some node that moves in the repair into this row could copy another predecessor's colour
/// instead. The reader could not predict such a move.
pub fn has_tie(game: &Game, run: &Run, table: &Table, row: usize) -> bool {
    let mut cursor = Cursor::new(run);
    for frame in table.rows[row - 1].frame..table.rows[row].frame {
        cursor.seek(run, frame);
        let step = run.first_move(frame);
        let mut neighbours_colours = game
            .incoming(step.node)
            .iter()
            .map(|arc| cursor.s[arc.node]);
        if neighbours_colours.any(|colour| colour != step.to && game.allows(step.node, colour)) {
            return true;
        }
    }
    false
}

/// A chain whose starting colours were made by recolouring some nodes (for some kinds, none) of a
/// random joint strategy or of an equilibrium.
pub struct ScrambledChain {
    pub model: Model,
    /// The colours before any node was recoloured.
    pub unscrambled: JointStrategy,
    /// The cycle to ask about.
    pub cycle: CycleIndex,
    /// The grade that the cycle has, or that the reader must give it. It is drawn uniformly.
    pub target: Grade,
}

/// The chain for an exercise about one joint strategy, which is any kind but `Case`, `Component`
/// and `Flaw`.
pub fn scrambled(kind: Kind, random: &mut Random) -> Result<ScrambledChain> {
    let cycles = if kind == Kind::Mu { 5 } else { 3 };
    let cycle = CycleIndex::new(random.below(cycles));
    let target = Grade::ALL[random.below(Grade::ALL.len())];
    loop {
        let mut model = draw_chain(kind, cycles, random)?;
        let unscrambled = match kind {
            Kind::Coalition | Kind::Mu | Kind::NextMove => {
                paths::run(&model, Plan::default())?.last
            }
            _ => model.document.start(),
        };
        let game = &model.game;
        let s = recolour(game, &unscrambled, nodes_to_recolour(kind), random);

        let Some(chain) = model.shape.chain() else {
            return Err(Error::new("the generator made no chain"));
        };
        let old_grades = Grades::of(game, chain, &unscrambled, Rule::Published);
        let grades = Grades::of(game, chain, &s, Rule::Published);
        let is_fair = match kind {
            Kind::NextMove => game.unsettled(&s).count() > 2,
            Kind::Grade => grades[cycle] == target,
            Kind::Mu => is_fair_for_mu(&grades, target),
            Kind::Recolour => old_grades[cycle] == target && grades[cycle] != target,
            _ => profitable_coalition(game, &s).is_some(),
        };
        if is_fair {
            model.document.set_start(&s);
            return Ok(ScrambledChain {
                model,
                unscrambled,
                cycle,
                target,
            });
        }
    }
}

fn draw_chain(kind: Kind, cycles: usize, random: &mut Random) -> Result<Model> {
    let mut recipe = draw_recipe(cycles, random);
    if kind == Kind::Coalition {
        recipe.colours = 4;
        recipe.offered = Some(2);
    } else {
        recipe.colours = 3;
        recipe.offered = None;
    }
    Model::new(recipe.generate(MAX_NODES)?)
}

fn nodes_to_recolour(kind: Kind) -> usize {
    match kind {
        Kind::NextMove => 4,
        Kind::Mu => 5,
        Kind::Recolour => 12,
        _ => 0,
    }
}

/// `s`, after up to `count` nodes have each drawn one of their colours afresh.
fn recolour(game: &Game, s: &[Colour], count: usize, random: &mut Random) -> JointStrategy {
    let mut recoloured = s.to_vec();
    for i in random.sample(count, s.len()) {
        let offers = game.offers(i);
        recoloured[i] = offers[random.below(offers.len())].colour;
    }
    recoloured
}

/// Whether these grades make a good exercise on μ. The first unsettled cycle must not be cycle 1.
/// It may be graded `?` only if the random `target` is `?` too, which keeps that easy case rare.
fn is_fair_for_mu(grades: &Grades, target: Grade) -> bool {
    let Some(nbr) = grades.nbr() else {
        return false;
    };
    nbr > CycleIndex::FIRST && (grades[nbr] != Grade::Query || target == Grade::Query)
}
