use super::{Browser, open};
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::studio::route::Source;
use crate::studio::shelf::Store;
use crate::studio::{Action, Edit, Step};

fn title(text: &str) -> Action {
    Action::Edit(Edit::Title(text.into()))
}

fn titles(browser: &Browser) -> Vec<String> {
    browser.tab("").shelf.recent().into_iter().map(|entry| entry.title).collect()
}

#[test]
fn a_reload_loses_nothing_and_other_games_never_replace_the_users() {
    let browser = Browser::default();
    let mut studio = browser.tab("");
    assert!(titles(&browser).is_empty());
    studio.must(title("mine"));
    let (mine, address) = (studio.model.document.clone(), studio.address());
    studio.must(Action::Go(Source::Lesson("grades".into())));
    studio.must(Action::Arrive(open("example=mu-dip").share(false)));
    assert!([address.as_str(), ""].iter().all(|fragment| browser.tab(fragment).model.document == mine));
    studio.must(title("another"));
    assert_eq!(titles(&browser), ["another", "mine"]);
}

#[test]
fn a_stale_tab_saves_a_copy() {
    let browser = Browser::default();
    let mut first = browser.tab("");
    first.must(title("shared"));
    let mut second = browser.tab(&first.address());
    first.must(title("newer"));
    second.must(title("stale"));
    assert!(second.notice.take().unwrap().lines[0].contains("copy"));
    first.must(title("newest"));
    second.must(title("stale again"));
    assert_eq!(titles(&browser), ["stale again", "newest"]);
}

#[test]
fn full_storage_is_told_and_the_work_goes_on() {
    let browser = Browser::default();
    let mut studio = browser.tab("");
    studio.must(title("stored"));
    let address = studio.address();
    browser.is_full.set(true);
    studio.must(title("unstored"));
    studio.must(Action::Go(Source::Example("mu-dip".into())));
    studio.must(Action::Arrive(address));
    assert!(studio.shelf.is_failing() && studio.model.document.title == "unstored");
    browser.is_full.set(false);
    studio.must(title("stored again"));
    assert!(!studio.shelf.is_failing() && titles(&browser) == ["stored again"]);
}

#[test]
fn a_link_holds_the_game_the_algorithm_and_the_frame() {
    let mut studio = open("example=slow-chain");
    studio.must(title("<b>x</b> & 50%"));
    studio.must(Action::Plan(Plan {
        algorithm: Algorithm::Random,
        seed: 9,
        strong: true,
        rule: Rule::Amended,
        ..studio.plan
    }));
    studio.must(Action::Step(Step::To(4)));
    let link = studio.share(false);
    let other = open(&link);
    assert_eq!(
        (&other.model.document, other.plan, other.playback.s()),
        (&studio.model.document, studio.plan, studio.playback.s())
    );
    for length in 1..link.len() {
        let error = studio.refusal(Action::Arrive(link[..length].into()));
        assert!(error.contains("cut off") || error.contains("no algorithm"), "{error}");
    }
    assert!(studio.refusal(Action::Arrive("v2=abc".into())).contains("later release"));
}

#[test]
fn a_bad_file_leaves_the_open_game_as_it_was() {
    let mut studio = open("frame=2&example=figure-3");
    let error = studio.refusal(Action::Open { name: "bad.txt".into(), bytes: b"a -> b\nb -> c : 0".into() });
    assert!(error.starts_with("bad.txt, line 2: the weight \"0\" is zero") && studio.playback.frame() == 2);
}

#[test]
fn the_version_1_link_and_autosave_always_open() {
    let file = crate::formats::read_json(include_str!("../../../tests/fixtures/version-1.json")).unwrap().document;
    let linked = open(include_str!("../../../tests/fixtures/version-1.link").trim());
    assert_eq!(
        (&linked.model.document, linked.plan.algorithm, linked.plan.strong, linked.playback.frame()),
        (&file, Algorithm::RoundRobin, true, 1)
    );
    let browser = Browser::default();
    browser.set("coordgame:game:19b3a", include_str!("../../../tests/fixtures/version-1.autosave"));
    assert!(["", "saved=19b3a"].iter().all(|fragment| browser.tab(fragment).model.document == file));
}
