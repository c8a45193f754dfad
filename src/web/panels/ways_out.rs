//! Leaving a lesson or an exercise.

use crate::studio::Studio;
use crate::studio::chrome::Mode;
use crate::studio::navigation::{NavigationMessage, Source};
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let activity = studio.learning().activity();
    (!activity.is_free() && studio.chrome().mode() == Mode::Normal)
        .then(|| html! { <WaysOut can_copy={activity.board().is_none() && activity.place().is_none()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    /// A copy would show the answers to homework.
    can_copy: bool,
}

#[component]
fn WaysOut(props: &Props) -> Html {
    html! {
        <section class="ways-out">
            <div class="row">
                if props.can_copy {
                    <Button class="link" message={NavigationMessage::Keep}>{ "Edit a copy of this game" }</Button>
                }
                <Button class="link" message={NavigationMessage::Go(Source::Home)}>{ "Leave" }</Button>
            </div>
        </section>
    }
}
