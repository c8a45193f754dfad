//! Snapshots of all that is said along a run.

use super::{effect_of_edit, *};
use crate::game::Colour;
use crate::studio::canvas::CanvasMessage;
use crate::studio::editor::Edit;
use crate::studio::playback::{PlaybackMessage, Step};
use crate::studio::testing::open;
use std::fmt::Write;

/// All that is said at each step of the run that this link opens.
fn captions(link: &str) -> String {
    let mut studio = open(link);
    let mut transcript = String::new();
    loop {
        let scene = studio.scene();
        let caption = caption(&scene);
        let step = scene.frame.number();
        writeln!(transcript, "Step {step}: {}", caption.heading).unwrap();
        for paragraph in caption.paragraphs {
            writeln!(transcript, "    {}", paragraph.sentence).unwrap();
        }
        if scene.frame.is_last() {
            return transcript;
        }
        studio.must(PlaybackMessage::Step(Step::Next));
    }
}

#[test]
fn captions_of_a_chain() {
    insta::assert_snapshot!(captions("example=figure-3"));
}

#[test]
fn captions_of_a_fall_of_mu() {
    insta::assert_snapshot!(captions("example=mu-dip"));
}

#[test]
fn captions_of_a_cycle() {
    insta::assert_snapshot!(captions("example=example-6"));
}

#[test]
fn captions_of_a_coalition() {
    insta::assert_snapshot!(captions("example=example-25"));
}

/// What is said of this edit to a node of the game that the link opens.
fn effect(link: &str, node: &str, edit: Edit) -> Option<String> {
    let mut studio = open(link);
    studio.must(CanvasMessage::SelectNamed(node.into()));
    studio.must(edit);
    effect_of_edit(studio.playback().last_edit().unwrap(), studio.model())
}

#[test]
fn an_edit_is_told_by_what_it_does_to_the_run() {
    let first_colour = Colour::new(0);
    let bonus = |amount: &str| Edit::Bonus(first_colour, amount.into());
    assert_eq!(
        effect("example=example-6", "1", bonus("5")).unwrap(),
        "Before this edit the run looped. Now it has no moves."
    );
    assert_eq!(
        effect("example=example-1", "7", bonus("5")).unwrap(),
        "This edit changes no move of the run."
    );
}
