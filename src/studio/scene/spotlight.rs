//! Which nodes, cycles, moves and components are highlighted in the picture of a scene.

use super::Scene;
use crate::drawing::{Outline, Spotlight};
use crate::game::{Colour, Node, algorithm_2};
use crate::shape::CycleIndex;
use crate::studio::learning::Activity;
use crate::studio::playback::Focus;
use crate::teaching::exercise::Kind;
use crate::teaching::lesson::Part;
use crate::teaching::question::Question;
use crate::words::components;
use crate::words::sentence::Mention;

/// A game with more nodes than this gets no outlines round its components, since they would hide
/// it.
const MAX_OUTLINED_NODES: usize = 600;

impl Scene {
    /// All that is highlighted. While something is being explained, nothing else is.
    pub fn spotlight(&self) -> Spotlight {
        if let Some(spotlight) = self.focus_spotlight() {
            return spotlight;
        }
        let mut spotlight = self.activity_spotlight();
        if !self.awaits_answer() {
            spotlight.moves = self.frame.moves().to_vec();
        }
        spotlight.outlines = self.outlines();
        match self.pointed {
            Some(Mention::Node(i)) => spotlight.nodes.push(i),
            Some(Mention::Cycle(j)) => spotlight.cycles.push(j),
            None => spotlight.cycles.extend(self.current_cycle()),
        }
        let explains_links = self.activity.asks_for(Part::Cycle) || self.shows_details;
        if explains_links && !self.is_straight() {
            spotlight.bonuses = self.link_bonuses();
        }
        spotlight
    }

    /// Highlights what is being explained, if anything is.
    fn focus_spotlight(&self) -> Option<Spotlight> {
        let spotlight = match self.focus? {
            Focus::Node(i) => lighting(vec![i], Vec::new()),
            Focus::Coalition { colour, dropped } => {
                lighting(self.candidates(colour, dropped), Vec::new())
            }
            Focus::Grade(_) | Focus::Mu(_) | Focus::Case(_) => {
                let explanation = self.explanation()?;
                lighting(explanation.nodes, explanation.cycles)
            }
        };
        Some(spotlight)
    }

    /// The candidates that remain in Algorithm 2 after `dropped` of them have dropped out.
    fn candidates(&self, colour: Colour, dropped: usize) -> Vec<Node> {
        let (deviation, dropouts) = algorithm_2(&self.model.game, self.frame.s(), colour);
        let yet_to_drop = dropouts.iter().skip(dropped).map(|dropout| dropout.node);
        yet_to_drop.chain(deviation.members).collect()
    }

    /// What the feedback to an answer points out, or else what the lesson or exercise asks about.
    fn activity_spotlight(&self) -> Spotlight {
        if let Some(feedback) = self.activity.feedback()
            && (!feedback.nodes.is_empty() || !feedback.cycles.is_empty())
        {
            return lighting(feedback.nodes.clone(), feedback.cycles.clone());
        }
        match &*self.activity {
            Activity::Lesson(screen) => {
                let asked_about = self.activity.question().and_then(Question::cycle);
                lighting(screen.light.clone(), asked_about.into_iter().collect())
            }
            Activity::Exercise { exercise, .. }
                if matches!(exercise.kind, Kind::Grade | Kind::Recolour) =>
            {
                lighting(Vec::new(), vec![exercise.cycle])
            }
            _ => Spotlight::default(),
        }
    }

    /// The cycle to shade. That is NBR, which is being repaired or is next. A lesson shades the one
    /// that the latest step belongs to, since that is what its text is about.
    fn current_cycle(&self) -> Option<CycleIndex> {
        let activity = &self.activity;
        if activity.is_free() {
            return self.frame.nbr();
        }
        let is_watching_run = self.is_straight()
            && self.frame.number() > 0
            && activity.shows(Part::Steps)
            && !activity.is_asking();
        self.frame
            .cycle()
            .filter(|_| activity.shows(Part::Cycle) || is_watching_run)
    }

    /// An outline round each component, tagged with the theorem that covers it. A lone component
    /// has none, as it is the whole picture.
    fn outlines(&self) -> Vec<Outline> {
        let recording = self.frame.recording();
        let is_outlined = self.activity.is_free()
            && (self.is_about_components || self.shows_details)
            && recording.parts().len() > 1
            && self.model.game.n() <= MAX_OUTLINED_NODES;
        if !is_outlined {
            return Vec::new();
        }

        let moving_part = components::mover(self.frame.run(), self.frame.number());
        let mut outlines = Vec::new();
        for (_, part) in components::numbered(recording.parts()) {
            let tag = match &part.cover {
                Ok(cover) => components::theorem(&cover.theorem, recording.is_strong),
                Err(_) => "not covered",
            };
            outlines.push(Outline {
                nodes: part.nodes.clone(),
                tag: tag.into(),
                is_current: moving_part.is_some_and(|moving| moving.nodes == part.nodes),
            });
        }
        outlines
    }
}

/// A spotlight on these nodes and cycles alone.
fn lighting(nodes: Vec<Node>, cycles: Vec<CycleIndex>) -> Spotlight {
    Spotlight {
        nodes,
        cycles,
        ..Spotlight::default()
    }
}
