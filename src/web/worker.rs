//! The solver's wasm module: it answers the page's searches, errands and zips, and the calls of
//! `www/coordgame.js`.

use crate::error::Error;
use crate::paths::open_chain::Rule;
use crate::paths::{self, Algorithm, DEFAULT_MAX_STEPS, Plan};
use crate::reading;
use crate::search::{self, Query, UNWATCHED};
use crate::shape::Model;
use crate::studio::errand::Errand;
use crate::studio::searches::{Job, Reply};
use crate::{report, words};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::Serializer;
use std::cell::Cell;
use std::io::{Cursor, Write};
use wasm_bindgen::{JsError, JsValue};

/// Milliseconds between two reports of progress.
const PAUSE: f64 = 100.0;

/// Answers a [`Job`], passing each [`Reply`] to `post`.
pub fn serve(job: JsValue, post: &js_sys::Function) -> Result<(), JsError> {
    let job: Job = serde_wasm_bindgen::from_value(job)?;
    let say = |reply: Reply| {
        reply
            .serialize(&Serializer::json_compatible())
            .map(|reply| _ = post.call1(&JsValue::NULL, &reply))
    };
    let last = Cell::new(0.0);
    Ok(say(job.answer(&|progress| {
        if js_sys::Date::now() - last.get() > PAUSE {
            last.set(js_sys::Date::now());
            let share = progress
                .total
                .map(|total| progress.done as f64 / total as f64)
                .or(progress.estimate);
            _ = say(Reply::Progress {
                said: words::answers::progress(progress),
                share,
            });
        }
    }))?)
}

/// From an [`Errand`] to its outcome, both as JSON.
pub fn run(errand: &str) -> Result<String, JsError> {
    Ok(serde_json::to_string(
        &serde_json::from_str::<Errand>(errand)?.run(),
    )?)
}

/// Packs an array of names, each with its bytes. The page does not carry the zip library itself.
pub fn pack(files: &js_sys::Array) -> Result<Vec<u8>, JsError> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for file in files.iter().map(|file| js_sys::Array::from(&file)) {
        zip.start_file(
            file.get(0).as_string().unwrap_or_default(),
            zip::write::SimpleFileOptions::default(),
        )?;
        zip.write_all(&js_sys::Uint8Array::new(&file.get(1)).to_vec())?;
    }
    Ok(zip.finish()?.into_inner())
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Options {
    algorithm: Option<String>,
    strong: bool,
    amended: bool,
    anyway: bool,
    summary: bool,
    seed: u64,
    max_steps: Option<usize>,
    k: Option<std::num::NonZeroUsize>,
    limit: Option<std::num::NonZeroUsize>,
}

fn plain(model: &Model, report: impl Serialize) -> Result<JsValue, JsError> {
    // Assigning to this key would set an object's prototype instead; `JSON.parse` makes it a key
    // like any other.
    if model.document.node("__proto__").is_some() {
        return js_sys::JSON::parse(&serde_json::to_string(&report)?)
            .map_err(|_| JsError::new("the result is too large"));
    }
    Ok(report.serialize(&Serializer::json_compatible())?)
}

/// `game` is the text of a file, and `options` is JSON.
pub fn call(command: &str, game: &str, options: &str) -> Result<JsValue, JsError> {
    let options: Options =
        serde_json::from_str(options).map_err(|error| Error::at("options", error.to_string()))?;
    let reading::Import { model, remarks } = reading::read(game.as_bytes())?;
    match command {
        "run" => {
            let plan = Plan {
                algorithm: options
                    .algorithm
                    .as_deref()
                    .map_or(Ok(Algorithm::Auto), Algorithm::named)?,
                strong: options.strong,
                rule: Rule::amended_if(options.amended),
                anyway: options.anyway,
                seed: options.seed,
                max_steps: options.max_steps.unwrap_or(DEFAULT_MAX_STEPS),
            };
            plain(
                &model,
                report::run(&model, &paths::run(&model, plan)?, options.summary),
            )
        }
        "check" => {
            let within = |k: usize| {
                Some((
                    k,
                    search::coalition_within(&model.game, &model.document.start(), k, UNWATCHED)
                        .ok()?,
                ))
            };
            plain(
                &model,
                report::check(&model, options.k.map(usize::from).and_then(within)),
            )
        }
        "equilibria" => {
            let query = Query {
                strong: options.strong,
                limit: options.limit.map(usize::from),
            };
            plain(
                &model,
                report::equilibria(&model, &search::equilibria(&model, query, UNWATCHED)),
            )
        }
        "count" => plain(
            &model,
            search::count(&model.game, options.strong, UNWATCHED)
                .ok()
                .as_ref()
                .map(report::count),
        ),
        "welfare" => {
            let prices = search::prices(&model.game, UNWATCHED).ok();
            plain(
                &model,
                prices.as_ref().map(|prices| report::prices(&model, prices)),
            )
        }
        _ => plain(&model, remarks.with_flags()),
    }
}
