//! The root component: it owns the studio, passes it messages, and carries out its effects.

use super::answerer::Answerer;
use super::dispatch::Dispatch;
use super::solver::{self, Solver};
use super::storage::LocalStorage;
use super::{bookmark, browser, clipboard, download, page, window};
use crate::studio::answers::AnswersMessage;
use crate::studio::canvas::{CanvasMessage, Hit, Pointer, Sketch};
use crate::studio::navigation::NavigationMessage;
use crate::studio::searches::{Reply, SearchMessage};
use crate::studio::{Command, Effect, Message, Studio};
use std::rc::Rc;
use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

pub struct App {
    studio: Studio,
    dispatch: Dispatch,
    solver: Solver,
    answerer: Answerer,
}

/// All that a move of the mouse can change while no button is down.
#[derive(PartialEq)]
struct HoverState {
    hovered: Hit,
    is_touched: bool,
    sketch: Option<Sketch>,
}

impl HoverState {
    fn of(studio: &Studio) -> Self {
        let canvas = studio.canvas();
        Self {
            hovered: canvas.hovered(),
            is_touched: canvas.is_touched(),
            sketch: canvas.sketch(studio.editor().model()),
        }
    }
}

impl App {
    fn handle(&mut self, message: Message) {
        // A worker that has failed may be broken, so the next search starts a new one.
        if matches!(
            message,
            Message::Search(SearchMessage::Hear(Reply::Failed(_)))
        ) {
            self.solver.stop();
        }
        if let Message::Answers(AnswersMessage::Hear(reply)) = &message {
            self.answerer.finish(reply);
        }
        for effect in self.studio.handle(message) {
            self.carry_out(effect);
        }
    }

    fn carry_out(&mut self, effect: Effect) {
        match effect {
            Effect::Address { fragment, push } => {
                if push {
                    browser::push_fragment(&fragment);
                } else {
                    browser::replace_fragment(&fragment);
                }
            }
            Effect::Rescue(file) => browser::leave_for_rescue(&file),
            Effect::Search(job) => self.solver.search(job),
            Effect::Answer(job) => self.answerer.search(job),
            Effect::CancelAnswer => self.answerer.cancel(),
            Effect::CancelSearch => self.solver.stop(),
            Effect::AskWorker(request) => solver::send(request, self.dispatch.clone()),
            Effect::Download(download) => download::start(download, self.dispatch.clone()),
            Effect::Copy(text) => clipboard::copy(&text, self.dispatch.clone()),
            Effect::Paste(at) => clipboard::paste(at, self.dispatch.clone()),
            Effect::Print => {
                let _ = browser::window().print();
            }
            Effect::Persist => browser::ask_to_persist(),
            Effect::ToggleTheme => LocalStorage::new().toggle_theme(),
            Effect::Confirm { question, then } => {
                if browser::window().confirm_with_message(&question) == Ok(true) {
                    self.dispatch.send(*then);
                }
            }
        }
    }
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let store = LocalStorage::new();
        store.restore_theme();
        let dispatch = Dispatch::new(context.link().callback(|message: Message| message));
        let mut app = Self {
            studio: Studio::new(Rc::new(store)).unwrap_throw(),
            solver: Solver::new(dispatch.with(SearchMessage::Hear)),
            answerer: Answerer::new(dispatch.clone()),
            dispatch,
        };
        app.handle(NavigationMessage::Start(browser::fragment()).into());
        if let Some(bookmark) = bookmark::before_reload() {
            app.handle(Command::Return(bookmark).into());
        }
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        let is_hover = matches!(
            message,
            Message::Canvas(CanvasMessage::Pointer(Pointer::Hover(_)))
        );
        if !is_hover {
            self.handle(message);
            return true;
        }
        // Most moves of the mouse change nothing that is on show, and then the page is not rendered
        // again.
        let before = HoverState::of(&self.studio);
        self.handle(message);
        HoverState::of(&self.studio) != before
    }

    fn view(&self, _: &Context<Self>) -> Html {
        html! {
            <ContextProvider<Dispatch> context={self.dispatch.clone()}>
                { window::view(&self.studio) }
                { page::view(&self.studio) }
            </ContextProvider<Dispatch>>
        }
    }
}
