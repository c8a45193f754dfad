//! The page's end of its connection to the Web Worker, which is loaded at its first use.

use super::browser::{blob_url, document, listen};
use super::dispatch::Dispatch;
use crate::studio::searches::{self, Job};
use crate::studio::worker::{Reply, Request};
use gloo_events::EventListener;
use js_sys::Promise;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, MessageEvent, Url, Worker, WorkerOptions, WorkerType};
use yew::Callback;

const SEARCH_FAILED: &str =
    "The solver could not be loaded, or ran out of memory. Nothing is known either way.";
const FORMATS_FAILED: &str = "the part of the page that reads and writes other formats could not \
                              be loaded, or ran out of memory";

/// A worker for searches. It is kept from one search to the next. To cancel a search, the worker is
/// terminated.
pub struct Solver {
    running: Option<SearchWorker>,
    on_reply: Callback<searches::Reply>,
}

impl Solver {
    pub fn new(on_reply: Callback<searches::Reply>) -> Self {
        Self {
            running: None,
            on_reply,
        }
    }

    pub fn search(&mut self, job: Job) {
        if self.post(&Request::Search(job)).is_err() {
            self.on_reply.emit(failure(SEARCH_FAILED));
        }
    }

    fn post(&mut self, request: &Request) -> Result<(), JsValue> {
        let running = match self.running.take() {
            Some(running) => running,
            None => SearchWorker::start(&self.on_reply)?,
        };
        running.worker.post_message(&request.to_json().into())?;
        self.running = Some(running);
        Ok(())
    }

    pub fn stop(&mut self) {
        self.running = None;
    }
}

/// A worker with its listeners. Dropping it ends the worker.
struct SearchWorker {
    worker: Worker,
    _on_message: EventListener,
    _on_error: EventListener,
}

impl SearchWorker {
    fn start(on_reply: &Callback<searches::Reply>) -> Result<Self, JsValue> {
        let worker = spawn()?;
        let on_message = {
            let on_reply = on_reply.clone();
            listen(&worker, "message", move |event: &MessageEvent| {
                on_reply.emit(match reply_in(event) {
                    Some(Reply::Search(reply)) => reply,
                    Some(Reply::Failed(cause)) => failure(&cause),
                    _ => failure(SEARCH_FAILED),
                });
            })
        };
        let on_error = {
            let on_reply = on_reply.clone();
            listen(&worker, "error", move |event: &Event| {
                event.prevent_default();
                on_reply.emit(failure(SEARCH_FAILED));
            })
        };
        Ok(Self {
            worker,
            _on_message: on_message,
            _on_error: on_error,
        })
    }
}

impl Drop for SearchWorker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn failure(cause: &str) -> searches::Reply {
    searches::Reply::Failed(cause.into())
}

/// Asks a new worker to read or write a file, and sends its reply to the studio.
pub fn send(request: Request, dispatch: Dispatch) {
    spawn_local(async move {
        match ask(&request).await {
            Some(reply) => dispatch.send(reply),
            None => dispatch.send(Reply::Failed(FORMATS_FAILED.into())),
        }
    });
}

/// Starts a new worker for this one request, so that a running search is not disturbed. Returns
/// `None` if the worker fails.
pub async fn ask(request: &Request) -> Option<Reply> {
    let worker = spawn().ok()?;
    let first_event = Promise::new(&mut |resolve, reject| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&reject));
    });
    worker.post_message(&request.to_json().into()).ok()?;
    let event = JsFuture::from(first_event).await;
    worker.terminate();
    reply_in(event.ok()?.unchecked_ref())
}

fn reply_in(event: &MessageEvent) -> Option<Reply> {
    let json = event.data().as_string()?;
    Reply::from_json(&json).ok()
}

fn spawn() -> Result<Worker, JsValue> {
    // The single-file page carries the worker's script inside it.
    let inlined = document().get_element_by_id("solver");
    if let Some(script) = inlined.and_then(|element| element.text_content()) {
        let url = blob_url(&script, "text/javascript")?;
        let worker = Worker::new(&url);
        // The worker has taken hold of its script, so the page's copy can go.
        Url::revoke_object_url(&url)?;
        return worker;
    }
    // A built site names the script of its own release in a `meta` tag. Under `trunk serve` there
    // is no such tag, and `search.js` is used.
    let meta = document().query_selector("meta[name=solver]")?;
    let versioned = meta.and_then(|meta| meta.get_attribute("content"));
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    Worker::new_with_options(versioned.as_deref().unwrap_or("./search.js"), &options)
}
