//! Putting a game on the screen, with nothing left of the one before.
//!
//! All that can fail is done before any part hears of it, so a game that cannot be opened disturbs
//! nothing.

use super::answers::AnswersMessage;
use super::canvas::{CanvasMessage, View};
use super::chrome::ChromeMessage;
use super::editor::{EditorMessage, prepared};
use super::learning::{Activity, LearningMessage, LessonScreen, SheetPage};
use super::message::Outbox;
use super::playback::{PlaybackMessage, Staging};
use super::searches::SearchMessage;
use super::shared::Shared;
use crate::error::Result;
use crate::game::Document;
use crate::paths::{Algorithm, Plan};
use crate::shape::Model;
use crate::teaching::exercise::{Exercise, Kind};
use crate::teaching::lesson::{Lesson, Part, Task};
use crate::teaching::question::Question;

/// Opens a game outside any lesson or exercise, so that the user can edit it.
pub fn game(model: Model, plan: Plan, out: &mut Outbox) -> Result<()> {
    open(model, plan, Activity::Free, out)
}

/// Opens a screen of a lesson, counted from 0.
pub fn screen(lesson: Shared<Lesson>, index: usize, out: &mut Outbox) -> Result<()> {
    let prepared = lesson.prepare(index)?;
    let shows_sandbox = lesson.screens[index].show.contains(&Part::Sandbox);
    let screen = LessonScreen::new(lesson, index, &prepared);
    // The last step that the reader may see, if the screen hides the rest of the run.
    let horizon = screen.horizon();

    let is_about_wall = screen.task().and_then(Task::question) == Some(Question::NextGuard);
    let activity = Activity::Lesson(Box::new(screen));
    open(prepared.model, prepared.plan, activity, out)?;
    out.send(PlaybackMessage::Cue(prepared.frame));
    if let Some(frame) = horizon {
        out.send(PlaybackMessage::Conceal(frame));
    }
    // Of a long chain, the view shows the part that the screen is about. The wall can go anywhere.
    if is_about_wall {
        out.send(CanvasMessage::Fit);
    } else {
        out.send(CanvasMessage::WholeRun(false));
    }
    if shows_sandbox {
        let sandbox = prepared.sandbox.unwrap_or_default();
        out.send(LearningMessage::Sandbox(sandbox));
    }
    Ok(())
}

/// Opens a single exercise, which is not part of an exercise sheet.
pub fn exercise(kind: Kind, seed: u64, out: &mut Outbox) -> Result<()> {
    let (exercise, model) = Exercise::generate(kind, seed)?;
    open_exercise(exercise, model, None, out)
}

/// Opens an exercise of a sheet. An index past the last exercise opens the page with the result to
/// hand in.
pub fn sheet(page: SheetPage, out: &mut Outbox) -> Result<()> {
    if page.index >= page.sheet.count() {
        let empty = Model::new(Document::default())?;
        return open(
            empty,
            Plan::default(),
            Activity::ResultPage(page.sheet),
            out,
        );
    }
    let (exercise, model) = page.sheet.exercise(page.index)?;
    open_exercise(exercise, model, Some(page), out)
}

fn open_exercise(
    exercise: Exercise,
    model: Model,
    place: Option<SheetPage>,
    out: &mut Outbox,
) -> Result<()> {
    let is_solved = false;
    let shows_steps = exercise.shows(Part::Steps, is_solved);
    let needs_every_cycle = exercise.kind == Kind::Mu;
    let activity = Activity::Exercise {
        exercise,
        place,
        picked: None,
        feedback: None,
    };
    open(model, Plan::default(), activity, out)?;
    if shows_steps {
        out.send(PlaybackMessage::Conceal(0));
    }
    if needs_every_cycle {
        out.send(CanvasMessage::Fit);
    }
    Ok(())
}

/// Tells every part about the new game.
fn open(model: Model, mut plan: Plan, activity: Activity, out: &mut Outbox) -> Result<()> {
    let is_free = activity.is_free();
    // What a lesson says about a run must match the command line's `auto`. Where no theorem
    // applies, that uses round robin, and never the algorithm that goes by components.
    if !is_free && plan.leaves_choice_open(&model) {
        plan.algorithm = Algorithm::RoundRobin;
    }
    out.send(EditorMessage::Load(Shared::new(prepared(model)?)));
    out.send(PlaybackMessage::Load(plan));
    out.send(LearningMessage::Begin(Shared::new(activity)));
    out.send(CanvasMessage::Reset);
    out.send(ChromeMessage::Reset);
    out.send(SearchMessage::Forget);
    out.send(AnswersMessage::Forget);
    if !is_free {
        out.send(PlaybackMessage::Stage(Staging::default()));
        // This takes effect only if the screen asks for a straight chain.
        out.send(CanvasMessage::View(View::Straight));
    }
    Ok(())
}
