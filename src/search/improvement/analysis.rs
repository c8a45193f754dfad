//! Deciding two properties on the whole improvement graph: the finite improvement property (FIP),
//! that every improvement path ends, and weak acyclicity, that from every joint strategy some path
//! ends. The prefix "c-" means that coalitions may move, and not only single players.
//!
//! A game has the FIP if depth-first search finds no cycle. It is weakly acyclic if breadth-first
//! search backwards from the equilibria reaches every vertex. Both take time linear in the size of
//! the graph, which is exponential in the number of nodes. Coalitions have far more edges, so those
//! are followed only where the moves of single players leave the question open.

use super::space::Space;
use crate::game::{Colour, JointStrategy, profitable_coalition};
use crate::search::monitor::{Progress, Stopped, report};
use crate::shape::components;
use std::collections::hash_map::Entry;
use std::collections::{HashMap, VecDeque};

const VERTICES_PER_REPORT: usize = 1_024;
/// The label of the progress reports of [`Space::c_trap`].
const CHECKED_FOR_WAY_OUT: &str = "joint strategies checked for a way out";

/// Joint strategies, each a profitable deviation from the one before.
pub type Walk = Vec<JointStrategy>;

/// What the improvement graph shows. Each property holds if the witness against it is `None`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Analysis {
    pub joint_strategies: usize,
    /// Against the FIP: an improvement path that ends where it began.
    pub cycle: Option<Walk>,
    /// Against the c-FIP: the same with coalitions.
    pub c_cycle: Option<Walk>,
    /// Against weak acyclicity: a joint strategy from which no improvement path ends.
    pub trap: Option<JointStrategy>,
    /// Against c-weak acyclicity: the same with coalitions.
    pub c_trap: Option<JointStrategy>,
    /// A shortest improvement path from the given joint strategy to a Nash equilibrium.
    pub shortest: Option<Walk>,
}

/// Per vertex, the number of moves to a goal, or `None` if no path to one is known.
type Distances = Vec<Option<u32>>;

/// A vertex on the current path of a depth-first search.
struct Frame {
    vertex: usize,
    untried_successors: Vec<usize>,
}

