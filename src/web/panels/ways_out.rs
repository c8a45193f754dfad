//! Leaving a lesson or an exercise.

use crate::studio::Studio;
use crate::studio::chrome::Mode;
use crate::studio::navigation::{NavigationMessage, Source};
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let activity = studio.learning().activity();
    if activity.is_free() || studio.chrome().mode() != Mode::Normal {
        return None;
    }
    let can_copy = activity.board().is_none() && activity.place().is_none();
    Some(html! { <WaysOut {can_copy} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    /// Whether there is a game to copy. On a sheet there is none: a copy would show the answers.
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
