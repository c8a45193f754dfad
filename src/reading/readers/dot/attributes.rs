//! The attributes of a node or an edge in DOT, where a later value replaces an earlier one.

use std::rc::Rc;

/// An attribute that matters to the game.
#[derive(Clone)]
pub struct Attribute {
    /// The known key that its name stands for.
    pub key: &'static str,
    /// Shared, since a default is copied to every node or edge.
    pub value: Rc<str>,
    /// Its byte offset in the file.
    pub offset: usize,
}

/// At most one attribute for each key, in the order in which they were last set.
#[derive(Clone, Default)]
pub struct Attributes {
    list: Vec<Attribute>,
}

impl Attributes {
    pub fn get(&self, key: &str) -> Option<&Attribute> {
        self.iter().find(|attribute| attribute.key == key)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Attribute> {
        self.list.iter()
    }

    pub fn set(&mut self, attribute: Attribute) {
        self.list.retain(|old| old.key != attribute.key);
        self.list.push(attribute);
    }

    /// Sets each of the `later` attributes.
    pub fn update(&mut self, later: &Self) {
        for attribute in later.iter() {
            self.set(attribute.clone());
        }
    }

    /// A copy in which each of the `later` attributes is set.
    pub fn updated(&self, later: &Self) -> Self {
        let mut copy = self.clone();
        copy.update(later);
        copy
    }
}
