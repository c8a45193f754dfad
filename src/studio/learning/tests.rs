//! Tests that go through lessons and exercises as a reader would, and what they share.

mod answer_key;
mod exercises;
mod homework;
mod lesson_files;
mod lessons;
mod progress;
mod reader;

use super::LessonScreen;
use crate::game::{Colour, Node};
use crate::studio::Studio;
use crate::studio::canvas::CanvasMessage;
use crate::studio::importing::ImportMessage;
use crate::studio::playback::PlaybackMessage;
use crate::studio::selection::Selection;
use crate::studio::testing::file;
use crate::teaching::feedback::Feedback;

fn current_screen(studio: &Studio) -> &LessonScreen {
    studio.learning().activity().screen().expect("a lesson")
}

fn feedback(studio: &Studio) -> &Feedback {
    studio.learning().activity().feedback().expect("feedback")
}

/// The feedback's words, without their styles.
fn feedback_text(studio: &Studio) -> String {
    let pieces = &feedback(studio).text;
    pieces.iter().map(|(_, text)| text.as_str()).collect()
}

/// Moves the nodes by hand.
fn move_to(studio: &mut Studio, nodes: Vec<Node>, colour: Colour) {
    studio.must(CanvasMessage::Select(Selection::nodes(nodes)));
    studio.must(PlaybackMessage::Move(colour));
}

/// The message that opens a lesson file with this text.
fn lesson_file(text: &str) -> ImportMessage {
    file("mine.json", text)
}

/// The message that opens a lesson of one screen, which is given as JSON.
fn lesson_with_screen(screen: &str) -> ImportMessage {
    lesson_file(&format!(
        r#"{{"format": "coordgame-lesson", "version": 1, "title": "Mine", "screens": [{screen}]}}"#
    ))
}
