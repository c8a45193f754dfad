//! The menus of a node, an edge, a cycle and the canvas.

use super::canvas::{CanvasMessage, Popup, PopupMessage, Tool, Topic};
use super::chrome::{ChromeMessage, Tab};
use super::editor::Edit;
use super::message::{Effect, Message};
use super::playback::PlaybackMessage;
use super::selection::Selection;
use super::{Command, Studio, narration};
use crate::drawing::{Swatch, stamp};
use crate::game::{Colour, Node, Point};
use crate::paths::open_chain::{self, Grade};
use crate::shape::{Chain, CycleIndex};
use std::cmp::Ordering;
use std::ops::RangeInclusive;

/// The most colours that a row lists.
const MAX_COLOURS: usize = 8;
/// The sizes in which a menu offers a new cycle.
const CYCLE_SIZES: RangeInclusive<usize> = 3..=6;

/// What a menu shows, and the message that each of its items sends.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Menu {
    pub title: String,
    pub lines: Vec<Line>,
}

/// A line of a menu.
#[derive(Clone, Debug, PartialEq)]
pub enum Line {
    Action {
        label: String,
        /// The keys that do the same, if any do.
        keys: &'static str,
        message: Message,
    },
    /// Options side by side. The label and an option's name make a phrase.
    Row {
        label: &'static str,
        options: Vec<Choice>,
    },
    /// A separator between groups.
    Rule,
}

/// One option in a row.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub name: String,
    /// For a colour, what is shown in place of the name.
    pub swatch: Option<Swatch>,
    /// For anything else, the short text that is shown in place of the name.
    pub sign: String,
    pub is_current: bool,
    pub message: Message,
}

impl Choice {
    fn with_sign(name: String, sign: String, message: impl Into<Message>) -> Self {
        Self {
            name,
            swatch: None,
            sign,
            is_current: false,
            message: message.into(),
        }
    }

    fn of_colour(studio: &Studio, colour: Colour, message: impl Into<Message>) -> Self {
        let palette = &studio.canvas().layout().placement.palette;
        Self {
            name: studio.editor().model().document.colour_name(colour),
            swatch: Some(palette[colour].clone()),
            sign: String::new(),
            is_current: false,
            message: message.into(),
        }
    }

    fn current_if(self, is_current: bool) -> Self {
        Self { is_current, ..self }
    }
}

impl Menu {
    /// The menu that opens at this point of the plane.
    pub fn new(studio: &Studio, topic: Topic, at: Point) -> Self {
        let mut menu = Self::default();
        match topic {
            Topic::Selection => menu.fill_for_selection(studio, at),
            Topic::Cycle(j) => menu.fill_for_cycle(studio, j, at),
            Topic::Canvas => menu.fill_for_canvas(studio, at),
        }
        menu
    }

    fn fill_for_selection(&mut self, studio: &Studio, at: Point) {
        let selection = studio.canvas().selection();
        self.title = narration::selection_title(studio.editor().model(), selection);
        if selection.nodes.is_empty() {
            self.add_edge_actions(selection);
        } else {
            self.add_action("Edit…", "Enter", Command::Edit);
            self.add_colour_rows(studio);
            self.lines.push(Line::Rule);
            match selection.only_node() {
                Some(i) => self.add_node_actions(studio, i, at),
                None => self.add_action("Join in a cycle", "", Edit::JoinInCycle),
            }
        }
        self.lines.push(Line::Rule);
        self.add_action("Copy", "Ctrl+C", Command::Copy);
        self.add_action("Duplicate", "Ctrl+D", Edit::Duplicate);
        self.add_action("Delete", "Delete", Edit::Delete);
    }

    fn add_edge_actions(&mut self, selection: &Selection) {
        self.add_action("Set the weight…", "0–9", Command::Edit);
        self.add_action("Reverse", "R", Edit::Reverse);
        if let [edge] = selection.edges[..] {
            self.add_action("Insert a node", "", Edit::InsertNode(edge));
        }
    }

    /// The colours that the selected nodes can start on, be offered, and move to.
    fn add_colour_rows(&mut self, studio: &Studio) {
        let model = studio.editor().model();
        let selection = studio.canvas().selection();
        let nodes = &selection.nodes;
        let colours = model.document.all_colours();

        let starts = colours.clone().map(|colour| {
            let all_start_on_it = nodes
                .iter()
                .all(|&i| model.document.nodes[i].strategy == colour);
            Choice::of_colour(studio, colour, Edit::Start(colour)).current_if(all_start_on_it)
        });
        self.add_colour_row("Start on", starts);

        let offers = colours.clone().map(|colour| {
            let all_have_it = nodes.iter().all(|&i| model.game.allows(i, colour));
            Choice::of_colour(studio, colour, Command::ToggleOffer(colour)).current_if(all_have_it)
        });
        self.add_colour_row("Offer", offers);

        let s = studio.playback().frame().s();
        let moves = colours
            .filter(|&colour| narration::prospect(model, s, selection, colour).possible)
            .map(|colour| Choice::of_colour(studio, colour, PlaybackMessage::Move(colour)));
        self.add_colour_row("Move by hand to", moves);
    }

    /// What can be done only when one node is selected.
    fn add_node_actions(&mut self, studio: &Studio, i: Node, at: Point) {
        self.add_action("Draw an edge from here", "D", Command::DrawEdge);
        self.add_new_cycle_row(|size| Edit::HangCycle(i, size));
        self.add_action(
            "Select more nodes",
            "",
            CanvasMessage::ExtendSelection(true),
        );
        for (index, cycle) in studio.editor().model().shape.cycles().enumerate() {
            if cycle.contains(&i) {
                let j = CycleIndex::new(index);
                let open_its_menu = PopupMessage::Open(Popup::Menu(Topic::Cycle(j), at));
                self.add_action(&format!("Cycle {j}…"), "", open_its_menu);
            }
        }
    }

