//! The functions behind `www/coordgame.js`, which lets other web pages call the library.
//!
//! Each takes the text of a game's file and its options as JSON, and returns what the command line
//! prints with `--json`.

use crate::error::Error;
use crate::paths::open_chain::Rule;
use crate::paths::{self, Algorithm, DEFAULT_MAX_STEPS, Plan};
use crate::search::{self, Query, UNWATCHED};
use crate::shape::Model;
use crate::{reading, report};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::Serializer;
use std::num::NonZeroUsize;
use wasm_bindgen::{JsError, JsValue};

/// The options of all the functions. Each function ignores those that it does not use.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Options {
    algorithm: Option<String>,
    strong: bool,
    amended: bool,
    /// Run Algorithm 1 on a chain even if it has bonuses or weights.
    anyway: bool,
    summary: bool,
    seed: u64,
    max_steps: Option<usize>,
    /// For [`check`]: also say whether a coalition of at most this many nodes can gain.
    k: Option<NonZeroUsize>,
    /// For [`equilibria`]: the most to list.
    limit: Option<NonZeroUsize>,
}

impl Options {
    fn parse(json: &str) -> Result<Self, Error> {
        serde_json::from_str(json).map_err(|error| Error::at("options", error.to_string()))
    }

    fn plan(&self) -> Result<Plan, Error> {
        let algorithm = match &self.algorithm {
            Some(name) => Algorithm::named(name)?,
            None => Algorithm::Auto,
        };
        Ok(Plan {
            algorithm,
            strong: self.strong,
            rule: Rule::amended_if(self.amended),
            anyway: self.anyway,
            seed: self.seed,
            max_steps: self.max_steps.unwrap_or(DEFAULT_MAX_STEPS),
        })
    }
}

/// Builds an improvement path.
pub fn run(game: &str, options: &str) -> Result<JsValue, JsError> {
    let options = Options::parse(options)?;
    let model = read(game)?;
    let run = paths::run(&model, options.plan()?)?;
    to_object(&model, report::run(&model, &run, options.summary))
}

/// Says which kinds of equilibrium the initial joint strategy is.
pub fn check(game: &str, options: &str) -> Result<JsValue, JsError> {
    let options = Options::parse(options)?;
    let model = read(game)?;
    let within = options.k.and_then(|k| {
        let start = model.document.start();
        let coalition = search::coalition_within(&model.game, &start, k.get(), UNWATCHED).ok()?;
        Some((k.get(), coalition))
    });
    to_object(&model, report::check(&model, within))
}

/// Lists equilibria.
pub fn equilibria(game: &str, options: &str) -> Result<JsValue, JsError> {
    let options = Options::parse(options)?;
    let model = read(game)?;
    let query = Query {
        strong: options.strong,
        limit: options.limit.map(NonZeroUsize::get),
    };
    let found = search::equilibria(&model, query, UNWATCHED);
    to_object(&model, report::equilibria(&model, &found))
}

/// Counts equilibria.
pub fn count(game: &str, options: &str) -> Result<JsValue, JsError> {
    let options = Options::parse(options)?;
    let model = read(game)?;
    let count = search::count(&model.game, options.strong, UNWATCHED).ok();
    to_object(&model, count.as_ref().map(report::count))
}

/// Finds the social optimum, and the best and the worst equilibrium.
pub fn welfare(game: &str) -> Result<JsValue, JsError> {
    let model = read(game)?;
    let prices = search::prices(&model.game, UNWATCHED).ok();
    let report = prices.as_ref().map(|prices| report::prices(&model, prices));
    to_object(&model, report)
}

/// Lists what had to be assumed or left out in reading the game's file.
pub fn notes(game: &str) -> Result<JsValue, JsError> {
    let import = reading::read(game.as_bytes())?;
    to_object(&import.model, import.remarks.plain())
}

fn read(game: &str) -> Result<Model, Error> {
    Ok(reading::read(game.as_bytes())?.model)
}

/// The report as plain JavaScript objects, whose keys may be the ids of the model's nodes.
fn to_object(model: &Model, report: impl Serialize) -> Result<JsValue, JsError> {
    // Assigning to this key would set an object's prototype instead; `JSON.parse` makes it a key
    // like any other.
    if model.document.node("__proto__").is_some() {
        let json = serde_json::to_string(&report)?;
        return js_sys::JSON::parse(&json).map_err(|_| JsError::new("the result is too large"));
    }
    Ok(report.serialize(&Serializer::json_compatible())?)
}
