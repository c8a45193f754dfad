//! From what is on screen to the fragment that opens it again.

use super::route::{Beside, Route, Source};
use crate::gallery::Example;
use crate::paths::Plan;
use crate::studio::learning::Activity;
use crate::studio::link;
use crate::studio::playback::{Rival, Setup};
use crate::studio::scene::Scene;

pub fn usual_plan(source: &Source) -> Plan {
    match source {
        Source::Example(name) => Example::named(name).map(Example::plan).unwrap_or_default(),
        _ => Plan::default(),
    }
}

pub fn route(source: Source, setup: &Setup, activity: &Activity) -> Route {
    match activity {
        Activity::Free => {
            let usual = usual_plan(&source);
            let beside = setup.rival.as_ref().map(|rival| match rival {
                Rival::Rule => Beside::Rule,
                Rival::Game(model) => Beside::Game(link::pack(&model.document)),
            });
            Route {
                staging: setup.staging,
                beside,
                ..Route::new(source, setup.plan, usual)
            }
        }
        Activity::Lesson(screen) => Route {
            source,
            screen: screen.index,
            ..Route::default()
        },
        _ => Route {
            source,
            screen: activity.place().map_or(0, |place| place.index),
            ..Route::default()
        },
    }
}

/// The fragment that shows someone else this very frame. After moves by hand, their game starts at
/// it.
pub fn share(scene: &Scene, source: &Source, setup: &Setup, embed: bool) -> String {
    let Scene {
        model,
        frame,
        activity,
        ..
    } = scene;
    let (source, number) = match source {
        _ if !activity.is_free() => (source.clone(), 0),
        _ if frame.recording().is_detour => {
            let mut document = model.document.clone();
            document.set_start(frame.s());
            (Source::Link(link::pack(&document)), 0)
        }
        Source::Saved(_) => (Source::Link(link::pack(&model.document)), frame.number()),
        _ => (source.clone(), frame.number()),
    };
    Route {
        embed,
        frame: number,
        ..route(source, setup, activity)
    }
    .fragment()
}
