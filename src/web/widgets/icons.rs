//! Line icons, drawn in a square of 24 by 24 units.

use yew::prelude::*;

/// An icon, as the data of an SVG path.
#[derive(Clone, Copy, PartialEq)]
pub struct Icon(&'static str);

impl Icon {
    pub const SELECT: Self = Self("M6 3l13 9-6 1.5L10 20z");
    pub const BOX: Self =
        Self("M4 8V4h4M16 4h4v4M20 16v4h-4M8 20H4v-4M11 4h2M11 20h2M4 11v2M20 11v2");
    pub const NODE: Self = Self("M12 4a8 8 0 100 16 8 8 0 000-16M12 8.5v7M8.5 12h7");
    pub const EDGE: Self = Self("M6 15.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5M8 16L19 5M12.5 5H19v6.5");
    pub const CYCLE: Self = Self(
        "M12 3a2.5 2.5 0 100 5 2.5 2.5 0 000-5M5 15.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5\
         M19 15.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5M10.7 7.8l-4.4 7.9M13.3 7.8l4.4 7.9M7.5 18h9",
    );
    pub const UNDO: Self = Self("M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3");
    pub const REDO: Self = Self("M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3");
    pub const FIT: Self = Self("M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5M9 12h6");
    pub const PLUS: Self = Self("M12 5v14M5 12h14");
    pub const MINUS: Self = Self("M5 12h14");
    pub const PREVIOUS: Self = Self("M15 5l-7 7 7 7");
    pub const PLAY: Self = Self("M8 5l11 7-11 7z");
    pub const PAUSE: Self = Self("M8 5v14M16 5v14");
    pub const NEXT: Self = Self("M9 5l7 7-7 7");
    pub const CLOSE: Self = Self("M6 6l12 12M18 6L6 18");
    pub const TRASH: Self = Self("M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13");
    pub const MORE: Self = Self("M5 12h.5M11.75 12h.5M18.5 12h.5");
    pub const MENU: Self = Self("M4 6h16M4 12h16M4 18h16");

    pub fn draw(self) -> Html {
        html! { <svg viewBox="0 0 24 24" aria-hidden="true"><path d={self.0} /></svg> }
    }
}
