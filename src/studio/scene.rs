//! What the current frame shows and picks out. It follows from the parts of the studio, and holds
//! no state.

use super::canvas::Layout;
use super::learning::Activity;
use super::playback::{Focus, Frame, Pause};
use super::shared::Shared;
use crate::drawing::pen::LeastType;
use crate::drawing::strip::{Badge, Look};
use crate::drawing::{Figure, LinkBonus, Outline, Shown, Spotlight};
use crate::game::algorithm_2;
use crate::paths::open_chain::{Grade, Grades};
use crate::shape::{CycleIndex, Model};
use crate::teaching::exercise::Kind;
use crate::teaching::lesson::Part;
use crate::teaching::question::Question;
use crate::words::grades::{Explanation, why_case, why_grade, why_mu};
use crate::words::sentence::{Mention, Sentence};
use crate::words::{argument, components};

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub model: Shared<Model>,
    pub layout: Shared<Layout>,
    pub frame: Shared<Frame>,
    pub focus: Option<Focus>,
    pub pointed: Option<Mention>,
    /// The lecturer's question, while it waits.
    pub pause: Option<Pause>,
    pub activity: Shared<Activity>,
}

impl Scene {
    pub fn title(&self) -> &str {
        match self.activity.screen() {
            Some(screen) => &screen.lesson.title,
            None if matches!(*self.activity, Activity::HandIn(_)) => "Your result",
            None if self.model.document.title.is_empty() => "Untitled game",
            None => &self.model.document.title,
        }
    }

    /// Why μ rose in the last iteration that has ended.
    pub fn reason(&self) -> Option<Sentence> {
        argument::reason(&self.model, self.frame.run(), self.frame.completed()?.1)
    }

    /// Not while a question waits, since it would be taken to be about the repair that is asked
    /// for.
    pub fn tells_reason(&self) -> bool {
        self.layout.strip.is_some()
            && self.activity.shows(Part::Cases)
            && !self.activity.is_asking()
            && self.pause.is_none()
    }

    /// What the reason names, while it is fresh; or the one thing in it that the user points at.
    fn mentions(&self) -> Vec<Mention> {
        match self.pointed {
            Some(mention) => vec![mention],
            None if !self.frame.ends_iteration() || !self.tells_reason() => Vec::new(),
            None => self
                .reason()
                .into_iter()
                .flat_map(|reason| reason.phrases)
                .filter_map(|phrase| phrase.mention)
                .collect(),
        }
    }

    pub fn shown(&self) -> Shown {
        let table = self
            .frame
            .run()
            .table
            .as_ref()
            .filter(|_| self.activity.shows(Part::Grades));
        Shown {
            grades: table.map(|table| table.rule),
            marks: self.activity.shows_marks(),
            least_type: LeastType::default(),
        }
    }

    /// The grades on a straight chain. Like μ, they are those of the last row, and stand still
    /// while a repair goes on.
    pub fn badges(&self) -> Vec<Badge> {
        let Some((table, row)) = self.frame.completed() else {
            return Vec::new();
        };
        let blanks = self.activity.blanks();
        let has_grades = self.activity.shows(Part::Grades);
        let nbr = table.rows[row]
            .measure
            .nbr
            .filter(|_| self.activity.shows(Part::Nbr));
        let badge = |(j, grade): (CycleIndex, Grade)| match has_grades {
            false => Badge {
                text: "",
                look: Look::Bare,
            },
            true if blanks.contains(&j) => Badge {
                text: "",
                look: Look::Ringed,
            },
            true => Badge::of(grade, nbr == Some(j)),
        };
        table
            .cycle_indices()
            .zip(table.grades(row))
            .map(badge)
            .collect()
    }

    /// The frame of which the picture shows the grades, if it shows any.
    pub fn graded_frame(&self) -> Option<usize> {
        let (table, row) = self.shown().grades.and(self.frame.completed())?;
        Some(if self.layout.strip.is_some() {
            table.rows[row].after
        } else {
            self.frame.number()
        })
    }

    pub fn figure<'a>(&'a self, spotlight: &'a Spotlight) -> Figure<'a> {
        let model = &*self.model;
        let placement = &self.layout.placement;
        Figure {
            model,
            placement,
            s: self.frame.s(),
            shown: self.shown(),
            spotlight: Some(spotlight),
        }
    }

