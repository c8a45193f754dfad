//! What the latest edit has changed in the run, with a button that shows both runs.

use crate::shape::Model;
use crate::studio::navigation::NavigationMessage;
use crate::studio::playback::{LastEdit, MAX_COMPARED_NODES, Rival};
use crate::studio::{Shared, Studio, narration};
use crate::web::widgets::{Button, nothing};
use yew::prelude::*;

/// It is shown until the user steps, or changes the run in another way.
pub fn view(studio: &Studio) -> Html {
    let frame = studio.playback().frame();
    let is_fresh = studio.is_editable() && frame.number() == 0 && !frame.is_concealed();
    match studio.playback().last_edit() {
        Some(edit) if is_fresh && edit.run_after == *frame.recording() => {
            html! { <EditEffect edit={edit.clone()} model={studio.editor().model()} /> }
        }
        _ => Html::default(),
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    edit: LastEdit,
    model: Shared<Model>,
}

#[component]
fn EditEffect(Props { edit, model }: &Props) -> Html {
    let Some(text) = narration::effect_of_edit(edit, model) else {
        return nothing();
    };
    let sizes = [model.game.n(), edit.model_before.game.n()];
    let can_compare = sizes.iter().all(|n| (1..=MAX_COMPARED_NODES).contains(n));
    let compare = NavigationMessage::Compare(Some(Rival::Game(edit.model_before.clone())));
    html! {
        <div class="callout effect" role="status">
            <p>{ text }</p>
            if can_compare {
                <Button message={compare}>{ "Compare" }</Button>
            }
        </div>
    }
}
