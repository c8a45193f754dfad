//! The studio, driven as a user would drive it.

mod editing;
mod keeping;
mod learning;
mod playing;

use super::gesture::Pointer;
use super::shelf::Store;
use super::{Action, Effect, Studio};
use crate::game::Point;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

/// One browser's storage, shared by its tabs.
#[derive(Clone, Default)]
struct Browser {
    items: Rc<RefCell<BTreeMap<String, String>>>,
    is_full: Rc<Cell<bool>>,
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
    fn tab(&self, fragment: &str) -> Studio {
        Studio::new(Box::new(self.clone()), fragment).unwrap()
    }
}

fn open(fragment: &str) -> Studio {
    let studio = Browser::default().tab(fragment);
    assert_eq!(studio.notice, None);
    studio
}

impl Studio {
    fn must(&mut self, action: Action) {
        self.act(action);
        assert!(self.notice.as_ref().is_none_or(|notice| !notice.is_error), "{:?}", self.notice);
    }

    fn refusal(&mut self, action: Action) -> String {
        let before = self.model.document.clone();
        self.act(action);
        assert_eq!(self.model.document, before);
        self.notice.take().filter(|notice| notice.is_error).expect("an error").lines.concat()
    }

    fn pixel(&self, id: &str) -> Point {
        self.camera.to_screen(self.model.document.position(self.model.document.node(id).unwrap()))
    }

    fn stroke(&mut self, from: Point, to: Point) {
        self.must(Action::Pointer(Pointer::Down { id: 1, at: from, shift: false }));
        (1..=4).for_each(|part| {
            self.must(Action::Pointer(Pointer::Move { id: 1, at: from + (to - from) * (f64::from(part) / 4.0) }))
        });
        self.must(Action::Pointer(Pointer::Up { id: 1, at: to }));
    }

    fn tap(&mut self, at: Point) {
        self.stroke(at, at);
    }

    fn text(&self) -> String {
        crate::formats::text::write(&self.model.document)
    }

    fn address(&mut self) -> String {
        let fragment = |effect| if let Effect::Address { fragment, .. } = effect { Some(fragment) } else { None };
        self.take_effects().into_iter().filter_map(fragment).next_back().unwrap()
    }
}
