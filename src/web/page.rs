//! Which regions the page has, in each mode.

use super::header::Header;
use super::widgets::Button;
use super::worksheet::{AnswerKey, Worksheet};
use super::{
    boards, canvas, column, comparison, dialogs, editing, handout, history, lesson, timeline,
    title, tools,
};
use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Mode, Printout};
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
    let is_comparing = studio.playback().compared().is_some();
    let in_place_of_game = comparison::view(studio).or_else(|| boards::view(studio));
    let shows_game = in_place_of_game.is_none();
    let lane = studio.lane().filter(|_| shows_game);
    let is_learning = !activity.is_free();
    let is_in_lesson = activity.screen().is_some();
    let has_timeline = activity.shows(Part::Steps) && activity.board().is_none();
    let class = classes!(
        is_learning.then_some("learning"),
        is_in_lesson.then_some("in-lesson"),
        is_comparing.then_some("comparing"),
        lane.map(|lane| history::layout_classes(studio, lane)),
        column::is_busy(studio).then_some("busy")
    );
    let style = format!("--gauges:{}", activity.candidate().quantities().len());
    html! {
        <div class={classes!("page", mode_class)}>
            if studio.chrome().mode() == Mode::Normal && !is_in_lesson {
                <Header has_own_games={studio.navigation().has_own_games()} />
            }
            <main {class} {style}>
                { title::view(studio) }
                if studio.is_editable() {
                    { tools::view(studio) }
                }
                { in_place_of_game.unwrap_or_else(|| canvas::view(studio)) }
                if !is_comparing {
                    { column::view(studio) }
                }
                if let Some(lane) = lane {
                    { history::view(studio, lane) }
                }
                // In a lesson the column holds the lesson's own text.
                if is_learning && shows_game {
                    { column::caption(studio) }
                }
                if has_timeline {
                    { timeline::view(studio) }
                }
                { lesson::turn::view(studio) }
                { editing::popup(studio).unwrap_or_default() }
            </main>
            { dialogs::view(studio) }
            if studio.chrome().is_blank() {
                <Button class="blackout" label="Show the screen again"
                    message={ChromeMessage::Blank(false)}>{ "" }</Button>
            }
        </div>
    }
}
