//! What a component renders when it has nothing to show.

use yew::prelude::*;

/// An empty text node. A component with no node at all remembers its place by its next sibling, and
/// Yew 0.23 panics if one render removes that sibling and adds a component in front.
pub fn nothing() -> Html {
    html! { { "" } }
}