    /// Why this grade, or why this component of μ.
    pub fn explanation(&self) -> Option<Explanation> {
        let (table, chain) = self
            .frame
            .run()
            .table
            .as_ref()
            .zip(self.model.shape.chain())?;
        match self.focus? {
            Focus::Grade(j) => Some(why_grade(&self.model, chain, self.frame.s(), j, table.rule)),
            Focus::Case(case) => Some(why_case(case)),
            Focus::Mu(component) => Some(why_mu(
                &Grades::new(table.grades(table.row_at(self.frame.number())).collect()),
                component,
            )),
            _ => None,
        }
    }

    /// The bonuses of the current cycle's link nodes.
    pub fn link_bonuses(&self) -> Vec<LinkBonus> {
        let Some((chain, j)) = self.model.shape.chain().zip(self.frame.cycle()) else {
            return Vec::new();
        };
        let links = [chain.down_link(j), Some(0)]
            .into_iter()
            .flatten()
            .map(|k| chain.cycle(j)[k]);
        links
            .filter_map(|link| {
                Some(LinkBonus {
                    from: chain.outer_predecessor(j, link)?,
                    link,
                })
            })
            .collect()
    }

    /// A lone component is the whole picture, and many would hide it.
    fn outlines(&self) -> Vec<Outline> {
        const MAX_NODES: usize = 600;
        let recording = self.frame.recording();
        let mover = components::mover(self.frame.run(), self.frame.number());
        let is_shown = self.activity.is_free()
            && recording.parts().len() > 1
            && self.model.game.n() <= MAX_NODES;
        let outline = |(_, part): (usize, &crate::paths::components::Part)| Outline {
            nodes: part.nodes.clone(),
            tag: part
                .cover
                .as_ref()
                .map_or("not covered", |cover| {
                    components::theorem(&cover.theorem, recording.is_strong)
                })
                .into(),
            is_current: mover.is_some_and(|mover| mover.nodes == part.nodes),
        };
        components::numbered(if is_shown { recording.parts() } else { &[] })
            .map(outline)
            .collect()
    }

    pub fn spotlight(&self) -> Spotlight {
        let lit = |nodes, cycles| Spotlight {
            nodes,
            cycles,
            ..Spotlight::default()
        };
        match (self.focus, self.explanation()) {
            (_, Some(why)) => return lit(why.nodes, why.cycles),
            (Some(Focus::Node(i)), _) => return lit(vec![i], Vec::new()),
            (Some(Focus::Coalition { colour, dropped }), _) => {
                let (deviation, dropouts) = algorithm_2(&self.model.game, self.frame.s(), colour);
                let doomed = dropouts.iter().skip(dropped).map(|dropout| dropout.node);
                return lit(doomed.chain(deviation.members).collect(), Vec::new());
            }
            _ => {}
        }
        let pointed_out = self
            .activity
            .feedback()
            .filter(|said| !said.nodes.is_empty() || !said.cycles.is_empty());
        let mut spotlight = match (&*self.activity, pointed_out) {
            (_, Some(feedback)) => lit(feedback.nodes.clone(), feedback.cycles.clone()),
            (Activity::Lesson(screen), _) => {
                let asked = self.activity.question().and_then(Question::cycle);
                lit(screen.light.clone(), asked.into_iter().collect())
            }
            (Activity::Exercise { exercise, .. }, _)
                if matches!(exercise.kind, Kind::Grade | Kind::Recolour) =>
            {
                lit(Vec::new(), vec![exercise.cycle])
            }
            _ => Spotlight::default(),
        };
        if !(self.activity.is_asking() && self.frame.is_at_horizon()) {
            spotlight.moves = self.frame.moves().to_vec();
        }
        spotlight.outlines = self.outlines();
        if self.layout.strip.is_some() {
            let is_lit = self.activity.shows(Part::Cycle)
                || (self.frame.number() > 0
                    && self.activity.shows(Part::Steps)
                    && !self.activity.is_asking());
            spotlight.cycles.extend(
                self.frame
                    .cycle()
                    .filter(|_| is_lit && self.pointed.is_none()),
            );
            for mention in self.mentions() {
                match mention {
                    Mention::Node(i) if !spotlight.nodes.contains(&i) => spotlight.nodes.push(i),
                    Mention::Cycle(j) if !spotlight.cycles.contains(&j) => spotlight.cycles.push(j),
                    _ => {}
                }
            }
        } else if self.activity.shows(Part::Cycle) {
            spotlight.cycles.extend(self.frame.cycle());
            spotlight.bonuses = self.link_bonuses();
        }
        spotlight
    }
}
