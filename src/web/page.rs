//! Which regions the page has, in each mode.

use super::header::Header;
use super::worksheet::{Key, Worksheet};
use super::{boards, comparison, dialogs, editing, handout, lectern, side, stage, timeline, tools};
use crate::studio::Studio;
use crate::studio::chrome::{Mode, Printout};
use crate::teaching::lesson::Part;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let mode = studio.chrome().mode();
    let class = match mode {
        Mode::Printing(Printout::Handout(excerpt)) => return handout::view(studio, excerpt),
        Mode::Printing(Printout::Sheet) => {
            return html! { <Worksheet sheet={studio.learning().draft().clone()} /> };
        }
        Mode::Printing(Printout::Key) => {
            return html! { <Key sheet={studio.learning().draft().clone()} /> };
        }
        Mode::Normal => "normal",
        Mode::Presenting => "presenting",
        Mode::Embedded => "embedded",
    };
    let activity = studio.learning().activity();
    // With the side folded away, what is selected floats over the stage.
    let is_wide = studio.canvas().is_straight() && studio.tab().is_none() && activity.is_free();
    let is_inspecting = is_wide && !studio.canvas().selection().is_empty();
    let layout = classes!(
        is_wide.then_some("wide"),
        (studio.chrome().is_folded() && !is_wide && studio.is_editable()).then_some("folded"),
        is_inspecting.then_some("inspecting"),
        (!activity.is_free()).then_some("learning")
    );
    html! {
        <div class={classes!("page", class)}>
            if mode == Mode::Normal {
                <Header invitation={studio.learning().invitation().cloned()} />
            }
            { lectern::view(studio) }
            <main class={layout}>
                if studio.is_editable() {
                    { tools::view(studio) }
                }
                { comparison::view(studio).or_else(|| boards::view(studio)).unwrap_or_else(|| stage::view(studio)) }
                if activity.shows(Part::Steps) && activity.board().is_none() {
                    { timeline::view(studio) }
                }
                if studio.playback().compared().is_none() {
                    { side::view(studio) }
                }
                { editing::popup(studio).unwrap_or_default() }
            </main>
            { dialogs::view(studio) }
        </div>
    }
}
