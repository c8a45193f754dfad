mod exercises;
mod homework;
mod lessons;
mod progress;

use super::LessonScreen;
use crate::game::Colour;
use crate::studio::Studio;
use crate::studio::canvas::CanvasMessage;
use crate::studio::playback::PlaybackMessage;
use crate::studio::selection::Selection;
use crate::teaching::feedback::Feedback;

fn reading(studio: &Studio) -> &LessonScreen {
    studio.learning().activity().screen().expect("a lesson")
}

fn feedback(studio: &Studio) -> &Feedback {
    studio.learning().activity().feedback().expect("feedback")
}

fn said(studio: &Studio) -> String {
    feedback(studio)
        .text
        .iter()
        .map(|(_, text)| text.as_str())
        .collect()
}

fn move_to(studio: &mut Studio, nodes: Vec<usize>, colour: Colour) {
    studio.must(CanvasMessage::Select(Selection::nodes(nodes)));
    studio.must(PlaybackMessage::Move(colour));
}
