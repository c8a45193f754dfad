//! Games for the tests.

use crate::families::{Family, Recipe};
use crate::formats;
use crate::gallery::Example;
use crate::game::{Exact, JointStrategy};
use crate::paths::{Cursor, Run};
use crate::random::Random;
use crate::shape::Model;

pub fn example(name: &str) -> Model {
    Example::named(name).unwrap().model().unwrap()
}

pub fn parse(text: &str) -> Model {
    formats::read(text.as_bytes()).unwrap().model
}

/// A game of this family with fractional weights and bonuses, each on up to `extras` edges and nodes.
pub fn of_family(family: Family, seed: u64, max_nodes: usize, extras: usize) -> Model {
    let random = &mut Random::new(!seed);
    let recipe = Recipe {
        colours: random.between(2, 4),
        in_degree: random.between(1, 4),
        weighted: random.between(0, extras),
        bonuses: random.between(0, extras),
        ..Recipe::new(family, random.between(2, max_nodes), seed)
    };
    let mut document = recipe.generate(10_000).unwrap();
    for edge in document.edges.iter_mut().filter(|edge| edge.weight != Exact::ONE) {
        edge.weight = Exact::new(edge.weight.numerator(), [1, 1, 3, 10][random.below(4)]);
    }
    Model::new(document).unwrap()
}

pub fn any_game(seed: u64, max_nodes: usize) -> Model {
    let families = [Family::BoundedInDegree, Family::Cycle, Family::BoundedInDegree, Family::Dag, Family::TwoColours];
    of_family(families[seed as usize % 5], seed, max_nodes, [0, 3, 20][seed as usize % 3])
}

pub fn chain(seed: u64, max_cycles: usize, max_size: usize) -> Model {
    let random = &mut Random::new(!seed);
    let base = Recipe::new(Family::Chain, random.between(2, max_cycles), seed);
    Model::new(
        Recipe { sizes: (3, random.between(3, max_size)), colours: random.between(2, 5), ..base }
            .generate(10_000)
            .unwrap(),
    )
    .unwrap()
}

/// The joint strategy at every frame.
pub fn frames(run: &Run) -> Vec<JointStrategy> {
    let mut cursor = Cursor::new(run);
    let at = |frame| {
        cursor.seek(run, frame);
        cursor.s.clone()
    };
    (0..=run.len()).map(at).collect()
}
