//! Leaving a lesson or an exercise.

use crate::studio::Studio;
use crate::studio::chrome::Mode;
use crate::studio::navigation::{NavigationMessage, Source};
use crate::web::widgets::Button;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    (!studio.learning().activity().is_free() && studio.chrome().mode() == Mode::Normal).then(|| html! { <WaysOut /> })
}

#[component]
fn WaysOut() -> Html {
    html! {
        <section>
            <div class="row">
                <Button class="link" message={NavigationMessage::Keep}>{ "Edit a copy of this game" }</Button>
                <Button class="link" message={NavigationMessage::Go(Source::Home)}>{ "Leave" }</Button>
            </div>
        </section>
    }
}
