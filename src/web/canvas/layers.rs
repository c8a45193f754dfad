//! SVG groups that are rewritten only when their markup changes.

use crate::web::browser::document;
use std::collections::BTreeSet;
use std::ops::Range;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::Element;

pub fn group(parent: &Element) -> Element {
    let group = document()
        .create_element_ns(Some("http://www.w3.org/2000/svg"), "g")
        .unwrap_throw();
    _ = parent.append_child(&group);
    group
}

/// A group, with the markup that it holds.
pub struct Tile {
    element: Element,
    markup: String,
}

impl Tile {
    pub fn new(parent: &Element) -> Self {
        Self {
            element: group(parent),
            markup: String::new(),
        }
    }

    pub fn draw(&mut self, content: impl FnOnce(&mut String)) {
        let mut markup = String::new();
        content(&mut markup);
        if markup != self.markup {
            self.element.set_inner_html(&markup);
            self.markup = markup;
        }
    }
}

/// The nodes, the edges or the cycles, with a run of consecutive ones to a tile.
pub struct Layer {
    element: Element,
    tiles: Vec<Tile>,
}

impl Layer {
    pub fn new(parent: &Element) -> Self {
        Self {
            element: group(parent),
            tiles: Vec::new(),
        }
    }

    /// Redraws the tiles that hold the `dirty` items, or with `None` all of them.
    pub fn draw(
        &mut self,
        count: usize,
        run: usize,
        dirty: Option<&[usize]>,
        content: &dyn Fn(&mut String, Range<usize>),
    ) {
        let tiles = count.div_ceil(run);
        for tile in self.tiles.drain(tiles.min(self.tiles.len())..) {
            tile.element.remove();
        }
        self.tiles.resize_with(tiles, || Tile::new(&self.element));
        let stale: BTreeSet<usize> = match dirty {
            Some(dirty) => dirty
                .iter()
                .filter(|&&item| item < count)
                .map(|item| item / run)
                .collect(),
            None => (0..tiles).collect(),
        };
        for tile in stale {
            self.tiles[tile].draw(|out| content(out, tile * run..count.min((tile + 1) * run)));
        }
    }
}
