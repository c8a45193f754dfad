//! Enumerating equilibria with the SAT solver.
//!
//! After each model, a blocking clause rules out its colours, and the solver is called again. The
//! solver slows as those clauses pile up. So when it has found many models, the search space is
//! split into two *cubes*, which are parts in which some literals are assumed. Each cube is
//! searched under only the blocking clauses of its own models. The cost is one call of the solver
//! for each model, and one more for each cube.

use super::coalitions::profitable_subset;
use super::monitor::{Monitor, Progress, Stopped, report};
use super::sat::{Encoding, Lit};
use super::verdict::Verdict;
use crate::game::{Colour, Game, Node, profitable_coalition};

/// A cube is split when it has this many blocking clauses.
const MAX_BLOCKED: usize = 512;
const MODELS_PER_REPORT: u64 = 32;

/// A part of the search space.
#[derive(Default)]
struct Cube {
    /// The literals that hold throughout it.
    literals: Vec<Lit>,
    /// The colourings found in it so far, each with a colour for each of the enumerated nodes.
    found: Vec<Vec<Colour>>,
}

/// Calls `visit` with one model for each colouring of `nodes` that can be extended to a model.
///
/// With `strong_in`, only models that are strong equilibria of that game count.
pub fn for_each_model(
    mut encoding: Encoding,
    nodes: &[Node],
    strong_in: Option<&Game>,
    monitor: Monitor,
    mut visit: impl FnMut(&[Colour]) -> Verdict,
) -> Result<(), Stopped> {
    let mut models = 0u64;
    let mut cubes = vec![Cube::default()];
    while let Some(mut cube) = cubes.pop() {
        // The cube's blocking clauses apply only while this literal is assumed.
        let selector = encoding.sat.new_literal();
        let mut assumptions = vec![selector];
        assumptions.extend(&cube.literals);
        for colours in &cube.found {
            encoding.block_colours(nodes, colours, selector);
        }
        while cube.found.len() < MAX_BLOCKED && encoding.sat.solve(&assumptions)? {
            let s = encoding.model();
            if let Some(game) = strong_in
                && let Some(deviation) = profitable_coalition(game, &s)
            {
                // The fewer members the coalition has, the more joint strategies the clause rules
                // out.
                let deviation = profitable_subset(game, &s, &deviation);
                encoding.block_deviation(game, &s, &deviation);
            } else {
                if visit(&s) == Verdict::Enough {
                    return Ok(());
                }
                let colours: Vec<Colour> = nodes.iter().map(|&i| s[i]).collect();
                encoding.block_colours(nodes, &colours, selector);
                cube.found.push(colours);
            }
            models += 1;
            if models.is_multiple_of(MODELS_PER_REPORT) {
                report(monitor, Progress::without_total("colourings tried", models))?;
            }
        }
        // This switches the cube's blocking clauses off for good.
        encoding.sat.add_clause([!selector]);
        let may_have_more_models = cube.found.len() == MAX_BLOCKED;
        if may_have_more_models {
            cubes.extend(cube.split(&encoding, nodes));
        }
    }
    Ok(())
}

impl Cube {
    /// Splits the cube on whether one node has the colour that it has in the first colouring.
    fn split(self, encoding: &Encoding, nodes: &[Node]) -> [Self; 2] {
        let index = self.most_even_split();
        let colour = self.found[0][index];
        let has_colour = encoding.has_colour(nodes[index], colour);
        let (with, without) = self
            .found
            .into_iter()
            .partition(|colours| colours[index] == colour);
        let subcube = |literal: Lit, found| {
            let mut literals = self.literals.clone();
            literals.push(literal);
            Self { literals, found }
        };
        [subcube(has_colour, with), subcube(!has_colour, without)]
    }

    /// The index of the node that splits the colourings most evenly into those that give it the
    /// same colour as the first colouring does, and the rest.
    ///
    /// Neither side is empty: the first colouring agrees with itself, and every other colouring
    /// differs from it at some node.
    fn most_even_split(&self) -> usize {
        let first = &self.found[0];
        let imbalance = |&index: &usize| {
            let agreeing = self
                .found
                .iter()
                .filter(|colours| colours[index] == first[index]);
            agreeing.count().abs_diff(self.found.len() / 2)
        };
        (0..first.len()).min_by_key(imbalance).unwrap_or(0)
    }
}
