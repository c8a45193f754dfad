//! Which regions the page has, in each mode.

use super::header::Header;
use super::{dialogs, handout, side, stage, timeline, tools};
use crate::studio::Studio;
use crate::studio::chrome::Mode;
use crate::teaching::lesson::Part;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let mode = studio.chrome().mode();
    let class = match mode {
        Mode::Handout => return handout::view(studio),
        Mode::Normal => "normal",
        Mode::Presenting => "presenting",
        Mode::Embedded => "embedded",
    };
    // With the side folded away, what is selected floats over the stage.
    let is_wide = studio.canvas().is_straight() && studio.tab().is_none();
    let is_inspecting = is_wide && !studio.canvas().selection().is_empty();
    html! {
        <div class={classes!("page", class)}>
            if mode == Mode::Normal {
                <Header />
            }
            <main class={classes!(is_wide.then_some("wide"), is_inspecting.then_some("inspecting"))}>
                if studio.is_editable() {
                    { tools::view(studio) }
                }
                { stage::view(studio) }
                if studio.learning().activity().shows(Part::Steps) {
                    { timeline::view(studio) }
                }
                { side::view(studio) }
            </main>
            { dialogs::view(studio) }
        </div>
    }
}
