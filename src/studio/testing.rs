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
        // The clock ticks once each time it is read.
        self.clock.replace(self.clock.get() + 1)
    }
}

impl Browser {
    /// Opens the page in a new tab, with this fragment in its URL.
    pub fn tab(&self, fragment: &str) -> Studio {
        let mut studio = Studio::new(Rc::new(self.clone())).unwrap();
        studio.handle(NavigationMessage::Start(fragment.into()));
        studio
    }
}

/// Opens the page with this URL fragment in a fresh browser, and checks that it shows no notice.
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

/// The message that opens a file.
pub fn file(name: &str, content: &str) -> ImportMessage {
    ImportMessage::Open(vec![BinaryFile::new(name, content)])
}

/// The message that pastes this text.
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

    /// Like [`Self::settle`], and checks that no error is shown.
    pub fn must(&mut self, message: impl Into<Message>) -> Vec<Effect> {
        let effects = self.settle(message);
        assert_eq!(
            self.chrome().notice().filter(|notice| notice.is_error),
            None
        );
        effects
    }

    /// Checks that the message fails and changes nothing. Returns the error's text, and dismisses
    /// it.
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

    /// Where the node with this id is on the canvas.
    pub fn pixel(&self, id: &str) -> Point {
        let node = self.document().node(id).unwrap();
        let position = self.canvas().layout().placement.position(node);
        self.canvas().camera().to_screen(position)
    }

    /// Sends a pointer event to the canvas.
    pub fn point(&mut self, pointer: Pointer) {
        self.must(CanvasMessage::Pointer(pointer));
    }

    /// Drags the mouse from one pixel to another.
    pub fn stroke(&mut self, from: Point, to: Point) {
        self.point(Pointer::Down {
            id: 1,
            at: from,
            shift: false,
        });
        for fraction in [0.25, 0.5, 0.75, 1.0] {
            self.point(Pointer::Move {
                id: 1,
                at: from + (to - from) * fraction,
            });
        }
        self.point(Pointer::Up { id: 1, at: to });
    }

    /// Clicks the mouse on this pixel.
    pub fn tap(&mut self, at: Point) {
        self.stroke(at, at);
    }

    /// The game in its text form.
    pub fn text(&self) -> String {
        crate::writing::text::write(self.document())
    }

    /// The current frame as SVG.
    pub fn picture(&self) -> String {
        let scene = self.scene();
        parts::to_svg(&scene.figure(&scene.spotlight()))
    }

    /// The URL fragment that shares the current frame.
    pub fn link(&self) -> String {
        let embed = false;
        share(
            &self.scene(),
            self.navigation().source(),
            &self.playback().setup(),
            embed,
        )
    }
}
