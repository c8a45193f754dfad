//! The page's end of the Web Worker. The worker loads at the first search or errand, and a search
//! is cancelled by ending it.

use super::browser::{blob_url, document, listen};
use super::dispatch::Dispatch;
use crate::studio::errand::{Errand, Outcome};
use crate::studio::searches::{Job, Reply, SearchMessage};
use gloo_events::EventListener;
use js_sys::Promise;
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, MessageEvent, Worker, WorkerOptions, WorkerType};

const FAILED: &str =
    "The solver could not be loaded, or ran out of memory. Nothing is known either way.";

#[derive(Default)]
pub struct Solver(Option<Running>);

impl Solver {
    pub fn ask(&mut self, job: &Job, dispatch: &Dispatch) {
        self.0 = self
            .0
            .take()
            .or_else(|| Running::start(dispatch).ok())
            .filter(|running| running.ask(job).is_ok());
        if self.0.is_none() {
            dispatch.send(SearchMessage::Hear(Reply::Failed(FAILED.into())));
        }
    }

    pub fn stop(&mut self) {
        self.0 = None;
    }
}

fn spawn() -> Result<Worker, JsValue> {
    // The single-file page carries the worker's script inside it.
    Ok(
        match document()
            .get_element_by_id("solver")
            .and_then(|script| script.text_content())
        {
            Some(script) => Worker::new(&blob_url(&script, "text/javascript")?)?,
            None => {
                let options = WorkerOptions::new();
                options.set_type(WorkerType::Module);
                // A built site names a script that belongs to this very release; `trunk serve` has
                // only the plain one.
                let named = document()
                    .query_selector("meta[name=solver]")?
                    .and_then(|meta| meta.get_attribute("content"));
                Worker::new_with_options(named.as_deref().unwrap_or("./search.js"), &options)?
            }
        },
    )
}

pub fn send(errand: &Errand, dispatch: Dispatch) {
    const LOST: &str = "the part of the page that reads and writes other formats could not be loaded, or ran out of memory";
    let errand = JsValue::from(serde_json::to_string(errand).unwrap_or_default());
    spawn_local(async move {
        let reply = ask_once(&errand)
            .await
            .ok()
            .and_then(|reply| serde_json::from_str(&reply.as_string()?).ok());
        dispatch.send(reply.unwrap_or(Outcome::Failed(LOST.into())));
    });
}

/// In a worker of its own, so that no search is disturbed. `www/search.js` says what can be asked.
pub async fn ask_once(job: &JsValue) -> Result<JsValue, JsValue> {
    let worker = spawn()?;
    let reply = Promise::new(&mut |resolve, reject| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&reject));
    });
    worker.post_message(job)?;
    let reply = JsFuture::from(reply).await;
    worker.terminate();
    Ok(reply?.unchecked_into::<MessageEvent>().data())
}

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Running {
    fn start(dispatch: &Dispatch) -> Result<Self, JsValue> {
        let worker = spawn()?;
        let on_message = dispatch.clone();
        let on_error = dispatch.clone();
        let failed = || Reply::Failed(FAILED.into());
        let _listeners = [
            listen(&worker, "message", move |event: &MessageEvent| {
                on_message.send(SearchMessage::Hear(
                    serde_wasm_bindgen::from_value(event.data()).unwrap_or_else(|_| failed()),
                ));
            }),
            listen(&worker, "error", move |event: &Event| {
                event.prevent_default();
                on_error.send(SearchMessage::Hear(failed()));
            }),
        ];
        Ok(Self { worker, _listeners })
    }

    fn ask(&self, job: &Job) -> Result<(), JsValue> {
        self.worker
            .post_message(&job.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
