//! Times the core's phases apart, for `scripts/bench`: `stopwatch TASK FILE REPEATS` prints the
//! least seconds of each.

use crate::paths::{self, Algorithm, Plan};
use crate::reading;
use crate::report;
use crate::search::{self, Query, UNWATCHED};
use crate::shape::Shape;
use std::time::Instant;

fn fastest<T>(repeats: usize, work: impl Fn() -> T) -> (f64, T) {
    let once = || {
        let start = Instant::now();
        let result = std::hint::black_box(work());
        (start.elapsed().as_secs_f64(), result)
    };
    (1..repeats).fold(once(), |(least, _), _| {
        let (seconds, result) = once();
        (least.min(seconds), result)
    })
}

/// Stands apart, so that `benches/cache.py` can have Callgrind count nothing else.
#[inline(never)]
fn solving<T>(repeats: usize, work: impl Fn() -> T) -> (f64, T) {
    std::hint::black_box(fastest(repeats, work))
}

/// The task is `all`, `one`, `recognise`, or an algorithm's name.
pub fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [task, file, repeats] = &arguments[..] else {
        return Err("run this through scripts/bench".into());
    };
    let bytes = std::fs::read(file)?;
    let repeats = repeats.parse()?;
    // Reading a large game takes long, and so its time is steady.
    let (read, import) = fastest(
        if bytes.len() > 10_000_000 {
            1 + repeats / 5
        } else {
            repeats
        },
        || reading::read(&bytes),
    );
    let model = &import?.model;
    let (solve, write, answer) = match task.as_str() {
        "all" | "one" => {
            let query = Query {
                strong: false,
                limit: (task == "one").then_some(1),
            };
            let (solve, found) = solving(repeats, || search::equilibria(model, query, UNWATCHED));
            (
                solve,
                fastest(repeats, || {
                    serde_json::to_vec(&report::equilibria(model, &found))
                })
                .0,
                found.equilibria.len(),
            )
        }
        "recognise" => {
            let unlabelled = crate::game::Document::default();
            let (solve, shape) = solving(repeats, || Shape::of(&unlabelled, &model.game));
            (solve, 0.0, shape?.chain().map_or(0, |chain| chain.m()))
        }
        name => {
            let plan = Plan {
                algorithm: Algorithm::named(name)?,
                ..Plan::default()
            };
            let (solve, run) = solving(repeats, || paths::run(model, plan));
            let run = run?;
            (
                solve,
                fastest(repeats, || {
                    serde_json::to_vec(&report::run(model, &run, true))
                })
                .0,
                run.len(),
            )
        }
    };
    println!(
        "{}",
        serde_json::json!({"read": read, "solve": solve, "write": write, "answer": answer})
    );
    Ok(())
}
