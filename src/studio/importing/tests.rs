//! Opening and pasting files, with the preview.

use super::*;
use crate::studio::testing::{file, open, pasted};
use crate::studio::{Message, Studio};

/// Picks an option of one of the preview's menus.
fn choose(studio: &mut Studio, label: &str, option: &str) {
    let pending = studio.importing().pending().unwrap();
    let controls = &pending.reading.as_ref().unwrap().controls;
    let control = controls.iter().find(|control| control.label == label);
    let options = &control.unwrap().options;
    let (_, choices) = options.iter().find(|(text, _)| text == option).unwrap();
    studio.settle(ImportMessage::Choose(choices.clone()));
}

fn edges(studio: &Studio) -> String {
    let text = studio.text();
    let edges: Vec<&str> = text.lines().filter(|line| line.contains("->")).collect();
    edges.join(", ")
}

#[test]
fn a_guess_waits_in_the_preview_where_it_can_be_changed() {
    let mut studio = open("example=figure-3");
    let before = studio.scene();
    studio.must(file("trips.csv", "from,to,km\np,q,5\nq,r,7"));
    assert!(studio.scene() == before);
    assert_eq!(studio.chrome().dialog(), Some(Dialog::Preview));
    choose(&mut studio, "Weights", "from “km”");
    choose(&mut studio, "From", "to");
    studio.must(ImportMessage::Accept { as_new: true });
    assert_eq!(edges(&studio), "q -> p : 5, r -> q : 7");
    assert_eq!(studio.chrome().dialog(), None);

    studio.must(pasted("0 2 1\n1 2 3\n4 0 1"));
    choose(&mut studio, "Read as", "an adjacency matrix");
    studio.must(ImportMessage::Accept { as_new: false });
    assert_eq!(studio.model().game.n(), 6);
}

#[test]
fn a_file_that_is_refused_can_be_read_another_way() {
    let mut studio = open("");
    studio.settle(file("x.txt", "a b c d\ne f g h"));
    let notice = studio.chrome().notice().unwrap();
    assert!(notice.is_error);
    assert!(notice.offers_preview);
    choose(&mut studio, "Read as", "an adjacency list");
    studio.must(ImportMessage::Accept { as_new: true });
    assert_eq!(
        edges(&studio),
        "a -> b, a -> c, a -> d, e -> f, e -> g, e -> h"
    );
}

#[test]
fn tables_of_nodes_and_of_edges_open_together_in_either_order() {
    let mut files = vec![
        BinaryFile::new("e.csv", "source,target\n1,2"),
        BinaryFile::new("n.csv", "id,colours\n1,red\n2,red blue"),
    ];
    for _ in 0..2 {
        let mut studio = open("");
        studio.must(ImportMessage::Open(files.clone()));
        assert_eq!(studio.text(), "1: red*\n2: red* blue\n1 -> 2\n");
        files.reverse();
    }
}

#[test]
fn a_lesson_opens_in_any_encoding_and_with_its_games_in_any_format() {
    let lesson = r#"{"format": "coordgame-lesson", "version": 1, "title": "Mine",
        "games": {"g": ["digraph { a -> b }"]},
        "screens": [{"title": "One", "game": "g", "text": "Look."}]}"#;
    let utf16: Vec<u8> = format!("\u{feff}{lesson}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let link = NavigationMessage::Arrive(format!("lesson-v1={}", link::pack_text(lesson)));
    let upload = ImportMessage::Open(vec![BinaryFile::new("mine.json", utf16)]);
    for message in [Message::from(upload), Message::from(link)] {
        let mut studio = open("");
        studio.must(message);
        assert_eq!(studio.scene().title(), "Mine");
        assert_eq!(edges(&studio), "a -> b");
    }
}
