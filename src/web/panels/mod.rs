//! The panels of the details, and those of a lesson, a file each.
//!
//! To add one, write a file with `pub fn panel(studio: &Studio) -> Option<Html>`, which returns
//! `None` while the panel is hidden, and call it in [`view`].

mod algorithm;
mod axes;

mod chain;
mod coalition;
mod components;
mod equilibria;
mod exercise;
mod facts;
mod figures;
mod game;
mod guarantees;

mod lesson;
mod paths;
mod plot;
mod potential;
mod sandbox;

mod strength;

mod text;
mod ways_out;
mod welfare;

use super::lesson::known;
use crate::studio::Studio;
use yew::prelude::*;

/// All the panels, from top to bottom. A hidden panel leaves an empty node in the list, so that the
/// others keep their positions, and Yew keeps their state.
pub fn view(studio: &Studio) -> Html {
    let panels = [
        lesson::panel(studio),
        exercise::panel(studio),
        algorithm::panel(studio),
        components::panel(studio),
        potential::panel(studio),
        facts::panel(studio),
        plot::panel(studio),
        sandbox::panel(studio),
        chain::panel(studio),
        game::panel(studio),
        text::panel(studio),
        equilibria::panel(studio),
        welfare::panel(studio),
        strength::panel(studio),
        coalition::panel(studio),
        paths::panel(studio),
        guarantees::panel(studio),
        figures::panel(studio),
        known::panel(studio),
        ways_out::panel(studio),
    ];
    panels.into_iter().map(Option::unwrap_or_default).collect()
}
