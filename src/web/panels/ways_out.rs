//! The panel with the links that leave an exercise.

use crate::studio::Studio;
use crate::studio::chrome::Mode;
use crate::studio::navigation::{NavigationMessage, Source};
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let activity = studio.learning().activity();
    let is_exercise = !activity.is_free() && activity.screen().is_none();
    if !is_exercise || studio.chrome().mode() != Mode::Normal {
        return None;
    }
    // A board is a puzzle or a page that is shown in place of a game.
    let shows_game = activity.board().is_none();
    let is_homework = activity.sheet_page().is_some();
    let can_copy = shows_game && !is_homework;
    Some(html! { <WaysOut {can_copy} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    /// Whether to offer a copy of the game. Homework offers none, since it would show the answers.
    can_copy: bool,
}

#[component]
fn WaysOut(props: &Props) -> Html {
    html! {
        <section class="ways-out">
            <div class="row">
                if props.can_copy {
                    <Button class="link" message={NavigationMessage::Keep}>
                        { "Edit a copy of this game" }
                    </Button>
                }
                <Button class="link" message={NavigationMessage::Go(Source::Home)}>
                    { "Leave" }
                </Button>
            </div>
        </section>
    }
}
