//! What an edit has changed in the run.

use crate::display::count;
use crate::paths::{Outcome, Run};
use crate::shape::Model;
use crate::studio::playback::LastEdit;

/// `None` if there is nothing to tell: nobody moves in either run, or the drawing has only grown.
pub fn effect_of_edit(edit: &LastEdit, model: &Model) -> Option<String> {
    let old_run = &edit.run_before.run;
    let run = &edit.run_after.run;
    let is_growing = size(model) > size(&edit.model_before);
    if old_run.len() == 0 && (run.len() == 0 || is_growing) {
        return None;
    }
    if present_course(old_run) != present_course(run) {
        let then = past_course(old_run);
        let now = present_course(run);
        return Some(format!("Before this edit the run {then}. Now it {now}."));
    }
    let mut old_moves = named_moves(&edit.model_before, old_run);
    let mut new_moves = named_moves(model, run);
    let steps = run.len().max(old_run.len());
    let first_difference = (0..steps).find(|_| new_moves.next() != old_moves.next());
    let text = match first_difference {
        Some(index) => format!(
            "After this edit the run differs from step {} on.",
            index + 1
        ),
        None if is_growing => return None,
        None => "This edit changes no move of the run.".into(),
    };
    Some(text)
}

fn size(model: &Model) -> usize {
    model.document.nodes.len() + model.document.edges.len()
}

fn past_course(run: &Run) -> String {
    match run.outcome {
        Outcome::Nash | Outcome::Strong if run.len() == 0 => "had no moves".into(),
        Outcome::Nash | Outcome::Strong => format!("settled in {}", count(run.len(), "step")),
        Outcome::Loop { .. } => "looped".into(),
        Outcome::Limit => "was too long to finish".into(),
    }
}

fn present_course(run: &Run) -> String {
    match run.outcome {
        Outcome::Nash | Outcome::Strong if run.len() == 0 => "has no moves".into(),
        Outcome::Nash | Outcome::Strong => format!("settles in {}", count(run.len(), "step")),
        Outcome::Loop { .. } => "loops".into(),
        Outcome::Limit => "is too long to finish".into(),
    }
}

/// For each step, its movers and their new colours. They go by name, since an edit may change their
/// indices.
fn named_moves<'a>(
    model: &'a Model,
    run: &'a Run,
) -> impl Iterator<Item = Vec<(&'a str, &'a str)>> {
    let document = &model.document;
    run.steps.iter().map(move |moves| {
        let names = moves.iter().map(|step| {
            let node = document.nodes[step.node].id.as_str();
            (node, document.colours[step.to.index()].as_str())
        });
        names.collect()
    })
}
