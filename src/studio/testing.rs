//! The studio, driven as a user would drive it.

use super::binary_file::BinaryFile;
use super::canvas::{CanvasMessage, Pointer};
use super::importing::ImportMessage;
use super::navigation::{NavigationMessage, share};
use super::playback::Frame;
use super::worker::{self, Reply, Request};
use super::{Effect, Message, Store, Studio};
use crate::drawing::parts;
use crate::game::{Document, Point};
use crate::shape::Model;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

/// One browser's storage, shared by its tabs.
#[derive(Clone, Default)]
pub struct Browser {
    items: Rc<RefCell<BTreeMap<String, String>>>,
    pub is_full: Rc<Cell<bool>>,
    clock: Rc<Cell<u64>>,
}

impl Store for Browser {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        if !self.is_full.get() {
            self.items.borrow_mut().insert(key.into(), value.into());
        }
        !self.is_full.get()
    }

    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }

    fn now(&self) -> u64 {
        self.clock.replace(self.clock.get() + 1)
    }
}

impl Browser {
    pub fn tab(&self, fragment: &str) -> Studio {
        let mut studio = Studio::new(Rc::new(self.clone())).unwrap();
        studio.handle(NavigationMessage::Start(fragment.into()));
        studio
    }
}

pub fn open(fragment: &str) -> Studio {
    let studio = Browser::default().tab(fragment);
    assert_eq!(studio.chrome().notice(), None);
    studio
}

/// The fragment that these effects leave in the address.
pub fn address(effects: Vec<Effect>) -> String {
    let fragment = |effect| {
        if let Effect::Address { fragment, .. } = effect {
            Some(fragment)
        } else {
            None
        }
    };
    effects
        .into_iter()
        .filter_map(fragment)
        .next_back()
        .unwrap()
}

pub fn file(name: &str, content: &str) -> ImportMessage {
    ImportMessage::Open(vec![BinaryFile::new(name, content)])
}

pub fn pasted(text: &str) -> ImportMessage {
    ImportMessage::Paste {
        text: text.into(),
        at: None,
    }
}

/// The worker's reply. Both it and the request go through JSON, as they do in the browser.
pub fn ask_worker(request: &Request) -> Reply {
    let reply = worker::serve(&request.to_json(), &drop);
    Reply::from_json(&reply.to_json()).unwrap()
}

impl Studio {
    /// Handles the message, and has its files read and written as the worker would.
    pub fn settle(&mut self, message: impl Into<Message>) -> Vec<Effect> {
        let mut effects = Vec::new();
        for effect in self.handle(message) {
            match effect {
                Effect::AskWorker(request) => effects.extend(self.settle(ask_worker(&request))),
                effect => effects.push(effect),
            }
        }
        effects
    }

    pub fn must(&mut self, message: impl Into<Message>) -> Vec<Effect> {
        let effects = self.settle(message);
        assert_eq!(
            self.chrome().notice().filter(|notice| notice.is_error),
            None
        );
        effects
    }

    pub fn refusal(&mut self, message: impl Into<Message>) -> String {
        let before = self.scene();
        self.settle(message);
        assert!(self.scene() == before);
        let error = self
            .chrome()
            .notice()
            .filter(|notice| notice.is_error)
            .expect("an error")
            .lines
            .concat();
        self.handle(super::chrome::ChromeMessage::Inform(Vec::new()));
        error
    }

    pub fn model(&self) -> &Model {
        self.editor().model()
    }

    pub fn document(&self) -> &Document {
        &self.model().document
    }

    pub fn frame(&self) -> &Frame {
        self.playback().frame()
    }

    pub fn pixel(&self, id: &str) -> Point {
        self.canvas().camera().to_screen(
            self.canvas()
                .layout()
                .placement
                .position(self.document().node(id).unwrap()),
        )
    }

    pub fn point(&mut self, pointer: Pointer) {
        self.must(CanvasMessage::Pointer(pointer));
    }

    pub fn stroke(&mut self, from: Point, to: Point) {
        self.point(Pointer::Down {
            id: 1,
            at: from,
            shift: false,
        });
        for share in [0.25, 0.5, 0.75, 1.0] {
            self.point(Pointer::Move {
                id: 1,
                at: from + (to - from) * share,
            });
        }
        self.point(Pointer::Up { id: 1, at: to });
    }

    pub fn tap(&mut self, at: Point) {
        self.stroke(at, at);
    }

    pub fn text(&self) -> String {
        crate::writing::text::write(self.document())
    }

    pub fn picture(&self) -> String {
        let scene = self.scene();
        parts::to_svg(&scene.figure(&scene.spotlight()))
    }

    pub fn link(&self) -> String {
        share(
            &self.scene(),
            self.navigation().source(),
            &self.playback().setup(),
            false,
        )
    }
}
