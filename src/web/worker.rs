//! The worker's end of its connection to the page. `www/search.js` passes the messages on.

use crate::studio::searches;
use crate::studio::worker::{self, Reply};
use js_sys::{Date, Function};
use std::cell::Cell;
use wasm_bindgen::JsValue;

/// Milliseconds between two reports of progress.
const REPORT_INTERVAL: f64 = 100.0;

/// Carries out one request of the page, and passes each reply to `post`. Both are JSON.
pub fn serve(request: &str, post: &Function) -> Result<(), JsValue> {
    let send = |reply: Reply| post.call1(&JsValue::NULL, &reply.to_json().into());
    let last_report = Cell::new(0.0);
    let reply = worker::serve(request, &|progress| {
        let now = Date::now();
        if now - last_report.get() > REPORT_INTERVAL {
            last_report.set(now);
            // A report that is lost does no harm.
            let _ = send(Reply::Search(searches::Reply::from(progress)));
        }
    });
    send(reply)?;
    Ok(())
}
