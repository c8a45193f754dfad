//! Snapshots of all that is said along a run.

use super::*;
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
        writeln!(transcript, "Step {step}: {}", caption.headline).unwrap();
        for detail in caption.details {
            writeln!(transcript, "    {detail}").unwrap();
        }
        if let Some(argument) = argument(&scene) {
            writeln!(transcript, "    [{}] {}", argument.label, argument.sentence).unwrap();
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
