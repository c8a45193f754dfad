//! SVG groups that are rewritten only when their markup changes.

use crate::web::browser::document;
use std::collections::BTreeSet;
use std::ops::Range;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::Element;

const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";

/// Makes an empty group as the last child of `parent`, and so on top of the others.
pub fn append_group(parent: &Element) -> Element {
    let group = document()
        .create_element_ns(Some(SVG_NAMESPACE), "g")
        .unwrap_throw();
    let _ = parent.append_child(&group);
    group
}

/// An SVG group that is rewritten as a whole, with the markup that it holds.
pub struct Tile {
    element: Element,
    markup: String,
}

impl Tile {
    pub fn new(parent: &Element) -> Self {
        Self {
            element: append_group(parent),
            markup: String::new(),
        }
    }

    pub fn with_class(self, class: &str) -> Self {
        let _ = self.element.set_attribute("class", class);
        self
    }

    pub fn set_style(&self, style: &str) {
        if self.element.get_attribute("style").as_deref() != Some(style) {
            let _ = self.element.set_attribute("style", style);
        }
    }

    /// The page is touched only if `write` gives other markup than last time.
    pub fn draw(&mut self, write: impl FnOnce(&mut String)) {
        let mut markup = String::new();
        write(&mut markup);
        if markup != self.markup {
            self.element.set_inner_html(&markup);
            self.markup = markup;
        }
    }
}

/// The items of a layer that may look different from when they were last drawn.
pub enum Stale {
    All,
    Only(Vec<usize>),
}

/// One kind of item, such as the nodes or the edges. Each tile holds a few consecutive items, so
/// that a change rewrites little.
pub struct Layer {
    element: Element,
    tiles: Vec<Tile>,
}

impl Layer {
    pub fn new(parent: &Element) -> Self {
        Self {
            element: append_group(parent),
            tiles: Vec::new(),
        }
    }

    pub fn with_class(self, class: &str) -> Self {
        let _ = self.element.set_attribute("class", class);
        self
    }

    /// Redraws the tiles that hold stale items. `write` gives the markup for a range of items.
    pub fn draw(
        &mut self,
        item_count: usize,
        per_tile: usize,
        stale: &Stale,
        write: impl Fn(&mut String, Range<usize>),
    ) {
        let tile_count = item_count.div_ceil(per_tile);
        self.resize(tile_count);
        let stale_tiles: BTreeSet<usize> = match stale {
            Stale::All => (0..tile_count).collect(),
            Stale::Only(items) => items
                .iter()
                .filter(|&&item| item < item_count)
                .map(|item| item / per_tile)
                .collect(),
        };
        for tile in stale_tiles {
            let start = tile * per_tile;
            let end = item_count.min(start + per_tile);
            self.tiles[tile].draw(|out| write(out, start..end));
        }
    }

    fn resize(&mut self, tile_count: usize) {
        for surplus in self.tiles.iter().skip(tile_count) {
            surplus.element.remove();
        }
        self.tiles
            .resize_with(tile_count, || Tile::new(&self.element));
    }
}