    fn fill_for_cycle(&mut self, studio: &Studio, j: CycleIndex, at: Point) {
        let shape = &studio.editor().model().shape;
        let Some(cycle) = shape.cycles().nth(j.index()) else {
            return;
        };
        self.title = format!("Cycle {j}");
        // A chain grows at `[j,1]`, the node that a cycle shares with the next.
        let hang_on = match shape.chain() {
            Some(chain) => chain.first_node(j),
            None => rightmost_node(studio, cycle),
        };
        self.add_new_cycle_row(|size| Edit::HangCycle(hang_on, size));
        if let Some(edge) = nearest_edge(studio, cycle, at) {
            self.add_action("Insert a node", "", Edit::InsertNode(edge));
        }
        if let Some(chain) = shape.chain() {
            self.add_grade_row(studio, chain, j);
        }
        let select = CanvasMessage::Select(Selection::nodes(cycle.to_vec()));
        self.add_action("Select its nodes", "", select);
    }

    fn add_grade_row(&mut self, studio: &Studio, chain: &Chain, j: CycleIndex) {
        let model = studio.editor().model();
        let rule = studio.playback().plan().rule;
        let current = open_chain::grade(&model.game, chain, &model.document.start(), j, rule);
        let choice = |grade: Grade| {
            let edit = Edit::Grade(j, grade, rule);
            Choice::with_sign(grade.to_string(), grade.to_string(), edit)
                .current_if(grade == current)
        };
        self.lines.push(Line::Row {
            label: "Set up grade",
            options: Grade::ALL.into_iter().map(choice).collect(),
        });
    }

    fn fill_for_canvas(&mut self, studio: &Studio, at: Point) {
        self.title = "Canvas".into();
        if studio.canvas().is_straight() {
            // A chain laid out straight has coordinates of its own, which cannot place a node.
            self.add_new_cycle_row(Edit::AddCycle);
            self.add_action("Paste", "Ctrl+V", Effect::Paste(None));
        } else {
            self.add_action("Add a node", "A", Edit::AddNodeNear(at));
            self.add_new_cycle_row(|size| Edit::Stamp {
                on: None,
                points: stamp::around(at, size),
            });
            self.add_action("Paste", "Ctrl+V", Effect::Paste(Some(at)));
        }
        self.add_action("Colours…", "", ChromeMessage::Tab(Tab::Game));
        if studio.editor().model().game.n() > 0 {
            self.lines.push(Line::Rule);
            self.add_action("Select all", "Ctrl+A", CanvasMessage::SelectAll);
            self.add_action(
                "Select with a box",
                "Shift+drag",
                CanvasMessage::Tool(Tool::Box),
            );
            self.add_action("Draw edges", "E", CanvasMessage::Tool(Tool::Edge));
            self.add_action("Tidy layout", "T", Edit::Tidy);
            self.add_action("Fit to view", "F", CanvasMessage::Fit);
        }
    }

    fn add_action(&mut self, label: &str, keys: &'static str, message: impl Into<Message>) {
        self.lines.push(Line::Action {
            label: label.into(),
            keys,
            message: message.into(),
        });
    }

    /// The row that adds a cycle, by the edit that `add_cycle` gives for its size.
    fn add_new_cycle_row(&mut self, add_cycle: impl Fn(usize) -> Edit) {
        let choice = |size: usize| {
            Choice::with_sign(format!("{size} nodes"), size.to_string(), add_cycle(size))
        };
        self.lines.push(Line::Row {
            label: "Add a cycle of",
            options: CYCLE_SIZES.map(choice).collect(),
        });
    }

    /// A row without colours is left out.
    fn add_colour_row(&mut self, label: &'static str, choices: impl Iterator<Item = Choice>) {
        let options: Vec<Choice> = choices.take(MAX_COLOURS).collect();
        if !options.is_empty() {
            self.lines.push(Line::Row { label, options });
        }
    }
}

fn rightmost_node(studio: &Studio, cycle: &[Node]) -> Node {
    let placement = &studio.canvas().layout().placement;
    let x = |i: Node| placement.position(i).x;
    let nodes = cycle.iter().copied();
    nodes
        .max_by(|&a, &b| compare_in_whole_units(x(a), x(b)))
        .unwrap_or(cycle[0])
}

/// The edge of the cycle that is nearest to this point of the plane.
fn nearest_edge(studio: &Studio, cycle: &[Node], at: Point) -> Option<usize> {
    let model = studio.editor().model();
    let placement = &studio.canvas().layout().placement;
    let mut distances = Vec::new();
    for &i in cycle {
        for &index in &placement.incident[i] {
            let edge = model.document.edges[index];
            if edge.source == i && cycle.contains(&edge.target) {
                distances.push((index, placement.curve(model, index).distance(at)));
            }
        }
    }
    distances
        .into_iter()
        .min_by(|&(_, a), &(_, b)| compare_in_whole_units(a, b))
        .map(|(index, _)| index)
}

/// Compares two lengths without their fractions. In a regular polygon many are equal, and then the
/// order of the cycle should decide, and not rounding errors.
fn compare_in_whole_units(a: f64, b: f64) -> Ordering {
    a.trunc().partial_cmp(&b.trunc()).unwrap_or(Ordering::Equal)
}
