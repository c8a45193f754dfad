//! Times reading, solving and writing separately, for `scripts/bench`. `stopwatch TASK FILE
//! REPEATS` prints the shortest time of each in seconds, as JSON.

use crate::error::Result;
use crate::game::Document;
use crate::paths::{self, Algorithm, Plan};
use crate::reading;
use crate::report;
use crate::search::{self, Query, UNWATCHED};
use crate::shape::{Model, Shape};
use std::hint::black_box;
use std::time::Instant;

/// A file of more bytes than this takes long to read, so fewer repeats give a steady time.
const LARGE_FILE_BYTES: usize = 10_000_000;
/// The repeats of reading such a file are divided by this.
const LARGE_FILE_REPEAT_DIVISOR: usize = 5;

/// What some work gave, and how long it took.
struct Timed<T> {
    result: T,
    seconds: f64,
}

/// The times and the result of a task, apart from reading its game.
struct Measurement {
    solve_seconds: f64,
    write_seconds: f64,
    /// The number of equilibria, cycles or steps that the task found.
    answer: usize,
}

/// Runs the stopwatch. The task is `all`, `one`, `recognise`, or an algorithm's name.
pub fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [task, file, repeats] = &arguments[..] else {
        return Err("run this through scripts/bench".into());
    };
    let bytes = std::fs::read(file)?;
    let repeats = repeats.parse()?;
    let reading_repeats = if bytes.len() > LARGE_FILE_BYTES {
        1 + repeats / LARGE_FILE_REPEAT_DIVISOR
    } else {
        repeats
    };
    let read = fastest(reading_repeats, || reading::read(&bytes));
    let model = read.result?.model;
    let measurement = match task.as_str() {
        "all" => time_search(&model, None, repeats),
        "one" => time_search(&model, Some(1), repeats),
        "recognise" => time_recognition(&model, repeats)?,
        name => time_run(&model, Algorithm::named(name)?, repeats)?,
    };
    let output = serde_json::json!({
        "read": read.seconds,
        "solve": measurement.solve_seconds,
        "write": measurement.write_seconds,
        "answer": measurement.answer,
    });
    println!("{output}");
    Ok(())
}

/// Searches for Nash equilibria, up to `limit` of them.
fn time_search(model: &Model, limit: Option<usize>, repeats: usize) -> Measurement {
    let query = Query {
        strong: false,
        limit,
    };
    let solved = solving(repeats, || search::equilibria(model, query, UNWATCHED));
    let found = solved.result;
    let written = fastest(repeats, || {
        serde_json::to_vec(&report::equilibria(model, &found))
    });
    Measurement {
        solve_seconds: solved.seconds,
        write_seconds: written.seconds,
        answer: found.equilibria.len(),
    }
}

/// Recognises the graph's shape, without the list of cycles that a chain's document may have.
fn time_recognition(model: &Model, repeats: usize) -> Result<Measurement> {
    let unlabelled = Document::default();
    let solved = solving(repeats, || Shape::of(&unlabelled, &model.game));
    let shape = solved.result?;
    Ok(Measurement {
        solve_seconds: solved.seconds,
        write_seconds: 0.0,
        answer: shape.chain().map_or(0, |chain| chain.m()),
    })
}

fn time_run(model: &Model, algorithm: Algorithm, repeats: usize) -> Result<Measurement> {
    let plan = Plan::new(algorithm);
    let solved = solving(repeats, || paths::run(model, plan));
    let run = solved.result?;
    let summary = true;
    let written = fastest(repeats, || {
        serde_json::to_vec(&report::run(model, &run, summary))
    });
    Ok(Measurement {
        solve_seconds: solved.seconds,
        write_seconds: written.seconds,
        answer: run.len(),
    })
}

/// [`fastest`] under a name of its own, so that `benches/cache.py` can have Callgrind count nothing
/// but solving.
#[inline(never)]
fn solving<T>(repeats: usize, work: impl Fn() -> T) -> Timed<T> {
    black_box(fastest(repeats, work))
}

/// Does the work `repeats` times, and at least once. Gives the last result and the shortest time.
fn fastest<T>(repeats: usize, work: impl Fn() -> T) -> Timed<T> {
    let mut best = time_once(&work);
    for _ in 1..repeats {
        let next = time_once(&work);
        best.result = next.result;
        best.seconds = best.seconds.min(next.seconds);
    }
    best
}

fn time_once<T>(work: impl Fn() -> T) -> Timed<T> {
    let start = Instant::now();
    let result = black_box(work());
    let seconds = start.elapsed().as_secs_f64();
    Timed { result, seconds }
}
