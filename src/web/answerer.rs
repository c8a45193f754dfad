//! The worker that finds the answers which nobody asked for. It gives each a few seconds.

use super::dispatch::Dispatch;
use super::solver::Solver;
use crate::studio::answers::AnswersMessage;
use crate::studio::searches::{Job, Reply};
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

/// Milliseconds from a search's first report of progress. Loading the worker is not counted.
const TIME_LIMIT: u32 = 3_000;

pub struct Answerer {
    solver: Solver,
    deadline: Rc<RefCell<Option<Timeout>>>,
}

impl Answerer {
    pub fn new(dispatch: Dispatch) -> Self {
        let deadline = Rc::new(RefCell::new(None));
        let on_reply = {
            let deadline = deadline.clone();
            Callback::from(move |reply: Reply| {
                if reply.is_progress() {
                    deadline
                        .borrow_mut()
                        .get_or_insert_with(|| time_limit(dispatch.clone()));
                } else {
                    dispatch.send(AnswersMessage::Hear(reply));
                }
            })
        };
        Self {
            solver: Solver::new(on_reply),
            deadline,
        }
    }

    pub fn search(&mut self, job: Job) {
        self.solver.search(job);
    }

    /// Notes that the search has ended with this reply. After a failure the worker is still busy or
    /// may be broken, so the next search starts a new one.
    pub fn finish(&mut self, reply: &Reply) {
        self.deadline.take();
        if matches!(reply, Reply::Failed(_)) {
            self.solver.stop();
        }
    }

    pub fn cancel(&mut self) {
        self.finish(&Reply::cancelled());
    }
}

fn time_limit(dispatch: Dispatch) -> Timeout {
    Timeout::new(TIME_LIMIT, move || {
        dispatch.send(AnswersMessage::Hear(Reply::cancelled()));
    })
}
