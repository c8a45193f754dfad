//! The progress bar of a long search.

use crate::search::{Monitor, Progress};
use crate::words::answers;
use indicatif::{ProgressBar, ProgressStyle};

/// Does the work with a progress bar on standard error, if that is a terminal.
pub fn with_progress_bar<T>(work: impl FnOnce(Monitor) -> T) -> T {
    let bar = ProgressBar::no_length();
    let is_shown = !bar.is_hidden();
    let monitor = |progress| {
        if is_shown {
            show(&bar, progress);
        }
        // The search always goes on.
        true
    };
    let result = work(&monitor);
    bar.finish_and_clear();
    result
}

fn show(bar: &ProgressBar, progress: Progress) {
    let is_first_report = bar.message().is_empty();
    if is_first_report || bar.length() != progress.total {
        if let Some(total) = progress.total {
            bar.set_style(style("{bar:30} {msg} ({elapsed})"));
            bar.set_length(total);
        } else {
            bar.set_style(style("{spinner} {msg} ({elapsed})"));
            bar.unset_length();
        }
    }
    bar.set_position(progress.done);
    bar.set_message(answers::progress(progress));
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner())
}
