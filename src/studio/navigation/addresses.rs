//! Builds the URL fragment that opens again what is on screen.

use super::route::{PackedRival, Route, Source};
use crate::gallery::Example;
use crate::link;
use crate::paths::Plan;
use crate::shape::Model;
use crate::studio::learning::Activity;
use crate::studio::playback::{Setup, own_game_plan};
use crate::studio::scene::Scene;
use crate::teaching::lesson::{PROOF, slug};

/// The plan with which a source's game is run, unless its address gives other settings.
pub fn usual_plan(source: &Source, model: &Model) -> Plan {
    match source {
        Source::Example(name) => Example::named(name).map(Example::plan).unwrap_or_default(),
        Source::Saved(_) => own_game_plan(model),
        _ => Plan::default(),
    }
}

/// The route to a game with its run's setup. While a lesson or an exercise is open, the route holds
/// its screen instead of the setup.
pub fn route_to(source: Source, model: &Model, setup: &Setup, activity: &Activity) -> Route {
    // The numbers of the proof's screens are taken by older links.
    if let Some(screen) = activity.screen()
        && screen.lesson.is(PROOF)
    {
        let at = (screen.index > 0).then(|| slug(&screen.script().title));
        return Route {
            source,
            at,
            ..Route::default()
        };
    }
    if !activity.is_free() {
        return Route {
            source,
            screen: screen_index(activity),
            ..Route::default()
        };
    }
    let usual = usual_plan(&source, model);
    Route {
        staging: setup.staging,
        rival: setup.rival.as_ref().map(PackedRival::pack),
        ..Route::new(source, setup.plan, usual)
    }
}

/// The index of the open screen of a lesson, or of the open page of a homework sheet.
fn screen_index(activity: &Activity) -> usize {
    match activity.screen() {
        Some(screen) => screen.index,
        None => activity.sheet_page().map_or(0, |page| page.index),
    }
}

/// The fragment that shows someone else this very frame.
pub fn share(scene: &Scene, source: &Source, setup: &Setup, embed: bool) -> String {
    let mut route = route_to(
        shared_source(scene, source),
        &scene.model,
        setup,
        &scene.activity,
    );
    route.embed = embed;
    let could_be_straight = scene.activity.is_free() && scene.frame.run().table.is_some();
    route.as_drawn = could_be_straight && scene.layout.strip.is_none();
    if scene.activity.is_free() && !scene.frame.recording().is_detour {
        route.frame = scene.frame.number();
    }
    route.fragment()
}

/// A source that opens in another browser. That browser lacks the autosaves, so a saved game is
/// packed into the link. A link cannot hold moves by hand, so after those the shared game starts at
/// the frame on show.
fn shared_source(scene: &Scene, source: &Source) -> Source {
    if !scene.activity.is_free() {
        return source.clone();
    }
    if scene.frame.recording().is_detour {
        let mut document = scene.model.document.clone();
        document.set_start(scene.frame.s());
        return Source::Link(link::pack(&document));
    }
    match source {
        Source::Saved(_) => Source::Link(link::pack(&scene.model.document)),
        _ => source.clone(),
    }
}
