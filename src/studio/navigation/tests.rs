use super::*;
use crate::paths::Algorithm;
use crate::paths::open_chain::Rule;
use crate::studio::editor::Edit;
use crate::studio::playback::Step;
use crate::studio::testing::{Browser, address, file, open};

fn title(text: &str) -> Edit {
    Edit::Title(text.into())
}

fn titles(browser: &Browser) -> Vec<String> {
    browser
        .tab("")
        .navigation()
        .recent()
        .into_iter()
        .map(|entry| entry.title)
        .collect()
}

#[test]
fn a_reload_loses_nothing_and_other_games_never_replace_the_users() {
    let browser = Browser::default();
    let mut studio = browser.tab("");
    assert!(titles(&browser).is_empty());
    let address = address(studio.must(title("mine")));
    let mine = studio.document().clone();
    studio.must(NavigationMessage::Go(Source::Lesson("grades".into())));
    studio.must(NavigationMessage::Arrive(open("example=mu-dip").link()));
    assert!(
        [address.as_str(), ""]
            .iter()
            .all(|fragment| *browser.tab(fragment).document() == mine)
    );
    studio.must(title("another"));
    assert_eq!(titles(&browser), ["another", "mine"]);
}

#[test]
fn a_stale_tab_saves_a_copy() {
    let browser = Browser::default();
    let mut first = browser.tab("");
    let mut second = browser.tab(&address(first.must(title("shared"))));
    first.must(title("newer"));
    second.must(title("stale"));
    assert!(second.chrome().notice().unwrap().lines[0].contains("copy"));
    first.must(title("newest"));
    second.must(title("stale again"));
    assert_eq!(titles(&browser), ["stale again", "newest"]);
}

#[test]
fn full_storage_is_told_and_the_work_goes_on() {
    let browser = Browser::default();
    let mut studio = browser.tab("");
    let address = address(studio.must(title("stored")));
    browser.is_full.set(true);
    studio.must(title("unstored"));
    studio.must(NavigationMessage::Go(Source::Example("mu-dip".into())));
    studio.must(NavigationMessage::Arrive(address));
    assert!(studio.navigation().has_unsaved_games());
    assert!(studio.document().title == "unstored");
    browser.is_full.set(false);
    studio.must(title("stored again"));
    assert!(!studio.navigation().has_unsaved_games());
    assert!(titles(&browser) == ["stored again"]);
}

#[test]
fn a_link_holds_the_game_the_algorithm_and_the_frame() {
    let mut studio = open("example=slow-chain");
    studio.must(title("<b>x</b> & 50%"));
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
    assert!(
        studio
            .refusal(NavigationMessage::Arrive("v2=abc".into()))
            .contains("later release")
    );
}

#[test]
fn a_bad_file_leaves_the_open_game_as_it_was() {
    let mut studio = open("frame=2&example=figure-3");
    let error = studio.refusal(file("bad.txt", "a -> b\nb -> c : -1"));
    assert!(error.starts_with("bad.txt, line 2: the weight \"-1\" is negative"));
    assert!(studio.frame().number() == 2);
}

#[test]
fn the_version_1_link_and_autosave_always_open() {
    let file = crate::reading::read_json(include_str!("../../../tests/fixtures/version-1.json"))
        .unwrap()
        .document;
    let linked = open(include_str!("../../../tests/fixtures/version-1.link").trim());
    assert_eq!(linked.document(), &file);
    assert_eq!(linked.playback().plan().algorithm, Algorithm::RoundRobin);
    assert!(linked.playback().plan().strong);
    assert_eq!(linked.frame().number(), 1);
    let browser = Browser::default();
    browser.set(
        "coordgame:game:19b3a",
        include_str!("../../../tests/fixtures/version-1.autosave"),
    );
    assert!(
        ["", "saved=19b3a"]
            .iter()
            .all(|fragment| *browser.tab(fragment).document() == file)
    );
}

#[test]
fn all_games_go_into_one_file_and_come_back_without_doubles() {
    let file = |bytes: &str| file("f", bytes);
    let mut old = open("");
    for game in ["1: a b*\n2: a\n2 -> 1", "x: red\ny: red\nx -> y"] {
        old.must(file(game));
    }
    let [Effect::Download(download)] = &old.must(NavigationMessage::ExportAll)[..] else {
        panic!("one download")
    };
    let all = &download.files[0].text;
    let mut new = open("");
    new.must(file(all));
    new.must(file(all));
    assert_eq!(
        new.chrome().notice().unwrap().lines,
        ["Added 0 games; 2 here already."]
    );
    assert_eq!(
        new.navigation().autosaves.files(),
        old.navigation().autosaves.files()
    );

    let mut third = open("");
    third.must(file(r#"{"format": "coordgame-collection", "version": 1, "games": [7, {"nodes": [{"id": "1", "colours": ["a"]}], "edges": []}]}"#));
    assert!(third.chrome().notice().unwrap().lines[1].starts_with("Game 1 was left out"));
    assert!(third.navigation().recent().len() == 1);
    assert!(
        third
            .refusal(file(&all.replacen("\"version\": 1", "\"version\": 2", 1)))
            .contains("not 2")
    );
}

#[test]
fn generating_without_a_seed_gives_another_game_each_time_and_one_that_moves() {
    let mut studio = open("");
    let mut seen = std::collections::HashSet::new();
    for family in crate::families::Family::ALL.repeat(4) {
        studio.must(NavigationMessage::GenerateAnother(Recipe::new(
            family, 8, 0,
        )));
        assert!(studio.frame().run().len() >= 3);
        assert!(seen.insert(studio.text()));
    }
}
