//! Choosing the scale of a game, and the side for its caption. See [`super::room`] for the em.

use super::lettering::{Lettering, bare_bounds};
use super::narrow::narrow;
use super::room::{MARKS_HEIGHT, Planner, Side};
use super::stage::Stage;
use crate::drawing::{NAME_SIZE, Rect};
use crate::game::Point;

// These are sizes of an em, in the game's units.
const MIN_EM: u8 = NAME_SIZE as u8;
/// Up to this, nodes are large enough for the caption to stand beside the game.
const MAX_ROOMY_EM: u8 = 27;
/// Beyond this, a letter does not fit in its node.
const MAX_LETTERED_EM: u8 = 36;

/// In ems: how far the wall reaches to the left of a straight chain.
const WALL_OVERHANG: f64 = 0.2;

/// Where the labels of nodes may go.
#[derive(Clone, Copy)]
enum Labels {
    /// Where they look best, even if the game then does not fit.
    Free,
    /// Only within the room.
    Confined,
}

/// A game at the scale at which it fits.
pub struct Fit<'a> {
    pub stage: Stage<'a>,
    pub side: Side,
    pub em: f64,
    /// `None` for a game that is too large for text of the size of an em.
    pub lettering: Option<Lettering>,
    /// The rectangle that holds the game, with its wall and bracket.
    pub bounds: Rect,
}

impl<'a> Planner<'a> {
    /// A game with all its labels is best, and then one that is large. A chain would rather lose
    /// some names than have small text, since a node's place in it gives the name. Any other game
    /// keeps its labels, and they shrink.
    pub fn best_fit(self) -> Fit<'a> {
        let stage = &self.deck.stage;
        let is_complete = |fit: &Fit| fit.lettering.as_ref().is_some_and(|it| it.is_complete);
        let mut narrowed = stage.clone();
        narrow(&mut narrowed, &self.deck.model);

        let roomy = MIN_EM..=MAX_ROOMY_EM;
        let tight = MAX_ROOMY_EM + 1..=MAX_LETTERED_EM;
        let attempts = [
            (stage, Side::Right, Labels::Free, roomy.clone()),
            (stage, Side::Below, Labels::Free, roomy.clone()),
            (stage, Side::Below, Labels::Confined, roomy.clone()),
            (&narrowed, Side::Below, Labels::Confined, roomy),
            (&narrowed, Side::Below, Labels::Confined, tight.clone()),
            (&narrowed, Side::Right, Labels::Confined, tight),
        ];
        let mut largest: Option<Fit> = None;
        for (stage, side, labels, ems) in attempts {
            for fit in ems.filter_map(|em| self.lettered(stage, side, labels, f64::from(em))) {
                if is_complete(&fit) {
                    return fit;
                }
                if largest.as_ref().is_none_or(|other| fit.em < other.em) {
                    largest = Some(fit);
                }
            }
        }
        match largest {
            Some(fit) if self.deck.model.shape.chain().is_some() => fit,
            _ => self.shrunk(),
        }
    }

    /// The game with text of this size, unless it does not fit.
    fn lettered(self, stage: &Stage<'a>, side: Side, labels: Labels, em: f64) -> Option<Fit<'a>> {
        let model = &self.deck.model;
        let size = self.game_room(side) * em;
        let bare = self.with_wall(bare_bounds(model, &stage.placement), em);
        if bare.scale_to_fit(size) < 1.0 {
            return None;
        }
        let limit = match labels {
            Labels::Free => None,
            Labels::Confined => Some(Rect::around(bare.centre(), size)),
        };
        let lettering = Lettering::new(model, &stage.placement, em, limit, self.room.is_grey);
        let body = self.with_wall(lettering.bounds, em);
        if body.scale_to_fit(size) < 1.0 {
            return None;
        }

        // The wall and the bracket keep clear of the labels in their new places.
        let mut stage = stage.clone();
        for (node, places) in stage.placement.nodes.iter_mut().zip(&lettering.nodes) {
            let label = places.label.unwrap_or(Rect::point(node.centre));
            node.label = label.shifted(node.centre * -1.0);
        }
        if let Some(strip) = &mut stage.strip {
            strip.body = lettering.bounds;
        }
        Some(Fit {
            stage,
            side,
            em,
            lettering: Some(lettering),
            bounds: self.with_bracket(body, em),
        })
    }

    /// The game as the page draws it, as large as it can be.
    fn shrunk(self) -> Fit<'a> {
        let size = self.usual_body().size();
        let em_for = |side: Side| {
            let room = self.game_room(side) - Point::new(WALL_OVERHANG, 0.0);
            f64::max(size.x / room.x, size.y / room.y).max(NAME_SIZE)
        };
        let side = if em_for(Side::Right) <= em_for(Side::Below) {
            Side::Right
        } else {
            Side::Below
        };
        self.unlettered(side, em_for(side))
    }

    pub fn unlettered(self, side: Side, em: f64) -> Fit<'a> {
        Fit {
            stage: self.deck.stage.clone(),
            side,
            em,
            lettering: None,
            bounds: self.with_bracket(self.with_wall(self.usual_body(), em), em),
        }
    }

    fn usual_body(self) -> Rect {
        match self.deck.stage.strip {
            Some(strip) => strip.body.union(Rect::point(Point::default())),
            None => self.deck.bounds,
        }
    }

    fn with_wall(self, mut body: Rect, em: f64) -> Rect {
        if self.is_straight() {
            body.min.x = body.min.x.min(-WALL_OVERHANG * em);
        }
        body
    }

    fn with_bracket(self, mut body: Rect, em: f64) -> Rect {
        if self.is_straight() {
            body.min.y -= MARKS_HEIGHT * em;
        }
        body
    }
}
