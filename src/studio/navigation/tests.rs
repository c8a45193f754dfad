//! Tests of addresses and autosaves, through the whole studio.

use super::*;
use crate::families::{Family, Recipe};
use crate::game::Colour;
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::editor::Edit;
use crate::studio::playback::{PlaybackMessage, Step};
use crate::studio::testing::{Browser, address, file, open};
use crate::studio::{Bookmark, Command, Store, Studio};
use crate::{link, reading};
use std::collections::HashSet;

const VERSION_1_FILE: &str = include_str!("../../../tests/fixtures/version-1.json");
const VERSION_1_LINK: &str = include_str!("../../../tests/fixtures/version-1.link");
const VERSION_1_AUTOSAVE: &str = include_str!("../../../tests/fixtures/version-1.autosave");

fn retitle(text: &str) -> Edit {
    Edit::Title(text.into())
}

/// The titles that a new tab lists under Recent.
fn recent_titles(browser: &Browser) -> Vec<String> {
    let entries = browser.tab("").navigation().recent();
    entries.into_iter().map(|entry| entry.title).collect()
}

#[test]
fn a_reload_loses_nothing_and_other_games_never_replace_the_users() {
    let browser = Browser::default();
    let mut studio = browser.tab("");
    assert!(recent_titles(&browser).is_empty());

    let fragment = address(studio.must(retitle("mine")));
    let mine = studio.document().clone();
    studio.must(NavigationMessage::Go(Source::Lesson("grades".into())));
    studio.must(NavigationMessage::Arrive(open("example=mu-dip").link()));
    assert_eq!(browser.tab(&fragment).document(), &mine);
    assert_eq!(browser.tab("").document(), &mine);

    studio.must(retitle("another"));
    assert_eq!(recent_titles(&browser), ["another", "mine"]);
}

#[test]
fn a_stale_tab_saves_a_copy() {
    let browser = Browser::default();
    let mut first = browser.tab("");
    let fragment = address(first.must(retitle("shared")));
    let mut second = browser.tab(&fragment);

    first.must(retitle("newer"));
    second.must(retitle("stale"));
    assert!(second.chrome().notice().unwrap().lines[0].contains("copy"));

    first.must(retitle("newest"));
    second.must(retitle("stale again"));
    assert_eq!(recent_titles(&browser), ["stale again", "newest"]);
}

#[test]
fn a_full_storage_is_reported_and_editing_goes_on() {
    let browser = Browser::default();
    let mut studio = browser.tab("");
    let fragment = address(studio.must(retitle("stored")));

    browser.is_full.set(true);
    studio.must(retitle("unstored"));
    studio.must(NavigationMessage::Go(Source::Example("mu-dip".into())));
    studio.must(NavigationMessage::Arrive(fragment));
    assert!(studio.navigation().has_unsaved_games());
    assert_eq!(studio.document().title, "unstored");

    browser.is_full.set(false);
    studio.must(retitle("stored again"));
    assert!(!studio.navigation().has_unsaved_games());
    assert_eq!(recent_titles(&browser), ["stored again"]);
}

#[test]
fn a_link_holds_the_game_the_algorithm_and_the_frame() {
    let mut studio = open("example=slow-chain");
    studio.must(retitle("<b>x</b> & 50%"));
    studio.must(PlaybackMessage::Plan(Plan {
        algorithm: Algorithm::Random,
        seed: 9,
        strong: true,
        rule: Rule::Amended,
        ..studio.playback().plan()
    }));
    studio.must(Step::To(4));

    let link = studio.link();
    let other = open(&link);
    assert_eq!(other.document(), studio.document());
    assert_eq!(other.playback().plan(), studio.playback().plan());
    assert_eq!(other.frame().s(), studio.frame().s());

    for length in 1..link.len() {
        let error = studio.refusal(NavigationMessage::Arrive(link[..length].into()));
        assert!(
            error.contains("cut off") || error.contains("no algorithm"),
            "{error}"
        );
    }
    let error = studio.refusal(NavigationMessage::Arrive("v2=abc".into()));
    assert!(error.contains("later release"));
}

#[test]
fn a_bad_file_leaves_the_open_game_as_it_was() {
    let mut studio = open("frame=2&example=figure-3");
    let error = studio.refusal(file("bad.txt", "a -> b\nb -> c : -1"));
    assert!(error.starts_with("bad.txt, line 2: the weight \"-1\" is negative"));
    assert_eq!(studio.frame().number(), 2);
}

