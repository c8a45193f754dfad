//! Leaving a lesson or an exercise.

use crate::studio::Studio;
use crate::studio::chrome::Mode;
use crate::studio::navigation::{NavigationMessage, Source};
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    (!studio.learning().activity().is_free() && studio.chrome().mode() == Mode::Normal)
        .then(|| html! { <WaysOut has_game={studio.learning().activity().board().is_none()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    has_game: bool,
}

#[component]
fn WaysOut(props: &Props) -> Html {
    html! {
        <section class="ways-out">
            <div class="row">
                if props.has_game {
                    <Button class="link" message={NavigationMessage::Keep}>{ "Edit a copy of this game" }</Button>
                }
                <Button class="link" message={NavigationMessage::Go(Source::Home)}>{ "Leave" }</Button>
            </div>
        </section>
    }
}
