//! From the state to the picture: what this frame shows and picks out.

use super::{Activity, Focus, Studio};
use crate::drawing::Spotlight;
use crate::drawing::{Figure, Shown, improvement_graph, svg};
use crate::error::{Error, Result};
use crate::game::{Node, algorithm_2};
use crate::paths::Cursor;
use crate::paths::open_chain::Grades;
use crate::search::{MAX_DRAWN, Space, UNWATCHED};
use crate::teaching::exercise::Kind;
use crate::teaching::lesson::Part;
use crate::words::grades::{Explanation, why_grade, why_mu};

/// A handout has at most this many pictures.
pub const MAX_PICTURES: usize = 60;

impl Studio {
    pub fn shown(&self) -> Shown {
        let is_hidden = matches!(&self.activity, Activity::Exercise(exercise, None) if matches!(exercise.kind, Kind::Grade | Kind::NextMove));
        Shown {
            grades: self.playback.run.table.as_ref().filter(|_| self.shows(Part::Grades)).map(|table| table.rule),
            marks: !is_hidden,
        }
    }

    pub fn figure<'a>(&'a self, spotlight: &'a Spotlight) -> Figure<'a> {
        Figure {
            model: &self.model,
            placement: &self.placement,
            s: self.playback.s(),
            shown: self.shown(),
            spotlight: Some(spotlight),
        }
    }

    /// Why this grade, or why this component of μ.
    pub fn explanation(&self) -> Option<Explanation> {
        let (table, chain) = self.playback.run.table.as_ref().zip(self.model.shape.chain())?;
        match *self.focus.as_ref()? {
            Focus::Grade(j) => Some(why_grade(&self.model, chain, self.playback.s(), j, table.rule)),
            Focus::Mu(component) => {
                Some(why_mu(&Grades::new(table.grades(table.row_at(self.playback.frame())).collect()), component))
            }
            _ => None,
        }
    }

    /// The link nodes of the current cycle, each after the node of the other cycle that gives it its bonus.
    pub fn link_bonuses(&self) -> Vec<(Node, Node)> {
        let Some((chain, j)) = self.model.shape.chain().zip(self.playback.cycle()) else { return Vec::new() };
        let links = [chain.down_link(j), Some(0)].into_iter().flatten().map(|k| chain.cycle(j)[k]);
        links.filter_map(|link| Some((chain.outer_predecessor(j, link)?, link))).collect()
    }

    pub fn spotlight(&self) -> Spotlight {
        let lit = |nodes, cycles| Spotlight { nodes, cycles, ..Spotlight::default() };
        match (&self.focus, self.explanation()) {
            (_, Some(why)) => return lit(why.nodes, why.cycles),
            (Some(Focus::Nodes(nodes)), _) => return lit(nodes.clone(), Vec::new()),
            (Some(Focus::Coalition { colour, dropped }), _) => {
                let (deviation, dropouts) = algorithm_2(&self.model.game, self.playback.s(), *colour);
                return lit(
                    dropouts.iter().skip(*dropped).map(|dropout| dropout.node).chain(deviation.members).collect(),
                    Vec::new(),
                );
            }
            _ => {}
        }
        let mut spotlight = match &self.activity {
            Activity::Free => Spotlight::default(),
            Activity::Lesson(reading) => lit(reading.light.clone(), Vec::new()),
            Activity::Exercise(_, Some(feedback)) => lit(feedback.nodes.clone(), feedback.cycles.clone()),
            Activity::Exercise(exercise, None) => lit(
                Vec::new(),
                matches!(exercise.kind, Kind::Grade | Kind::Recolour).then_some(exercise.cycle).into_iter().collect(),
            ),
        };
        spotlight.moves =
            self.playback.frame().checked_sub(1).map_or(Vec::new(), |step| self.playback.run.steps[step].to_vec());
        if self.shows(Part::Cycle) {
            spotlight.cycles.extend(self.playback.cycle());
            spotlight.bonuses = self.link_bonuses();
        }
        spotlight
    }

    /// The frames of a handout with their pictures: after each iteration of Algorithm 1, or else after each step.
    pub fn handout(&self) -> Vec<(usize, String)> {
        let run = &self.playback.run;
        let frames: Vec<usize> = run
            .table
            .as_ref()
            .map_or_else(|| (0..=run.len()).collect(), |table| table.rows.iter().map(|row| row.after).collect());
        let mut cursor = Cursor::new(run);
        let picture = |frame| {
            cursor.seek(run, frame);
            let repaired = run.table.as_ref().and_then(|table| table.rows[table.row_at(frame)].iteration.as_ref());
            let moves =
                frame.checked_sub(1).filter(|_| repaired.is_none()).map_or(Vec::new(), |step| run.steps[step].to_vec());
            let spotlight = Spotlight {
                moves,
                cycles: repaired.map(|iteration| iteration.j).into_iter().collect(),
                ..Spotlight::default()
            };
            (frame, svg::document(&Figure { s: &cursor.s, ..self.figure(&spotlight) }))
        };
        frames.into_iter().take(MAX_PICTURES.min(20_000 / self.model.game.n().max(1)).max(1)).map(picture).collect()
    }

    /// As SVG, with the current path and frame on it.
    pub fn improvement_graph(&self) -> Result<String> {
        let (game, run) = (&self.model.game, &self.playback.run);
        let space = Space::new(game, UNWATCHED).ok().filter(|space| space.size <= MAX_DRAWN);
        let space = space.ok_or_else(|| {
            Error::new(format!("The graph is drawn for games of up to {MAX_DRAWN} joint strategies."))
        })?;
        let vertices: Vec<_> = (0..space.size).map(|index| space.strategy(index)).collect();
        let edges: Vec<_> =
            (0..space.size).flat_map(|from| space.successors(from).into_iter().map(move |to| (from, to))).collect();
        let mut cursor = Cursor::new(run);
        let vertex = |frame| {
            cursor.seek(run, frame);
            space.index(&cursor.s)
        };
        let path: Vec<usize> = (0..=run.len()).map(vertex).collect();
        Ok(improvement_graph::draw(
            game,
            &self.placement.palette,
            &vertices,
            &edges,
            &path,
            path[self.playback.frame()],
        ))
    }
}
