//! The page's end of the Web Worker. The worker loads at the first search, and a search is cancelled by ending it.

use super::browser::{Send, blob_url, document, listen};
use crate::studio::Action;
use crate::studio::inquiry::{Job, Reply};
use gloo_events::EventListener;
use serde::Serialize;
use wasm_bindgen::JsValue;
use web_sys::{Event, MessageEvent, Worker, WorkerOptions, WorkerType};

pub const FAILED: &str = "The solver could not be loaded, or ran out of memory. Nothing is known either way.";

pub struct Solver {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Solver {
    pub fn start(send: &Send) -> Result<Self, JsValue> {
        // The single-file page carries the worker's script inside it.
        let worker = match document().get_element_by_id("solver").and_then(|script| script.text_content()) {
            Some(script) => Worker::new(&blob_url(&script, "text/javascript")?)?,
            None => {
                let options = WorkerOptions::new();
                options.set_type(WorkerType::Module);
                Worker::new_with_options("./search.js", &options)?
            }
        };
        let (on_message, on_error) = (send.clone(), send.clone());
        let failed = || Reply::Failed(FAILED.into());
        let _listeners = [
            listen(&worker, "message", move |event: &MessageEvent| {
                on_message
                    .emit(Action::Hear(serde_wasm_bindgen::from_value(event.data()).unwrap_or_else(|_| failed())));
            }),
            listen(&worker, "error", move |event: &Event| {
                event.prevent_default();
                on_error.emit(Action::Hear(failed()));
            }),
        ];
        Ok(Self { worker, _listeners })
    }

    pub fn ask(&self, job: &Job) -> Result<(), JsValue> {
        self.worker.post_message(&job.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
    }
}

impl Drop for Solver {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