#[test]
fn the_version_1_link_always_opens() {
    let expected = reading::read_json(VERSION_1_FILE).unwrap().document;
    let studio = open(VERSION_1_LINK.trim());
    assert_eq!(studio.document(), &expected);
    assert_eq!(studio.playback().plan().algorithm, Algorithm::RoundRobin);
    assert!(studio.playback().plan().strong);
    assert_eq!(studio.frame().number(), 1);
}

#[test]
fn the_version_1_autosave_always_opens() {
    let expected = reading::read_json(VERSION_1_FILE).unwrap().document;
    let browser = Browser::default();
    browser.set("coordgame:game:19b3a", VERSION_1_AUTOSAVE);
    assert_eq!(browser.tab("").document(), &expected);
    assert_eq!(browser.tab("saved=19b3a").document(), &expected);
}

#[test]
fn all_games_go_into_one_file_and_come_back_without_duplicates() {
    let mut old = open("");
    old.must(file("f", "1: a b*\n2: a\n2 -> 1"));
    old.must(file("f", "x: red\ny: red\nx -> y"));
    let effects = old.must(NavigationMessage::ExportAll);
    let [Effect::Download(download)] = &effects[..] else {
        panic!("expected one download")
    };
    let collection = &download.files[0].text;

    let mut new = open("");
    new.must(file("f", collection));
    new.must(file("f", collection));
    assert_eq!(
        new.chrome().notice().unwrap().lines,
        ["Added 0 games; 2 here already."]
    );
    assert_eq!(
        new.navigation().autosaves.files(),
        old.navigation().autosaves.files()
    );

    let later_version = collection.replacen("\"version\": 1", "\"version\": 2", 1);
    assert!(new.refusal(file("f", &later_version)).contains("not 2"));
}

#[test]
fn a_damaged_game_in_a_collection_does_not_stop_the_others() {
    let collection = r#"{
        "format": "coordgame-collection",
        "version": 1,
        "games": [7, {"nodes": [{"id": "1", "colours": ["a"]}], "edges": []}]
    }"#;
    let mut studio = open("");
    studio.must(file("f", collection));
    assert!(studio.chrome().notice().unwrap().lines[1].starts_with("Game 1 was left out"));
    assert_eq!(studio.navigation().recent().len(), 1);
}

#[test]
fn generating_without_a_seed_gives_another_game_each_time_and_one_that_moves() {
    let mut studio = open("");
    let mut seen = HashSet::new();
    for family in Family::ALL.repeat(4) {
        let size = 8;
        let ignored_seed = 0;
        let recipe = Recipe::new(family, size, ignored_seed);
        studio.must(NavigationMessage::GenerateAnother(recipe));
        assert!(studio.frame().run().len() >= 3);
        let is_new = seen.insert(studio.text());
        assert!(is_new);
    }
}

#[test]
fn a_chain_with_a_bonus_keeps_algorithm_1_in_a_file_and_under_recent() {
    let has_table = |studio: &Studio| studio.frame().run().table.is_some();
    let browser = Browser::default();
    let mut studio = browser.tab("example=figure-3");
    studio.must(CanvasMessage::SelectNext(1));
    studio.must(Edit::Bonus(Colour::new(1), "2".into()));
    assert!(has_table(&studio));
    let saved = studio.navigation().source().clone();
    let exported = studio.editor().file().to_string();
    let bare_link = format!("v1={}", link::pack(studio.document()));
    assert!(has_table(&open(&studio.link())));

    assert!(has_table(&browser.tab("")));
    studio.must(NavigationMessage::New);
    studio.must(NavigationMessage::Go(saved));
    assert!(has_table(&studio));
    let mut other = open("");
    other.must(file("game.json", &exported));
    assert!(has_table(&other));

    // A link that names no algorithm has always meant the automatic one.
    assert!(!has_table(&open(&bare_link)));
    let automatic = address(studio.must(PlaybackMessage::Plan(Plan::default())));
    assert!(!has_table(&browser.tab(&automatic)));
}

#[test]
fn a_bookmark_returns_to_the_step_and_to_presenting() {
    let mut studio = open("example=waves");
    studio.must(ChromeMessage::Mode(Mode::Presenting));
    studio.must(Step::To(6));
    let mut reloaded = open("example=waves");
    reloaded.must(Command::Return(Bookmark::of(&studio)));
    assert_eq!(reloaded.frame().number(), 6);
    assert_eq!(reloaded.chrome().mode(), Mode::Presenting);
}
