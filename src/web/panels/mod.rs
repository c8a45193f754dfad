//! The panels at the side of the page, a file each.
//!
//! To add one, write a file with `pub fn panel(studio: &Studio) -> Option<Html>`, which says whether it is on show
//! and picks its props, and name the file in the list below.

use crate::studio::Studio;
use yew::prelude::*;

macro_rules! panels {
    ($($name:ident,)*) => {
        $(mod $name;)*

        /// Those that are not on show leave an empty place, so that the others keep their state.
        pub fn view(studio: &Studio) -> Html {
            [$($name::panel(studio)),*].into_iter().map(Option::unwrap_or_default).collect()
        }
    };
}

// From top to bottom.
panels! {
    lesson,
    exercise,
    inspector,
    start,
    algorithm,
    callouts,
    components,
    table,
    facts,
    plot,
    figures,
    sandbox,
    chain,
    game,
    text,
    equilibria,
    welfare,
    strength,
    coalition,
    paths,
    guarantees,
    ways_out,
}
