//! The answers in words, each with the button that shows it.

use super::findings::{COUNT, EXISTENCE, Finding, Findings, settles};
use crate::display::{count, thousands};
use crate::game::{Colour, Game, JointStrategy};
use crate::paths::{Algorithm, TABLE_1};
use crate::studio::chrome::{ChromeMessage, Dialog, Tab};
use crate::studio::playback::PlaybackMessage;
use crate::studio::searches::{Listed, Question};
use crate::studio::{Command, Message, Studio};
use crate::words::list;

/// A number of more digits than this is rounded, or left out.
const MAX_DIGITS: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub question: &'static str,
    /// `None` while the worker is at it.
    pub answer: Option<String>,
    pub action: Option<Action>,
}

/// A button.
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    pub label: &'static str,
    pub message: Message,
}

impl Row {
    fn new(question: &'static str) -> Self {
        Self {
            question,
            answer: None,
            action: None,
        }
    }

    fn answered(self, answer: impl Into<String>) -> Self {
        let answer = Some(answer.into());
        Self { answer, ..self }
    }

    fn with_button(self, label: &'static str, message: impl Into<Message>) -> Self {
        let message = message.into();
        let action = Some(Action { label, message });
        Self { action, ..self }
    }

    /// For a search that did not finish: offers this one, which has no time limit.
    fn unknown(self, search: Question) -> Self {
        self.answered("Needs a longer search")
            .with_button("Search", Command::Search(search))
    }
}

pub fn rows(studio: &Studio) -> Vec<Row> {
    let findings = &studio.answers().findings;
    let mut rows = vec![equilibria(studio, findings), settling(studio, findings)];
    // Without edges there is nothing to coordinate on.
    if !studio.editor().model().document.edges.is_empty() {
        rows.push(theorems(studio));
        rows.push(welfare(findings));
    }
    rows
}

fn equilibria(studio: &Studio, findings: &Findings) -> Row {
    let row = Row::new("Nash equilibria");
    let game = &studio.editor().model().game;
    let listed = match findings.equilibria() {
        Finding::Awaited => return row,
        Finding::Unknown => return row.unknown(EXISTENCE),
        Finding::Known(listed) => listed,
    };
    let row = match findings.count() {
        Finding::Known(digits) => row.answered(share_of_colourings(digits, game)),
        Finding::Awaited => row.answered("At least one"),
        Finding::Unknown => {
            return row
                .answered("At least one")
                .with_button("Count", Command::Search(COUNT));
        }
    };
    step_through(row, listed, studio.playback().frame().s())
}

/// Adds the button that shows an equilibrium, or the next one if one is on show.
fn step_through(row: Row, listed: &[Listed], on_show: &[Colour]) -> Row {
    let Some(first) = listed.first() else {
        return row;
    };
    match listed.iter().position(|listed| listed.s == on_show) {
        Some(index) if listed.len() > 1 => {
            let next = &listed[(index + 1) % listed.len()];
            row.with_button("Next", visit(&next.s))
        }
        _ => row.with_button("Show", visit(&first.s)),
    }
}

/// Such as "2 of 64 colourings".
fn share_of_colourings(digits: &str, game: &Game) -> String {
    let number = match digits.parse() {
        Ok(0) => "None".into(),
        Ok(number) if digits.len() <= MAX_DIGITS => thousands(number),
        _ => {
            return format!(
                "About {}.{} × 10^{}",
                &digits[..1],
                &digits[1..2],
                digits.len() - 1
            );
        }
    };
    let mut colourings: u128 = 1;
    for i in game.nodes() {
        colourings = colourings.saturating_mul(game.offers(i).len() as u128);
    }
    if colourings > 1 && colourings.to_string().len() <= MAX_DIGITS {
        let comma = if digits == "0" { "," } else { "" };
        format!("{number}{comma} of {} colourings", thousands(colourings))
    } else {
        number
    }
}

fn settling(studio: &Studio, findings: &Findings) -> Row {
    let row = Row::new("From the start");
    let run = &studio.playback().own_recording().run;
    if settles(run) {
        if run.len() == 0 {
            return row.answered("Already settled");
        }
        let steps = count(run.len(), "step");
        return row
            .answered(format!("Play settles in {steps}"))
            .with_button("Show", PlaybackMessage::Replay);
    }
    match findings.path() {
        Finding::Awaited => row,
        Finding::Unknown => row.unknown(Question::Analysis),
        Finding::Known(None) => row
            .answered("No path ever settles")
            .with_button("Why", ChromeMessage::Open(Dialog::ImprovementGraph)),
        Finding::Known(Some(path)) if path.len() == 1 => row.answered("No single node can gain"),
        Finding::Known(Some(path)) => {
            let steps = count(path.len() - 1, "step");
            row.answered(format!("Another path settles in {steps}"))
                .with_button("Show", PlaybackMessage::Visit(path.clone()))
        }
    }
}

fn theorems(studio: &Studio) -> Row {
    let obstacles = studio.editor().obstacles();
    let applies = |algorithm| obstacles.obstacle_to(algorithm).is_none();
    let numbers: Vec<String> = TABLE_1
        .iter()
        .filter(|guarantee| applies(guarantee.algorithm))
        .filter_map(|guarantee| guarantee.bound(false).source.strip_prefix("Theorem "))
        .map(String::from)
        .collect();
    let answer = match numbers.len() {
        0 if applies(Algorithm::Components) => "One for each component".into(),
        0 => "None".into(),
        1 => format!("Theorem {}", numbers[0]),
        _ => format!("Theorems {}", list(numbers.into_iter())),
    };
    Row::new("Theorems that apply")
        .answered(answer)
        .with_button("Why", ChromeMessage::Tab(Tab::Theorems))
}

fn welfare(findings: &Findings) -> Row {
    let row = Row::new("Most welfare (all payoffs together)");
    match findings.optimum() {
        Finding::Awaited => row,
        Finding::Unknown => row.unknown(Question::Welfare),
        Finding::Known((welfare, s)) => row.answered(welfare).with_button("Show", visit(s)),
    }
}

fn visit(s: &JointStrategy) -> PlaybackMessage {
    PlaybackMessage::Visit(vec![s.clone()])
}
