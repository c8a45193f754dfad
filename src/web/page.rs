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
    html! {
        <div class={classes!("page", class)}>
            if mode == Mode::Normal {
                <Header />
            }
            <main>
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
