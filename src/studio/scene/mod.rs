//! What the picture of the current frame shows and highlights. A scene is derived from the other
//! parts of the studio, and has no state of its own.

mod spotlight;

use super::canvas::Layout;
use super::learning::Activity;
use super::playback::{Focus, Frame, Pause};
use super::shared::Shared;
use crate::drawing::pen::MinFontSize;
use crate::drawing::{Badge, ChainMarks, Detail, Figure, LinkBonus, Rect, Shown, Spotlight};
use crate::paths::open_chain::Grades;
use crate::shape::Model;
use crate::teaching::lesson::Part;
use crate::words::argument;
use crate::words::grades::{Explanation, why_case, why_grade, why_mu};
use crate::words::sentence::{Mention, Sentence};

/// All that a picture or a caption of the current frame depends on. It is cheap to clone and to
/// compare.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub model: Shared<Model>,
    pub layout: Shared<Layout>,
    pub frame: Shared<Frame>,
    /// What the user has asked to have explained.
    pub focus: Option<Focus>,
    /// The node or cycle whose name the user points at in a sentence.
    pub pointed: Option<Mention>,
    /// The lecturer's question for the class, while the run is paused for it.
    pub pause: Option<Pause>,
    pub activity: Shared<Activity>,
    /// Whether the user has asked for every node to show all its details.
    pub shows_details: bool,
    /// Whether the open tab is about the components of the graph.
    pub is_about_components: bool,
}

impl Scene {
    /// The title of the page: the lesson's, or the game's.
    pub fn title(&self) -> &str {
        let game_title = &self.model.document.title;
        match &*self.activity {
            Activity::Lesson(screen) => &screen.lesson.title,
            Activity::ResultPage(_) => "Your result",
            _ => {
                if game_title.is_empty() {
                    "Untitled game"
                } else {
                    game_title
                }
            }
        }
    }

    /// Whether the game is a chain whose cycles are drawn in a straight line.
    pub(super) fn is_straight(&self) -> bool {
        self.layout.strip.is_some()
    }

    /// Whether the run can go no further until the student has answered a question.
    pub(super) fn awaits_answer(&self) -> bool {
        self.activity.is_asking() && self.frame.is_at_horizon()
    }

    /// Why μ, the measure of progress, rose in the last iteration that has ended.
    pub fn reason(&self) -> Option<Sentence> {
        let (_, row) = self.frame.completed_row()?;
        argument::reason(&self.model, self.frame.run(), row)
    }

    /// Whether [`Self::reason`] is shown. It is hidden while a question is open, since the reader
    /// would take it to describe the repair that is being asked about.
    pub fn tells_reason(&self) -> bool {
        self.activity.shows(Part::Cases) && !self.activity.is_asking() && self.pause.is_none()
    }

    /// Which annotations the picture has.
    pub fn shown(&self) -> Shown {
        let grades = match &self.frame.run().table {
            Some(table) if self.activity.shows(Part::Grades) => Some(table.rule),
            _ => None,
        };
        // A lesson that does not lay its chain straight is about who earns what.
        let is_drawn_in_lesson = !self.activity.is_free() && !self.is_straight();
        let is_about_payoffs = is_drawn_in_lesson || self.activity.asks_for(Part::Payoffs);
        let detail = if self.shows_details {
            Detail::Full
        } else if is_about_payoffs {
            Detail::Payoff
        } else {
            Detail::Plain
        };
        Shown {
            grades,
            marks: self.activity.shows_marks(),
            detail,
            min_font: MinFontSize::default(),
        }
    }

    /// A badge with its grade for each cycle, if Algorithm 1 runs. Like μ, the grades are those
    /// after the last completed repair, and do not change during the next.
    pub fn badges(&self) -> Vec<Badge> {
        let Some((table, row)) = self.frame.completed_row() else {
            return Vec::new();
        };
        if !self.activity.shows(Part::Grades) {
            return vec![Badge::Hidden; table.m()];
        }
        let blanks = self.activity.hidden_grades();
        let shows_nbr = self.activity.shows(Part::Nbr);
        let nbr = table.rows[row].measure.nbr;
        let grades = table.cycle_indices().zip(table.grades(row));
        grades
            .map(|(j, grade)| {
                if blanks.contains(&j) {
                    Badge::Blank
                } else {
                    Badge::of(grade, shows_nbr && nbr == Some(j))
                }
            })
            .collect()
    }

    /// The wall and the bracket of a straight chain, within this window.
    pub fn chain_marks(&self, window: Rect, min_font: f64) -> Option<ChainMarks> {
        let (table, row) = self.frame.completed_row()?;
        Some(ChainMarks {
            strip: self.layout.strip?,
            measure: table.rows[row].measure,
            window,
            min_font,
            shows_wall: self.activity.shows(Part::Guard) || self.activity.shows(Part::Wall),
            shows_guard: self.activity.shows(Part::Guard),
            shows_prefix: self.activity.shows(Part::Prefix),
            shows_promise: self.activity.shows(Part::Mu),
        })
    }

    /// The frame whose grades the picture shows, if it shows any.
    pub fn graded_frame(&self) -> Option<usize> {
        if !self.activity.shows(Part::Grades) {
            return None;
        }
        let (table, row) = self.frame.completed_row()?;
        Some(table.rows[row].frame)
    }

    pub fn figure<'a>(&'a self, spotlight: &'a Spotlight) -> Figure<'a> {
        Figure {
            model: &self.model,
            placement: &self.layout.placement,
            s: self.frame.s(),
            shown: self.shown(),
            spotlight: Some(spotlight),
        }
    }

    /// The explanation of the grade, the case or the component of μ that is in focus.
    pub fn explanation(&self) -> Option<Explanation> {
        let focus = self.focus?;
        let chain = self.model.shape.chain()?;
        let (table, row) = self.frame.completed_row()?;
        match focus {
            Focus::Grade(j) => Some(why_grade(&self.model, chain, self.frame.s(), j, table.rule)),
            Focus::Case(case) => Some(why_case(case)),
            Focus::Mu(component) => {
                let grades = Grades::new(table.grades(row).collect());
                Some(why_mu(&grades, component))
            }
            Focus::Coalition { .. } | Focus::Node(_) => None,
        }
    }

    /// For each link of the current cycle (a node that it shares with a neighbouring cycle), the
    /// edge into it from that neighbour. The edge acts as a bonus during the repair.
    pub fn link_bonuses(&self) -> Vec<LinkBonus> {
        let Some(chain) = self.model.shape.chain() else {
            return Vec::new();
        };
        let Some(j) = self.frame.cycle() else {
            return Vec::new();
        };
        // The link to the next cycle is always the first node.
        let link_positions = [chain.down_link(j), Some(0)];
        let mut bonuses = Vec::new();
        for k in link_positions.into_iter().flatten() {
            let link = chain.cycle(j)[k];
            if let Some(from) = chain.outer_predecessor(j, link) {
                bonuses.push(LinkBonus { from, link });
            }
        }
        bonuses
    }
}
