//! The lesson's part of the title bar: how far the reader is, and the way out.

use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Dialog, Mode};
use crate::studio::navigation::{NavigationMessage, Source};
use crate::web::widgets::Button;
use yew::prelude::*;

/// A button that counts the screens and opens the contents, and a line that grows with the count.
pub fn counter(studio: &Studio) -> Html {
    let Some(screen) = studio.learning().activity().screen() else {
        return Html::default();
    };
    let number = screen.index + 1;
    let count = screen.lesson.screens.len();
    let text = format!("{number} of {count}");
    let share = format!("width:{}%", 100 * number / count);
    html! {
        <>
            <Button class="counter opens" label={format!("{text}: Contents")}
                message={ChromeMessage::Open(Dialog::Contents)}>
                { text }
            </Button>
            <div class="progress" style={share} />
        </>
    }
}

pub fn leave(studio: &Studio) -> Html {
    let is_in_lesson = studio.learning().activity().screen().is_some();
    html! {
        if is_in_lesson && studio.chrome().mode() == Mode::Normal {
            <Button class="leave" message={NavigationMessage::Go(Source::Home)}>{ "Leave" }</Button>
        }
    }
}
