//! Putting a game on the screen, with nothing left of the one before.
//!
//! All that can fail is done before any part hears of it, so a game that cannot be opened disturbs
//! nothing.

use super::canvas::CanvasMessage;
use super::chrome::ChromeMessage;
use super::editor::{EditorMessage, prepared};
use super::learning::{Activity, LearningMessage, LessonScreen, Place};
use super::message::Outbox;
use super::playback::{PlaybackMessage, Staging};
use super::searches::SearchMessage;
use super::shared::Shared;
use crate::error::Result;
use crate::game::Document;
use crate::paths::{Algorithm, Plan};
use crate::shape::Model;
use crate::teaching::exercise::{Exercise, Kind};
use crate::teaching::lesson::{Lesson, Part};

fn open(model: Model, plan: Plan, activity: Activity, out: &mut Outbox) -> Result<()> {
    let is_free = activity.is_free();
    // A lesson's facts are those of the command line's `auto`, which never goes by components.
    let plan = if !is_free && plan.is_open(&model) {
        Plan {
            algorithm: Algorithm::RoundRobin,
            ..plan
        }
    } else {
        plan
    };
    out.send(EditorMessage::Load(Shared::new(prepared(model)?)));
    out.send(PlaybackMessage::Load(plan));
    out.send(LearningMessage::Begin(Shared::new(activity)));
    out.send(CanvasMessage::Reset);
    out.send(ChromeMessage::Reset);
    out.send(SearchMessage::Forget);
    if !is_free {
        out.send(PlaybackMessage::Stage(Staging::default()));
    }
    Ok(())
}

pub fn game(model: Model, plan: Plan, out: &mut Outbox) -> Result<()> {
    open(model, plan, Activity::Free, out)
}

pub fn screen(lesson: Shared<Lesson>, index: usize, out: &mut Outbox) -> Result<()> {
    let prepared = lesson.prepare(index)?;
    let shows_sandbox = lesson.screens[index].show.contains(&Part::Sandbox);
    let screen = LessonScreen::new(lesson, index, &prepared);
    let horizon = screen.horizon();
    open(
        prepared.model,
        prepared.plan,
        Activity::Lesson(Box::new(screen)),
        out,
    )?;
    out.send(PlaybackMessage::Cue(prepared.frame));
    if let Some(frame) = horizon {
        out.send(PlaybackMessage::Conceal(frame));
    }
    if shows_sandbox {
        out.send(LearningMessage::Sandbox(
            prepared.sandbox.unwrap_or_default(),
        ));
    }
    Ok(())
}

pub fn exercise(kind: Kind, seed: u64, out: &mut Outbox) -> Result<()> {
    let (exercise, model) = Exercise::generate(kind, seed)?;
    set(exercise, model, None, out)
}

pub fn sheet(place: Place, out: &mut Outbox) -> Result<()> {
    if place.index >= place.sheet.count() {
        return open(
            Model::new(Document::default())?,
            Plan::default(),
            Activity::HandIn(place.sheet),
            out,
        );
    }
    let (exercise, model) = place.sheet.exercise(place.index)?;
    set(exercise, model, Some(place), out)
}

fn set(exercise: Exercise, model: Model, place: Option<Place>, out: &mut Outbox) -> Result<()> {
    let has_steps = exercise.shows(Part::Steps, false);
    open(
        model,
        Plan::default(),
        Activity::Exercise {
            exercise,
            place,
            picked: None,
            feedback: None,
        },
        out,
    )?;
    if has_steps {
        out.send(PlaybackMessage::Conceal(0));
    }
    Ok(())
}
