//! An improvement path: its steps and, for Algorithm 1, the [`Grade`] of each cycle and the measure
//! of progress [μ](Mu).

use super::ids::{ColourId, NodeId};
use super::strategy::JointStrategy;
use crate::error::Result;
use crate::game::Colour;
use crate::paths::open_chain::{Case, Grade, Mu, Table};
use crate::paths::{self, Algorithm, Cursor, Outcome, Plan};
use crate::shape::{CycleIndex, Model};

/// A path that [`Game::run`](crate::Game::run) has built. At each step one node, or a coalition,
/// moves and gains.
#[derive(Clone, Debug)]
pub struct Run<'g> {
    model: &'g Model,
    run: paths::Run,
}

impl<'g> Run<'g> {
    pub(super) fn new(model: &'g Model, start: &[Colour], plan: Plan) -> Result<Self> {
        let moves_by_hand = &[];
        Ok(Self {
            model,
            run: paths::run_from(model, plan, start, moves_by_hand)?,
        })
    }

    /// The algorithm that ran. It is never [`Algorithm::Auto`] or [`Algorithm::Cycle`], since those
    /// only choose another algorithm.
    pub fn algorithm(&self) -> Algorithm {
        self.run.algorithm
    }

    /// How the path ended.
    pub fn outcome(&self) -> Outcome {
        self.run.outcome
    }

    /// The most steps that the theorem allows for this game, or `None` if no theorem applies.
    pub fn bound(&self) -> Option<u128> {
        self.run.bound
    }

    /// The steps, in order.
    pub fn steps(&self) -> impl ExactSizeIterator<Item = Step<'_>> {
        (0..self.run.len()).map(|step| Step(&self.run.steps[step]))
    }

    /// The joint strategies along the path, from the first to the last: one more than there are
    /// steps.
    ///
    /// Each is a copy, so it costs a pass over the nodes; [`steps`](Self::steps) does not.
    pub fn strategies(&self) -> impl ExactSizeIterator<Item = JointStrategy<'g>> {
        let mut cursor = Cursor::new(&self.run);
        (0..self.run.len() + 1).map(move |steps_taken| {
            cursor.seek(&self.run, steps_taken);
            JointStrategy::new(self.model, cursor.s.clone())
        })
    }

    /// The joint strategy at the end.
    pub fn last(&self) -> JointStrategy<'g> {
        JointStrategy::new(self.model, self.run.last.clone())
    }

    /// The table of grades and μ, as in Figure 9. Only Algorithm 1 has one; for other runs there
    /// are no rows.
    ///
    /// There is a row for the start, and one after each iteration and each coalition.
    ///
    /// # Example
    ///
    /// ```
    /// use coordgame::{Game, Plan, Rule};
    ///
    /// // As published, μ falls on this chain. Under the amended rule it rises.
    /// let game = Game::example("mu-dip")?;
    /// for (rule, rises) in [(Rule::Published, false), (Rule::Amended, true)] {
    ///     let run = game.run(Plan::default().with_rule(rule))?;
    ///     assert_eq!(run.rows().is_sorted_by(|a, b| a.mu() < b.mu()), rises);
    /// }
    /// # Ok::<(), coordgame::Error>(())
    /// ```
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.run
            .table
            .iter()
            .flat_map(|table| (0..table.rows.len()).map(move |index| Row { table, index }))
    }
}

/// One step of a [`Run`].
#[derive(Clone, Copy, Debug)]
pub struct Step<'r>(&'r [paths::Move]);

impl<'r> Step<'r> {
    /// One move, or one for each member of a coalition.
    pub fn moves(self) -> impl ExactSizeIterator<Item = Move> + use<'r> {
        self.0.iter().copied().map(Move)
    }
}

/// A node's change of colour in a [`Step`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move(paths::Move);

impl Move {
    /// The node that moves.
    pub fn node(self) -> NodeId {
        NodeId(self.0.node)
    }

    /// The colour that it leaves.
    pub fn from(self) -> ColourId {
        ColourId(self.0.from)
    }

    /// The colour that it takes.
    pub fn to(self) -> ColourId {
        ColourId(self.0.to)
    }
}

/// A row of [the table of grades and μ](Run::rows). Cycles are numbered from 1, as in the paper.
#[derive(Clone, Copy, Debug)]
pub struct Row<'r> {
    table: &'r Table,
    index: usize,
}

impl<'r> Row<'r> {
    /// The number of steps so far.
    pub fn after(self) -> usize {
        self.table.rows[self.index].frame
    }

    /// The cycle that the iteration into this row repaired; `None` at the start, and after a
    /// coalition.
    pub fn repaired(self) -> Option<usize> {
        let iteration = self.table.rows[self.index].iteration.as_ref()?;
        Some(iteration.j.number())
    }

    /// The case of the proof that the iteration into this row falls under.
    ///
    /// It is `None` if no iteration led to this row, or if the proof does not cover the iteration.
    /// That happens if the game has bonuses or weights, or if, under the published rule, repairing
    /// cycle `j` unsettled cycle `j − 2`.
    pub fn case(self) -> Option<Case> {
        self.table.case(self.index)
    }

    /// The grade of each cycle, from the first to the last.
    pub fn grades(self) -> impl ExactSizeIterator<Item = Grade> + use<'r> {
        self.table.grades(self.index)
    }

    /// The measure of progress.
    pub fn mu(self) -> Mu {
        self.table.rows[self.index].measure.mu
    }

    /// NBR: the first unsettled cycle, that is, the first graded `−`, `U−` or `?`. It is repaired
    /// next. `None` at a Nash equilibrium.
    pub fn nbr(self) -> Option<usize> {
        let nbr = self.table.rows[self.index].measure.nbr;
        nbr.map(CycleIndex::number)
    }

    /// The guard: the last cycle graded `U+` before [NBR](Self::nbr), or 0 if there is none.
    /// Algorithm 1 is done with the cycles up to it.
    pub fn guard(self) -> usize {
        self.table.rows[self.index].measure.guard_number()
    }

    /// The length of the prefix: the longest start of the chain that has at most one unsettled
    /// cycle, and no `?` but at its end.
    pub fn prefix(self) -> usize {
        self.table.rows[self.index].measure.prefix
    }
}