impl Space<'_> {
    /// Decides all four properties, and finds a shortest path from the joint strategy `from`. If
    /// `from` is a trap (no path from it ends), it is the one that is reported.
    pub fn analyse(&self, from: &[Colour]) -> Result<Analysis, Stopped> {
        let start = self.index(from);
        let distances = self.distances()?;
        let trap = if distances[start].is_none() {
            Some(from.to_vec())
        } else {
            let first_trap = distances.iter().position(Option::is_none);
            first_trap.map(|vertex| self.strategy(vertex))
        };

        let what = "joint strategies checked for the FIP";
        let cycle = self.find_cycle(what, |vertex| self.successors(vertex))?;
        let c_cycle = match &cycle {
            Some(cycle) => Some(cycle.clone()),
            None => self.find_c_cycle()?,
        };
        // Without a cycle, every path ends.
        let c_trap = match c_cycle {
            Some(_) => self.c_trap(start)?,
            None => None,
        };
        Ok(Analysis {
            joint_strategies: self.size,
            cycle,
            c_cycle,
            trap,
            c_trap,
            shortest: self.shortest_path(start, &distances),
        })
    }

    /// Per joint strategy, the length of its shortest improvement path to a Nash equilibrium.
    pub fn distances(&self) -> Result<Distances, Stopped> {
        let equilibria = self.vertices_where(|s| self.game.is_nash(s))?;
        let mut distances = vec![None; self.size];
        self.search_backwards(equilibria, &mut distances)?;
        Ok(distances)
    }

    /// A joint strategy from which no c-improvement path ends; the index `first` is tried first.
    pub fn c_trap(&self, first: usize) -> Result<Option<JointStrategy>, Stopped> {
        let game = self.game;
        let strong_equilibria =
            self.vertices_where(|s| game.is_nash(s) && profitable_coalition(game, s).is_none())?;
        // A vertex has a distance here once some path from it is known to end. Only that matters,
        // and not what the distance is.
        let mut known = vec![None; self.size];
        self.search_backwards(strong_equilibria, &mut known)?;
        // `first` comes up a second time in the range, and is then skipped as known.
        for (done, start) in std::iter::once(first).chain(0..self.size).enumerate() {
            self.report_now_and_then(CHECKED_FOR_WAY_OUT, done)?;
            if known[start].is_some() {
                continue;
            }
            match self.c_path_to_known(start, &known)? {
                // The vertices of the path become known, and so do those that lead to them.
                Some(path) => self.search_backwards(path, &mut known)?,
                None => return Ok(Some(self.strategy(start))),
            }
        }
        Ok(None)
    }

    fn report_now_and_then(&self, what: &'static str, done: usize) -> Result<(), Stopped> {
        if done.is_multiple_of(VERTICES_PER_REPORT) {
            report(self.monitor, Progress::of(what, done, self.size))?;
        }
        Ok(())
    }

    fn vertices_where(&self, test: impl Fn(&[Colour]) -> bool) -> Result<Vec<usize>, Stopped> {
        let mut vertices = Vec::new();
        for vertex in 0..self.size {
            self.report_now_and_then("joint strategies tested", vertex)?;
            if test(&self.strategy(vertex)) {
                vertices.push(vertex);
            }
        }
        Ok(vertices)
    }

    /// Gives the goals the distance 0. Then, breadth first, gives a distance to each vertex that
    /// has none and from which moves of single players lead to a goal.
    fn search_backwards(
        &self,
        goals: Vec<usize>,
        distances: &mut Distances,
    ) -> Result<(), Stopped> {
        for &goal in &goals {
            distances[goal] = Some(0);
        }
        let mut queue = VecDeque::from(goals);
        let mut done = 0;
        while let Some(vertex) = queue.pop_front() {
            done += 1;
            self.report_now_and_then("joint strategies traced back", done)?;
            for predecessor in self.predecessors(vertex) {
                if distances[predecessor].is_none() {
                    distances[predecessor] = distances[vertex].map(|distance| distance + 1);
                    queue.push_back(predecessor);
                }
            }
        }
        Ok(())
    }

    /// A path from `start` on which the distance falls to 0, if it has one.
    fn shortest_path(&self, start: usize, distances: &Distances) -> Option<Walk> {
        let mut vertex = start;
        let mut walk = vec![self.strategy(vertex)];
        for distance in (0..distances[start]?).rev() {
            let mut successors = self.successors(vertex).into_iter();
            vertex = successors.find(|&next| distances[next] == Some(distance))?;
            walk.push(self.strategy(vertex));
        }
        Some(walk)
    }

    /// The vertices, last first, of a c-improvement path from `start` to one that has a distance.
    fn c_path_to_known(
        &self,
        start: usize,
        known: &Distances,
    ) -> Result<Option<Vec<usize>>, Stopped> {
        let is_known = |vertex: usize| known[vertex].is_some();
        let mut parents = HashMap::from([(start, None)]);
        let mut stack = vec![start];
        while let Some(vertex) = stack.pop() {
            if is_known(vertex) {
                let path = std::iter::successors(Some(vertex), |child| parents[child]);
                return Ok(Some(path.collect()));
            }
            self.report_now_and_then(CHECKED_FOR_WAY_OUT, parents.len())?;
            for next in self.c_successors_or_goal(vertex, is_known) {
                if let Entry::Vacant(parent) = parents.entry(next) {
                    parent.insert(Some(vertex));
                    stack.push(next);
                }
            }
        }
        Ok(None)
    }

    /// A c-improvement path that ends where it began.
    fn find_c_cycle(&self) -> Result<Option<Walk>, Stopped> {
        // By Theorem 18, a game on a DAG has none. There each node is a component by itself.
        let is_dag = components(self.game).len() == self.game.n();
        if is_dag {
            return Ok(None);
        }
        let what = "joint strategies checked for the c-FIP";
        self.find_cycle(what, |vertex| self.c_successors(vertex))
    }

    /// A closed walk along `successors`, by depth-first search. `what` labels its progress reports.
    fn find_cycle(
        &self,
        what: &'static str,
        successors: impl Fn(usize) -> Vec<usize>,
    ) -> Result<Option<Walk>, Stopped> {
        let mut is_seen = vec![false; self.size];
        let mut is_on_path = vec![false; self.size];
        let mut path: Vec<Frame> = Vec::new();
        let mut roots = 0..self.size;
        let mut done = 0;
        loop {
            // The next vertex is a successor of the path's end, or a new root if the path is empty.
            let vertex = if let Some(frame) = path.last_mut() {
                let Some(successor) = frame.untried_successors.pop() else {
                    // No cycle lies beyond this vertex, so the search steps back.
                    is_on_path[frame.vertex] = false;
                    path.pop();
                    continue;
                };
                successor
            } else if let Some(root) = roots.next() {
                root
            } else {
                return Ok(None);
            };
            if is_on_path[vertex] {
                return Ok(Some(self.close_cycle(&path, vertex)));
            }
            if is_seen[vertex] {
                continue;
            }
            is_seen[vertex] = true;
            is_on_path[vertex] = true;
            done += 1;
            self.report_now_and_then(what, done)?;
            path.push(Frame {
                vertex,
                untried_successors: successors(vertex),
            });
        }
    }

    /// The walk from `repeated` to the end of the path, and from there back to `repeated`.
    fn close_cycle(&self, path: &[Frame], repeated: usize) -> Walk {
        path.iter()
            .map(|frame| frame.vertex)
            .skip_while(|&vertex| vertex != repeated)
            .chain([repeated])
            .map(|vertex| self.strategy(vertex))
            .collect()
    }
}
