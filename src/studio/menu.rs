//! The menus of a node, an edge, a cycle and the canvas.

use super::Studio;
use super::canvas::{CanvasMessage, Popup, PopupMessage, Topic};
use super::commands::Command;
use super::editor::Edit;
use super::message::{Effect, Message};
use super::narration;
use super::playback::PlaybackMessage;
use super::selection::Selection;
use crate::drawing::{Swatch, stamp};
use crate::game::{Colour, Node, Point};
use crate::paths::open_chain::{self, Grade};
use crate::shape::CycleIndex;

/// A row has no more colours.
const MAX_COLOURS: usize = 8;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Menu {
    pub title: String,
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Line {
    /// With the keys that do the same.
    Action {
        label: String,
        keys: &'static str,
        message: Message,
    },
    /// The label and an option's name make a phrase.
    Row {
        label: &'static str,
        options: Vec<Choice>,
    },
    Rule,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub name: String,
    /// Shown in place of the name.
    pub swatch: Option<Swatch>,
    /// Shown in place of the name too.
    pub sign: String,
    pub is_current: bool,
    pub message: Message,
}

impl Choice {
    fn new(name: String, sign: String, message: impl Into<Message>) -> Self {
        Self {
            name,
            sign,
            swatch: None,
            is_current: false,
            message: message.into(),
        }
    }
}

impl Menu {
    pub fn new(studio: &Studio, topic: Topic, at: Point) -> Self {
        let mut menu = Self::default();
        let selection = studio.canvas().selection();
        match topic {
            Topic::Selection => {
                menu.title = narration::selected(studio.editor().model(), selection);
                if selection.nodes.is_empty() {
                    menu.edges(selection)
                } else {
                    menu.nodes(studio, at)
                }
                menu.lines.push(Line::Rule);
                menu.action("Copy", "Ctrl+C", Command::Copy);
                menu.action("Duplicate", "Ctrl+D", Edit::Duplicate);
                menu.action("Delete", "Delete", Edit::Delete);
            }
            Topic::Cycle(j) => menu.cycle(studio, j, at),
            Topic::Canvas => menu.canvas(studio, at),
        }
        menu
    }

    fn action(&mut self, label: &str, keys: &'static str, message: impl Into<Message>) {
        self.lines.push(Line::Action {
            label: label.into(),
            keys,
            message: message.into(),
        });
    }

    fn sizes(&mut self, label: &'static str, edit: &dyn Fn(usize) -> Edit) {
        let options = (3..=6)
            .map(|size| Choice::new(format!("{size} nodes"), size.to_string(), edit(size)))
            .collect();
        self.lines.push(Line::Row { label, options });
    }

    /// `choice` gives the message for a colour that is to be listed, and whether that is the
    /// current one.
    fn colours(
        &mut self,
        studio: &Studio,
        label: &'static str,
        choice: &dyn Fn(Colour) -> Option<(Message, bool)>,
    ) {
        let document = &studio.editor().model().document;
        let palette = &studio.canvas().layout().placement.palette;
        let options = document.all_colours().filter_map(|colour| {
            let (message, is_current) = choice(colour)?;
            let plain = Choice::new(document.colour_name(colour), String::new(), message);
            Some(Choice {
                swatch: Some(palette[colour].clone()),
                is_current,
                ..plain
            })
        });
        let options: Vec<_> = options.take(MAX_COLOURS).collect();
        self.lines
            .extend((!options.is_empty()).then_some(Line::Row { label, options }));
    }

    fn nodes(&mut self, studio: &Studio, at: Point) {
        let model = studio.editor().model();
        let selection = studio.canvas().selection();
        let s = studio.playback().frame().s();
        let all = |holds: &dyn Fn(Node) -> bool| selection.nodes.iter().all(|&i| holds(i));
        self.action("Edit…", "Enter", Command::Edit);
        self.colours(studio, "Start on", &|colour| {
            Some((
                Edit::Start(colour).into(),
                all(&|i| model.document.nodes[i].strategy == colour),
            ))
        });
        self.colours(studio, "Offer", &|colour| {
            Some((
                Command::ToggleOffer(colour).into(),
                all(&|i| model.game.allows(i, colour)),
            ))
        });
        self.colours(studio, "Move by hand to", &|colour| {
            narration::prospect(model, s, selection, colour)
                .possible
                .then(|| (PlaybackMessage::Move(colour).into(), false))
        });
        self.lines.push(Line::Rule);
        let Some(i) = selection.only_node() else {
            return self.action("Join in a cycle", "", Edit::JoinInCycle);
        };
        self.action("Draw an edge from here", "D", Command::DrawEdge);
        self.sizes("Add a cycle of", &|size| Edit::HangCycle(i, size));
        self.action("Select more nodes", "", CanvasMessage::Gather(true));
        for (index, _) in model
            .shape
            .cycles()
            .enumerate()
            .filter(|(_, cycle)| cycle.contains(&i))
        {
            let j = CycleIndex::new(index);
            self.action(
                &format!("Cycle {j}…"),
                "",
                PopupMessage::Open(Popup::Menu(Topic::Cycle(j), at)),
            );
        }
    }

    fn edges(&mut self, selection: &Selection) {
        self.action("Set the weight…", "0–9", Command::Edit);
        self.action("Reverse", "R", Edit::Reverse);
        if let [edge] = selection.edges[..] {
            self.action("Insert a node", "", Edit::InsertNode(edge));
        }
    }

    fn cycle(&mut self, studio: &Studio, j: CycleIndex, at: Point) {
        let model = studio.editor().model();
        let placement = &studio.canvas().layout().placement;
        let Some(cycle) = model.shape.cycles().nth(j.index()) else {
            return;
        };
        self.title = format!("Cycle {j}");
        let rightmost = cycle
            .iter()
            .copied()
            .max_by_key(|&i| placement.position(i).x as i64);
        let on = rightmost
            .filter(|_| model.shape.chain().is_none())
            .unwrap_or(cycle[0]);
        self.sizes("Add a cycle of", &|size| Edit::HangCycle(on, size));
        let is_own = |&edge: &usize| cycle.contains(&model.document.edges[edge].target);
        let leaving = |&i: &Node| {
            placement.incident[i]
                .iter()
                .copied()
                .filter(move |&edge| model.document.edges[edge].source == i)
        };
        let edges = cycle.iter().flat_map(leaving).filter(is_own);
        if let Some(edge) =
            edges.min_by_key(|&edge| placement.curve(model, edge).distance(at) as i64)
        {
            self.action("Insert a node", "", Edit::InsertNode(edge));
        }
        if let Some(chain) = model.shape.chain() {
            let rule = studio.playback().plan().rule;
            let now = open_chain::grade(&model.game, chain, &model.document.start(), j, rule);
            let choice = |grade: Grade| Choice {
                is_current: grade == now,
                ..Choice::new(
                    grade.to_string(),
                    grade.to_string(),
                    Edit::Grade(j, grade, rule),
                )
            };
            self.lines.push(Line::Row {
                label: "Set up grade",
                options: Grade::ALL.map(choice).into(),
            });
        }
        self.action(
            "Select its nodes",
            "",
            CanvasMessage::Select(Selection::nodes(cycle.to_vec())),
        );
    }

    fn canvas(&mut self, studio: &Studio, at: Point) {
        self.title = "Canvas".into();
        let at = Some(at).filter(|_| !studio.canvas().is_straight());
        let model = studio.editor().model();
        if let Some(at) = at {
            self.action("Add a node", "A", Edit::AddNodeNear(at));
            self.sizes("Add a cycle of", &|size| Edit::Stamp {
                on: None,
                points: stamp::around(at, size),
            });
        } else {
            self.sizes("Add a cycle of", &Edit::AddCycle);
        }
        self.action("Paste", "Ctrl+V", Effect::Paste(at));
        self.action("Colours…", "", PopupMessage::Open(Popup::Colours));
        if model.game.n() > 0 {
            self.lines.push(Line::Rule);
            self.action("Select all", "Ctrl+A", CanvasMessage::SelectAll);
            self.action("Tidy layout", "T", Edit::Tidy);
            self.action("Fit to view", "F", CanvasMessage::Fit);
        }
    }
}
