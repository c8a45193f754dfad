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
        if let Some(j) = self.frame.cycle()
            && self.lights_current_cycle()
        {
            spotlight.cycles.push(j);
        }
        if self.is_straight() {
            for mention in self.mentions() {
                add_mention(&mut spotlight, mention);
            }
        } else if self.activity.shows(Part::Cycle) {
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

    /// Whether the cycle under repair is highlighted. A chain that is drawn in a straight line also
    /// highlights it while the run is being watched, but never while the user points at a name.
    fn lights_current_cycle(&self) -> bool {
        let activity = &self.activity;
        if !self.is_straight() {
            return activity.shows(Part::Cycle);
        }
        let is_watching_run =
            self.frame.number() > 0 && activity.shows(Part::Steps) && !activity.is_asking();
        (activity.shows(Part::Cycle) || is_watching_run) && self.pointed.is_none()
    }

    /// The node or cycle whose name the user points at. Otherwise, at the end of an iteration, all
    /// those named in the sentence on why μ rose.
    fn mentions(&self) -> Vec<Mention> {
        if let Some(mention) = self.pointed {
            return vec![mention];
        }
        if self.frame.ends_iteration()
            && self.tells_reason()
            && let Some(reason) = self.reason()
        {
            let phrases = reason.phrases.into_iter();
            return phrases.filter_map(|phrase| phrase.mention).collect();
        }
        Vec::new()
    }

    /// An outline round each component, tagged with the theorem that covers it. A lone component
    /// has none, as it is the whole picture.
    fn outlines(&self) -> Vec<Outline> {
        let recording = self.frame.recording();
        let is_outlined = self.activity.is_free()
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

fn add_mention(spotlight: &mut Spotlight, mention: Mention) {
    match mention {
        Mention::Node(i) if !spotlight.nodes.contains(&i) => spotlight.nodes.push(i),
        Mention::Cycle(j) if !spotlight.cycles.contains(&j) => spotlight.cycles.push(j),
        _ => {}
    }
}
