//! Which regions the page has, in each mode.

use super::header::Header;
use super::worksheet::{AnswerKey, Worksheet};
use super::{boards, comparison, dialogs, editing, handout, lectern, side, stage, timeline, tools};
use crate::studio::Studio;
use crate::studio::chrome::{Mode, Printout};
use crate::teaching::lesson::Part;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    match studio.chrome().mode() {
        Mode::Normal => on_screen(studio, "normal"),
        Mode::Presenting => on_screen(studio, "presenting"),
        Mode::Embedded => on_screen(studio, "embedded"),
        Mode::Printing(printout) => on_paper(studio, printout),
    }
}

fn on_paper(studio: &Studio, printout: Printout) -> Html {
    let sheet = studio.learning().draft();
    match printout {
        Printout::Handout(excerpt) => handout::view(studio, excerpt),
        Printout::Sheet => html! { <Worksheet sheet={sheet.clone()} /> },
        Printout::Key => html! { <AnswerKey sheet={sheet.clone()} /> },
    }
}

fn on_screen(studio: &Studio, mode_class: &'static str) -> Html {
    let activity = studio.learning().activity();
    let stage = comparison::view(studio)
        .or_else(|| boards::view(studio))
        .unwrap_or_else(|| stage::view(studio));
    html! {
        <div class={classes!("page", mode_class)}>
            if studio.chrome().mode() == Mode::Normal {
                <Header invitation={studio.learning().course_offer().cloned()} />
            }
            { lectern::view(studio) }
            <main class={layout_classes(studio)}>
                if studio.is_editable() {
                    { tools::view(studio) }
                }
                { stage }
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

/// The CSS classes that divide the room between the stage, which holds the picture, and the side
/// panel.
fn layout_classes(studio: &Studio) -> Classes {
    let is_learning = !studio.learning().activity().is_free();
    // A chain that is laid out in a straight line takes the whole width while no tab is open.
    let is_wide = studio.canvas().is_straight() && studio.tab().is_none() && !is_learning;
    let is_folded = studio.chrome().is_folded() && !is_wide && studio.is_editable();
    // In the wide layout, the panel about the selection floats over the stage.
    let is_inspecting = is_wide && !studio.canvas().selection().is_empty();
    classes!(
        is_wide.then_some("wide"),
        is_folded.then_some("folded"),
        is_inspecting.then_some("inspecting"),
        is_learning.then_some("learning")
    )
}
